//! How far each UE of a session has come. A session for one UE is a group of one.

use std::collections::HashMap;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, EventNotifyDataExt, EventNotifyDataType, TerminationCause};
use serde_json::{Value, json};

use super::expected_reports::Promise;
use super::stored::{load_end, save_end};
use crate::EndReason;

/// A GMLC that names more members than this cannot be followed, and its session ends only when it is cancelled.
const MAX_IDENTITIES: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    /// Its first report was a failure. It counts as ended, unless it reports after all.
    NeverBegan,
    Running,
    Terminated,
    Completed,
    /// It has turned out to be another member under a second name.
    MergedInto(u32),
}

/// As they are stored.
const STAGES: [(&str, Stage); 4] = [
    ("never began", Stage::NeverBegan),
    ("running", Stage::Running),
    ("terminated", Stage::Terminated),
    ("completed", Stage::Completed),
];

#[derive(Clone, Copy)]
struct Member {
    stage: Stage,
    /// The reports of the type that was asked for.
    reports: u32,
}

/// How many members there are of each sort.
#[derive(Clone, Copy, Default)]
struct Tally {
    heard: usize,
    running: usize,
    /// Running, and short of their amount.
    owing: usize,
}

#[derive(Default)]
pub(super) struct Members {
    is_group: bool,
    pub expected: Option<usize>,
    list: Vec<Member>,
    /// By a hash of each SUPI and GPSI, which takes the same room however long they are.
    index: HashMap<u64, u32>,
    tally: Tally,
    overflowed: bool,
    /// The cause of the latest early end.
    cause: Option<TerminationCause>,
    /// What a report that names no UE has said of the whole group.
    verdict: Option<EndReason>,
}

/// FNV-1a, since it is stored and must never change. A GMLC that makes two names collide confuses only its own session.
fn hash(kind: u8, name: &str) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    std::iter::once(kind).chain(name.bytes()).fold(0xcbf2_9ce4_8422_2325, mix)
}

/// What a report says of its UE's end.
fn ending(report: &EventNotifyData) -> Option<Stage> {
    match (&report.event_notify_data_type, &report.termination_cause) {
        (EventNotifyDataType::FiveGcMtLr, _) | (_, Some(TerminationCause::NormalTermination)) => Some(Stage::Completed),
        (EventNotifyDataType::LocationCancellationEvent, _) | (_, Some(_)) => Some(Stage::Terminated),
        (_, None) => None,
    }
}

impl Member {
    fn is_short(self, promise: &Promise) -> bool {
        promise.amount.is_none_or(|amount| self.reports < amount)
    }
}

impl Members {
    pub fn new(is_group: bool) -> Self {
        Self { is_group, expected: (!is_group).then_some(1), list: Vec::with_capacity(1), ..Self::default() }
    }

    pub fn is_group(&self) -> bool {
        self.is_group
    }

    pub fn forget(&mut self) {
        *self = Self { expected: self.expected, ..Self::new(self.is_group) };
    }

    pub fn save(&self) -> Value {
        let member = |member: &Member| match member.stage {
            Stage::MergedInto(other) => json!(["merged", other]),
            stage => json!([STAGES.iter().find(|(_, it)| *it == stage).map(|(name, _)| name), member.reports]),
        };
        json!({
            "expected": self.expected,
            "list": self.list.iter().map(member).collect::<Vec<_>>(),
            "index": self.index.iter().collect::<Vec<_>>(),
            "overflowed": self.overflowed,
            "cause": self.cause,
            "verdict": self.verdict.as_ref().map(save_end),
        })
    }

    pub fn load(&mut self, saved: &Value, promise: &Promise) -> Option<()> {
        *self = Self::new(self.is_group);
        for (index, (stage, number)) in
            serde_json::from_value::<Vec<(String, u32)>>(saved["list"].clone()).ok()?.into_iter().enumerate()
        {
            let member = match STAGES.iter().find(|(name, _)| *name == stage) {
                Some((_, stage)) => Member { stage: *stage, reports: number },
                None if stage == "merged" && (number as usize) < index => {
                    Member { stage: Stage::MergedInto(number), reports: 0 }
                }
                None => return None,
            };
            self.put(index, member, promise);
        }
        self.index = serde_json::from_value::<Vec<_>>(saved["index"].clone()).ok()?.into_iter().collect();
        self.expected = serde_json::from_value(saved["expected"].clone()).ok()?;
        self.overflowed = saved["overflowed"].as_bool()?;
        self.cause = saved["cause"].as_str().map(Into::into);
        self.verdict = load_end(&saved["verdict"])?;
        self.index.values().all(|index| (*index as usize) < self.list.len()).then_some(())
    }

