import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work from any folder of any server.
  base: "./",
  // A missing file is a 404, as on a static host, and not index.html again.
  appType: "mpa",
  cacheDir: "../node_modules/.vite",
  build: { outDir: "dist", target: "es2022", modulePreload: { polyfill: false } },
});
