// sw.js: the worker, with the list of this release's files.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { type Plugin, transformWithOxc } from "vite";

export const serviceWorker: Plugin = {
  name: "service-worker",
  apply: "build",
  generateBundle: {
    order: "post",
    async handler(_options, bundle) {
      const { "index.html": page, ...rest } = bundle;
      const entry = Object.values(rest).find((file) => file.type === "chunk" && file.isEntry);
      if (page?.type !== "asset" || !entry) return this.error("The site has no page or no script.");
      const assets = Object.keys(rest).sort();
      const stray = assets.find((name) => !name.startsWith("assets/"));
      if (stray) this.error(`The service worker would not serve ${stray}.`);
      const digest = createHash("sha256").update(page.source).update(assets.join()).digest("hex");
      const release = { id: digest.slice(0, 16), entry: entry.fileName, assets };
      const file = path.join(this.environment.config.root, "worker/sw.ts");
      const { code } = await transformWithOxc(await readFile(file, "utf8"), file);
      // It runs as a classic script, which more browsers accept for a worker.
      const script = code.replace(/^export \{\};$/m, "");
      const source = `const RELEASE = ${JSON.stringify(release)};\n${script}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  },
};
