// Without this the engine would be asked for only once the page's script had come and run.

import type { Plugin } from "vite";

export const preloadEngine: Plugin = {
  name: "preload-engine",
  apply: "build",
  transformIndexHtml(_page, { bundle = {} }) {
    const file = Object.keys(bundle).find((name) => /macrolab_web.*\.wasm$/.test(name));
    if (!file) throw new Error("The site has no engine module.");
    const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${file}` };
    return [{ tag: "link", attrs, injectTo: "head" }];
  },
};
