import type { Vocabulary } from "../../wasm/macrolab_web.js";
import type { Syntax, Token, TokenKind } from "./syntax";

/** Beck's macro language over SIC/XE. `vocabulary()` of the wasm module gives the argument. */
export function beckSyntax({ instructions, directives, macroDirectives }: Vocabulary): Syntax {
  const operations = new Map<string, TokenKind>([
    ...instructions.map((name) => [name, "operation"] as const),
    ...directives.map((name) => [name, "operation"] as const),
    ...macroDirectives.map((name) => [name, "directive"] as const),
  ]);
  return {
    macrosIn: (text) => new Set(Array.from(text.matchAll(PROTOTYPE), ([, name]) => upper(name))),
    tokens: (line, macros) =>
      lineTokens(line, (name) => (macros.has(name) ? "macro" : operations.get(name))),
  };
}

/** Operations after which the rest of the line is a remark. */
const REMARK_ONLY = /^(?:MEND|MEXIT|ELSE|ENDIF|ENDW|RSUB|LTORG|NOBASE|CSECT|FIX|FLOAT|NORM|.IO)$/;
const PROTOTYPE = /^[ \t]*(?:\d+[a-z]?[ \t]+)?([^\s.]\S*)[ \t]+MACRO(?!\S)/gim;
const LINE_NUMBER = /^\s*\d+[a-z]?(?=\s|$)/i;
const PIECES = new RegExp(
  [
    /&&/,
    /(?<parameter>[&$][a-z_]\w*|->|→)/,
    /(?<constant>(?:\b[cxf])?(?:'[^']*'?|"[^"]*"?)|\b\d\w*)/,
    /(?<keyword>%NITEMS\b|\b(?:EQ|NE|LT|LE|GT|GE|AND|OR|NOT)\b)/,
    /\w+/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gi",
);

interface Word {
  from: number;
  to: number;
  /** In upper case, without format 4's `+`. */
  name: string;
}

type Classify = (name: string) => TokenKind | undefined;

function lineTokens(line: string, classify: Classify): Token[] {
  const start = LINE_NUMBER.exec(line)?.[0].length ?? 0;
  const tokens: Token[] = start > 0 ? [{ from: 0, to: start, kind: "comment" }] : [];
  const first = wordAt(line, start);
  if (!first) return tokens;
  const second = wordAt(line, first.to);
  const labelled = isLabel(first, second, classify);
  const operation = labelled ? second : first;
  let end = first.from;

  if (!isComment(first)) {
    if (labelled) tokens.push(...field(line, first, second?.name === "MACRO" ? "macro" : "label"));
    end = first.to;
    if (operation && !isComment(operation)) {
      const kind = classify(operation.name);
      const takesOperand = kind === "macro" || !REMARK_ONLY.test(operation.name);
      end = takesOperand ? operandEnd(line, operation.to) : operation.to;
      tokens.push(...field(line, operation, kind), ...pieces(line, operation.to, end, kind));
    }
  }
  const remark = wordAt(line, end);
  return remark ? [...tokens, { from: remark.from, to: line.length, kind: "comment" }] : tokens;
}

/** What the words are decides, and the column only breaks a tie. */
function isLabel(first: Word, second: Word | undefined, classify: Classify): boolean {
  if (second?.name === "MACRO") return true;
  const secondIsOperation = second !== undefined && classify(second.name) !== undefined;
  if (classify(first.name)) return secondIsOperation && first.from === 0;
  return secondIsOperation || first.from === 0;
}

/** Where the operand field that follows `start` gives way to the remark. */
function operandEnd(line: string, start: number): number {
  let end = start;
  let depth = 0;
  const chunks = /(?:'[^']*'?|"[^"]*"?|[^\s'"])+/g;
  chunks.lastIndex = start;
  let previous = "";
  for (const { 0: chunk, index } of line.matchAll(chunks)) {
    const continues = previous ? depth > 0 || isJoined(previous, chunk) : !chunk.startsWith(".");
    if (!continues) break;
    for (const [mark] of chunk.matchAll(/'[^']*'?|"[^"]*"?|[()[\]]/g)) {
      if ("([".includes(mark)) depth += 1;
      if (")]".includes(mark)) depth -= 1;
    }
    // A star with no term before it is the location counter, which is itself a term.
    previous = chunk === "*" && !/[\w)\]']$/.test(previous) ? "0" : chunk;
    end = index + chunk.length;
  }
  return end;
}

function isJoined(before: string, after: string): boolean {
  return /(?:[,+\-/→]|->|^[=%*]|%NITEMS)$/i.test(before) || /^[,+\-*/%=→]/.test(after);
}

/** A label or an operation, which has one colour unless expansion builds it. */
function field(line: string, { from, to }: Word, kind: TokenKind | undefined): Token[] {
  if (/[&$]/.test(line.slice(from, to))) return pieces(line, from, to, undefined);
  return kind ? [{ from, to, kind }] : [];
}

function pieces(line: string, start: number, end: number, owner: TokenKind | undefined): Token[] {
  return [...line.slice(start, end).matchAll(PIECES)].flatMap(({ 0: text, index, groups }) => {
    const [from, to] = [start + index, start + index + text.length];
    if (groups?.parameter) return [{ from, to, kind: "variable" }];
    if (groups?.constant) return constant(text, from);
    return groups?.keyword && owner === "directive" ? [{ from, to, kind: "directive" }] : [];
  });
}

/** Parameters are substituted between quotes too. */
function constant(text: string, start: number): Token[] {
  return [...text.matchAll(/(&[a-z_]\w*)|(?:&&|[^&])+|&/gi)].map(({ 0: part, 1: name, index }) => ({
    from: start + index,
    to: start + index + part.length,
    kind: name ? "variable" : "literal",
  }));
}

function wordAt(line: string, start: number): Word | undefined {
  const pattern = /[^\s(]+|\(/g;
  pattern.lastIndex = start;
  const match = pattern.exec(line);
  if (!match) return undefined;
  return { from: match.index, to: pattern.lastIndex, name: upper(match[0]).replace(/^\+/, "") };
}

function isComment(word: Word): boolean {
  return /^[.•]/.test(word.name);
}

function upper(name: string | undefined): string {
  return name?.toUpperCase() ?? "";
}
