//! Summaries: what a session's state needs of a notification, without its location.
//!
//! A notification's body is erased when it is consumed or expires. Its summary goes into `ngmlc.summaries` if the stored state
//! may not reflect it by then, which happens in two cases:
//!
//! - It has a UE's last report. If it expires unread, the reader is told of the loss, and the session still ends.
//! - The session is for a large group. Its state grows with the group, so storing that at each `consume` would cost the square
//!   of the group's size. It is stored only when the summaries since the last time have become as large as it is.

use std::time::SystemTime;

use ngmlc_client::types::{EventNotifyData, EventNotifyDataExt, EventNotifyDataType};

use crate::messages::as_received;

/// A state up to this size is stored at each `consume`.
const SMALL_STATE_BYTES: usize = 1024;

/// Whether a report ends the reporting of its UE in a deferred session.
pub(super) fn is_last(report: &EventNotifyData) -> bool {
    report.termination_cause.is_some()
        || report.event_notify_data_type == EventNotifyDataType::LocationCancellationEvent
}

pub(super) fn summarize(reports: &EventNotifyDataExt) -> Vec<u8> {
    let bare = |report: &EventNotifyData| {
        let mut bare = EventNotifyData::new(report.ldr_reference.clone(), report.event_notify_data_type.clone());
        bare.supi = report.supi.clone();
        bare.gpsi = report.gpsi.clone();
        bare.termination_cause = report.termination_cause.clone();
        bare.failure_cause = report.failure_cause.clone();
        bare.related_application_layer_id = report.related_application_layer_id.clone();
        bare.lmf_identification = report.lmf_identification.clone();
        bare.amf_id = report.amf_id.clone();
        bare
    };
    as_received(&reports.iter().map(bare).collect::<Option<EventNotifyDataExt>>().expect("a notification has a report"))
}

/// The summary of the entry with this number.
pub(super) struct Summary {
    pub number: i64,
    pub json: Vec<u8>,
    pub received_at: SystemTime,
}

/// Decides, for one reader, whether a `consume` stores the state or only summaries.
#[derive(Default)]
pub(super) struct Summaries {
    /// Those that neither the stored state nor `ngmlc.summaries` has, in their order.
    unstored: Vec<Summary>,
    /// The size of the stored state, and of the summaries that have been stored since.
    state_bytes: usize,
    stored_bytes: usize,
}

impl Summaries {
    /// Notes a notification that the state has recorded. Nothing is kept while the state is small, since it is then stored.
    pub fn add(&mut self, number: i64, reports: &EventNotifyDataExt, received_at: SystemTime) {
        if self.state_bytes > SMALL_STATE_BYTES {
            self.unstored.push(Summary { number, json: summarize(reports), received_at });
        }
    }

    /// The summaries to store when the entries up to `consumed` are consumed, or `None` if it is the state's turn.
    pub fn due(&self, consumed: i64) -> Option<&[Summary]> {
        let count = self.unstored.partition_point(|summary| summary.number <= consumed);
        (self.state_bytes > SMALL_STATE_BYTES && self.stored_bytes < self.state_bytes).then(|| &self.unstored[..count])
    }

    /// Records that the first `count` have been stored.
    pub fn record_stored(&mut self, count: usize) {
        self.stored_bytes += self.unstored.drain(..count).map(|summary| summary.json.len()).sum::<usize>();
    }

    pub fn record_state_stored(&mut self, state_bytes: usize) {
        *self = Self { state_bytes, ..Self::default() };
    }
}
