import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { Lab, test } from "./lab";
import { useEverything } from "./tour";

const BUILT = new URL("../../www/dist/macrolab.html", import.meta.url);

test("alone in a folder, it does everything and asks for nothing", async ({ page }, info) => {
  const file = info.outputPath("macrolab.html");
  copyFileSync(BUILT, file);
  const asked: string[] = [];
  const thrown: Error[] = [];
  page.on("request", (request) => asked.push(request.url()));
  page.on("pageerror", (error) => thrown.push(error));
  await page.goto(pathToFileURL(file).href);
  const lab = new Lab(page);
  await useEverything(lab);
  await page.reload();
  await expect(lab.editor).toContainText("读取数据");
  const outside = asked.filter((url) => !/^(blob|data):/.test(url));
  expect(new Set(outside)).toEqual(new Set([pathToFileURL(file).href]));
  expect(thrown).toEqual([]);
});

test("it works in a sandboxed frame", async ({ page, baseURL }) => {
  const body = `<iframe sandbox="allow-scripts" src="macrolab.html" width="1300" height="700"></iframe>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}course.html`);
  await expect(page.frameLocator("iframe").getByRole("status", { name: "This step" })).toHaveText(
    /\w/,
  );
});
