//! An entry of the activity log: one request or notification, and its outcome. Its size is bounded, whatever a peer
//! sends.

use ngmlc_api::Message;
use ngmlc_api::plumbing::memory_of;
use ngmlc_api::types::*;
use ngmlc_server::{Error, Problem, StatusCode};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::world::shapes::local_to_geographic;

/// A message that takes more bytes of memory than this is left out of its entry.
const MAX_MESSAGE_MEMORY: usize = 64 << 10;
const MAX_TEXT_CHARS: usize = 500;
const MAX_SHAPES: usize = 100;
const MAX_INVALID_PARAMS: usize = 10;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Direction {
    Request,
    Notification,
}

/// How the page colours an entry.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
enum Tone {
    Pending,
    Good,
    Bad,
}

/// A request or a notification. The page reads the serialized fields by name.
#[derive(Clone, Serialize)]
pub(crate) struct Entry {
    /// The revision at which it was first written, or 0 before that.
    pub(super) id: u64,
    /// The revision at which it was last written.
    #[serde(skip)]
    pub(super) revision: u64,
    pub(super) direction: Direction,
    time: DateTime,
    title: String,
    subject: Option<String>,
    tone: Tone,
    outcome: String,
    detail: Option<String>,
    /// The JSON pointer and the reason of each invalid parameter.
    faults: Vec<(String, String)>,
    /// The body of the request or notification, as JSON.
    message: Option<String>,
    /// The body of the response, as JSON.
    answer: Option<String>,
    #[serde(skip)]
    pub shapes: Vec<GeographicArea>,
}

impl Entry {
    pub(super) fn new(direction: Direction, title: &str, subject: Option<&str>) -> Self {
        Self {
            id: 0,
            revision: 0,
            direction,
            time: DateTime::now(),
            title: truncate(title),
            subject: subject.map(truncate),
            tone: Tone::Pending,
            outcome: "under way".to_owned(),
            detail: None,
            faults: Vec::new(),
            message: None,
            answer: None,
            shapes: Vec::new(),
        }
    }
}

pub(crate) fn truncate(text: &str) -> String {
    match text.char_indices().nth(MAX_TEXT_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn json(message: &impl Message) -> Option<String> {
    if memory_of(message) > MAX_MESSAGE_MEMORY {
        return None;
    }
    serde_json::to_string(message).ok()
}

/// Stores entries. It is a trait so that this file need not depend on the log, which depends on it.
pub(super) trait EntrySink: Sync {
    /// Adds an entry, or replaces the one with its id. Returns the id.
    fn write(&self, entry: Entry) -> u64;
}

/// An entry that waits for its outcome. While the log is disabled it is empty, and its methods do nothing.
pub(crate) struct PendingEntry<'a> {
    pub(super) sink: &'a dyn EntrySink,
    pub(super) entry: Option<Box<Entry>>,
}

impl PendingEntry<'_> {
    fn with(mut self, change: impl FnOnce(&mut Entry)) -> Self {
        if let Some(entry) = &mut self.entry {
            change(entry);
        }
        self
    }

    pub(super) fn with_message(self, message: &impl Message) -> Self {
        self.with(|entry| entry.message = json(message))
    }

    /// A message that is not JSON is left out, since the page parses it.
    pub(super) fn with_raw_message(self, json: &[u8]) -> Self {
        self.with(|entry| {
            let value = (json.len() <= MAX_MESSAGE_MEMORY).then(|| serde_json::from_slice::<Value>(json).ok());
            entry.message = value.flatten().map(|it| it.to_string());
        })
    }

    /// Writes the entry before its outcome is known, so that the page shows it as under way.
    pub(super) fn publish(self) -> Self {
        let sink = self.sink;
        self.with(|entry| entry.id = sink.write(entry.clone()))
    }

    pub(super) fn with_shapes<'m>(
        self,
        shapes: impl IntoIterator<Item = (Option<&'m GeographicArea>, Option<&'m LocalArea>)>,
    ) -> Self {
        let shapes =
            shapes.into_iter().filter_map(|(shape, local)| shape.cloned().or_else(|| local_to_geographic(local?)));
        self.with(|entry| {
            entry.shapes = shapes.filter(|shape| memory_of(shape) <= MAX_MESSAGE_MEMORY / 16).take(MAX_SHAPES).collect()
        })
    }

    pub fn end(mut self, is_good: bool, outcome: impl std::fmt::Display) {
        self.finish(is_good, outcome);
    }

    fn finish(&mut self, is_good: bool, outcome: impl std::fmt::Display) {
        let Some(entry) = self.entry.take() else { return };
        let tone = if is_good { Tone::Good } else { Tone::Bad };
        self.sink.write(Entry { tone, outcome: truncate(outcome.to_string().trim_end()), ..*entry });
    }

    fn with_problem(self, details: &ProblemDetails) -> Self {
        self.with(|entry| {
            let faults = details.invalid_params.iter().flatten().take(MAX_INVALID_PARAMS);
            entry.faults =
                faults.map(|it| (truncate(&it.param), truncate(it.reason.as_deref().unwrap_or_default()))).collect();
            entry.detail = details.detail.as_deref().map(truncate);
            entry.answer = json(details);
        })
    }

    pub fn finish_with_problem(self, problem: &Problem) {
        let cause = problem.details().cause.as_deref().unwrap_or_default();
        self.with_problem(problem.details()).end(false, format_args!("{} {cause}", problem.status().as_u16()));
    }

    pub fn finish_without_content(self, outcome: &Result<(), Problem>) {
        match outcome {
            Ok(()) => self.end(true, 204),
            Err(problem) => self.finish_with_problem(problem),
        }
    }

    pub fn finish_with_response(self, outcome: &Result<impl Message, Problem>) {
        match outcome {
            Ok(response) => self.with(|entry| entry.answer = json(response)).end(true, 200),
            Err(problem) => self.finish_with_problem(problem),
        }
    }

    pub fn finish_with_json(self, status: StatusCode, body: &Value) {
        let show = |entry: &mut Entry| {
            entry.answer = Some(body.to_string()).filter(|text| text.len() <= MAX_MESSAGE_MEMORY);
            entry.shapes.extend(GeographicArea::deserialize(&body["locationEstimate"]));
        };
        self.with(show).end(true, status.as_u16());
    }

    pub fn finish_with_location(self, outcome: &Result<LocationDataExt, Problem>) {
        let shapes = outcome.iter().map(|it| (it.location_estimate.as_ref(), it.local_location_estimate.as_deref()));
        self.with_shapes(shapes).finish_with_response(outcome);
    }

    pub fn finish_with_delivery(self, outcome: &Result<(), Error>) {
        let Err(error) = outcome else { return self.end(true, "delivered") };
        let pending = match error.problem() {
            Some(details) => self.with_problem(details),
            None => self.with(|entry| entry.detail = Some(truncate(&error.to_string()))),
        };
        match error.status() {
            Some(status) => {
                pending.end(false, format_args!("{} {}", status.as_u16(), error.cause().map_or("", |it| it.as_str())))
            }
            None => pending.end(false, "not delivered"),
        }
    }
}

/// A session may end before the receiver has responded to a notification. Its published entry would otherwise stay
/// under way for ever.
impl Drop for PendingEntry<'_> {
    fn drop(&mut self) {
        if self.entry.as_ref().is_some_and(|entry| entry.id != 0) {
            self.finish(false, "not awaited");
        }
    }
}
