use super::*;

/// A program with one mistake, the line of its only message, and words of that message or its hint.
const MISTAKES: &[(&str, usize, &str)] = &[
    (" LDA TOTL| STA TOTL|TOTAL RESW 1", 1, "2 uses. Did you mean TOTAL?"),
    (" TD F1", 1, "0xF1"),
    (" ADD S", 1, "is a register"),
    (" LDA Жук", 1, "the Cyrillic letter Ж (U+0416)"),
    (" CLEAR λ", 1, "the Greek letter λ (U+03BB)"),
    (" WORD 2§3", 1, "§ (U+00A7)"),
    ("GO JSBU GO| J GO", 1, "Did you mean JSUB?"),
    ("N EQQ 5| RESB N| LDA #N", 1, "Did you mean EQU?"),
    ("SWAP MACRO| MEND| SWOP", 3, "Did you mean SWAP?"),
    (" SOON|SOON MACRO| MEND", 1, "definition, on line 2"),
    ("W MACRO|AGAIN J AGAIN| MEND| W| W| W", 2, "$AGAIN"),
    ("V WORD 1|V WORD 2", 2, "already defined, on line 1"),
    ("ab EQU 1|AB EQU 2| WORD Ab", 3, "could mean AB or ab"),
    ("2ND WORD 1", 1, "starts with a digit"),
    ("P EQU Q|Q EQU R|R EQU P| WORD P| RESB Q", 3, "which in turn needs R"),
    ("P EQU LOST|Q EQU P| LDA Q| RESB Q", 1, "LOST is not defined"),
    (" RESB HI-LO|LO RESB 2|HI EQU *", 1, "RESB needs the value of HI"),
    (" EQU 5", 1, "no name"),
    ("T WORD T+T", 1, "adds two addresses"),
    ("T WORD 5-T", 1, "subtracts an address"),
    ("T WORD T*2", 1, "multiplied"),
    ("T FIX| RESB T", 2, "not an address"),
    ("T RESB T", 1, "needs the value of T"),
    (" RESB -1", 1, "negative"),
    (" RESW 400000| RESW 400000", 1, "1,048,576"),
    (" WORD 1/0", 1, "zero"),
    (" WORD 16777216", 1, "does not fit in a word"),
    (" WORD 65536*65536", 1, "too large"),
    (" BYTE 256", 1, "does not fit in a byte"),
    (" BYTE X'ABC'", 1, "X'0ABC'"),
    (" BYTE X'GG'", 1, "the character G"),
    (" BYTE C'AB", 1, "closing quote"),
    (" WORD X'05'", 1, "on its right"),
    (" WORD 0FFH", 1, "0x0FF"),
    (" FLOT 1e999", 1, "float"),
    (" LDA =LOST| LDA =LOST", 1, "LOST is not defined"),
    (" LDA =X''", 1, "empty"),
    (" LDA", 1, "needs an operand"),
    (" LDA #-3", 1, "=-3"),
    (" LDT #4096", 1, "+LDT"),
    (" LDA #5,X", 1, "Indexing"),
    (" LDA 5,T", 1, "Only one X"),
    (" J @FAR| RESB 5000|FAR RESW 1", 1, "+J"),
    (" LDA =1| RESB 5000", 1, "LTORG"),
    (" BASE FAT| J @FAR| RESB 5000|FAR RESW 1", 1, "Did you mean FAR?"),
    (" +CLEAR A", 1, "no format 4"),
    (" RMO A", 1, "two registers"),
    (" CLEAR 7", 1, "not a register"),
    (" SHIFTL A,17", 1, "1 to 16"),
    (" EXTREF E| LDA E", 2, "+LDA"),
    ("T RSUB|S CSECT| J T", 3, "EXTREF T"),
    (" RSUB|P START 0", 2, "before all"),
    ("P START 1000| ORG 1000", 2, "decimal"),
    (" RSUB| END 99", 2, "first section"),
    ("P START 100| RSUB| END 200", 3, "first section"),
    ("P START 100| RSUB| END START", 3, "begins at the program's start"),
    (" TD =5", 1, "only the leftmost byte. Write =X'05'"),
    (" LDCH =N|N EQU 65", 1, "only the leftmost byte"),
    (
        " COMP =C'A'",
        1,
        "reads 3 bytes, but =C'A' has 1 byte, so it also reads whatever follows. Write =X'000041'",
    ),
    (" ADDF =2", 1, "Write a float"),
    (" LDA =W0x1F", 1, "=WORD 0x1F"),
    (" LDA CAT|BAT WORD 1|CAP WORD 1", 1, "Did you mean BAT or CAP?"),
    ("H^P^000000^000003|T^000000^03^4F0000|E^000000", 1, "is an object program"),
];

#[test]
fn one_mistake_gets_one_message() {
    let mut wrong = Vec::new();
    for &(program, line, words) in MISTAKES {
        let found: Vec<_> = (assembled(program).diagnostics.iter())
            .map(|each| {
                let above = program[..each.place.span.start as usize].matches('|').count();
                (above + 1, format!("{} {}", each.message, each.hint.as_deref().unwrap_or("")))
            })
            .collect();
        if !matches!(&found[..], [(at, text)] if *at == line && text.contains(words)) {
            wrong.push(format!("{program}\n    {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn sic_form_is_reported_once_for_each_remedy() {
    let program = "GET MACRO| TD =X'F3'| RD =X'F3'| MEND| GET| GET| LDA =7| STA FAR| LDX FAR+3| \
        LDA 5000| RESB 5000|FAR RESW 2";
    let diagnostics = assembled(program).diagnostics;
    let found: Vec<_> = (diagnostics.iter())
        .map(|each| {
            (&program[each.place.span.range()], each.message.split_once("used.").unwrap().1)
        })
        .collect();
    let wanted = [
        ("=X'F3'", " The same goes for 2 other lines."),
        ("FAR", " The same goes for 1 other line."),
        ("5000", ""),
    ];
    assert_eq!(found, wanted);
}

#[test]
fn the_other_lines_keep_their_code_and_addresses() {
    let assembly = assembled(" LDA LOST| WORD *,1/0| WORD *");
    assert_eq!(code_of(&assembly), "000009");
    assert_eq!(assembly.object.sections[0].modifications.len(), 1);
    let failed: Vec<_> = assembly.rows.iter().map(|row| assembly.has_failed(row)).collect();
    assert_eq!(failed, [true, true, false]);
}

#[test]
fn an_unknown_operation_does_not_stop_lines_that_need_sic_form() {
    let assembly = assembled(" BAES FAR| LDA FAR| RESB 5000|FAR RESW 1");
    assert_eq!((code_of(&assembly).as_str(), assembly.diagnostics.len()), ("00138B", 1));
}

#[test]
fn a_message_names_the_calls_above_it() {
    let assembly = assembled("IN MACRO| J LOST| MEND|OUT MACRO| IN| MEND| OUT");
    let calls: Vec<_> = assembly.diagnostics[0].place.calls.iter().map(|call| &call.name).collect();
    assert_eq!(calls, ["IN", "OUT"]);
}
