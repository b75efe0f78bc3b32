import { expect, test } from "vitest";
import { snippet } from "./snippet";

test("a program's name stays text in the course page", () => {
  const written = snippet({
    page: "https://example.org/macrolab.html",
    fragment: "#example=nested-calls",
    panes: ["source", "output"],
    readOnly: true,
    name: '"A" <b> &C',
  });
  expect(written).toContain('title="MacroLab: &quot;A&quot; &lt;b&gt; &amp;C"');
  expect(written).toContain(
    'src="https://example.org/macrolab.html?embed=source,output&amp;readonly#example=nested-calls"',
  );
});
