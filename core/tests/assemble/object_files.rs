//! Object files as text, in the layouts that other tools write.

use super::*;
use macrolab::load::{Image, Module, load};
use macrolab::object::{is_object_file, read};

#[track_caller]
fn loaded(file: &str, address: Option<u32>) -> Image {
    let text = file.replace('|', "\r\n");
    let (object, diagnostics) = read(&text);
    assert!(is_object_file(&text) && diagnostics.is_empty(), "{file}: {diagnostics:?}");
    load(&[Module::Assembled(&sound("")), Module::Object(&object)], address)
}

fn bytes(image: &Image) -> String {
    image.segments().map(|(at, bytes)| format!("{at:X}:{}", hexadecimal(bytes))).collect()
}

#[test]
fn every_layout_loads_alike() {
    for file in [
        "HONE   000000000008|RFILLERBEEF|T000000080310000403100000|M00000105|M00000505+BEEF|E000004|\
         HTWO   000000000002|DFILLER000000BEEF  000001|T00000002AABB|E",
        "H^ONE^000000^000008|R^BEEF|T^000000^08^03100004^03100000|M^000001^05^+ONE|M^000005^05^+^BEEF|\
         E^000004|H^TWO^000000^000002|D^a_long_name^000000^BEEF^000001|T^000000^02^AABB|E^",
        ". a comment|h one 0000 8|r beef|t 0 8 03 10 00 04 03 10 00 00|m 1 5|m 5 5 +beef|e 4||\
         h two 0000 2|d beef 1|t 0 2 aabb",
        "HONE   000000 000008|R02FILLER03BEEF|T000000080310000403100000|M00000105+01|M00000505+03|\
         E000004|HTWO   000000000002|DFILLER000000 BEEF  000001 |T00000002AABB|E000000",
        // M records that count from 0, not from the start; then T records that do the opposite.
        "HONE   000100000008|T000100080310010403100000|M00010105|M00010505+BEEF|E000104|\
         HTWO   000200000002|DBEEF  000001|T00000002AABB|E",
    ] {
        let image = loaded(file, Some(0x500));
        assert_eq!(
            (bytes(&image), image.entry),
            ("500:0310050403100509AABB".into(), 0x504),
            "{file}"
        );
    }
}

#[test]
fn relocation_bits_mark_words() {
    let image = loaded("HP     000000000009|T00000009A00008006000003000003|E", Some(0x100));
    assert_eq!(bytes(&image), "100:008106000003000103");
}

#[test]
fn an_absolute_program_stays_put_or_draws_a_warning() {
    let file = "HP     001000000003|T001000033C1000|E001000";
    let image = loaded(file, None);
    assert_eq!((bytes(&image), image.entry), ("1000:3C1000".into(), 0x1000));
    assert!(image.diagnostics[1].is_empty());
    assert!(loaded(file, Some(0)).diagnostics[1][0].message.contains("no M records"));
    let plain = assemble(&expanded("H J H"), SIC);
    assert!(load(&[Module::Assembled(&plain)], Some(3)).diagnostics[0][0].message.contains("no M"));
}

#[test]
fn a_bad_record_is_named_with_its_place() {
    for (record, wanted) in [
        ("T000000034F000", "5 digits"),
        ("T^000000^06^4F000^00001", "4F000 has 5 digits"),
        ("T 1000 11001 141033", "11001 is not its length"),
        ("T000000", "no length and no code"),
        ("T000000034G0000", "cannot be read"),
        ("M00000109", "cannot be read"),
        ("M00000105+07", "reference number"),
        ("DNAMÉ", "cannot be read"),
        ("Z", "not a record"),
        ("HELLO", "H record must open"),
    ] {
        let text = format!("HP     000000000003\n{record}\n");
        let (_, found) = read(&text);
        assert!(matches!(&found[..], [only] if only.message.contains(wanted)), "{found:?}");
        assert_eq!(&text[found[0].place.span.range()], record);
    }
}

