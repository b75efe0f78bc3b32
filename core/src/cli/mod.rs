//! The command line: one file for each subcommand, and what they share.

mod asm;
mod check;
mod expand;
mod guard;
mod input;
mod outcome;
mod output;
mod reading;
mod report;
mod run;
mod share;
mod tables;
mod trace;

use clap::{Parser, Subcommand};
use outcome::{Failure, Outcome, Status};
use std::process::ExitCode;

pub fn main() -> ExitCode {
    let outcome: Outcome = match Arguments::parse().command {
        Command::Expand(arguments) => expand::run(&arguments),
        Command::Asm(arguments) => asm::run(&arguments),
        Command::Tables(arguments) => tables::run(&arguments),
        Command::Trace(arguments) => trace::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Share(arguments) => share::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
    };
    match outcome {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::ProgramErrors) => ExitCode::from(1),
        Err(Failure(message)) => {
            output::to_stderr(&format!("macrolab: {message}\n"));
            ExitCode::from(2)
        }
    }
}

/// Expand, explain, assemble and run SIC/XE macro programs.
#[derive(Parser)]
#[command(name = "macrolab", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the program with every macro call expanded
    Expand(expand::Arguments),
    /// Assemble the program, and print its object program
    Asm(asm::Arguments),
    /// Print the macro processor's tables, at the end or at any step
    Tables(tables::Arguments),
    /// Print what the macro processor does, one step a line
    Trace(trace::Arguments),
    /// Assemble and run the program
    Run(run::Arguments),
    /// Print a link that opens the program on the page
    Share(share::Arguments),
    /// Mark submissions against a lesson's challenge
    Check(check::Arguments),
}
