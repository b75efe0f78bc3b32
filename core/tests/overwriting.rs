//! No output of the command destroys one of its inputs.
#![cfg(feature = "cli")]

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

const ECHO: &str = "ECHO START 0\n RD #1\n WD #5\n RSUB\n";
const DATA: &str = "precious";

/// Holds `echo.asm` and `data`, and a hard link to each.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    for (name, text) in [("echo.asm", ECHO), ("data", DATA)] {
        fs::write(folder.join(name), text).unwrap();
        fs::hard_link(folder.join(name), folder.join(format!("{name}.link"))).unwrap();
    }
    folder
}

/// Runs a command line, with `<FILE` and `>>FILE` as a shell has them.
fn macrolab(folder: &Path, line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_macrolab"));
    command.current_dir(folder).stdin(Stdio::null());
    for word in line.split(' ') {
        if let Some(name) = word.strip_prefix('<') {
            command.stdin(File::open(folder.join(name)).unwrap());
        } else if let Some(name) = word.strip_prefix(">>") {
            command.stdout(File::options().append(true).open(folder.join(name)).unwrap());
        } else {
            command.arg(word);
        }
    }
    command.output().unwrap()
}

#[test]
fn an_output_that_is_an_input_is_refused_and_nothing_is_written() {
    let folder = folder("refused-outputs");
    for (line, says) in [
        ("asm echo.asm -o echo.asm", "-o would erase echo.asm, which this command reads."),
        ("asm - -o echo.asm <echo.asm", "reads as standard input"),
        ("asm echo.asm -o echo.asm.link", "reads as echo.asm"),
        ("run echo.asm --out 05=data <data", "--out would erase data"),
        ("run - --out 05=echo.asm <echo.asm", "reads as standard input"),
        ("run echo.asm --out 05=echo.asm.link", "reads as echo.asm"),
        ("run echo.asm --in 01=data --out 04=new --out 05=data.link", "reads as data"),
        ("run echo.asm <data >>data", "standard input is also the file"),
        ("run echo.asm --in 01=data >>data.link", "data is also the file"),
        ("expand echo.asm >>echo.asm", "echo.asm is also the file"),
        ("share echo.asm --base https://example.edu --in 01=data >>data", "is also the file"),
    ] {
        let ran = macrolab(&folder, line);
        let message = String::from_utf8_lossy(&ran.stderr);
        assert!(ran.status.code() == Some(2) && message.contains(says), "{line}: {message}");
        let text = |name| fs::read_to_string(folder.join(name)).unwrap();
        assert_eq!([text("echo.asm"), text("data")], [ECHO, DATA], "{line}");
        assert!(!folder.join("new").exists(), "{line}");
    }
}

#[test]
fn a_file_that_only_looks_like_an_input_is_replaced() {
    let folder = folder("allowed-outputs");
    fs::write(folder.join("copy"), DATA).unwrap();
    assert!(macrolab(&folder, "run echo.asm --out 05=copy <data").status.success());
    assert_eq!(fs::read_to_string(folder.join("copy")).unwrap(), "p");
}

#[test]
#[cfg(unix)]
fn a_device_or_a_pipe_may_be_both_input_and_output() {
    let folder = folder("device-outputs");
    let null = "run echo.asm --in 01=/dev/null --out 05=/dev/null </dev/null >>/dev/null";
    assert!(macrolab(&folder, null).status.success());
    assert_eq!(macrolab(&folder, "run echo.asm --out 05=/dev/stdout <data").stdout, b"p");
}
