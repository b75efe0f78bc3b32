//! Programs that the tests share, and a generator of more.

use proptest::prelude::*;

/// A macro of three parameters that calls a macro of one.
pub const NESTED: &str = "\
SHOW    MACRO   &PORT
        WD      =X'&PORT'
        MEND
MOVE    MACRO   &FROM,&TO,&LOG
. Copies a word, and reports it.
        LDA     &FROM
        SHOW    &LOG
        STA     &TO     KEEP IT
        MEND
AGAIN   MOVE    OLD,NEW,06
        MOVE    NEW,OLD,07
        RSUB
";

pub const BRANCHING: &str = "\
FILL    MACRO   &N,&WITH=0
&I      SET     1
        WHILE   (&I LE &N)
        IF      (&I EQ 1)
$TOP    WORD    &WITH
        ELSE
        WORD    &I
        ENDIF
&I      SET     &I+1
        ENDW
        MEND
        FILL    2
";

pub const DEFINING: &str = "\
MAKER   MACRO   &OP
STEP    MACRO   &BY
        &OP     #&BY
        MEND
        MEND
        MAKER   ADD
        MAKER   SUB
        STEP    3
";

/// Programs that always end, with nesting, recursion, loops, inner definitions and mistakes.
pub fn generated() -> impl Strategy<Value = String> {
    (block(0), block(1), block(2), block(3)).prop_map(|(first, second, third, main)| {
        let main = main.replace("&A", "TOP").replace("&B", "2");
        format!(
            "DOWN MACRO &N\n IF (&N GT 0)\n&M SET &N-1\n DOWN &M\n WORD &N\n ENDIF\n MEND\n\
             M0 MACRO &A,&B=1\n{first} MEND\n\
             M1 MACRO &A,&B\n{second} MEND\n\
             M2 MACRO &B,&A,&C\n{third} MEND\n{main} M2 1,Z\n"
        )
    })
}

/// Lines that call only the first `callable` numbered macros.
fn block(callable: u32) -> impl Strategy<Value = String> {
    let fixed = prop::sample::select(vec![
        " LDA &A\n",
        "$L STA &A->2,X  café &B\n",
        " WORD &V\n",
        ". a comment\n",
        "\n",
        "&V SET &V+1\n",
        "&W SET 1/0\n",
        " DOWN 2\n",
        "HERE DOWN 0\n",
        " INNER &A\n",
        " BYTE &A[1]\n",
        " ELSE\n",
        " IF (&V GT 2)\n MEXIT\n ENDIF\n",
        "INNER MACRO &P\n ADD &P\n SUB &A\n MEND\n",
    ]);
    let arguments = prop::sample::select(vec!["", "&A,&B", "B=&A", "(X&A,&B),3", "NO=1", "É,,,,5"]);
    let call =
        (0..callable.max(1), arguments).prop_map(move |(number, arguments)| match callable {
            0 => " RSUB\n".to_owned(),
            _ => format!(" M{number} {arguments}\n"),
        });
    let line = prop_oneof![3 => fixed.prop_map(String::from), 1 => call];
    let lines = |line: BoxedStrategy<String>| {
        prop::collection::vec(line, 0..4).prop_map(|all| all.concat())
    };
    let nested = line.prop_recursive(2, 8, 3, move |inner| {
        prop_oneof![
            (0..3, lines(inner.clone()), lines(inner.clone())).prop_map(|(value, yes, no)| {
                format!(" IF (&V EQ {value})\n{yes} ELSE\n{no} ENDIF\n")
            }),
            lines(inner).prop_map(|body| {
                let counter = format!("&K{}", body.len());
                format!(
                    "{counter} SET 0\n WHILE ({counter} LT 2)\n{counter} SET {counter}+1\n{body} ENDW\n"
                )
            }),
        ]
    });
    lines(nested.boxed())
}
