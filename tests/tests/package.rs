//! `core` is packaged alone, so it must be whole without the rest of the repository.

use std::fs;
use std::path::{Path, PathBuf};

fn core() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../core")
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

#[test]
fn it_has_the_licence_of_the_project() {
    let read = |name| fs::read_to_string(core().join(name)).unwrap();
    assert_eq!(read("LICENSE"), read("../LICENSE"));
}

#[test]
fn no_path_in_it_leads_outside() {
    for file in files(&core()) {
        let depth = file.strip_prefix(core()).unwrap().components().count();
        let text = String::from_utf8_lossy(&fs::read(&file).unwrap()).into_owned();
        let ways_out = [format!("\"{}", "../".repeat(depth)), "MANIFEST_DIR\"), \"/..".into()];
        for way in ways_out {
            assert!(!text.contains(&way), "{} has {way}", file.display());
        }
    }
}
