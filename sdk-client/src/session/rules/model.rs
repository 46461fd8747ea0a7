//! Runs the machine against a simple model, with everything that can happen to a session in seeded random orders.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::Duration;

use fastrand::Rng;
use ngmlc_api::types::*;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::Budget;
use tokio::time::Instant;

use super::{CancelOutcome, NextEvent, SessionMachine};
use crate::receiver::buffer::BufferLimits;
use crate::{EndReason, SessionEvent, SessionSettings};

const OURS: &str = "0a";
const FOREIGN: &str = "0b";
const BUFFER: usize = 4;
const AMOUNT: u32 = 3;
const INTERVAL: Duration = Duration::from_secs(10);
const GRACE: Duration = Duration::from_secs(5);
const QUIET: Duration = Duration::from_secs(7);

#[derive(Clone, Copy, Debug, PartialEq)]
enum ReportKind {
    Location,
    Failure,
    Completion,
    Termination,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    number: i64,
    /// `None` for a report about the whole group.
    ue: Option<u8>,
    kind: ReportKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Phase {
    Opening,
    Unclaimed,
    Open,
}

#[derive(Clone, Copy, Debug)]
struct Setup {
    is_group: bool,
    size: Option<usize>,
    ends_when_quiet: bool,
    ends_when_overdue: bool,
    ends_when_delivered: bool,
}

/// The reference implementation. It keeps every report that counts, and derives each answer from them afresh.
struct Model {
    setup: Setup,
    phase: Phase,
    reference: Option<&'static str>,
    history: Vec<Entry>,
    unread: VecDeque<i64>,
    end: Option<EndReason>,
    needs_cancellation: bool,
    opened: Instant,
    silent_since: Instant,
    is_reader_behind: bool,
    /// How many `Overdue` events the current silence has caused.
    overdue_events: usize,
}

/// A UE's reports, from its first that is no failure to the one that ends it.
struct UeHistory(Vec<ReportKind>);

impl UeHistory {
    fn is_running(&self) -> bool {
        matches!(self.0.last(), Some(ReportKind::Location | ReportKind::Failure))
    }

    fn is_short_of_amount(&self) -> bool {
        self.is_running() && self.0.len() < AMOUNT as usize
    }
}

impl Model {
    fn ue_histories(&self) -> Vec<UeHistory> {
        let mut ue_histories = BTreeMap::<u8, Vec<ReportKind>>::new();
        for (ue, kind) in self.history.iter().filter_map(|entry| Some((entry.ue?, entry.kind))) {
            let history = ue_histories.entry(ue).or_default();
            let is_over = matches!(history.last(), Some(ReportKind::Completion | ReportKind::Termination));
            let never_began = history.is_empty() && kind == ReportKind::Failure && self.setup.is_group;
            if !is_over && !never_began {
                history.push(kind);
            }
        }
        ue_histories.into_values().map(UeHistory).collect()
    }

    /// The caller's settings apply only once it has the session.
    fn size(&self) -> Option<usize> {
        if self.setup.is_group { self.setup.size.filter(|_| self.phase == Phase::Open) } else { Some(1) }
    }

    fn ends_when_delivered(&self) -> bool {
        self.setup.ends_when_delivered && self.phase == Phase::Open
    }

    fn look_for_end(&mut self) {
        let by_network = || EndReason::Terminated(Some(TerminationCause::TerminationByNetwork));
        let ue_histories = self.ue_histories();
        let outcome = if ue_histories.iter().any(|history| history.0.contains(&ReportKind::Termination)) {
            by_network()
        } else if ue_histories.iter().all(|history| history.0.is_empty()) {
            EndReason::Terminated(None)
        } else {
            EndReason::Completed
        };
        let all_seen = self.size().is_some_and(|size| ue_histories.len() >= size);
        let of_group = self.history.iter().find_map(|entry| match (entry.ue, entry.kind) {
            (None, ReportKind::Completion) => Some(EndReason::Completed),
            (None, ReportKind::Termination) => Some(by_network()),
            _ => None,
        });
        if let Some(end) =
            of_group.or((all_seen && !ue_histories.iter().any(UeHistory::is_running)).then(|| outcome.clone()))
        {
            self.needs_cancellation = false;
            self.end.get_or_insert(end);
        } else if self.ends_when_delivered() && all_seen && !ue_histories.iter().any(UeHistory::is_short_of_amount) {
            self.end.get_or_insert(outcome);
        }
    }

