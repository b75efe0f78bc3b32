// macrolab.html: the site built once more, as one script, and folded into its page.

import { createHash } from "node:crypto";
import { build, type InlineConfig, type Plugin, type Rolldown } from "vite";
import { policy } from "./policy.ts";

/** Turns a block of base64 in the page into an address. Nothing is decoded until it is wanted. */
const UNPACK = `function unpackWasm(id) {
  const base64 = document.getElementById(id).textContent;
  let bytes = Uint8Array.fromBase64?.(base64);
  if (!bytes) {
    const binary = atob(base64);
    bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at += 1) bytes[at] = binary.charCodeAt(at);
  }
  return URL.createObjectURL(new Blob([bytes], { type: "application/wasm" }));
}`;

export const singleFile: Plugin = {
  name: "single-file",
  apply: "build",
  async writeBundle({ dir }) {
    const { root, build: site } = this.environment.config;
    await build(secondBuild(root, dir, site.target));
  },
};

function secondBuild(
  root: string,
  outDir: string | undefined,
  target: string | string[] | false,
): InlineConfig {
  return {
    configFile: false,
    root,
    base: "./",
    mode: "single-file",
    logLevel: "warn",
    plugins: [fold],
    experimental: {
      renderBuiltUrl: (file) =>
        isWasm(file) ? { runtime: `unpackWasm(${JSON.stringify(file)})` } : undefined,
    },
    build: {
      outDir,
      target,
      emptyOutDir: false,
      copyPublicDir: false,
      modulePreload: false,
      cssCodeSplit: false,
      // As a `data:` address, a whole module would be repeated in every line of a stack trace.
      assetsInlineLimit: (file) => !isWasm(file),
      reportCompressedSize: false,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  };
}

const fold: Plugin = {
  name: "fold-into-page",
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const source = foldedPage(bundle);
      const left = Object.keys(bundle);
      if (left.length > 0) this.error(`macrolab.html has no place for ${left.join(", ")}.`);
      this.emitFile({ type: "asset", fileName: "macrolab.html", source });
    },
  },
};

/** Takes what it uses out of the bundle. */
function foldedPage(bundle: Rolldown.OutputBundle): string {
  const take = (name: string): Buffer => {
    const file = bundle[name];
    if (!file) throw new Error(`macrolab.html needs ${name}, which was not built.`);
    delete bundle[name];
    return Buffer.from(file.type === "chunk" ? file.code : file.source);
  };
  const scripts: string[] = [];
  const page = take("index.html")
    .toString()
    .replace(/<script [^>]*src="\.\/([^"]+)"><\/script>/g, (_tag, name: string) => {
      scripts.push(inlineScript(`${UNPACK}\n${take(name)}`));
      return "";
    })
    .replace(/<link rel="icon" href="\.\/([^"]+\.svg)">/, (_tag, name: string) => {
      return `<link rel="icon" href="data:image/svg+xml;base64,${take(name).toString("base64")}">`;
    })
    .replace(/<link rel="stylesheet"[^>]*href="\.\/([^"]+)">/g, (_tag, name: string) => {
      return `<style>${take(name)}</style>`;
    });
  const modules = Object.keys(bundle)
    .filter(isWasm)
    .map((id) => `<script type="text/plain" id="${id}">${take(id).toString("base64")}</script>`);
  const content = policy({ scripts: scripts.map(hash).join(" "), files: "data:", wasm: "blob:" });
  const guard = `<meta http-equiv="Content-Security-Policy" content="${content}">`;
  const code = scripts.map((script) => `<script type="module">${script}</script>`);
  return page
    .replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${guard}`)
    .replace("</body>", () => [...modules, ...code, "</body>"].join("\n"));
}

/** Escapes what an HTML parser would act on or alter, which can stand only in a literal. */
function inlineScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\0", "\\x00");
}

function hash(script: string): string {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

function isWasm(file: string): boolean {
  return file.endsWith(".wasm");
}
