/** How one notation is coloured. It only guesses, and the engine never reads its guess. */
export interface Syntax {
  /** The names of the macros that a text defines, in upper case. */
  macrosIn(text: string): ReadonlySet<string>;
  /** The coloured parts of one line, from left to right. */
  tokens(line: string, macros: ReadonlySet<string>): Token[];
}

export interface Token {
  from: number;
  to: number;
  kind: TokenKind;
}

/** Each has a class in styles/tones.css. */
export type TokenKind =
  | "comment"
  | "label"
  /** An instruction, or a directive of the assembler. */
  | "operation"
  /** A word of the macro language, such as MACRO or IF. */
  | "directive"
  /** A macro's name. */
  | "macro"
  /** A parameter, a variable or a unique label: what expansion replaces. */
  | "variable"
  | "literal";
