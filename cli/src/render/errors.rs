//! Puts failed calls, rejected notifications and invalid messages into words.

use std::process::ExitCode;

use ngmlc_api::Invalid;
use ngmlc_api::types::ProblemDetails;
use ngmlc_client::{Error, ErrorKind, Problem};

use super::json;

/// An error with all that is known of it, the peer's own words included.
pub fn explain(error: &Error) -> String {
    let mut parts = vec![error.to_string()];
    // Below a transport error are only the HTTP stack's words for the same thing.
    let source = if error.kind() == ErrorKind::Transport { None } else { std::error::Error::source(error) };
    match source {
        Some(source) => parts.push(source.downcast_ref().map_or_else(|| source.to_string(), explain)),
        None => parts.extend(peer_explanation(error)),
    }
    parts.join(": ")
}

fn peer_explanation(error: &Error) -> Vec<String> {
    let Some(problem) = error.problem() else {
        let start =
            |body: &[u8]| format!("the body begins {:?}", String::from_utf8_lossy(&body[..body.len().min(200)]));
        return error.body().filter(|body| !body.is_empty()).map(start).into_iter().collect();
    };
    // A title that only spells out the status adds nothing.
    let standard = error.status().and_then(|status| status.canonical_reason());
    let title = problem.title.iter().filter(|title| Some(title.as_str()) != standard).cloned();
    let mut parts: Vec<String> = title.collect();
    if let Some(detail) = &problem.detail {
        parts.push(detail.clone());
    } else {
        let params = problem.invalid_params.iter().flatten().take(32);
        parts.extend(params.map(|it| format!("{} {}", it.param, it.reason.as_deref().unwrap_or("is wrong"))));
    }
    parts
}

/// Tells of a notification that we have refused, with the member or the header at fault.
pub fn refused(problem: &Problem) {
    let params = problem.details().invalid_params.iter().flatten().map(|it| it.param.as_str());
    let params = params.collect::<Vec<_>>().join(", ");
    let at = if params.is_empty() { String::new() } else { format!(" (at {params})") };
    tell!("warning: a report was refused with {problem}{at}");
}

/// The `ProblemDetails` with which a server would refuse a message, and the same in words.
pub fn invalid(type_name: &str, invalid: &Invalid) -> ExitCode {
    json(&ProblemDetails::from(invalid));
    tell!("invalid {type_name} ({}): {invalid}", invalid.cause());
    ExitCode::FAILURE
}
