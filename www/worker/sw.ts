// The service worker. Each release has a cache of its own, which is complete before it is used.

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. Every asset has a hash of its content in its name. */
declare const RELEASE: { id: string; entry: string; assets: string[] };

const { scope } = self.registration;
const PAGE = `${scope}index.html`;
// Caches belong to the whole origin, which may host other sites and other copies of this one.
const FAMILY = `macrolab ${scope} `;
const CACHE = FAMILY + RELEASE.id;
/** On one's own computer, projects take turns at a port. */
const IS_LOCAL = ["localhost", "127.0.0.1", "[::1]"].includes(self.location.hostname);
/** In every release's page and, by this line, in its worker. */
const OWN_TITLE = "<title>MacroLab</title>";
const ANSWER_WITHIN_MILLISECONDS = 2000;

self.addEventListener("install", (event) => {
  event.waitUntil(fill().then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const address = request.url.replace(/[?#].*/, "");
  if (address === scope || address === PAGE) {
    const retired = retireIfReplaced();
    event.waitUntil(retired);
    event.respondWith(orNetwork(keptPage(retired), request));
  } else if (address.startsWith(`${scope}assets/`)) {
    event.respondWith(orNetwork(keptAsset(address), request));
  }
});

// A page names its entry script, and hears how it stands.
self.addEventListener("message", (event) => {
  const { data, source } = event;
  if (data !== scope + RELEASE.entry) return source?.postMessage("outdated");
  // A forced reload leaves a page without its worker, and another site may empty the caches.
  const checked = self.clients.claim().then(fill).then(dropUnused);
  event.waitUntil(
    checked.then(
      () => source?.postMessage("kept"),
      () => source?.postMessage("failed"),
    ),
  );
});

async function orNetwork(kept: Promise<Response | undefined>, request: Request): Promise<Response> {
  return (await kept.catch(() => undefined)) ?? fetch(request);
}

/** A distant server may be slow, so only a local one is waited for. */
async function keptPage(retired: Promise<boolean>): Promise<Response | undefined> {
  return IS_LOCAL && (await retired) ? undefined : caches.match(PAGE, { cacheName: CACHE });
}

/**
 * A browser keeps a worker whose script has gone, so it would hide whatever site comes next.
 * A distant server that only fails is no reason to go: the copy is then all that a student has.
 */
async function retireIfReplaced(): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(ANSWER_WITHIN_MILLISECONDS);
    const response = await fetch(scope, { cache: "no-cache", signal });
    if ((await response.text()).includes(OWN_TITLE) || !(response.ok || IS_LOCAL)) return false;
    // A host may show a list or a sign-in form for the folder, and still have this site.
    const script = await fetch(self.location.href, { cache: "no-cache", signal });
    if (!IS_LOCAL && script.redirected) return false;
    if ((await script.text()).includes(OWN_TITLE)) return false;
  } catch {
    return false;
  }
  await self.registration.unregister();
  return true;
}

/** From any release, since an open tab may be older than this worker. */
async function keptAsset(address: string): Promise<Response | undefined> {
  for (const cacheName of await family()) {
    const response = await caches.match(address, { cacheName });
    if (response) return response;
  }
  return undefined;
}

async function family(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY));
}

/** Fetches what the cache lacks. The page goes in last, so it is never without its assets. */
async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  const missing = RELEASE.assets.map((name) => scope + name).filter((url) => !held.has(url));
  await Promise.all(
    missing.map(async (url) => cache.put(url, (await keptAsset(url)) ?? (await fetchAsset(url)))),
  );
  if (!held.has(PAGE)) await cache.put(PAGE, await fetchPage());
}

async function fetchAsset(url: string): Promise<Response> {
  const response = await fetch(url);
  // Some hosts answer for a missing file with a page.
  const isPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`${url} is missing.`);
  return plain(response.body, response);
}

async function fetchPage(): Promise<Response> {
  const response = await fetch(PAGE, { cache: "no-cache" });
  const text = await response.text();
  // An upload may be half done, or a proxy behind the times.
  if (!text.includes(RELEASE.entry)) throw new Error(`${PAGE} is of another release.`);
  return plain(text, response);
}

/** Without the history of a redirect, which a navigation refuses, or a `Vary` that could not match. */
function plain(body: BodyInit | null, original: Response): Response {
  const headers = new Headers(original.headers);
  headers.delete("vary");
  return new Response(body, { headers });
}

/** Call it when a page of this release speaks. If that is the only page, no other release is in use. */
async function dropUnused(): Promise<void> {
  const others = (await family()).filter((name) => name !== CACHE);
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}
