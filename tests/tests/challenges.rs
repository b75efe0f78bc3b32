//! The checker and the reader of lesson files, on cases that the built-in lessons do not have.

use macrolab::course::{Challenge, Lesson};

fn challenge(notation: &str, checks: &str) -> Challenge {
    let text = format!(
        "---\ntitle: T\nnotation: {notation}\n---\n## Challenge\n```check\nname: N\n{checks}\n```"
    );
    Lesson::read(&text).unwrap().challenge.unwrap()
}

fn failure(challenge: &Challenge, answer: &str) -> String {
    challenge.mark(answer).outcomes[0].failure.clone().unwrap_or_default()
}

#[test]
fn any_code_that_does_the_job_passes_and_a_failure_says_why() {
    let double = challenge("beck", "ends with: N = 14\n---\n DOUBLE N\n RSUB\nN WORD 7");
    let answers = [
        ("DOUBLE MACRO &V\n LDA &V\n ADD &V\n STA &V\n MEND\nN WORD 1", ""),
        ("10 double macro &x\n20 lda &x\n30 mul #2\n40 sta &x\n50 mend", ""),
        ("DOUBLE MACRO &V\n LDA &V\n STA &V\n MEND", "At the end N is 7, but should be 14."),
        ("\nDOUBLE MACRO &V\n LDAA &V\n MEND", "Line 3: LDAA is not an instruction"),
        ("DOUBLE MACRO &V\n$L LDA &V\n J $L\n MEND", "The program is still running"),
        ("DOUBLE MACRO &V\n WHILE (1)\n ENDW\n MEND", "The expansion does not end"),
        ("DOUBLE MACRO &V\n DIV #0\n MEND", "Line 2: This instruction divides by zero"),
        (" LDA N\n ADD N\n STA N", "The answer defines no macro"),
    ];
    for (answer, expected) in answers {
        let failure = failure(&double, answer);
        assert!(
            failure.starts_with(expected) && failure.is_empty() == expected.is_empty(),
            "{failure}"
        );
    }
}

#[test]
fn an_expansion_may_name_its_own_labels_as_it_likes() {
    let skip =
        challenge("ibm", "---\nGO ABS 2\n--- expands to\nGO BNM OVER\n LCR 2,2\nOVER LTR 2,2");
    let answer = |target: &str| {
        format!(
            " MACRO\n abs &r\n bnm {target}\nB&SYSNDX lcr &r, &r\nA&SYSNDX DS 0H\n ltr &r,&r  done\n MEND"
        )
    };
    assert_eq!(failure(&skip, &answer("A&SYSNDX")), "");
    assert_eq!(
        failure(&skip, &answer("B&SYSNDX")),
        "The expansion has “GO bnm B0001” where “GO BNM OVER” is wanted."
    );
}

#[test]
fn bytes_sizes_and_refusals_are_checked() {
    let answer = "K = 2\nMACRO TWO =N\nB N*K\nENDMAC\nB 9";
    assert_eq!(failure(&challenge("jones", "bytes: 0a\n---\nTWO 5"), answer), "");
    assert!(
        failure(&challenge("jones", "bytes: 0A 0A\nmost bytes: 1\n---\nTWO 5\nTWO 5"), answer)
            .contains("2 bytes")
    );
    let refusal = challenge("masm", "refuses: yes\n---\n NEED");
    assert_eq!(failure(&refusal, "NEED MACRO X\n IFB <X>\n .ERR\n ENDIF\n ENDM"), "");
    assert!(failure(&refusal, "NEED MACRO X\n ENDM").contains("should object"));
}

#[test]
fn a_mistake_in_a_file_is_named_with_its_line() {
    let files = [
        ("# Hello", 1, "starts with a header"),
        ("---\nformat: 2\n---", 2, "reads format 1"),
        ("---\ntitle: T\nnotation: nasm\n---", 3, "one of beck, ibm, jones, masm"),
        ("---\ntitle: T\n---\n\n```program\n RSUB", 5, "never closed"),
        ("---\ntitle: T\n---\n```hint\n```", 4, "below the heading"),
        (
            "---\ntitle: T\n---\n## Challenge\n```check\nname: N\nprint: x\n---\n```",
            7,
            "no field called print",
        ),
        (
            "---\ntitle: T\n---\n## Challenge\n```check\nname: N\n---\n RSUB\n```",
            5,
            "A check needs",
        ),
    ];
    for (text, line, words) in files {
        let mistake = Lesson::read(text).unwrap_err();
        assert!(mistake.line == line && mistake.message.contains(words), "{mistake:?}");
    }
}
