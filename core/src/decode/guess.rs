//! The encoding of a file that has no byte order mark.
//!
//! chardetng is made for pages of prose, and a program may have two foreign words in all. So the
//! encodings in which those words use everyday characters come first, and chardetng breaks ties.

use super::bytes::{is_binary, strictly};
use super::reasons::{Basis, Refusal};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

pub fn encoding(bytes: &[u8]) -> Result<(&'static Encoding, Basis), Refusal> {
    if let Some(order) = utf16(bytes) {
        Ok((order, Basis::Evident))
    } else if str::from_utf8(bytes).is_ok() || is_damaged_utf8(bytes) {
        Ok((UTF_8, Basis::Evident))
    } else if bytes.contains(&0) || is_binary(bytes) {
        Err(Refusal::Binary)
    } else {
        Ok((legacy(bytes), Basis::Guessed))
    }
}

/// Much of any program is ASCII, which in UTF-16 has a zero on one side.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, bytes)?;
    let is_plain = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let count = |low: usize| {
        bytes.chunks_exact(2).filter(|unit| is_plain(unit[low]) && unit[1 - low] == 0).count()
    };
    let (little, big) = (count(0), count(1));
    let (order, most, fewest) =
        if little > big { (UTF_16LE, little, big) } else { (UTF_16BE, big, little) };
    (most > 4 * fewest && most > bytes.len() / 8).then_some(order)
}

/// Another encoding would spread a little damage to every foreign letter.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound >= 4 * broken
}

fn legacy(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let favourite = detector.guess(None, Utf8Detection::Deny);
    // Those that text in another encoding is least likely to fit by chance stand first.
    let fitting: Vec<_> = [WINDOWS_1252, SHIFT_JIS, EUC_KR, GBK, BIG5]
        .into_iter()
        .filter(|encoding| looks_everyday(bytes, encoding))
        .collect();
    match fitting.first() {
        Some(first) if !fitting.contains(&favourite) => first,
        _ => favourite,
    }
}

fn looks_everyday(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let Ok(text) = strictly(bytes, encoding) else { return false };
    if encoding == WINDOWS_1252 {
        return looks_western(&text);
    }
    if encoding == EUC_KR && !looks_korean(&text) {
        return false;
    }
    let (mut everyday, mut rare) = (0, 0);
    let mut rest = bytes.iter().copied();
    while let Some(lead) = rest.find(|byte| !byte.is_ascii()) {
        let is_half_width = encoding == SHIFT_JIS && (0xA1..=0xDF).contains(&lead);
        if !is_half_width && rest.next().is_some_and(|trail| is_everyday(encoding, lead, trail)) {
            everyday += 1;
        } else {
            rare += 1;
        }
    }
    everyday >= 9 * rare
}

/// Each standard has rows of punctuation, and keeps its frequent characters apart from the rest.
fn is_everyday(encoding: &'static Encoding, lead: u8, trail: u8) -> bool {
    if encoding == SHIFT_JIS {
        matches!(lead, 0x81..=0x83 | 0x88..=0x98)
    } else if encoding == BIG5 {
        matches!(lead, 0xA1 | 0xA2 | 0xA4..=0xC6)
    } else {
        let last = if encoding == GBK { 0xD7 } else { 0xC8 };
        trail >= 0xA1 && (matches!(lead, 0xA1 | 0xA3) || (0xB0..=last).contains(&lead))
    }
}

/// Half of everyday GBK is also Hangul in EUC-KR, but spread evenly over all 2,350 syllables.
fn looks_korean(text: &str) -> bool {
    let syllables = || text.chars().filter(|c| ('가'..='힣').contains(c)).take(1000);
    2 * syllables().filter(|c| FREQUENT_HANGUL.contains(*c)).count() >= syllables().count()
}

const FREQUENT_HANGUL: &str = "\
    가각간갈감값강같개거건검것게겠결경계고곳공과관교구국그근글금기길까끝나난날남내너넣네년노\
    논누는능니다단달담당대더덧데도독동되된될두드들듬등디때또라락란람래램량러럭런럼레려력렬렴\
    령로록료루류르른를름리린림립마막만많말매머먼메면명모목무문물미밀및바반받발방배버번법베변\
    별보복본부분블비빼사산삼상새색생서선설성세셈소속수순스습시식신실심십쓰아안않알압앞야약어\
    언업없었에여역연열영예오와완외왼요용우운원위유으은을음의이인일읽임입있자작장재저적전절점\
    정제조종주준줄중증지직진집차참찾처첫청체초최추출치카코콜크큰클키타태택터테템토통트특티파\
    판퍼페편포표프플피필하학한할함합항해했행현형호화확환회후히";

/// Accents come one or two at a time, in words that also have plain letters.
fn looks_western(text: &str) -> bool {
    let is_gap = |c: char| c.is_whitespace() || "‘’“”«»–—…•".contains(c);
    text.split(is_gap).filter(|word| !word.is_ascii()).all(|word| {
        let longest = word.split(|c: char| c.is_ascii()).map(|run| run.chars().count()).max();
        let has_plain = word.contains(|c: char| c.is_ascii_alphanumeric());
        let is_spelled =
            |c: char| c.is_ascii() || ('À'..='ÿ').contains(&c) || "œŒ¡¿ºª°´€£§".contains(c);
        longest <= Some(if has_plain { 2 } else { 1 }) && word.chars().all(is_spelled)
    })
}
