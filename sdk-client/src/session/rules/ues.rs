//! Tracks how far each UE of a session has got. A session for one UE is treated as a group of one.
//!
//! The API never lists a group's UEs, so we learn of each from its first report. A report may name its UE by SUPI, by
//! GPSI or by both. When a report shows that two entries are the same UE, the later is merged into the earlier.
//!
//! `counts` always summarizes `list`, so that a report costs the same however large the group is. To keep it so,
//! entries are written only through [`UeTracker::set`].

use std::collections::HashMap;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, EventNotifyDataExt, EventNotifyDataType, TerminationCause};
use serde_json::{Value, json};

use super::expected_reports::ExpectedReports;
use super::stored::{load_end, save_end};
use crate::EndReason;

/// Bounds the memory of one session. Once a GMLC has named this many SUPIs and GPSIs, we stop tracking UEs, and so
/// cannot see when all have ended.
const MAX_IDENTITIES: usize = 1 << 20;

/// The order matters: merging two entries keeps the later stage, and reports change nothing from `Terminated` on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    /// Its first report was a failure. It counts as ended, unless it reports after all.
    NeverBegan,
    Running,
    Terminated,
    Completed,
    /// It is the UE at this lower index, under a second identity.
    MergedInto(u32),
}

/// The stored names, which must never change.
const STAGES: [(&str, Stage); 4] = [
    ("never began", Stage::NeverBegan),
    ("running", Stage::Running),
    ("terminated", Stage::Terminated),
    ("completed", Stage::Completed),
];

#[derive(Clone, Copy)]
struct UeProgress {
    stage: Stage,
    /// How many reports of the requested type it has sent.
    reports: u32,
}

#[derive(Clone, Copy, Default)]
struct UeCounts {
    /// UEs with at least one report.
    seen: usize,
    running: usize,
    /// Running UEs that have not yet sent the requested amount. With no amount, that is all running UEs.
    short_of_amount: usize,
}

#[derive(Default)]
pub(super) struct UeTracker {
    is_group: bool,
    /// The number of UEs, if it is known.
    pub expected_count: Option<usize>,
    list: Vec<UeProgress>,
    /// Maps the hash of each SUPI and GPSI to its place in `list`. A hash has a fixed size, however long the identity
    /// is.
    index: HashMap<u64, u32>,
    counts: UeCounts,
    /// Whether [`MAX_IDENTITIES`] has been reached.
    overflowed: bool,
    /// The cause of the latest early termination.
    cause: Option<TerminationCause>,
    /// The end of the whole group, if a report that names no UE has announced it.
    group_end: Option<EndReason>,
}

/// FNV-1a, because the hashes are stored and must never change. `kind` keeps SUPIs and GPSIs apart. A GMLC that makes
/// two identities collide confuses only its own session.
fn hash(kind: u8, identity: &str) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    std::iter::once(kind).chain(identity.bytes()).fold(0xcbf2_9ce4_8422_2325, mix)
}

/// The stage in which a report leaves its UE, if it is that UE's last.
fn final_stage(report: &EventNotifyData) -> Option<Stage> {
    match (&report.event_notify_data_type, &report.termination_cause) {
        (EventNotifyDataType::FiveGcMtLr, _) | (_, Some(TerminationCause::NormalTermination)) => Some(Stage::Completed),
        (EventNotifyDataType::LocationCancellationEvent, _) | (_, Some(_)) => Some(Stage::Terminated),
        (_, None) => None,
    }
}

impl UeProgress {
    fn is_short_of_amount(self, expected: &ExpectedReports) -> bool {
        expected.amount.is_none_or(|amount| self.reports < amount)
    }
}

impl UeTracker {
    pub fn new(is_group: bool) -> Self {
        Self { is_group, expected_count: (!is_group).then_some(1), list: Vec::with_capacity(1), ..Self::default() }
    }

    pub fn is_group(&self) -> bool {
        self.is_group
    }

    /// Forgets all reports.
    pub fn reset(&mut self) {
        *self = Self { expected_count: self.expected_count, ..Self::new(self.is_group) };
    }

    pub fn save(&self) -> Value {
        let ue = |ue: &UeProgress| match ue.stage {
            Stage::MergedInto(other) => json!(["merged", other]),
            stage => json!([STAGES.iter().find(|(_, it)| *it == stage).map(|(name, _)| name), ue.reports]),
        };
        json!({
            "expected": self.expected_count,
            "list": self.list.iter().map(ue).collect::<Vec<_>>(),
            "index": self.index.iter().collect::<Vec<_>>(),
            "overflowed": self.overflowed,
            "cause": self.cause,
            "verdict": self.group_end.as_ref().map(save_end),
        })
    }

