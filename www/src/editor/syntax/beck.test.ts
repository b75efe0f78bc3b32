import { expect, test } from "vitest";
import { beckSyntax } from "./beck";

const syntax = beckSyntax({
  instructions: ["LDA", "J", "JEQ", "JSUB", "ADD", "RSUB", "TD"],
  directives: ["BYTE"],
  macroDirectives: ["MACRO", "MEND", "IF", "SET"],
});

function coloured(line: string): string {
  const tokens = syntax.tokens(line, new Set(["PUT"]));
  return tokens.map(({ from, to, kind }) => `${kind}<${line.slice(from, to)}>`).join(" ");
}

test.each([
  ["", ""],
  ["  . LDA X", "comment<. LDA X>"],
  ["TOP LDA #3 three", "label<TOP> operation<LDA> literal<3> comment<three>"],
  ["lda x1", "operation<lda>"],
  ["add ADD X", "label<add> operation<ADD>"],
  ["  +JSUB FAR", "operation<+JSUB>"],
  ["  J * WAIT HERE", "operation<J> comment<WAIT HERE>"],
  ["  JEQ * +11 on", "operation<JEQ> literal<11> comment<on>"],
  ["  RSUB go back", "operation<RSUB> comment<go back>"],
  ["  BYTE C'A . B' text", "operation<BYTE> literal<C'A . B'> comment<text>"],
  ["  TD =X'&DEV'", "operation<TD> literal<X'> variable<&DEV> literal<'>"],
  ["PUT MACRO &A , &B", "macro<PUT> directive<MACRO> variable<&A> variable<&B>"],
  ["$L put A, B why", "variable<$L> macro<put> comment<why>"],
  ["  PUT . nothing", "macro<PUT> comment<. nothing>"],
  ["  IF(&A EQ 1) so", "directive<IF> variable<&A> directive<EQ> literal<1> comment<so>"],
  ["&I SET &I * 2", "variable<&I> directive<SET> variable<&I> literal<2>"],
  ["  LDA X&ID->1", "operation<LDA> variable<&ID> variable<->> literal<1>"],
  ["190a  LDA OR", "comment<190a> operation<LDA>"],
])("colours %j", (line, expected) => {
  expect(coloured(line)).toBe(expected);
});

test("finds the macros that a text defines", () => {
  const text = "put macro &A\n10 GET MACRO\n. NOT MACRO\n.NOR MACRO\nX MACROS";
  expect([...syntax.macrosIn(text)]).toEqual(["PUT", "GET"]);
});

test("tokens are never empty, out of order or outside the line", () => {
  const parts = ["", " ", "LDA", "&", "&A", "'", "(", ".", "->", "1", "é𝔸"];
  const pairs = parts.flatMap((a) => parts.map((b) => a + b));
  const faulty = pairs
    .flatMap((a) => pairs.map((b) => a + b))
    .filter((line) =>
      syntax
        .tokens(line, new Set())
        .some(
          ({ from, to }, i, all) => from < (all[i - 1]?.to ?? 0) || from >= to || to > line.length,
        ),
    );
  expect(faulty).toEqual([]);
});
