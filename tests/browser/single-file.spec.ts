import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { Lab, test } from "./lab";
import { useEverything } from "./tour";

test("the download does everything from disk, and asks for nothing", async ({
  lab,
  context,
}, info) => {
  const downloading = lab.page.waitForEvent("download");
  await lab.press("More", "Use offline");
  await lab.page.getByRole("link", { name: "Download macrolab.html" }).click();
  const download = await downloading;
  const file = info.outputPath(download.suggestedFilename());
  await download.saveAs(file);

  const page = await context.newPage();
  const asked: string[] = [];
  const thrown: Error[] = [];
  page.on("request", (request) => asked.push(request.url()));
  page.on("pageerror", (error) => thrown.push(error));
  await page.goto(pathToFileURL(file).href);
  const copy = new Lab(page);
  await useEverything(copy);
  await page.reload();
  await expect(copy.editor).toContainText("读取数据");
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
