use super::*;
use macrolab::assemble::{Addressing, Mode, RowKind};

#[test]
fn formats_1_and_2() {
    let program =
        " FIX| NORM| CLEAR T| tixr s| ADDR S, A| RMO SW,PC| SHIFTL A,1| SHIFTR T,16| SVC 9";
    assert_eq!(code(program), "C4 C8 B450 B840 9040 AC98 A400 A85F B090");
    assert_eq!(code("COUNT EQU 4| CLEAR COUNT| COMPR 0,5"), "B440 A005");
}

#[test]
fn every_addressing_mode() {
    let program = "TOP LDA TOP| LDA #TOP| LDA @TOP| LDA TOP,X| LDA #77| LDA 77| LDA @77| LDA 77,x";
    assert_eq!(code(program), "032FFD 012FFA 022FF7 03AFF4 01004D 03004D 02004D 03804D");
    let program = " +STA W| +LDT #1048575| +J @W| +STCH W,X|W RSUB| +RSUB";
    assert_eq!(code(program), "0F100010 751FFFFF 3E100010 57900010 4F0000 4F100000");
}

#[test]
fn pc_relative_reaches_2047_ahead_and_2048_back() {
    assert_eq!(code(" J ON| RESB 2047|ON RESB 2045| J ON"), "3F27FF 3F2800");
    assert_eq!(code(" BASE ON| J ON| RESB 2048|ON RESB 2046| J ON"), "3F4000 3F4000");
}

#[test]
fn base_relative_reaches_4095_until_nobase() {
    let program = "P START 8000| BASE T| LDA T+4095| RESB 3000|T RESB 5000";
    assert_eq!(code(program), "034FFF");
    assert!(assembled(&program.replace("4095", "4096")).diagnostics.has_errors());
    assert!(assembled(&program.replace(" LDA", " NOBASE| LDA")).diagnostics.has_errors());
}

#[test]
fn a_base_serves_only_targets_that_move_with_it() {
    assert_eq!(code(" BASE 0xB800| STCH 0xB805"), "574005");
    assert!(assembled("P START 9000|T BASE T| LDA #0x9001").diagnostics.has_errors());
}

#[test]
fn sic_form_is_the_last_resort_and_is_relocated() {
    let assembly = assembled(" LDCH FAR,X| RESB 5000|FAR RESB 1");
    assert_eq!(code_of(&assembly), "50938B");
    assert!(assembly.object.to_string().contains("\nM00000104\n"));
    assert_eq!((assembly.diagnostics.len(), assembly.diagnostics.has_errors()), (1, false));
}

#[test]
fn the_choice_of_mode_is_recorded() {
    let assembly = sound(" BASE T| STA T+6,X| RESB 4000|T RESW 9");
    let RowKind::Instruction(_, found) = assembly.rows[1].kind else { panic!() };
    let (flags, mode) = (0b111100, Mode::BaseRelative);
    assert_eq!(
        found,
        Some(Addressing { flags, displacement: 6, base: Some(4003), target: 4009, mode })
    );
}

#[test]
fn plain_sic_has_no_flags_and_no_relocation() {
    let assembly = assemble(&expanded("S START 2000| STA V,X| RSUB|V WORD V"), SIC);
    let wanted = "HS     002000000009\nT002000090CA0064C0000002006\nE002000\n";
    assert_eq!(assembly.object.to_string(), wanted);
    for line in [" LDB 5", " +LDA 5", " LDA #5", " J @5", " LDA 32768", " RESB 32769"] {
        assert!(assemble(&expanded(line), SIC).diagnostics.has_errors(), "{line}");
    }
}

#[test]
fn expressions() {
    let program =
        " WORD 2+3*4| WORD (2+3)*4| WORD -7/2| WORD 17%5| WORD 9-3-2| WORD 0x1F+0o17+0b11";
    assert_eq!(code(program), "00000E 000014 FFFFFD 000002 000004 000031");
    assert_eq!(
        code("A1 RESW 2|A2 WORD (*-A1)/3| COMP #C'A'+1| LDA #X'0F'"),
        "000002 290042 01000F"
    );
}

#[test]
fn constants() {
    let program =
        r#" BYTE C'a, b'| BYTE C'I''m'| BYTE C"\t\"\x7F\0"| BYTE x'0a fF'| BYTE -1,2,C','"#;
    assert_eq!(code(program), "612C2062 49276D 09227F00 0AFF FF022C");
    assert_eq!(code(" WORD C'ABCD'| WORD 16777215,-8388608"), "414243440000 FFFFFF800000");
    assert_eq!(code(" FLOT 1| RESF 2| FLOT F'-1.5'| WORD *"), "401800000000 C01C00000000 000018");
}

#[test]
fn an_exact_spelling_wins_and_any_case_will_do() {
    assert_eq!(code("n EQU 1|N EQU 2|Len EQU 3| BYTE n,N,LEN,len"), "01020303");
    assert_eq!(code("K EQU 1|V EQU k|k EQU 2| BYTE V"), "02");
    assert_eq!(code("add ADD sub|sub WORD 0"), "1B2000 000000");
}

#[test]
fn a_full_stop_may_touch_the_operand() {
    assert_eq!(
        code("H J H.stay| LDA 1. one| RMO S,A.x| BYTE C'a.b'.c"),
        "3F2FFD 030001 AC40 612E62"
    );
    assert_eq!(code(" FLOT 1.e0| FLOT 0.5.half"), "401800000000 400800000000");
}

#[test]
fn a_literal_may_name_its_unit() {
    let program = " LDCH =BYTE 10| LDA =WORD C'A'| LDF =FLOT 1.0 . one";
    assert_eq!(code(program), "532006 032004 732004 0A 410000 401800000000");
}
