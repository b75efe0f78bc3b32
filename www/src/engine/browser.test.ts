import { batch, signal } from "@preact/signals";
import { type ContainerNode, h, render } from "preact";
import { expect, test, vi } from "vitest";
import { freeAfterRendering } from "./browser";

test("a released handle is freed after Preact has rendered without it, and before any task", async () => {
  const log: string[] = [];
  const shown = signal("old");
  function Pane(): null {
    log.push(`rendered ${shown.value}`);
    return null;
  }
  // A component that draws nothing asks next to nothing of the document.
  vi.stubGlobal("document", {});
  render(h(Pane, null), {} as ContainerNode);
  const task = new Promise((resolve) => setTimeout(resolve)).then(() => log.push("next task"));
  // It is released before Preact hears of the change, as when a slot is refilled.
  batch(() => {
    freeAfterRendering({ free: () => log.push("freed") });
    shown.value = "new";
  });
  log.push("returned");
  await task;
  expect(log).toEqual(["rendered old", "returned", "rendered new", "freed", "next task"]);
});
