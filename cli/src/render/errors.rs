//! Puts failed calls, rejected notifications and invalid messages into words.

use std::process::ExitCode;

use ngmlc_api::Invalid;
use ngmlc_api::types::ProblemDetails;
use ngmlc_client::{Error, ErrorKind, Problem};

use super::json;

/// Describes an error on one line, with its source or with the peer's own explanation.
pub fn explain(error: &Error) -> String {
    let mut parts = vec![error.to_string()];
    // The source of a transport error only repeats it in the words of the HTTP stack.
    let source = if error.kind() == ErrorKind::Transport { None } else { std::error::Error::source(error) };
    match source {
        Some(source) => parts.push(source.downcast_ref().map_or_else(|| source.to_string(), explain)),
        None => parts.extend(peer_explanation(error)),
    }
    parts.join(": ")
}

/// The title and the detail of the `ProblemDetails`, or its invalid parameters if it has no detail. Without a
/// `ProblemDetails`, the start of the body.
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

/// Warns that our receiver has rejected a notification, and names the member or the header at fault.
pub fn warn_of_rejection(problem: &Problem) {
    let params = problem.details().invalid_params.iter().flatten().map(|it| it.param.as_str());
    let params = params.collect::<Vec<_>>().join(", ");
    let at = if params.is_empty() { String::new() } else { format!(" (at {params})") };
    print_stderr!("warning: a report was refused with {problem}{at}");
}

/// Prints the `ProblemDetails` with which a server would reject the message, and explains it on stderr.
pub fn invalid(type_name: &str, invalid: &Invalid) -> ExitCode {
    json(&ProblemDetails::from(invalid));
    print_stderr!("invalid {type_name} ({}): {invalid}", invalid.cause());
    ExitCode::FAILURE
}
