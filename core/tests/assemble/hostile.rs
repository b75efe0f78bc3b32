//! Input that is too deep, too long or plain nonsense.

use super::*;
use macrolab::assemble::Listing;
use macrolab::load::{Module, load};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

#[test]
fn nesting_stops_at_200() {
    let nested = |depth| format!(" WORD {}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(code(&nested(200)), "000001");
    for program in [nested(201), format!(" WORD {}1", "-".repeat(3000))] {
        assert!(assembled(&program).diagnostics[0].message.contains("200"));
    }
}

#[test]
fn a_long_chain_of_equates_needs_no_stack() {
    let chain: String = (0..30_000).map(|n| format!("E{n} EQU E{}+1|", n + 1)).collect();
    assert_eq!(code(&format!("{chain}E30000 EQU 0| WORD E0")), "007530");
    assert_eq!(assembled(&format!("{chain}E30000 EQU E0")).diagnostics.len(), 1);
}

#[test]
fn a_flood_of_errors_is_counted() {
    let program: String = (0..500).map(|n| format!(" J L{n}|")).collect();
    let diagnostics = assembled(&program).diagnostics;
    assert_eq!((diagnostics.len(), diagnostics.dropped()), (100, 400));
}

fn line() -> impl Strategy<Value = String> {
    let words = |text: &'static str| select(text.split(' ').collect::<Vec<_>>());
    let operation = words(
        "LDA +LDA J RSUB CLEAR SHIFTL RMO SVC START END BYTE WORD FLOT RESB RESW BASE NOBASE EQU \
         EQU ORG LTORG USE CSECT EXTDEF EXTREF Ж",
    );
    let piece = words(
        "P Q p R P Q X 0 3 4095 1048570 2147483647 4294967295 * * + - - / % ( ) , # @ = =* ' \" \\ \
         C'é' X'0F' F'1' Ж",
    );
    (words("   P Q p R"), operation, prop::collection::vec(piece, 0..4))
        .prop_map(|(label, operation, operand)| format!("{label} {operation} {}", operand.concat()))
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn code_fills_its_row_or_an_error_says_why(
        lines in prop::collection::vec(line(), 0..10),
        plain_sic: bool,
    ) {
        let expansion = expanded(&lines.join("|"));
        let assembly = assemble(&expansion, Options { plain_sic });
        let is_told = expansion.diagnostics.has_errors() || assembly.diagnostics.has_errors();
        for row in &assembly.rows {
            prop_assert!(row.code.is_empty() || row.code.len() == row.size as usize);
            prop_assert!(!assembly.has_failed(row) || is_told);
        }
        let listing = Listing { expansion: &expansion, assembly: &assembly };
        prop_assert!(listing.to_string().lines().count() >= listing.count());
        prop_assert!(assembly.object.to_string().starts_with('H'));
        prop_assert!(load(&[Module::Assembled(&assembly)], None).memory.len() <= 1 << 20);
    }
}
