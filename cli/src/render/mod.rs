//! The output formats: text, JSON and GeoJSON. `row` shows locations and reports, and `errors` shows failures.

mod errors;
mod row;

use std::process::ExitCode;

use ngmlc_api::Message;
use ngmlc_api::types::{DateTime, LocationDataExt};
use ngmlc_client::{Error, ErrorKind};

pub use errors::{explain, invalid, warn_of_rejection};
pub use row::{Row, feature_collection};

use crate::console;

#[derive(Clone, Copy, Default, clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Format {
    /// Print each message as one line of JSON
    #[arg(long)]
    pub json: bool,
    /// Print GeoJSON: one FeatureCollection, or for `watch` and `subscribe` one Feature a line
    #[arg(long, conflicts_with = "json")]
    pub geojson: bool,
}

/// Prints a message as one line of JSON.
pub fn json(message: &impl Message) {
    console::print_json(&serde_json::to_string(message).expect("a message that was read can be written"));
}

impl Format {
    pub fn location(self, response: &LocationDataExt) {
        match self {
            Self { json: true, .. } => json(response),
            Self { geojson: true, .. } => feature_collection(response.iter().map(Row::of_location)),
            _ => response.iter().for_each(|entry| print_stdout!("{}", Row::of_location(entry).line())),
        }
    }

    /// Prints one notification of a stream, on one line. As text, it starts with the time of day in UTC.
    pub fn notification(self, message: &impl Message, row: &Row) {
        match self {
            Self { json: true, .. } => json(message),
            Self { geojson: true, .. } => row.print_feature(),
            _ => print_stdout!("{}Z  {}", &DateTime::now().as_str()[11..23], row.line()),
        }
    }

    /// Explains a failed call on stderr, and returns the exit status. With `--json`, it prints any `ProblemDetails` on
    /// stdout too.
    pub fn failure(self, error: &Error) -> ExitCode {
        if self.json
            && let Some(problem) = error.problem()
        {
            json(problem);
        }
        print_stderr!("error: {}", explain(error));
        if error.may_have_been_processed() && error.kind() != ErrorKind::Problem {
            print_stderr!("The GMLC may have acted on the request.");
        }
        ExitCode::FAILURE
    }
}