    pub fn load(&mut self, saved: &Value, expected: &ExpectedReports) -> Option<()> {
        *self = Self::new(self.is_group);
        let list: Vec<(String, u32)> = serde_json::from_value(saved["list"].clone()).ok()?;
        for (index, (stage, number)) in list.into_iter().enumerate() {
            let ue = match STAGES.iter().find(|(name, _)| *name == stage) {
                Some((_, stage)) => UeProgress { stage: *stage, reports: number },
                None if stage == "merged" && (number as usize) < index => {
                    UeProgress { stage: Stage::MergedInto(number), reports: 0 }
                }
                None => return None,
            };
            self.set(index, ue, expected);
        }
        self.index = serde_json::from_value::<Vec<_>>(saved["index"].clone()).ok()?.into_iter().collect();
        self.expected_count = serde_json::from_value(saved["expected"].clone()).ok()?;
        self.overflowed = saved["overflowed"].as_bool()?;
        self.cause = saved["cause"].as_str().map(Into::into);
        self.group_end = load_end(&saved["verdict"])?;
        self.index.values().all(|index| (*index as usize) < self.list.len()).then_some(())
    }

    /// Updates the counts after the expected amount has changed.
    pub fn recount(&mut self, expected: &ExpectedReports) {
        self.counts.short_of_amount =
            self.list.iter().filter(|it| it.stage == Stage::Running && it.is_short_of_amount(expected)).count();
    }

    /// Returns whether any of the reports was awaited. One that is beyond its UE's amount, or after its UE's end, was
    /// not.
    pub fn record_reports(&mut self, reports: &EventNotifyDataExt, expected: &ExpectedReports) -> bool {
        let mut was_awaited = false;
        // A ranging event has one entry for each related UE. These are adjacent, and count as one report.
        let mut ranging_ue = None;
        for report in reports {
            let Some(index) = self.find(report, expected) else {
                was_awaited = true;
                continue;
            };
            let is_ranging = report.related_application_layer_id.is_some();
            let is_same_event = is_ranging && ranging_ue == Some(index);
            ranging_ue = is_ranging.then_some(index);
            let before = self.list.get(index).copied();
            let after = self.advance(before, report, expected, is_same_event);
            self.set(index, after, expected);
            was_awaited |= before.is_none_or(|it| {
                it.stage != after.stage || it.stage == Stage::Running && it.is_short_of_amount(expected)
            });
        }
        was_awaited
    }

    /// Returns a UE's progress after one more report. `before` is `None` for its first.
    fn advance(
        &mut self,
        before: Option<UeProgress>,
        report: &EventNotifyData,
        expected: &ExpectedReports,
        is_same_event: bool,
    ) -> UeProgress {
        let mut ue = before.unwrap_or(UeProgress { stage: Stage::NeverBegan, reports: 0 });
        if ue.stage >= Stage::Terminated {
            return ue;
        }
        let final_stage = final_stage(report);
        let has_failed = report.failure_cause.is_some();
        if final_stage == Some(Stage::Terminated) {
            self.cause = report.termination_cause.clone();
        }
        // A failure before any other report means that reporting never began for this UE. In a session for one UE, that
        // holds only if the report also terminates the session.
        if has_failed
            && ue.stage == Stage::NeverBegan
            && expected.is_deferred()
            && (self.is_group || final_stage == Some(Stage::Terminated))
        {
            return ue;
        }
        // A report that is due at a set time, or when the UE becomes available, counts towards the amount even if
        // positioning failed. For an area or motion event it does not, because a failure does not show that the event
        // happened.
        let counts_failures = expected.time_for(1).is_some() || expected.kind == EventNotifyDataType::UeAvailable;
        let counts_if_failed = counts_failures && final_stage != Some(Stage::Terminated);
        if report.event_notify_data_type == expected.kind && !is_same_event && (counts_if_failed || !has_failed) {
            ue.reports = ue.reports.saturating_add(1);
        }
        UeProgress { stage: final_stage.unwrap_or(Stage::Running), ..ue }
    }

    /// The index of the UE that a report is about, which for a new UE is the length of the list. `None` if the report
    /// names no UE, and so is about the whole group, or if we have stopped tracking.
    fn find(&mut self, report: &EventNotifyData, expected: &ExpectedReports) -> Option<usize> {
        if !self.is_group {
            return Some(0);
        }
        let supi = report.supi.as_ref().map(|it| hash(0, it.as_str()));
        let gpsi = report.gpsi.as_ref().map(|it| hash(1, it.as_str()));
        if supi.or(gpsi).is_none() {
            self.record_group_report(report);
            return None;
        }
        self.overflowed |= self.index.len() >= MAX_IDENTITIES;
        if self.overflowed {
            return None;
        }
        let index = match [supi, gpsi].map(|identity| self.look_up(identity?)) {
            [Some(first), Some(second)] if first != second => self.merge(first, second, expected),
            [first, second] => first.or(second).unwrap_or(self.list.len()),
        };
        self.index.extend(supi.into_iter().chain(gpsi).map(|identity| (identity, index as u32)));
        Some(index)
    }

    fn look_up(&self, identity: u64) -> Option<usize> {
        let mut index = *self.index.get(&identity)? as usize;
        while let Stage::MergedInto(other) = self.list[index].stage {
            index = other as usize;
        }
        Some(index)
    }

