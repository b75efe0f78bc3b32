//! `macrolab check`, on a folder of submissions.
#![cfg(feature = "cli")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const CHALLENGE: &str = "\
---
title: Doubling
---
## Challenge
```check
name: Two
ends with: N = 4
---
 DOUBLE N
 RSUB
N WORD 2
```
```check
name: Seven
ends with: N = 14
---
 DOUBLE N
 RSUB
N WORD 7
```
";

fn class(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(folder.join("late")).unwrap();
    let answer = |operation| format!("DOUBLE MACRO &V\n LDA &V\n {operation} &V\n STA &V\n MEND\n");
    fs::write(folder.join("task.md"), CHALLENGE).unwrap();
    fs::write(folder.join("adds.asm"), answer("ADD")).unwrap();
    fs::write(folder.join("late/squares.asm"), answer("MUL")).unwrap();
    fs::write(folder.join("photo.png"), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01").unwrap();
    fs::write(folder.join(".hidden"), "").unwrap();
    folder
}

fn check(folder: &Path, arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_macrolab"));
    let ran = command.current_dir(folder).arg("check").args(arguments.split(' ')).output().unwrap();
    let text = String::from_utf8([ran.stdout, ran.stderr].concat()).unwrap();
    (ran.status.code().unwrap(), text.replace('\\', "/"))
}

#[test]
fn a_folder_is_marked_file_by_file() {
    let (status, text) = check(&class("whole"), "task.md . --format csv");
    let lines: Vec<&str> = text.lines().collect();
    assert_eq!((status, lines.len()), (1, 4));
    assert_eq!(
        lines[..3],
        [
            "File,Result,Passed,Checks,\"First failure\"",
            "./adds.asm,pass,2,2,",
            "./late/squares.asm,fail,1,2,\"Seven: At the end N is 49, but should be 14.\"",
        ]
    );
    assert!(lines[3].starts_with("./photo.png,fail,0,2,"), "{text}");
}

#[test]
fn the_status_tells_a_pass_from_a_wrong_call() {
    let folder = class("single");
    let (status, text) = check(&folder, "task.md adds.asm");
    assert!(status == 0 && text.contains("adds.asm  pass"), "{text}");
    let (status, text) = check(&folder, "adds.asm task.md");
    assert!(status == 2 && text.contains("adds.asm:1: A lesson starts with a header"), "{text}");
    assert_eq!(check(&folder, "task.md missing.asm").0, 2);
}

#[test]
fn only_a_csv_file_starts_with_a_byte_order_mark() {
    let folder = class("to-file");
    fs::copy(folder.join("adds.asm"), folder.join("late/Zoë.asm")).unwrap();
    for (format, start) in [("csv", "\u{feff}"), ("text", "")] {
        let arguments = format!("task.md late --format {format}");
        let (status, printed) = check(&folder, &arguments);
        assert!(printed.contains("Zoë") && !printed.contains('\u{feff}'), "{printed}");
        assert_eq!(check(&folder, &format!("{arguments} -o marks")), (status, String::new()));
        let written = fs::read_to_string(folder.join("marks")).unwrap().replace('\\', "/");
        assert_eq!(written, format!("{start}{printed}"));
    }
}

#[test]
fn the_marks_never_replace_an_input() {
    let folder = class("guarded");
    let _ = fs::remove_file(folder.join("link"));
    fs::hard_link(folder.join("late/squares.asm"), folder.join("link")).unwrap();
    for target in ["task.md", "late/squares.asm", "link"] {
        let before = fs::read(folder.join(target)).unwrap();
        let (status, text) = check(&folder, &format!("task.md late -o {target}"));
        assert!(status == 2 && text.contains("would erase"), "{text}");
        assert_eq!(fs::read(folder.join(target)).unwrap(), before);
    }
}

#[test]
fn a_slip_in_the_challenge_is_told_and_the_class_is_still_marked() {
    let folder = class("slip");
    fs::write(folder.join("task.md"), CHALLENGE.replace("N = 14", "M = 14")).unwrap();
    let (status, text) = check(&folder, "task.md adds.asm");
    assert!(status == 1 && text.contains("adds.asm  fail"), "{text}");
    assert!(text.contains("task.md:15: warning: M is not a register or a label"), "{text}");
}
