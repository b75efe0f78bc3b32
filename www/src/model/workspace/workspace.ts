// The page's one workspace, and the way in to this folder.

import { createWorkspace } from "./createWorkspace";

export * from "./fields";

export const pageWorkspace = createWorkspace();

export const {
  record: workspace,
  dropped,
  update,
  forgetDropped,
  setBreakpoints,
  toggleBreakpoint,
} = pageWorkspace;

const { field } = pageWorkspace;

export const source = field("source");
export const note = field("note");
export const notation = field("notation");
export const algorithm = field("algorithm");
export const book = field("book");
export const fromZero = field("fromZero");
export const view = field("view");
export const stride = field("stride");
export const variants = field("variants");
export const depth = field("depth");
export const breakpoints = field("breakpoints");
export const plainSic = field("plainSic");
export const loadAddress = field("loadAddress");
export const objectFiles = field("objectFiles");
export const runUnit = field("runUnit");
export const gait = field("gait");
export const deviceInput = field("deviceInput");
export const openInput = field("openInput");
export const openDevice = field("openDevice");
