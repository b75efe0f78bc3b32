//! How a file is saved never changes what it means.

use macrolab::decode::{Basis, Refusal, decode, named};
use macrolab::expand::Options;
use macrolab::pipeline::expand;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

/// Remarks by their legacy encoding. Some have a second byte that is `\`, `|` or `@` in ASCII.
const REMARKS: [(&str, &str); 5] = [
    (
        "windows-1252",
        "não há informação|déjà lu|Größe prüfen|año|it’s “done”|é o fim|¿qué número?|a – b|à",
    ),
    (
        "big5",
        "讀取資料|成功|迴圈開始|清除暫存器|測試裝置|巨集定義|結束|儲存長度|一個字元|主程式|輸出",
    ),
    (
        "euc-kr",
        "자료 읽기|반복 시작|레지스터 초기화|장치 검사|매크로 정의|종료|길이 저장|출력|버퍼",
    ),
    ("gbk", "读取数据|循环开始|清除寄存器|测试设备|宏定义|结束|保存长度|主程序|输出|缓冲区"),
    ("shift-jis", "データを読む|ループ開始|表示|装置の検査|マクロ定義|終了|長さを保存|ソース|出力"),
];

/// One program in each notation, with `%` for its remarks.
const PROGRAMS: [&str; 4] = [
    ". %\nGET MACRO &A\n LDA &A %\n MEND\n GET K\n",
    "* %\n MACRO\n GET &A\n L 1,&A %\n MEND\n GET K\n",
    "; %\n MACRO GET A\n W A ; %\n ENDMAC\n GET 1\n",
    "; %\nGET MACRO A\n PUSH A ; %\n ENDM\n GET AX\n",
];

fn saved(text: &str, label: &str) -> Vec<u8> {
    match label {
        "utf-16le" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "utf-16be" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => {
            let (bytes, _, is_lossy) = named(label).unwrap().encode(text);
            assert!(!is_lossy, "{text} in {label}");
            bytes.into_owned()
        }
    }
}

fn remarks() -> impl Iterator<Item = (&'static str, &'static str)> {
    REMARKS.into_iter().flat_map(|(label, all)| all.split('|').map(move |remark| (label, remark)))
}

#[test]
fn one_short_remark_tells_the_encoding() {
    let guess = |label, remark| {
        let bytes = saved(&format!(" LDA K {remark}\n RSUB\n"), label);
        decode(bytes.clone(), None).ok().map(|decoded| decoded.encoding)
    };
    let missed: Vec<_> = remarks()
        .map(|(label, remark)| (label, remark, guess(label, remark)))
        .filter(|(label, _, guessed)| *guessed != named(label))
        .collect();
    assert_eq!(missed, []);
}

#[test]
fn another_alphabet_is_not_forced_into_the_usual_encodings() {
    let text = " LDA K чтение данных из буфера\n";
    assert_eq!(decode(saved(text, "windows-1251"), None).unwrap().text, text);
}

#[test]
fn a_mark_outweighs_a_choice() {
    let decoded = decode(saved("\u{feff}é\u{1a}", "utf-16be"), named("big5")).unwrap();
    assert_eq!((decoded.text.as_str(), decoded.basis), ("é", Basis::Marked));
}

#[test]
fn damaged_utf8_is_refused_at_its_line() {
    let bytes = [". 讀取資料\r\n RSUB\r. ".as_bytes(), b"\xe8\xae\n"].concat();
    assert!(matches!(decode(bytes.clone(), None), Err(Refusal::Malformed { line: 3, .. })));
}

#[test]
fn what_is_not_text_is_refused() {
    let utf32: Vec<u8> = "\u{feff} RSUB\n".chars().flat_map(|c| (c as u32).to_le_bytes()).collect();
    for bytes in [&b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..], b"%PDF-1.7\n", &[0; 64], &utf32] {
        assert_eq!(decode(bytes.to_vec(), None), Err(Refusal::Binary));
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_encoding_never_changes_the_meaning(
        program in select(&PROGRAMS[..]),
        (legacy, remark) in select(remarks().collect::<Vec<_>>()),
        line_end in select(&["\n", "\r\n", "\r"][..]),
        mark in select(&["", "\u{feff}"][..]),
    ) {
        let text = program.replace('%', remark).replace('\n', line_end);
        let meaning = |text: &str| expand(text, Options::default()).print(true);
        let marked = format!("{mark}{text}");
        let unicode = ["utf-8", "utf-16le", "utf-16be"].map(|label| (label, saved(&marked, label)));
        for (label, bytes) in unicode.into_iter().chain([(legacy, saved(&text, legacy))]) {
            for chosen in [None, named(label)] {
                prop_assert_eq!(meaning(&decode(bytes.clone(), chosen).unwrap().text), meaning(&text));
            }
        }
    }

    #[test]
    fn any_bytes_are_read_or_refused_at_a_line_that_they_have(
        bytes in prop::collection::vec(prop_oneof![any::<u8>(), 0x80..=0xFF_u8, Just(b'\n')], 0..40),
    ) {
        if let Err(Refusal::Malformed { line, .. }) = decode(bytes.clone(), None) {
            prop_assert!(line <= 1 + bytes.iter().filter(|byte| b"\r\n".contains(byte)).count());
        }
    }
}
