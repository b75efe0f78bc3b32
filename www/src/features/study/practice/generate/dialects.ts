// How each notation spells the few things that problems are made of.

/** A label, an operation and an operand. */
export type Line = readonly [string, string, string];
export type Lines = readonly Line[];

export type Action = "load" | "add" | "subtract" | "store";
type Relation = "EQ" | "GT" | "LT";

export interface Dialect {
  /** Whether a call can give an argument by its name, as in `BY=2`. */
  hasKeywords: boolean;
  /** A parameter may end in `=default`. `label` is one that must be new in each call. */
  define(name: string, parameters: readonly string[], body: Lines, label?: string): Lines;
  /** Declares a parameter that gets a number, and not the text of the sum that makes it. */
  byValue(name: string): string;
  parameter(name: string): string;
  /** As it is written in the first column. */
  label(name: string): string;
  joined(name: string, suffix: string): string;
  number(value: string | number): string;
  act(action: Action, operand: string): Line;
  /** Raises a word to at least another, with a jump to the label. */
  raise(word: string, floor: string, label: string): Lines;
  /** `tag` tells apart the conditions of one macro. */
  when(test: readonly [string, Relation, number], yes: Lines, no: Lines, tag: string): Lines;
  /** The body gets the counter, which runs from 1. */
  repeat(count: string, body: (counter: string) => Lines): Lines;
  /** The lines get a value that is one less than the parameter's. */
  withOneLess(name: string, lines: (value: string) => Lines): Lines;
  program(definitions: Lines, calls: Lines, words: readonly (readonly [string, number])[]): Lines;
}

export const line = (operation: string, operand = "", label = ""): Line => [
  label,
  operation,
  operand,
];

const ampersands = (names: readonly string[]): string => names.map((name) => `&${name}`).join(",");
const asItIs = (name: string): string => name;
const withColon = (name: string): string => `${name}:`;
const otherwise = (lines: Lines): Lines => (lines.length > 0 ? [line("ELSE"), ...lines] : []);

const beck: Dialect = {
  hasKeywords: true,
  define: (name, parameters, body) => [
    line("MACRO", ampersands(parameters), name),
    ...body,
    line("MEND"),
  ],
  byValue: asItIs,
  parameter: (name) => `&${name}`,
  label: asItIs,
  joined: (name, suffix) => `&${name}->${suffix}`,
  number: (value) => `#${value}`,
  act: (action, operand) =>
    line({ load: "LDA", add: "ADD", subtract: "SUB", store: "STA" }[action], operand),
  raise: (word, floor, label) => [
    line("LDA", word),
    line("COMP", floor),
    line("JGT", `$${label}`),
    line("LDA", floor),
    line("STA", word, `$${label}`),
  ],
  when: (test, yes, no) => [
    line("IF", `(${test.join(" ")})`),
    ...yes,
    ...otherwise(no),
    line("ENDIF"),
  ],
  repeat: (count, body) => [
    line("SET", "1", "&I"),
    line("WHILE", `(&I LE ${count})`),
    ...body("&I"),
    line("SET", "&I+1", "&I"),
    line("ENDW"),
  ],
  withOneLess: (name, lines) => [line("SET", `&${name}-1`, "&LESS"), ...lines("&LESS")],
  program: (definitions, calls, words) => [
    line("START", "0", "MAIN"),
    ...definitions,
    ...calls,
    line("RSUB"),
    ...words.map(([name, value]) => line("WORD", String(value), name)),
    line("END", "MAIN"),
  ],
};

const OPPOSITE = { EQ: "NE", GT: "LE", LT: "GE" };