    /// A number that grows with each awaited report: of a new UE, towards a UE's amount, of its end, or about the
    /// group.
    fn awaited(&self) -> usize {
        let of_ue = |history: &UeHistory| {
            1 + history.0.len().min(AMOUNT as usize) + usize::from(!history.0.is_empty() && !history.is_running())
        };
        self.ue_histories().iter().map(of_ue).sum::<usize>()
            + self.history.iter().filter(|entry| entry.ue.is_none()).count()
    }

    /// The status that a notification gets.
    fn notify(&mut self, reference: &'static str, entries: &[Entry], now: Instant) -> u16 {
        if *self.reference.get_or_insert(reference) != reference || self.end.is_some() {
            return 403;
        }
        if self.phase == Phase::Unclaimed || !self.unread.is_empty() && self.unread.len() + entries.len() > BUFFER {
            self.is_reader_behind |= self.phase != Phase::Unclaimed;
            return 429;
        }
        let before = self.awaited();
        self.history.extend(entries);
        self.unread.extend(entries.iter().map(|entry| entry.number));
        if self.awaited() != before {
            self.silent_since = now;
            self.is_reader_behind = true;
            self.overdue_events = 0;
        }
        self.look_for_end();
        204
    }

    fn is_quiet(&self, now: Instant) -> bool {
        let ue_histories = self.ue_histories();
        let is_busy = ue_histories.iter().any(if self.ends_when_delivered() {
            UeHistory::is_short_of_amount
        } else {
            UeHistory::is_running
        });
        self.setup.is_group
            && self.setup.ends_when_quiet
            && !ue_histories.is_empty()
            && !is_busy
            && now >= self.silent_since.max(self.opened + INTERVAL) + QUIET
    }

    /// When the first `Overdue` event is due, because a report or else the termination is missing.
    fn overdue_at(&self) -> Option<Instant> {
        let ue_histories = self.ue_histories();
        let is_owed =
            ue_histories.iter().any(UeHistory::is_short_of_amount) || ue_histories.len() < self.size().unwrap_or(1);
        let wait = if is_owed {
            Some(INTERVAL)
        } else {
            ue_histories.iter().any(UeHistory::is_running).then_some(Duration::ZERO)
        };
        Some(self.silent_since + wait? + GRACE)
    }
}

struct Run {
    rng: Rng,
    machine: SessionMachine,
    model: Model,
    limits: BufferLimits,
    now: Instant,
    sent: Vec<(&'static str, Vec<Entry>)>,
    has_read_end: bool,
}

fn report(reference: &str, entry: Entry) -> EventNotifyData {
    let mut report = EventNotifyData::new(LdrReference::new(reference).unwrap(), EventNotifyDataType::Periodic);
    report.up_loc_rep_stat_af = Some(entry.number);
    report.supi = entry.ue.map(|ue| Supi::new(format!("ue-{ue}")).unwrap());
    match entry.kind {
        ReportKind::Location => report,
        ReportKind::Failure => report.failure_cause(FailureCause::Unspecified),
        ReportKind::Completion => report.termination_cause(TerminationCause::NormalTermination),
        ReportKind::Termination => report.termination_cause(TerminationCause::TerminationByNetwork),
    }
}

impl Run {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let setup = Setup {
            is_group: rng.bool(),
            size: rng.bool().then(|| rng.usize(1..=3)),
            ends_when_quiet: rng.bool(),
            ends_when_overdue: rng.u8(..4) == 0,
            ends_when_delivered: rng.bool(),
        };
        let request = InputData::new(ExternalClientType::ValueAddedServices).event_notification_uri("http://nef");
        let request = request.periodic(PeriodicEventInfo::every(INTERVAL, Some(AMOUNT)).unwrap());
        let mut request = if setup.is_group {
            request.ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap())
        } else {
            request.supi(Supi::new("ue-0").unwrap())
        };
        let reference = (setup.is_group || rng.bool()).then_some(OURS);
        request.ldr_reference = reference.map(|ours| LdrReference::new(ours).unwrap());
        let now = Instant::now();
        let model = Model {
            setup,
            phase: Phase::Opening,
            reference,
            history: Vec::new(),
            unread: VecDeque::new(),
            end: None,
            needs_cancellation: true,
            opened: now,
            silent_since: now,
            is_reader_behind: false,
            overdue_events: 0,
        };
        let limits = BufferLimits { items: BUFFER, memory: Budget::new(usize::MAX) };
        Self {
            rng,
            machine: SessionMachine::new(request, now),
            model,
            limits,
            now,
            sent: Vec::new(),
            has_read_end: false,
        }
    }