#[test]
fn a_source_is_not_taken_for_an_object_file() {
    for source in ["HANOI START 1000", "HERE ADD 1000", "HALT J HALT", "H ADDF 4096", ""] {
        assert!(!is_object_file(source), "{source}");
    }
}

#[test]
fn what_lab_sheets_add_is_ignored() {
    for file in [
        "H^P^000000^000003$|T^000000^03^4F0000$|M^000000^06$|E^000000 $|$",
        "H^P^000000^000003|T^000000^03^4F0000^$|E|END|\u{1a}",
        "H P 0000000 0000003|T 0000000 03 4F0000|E 0000000|end",
        "H^P^0^3|T^0^3^4F0000|E^0",
        "H P 000000 000003|T 000000 000003 4F0000",
        "H∧P∧000000∧000003|T∧000000∧03∧4F\u{200b}0000",
    ] {
        assert_eq!(bytes(&loaded(file, None)), "0:4F0000", "{file}");
    }
}

#[test]
fn a_name_may_end_in_a_dollar_sign_and_a_dash_subtracts() {
    let file = "H^P^000000^000003|D^K$^000001|R^K$|T^000000^03^000009|M^000000^06^–K$";
    assert_eq!(bytes(&loaded(file, None)), "0:000008");
}

#[test]
fn a_record_that_can_still_be_read_is_loaded_with_one_warning() {
    for (record, code, wanted) in [
        ("T^000000^0C^010203^040506", "100:010203040506", "says 12 bytes, but it holds 6 bytes"),
        ("T00000002010203", "100:010203", "says 2 bytes, but it holds 3 bytes"),
        ("T 000000 09 400 000003 000003", "100:000003000103", "it holds 6 bytes"),
        ("T^000000^140033^480039", "100:140033480039", "has no length"),
        ("Т^000000^03^0А0В0С", "100:0A0B0C", "the Cyrillic letter Т"),
    ] {
        let text = format!("H^P^000000^000006\n{record}\n");
        let (object, found) = read(&text);
        assert!(matches!(&found[..], [only] if only.message.contains(wanted)), "{found:?}");
        assert_eq!((found.has_errors(), &text[found[0].place.span.range()]), (false, record));
        assert_eq!(bytes(&load(&[Module::Object(&object)], Some(0x100))), code);
    }
    assert!(is_object_file("Н^P^000000^000006"));
}

#[test]
fn m_records_count_in_the_way_that_finds_their_fields() {
    for (records, wanted) in [
        ("T0001000403100104|M00010105", "500:03100504"),
        ("T0001000403100104|T0002000403100104|M00010105", "500:03100104600:03100504"),
        ("T0001000403100104|T00020003032000|M00010105", "500:03100504600:032000"),
        // Relocation bits go with their record, however that counts.
        ("T00000303800000104", "503:000504"),
    ] {
        let image = loaded(&format!("HP     000100000400|{records}"), Some(0x500));
        assert_eq!(bytes(&image), wanted, "{records}");
    }
}

#[test]
fn a_short_field_must_hold_the_sum_of_its_terms() {
    let file = "HP     000000000006|DLO    000003HI    000005|T00000006030003000000|";
    let overflowed = loaded(&format!("{file}M00000103"), Some(0xFFD));
    let found = &overflowed.diagnostics[1][0];
    assert_eq!(found.message, "The field at 00FFE has 12 bits, which cannot hold 01000.");
    assert_eq!(found.place.span.len(), "M00000103".len());

    for (records, address, wanted) in [
        ("M00000103", 0xFFC, "FFC:030FFF000000"),
        ("M00000103+HI|M00000103-LO", 0x9000, "9000:030005000000"),
        ("M00000404-LO|M00000404+HI", 0x9000, "9000:030003000002"),
    ] {
        let image = loaded(&format!("{file}{records}"), Some(address));
        assert_eq!((bytes(&image).as_str(), image.has_errors()), (wanted, false));
    }
}
