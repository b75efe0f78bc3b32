export { Editor } from "./Editor";
export { beckSyntax } from "./syntax/beck";
export type { Syntax, Token, TokenKind } from "./syntax/syntax";
export type * from "./types";
