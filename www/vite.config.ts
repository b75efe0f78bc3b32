import { defineConfig } from "vite";
import { sitePolicy } from "./plugins/policy.ts";
import { preloadEngine } from "./plugins/preloadEngine.ts";
import { serviceWorker } from "./plugins/serviceWorker.ts";
import { singleFile } from "./plugins/singleFile.ts";

export default defineConfig({
  // Relative addresses let the site work from any folder of any server.
  base: "./",
  // A missing file is a 404, as on a static host, and not index.html again.
  appType: "mpa",
  cacheDir: "../node_modules/.vite",
  plugins: [sitePolicy, preloadEngine, serviceWorker, singleFile],
  build: {
    outDir: "dist",
    target: "es2022",
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
  },
});
