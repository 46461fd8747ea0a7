//! Metrics and log events. They contain operations, statuses and causes, but never a URI or the value of a message's
//! member.

use std::cell::RefCell;
use std::time::Duration;

use http::StatusCode;
use metrics::{Key, Label, Level, Metadata};
use ngmlc_api::{Cause, Invalid};
use parking_lot::Mutex;
use tokio::time::Instant;

use crate::{Error, ErrorKind};

/// Creates the span of one request. The level is checked first, because if any crate turns on `tracing`'s `log`
/// feature, even a span without a subscriber takes time.
macro_rules! span {
    ($name:literal, $operation:expr) => {
        if tracing::level_filters::LevelFilter::current() >= tracing::Level::INFO {
            tracing::info_span!($name, operation = $operation)
        } else {
            tracing::Span::none()
        }
    };
}
pub(crate) use span;

/// The names of the counter and the duration histogram, for requests sent or for requests served.
pub(crate) struct RequestMetrics {
    counter: &'static str,
    histogram: &'static str,
}

pub(crate) const SENT: RequestMetrics =
    RequestMetrics { counter: "ngmlc_sent_total", histogram: "ngmlc_sent_duration_seconds" };
pub(crate) const SERVED: RequestMetrics =
    RequestMetrics { counter: "ngmlc_served_total", histogram: "ngmlc_served_duration_seconds" };

/// This and the next three are the counters of a server or a receiver. Each has one label, `cause`.
pub(crate) const HANDSHAKES_FAILED: &str = "ngmlc_handshakes_failed_total";
pub(crate) const ACCEPTS_FAILED: &str = "ngmlc_accepts_failed_total";
pub(crate) const CONNECTIONS_CLOSED: &str = "ngmlc_connections_closed_total";
pub(crate) const RESPONSES_ABANDONED: &str = "ngmlc_answers_abandoned_total";

pub(crate) fn count(counter: &'static str, cause: &'static str) {
    metrics::counter!(counter, "cause" => cause).increment(1);
}

/// A rate limit for a log event that a peer can cause at will, so that it cannot flood the log.
pub(crate) struct LogLimit {
    max_lines: u32,
    window: Mutex<Window>,
}

struct Window {
    start: Instant,
    logged: u32,
    unlogged: u64,
}

impl LogLimit {
    const PERIOD: Duration = Duration::from_secs(10);

    /// Allows `max_lines` lines in ten seconds.
    pub fn new(max_lines: u32) -> Self {
        Self { max_lines, window: Mutex::new(Window { start: Instant::now(), logged: 0, unlogged: 0 }) }
    }

    /// Returns `None` if this event must not be logged. Otherwise returns how many were suppressed since the last line.
    pub fn try_log(&self) -> Option<u64> {
        let mut window = self.window.lock();
        if window.logged == 0 || window.start.elapsed() >= Self::PERIOD {
            window.start = Instant::now();
            window.logged = 0;
        }
        if window.logged == self.max_lines {
            window.unlogged += 1;
            return None;
        }
        window.logged += 1;
        Some(std::mem::take(&mut window.unlogged))
    }
}

/// Who wrote a message.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Author {
    Local,
    Peer,
}

/// Warns about the advisory rules of TS 29.515 that a message breaks. The message is not rejected for them. Each rule
/// is logged only the first time that we break it, and the first time that a peer does.
#[inline]
pub(crate) fn warn_of_broken_rules(operation: &'static str, author: Author, broken: Vec<Invalid>) {
    static LOGGED: Mutex<Vec<(Author, String)>> = Mutex::new(Vec::new());
    for rule in broken {
        // Reasons are constants, so the list stays short.
        let key = (author, rule.reason().to_owned());
        let mut logged = LOGGED.lock();
        if !logged.contains(&key) {
            logged.push(key);
            drop(logged);
            let whose = if author == Author::Local { "our" } else { "a peer's" };
            tracing::warn!(operation, %rule, "{whose} message breaks a rule of TS 29.515, and passes; this is logged once");
        }
    }
}

const MAX_RECENT_SERIES: usize = 16;

/// Identifies a time series: the counter's name, the operation, the status and the cause.
type Series = (&'static str, &'static str, Option<StatusCode>, &'static str);

thread_local! {
    /// The keys of the counter and the histogram, for the series that this thread has recorded recently. They are
    /// cached because making a key allocates and hashes.
    static RECENT: RefCell<Vec<(Series, [Key; 2])>> = const { RefCell::new(Vec::new()) };
}

/// Records a finished request in the counter and the histogram. Every label is a constant or a registered status, so a
/// peer cannot create new series at will.
pub(crate) fn record(
    names: &RequestMetrics,
    operation: &'static str,
    status: Option<StatusCode>,
    cause: &'static str,
    took: Duration,
) {
    const METADATA: Metadata<'_> = Metadata::new(module_path!(), Level::INFO, Some(module_path!()));
    let status = status.and_then(known_status);
    let status_label = || status.map_or("none".to_owned(), |status| status.as_str().to_owned());
    tracing::debug!(status = status_label(), cause, ?took, "finished");

    // The cache is moved out of its cell rather than borrowed, in case the recorder itself makes a call and so
    // re-enters this function.
    let series = (names.counter, operation, status, cause);
    let mut recent = RECENT.take();
    let index = recent.iter().position(|(known, _)| *known == series).unwrap_or_else(|| {
        let labels =
            vec![Label::new("operation", operation), Label::new("status", status_label()), Label::new("cause", cause)];
        recent.truncate(MAX_RECENT_SERIES - 1);
        recent.insert(0, (series, [names.counter, names.histogram].map(|name| Key::from_parts(name, labels.clone()))));
        0
    });
    let [counter, histogram] = &recent[index].1;
    metrics::with_recorder(|recorder| {
        recorder.register_counter(counter, &METADATA).increment(1);
        recorder.register_histogram(histogram, &METADATA).record(took);
    });
    RECENT.set(recent);
}

/// Maps a status that is not registered to the first of its class, such as 499 to 400, to bound the number of series.
fn known_status(status: StatusCode) -> Option<StatusCode> {
    if status.canonical_reason().is_some() {
        Some(status)
    } else {
        StatusCode::from_u16(status.as_u16() / 100 * 100).ok()
    }
}

pub(crate) fn cause_label(cause: Option<Cause>) -> &'static str {
    cause.map_or("none", Cause::as_str)
}

/// The `cause` label of a failed call: the cause in the peer's error response, or else the kind of failure.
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
        ErrorKind::Overloaded => "withheld",
        ErrorKind::Discovery => "discovery",
    }
}