    fn merge(&mut self, first: usize, second: usize, expected: &ExpectedReports) -> usize {
        let kept = first.min(second);
        let duplicate = first.max(second);
        let stage = self.list[kept].stage.max(self.list[duplicate].stage);
        let reports = self.list[kept].reports.saturating_add(self.list[duplicate].reports);
        self.set(kept, UeProgress { stage, reports }, expected);
        self.set(duplicate, UeProgress { stage: Stage::MergedInto(kept as u32), reports: 0 }, expected);
        kept
    }

    fn record_group_report(&mut self, report: &EventNotifyData) {
        let is_final = report.termination_cause.is_some() || final_stage(report) == Some(Stage::Terminated);
        if is_final && self.group_end.is_none() {
            self.group_end = Some(match final_stage(report) {
                Some(Stage::Completed) => EndReason::Completed,
                _ => EndReason::Terminated(report.termination_cause.clone()),
            });
        }
    }

    /// Replaces or appends an entry, and updates the counts.
    fn set(&mut self, index: usize, ue: UeProgress, expected: &ExpectedReports) {
        let count = |ue: UeProgress| {
            let is_running = ue.stage == Stage::Running;
            UeCounts {
                seen: usize::from(!matches!(ue.stage, Stage::MergedInto(_))),
                running: usize::from(is_running),
                short_of_amount: usize::from(is_running && ue.is_short_of_amount(expected)),
            }
        };
        let before = self.list.get(index).copied().map(count).unwrap_or_default();
        let after = count(ue);
        self.counts = UeCounts {
            seen: self.counts.seen + after.seen - before.seen,
            running: self.counts.running + after.running - before.running,
            short_of_amount: self.counts.short_of_amount + after.short_of_amount - before.short_of_amount,
        };
        match self.list.get_mut(index) {
            Some(slot) => *slot = ue,
            None => self.list.push(ue),
        }
    }

    /// Whether an expected UE has not reported yet. In a group of unknown size, only one UE is expected.
    pub fn awaits_unseen_ue(&self) -> bool {
        self.counts.seen < self.expected_count.unwrap_or(1)
    }

    /// Whether it is certain that every UE has reported at least once.
    pub fn all_seen(&self) -> bool {
        self.expected_count.is_some() && !self.awaits_unseen_ue() && !self.overflowed
    }

    pub fn any_running(&self) -> bool {
        self.counts.running > 0 || self.overflowed
    }

    pub fn any_short_of_amount(&self) -> bool {
        self.counts.short_of_amount > 0 || self.overflowed
    }

    pub fn any_seen(&self) -> bool {
        self.counts.seen > 0
    }

    /// The largest number of reports that any one UE has yet to send.
    pub fn max_outstanding(&self, amount: u32) -> u32 {
        let running = self.list.iter().filter(|ue| ue.stage == Stage::Running);
        let outstanding = running.map(|ue| amount.saturating_sub(ue.reports)).max().unwrap_or(0);
        if self.awaits_unseen_ue() { amount } else { outstanding }
    }

    /// How the GMLC has ended the session, if it has.
    pub fn end(&self) -> Option<EndReason> {
        if self.group_end.is_some() {
            self.group_end.clone()
        } else if self.all_seen() && !self.any_running() {
            Some(self.outcome())
        } else {
            None
        }
    }

    /// The end reason that follows from the UEs that have reported.
    pub fn outcome(&self) -> EndReason {
        let any = |stage| self.list.iter().any(|ue| ue.stage == stage);
        let none_began = any(Stage::NeverBegan) && !any(Stage::Running) && !any(Stage::Completed);
        if any(Stage::Terminated) || none_began {
            EndReason::Terminated(self.cause.clone())
        } else {
            EndReason::Completed
        }
    }

    /// Whether the request is fulfilled for every UE that has begun to report. At least one must have begun, and no
    /// expected UE may be missing. `reported_for` is how long the session has run.
    pub fn is_fulfilled(&self, expected: &ExpectedReports, reported_for: Duration) -> bool {
        let has_run_full_duration =
            expected.duration.map_or(expected.amount.is_none(), |duration| reported_for >= duration);
        let is_ue_fulfilled = |ue: &UeProgress| {
            let is_completed = match ue.stage {
                Stage::Running => self.group_end == Some(EndReason::Completed),
                stage => stage == Stage::Completed,
            };
            // With no amount, a normal termination after at least one event counts even if it seems early. The clock of
            // a simulated GMLC may run faster than ours.
            let has_reported_events = expected.amount.is_none() && ue.reports > 0;
            !ue.is_short_of_amount(expected) || is_completed && (has_run_full_duration || has_reported_events)
        };
        let began = |ue: &&UeProgress| (Stage::Running..=Stage::Completed).contains(&ue.stage);
        let mut begun = self.list.iter().filter(began).peekable();
        begun.peek().is_some() && begun.all(is_ue_fulfilled) && !self.awaits_unseen_ue()
    }
}