const ibm: Dialect = {
  hasKeywords: true,
  define: (name, parameters, body) => [
    line("MACRO"),
    line(name, ampersands(parameters)),
    ...body,
    line("MEND"),
  ],
  byValue: asItIs,
  parameter: beck.parameter,
  label: asItIs,
  joined: (name, suffix) => `&${name}.${suffix}`,
  number: (value) => `=F'${value}'`,
  act: (action, operand) =>
    line({ load: "L", add: "A", subtract: "S", store: "ST" }[action], `1,${operand}`),
  raise: (word, floor, label) => [
    line("L", `1,${word}`),
    line("C", `1,${floor}`),
    line("BH", `${label}&SYSNDX`),
    line("L", `1,${floor}`),
    line("ST", `1,${word}`, `${label}&SYSNDX`),
  ],
  when: ([left, relation, right], yes, no, tag) => [
    line("AIF", `(${left} ${OPPOSITE[relation]} ${right}).NO${tag}`),
    ...yes,
    ...(no.length > 0 ? [line("AGO", `.END${tag}`)] : []),
    line("ANOP", "", `.NO${tag}`),
    ...(no.length > 0 ? [...no, line("ANOP", "", `.END${tag}`)] : []),
  ],
  repeat: (count, body) => [
    line("LCLA", "&I"),
    line("ANOP", "", ".AGAIN"),
    line("SETA", "&I+1", "&I"),
    ...body("&I"),
    line("AIF", `(&I LT ${count}).AGAIN`),
  ],
  withOneLess: (name, lines) => [line("SETA", `&${name}-1`, "&LESS"), ...lines("&LESS")],
  program: (definitions, calls, words) => [
    ...definitions,
    line("START", "0", "MAIN"),
    line("USING", "*,15"),
    ...calls,
    line("BR", "14"),
    ...words.map(([name, value]) => line("DC", `F'${value}'`, name)),
    line("END"),
  ],
};

const masm: Dialect = {
  hasKeywords: false,
  define: (name, parameters, body, label) => [
    line("MACRO", parameters.map((each) => each.replace(/=(.*)/, ":=<$1>")).join(","), name),
    ...(label ? [line("LOCAL", label)] : []),
    ...body,
    line("ENDM"),
  ],
  byValue: asItIs,
  parameter: asItIs,
  label: withColon,
  joined: (name, suffix) => `${name}&${suffix}`,
  number: String,
  act: (action, operand) =>
    action === "store"
      ? line("MOV", `${operand},AX`)
      : line({ load: "MOV", add: "ADD", subtract: "SUB" }[action], `AX,${operand}`),
  raise: (word, floor, label) => [
    line("MOV", `AX,${word}`),
    line("CMP", `AX,${floor}`),
    line("JG", label),
    line("MOV", `AX,${floor}`),
    line("MOV", `${word},AX`, `${label}:`),
  ],
  when: (test, yes, no) => [line("IF", test.join(" ")), ...yes, ...otherwise(no), line("ENDIF")],
  repeat: (count, body) => [
    line("=", "0", "I"),
    line("REPT", count),
    line("=", "I+1", "I"),
    ...body("I"),
    line("ENDM"),
  ],
  withOneLess: (name, lines) => lines(`%${name}-1`),
  program: (definitions, calls, words) => [
    ...definitions,
    ...calls,
    line("RET"),
    ...words.map(([name, value]) => line("DW", String(value), name)),
    line("END"),
  ],
};

/** There is no machine, so the work is done on symbols, and the results are assembled as words. */
const jones: Dialect = {
  hasKeywords: false,
  define: (name, parameters, body, label) => [
    line("MACRO", `${name} ${[...parameters, ...(label ? [`?${label}`] : [])].join(",")}`),
    ...body,
    line("ENDMAC"),
  ],
  byValue: (name) => `=${name}`,
  parameter: asItIs,
  label: withColon,
  joined: (name, suffix) => `${name}'${suffix}`,
  number: String,
  act: (action, operand) =>
    action === "store"
      ? line("=", "ACC", operand)
      : line("=", `${{ load: "", add: "ACC + ", subtract: "ACC - " }[action]}${operand}`, "ACC"),
  raise: (word, floor, label) => [line("W", `${word}, ${floor}`, `${label}:`), line("W", label)],
  when: ([left, relation, right], yes, no) => [
    line("IF", `${left} ${{ EQ: "=", GT: ">", LT: "<" }[relation]} ${right}`),
    ...yes,
    ...otherwise(no),
    line("ENDIF"),
  ],
  repeat: (count, body) => [
    line("=", "0", "I"),
    line("LOOP"),
    line("=", "I + 1", "I"),
    ...body("I"),
    line("ENDLOOP", `I = ${count}`),
  ],
  withOneLess: (name, lines) => lines(`${name} - 1`),
  program: (definitions, calls, words) => [
    ...definitions,
    ...words.map(([name, value]) => line("=", String(value), name)),
    ...calls,
    line("W", words.map(([name]) => name).join(", ")),
  ],
};

export const DIALECTS = { beck, ibm, masm, jones };
export type DialectId = keyof typeof DIALECTS;
