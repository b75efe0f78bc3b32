// What a fragment can open. A released route works for good, and has a row in docs/formats.md.

import { readFragment, writeFragment } from "../../features/share/address";
import { CUT_OFF, LinkFault, NEWER } from "../../features/share/fault";
import type { Study } from "../../model/study/state";
import { examples, workspaceOf } from "../../model/workspace/examples";
import type { Workspace } from "../../model/workspace/workspace";

export interface Destination {
  name: string;
  workspace: Workspace;
  at: "as recorded" | "opening step";
  /** Whether it is saved on opening, and not only once it is changed. */
  keep?: boolean;
  warning?: string;
  /** What opens beside the program. */
  study?: Study;
}

/** Takes what follows the `=`, and throws a `LinkFault` if that leads nowhere. */
type Route = (value: string) => Destination | Promise<Destination>;

const ROUTES = new Map<string, Route>([
  ["example", example],
  ["program", program],
  ["lesson", lesson],
  ["lesson-file", lessonFile],
  ["practice", practice],
]);

/** Whether a fragment is meant as a link, and not as a place in the page. */
export function isLink(hash: string): boolean {
  const { route, value } = readFragment(hash);
  if (value !== undefined) return true;
  return route !== "" && [...ROUTES.keys()].some((name) => name.startsWith(route));
}

export async function resolve(hash: string): Promise<Destination> {
  const { route, value } = readFragment(hash);
  if (!value) throw new LinkFault(CUT_OFF);
  const follow = ROUTES.get(route);
  if (!follow) throw new LinkFault(NEWER);
  return follow(value);
}

/** The readable fragment of the example that has this text, or nothing. */
export function exampleFragment({ source }: Workspace): string {
  const found = examples.find((each) => each.source === source);
  return found ? writeFragment("example", found.id) : "";
}

function example(id: string): Destination {
  const found = examples.find((each) => each.id === id.toLowerCase());
  if (!found) {
    throw new LinkFault(
      `There is no example “${id.slice(0, 40)}”. The link may be cut off: look under Examples.`,
    );
  }
  return { name: found.title, workspace: workspaceOf(found), at: "opening step" };
}

async function program(packed: string): Promise<Destination> {
  const { unpackProgram } = await import("../../features/share/link");
  const { name, workspace, note, keep = false, leftOut } = unpackProgram(packed);
  const warning =
    leftOut.length > 0
      ? "Some of this link's settings were left out. It may come from a newer MacroLab: reload to get the latest."
      : "";
  return {
    name: name.slice(0, 100) || "Shared program",
    workspace: { ...workspace, note },
    at: "as recorded",
    keep,
    warning,
  };
}

async function lesson(id: string): Promise<Destination> {
  const { lessonDestination } = await import("../../features/lessons/route");
  return lessonDestination({ id: id.toLowerCase() });
}

async function lessonFile(packed: string): Promise<Destination> {
  const { lessonDestination, unpack } = await import("../../features/lessons/route");
  return lessonDestination({ text: unpack(packed) });
}

async function practice(problem: string): Promise<Destination> {
  return (await import("../../features/study/practice/problem")).problemDestination(problem);
}
