//! Metrics and log events. They hold operations, statuses and causes, and never a member of a message or a URI.

use std::time::Duration;

use http::StatusCode;
use metrics::{Key, Label, Level, Metadata};
use ngmlc_api::Cause;

use crate::{Error, ErrorKind};

/// The names of one side's counter and histogram.
pub(crate) struct Side(&'static str, &'static str);

pub(crate) const SENT: Side = Side("ngmlc_sent_total", "ngmlc_sent_duration_seconds");
pub(crate) const SERVED: Side = Side("ngmlc_served_total", "ngmlc_served_duration_seconds");

/// Every label is a constant, so a peer cannot make up new series.
pub(crate) fn record(
    side: &Side,
    operation: &'static str,
    status: Option<StatusCode>,
    cause: &'static str,
    took: Duration,
) {
    let status = status.map_or("none", status_label);
    tracing::debug!(status, cause, ?took, "finished");
    metrics::with_recorder(|recorder| {
        const METADATA: Metadata<'_> = Metadata::new(module_path!(), Level::INFO, Some(module_path!()));
        let labels = [("operation", operation), ("status", status), ("cause", cause)];
        let key =
            |name| Key::from_parts(name, labels.map(|(key, value)| Label::from_static_parts(key, value)).to_vec());
        recorder.register_counter(&key(side.0), &METADATA).increment(1);
        recorder.register_histogram(&key(side.1), &METADATA).record(took);
    });
}

/// An unknown status goes by the first of its class.
fn status_label(status: StatusCode) -> &'static str {
    static ALL: std::sync::LazyLock<Vec<StatusCode>> =
        std::sync::LazyLock::new(|| (100..1000).filter_map(|code| StatusCode::from_u16(code).ok()).collect());
    let code = if status.canonical_reason().is_some() { status.as_u16() } else { status.as_u16() / 100 * 100 };
    ALL.get(usize::from(code) - 100).map_or("none", StatusCode::as_str)
}

pub(crate) fn cause_label(cause: Option<Cause>) -> &'static str {
    cause.map_or("none", Cause::as_str)
}

/// The peer's cause, or else what went wrong on the way.
pub(crate) fn error_label(error: &Error) -> &'static str {
    match error.kind() {
        ErrorKind::Problem => cause_label(error.cause()),
        ErrorKind::Transport if error.is_timeout() => "timeout",
        ErrorKind::Transport => "transport",
        ErrorKind::InvalidInput => "invalid_input",
        ErrorKind::Unreadable => "unreadable",
        ErrorKind::Token => "token",
        ErrorKind::Redirect => "redirect",
        ErrorKind::NotAllowed => "not_allowed",
        ErrorKind::QueueFull => "queue_full",
        ErrorKind::Shutdown => "shutdown",
    }
}
