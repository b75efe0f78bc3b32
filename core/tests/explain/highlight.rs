//! The colours of the source, in every notation.

use crate::traced;
use macrolab::assist::source_tones;

fn coloured(source: &str, line: u32) -> String {
    let record = traced(source);
    let parts = source_tones(&record, line..line + 1).into_iter();
    let parts = parts.map(|(span, tone)| format!("{tone:?}<{}>", record.text(span)));
    parts.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn check(lines: &[(&str, &str)]) {
    let source: String = lines.iter().map(|(line, _)| format!("{line}\n")).collect();
    for ((_, expected), line) in lines.iter().zip(0..) {
        assert_eq!(coloured(&source, line), *expected);
    }
}

#[test]
fn beck() {
    check(&[
        (". é LDA", "Comment<. é LDA>"),
        ("PUT MACRO &A", "Macro<PUT> Directive<MACRO> Variable<&A>"),
        (
            "$L TD =X'&A' why",
            "Unique<$L> Instruction<TD> Literal<X'> Variable<&A> Literal<'> Comment<why>",
        ),
        (" IF (&A EQ 1)", "Directive<IF> Variable<&A> Directive<EQ> Literal<1>"),
        (" ENDIF", "Directive<ENDIF>"),
        (" MEND", "Directive<MEND>"),
        ("TOP put OR", "Label<TOP> Macro<put>"),
        (" J * WAIT HERE", "Instruction<J> Comment<WAIT HERE>"),
    ]);
}

#[test]
fn ibm() {
    check(&[
        (" MACRO", "Directive<MACRO>"),
        ("&L SUM &P", "Variable<&L> Macro<SUM> Variable<&P>"),
        (
            " AIF (N'&P EQ K'&P).X",
            "Directive<AIF> Variable<&P> Directive<EQ> Variable<&P> Label<.X>",
        ),
        (".X MEND", "Label<.X> Directive<MEND>"),
        ("* note", "Comment<* note>"),
        (" DC F'5'", "Instruction<DC> Literal<F'5'>"),
    ]);
}

#[test]
fn jones() {
    check(&[
        ("MACRO PUT =N", "Directive<MACRO> Macro<PUT> Variable<N>"),
        ("R'N: B N ; N", "Label<R'> Variable<N> Label<:> Instruction<B> Variable<N> Comment<; N>"),
        ("ENDMAC", "Directive<ENDMAC>"),
        ("PUT 3", "Macro<PUT> Literal<3>"),
    ]);
}

#[test]
fn masm() {
    check(&[
        ("ZERO MACRO R", "Macro<ZERO> Directive<MACRO> Variable<R>"),
        (" XOR R,AX ;; gone", "Instruction<XOR> Variable<R> Comment<;; gone>"),
        (" ENDM", "Directive<ENDM>"),
    ]);
}

#[test]
fn parts_are_whole_characters_in_order_whatever_is_typed() {
    let bits = ["", " ", "LDA", "&A", "A", "'", "(", ".", ";", ":", "1", "é𝔸"];
    let pairs: Vec<String> = bits.iter().flat_map(|a| bits.map(|b| format!("{a}{b}"))).collect();
    let lines = pairs.iter().flat_map(|a| bits.map(|b| format!("{a}{b}\n")));
    let body: String = lines.chain([format!(" B {}\n", "é".repeat(600))]).collect();
    let frames = [
        ("M MACRO &A", "MEND"),
        ("MACRO\n M &A", "MEND"),
        ("MACRO M A", "ENDMAC"),
        ("M MACRO A", "ENDM"),
    ];
    for (opening, closing) in frames {
        let record = traced(&format!("{opening}\n{body}{closing}\n"));
        let parts = source_tones(&record, 0..u32::MAX);
        assert!(parts.iter().all(|(span, _)| !record.text(*span).is_empty()));
        assert!(parts.is_sorted_by(|(one, _), (next, _)| one.end <= next.start));
    }
}
