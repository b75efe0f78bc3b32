//! The editor's word lists, as JavaScript receives them.
#![cfg(target_arch = "wasm32")]

use std::collections::HashMap;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

#[wasm_bindgen_test]
fn the_editor_gets_every_kind_of_word() {
    let value = macrolab_web::vocabulary::vocabulary().expect("it serialises").into();
    let words: HashMap<String, Vec<String>> =
        serde_wasm_bindgen::from_value(value).expect("it is a record of lists");
    assert_eq!(words["instructions"].len(), 59);
    assert!(words["directives"].contains(&"RESW".to_owned()));
    assert!(words["macroDirectives"].contains(&"MEND".to_owned()));
}