    /// After the amount has changed.
    pub fn recount(&mut self, promise: &Promise) {
        self.tally.owing = self.list.iter().filter(|it| it.stage == Stage::Running && it.is_short(promise)).count();
    }

    /// Tells whether any of the reports was awaited. One that is beyond a member's amount, or after its end, was not.
    pub fn note(&mut self, reports: &EventNotifyDataExt, promise: &Promise) -> bool {
        let mut was_awaited = false;
        // One event has an entry for each related UE, and they stand together.
        let mut ranged = None;
        for report in reports {
            let Some(index) = self.find(report, promise) else {
                was_awaited = true;
                continue;
            };
            let is_ranging = report.related_application_layer_id.is_some();
            let is_same_event =
                std::mem::replace(&mut ranged, is_ranging.then_some(index)) == Some(index) && is_ranging;
            let before = self.list.get(index).copied();
            let after = self.advance(before, report, promise, is_same_event);
            self.put(index, after, promise);
            was_awaited |=
                before.is_none_or(|it| it.stage != after.stage || it.stage == Stage::Running && it.is_short(promise));
        }
        was_awaited
    }

    fn advance(
        &mut self,
        before: Option<Member>,
        report: &EventNotifyData,
        promise: &Promise,
        is_same_event: bool,
    ) -> Member {
        let mut member = before.unwrap_or(Member { stage: Stage::NeverBegan, reports: 0 });
        if member.stage >= Stage::Terminated {
            return member;
        }
        let ending = ending(report);
        let has_failed = report.failure_cause.is_some();
        if ending == Some(Stage::Terminated) {
            self.cause = report.termination_cause.clone();
        }
        if has_failed
            && member.stage == Stage::NeverBegan
            && promise.is_deferred()
            && (self.is_group || ending == Some(Stage::Terminated))
        {
            return member;
        }
        // A report that is due at a set time, or when the UE is back, has had its turn even if it failed. A failure is no
        // movement.
        let has_turns = promise.time_for(1).is_some() || promise.kind == EventNotifyDataType::UeAvailable;
        let is_turn = has_turns && ending != Some(Stage::Terminated);
        if report.event_notify_data_type == promise.kind && !is_same_event && (is_turn || !has_failed) {
            member.reports = member.reports.saturating_add(1);
        }
        Member { stage: ending.unwrap_or(Stage::Running), ..member }
    }

    /// The index of the member that a report is about, which for a new one is the end of the list.
    fn find(&mut self, report: &EventNotifyData, promise: &Promise) -> Option<usize> {
        if !self.is_group {
            return Some(0);
        }
        let supi = report.supi.as_ref().map(|it| hash(0, it.as_str()));
        let gpsi = report.gpsi.as_ref().map(|it| hash(1, it.as_str()));
        if supi.or(gpsi).is_none() {
            self.hear_of_group(report);
            return None;
        }
        self.overflowed |= self.index.len() >= MAX_IDENTITIES;
        if self.overflowed {
            return None;
        }
        let index = match [supi, gpsi].map(|name| self.known(name?)) {
            [Some(first), Some(second)] if first != second => self.merge(first, second, promise),
            [first, second] => first.or(second).unwrap_or(self.list.len()),
        };
        self.index.extend(supi.into_iter().chain(gpsi).map(|name| (name, index as u32)));
        Some(index)
    }

    fn known(&self, name: u64) -> Option<usize> {
        let mut index = *self.index.get(&name)? as usize;
        while let Stage::MergedInto(other) = self.list[index].stage {
            index = other as usize;
        }
        Some(index)
    }

