//! One mistake gives one message, and its fix leaves none.

use macrolab::assemble::assemble;
use macrolab::diagnostic::{Diagnostic, merged};
use macrolab::expand::Destination;
use macrolab::pipeline::expand;

fn messages(source: &str) -> Vec<Diagnostic> {
    let expansion = expand(source, Default::default());
    let is_sic = expansion.notation.profile().destination == Destination::Sic;
    let assembly = is_sic.then(|| assemble(&expansion, Default::default()).diagnostics);
    merged(&[&expansion.diagnostics, &assembly.unwrap_or_default()]).into_iter().cloned().collect()
}

#[test]
fn the_fix_of_the_only_message_leaves_none() {
    let mistakes = [
        (" LDA TOTL|TOTAL WORD 1", " LDA TOTAL|"),
        (" LXD #0", " LDX #0"),
        (" LDA #-1", " LDA =-1"),
        (" WD =10", " WD =X'0A'"),
        (" LDCH =B10", " LDCH =BYTE 10"),
        (" LDA #5000", " +LDA #5000"),
        ("M MACRO &V| LDA &V| MEND| M TOTL|TOTAL WORD 1", "&V| MEND| M TOTAL|"),
        ("M MACRO &V| LDA &V| MEND| M #-1", "| M =-1"),
        ("M MACRO|TOP TIX #3| JLT TOP| MEND| M| M", "|$TOP TIX #3| JLT $TOP|"),
        ("M MACRO|$TOP TIX #3| JLT TOP| MEND| M| M", "JLT $TOP|"),
        (" PUT| PUT|PUT MACRO| RSUB| MEND", "PUT MACRO| RSUB| MEND| PUT| PUT"),
        ("M MARCO &V| LDA &V| MEND| M #1", "M MACRO"),
        ("M MACRO &V| LDA &V| MNED| M #1", "| MEND|"),
        ("M MACRO &V| IF (&V EQ 1)| RSUB| ENDFI| MEND| M 1", "| ENDIF|"),
        ("M MACRO|TOP TIX #3| JLT $TOP| MEND| M| M", "|$TOP TIX"),
        ("M MACRO &N| LDA #N| MEND| M 1| M 2", "#&N|"),
        ("M MACRO &VAL| LDA VAL| MEND| M #1| M #2", "LDA &VAL|"),
        ("M MACRO &ID| LDA X&ID1| MEND| M A|XA1 WORD 1", "X&ID->1|"),
        ("M MACRO &I,&ITEMS| LDA #&ITEMZ+&I| MEND| M 1,2", "#&ITEMS+"),
        ("M MACRO|&K STE 1| LDA #&K| MEND| M| M", "&K SET 1"),
        ("M MACRO|K SET 1| LDA #&K| MEND| M| M", "|&K SET 1"),
        ("M MACRO| IF (1 EQ 2)| RSUB| ELES| RSUB| ENDIF| MEND| M", "| ELSE|"),
        (
            " MACRO| M &L| LCLA &I|.A ANOP|&I SETA I+1| A 4,&L(&I)| AIF (&I LT 2).A| MEND| M (X,Y)",
            "SETA &I+1",
        ),
        (" MACRO| M &N| AIF (&N EQ 1).DONF| AR 1,1|.DONE MEND| M 1| M 2", ").DONE|"),
        (" MACRO| M| AOG .DONE| AR 1,1|.DONE MEND| M", " AGO .DONE"),
        (" MACRO| TWICE &R| AR &R,&R| MEND| TWIEC 1", "MEND| TWICE 1"),
        ("M MACRO| LOCAL L| IPR R,<AX,BX>|L: XOR R,R| ENDM| ENDM| M", " IRP R"),
        ("M MACRO| LOCAL L| IRP R,<AX,BX>|L: XOR R,R| ENMD| ENDM| M| END", "| ENDM| ENDM|"),
        (
            " MACRO| M &L| LCLA &I|.A ANOP|&I SEAT &I+1| A 4,&L(&I)| AIF (&I LT 2).A| MEND| M (X,Y)",
            "SETA &I+1",
        ),
        ("MACRO PAIR X|B X|ENDMAC|PIAR 1", "|PAIR 1"),
        ("MACRO PAIR X|B X|ENDMAC|WIDE = 1|PAIR 2|B WIED", "B WIDE"),
    ];
    for (program, expected) in mistakes {
        let mut source = program.replace('|', "\n");
        let errors = messages(&source);
        assert_eq!(errors.len(), 1, "{program}: {errors:?}");
        let fix = errors[0].fix.as_ref().expect(program);
        source.replace_range(fix.span.range(), &fix.replacement);
        assert!(source.replace('\n', "|").contains(expected), "{source}");
        assert_eq!(messages(&source), [], "{source}");
    }
}

#[test]
fn a_mistake_without_a_fix_is_told_once_too() {
    let mistakes = [
        (" MACRO| TWICE &R| AR &R,&R| MEND| TWIEC 1| TWIEC 2", "TWIEC is not"),
        ("M MACRO| RSUB| ELSE| RSUB| ENDIF| MEND| M| M", "ELSE has no IF"),
        (" LDA &FROM| STA &INTO| MEND", "MEND stands outside"),
        (" MACRO| M &N| AIF (&N EQ 1).OUT| AGO .OUT| MEND| M 1", "is marked .OUT"),
        (" MACRO| M &L| LCLA &I|.A A 4,&L(&I)| AIF (&I LT 2).A| MEND| M (X,Y)", "subscript is 0"),
        ("M MACRO| LOCAL L|L: XOR AX,AX| ENDM| ENDM", "ENDM has no macro or loop"),
    ];
    for (program, expected) in mistakes {
        let told = messages(&program.replace('|', "\n"));
        assert!(
            matches!(&told[..], [only] if only.message.contains(expected)),
            "{program}: {told:?}"
        );
    }
}

#[test]
fn text_that_is_partly_an_argument_has_no_fix() {
    assert_eq!(messages("M MACRO &V\n LDA #&V\n MEND\n M -1")[0].fix, None);
}
