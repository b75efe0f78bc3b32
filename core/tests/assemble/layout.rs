use super::*;
use macrolab::assemble::{Assembler, Job, Listing, SymbolKind};

#[test]
fn start_is_hexadecimal_and_optional() {
    assert_eq!(
        object("P START 1A0| RESB 1|GO RSUB| END GO"),
        "HP     0001A0000004|T0001A1034F0000|E0001A1"
    );
    assert_eq!(object(" RSUB"), "H      000000000003|T000000034F0000|E000000");
    assert_eq!(code("P START 0|P WORD P+1"), "000001");
}

#[test]
fn text_records_hold_30_bytes_and_split_only_long_constants() {
    let lengths = |program: String| -> Vec<usize> {
        sound(&program).object.sections[0].texts.iter().map(|text| text.code.len()).collect()
    };
    assert_eq!(lengths(" RSUB|".repeat(11)), [30, 3]);
    assert_eq!(lengths(" RSUB|".repeat(9) + " +RSUB"), [27, 4]);
    assert_eq!(lengths(format!(" RSUB| BYTE C'{}'| FIX", "z".repeat(60))), [30, 30, 4]);
    assert_eq!(lengths(" FIX| RESB 0| FIX| USE| FIX| ORG *| FIX| LTORG| FIX".into()), [1, 1, 1, 2]);
}

#[test]
fn only_relative_values_are_modified() {
    let found = object("P START 100|T +J T| +LDA #9| WORD T| WORD *-T");
    assert_eq!(
        found,
        "HP     00010000000E|T0001000E3F1001000110000900010000000B|M00000105|M00000806|E000100"
    );
}

#[test]
fn literals_are_merged_by_value_within_a_pool() {
    let program = " LDA =65| LDA =X'000041'| TD =C'A'| LTORG| LDA =65";
    assert_eq!(code(program), "032006 032003 E32003 000041 41 032000 000041");
    assert_eq!(
        code(" LDB =*| LDB =*| LDA =N|N EQU 7"),
        "6B2006 6B2006 032006 000000 000003 000007"
    );
    assert_eq!(code(" LDF =F'1'| END| WORD 2"), "732000 401800000000 000002");
}

#[test]
fn equates_and_constant_sizes_may_refer_forward() {
    assert_eq!(code("SIZE EQU STOP-TOP|TOP RESB 7|STOP EQU *| RESB SIZE| WORD *"), "00000E");
    assert_eq!(code(" RESW N| RESB M| WORD *|N EQU M*2|M EQU 5"), "000023");
}

#[test]
fn a_bare_org_returns_to_where_the_first_one_left() {
    let program = "T RESB 20| ORG T|KEY RESB 4| ORG T+8|VAL RESW 1| ORG| WORD KEY,VAL,*";
    assert_eq!(code(program), "000000000008000014");
    assert_eq!(
        object(" FIX| ORG 0x40| FIX"),
        "H      000000000041|T00000001C4|T00004001C4|E000000"
    );
    assert_eq!(code("T LDA =1| RESB 3| ORG T| END"), "032003 000001");
}

#[test]
fn blocks_follow_one_another() {
    let program =
        "P START 10| LDA V| USE BIG|B RESB 9| USE DATA|V WORD V-B| USE| LDA #GAP|GAP EQU (V-P)/3";
    let assembly = sound(program);
    assert_eq!(code_of(&assembly), "03200C 000009 010005");
    let blocks: Vec<_> = assembly.blocks.iter().map(|each| (each.address, each.length)).collect();
    assert_eq!(blocks, [(0x10, 6), (0x16, 9), (0x1F, 3)]);
}

#[test]
fn sections_have_their_own_names_and_pools() {
    let program = "ONE START 0| EXTDEF N| EXTREF TWO| +J TWO+3|N LDA =1|\
        TWO CSECT| EXTREF N,longer_name|HERE WORD N-HERE| +LDA longer_name| END ONE";
    let wanted = "HONE   00000000000A|DN     000004|RTWO|T0000000A3F100003032000000001|\
        M00000105+TWO|E000000|HTWO   000000000007|R^N     ^longer_name|T0000000700000003100000|\
        M00000006+N|M00000006-TWO|M^000004^05^+longer_name|E";
    assert_eq!(object(program), wanted);
}