    fn step(&mut self) {
        let final_end = self.model.end.clone().filter(|_| self.model.phase == Phase::Open);
        match (self.rng.u8(..40), self.model.phase) {
            (0..14, _) => {
                let reference = if self.rng.u8(..6) == 0 { FOREIGN } else { OURS };
                let entries = (0..self.rng.usize(1..=3)).map(|_| self.entry()).collect();
                self.notify(reference, entries);
            }
            (14..17, _) if !self.sent.is_empty() => {
                let (reference, entries) = self.sent[self.rng.usize(..self.sent.len())].clone();
                self.notify(reference, entries);
            }
            (17..23, _) => self.now += Duration::from_secs(self.rng.u64(..14)),
            (23..35, Phase::Opening) => self.respond(),
            (35..39, Phase::Opening) => {
                assert!(self.machine.record_failure(true));
                self.model.phase = Phase::Unclaimed;
            }
            (23..39, Phase::Unclaimed) => {
                self.machine.claim(self.now);
                self.hand_to_caller();
            }
            (23..38, Phase::Open) => self.read(),
            (38, Phase::Open) if self.model.needs_cancellation => {
                let (outcome, end) = match self.rng.usize(..2) {
                    0 => (CancelOutcome::Cancelled, EndReason::Cancelled),
                    _ => (CancelOutcome::Unknown, EndReason::Gone),
                };
                self.machine.record_cancellation(outcome);
                self.model.needs_cancellation = false;
                self.model.end.get_or_insert(end);
            }
            (39, _) if self.rng.bool() => {
                self.machine.stop();
                self.model.end.get_or_insert(EndReason::Stopped);
            }
            _ => {}
        }
        // The model says `Cancelled` only after a confirmed cancellation, so the machine does too.
        assert_eq!(
            (self.machine.end(), self.machine.needs_cancellation()),
            (self.model.end.as_ref(), self.model.needs_cancellation)
        );
        assert!(final_end.is_none() || final_end.as_ref() == self.machine.end(), "an end is final");
        assert_eq!(self.machine.cancellation().map(|it| it.ldr_reference.as_str()), self.model.reference);
    }

    fn entry(&mut self) -> Entry {
        let ue = if self.model.setup.is_group { (self.rng.u8(..12) > 0).then(|| self.rng.u8(..3)) } else { Some(0) };
        let kind = match self.rng.u8(..16) {
            0 | 1 => ReportKind::Failure,
            2 | 3 => ReportKind::Completion,
            4 => ReportKind::Termination,
            _ => ReportKind::Location,
        };
        Entry { number: self.rng.i64(..), ue, kind }
    }

