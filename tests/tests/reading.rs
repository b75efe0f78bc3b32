//! How a program is typed never changes what it means.

mod assist;

use macrolab::expand::{Expansion, Options};
use macrolab::pipeline::expand;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

/// Label, operation and operand, with `|` between. Lower case marks what may be in either case.
const PROGRAMS: [&str; 4] = [
    "P|start|0\nput|macro|&c,&dev=01\n|if|(&c ne '')\n$W|td|=X'&dev'\n|jeq|$W\n|ldch|=C'&c - ok'\n|else|\n|rsub|\n\
     |endif|\n|mend|\nGO|put|Q,dev=05\n|put|\nN|word|3\n|end|GO",
    "|macro|\n&l|fill|&at,&n=2\n|lcla|&i\n.top|anop|\n&i|seta|&i+1\n|st|1,&at+&i\n|aif|(&i lt &n).top\n|mend|\n\
     GO|fill|AREA,n=3\nAREA|ds|3F\n|end|",
    "|macro|rep =n,(what)\n|if|n > 0\n|b|what\n|rep|n-1,(what)\n|endif|\n|endmac|\nGO:|rep|2,(GO+1)\n|w|GO",
    "save|macro|r,k\n|local|skip\n|ifnb|<k>\n|jz|skip\n|endif|\n|push|r&X\nskip:||\n|endm|\nGO:|save|A,1\n|save|B",
];

#[derive(Clone, Debug)]
struct Hand {
    line_end: &'static str,
    gap: &'static str,
    comma: &'static str,
    /// What stands in an empty label field.
    no_label: &'static str,
    margin: &'static str,
    is_numbered: bool,
    is_from_slides: bool,
    has_last_line_end: bool,
    upper_case: Vec<bool>,
}

fn hands() -> impl Strategy<Value = Hand> {
    let layout = (
        select(&["\n", "\r\n", "\r"][..]),
        select(&[" ", "\t", "     "][..]),
        select(&[",", ", ", " , "][..]),
        select(&["", " ", "\t", "-\t", "** "][..]),
        select(&["", "  "][..]),
    );
    (layout, any::<[bool; 3]>(), prop::collection::vec(any::<bool>(), 17)).prop_map(
        |(
            (line_end, gap, comma, no_label, margin),
            [is_numbered, is_from_slides, has_last_line_end],
            upper_case,
        )| Hand {
            line_end,
            gap,
            comma,
            no_label,
            margin,
            is_numbered,
            is_from_slides,
            has_last_line_end,
            upper_case,
        },
    )
}

fn plain_hand() -> Hand {
    Hand {
        line_end: "\n",
        gap: "\t",
        comma: ",",
        no_label: "\t",
        margin: "",
        is_numbered: false,
        is_from_slides: false,
        has_last_line_end: true,
        upper_case: vec![true],
    }
}

fn typed(program: &str, hand: &Hand) -> String {
    let lines = program.lines().enumerate().map(|(index, line)| {
        let number = if hand.is_numbered { format!("{}\t", 5 * index + 5) } else { String::new() };
        let fields: Vec<_> = line.split('|').filter(|field| !field.is_empty()).collect();
        let no_label = if line.starts_with('|') { hand.no_label } else { "" };
        format!(
            "{number}{}{no_label}{}",
            hand.margin,
            fields.join(hand.gap).replace(',', hand.comma)
        )
    });
    let text = lines.collect::<Vec<_>>().join(hand.line_end)
        + if hand.has_last_line_end { hand.line_end } else { "" };
    let (mut cases, mut is_quoted) = (hand.upper_case.iter().cycle(), false);
    let letter = |letter: char| {
        is_quoted ^= letter == '\'';
        match letter {
            '\'' if hand.is_from_slides => {
                if is_quoted {
                    '‘'
                } else {
                    '’'
                }
            }
            '-' if hand.is_from_slides && !is_quoted => '–',
            ' ' if hand.is_from_slides && !is_quoted => '\u{a0}',
            _ if !is_quoted && *cases.next().unwrap() => letter.to_ascii_uppercase(),
            _ => letter,
        }
    };
    text.chars().map(letter).collect()
}

fn meaning(expansion: &Expansion) -> Vec<[String; 3]> {
    let folded = |field: &str| field.to_uppercase().replace(" ,", ",").replace(", ", ",");
    expansion
        .statements()
        .map(|each| [each.label, each.operation, each.operand].map(folded))
        .collect()
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn layout_case_and_typography_change_nothing(program in select(&PROGRAMS[..]), hand in hands()) {
        let clean = expand(&typed(program, &plain_hand()), Options::default());
        let source = typed(program, &hand);
        let messy = expand(&source, Options::default());
        prop_assert_eq!(&messy.diagnostics[..], &[], "{}", source);
        prop_assert_eq!(messy.notation, clean.notation);
        prop_assert!(meaning(&clean).len() > 2);
        prop_assert_eq!(meaning(&messy), meaning(&clean), "{}", source);
    }
}

#[test]
fn a_message_points_at_what_was_typed() {
    let source =
        "10\tM\u{a0}MACRO\u{a0}&A\t字😀\n20\tMEND\n30\u{a0}\u{a0}GO\u{3000}M\u{a0}‘字’，２\t😀";
    let expansion = expand(source, Options::default());
    let spans = expansion.diagnostics.iter().map(|each| &source[each.place.span.range()]);
    assert_eq!(spans.collect::<Vec<_>>(), ["‘字’，２"]);
}

