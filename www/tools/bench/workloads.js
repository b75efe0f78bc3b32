// The programs that are measured. Each is a function of its size, so that growth can be measured too.

/** @type {(count: number, line: (index: number) => string) => string} */
const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

/** @type {(index: number) => [string, string]} */
const twoNames = (index) => [`A${index % 1000}`, `B${index % 977}`];

/**
 * Calls of a three-line macro with two parameters, in the language of each processor.
 * @param {number} count
 * @returns {{ macrolab: string, m4: string, nasm: string }}
 */
export function calls(count) {
  /** @type {(a: string, b: string) => string} */
  const body = (a, b) => `        LDA     ${a}\n        ADD     ${b}\n        STA     ${a}\n`;
  const plain = repeated(count, (index) => `        SUM     ${twoNames(index)}\n`);
  return {
    macrolab: `SUM     MACRO   &A,&B\n${body("&A", "&B")}        MEND\n${plain}`,
    m4: `define(\`SUM',\`${body("$1", "$2").trimEnd()}')dnl\n${repeated(count, (index) => `SUM(${twoNames(index)})\n`)}`,
    nasm: `%macro SUM 2\n${body("%1", "%2")}%endmacro\n${plain}`,
  };
}

/**
 * A short program whose loops take over a million steps to expand.
 * @returns {string}
 */
export function longTrace() {
  return `CELL    MACRO   &ROW,&COL
        LDA     #&ROW
        MUL     #&COL
        STA     TABLE,X
        MEND
LINE    MACRO   &ROW,&COLS
&J      SET     1
        WHILE   (&J LE &COLS)
        CELL    &ROW,&J
&J      SET     &J+1
        ENDW
        MEND
GRID    MACRO   &SIZE
&I      SET     1
        WHILE   (&I LE &SIZE)
        LINE    &I,&SIZE
&I      SET     &I+1
        ENDW
        MEND
        GRID    240
TABLE   RESW    1
`;
}

/**
 * Different macros, each called once.
 * @param {number} count
 * @returns {string}
 */
export function macros(count) {
  return (
    repeated(
      count,
      (index) => `M${index} MACRO &A,&B\n LDA &A\n ADD #${index % 99}\n STA &B\n MEND\n`,
    ) + repeated(count, (index) => ` M${index} ${twoNames(index)}\n`)
  );
}

/**
 * A program without macros, in which three lines of ten have a label.
 * @param {number} lines
 * @returns {string}
 */
export function statements(lines) {
  const block = repeated(lines / 10, (index) =>
    [
      `L${index}\tLDA\tV${index}`,
      `\tADD\t#${index % 4000}`,
      `\tSTA\tV${index}`,
      "\tCLEAR\tX",
      `\tLDCH\tC${index},X`,
      `\tCOMP\tV${index}`,
      `\tJLT\tL${index}`,
      `\t+JSUB\tL${(index * 7) % (lines / 10)}`,
      `V${index}\tWORD\t${index}`,
      `C${index}\tBYTE\tC'OK'\n`,
    ].join("\n"),
  );
  return `BIG\tSTART\t0\n${block}\tEND\tL0\n`;
}

/**
 * Two nested loops over words in memory, of about 8,000 instructions a round.
 * @param {number} rounds
 * @returns {string}
 */
export function loops(rounds) {
  return `SPIN    START   0
ROUND   LDA     #1000
        STA     LEFT
TURN    LDA     TOTAL
        ADD     LEFT
        STA     TOTAL
        LDA     LEFT
        SUB     #1
        STA     LEFT
        COMP    #0
        JGT     TURN
        LDA     ROUNDS
        SUB     #1
        STA     ROUNDS
        COMP    #0
        JGT     ROUND
DONE    J       DONE
ROUNDS  WORD    ${rounds}
LEFT    WORD    0
TOTAL   WORD    0
        END     ROUND
`;
}

/**
 * A program such as a student edits: macros with labels, conditions and inner calls, and their calls.
 * @param {number} lines A multiple of 25.
 * @returns {string}
 */
export function coursework(lines) {
  const parts = lines / 25;
  const definitions = repeated(
    parts,
    (n) => `PUT${n}    MACRO   &CHAR,&DEV
$WAIT   TD      #&DEV
        JEQ     $WAIT
        LDCH    #&CHAR
        WD      #&DEV
        MEND
ROW${n}    MACRO   &CHAR,&TIMES
&I      SET     1
        WHILE   (&I LE &TIMES)
        PUT${n}    &CHAR,1
&I      SET     &I+1
        ENDW
        IF      (&TIMES GT 2)
        PUT${n}    10,1
        ENDIF
        MEND
`,
  );
  const uses = repeated(
    parts,
    (n) => `. Part ${n}
PART${n}   LDA     WORD${n}
        ROW${n}    65,2
        ROW${n}    66,3
        PUT${n}    67,1
        ADD     #1
        STA     WORD${n}
        J       *+6
WORD${n}   WORD    ${n}
`,
  );
  return definitions + uses;
}
