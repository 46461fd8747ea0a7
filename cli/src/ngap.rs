//! `ngmlc ngap`.

use std::process::ExitCode;

use anyhow::Context;

use crate::{Outcome, console};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print a message as JSON, with cells and tracking areas in the API's own form
    Decode {
        /// The NGAP PDU in hex, or - for standard input. Spaces, colons and a leading 0x are ignored
        #[arg(required = true)]
        hex: Vec<String>,
    },
}

fn decode(text: &str) -> anyhow::Result<String> {
    let digits: String = text.split([' ', '\t', '\r', '\n', ':']).map(|part| part.trim_start_matches("0x")).collect();
    let bytes = hex::decode(digits).context("this is not hex")?;
    Ok(serde_json::to_string_pretty(&ngmlc_ngap::Message::decode(&bytes)?)?)
}

pub fn run(Command::Decode { hex }: Command) -> Outcome {
    let text = if hex == ["-"] { console::read_text("-".as_ref())? } else { hex.join(" ") };
    match decode(&text) {
        Ok(json) => console::print_json(&json),
        Err(error) => {
            tell!("error: {error:#}");
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
