use super::*;
use macrolab::load::{Image, Module, load};

fn loaded(programs: &[&str], address: Option<u32>) -> Image {
    let assemblies: Vec<_> = programs.iter().map(|program| assembled(program)).collect();
    assert!(assemblies.iter().all(|assembly| !assembly.diagnostics.has_errors()));
    load(&assemblies.iter().map(Module::Assembled).collect::<Vec<_>>(), address)
}

fn memory(image: &Image) -> Vec<(u32, String)> {
    image.segments().map(|(address, bytes)| (address, hexadecimal(bytes))).collect()
}

#[test]
fn a_program_is_relocated_from_its_own_start() {
    let program = "P START 100|V WORD V| RESB 1|GO +LDA V| LDA V| END GO";
    let image = loaded(&[program], None);
    assert_eq!(memory(&image), [(0x100, "000100".into()), (0x104, "03100100032FF5".into())]);
    let image = loaded(&[program], Some(0x20));
    assert_eq!(memory(&image), [(0x20, "000020".into()), (0x24, "03100020032FF5".into())]);
    assert_eq!((image.entry, image.symbol("go").map(|found| found.address)), (0x24, Some(0x24)));
}

#[test]
fn modules_are_linked() {
    let first = "ONE START 0| EXTREF LO,HI| +LDA HI-3| WORD HI-LO";
    let image = loaded(&[first, "TWO START 0| EXTDEF LO,HI|LO RESB 9|HI WORD LO"], Some(0x500));
    assert_eq!(memory(&image), [(0x500, "0310050D000009".into()), (0x510, "000507".into())]);
    assert_eq!(
        image.extent_at(0x512).map(|found| (found.module, found.line.index())),
        Some((1, 3))
    );
    assert_eq!(image.extent_at(0x513), None);
}

#[test]
fn relocation_leaves_the_index_bit_of_sic_form_alone() {
    let program = " LDCH FAR,X| RESB 5000|FAR RESB 1";
    assert_eq!(memory(&loaded(&[program], Some(0x1000))), [(0x1000, "50A38B".into())]);
    assert!(loaded(&[program], Some(0x7000)).diagnostics[0][0].message.contains("15-bit"));
}

#[test]
fn what_cannot_be_loaded_gets_one_message() {
    for (programs, address, wanted) in [
        (&[" EXTREF LOST| +J LOST| +J LOST"][..], 0, "external symbol LOST"),
        (&["P START 0| FIX", "P START 0| FIX"], 0, "P is defined twice"),
        (&["P START 0| RSUB"], 0xFFFFE, "past FFFFF"),
    ] {
        let image = loaded(programs, Some(address));
        let all: Vec<_> = image.diagnostics.iter().flat_map(|each| each.iter()).collect();
        assert!(matches!(all[..], [only] if only.message.contains(wanted)), "{all:?}");
    }
}
