// A static host whose files a test can change, and that it can take off the network.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const DIST = new URL("../../www/dist/", import.meta.url);
const FOLDER = "/~teacher/système 101/";
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The built site as a numbered release, which shares no script or style sheet with another. */
export function release(number: number): Map<string, Buffer> {
  const assets = readdirSync(new URL("assets", DIST)).map((name) => `assets/${name}`);
  const rename = (text: string): string =>
    text.replace(/(-[\w-]{8})\.(js|css)\b/g, `$1.${number}.$2`);
  const rewrite = (text: string): string =>
    rename(text)
      .replace(/(RELEASE = \{"id":")/, `$1${number}-`)
      .replace('<html lang="en"', `$& data-release="${number}"`);
  return new Map(
    ["index.html", "sw.js", ...assets].map((name) => {
      const bytes = readFileSync(new URL(name, DIST));
      const isText = /\.(html|js)$/.test(name);
      return [rename(name), isText ? Buffer.from(rewrite(bytes.toString())) : bytes];
    }),
  );
}

export class Host {
  files = release(1);
  reachable = true;
  readonly asked: string[] = [];
  /** A file is sent only once this has settled. */
  hold: (name: string) => Promise<void> | undefined = () => undefined;

  private readonly server = createServer(async (request, response) => {
    if (!this.reachable) return request.socket.destroy();
    const name = decodeURI(request.url ?? "")
      .replace(/\?.*/, "")
      .slice(FOLDER.length);
    this.asked.push(name);
    // As hosts with tidy addresses do.
    if (name === "index.html") return response.writeHead(308, { location: "./" }).end();
    await this.hold(name);
    const file = name || "index.html";
    const body = this.files.get(file);
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    const headers = { "content-type": type, "cache-control": "no-store" };
    return response.writeHead(body ? 200 : 404, headers).end(body);
  });

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${encodeURI(FOLDER)}`;
  }

  start(): Promise<void> {
    return new Promise((resolve) => this.server.listen(0, "127.0.0.1", resolve));
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}
