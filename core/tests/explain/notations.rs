//! Programs in every notation, to be run under every algorithm.

use crate::programs;
use macrolab::expand::{Algorithm, Notation, Options};
use proptest::prelude::*;

struct Kit {
    notation: &'static str,
    /// What comes before and after the body of macro `#`.
    definition: (&'static str, &'static str),
    /// `@` becomes a number that no other piece has.
    pieces: &'static [&'static str],
    /// `%` stands for more pieces.
    blocks: &'static [&'static str],
    calls: &'static [&'static str],
    /// What the two parameters become outside the macros.
    outside: [(&'static str, &'static str); 2],
}

static KITS: [Kit; 3] = [
    Kit {
        notation: "ibm",
        definition: (" MACRO\n* heading\n&L M# &P,&Q=1\n LCLA &V\n", " MEND\n"),
        pieces: &[
            " L 1,&P\n",
            "X&SYSNDX DC F'&V'\n",
            " DC A(&P(1),N'&P)\n",
            "* a comment\n",
            "&V SETA &V+1\n",
            "&V SETA 1/0\n",
            " GBLA &G\n",
            " ACTR 40\n",
            " MNOTE 'hello'\n",
            " AIF (&V LT 3).S@\n MEXIT\n.S@ ANOP\n",
            " MACRO\n INNER &R\n A 1,&R\n MEND\n",
            " INNER 4\n",
        ],
        blocks: &[
            " AIF (&V EQ 0).S@\n%.S@ ANOP\n",
            "&K@ SETA 0\n AGO .T@\n.B@ ANOP\n%&K@ SETA &K@+1\n.T@ AIF (&K@ LT 2).B@\n",
            " REPT 2\n% ENDM\n",
            " REPT 0\n% ENDM\n",
            " IRP &Z@,4,5\n DC F'&Z@'\n% ENDM\n",
        ],
        calls: &[" M# &P,Q=2\n", "HERE@ M# (A,É)\n", " M#\n"],
        outside: [("&P", "TOP"), ("&Q", "2")],
    },
    Kit {
        notation: "jones",
        definition: (" MACRO M# PP,=QQ,?RR\n", " ENDMAC\n"),
        pieces: &[
            " B PP\n",
            " W QQ ; café\n",
            "V = 1\n",
            "V = 2\n",
            "; a comment\n",
            " B 1/0\n",
            " .NLIST CND\n",
            " .LIST CND\n",
            " ELSE\n",
            " MACRO INNER X\n B X\n ENDMAC\n",
            " INNER 4\n",
        ],
        blocks: &[
            " IF QQ > 1\n% ELSE\n B 0\n ENDIF\n",
            " IF DEF(V)\n% ENDIF\n",
            "K@ = 0\n LOOP\nK@ = K@ + 1\n% ENDLOOP K@ = 2\n",
        ],
        calls: &[" M# PP,QQ+1\n", " M# 3,0,OWN\n"],
        outside: [("PP", "7"), ("QQ", "2")],
    },
    Kit {
        notation: "masm",
        definition: ("M# MACRO PP,QQ:=<1>\n LOCAL RR\nRR:\n", " ENDM\n"),
        pieces: &[
            " MOV AX,PP[BX]\n",
            " DB QQ ;; dropped\n",
            "V = 1\n",
            "V = 2\n",
            "; a comment\n",
            " ECHO hello\n",
            " IFB <PP>\n EXITM\n ENDIF\n",
            " ELSE\n",
            "INNER MACRO X\n DB X\n ENDM\n",
            " INNER 4\n",
        ],
        blocks: &[
            " IFE QQ\n NOP\n ELSEIFDEF V\n% ELSE\n NOP\n ENDIF\n",
            " IFNB <PP>\n% ENDIF\n",
            " REPT 2\n LOCAL T@\n% ENDM\n",
            " IRP Z@,<4,5>\n DB Z@\n% EXITM\n ENDM\n",
            "K@ = 0\n WHILE K@ LT 2\nK@ = K@ + 1\n% ENDM\n",
        ],
        calls: &[" M# PP,0\n", " M# <A,É>,2\n", " M#\n"],
        outside: [("PP", "TOP"), ("QQ", "2")],
    },
];

pub fn options(notation: &str, algorithm: Algorithm) -> Options {
    Options { notation: Notation::named(notation), algorithm, ..Options::traced() }
}

/// A program that ends, and how to read it.
pub fn any_run() -> impl Strategy<Value = (String, Options)> {
    let beck = programs::generated().prop_map(|source| (source, "beck"));
    let other = (0..KITS.len()).prop_flat_map(|index| {
        let kit = &KITS[index];
        program(kit).prop_map(|source| (source, kit.notation))
    });
    (prop_oneof![1 => beck, 3 => other], prop::sample::select(Algorithm::ALL.to_vec()))
        .prop_map(|((source, notation), algorithm)| (source, options(notation, algorithm)))
}

fn program(kit: &'static Kit) -> impl Strategy<Value = String> {
    [block(kit, 0), block(kit, 1), block(kit, 2), block(kit, 3)].prop_map(|[a, b, c, main]| {
        let (opening, closing) = kit.definition;
        let defined = [a, b, c]
            .into_iter()
            .enumerate()
            .map(|(number, body)| opening.replace('#', &number.to_string()) + &body + closing);
        let main = main + &kit.calls[0].replace('#', "2");
        let main = kit.outside.iter().fold(main, |text, (name, value)| text.replace(name, value));
        defined.collect::<String>() + &main
    })
}

/// Lines that call only the first `callable` macros.
fn block(kit: &'static Kit, callable: usize) -> impl Strategy<Value = String> {
    let numbered = |text: &str, number: u32| text.replace('@', &number.to_string());
    let calls = (0..callable).flat_map(|number| {
        kit.calls.iter().map(move |call| call.replace('#', &number.to_string()))
    });
    let pieces: Vec<String> = kit.pieces.iter().map(|&piece| piece.into()).chain(calls).collect();
    let piece = (prop::sample::select(pieces), 0..1_000_000u32)
        .prop_map(move |(text, number)| numbered(&text, number));
    let several = |piece: BoxedStrategy<String>| {
        prop::collection::vec(piece, 0..4).prop_map(|all| all.concat())
    };
    let nested = piece.prop_recursive(2, 8, 3, move |inner| {
        (prop::sample::select(kit.blocks), 0..1_000_000u32, several(inner))
            .prop_map(move |(text, number, body)| numbered(text, number).replace('%', &body))
    });
    several(nested.boxed())
}
