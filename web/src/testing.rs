//! Takes a text through the handles, as the page does.

use crate::assemble::{Assembling, Linked};
use crate::expand::Session;

pub fn expanded(source: &str) -> Session {
    let mut session = Session::new(source, None, None);
    while !session.expand_for(0.0).done {}
    session
}

pub fn linked(source: &str, object_files: &[&str]) -> Linked {
    let mut assembling = Assembling::new(&expanded(source), false);
    while assembling.assemble_for(0.0).is_some() {}
    Linked::new(&assembling, None, object_files.iter().map(|&text| text.into()).collect())
}
