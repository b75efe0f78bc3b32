// The page's side of the service worker.

import { signal } from "@preact/signals";

/** `outdated` is kept too, but a later release is waiting for a reload. */
export type Standing = "unavailable" | "fetching" | "failed" | "kept" | "outdated";

export const standing = signal<Standing>("unavailable");

/** macrolab.html, which has nothing to fetch. */
export const IS_SINGLE_FILE = import.meta.env.MODE === "single-file";

const IDLE_WITHIN_MILLISECONDS = 2000;

/** Call it once the page is usable, so that fetching the rest delays nothing. */
export function keepForOffline(): void {
  if (IS_SINGLE_FILE || import.meta.env.DEV) return;
  const workers = serviceWorkers();
  if (!workers) return;
  standing.value = "fetching";
  const start = (): void => follow(workers);
  if (typeof requestIdleCallback === "undefined") setTimeout(start, IDLE_WITHIN_MILLISECONDS);
  else requestIdleCallback(start, { timeout: IDLE_WITHIN_MILLISECONDS });
}

/** There are none over plain HTTP, and even to ask throws in a sandboxed frame. */
function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

function follow(workers: ServiceWorkerContainer): void {
  const entry = document.querySelector<HTMLScriptElement>("script[type=module]")?.src;
  const script = new URL("sw.js", location.href).href;
  const ask = (worker: ServiceWorker | null): void => {
    // A site in a folder above may have a worker of its own.
    if (worker?.scriptURL === script) worker.postMessage(entry);
  };
  const fail = (): void => {
    if (standing.peek() === "fetching") standing.value = "failed";
  };
  const check = async (): Promise<void> => {
    ask(workers.controller);
    const registration = await workers.register(trusted(script));
    if (!registration.installing) await registration.update();
    const { installing, active } = registration;
    // A forced reload bypasses the worker.
    if (!workers.controller && !installing) ask(active);
    installing?.addEventListener("statechange", () => installing.state === "redundant" && fail());
  };
  const checkIfShown = (): void => void (document.hidden || check().catch(fail));
  workers.onmessage = ({ data }: MessageEvent<Standing>) => {
    standing.value = data;
  };
  workers.oncontrollerchange = () => ask(workers.controller);
  addEventListener("online", checkIfShown);
  document.addEventListener("visibilitychange", checkIfShown);
  check().catch(fail);
}

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(): string },
  ): { createScriptURL(url: string): string };
}

/** The page's policy takes no plain string for a script's address. */
function trusted(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  const policy = trustedTypes?.createPolicy("service-worker", { createScriptURL: () => url });
  return policy?.createScriptURL(url) ?? url;
}
