//! Characters that cannot be told from others by their looks.

/// Such as `the Cyrillic letter Ж (U+0416)`.
pub fn describe(character: char) -> String {
    let code = format!("U+{:04X}", u32::from(character));
    if character.is_ascii_graphic() {
        return format!("the character {character}");
    }
    if character.is_control() || character.is_whitespace() || is_invisible(character) {
        return format!("the invisible character {code}");
    }
    match script(character).filter(|_| character.is_alphabetic()) {
        Some(kind) => format!("the {kind} {character} ({code})"),
        None => format!("the character {character} ({code})"),
    }
}

/// A sentence on the first character of `text` that is not ASCII.
pub fn foreign(text: &str) -> Option<String> {
    let character = text.chars().find(|character| !character.is_ascii())?;
    Some(format!("It holds {}. Type it again with a Latin keyboard.", describe(character)))
}

pub fn is_invisible(character: char) -> bool {
    matches!(u32::from(character), 0xAD | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0xFEFF)
}

pub fn is_greek_or_cyrillic(character: char) -> bool {
    ('\u{370}'..='\u{52f}').contains(&character)
}

/// The Latin letter that a Cyrillic or Greek one is drawn like.
pub fn latin_twin(character: char) -> Option<char> {
    const OTHERS: &str = "АВЕКМНОРСТХУІЈЅаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    const LATIN: &[u8] = b"ABEKMHOPCTXYIJSaeopcyxijsABEZHIKMNOPTYXo";
    let position = || OTHERS.chars().position(|other| other == character);
    is_greek_or_cyrillic(character).then(position).flatten().map(|index| LATIN[index].into())
}

fn script(character: char) -> Option<&'static str> {
    Some(match u32::from(character) {
        0xC0..=0x24F | 0x1E00..=0x1EFF => "Latin letter",
        0x370..=0x3FF | 0x1F00..=0x1FFF => "Greek letter",
        0x400..=0x52F => "Cyrillic letter",
        0x530..=0x58F => "Armenian letter",
        0x590..=0x5FF => "Hebrew letter",
        0x600..=0x6FF | 0x750..=0x77F => "Arabic letter",
        0x900..=0x97F => "Devanagari letter",
        0x980..=0x9FF => "Bengali letter",
        0xB80..=0xBFF => "Tamil letter",
        0xC00..=0xC7F => "Telugu letter",
        0xC80..=0xCFF => "Kannada letter",
        0xD00..=0xD7F => "Malayalam letter",
        0xE00..=0xE7F => "Thai letter",
        0x1100..=0x11FF | 0x3130..=0x318F | 0xAC00..=0xD7AF => "Hangul character",
        0x3040..=0x30FF => "Japanese kana",
        0x3100..=0x312F => "Bopomofo letter",
        0x3400..=0x9FFF => "Chinese character",
        0xFF01..=0xFF5E => "full-width letter",
        _ => return None,
    })
}