    fn merge(&mut self, first: usize, second: usize, promise: &Promise) -> usize {
        let [kept, gone] = [first.min(second), first.max(second)];
        let stage = self.list[kept].stage.max(self.list[gone].stage);
        let reports = self.list[kept].reports.saturating_add(self.list[gone].reports);
        self.put(kept, Member { stage, reports }, promise);
        self.put(gone, Member { stage: Stage::MergedInto(kept as u32), reports: 0 }, promise);
        kept
    }

    fn hear_of_group(&mut self, report: &EventNotifyData) {
        let is_final = report.termination_cause.is_some() || ending(report) == Some(Stage::Terminated);
        if is_final && self.verdict.is_none() {
            self.verdict = Some(match ending(report) {
                Some(Stage::Completed) => EndReason::Completed,
                _ => EndReason::Terminated(report.termination_cause.clone()),
            });
        }
    }

    fn put(&mut self, index: usize, member: Member, promise: &Promise) {
        let count = |member: Member| {
            let is_running = member.stage == Stage::Running;
            Tally {
                heard: usize::from(!matches!(member.stage, Stage::MergedInto(_))),
                running: usize::from(is_running),
                owing: usize::from(is_running && member.is_short(promise)),
            }
        };
        let before = self.list.get(index).copied().map(count).unwrap_or_default();
        let after = count(member);
        self.tally = Tally {
            heard: self.tally.heard + after.heard - before.heard,
            running: self.tally.running + after.running - before.running,
            owing: self.tally.owing + after.owing - before.owing,
        };
        match self.list.get_mut(index) {
            Some(place) => *place = member,
            None => self.list.push(member),
        }
    }

    /// Whether a member is expected that has not been heard of. In a group of unknown size, that is only the first.
    pub fn awaits_newcomer(&self) -> bool {
        self.tally.heard < self.expected.unwrap_or(1)
    }

    /// Whether all who are expected have been heard of, for certain.
    pub fn is_complete(&self) -> bool {
        self.expected.is_some() && !self.awaits_newcomer() && !self.overflowed
    }

    pub fn any_runs(&self) -> bool {
        self.tally.running > 0 || self.overflowed
    }

    pub fn any_owes(&self) -> bool {
        self.tally.owing > 0 || self.overflowed
    }

    pub fn any_was_heard(&self) -> bool {
        self.tally.heard > 0
    }

    /// The most reports that any member still owes.
    pub fn most_owed(&self, amount: u32) -> u32 {
        let running = self.list.iter().filter(|member| member.stage == Stage::Running);
        let owed = running.map(|member| amount.saturating_sub(member.reports)).max().unwrap_or(0);
        if self.awaits_newcomer() { amount } else { owed }
    }

    /// How the GMLC has ended the session, if it has.
    pub fn end(&self) -> Option<EndReason> {
        self.verdict.clone().or_else(|| (self.is_complete() && !self.any_runs()).then(|| self.outcome()))
    }

    /// How those who have been heard of have fared.
    pub fn outcome(&self) -> EndReason {
        let any = |stage| self.list.iter().any(|member| member.stage == stage);
        let none_began = any(Stage::NeverBegan) && !any(Stage::Running) && !any(Stage::Completed);
        if any(Stage::Terminated) || none_began {
            EndReason::Terminated(self.cause.clone())
        } else {
            EndReason::Completed
        }
    }

    /// Whether one member has begun, and each that has has had all that was promised, in a session that has lasted so long.
    pub fn are_served(&self, promise: &Promise, lasted: Duration) -> bool {
        let has_run_its_time = promise.duration.map_or(promise.amount.is_none(), |duration| lasted >= duration);
        let is_served = |member: &Member| {
            let is_completed = match member.stage {
                Stage::Running => self.verdict == Some(EndReason::Completed),
                stage => stage == Stage::Completed,
            };
            // With no amount, a GMLC that has reported events is believed about the time: a simulated one's runs faster.
            let is_believed = promise.amount.is_none() && member.reports > 0;
            !member.is_short(promise) || is_completed && (has_run_its_time || is_believed)
        };
        let began = |member: &&Member| (Stage::Running..=Stage::Completed).contains(&member.stage);
        let mut begun = self.list.iter().filter(began).peekable();
        begun.peek().is_some() && begun.all(is_served) && !self.awaits_newcomer()
    }
}