#[test]
fn a_fix_leaves_a_program_without_messages() {
    let mistakes = [
        ("M MACRO &ID\n LDA X&ID1\n MEND\n M A", " LDA XA1\n"),
        ("M MACRO &SIZE\n LDA #&SIEZ\n MEND\n M 4", " LDA #4\n"),
        ("M MACRO &SIZE=1\n LDA #&SIZE\n MEND\n M SIEZ=4", " LDA #4\n"),
        ("M MACRO &NUM\n LDA NUM\n MEND\n M K", " LDA K\n"),
        ("M MACRO &N\n IF (N EQ 2)\n LDA #&N\n ENDIF\n MEND\n M 2", " LDA #2\n"),
        ("M MACRO &A,&B\n RMO &A,&B\n MEND\n M X T", " RMO X,T\n"),
        (" MACRO\n M &P\n L 1,&P4\n MEND\n M K", " L 1,K4\n"),
        (" LDA K\u{b} RSUB", " LDA K\n RSUB\n"),
    ];
    for (source, output) in mistakes {
        let fix = expand(source, Options::default()).diagnostics[0].fix.clone().expect(source);
        let mut mended = source.to_owned();
        mended.replace_range(fix.span.range(), &fix.replacement);
        let expansion = expand(&mended, Options::default());
        assert_eq!(
            (&expansion.diagnostics[..], expansion.print(false).as_str()),
            (&[][..], output)
        );
    }
}

#[test]
fn each_reading_of_an_unknown_name_has_a_fix_and_a_guess_has_none() {
    let mistakes: [(&str, &[&str]); 17] = [
        ("M MACRO &TO| LDA &TO| STA &TOO| MEND| M K", &["Write &TO", "Write &TO->O"]),
        ("M MACRO &TO| LDA &TO| STA &TOO| MEND| M K|KO RESW 1", &["Write &TO->O", "Write &TO"]),
        (
            "M MACRO &TO| J &TO| J &TOO| J &TOO| MEND| M K",
            &["Write &TO throughout", "Write &TO->O throughout"],
        ),
        ("M MACRO &V1,&V2,&V3| OP &V1,&V3,&V5| MEND| M", &["Write &V2", "Write &V5 on line 1"]),
        (
            "M MACRO &CUONT| OP &COUNT| OP &COUNT| MEND| M",
            &["Write &COUNT on line 1", "Write &CUONT throughout"],
        ),
        ("M MACRO &SETP=1| OP &STEP| MEND| M STEP=2", &["Write &STEP on line 1", "Write SETP"]),
        (
            "M MACRO|&LIMT SET 1| OP &LIMIT,&LIMIT| MEND| M",
            &["Write &LIMIT on line 2", "Write &LIMT throughout"],
        ),
        (
            " MACRO| M| AIF (1).OUT| AGO .OUT|.OTU MEND| M",
            &["Write .OUT on line 5", "Write .OTU throughout"],
        ),
        ("CLERA MACRO| RSUB| MEND|HLAT MACRO| J *| MEND| HALT| HALT", &["Write HALT on line 4"]),
        ("M MACRO &A| LDA &A| ENDM| M K", &["Write MEND"]),
        ("M MACRO| IF (1)| RSUB| ENDW| MEND| M", &["Write ENDIF"]),
        ("M MACRO| WHILE (0)| RSUB| ENDIF| MEND| M", &["Write ENDW"]),
        ("M MACRO|&I SETT 1| WORD &I| MEND| M", &["Write SET"]),
        ("M MACRO &V1,&V2| OP &V1,&V2,&V3| MEND| M", &[]),
        ("M MACRO &V1| OP &V1,&V2| MEND| M", &[]),
        ("M MACRO &I| OP &I,&INDEX| MEND| M", &[]),
        ("N MACRO|&SUM SET 1| MEND|M MACRO| OP &SUMS| MEND| M", &[]),
    ];
    for (program, titles) in mistakes {
        let told = expand(&program.replace('|', "\n"), Options::default()).diagnostics;
        let offered: Vec<_> = told[0].fixes().map(|fix| fix.title.as_str()).collect();
        assert_eq!(offered, titles, "{program}: {told:?}");
    }
}

#[test]
fn symbols_named_like_joness_statements_do_not_choose_his_notation() {
    for source in ["B EQU 2", "A EQU 1\nW EQU A+1", "W LDCH K\n J W"] {
        assert_eq!(expand(source, Options::default()).notation.profile().id, "beck", "{source}");
    }
}

#[test]
fn a_blank_at_the_end_of_a_line_leaves_its_remark_in_its_column() {
    let source = "ZERO MACRO WHERE\n CLR WHERE    ; wipe \n ENDM\n ZERO AX";
    assert_eq!(expand(source, Options::default()).print(false), " CLR AX       ; wipe\n");
}

#[test]
fn a_message_about_a_name_points_at_that_name() {
    let programs = [
        ("M MACRO &XY\nHERE LDA &XY+&X  GET &XY\n MEND\n M 1", "+", "&X"),
        (" GBLA &G\n MACRO\n M\nHERE L 1,&G\n MEND\n M", "1,", "&G"),
    ];
    for (source, before, name) in programs {
        let span = expand(source, Options::default()).diagnostics[0].place.span;
        assert_eq!(&source[span.range()], name);
        assert!(source[..span.start as usize].ends_with(before));
    }
}
