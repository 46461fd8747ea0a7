//! Tests that every command and flag that `api/ngmlc.txt` lists as released still exists. That list may only grow.

use std::collections::BTreeSet;

use clap::{Arg, ArgAction, Command, CommandFactory};

const LISTING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../api/ngmlc.txt");

/// Every way to write the argument: its flag, its aliases, or its position.
fn spellings(arg: &Arg) -> Vec<String> {
    let long = arg.get_long().into_iter().chain(arg.get_all_aliases().into_iter().flatten());
    let short = arg.get_short().map(|letter| format!("-{letter}"));
    let position = arg.get_index().map(|index| format!("<argument {index}>"));
    long.map(|name| format!("--{name}")).chain(short).chain(position).collect()
}

/// Adds a line for each fact that a script may rely on, for this command and its subcommands.
fn describe(path: &str, command: &Command, lines: &mut BTreeSet<String>) {
    for arg in command.get_arguments() {
        let mut facts = vec![if arg.get_action().takes_values() { "takes a value" } else { "is a switch" }.to_owned()];
        if matches!(arg.get_action(), ArgAction::Append) {
            facts.push("may be repeated".to_owned());
        }
        for value in arg.get_possible_values() {
            facts.extend(value.get_name_and_aliases().map(|name| format!("takes {name}")));
        }
        facts.extend(arg.get_default_values().iter().map(|value| format!("defaults to {}", value.display())));
        for spelling in spellings(arg) {
            lines.extend(facts.iter().map(|fact| format!("{path} {spelling} {fact}")));
        }
    }
    // All required arguments share one line, so that adding another changes a released line and fails the test.
    let required: Vec<_> = command.get_arguments().filter(|arg| arg.is_required_set()).flat_map(spellings).collect();
    lines.insert(format!("{path} requires {required:?}"));
    for subcommand in command.get_subcommands().filter(|it| it.get_name() != "help") {
        for name in subcommand.get_all_aliases().chain([subcommand.get_name()]) {
            describe(&format!("{path} {name}"), subcommand, lines);
        }
    }
}

fn listing(mut command: Command) -> BTreeSet<String> {
    command.build();
    let mut lines = BTreeSet::new();
    describe("ngmlc", &command, &mut lines);
    lines
}

/// Whether the line lists what a command requires, and the command now requires only some of that.
fn is_loosened(line: &str, current: &BTreeSet<String>) -> bool {
    let Some((command, before)) = line.split_once(" requires ") else { return false };
    let list = |text| serde_json::from_str::<BTreeSet<String>>(text).unwrap();
    let mut now = current.iter().filter_map(|it| it.strip_prefix(command)?.strip_prefix(" requires "));
    now.any(|now| list(now).is_subset(&list(before)))
}

/// The released lines that no longer hold.
fn broken_lines(current: &BTreeSet<String>) -> Vec<String> {
    let released = std::fs::read_to_string(LISTING).unwrap();
    released.lines().filter(|line| !current.contains(*line) && !is_loosened(line, current)).map(str::to_owned).collect()
}

#[test]
fn every_released_command_and_flag_is_still_there() {
    let current = listing(crate::Cli::command());
    assert_eq!(broken_lines(&current), [""; 0], "this was released, and is now gone or changed");
    if std::env::var_os("NGMLC_RECORD_API").is_some() {
        std::fs::write(LISTING, current.into_iter().map(|line| line + "\n").collect::<String>()).unwrap();
    }
}

#[test]
fn a_renamed_flag_is_caught() {
    let rename = |sandbox: Command| sandbox.mut_arg("speed", |arg| arg.long("pace"));
    assert_eq!(
        broken_lines(&listing(crate::Cli::command().mut_subcommand("sandbox", rename))),
        ["ngmlc sandbox --speed defaults to 1", "ngmlc sandbox --speed takes a value"]
    );
}
