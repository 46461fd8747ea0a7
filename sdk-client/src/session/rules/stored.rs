//! Writes and reads the times and end reasons in a session's stored state. A `load` returns `None` for damaged input.

use std::time::{Duration, SystemTime};

use serde_json::{Value, json};
use tokio::time::Instant;

use crate::EndReason;

/// The stored names, which must never change.
const ENDS: [(&str, EndReason); 6] = [
    ("completed", EndReason::Completed),
    ("cancelled", EndReason::Cancelled),
    ("gone", EndReason::Gone),
    ("quiet", EndReason::Quiet),
    ("overdue", EndReason::Overdue),
    ("stopped", EndReason::Stopped),
];

pub(super) fn save_end(end: &EndReason) -> Value {
    match end {
        EndReason::Terminated(cause) => json!({ "terminated": cause }),
        other => json!(ENDS.iter().find(|(_, it)| it == other).map(|(name, _)| name)),
    }
}

/// `Some(None)` is a session that has not ended.
pub(super) fn load_end(saved: &Value) -> Option<Option<EndReason>> {
    if saved.is_null() {
        return Some(None);
    }
    match saved.get("terminated") {
        Some(cause) => Some(Some(EndReason::Terminated(cause.as_str().map(Into::into)))),
        None => ENDS.into_iter().find(|(name, _)| saved == name).map(|(_, end)| Some(end)),
    }
}

/// In milliseconds.
pub(super) fn save_duration(duration: Duration) -> u64 {
    duration.as_millis().try_into().unwrap_or(u64::MAX)
}

pub(super) fn load_duration(saved: &Value) -> Option<Duration> {
    saved.as_u64().map(Duration::from_millis)
}

/// The same moment on the monotonic clock and on the system clock, for converting between them. An `Instant` means
/// nothing to another process, so times are stored as Unix milliseconds.
#[derive(Clone, Copy)]
pub(crate) struct ClockReading {
    pub instant: Instant,
    pub unix_time: Duration,
}

impl ClockReading {
    pub fn read() -> Self {
        Self { instant: Instant::now(), unix_time: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default() }
    }

    pub(super) fn save(self, time: Instant) -> u64 {
        // Subtracting instants saturates at zero, so only one of the two differences has an effect.
        save_duration(self.unix_time.saturating_add(time - self.instant).saturating_sub(self.instant - time))
    }

    pub(super) fn load(self, saved: &Value) -> Option<Instant> {
        let time = load_duration(saved)?;
        let later = self.instant.checked_add(time.saturating_sub(self.unix_time))?;
        Some(later.checked_sub(self.unix_time.saturating_sub(time)).unwrap_or(later))
    }
}