    fn notify(&mut self, reference: &'static str, entries: Vec<Entry>) {
        let batch = entries.iter().map(|entry| report(reference, *entry)).collect::<Option<_>>().unwrap();
        let status = match self.machine.accept_reports(batch, MessagePriority::default(), &self.limits, self.now) {
            Ok(()) => {
                assert!(reference == OURS || self.model.reference != Some(OURS), "a foreign report");
                204
            }
            Err(problem) => {
                self.machine.record_rejection(&problem);
                problem.status().as_u16()
            }
        };
        assert_eq!(status, self.model.notify(reference, &entries, self.now), "{entries:?}");
        self.sent.push((reference, entries));
    }

    fn respond(&mut self) {
        self.machine.record_response(&LocationData::new().ldr_reference(LdrReference::new(OURS).unwrap()), self.now);
        if self.model.reference.replace(OURS) == Some(FOREIGN) {
            self.model.history.clear();
            self.model.end.take_if(|end| *end != EndReason::Stopped);
            self.model.needs_cancellation = true;
        }
        self.hand_to_caller();
    }

    fn hand_to_caller(&mut self) {
        let setup = self.model.setup;
        self.machine.apply_settings(&SessionSettings {
            group_size: setup.size,
            quiet: setup.ends_when_quiet.then_some(QUIET),
            grace: Some(GRACE),
            ends_when_overdue: setup.ends_when_overdue,
            ends_when_delivered: setup.ends_when_delivered,
        });
        self.model.phase = Phase::Open;
        self.model.opened = self.now;
        self.model.silent_since = self.now;
        self.model.look_for_end();
    }

    fn read(&mut self) {
        let model = &mut self.model;
        let next = self.machine.next(true, self.now);
        match &next {
            NextEvent::Event(SessionEvent::Refused(_)) => return assert!(!self.has_read_end),
            NextEvent::Event(SessionEvent::Report(report)) => {
                assert_eq!(report.up_loc_rep_stat_af, model.unread.pop_front(), "once each, and in order");
                if model.is_reader_behind {
                    model.silent_since = self.now;
                }
                return assert!(!self.has_read_end);
            }
            _ => assert!(model.unread.is_empty(), "a report that got its 204 is lost"),
        }
        model.is_reader_behind = false;
        if model.is_quiet(self.now) {
            model.end.get_or_insert(EndReason::Quiet);
        }
        match next {
            NextEvent::Event(SessionEvent::Ended(end)) => {
                assert_eq!(Some(end), model.end);
                assert!(!self.has_read_end);
                self.has_read_end = true;
            }
            NextEvent::Done => assert!(self.has_read_end),
            NextEvent::Event(_) => {
                assert!(
                    model.end.is_none()
                        && model.overdue_at().is_some_and(|time| time <= self.now)
                        && model.overdue_events < 2
                );
                model.overdue_events += 1;
                model.end = model.setup.ends_when_overdue.then_some(EndReason::Overdue);
            }
            NextEvent::Wait(until) => {
                assert!(model.end.is_none() && until.is_none_or(|time| time > self.now));
                if model.overdue_events == 0
                    && let Some(due) = model.overdue_at()
                {
                    assert!(until.is_some_and(|time| time <= due), "the reader would sleep through it");
                }
            }
        }
    }
}

#[test]
fn the_machine_agrees_with_the_model_in_every_order() {
    let mut ends = BTreeSet::new();
    for seed in 0..4000 {
        // The test's output is shown only if it fails.
        println!("seed {seed}");
        let mut run = Run::new(seed);
        for _ in 0..60 {
            run.step();
        }
        if run.model.phase == Phase::Open {
            run.machine.stop();
            run.model.end.get_or_insert(EndReason::Stopped);
            while !run.has_read_end {
                run.read();
            }
            assert_eq!(run.limits.memory.used(), 0);
            ends.insert(run.machine.end().unwrap().to_string());
        }
    }
    assert_eq!(ends.len(), 8, "every end must be reached: {ends:?}");
}
