export { Editor } from "./Editor";
export type * from "./types";
