//! `ngmlc validate`: decodes a JSON message as the SDK would, and prints it encoded again, or its faults.

mod spelling;

use std::path::PathBuf;
use std::process::ExitCode;

use ngmlc_api::plumbing::{MESSAGE_TYPES, MessageType};

use crate::{Outcome, console, render};

#[derive(clap::Args)]
pub struct Args {
    /// A type of the API, such as InputData, LocationDataExt or EventNotifyDataExt
    #[arg(value_name = "TYPE", value_parser = message_type)]
    kind: MessageType,
    /// The message, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// Hold it to every rule that binds its sender, also those that a receiver lets pass
    #[arg(long)]
    outgoing: bool,
}

fn message_type(name: &str) -> Result<MessageType, String> {
    let found = MESSAGE_TYPES.iter().find(|kind| kind.name.eq_ignore_ascii_case(name));
    found.copied().ok_or_else(|| {
        format!("the types are {}", MESSAGE_TYPES.iter().map(|kind| kind.name).collect::<Vec<_>>().join(", "))
    })
}

pub fn run(Args { kind, file, outgoing }: &Args) -> Outcome {
    let json = console::read(file)?;
    let reencoded = (kind.reencode)(&json);
    spelling::report_unknown_members(kind, &json, reencoded.as_ref().err());
    Ok(match (reencoded, (kind.check_outgoing)(&json)) {
        (Err(invalid), _) => render::invalid(kind.name, &invalid),
        (_, Err(invalid)) if *outgoing => render::invalid(kind.name, &invalid),
        (Ok(encoded), as_sent) => {
            console::print_json(&String::from_utf8_lossy(&encoded));
            if let Err(invalid) = as_sent {
                print_stderr!("note: a receiver takes this, but a sender must not send it: {invalid}");
            }
            ExitCode::SUCCESS
        }
    })
}
