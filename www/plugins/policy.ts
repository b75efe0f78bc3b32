// The Content-Security-Policy is in the page itself, since a static host may set no headers.

import type { Plugin } from "vite";

/** Where each kind of thing may come from. */
interface Sources {
  scripts: string;
  /** Style sheets, pictures and fonts. */
  files: string;
  wasm: string;
}

export function policy({ scripts, files, wasm }: Sources): string {
  return [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    `style-src ${files}`,
    // CodeMirror writes one style element, and draws its marks from `data:` images.
    `style-src-elem ${files} 'unsafe-inline'`,
    `img-src ${[...new Set([files, "data:"])].join(" ")}`,
    `font-src ${files}`,
    `connect-src ${wasm}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
}

/** Only in a build: the dev server needs more. */
export const sitePolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: {
        "http-equiv": "Content-Security-Policy",
        content: policy({ scripts: "'self'", files: "'self'", wasm: "'self'" }),
      },
      injectTo: "head-prepend",
    },
  ],
};
