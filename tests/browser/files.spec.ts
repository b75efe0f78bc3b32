import { expect } from "@playwright/test";
import { type Lab, test } from "./lab";

const HEAD = "GET MACRO &A\r\n LDA &A ";
const TAIL = "\r\n MEND\r\n GET K\r\n";
const legacy = (remark: string): Buffer =>
  Buffer.concat([Buffer.from(HEAD), Buffer.from(remark, "hex"), Buffer.from(TAIL)]);
const utf16 = (mark: string): Buffer => Buffer.from(`${mark}${HEAD}資料😀${TAIL}`, "utf16le");
const GBK = legacy("b6c1c8a1cafdbedd");

async function open(lab: Lab, name: string, buffer: Buffer): Promise<void> {
  const choosing = lab.page.waitForEvent("filechooser");
  await lab.press("Open");
  await (await choosing).setFiles({ name, mimeType: "text/plain", buffer });
}

async function choose(lab: Lab, encoding: string): Promise<void> {
  await lab.page.getByRole("button", { name: /^Encoding/ }).click();
  await lab.page.getByRole("menuitemradio", { name: encoding }).click();
}

test("each encoding is detected and shown", async ({ lab }) => {
  const files: [string, Buffer, string][] = [
    ["UTF-8", Buffer.from(`${HEAD}자료${TAIL}`), "자료"],
    ["UTF-16LE", utf16("\ufeff"), "資料😀"],
    ["windows-1252", legacy("6ee36f2068e1"), "não há"],
    ["UTF-16BE", utf16("").swap16(), "資料😀"],
    ["Big5", legacy("c5aaa8fab8eaaec6"), "讀取資料"],
    ["GBK", GBK, "读取数据"],
    ["EUC-KR", legacy("c0dab7e120c0d0b1e2"), "자료 읽기"],
    ["Shift_JIS", legacy("955c8ea6"), "表示"],
  ];
  for (const [encoding, bytes, remark] of files) {
    await open(lab, "lab.asm", bytes);
    await expect(lab.pane("lab.asm")).toContainText(encoding);
    await expect(lab.editor).toContainText(`LDA &A ${remark}`);
  }
});

test("the encoding can be changed, and one that does not fit changes nothing", async ({ lab }) => {
  await open(lab, "lab.asm", GBK);
  await choose(lab, "windows-1252");
  await expect(lab.editor).toContainText("¶ÁÈ¡Êý¾Ý");
  await choose(lab, "UTF-8");
  await expect(lab.pane("lab.asm")).toContainText("on line 2 that are not UTF-8");
  await expect(lab.editor).toContainText("¶ÁÈ¡Êý¾Ý");
  await choose(lab, "GBK");
  await expect(lab.editor).toContainText("读取数据");
});

test("a file dropped on the editor opens as a program", async ({ lab, page }) => {
  await lab.paste(" RSUB MINE");
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const carried = new DataTransfer();
      carried.items.add(new File([new Uint8Array(bytes)], "<b>.asm"));
      return carried;
    },
    [...GBK],
  );
  await lab.editor.dispatchEvent("dragenter", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await lab.editor.dispatchEvent("drop", { dataTransfer });
  await expect(lab.pane("<b>.asm")).toContainText("<b>.asm was read as");
  await expect(lab.editor).toContainText("读取数据");
  await expect(lab.editor).not.toContainText("MINE");
  await expect(page.getByText("Drop to open")).toBeHidden();
});

test("a binary or huge file is refused, and the program stays", async ({ lab }) => {
  await lab.paste(" RSUB MINE");
  await open(lab, "lab.docx", Buffer.from("504b03041400060008000000", "hex"));
  await expect(lab.pane("lab.docx")).toContainText("is not plain text");
  await open(lab, "huge.asm", Buffer.alloc(2 ** 23 + 1, "\n"));
  await expect(lab.pane("huge.asm")).toContainText("larger than 8 MiB");
  await lab.press("Dismiss");
  await expect(lab.pane("huge.asm")).toBeHidden();
  await expect(lab.editor).toHaveText(" RSUB MINE");
});

test("an object file opens ready to run", async ({ lab, page }) => {
  const records = "HP     000000000006\nT000000060100074F0000\nE000000\n";
  await open(lab, "p.obj", Buffer.from(records, "utf16le"));
  await expect(page.getByRole("tab", { name: "Run", selected: true })).toBeVisible();
  await lab.show("Assemble");
  await lab.press("Loader…");
  await expect(page.getByRole("textbox", { name: "p.obj" })).toHaveValue(records);
});
