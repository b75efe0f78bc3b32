import { defineConfig } from "@playwright/test";
import {
  chromeFlags,
  findChrome,
  findFirefox,
  firefoxPreferences,
} from "../../www/tools/browser.js";

const port = Number(process.env.PORT ?? 4180);
// Every test runs from a sub-path, as on a course's web server.
const base = "/courses/macrolab/";
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../../target/playwright",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    // Only offline.spec.ts needs the whole site fetched ahead.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  projects: [
    {
      name: "chromium",
      use: { launchOptions: { executablePath: findChrome(), args: chromeFlags } },
    },
    {
      name: "firefox",
      testMatch: "walk.spec.ts",
      use: {
        browserName: "firefox",
        // Drives an ordinary Firefox through WebDriver BiDi, in place of Playwright's patched one.
        // Playwright is held at 1.64: later ones send a command that Firefox ESR 153 lacks.
        channel: "moz-firefox",
        launchOptions: { executablePath: findFirefox(), firefoxUserPrefs: firefoxPreferences },
      },
    },
  ],
  webServer: {
    command: `npx vite preview www --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    cwd: "../..",
    url: baseURL,
  },
});
