//! `ngmlc ngap`: decodes NGAP location reporting messages.

mod hex_dump;

use std::process::ExitCode;

use crate::{Outcome, console};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print a message as JSON, with cells and tracking areas in the API's own form
    Decode {
        /// The NGAP PDU in hex, or - for standard input. Spaces, colons, 0x, and a dump's offsets and text are ignored
        #[arg(required = true)]
        hex: Vec<String>,
    },
}

fn decode(text: &str) -> anyhow::Result<String> {
    let bytes = hex_dump::octets(text)?;
    Ok(serde_json::to_string_pretty(&ngmlc_ngap::Message::decode(&bytes)?)?)
}

pub fn run(Command::Decode { hex }: Command) -> Outcome {
    let text = if hex == ["-"] { console::read_text("-".as_ref())? } else { hex.join(" ") };
    match decode(&text) {
        Ok(json) => console::print_json(&json),
        Err(error) => {
            print_stderr!("error: {error:#}");
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
