//! One mistake gives one error, and its fix leaves none.

use macrolab::assemble::assemble;
use macrolab::diagnostic::{Diagnostic, Severity};
use macrolab::pipeline::expand;

fn messages(source: &str) -> Vec<Diagnostic> {
    let expansion = expand(source, Default::default());
    [&expansion.diagnostics[..], &assemble(&expansion, Default::default()).diagnostics].concat()
}

#[test]
fn the_fix_of_the_only_error_leaves_no_message() {
    let mistakes = [
        (" LDA TOTL|TOTAL WORD 1", " LDA TOTAL|"),
        (" LXD #0", " LDX #0"),
        (" LDA #-1", " LDA =-1"),
        (" LDA #5000", " +LDA #5000"),
        ("M MACRO &V| LDA &V| MEND| M TOTL|TOTAL WORD 1", "&V| MEND| M TOTAL|"),
        ("M MACRO &V| LDA &V| MEND| M #-1", "| M =-1"),
        ("M MACRO|TOP TIX #3| JLT TOP| MEND| M| M", "|$TOP TIX #3| JLT $TOP|"),
        ("M MACRO|$TOP TIX #3| JLT TOP| MEND| M| M", "JLT $TOP|"),
        (" PUT| PUT|PUT MACRO| RSUB| MEND", "PUT MACRO| RSUB| MEND| PUT| PUT"),
        ("M MARCO &V| LDA &V| MEND| M #1", "M MACRO"),
        ("M MACRO &V| LDA &V| MNED| M #1", "| MEND|"),
        ("M MACRO &V| IF (&V EQ 1)| RSUB| ENDFI| MEND| M 1", "| ENDIF|"),
    ];
    for (program, expected) in mistakes {
        let mut source = program.replace('|', "\n");
        let mut errors = messages(&source);
        errors.retain(|each| each.severity == Severity::Error);
        assert_eq!(errors.len(), 1, "{program}: {errors:?}");
        let fix = errors[0].fix.as_ref().expect(program);
        source.replace_range(fix.span.range(), &fix.replacement);
        assert!(source.replace('\n', "|").contains(expected), "{source}");
        assert_eq!(messages(&source), [], "{source}");
    }
}

#[test]
fn text_that_is_partly_an_argument_has_no_fix() {
    assert_eq!(messages("M MACRO &V\n LDA #&V\n MEND\n M -1")[0].fix, None);
}