#[test]
fn symbols_know_their_kind_and_size() {
    let assembly = sound(" EXTREF E|ALONE|BUF RESW 4|N EQU -2");
    let found: Vec<_> =
        assembly.symbols.iter().map(|each| (each.kind, each.value, each.size)).collect();
    use SymbolKind::*;
    assert_eq!(found, [(External, 0, 0), (Relative, 0, 0), (Relative, 0, 12), (Absolute, -2, 0)]);
}

#[test]
fn pass_1_can_be_asked_between_statements() {
    let expansion = expanded("P START 100|N EQU M+1|M EQU 4|T RESW N");
    let mut assembler = Assembler::new(Options::default());
    let seen: Vec<_> = (expansion.statements())
        .map(|statement| {
            assembler.read(statement);
            (assembler.location(), assembler.value_of("n"))
        })
        .collect();
    assert_eq!(seen, [(0x100, None), (0x100, None), (0x100, Some(5)), (0x10F, Some(5))]);
}

#[test]
fn slices_of_any_size_give_the_same_assembly() {
    // SIZE is defined below its use, so pass 1 runs twice.
    let expansion = expanded(
        "P START 0|. Far|GO +LDB #FAR| BASE FAR| LDA FAR| LDA =5| LTORG| RESB SIZE|FAR WORD GO,LOST\
         |SIZE EQU 4000|Q CSECT| +LDA =C'EOF'",
    );
    let whole = assemble(&expansion, Options::default());
    assert_eq!(whole.diagnostics.len(), 1);
    for lines in 1..15 {
        let (mut job, mut passes) = (Job::new(&expansion, Options::default()), Vec::new());
        while !job.run(&expansion, lines) {
            passes.push(job.progress(&expansion).0);
        }
        assert_eq!((passes.first(), passes.last()), (Some(&1), Some(&2)));
        assert_eq!(format!("{:?}", job.finish(&expansion)), format!("{whole:?}"));
    }
}

#[test]
fn the_listing_shows_comments_pools_and_long_code() {
    let expansion = expanded(". Hello|GO LDA =C'ABCDEFG' FETCH| LTORG|N EQU 26");
    let assembly = assemble(&expansion, Options::default());
    let listing = Listing { expansion: &expansion, assembly: &assembly };
    let text = listing.to_string();
    let lines: Vec<_> =
        text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let wanted = ". Hello|0000 032000 GO LDA =C'ABCDEFG' FETCH|LTORG|0003 414243444546 * =C'ABCDEFG'|47|001A N EQU 26";
    assert_eq!(lines.join("|"), wanted);
    let listed: Vec<_> = assembly.rows.iter().map(|row| listing.index_of_row(row)).collect();
    assert_eq!(listed, [1, 2, 3, 4]);
}

#[test]
fn a_label_alone_names_what_the_next_statement_defines() {
    assert_eq!(
        code(" LDA #WIDE|WIDE . columns|. of the screen|| EQU 80| WORD WIDE"),
        "010050 000050"
    );
    assert_eq!(
        object("N EQU 1|ONE| START 20| WORD ONE|TWO| CSECT| RSUB"),
        object("ONE START 20| WORD ONE|TWO CSECT| RSUB")
    );
    assert_eq!(
        code(" RSUB|A1|A2|N EQU 7| WORD A1,A2,N,LAST|LAST"),
        "4F0000 00000300000300000700000F"
    );
}

#[test]
fn end_may_give_an_address_as_start_does() {
    for (start, end, entry) in [
        ("2000", "2000", "E002000"),
        ("2000", "2003", "E002003"),
        ("2A00", "2A00H", "E002A00"),
        ("A000", "A000", "E00A000"),
        ("0", "10", "E00000A"),
    ] {
        let records = object(&format!("P START {start}| RESB 30| END {end}"));
        assert!(records.ends_with(entry), "{records}");
    }
}

#[test]
fn a_literal_that_gives_the_right_bytes_draws_no_warning() {
    sound(" LDCH =0| TD =-1| LDCH =C'EOF'| LDCH =X'010203',X| WD =BYTE 5| LDF =F'1'| J =X'01'");
}
