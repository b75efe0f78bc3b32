// Without this the starter would be asked for only once the page's script had come and run.

import type { Plugin } from "vite";

export const preloadStarter: Plugin = {
  name: "preload-starter",
  apply: "build",
  transformIndexHtml(_page, { bundle = {} }) {
    const file = Object.keys(bundle).find((name) => /macrolab_starter.*\.wasm$/.test(name));
    if (!file) throw new Error("The site has no starter module.");
    const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${file}` };
    return [{ tag: "link", attrs, injectTo: "head" }];
  },
};
