//! Runs the machine against a simple model, with everything that can happen to a session in seeded random orders.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::Duration;

use fastrand::Rng;
use ngmlc_api::types::*;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::Budget;
use tokio::time::Instant;

use super::{Next, Progress, Verdict};
use crate::receiver::buffer::Capacity;
use crate::{EndReason, SessionEvent};

const OURS: &str = "0a";
const FOREIGN: &str = "0b";
const BUFFER: usize = 4;
const AMOUNT: u32 = 3;
const INTERVAL: Duration = Duration::from_secs(10);
const GRACE: Duration = Duration::from_secs(5);
const QUIET: Duration = Duration::from_secs(7);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Says {
    Location,
    Failure,
    Completion,
    Termination,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    number: i64,
    /// `None` speaks for a whole group.
    ue: Option<u8>,
    says: Says,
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
    is_quiet_enough: bool,
    ends_when_overdue: bool,
    ends_when_delivered: bool,
}

/// It keeps the reports that count, and works everything out from them again each time.
struct Model {
    setup: Setup,
    phase: Phase,
    reference: Option<&'static str>,
    history: Vec<Entry>,
    unread: VecDeque<i64>,
    end: Option<EndReason>,
    is_held: bool,
    opened: Instant,
    heard: Instant,
    awaits_reader: bool,
    /// How often the present silence has been told.
    told: usize,
}

/// A UE's reports, from its first that is no failure to the one that ends it.
struct Life(Vec<Says>);

impl Life {
    fn runs(&self) -> bool {
        matches!(self.0.last(), Some(Says::Location | Says::Failure))
    }

    fn owes(&self) -> bool {
        self.runs() && self.0.len() < AMOUNT as usize
    }
}

impl Model {
    fn lives(&self) -> Vec<Life> {
        let mut lives = BTreeMap::<u8, Vec<Says>>::new();
        for (ue, says) in self.history.iter().filter_map(|entry| Some((entry.ue?, entry.says))) {
            let life = lives.entry(ue).or_default();
            let is_over = matches!(life.last(), Some(Says::Completion | Says::Termination));
            let never_began = life.is_empty() && says == Says::Failure && self.setup.is_group;
            if !is_over && !never_began {
                life.push(says);
            }
        }
        lives.into_values().map(Life).collect()
    }

    /// What the caller has asked for counts only once it has the session.
    fn size(&self) -> Option<usize> {
        if self.setup.is_group { self.setup.size.filter(|_| self.phase == Phase::Open) } else { Some(1) }
    }

    fn ends_when_delivered(&self) -> bool {
        self.setup.ends_when_delivered && self.phase == Phase::Open
    }

    fn look_for_end(&mut self) {
        let by_network = || EndReason::Terminated(Some(TerminationCause::TerminationByNetwork));
        let lives = self.lives();
        let outcome = match lives.iter().any(|life| life.0.contains(&Says::Termination)) {
            true => by_network(),
            false if lives.iter().all(|life| life.0.is_empty()) => EndReason::Terminated(None),
            false => EndReason::Completed,
        };
        let all_are_heard = self.size().is_some_and(|size| lives.len() >= size);
        let of_group = self.history.iter().find_map(|entry| match (entry.ue, entry.says) {
            (None, Says::Completion) => Some(EndReason::Completed),
            (None, Says::Termination) => Some(by_network()),
            _ => None,
        });
        if let Some(end) = of_group.or((all_are_heard && !lives.iter().any(Life::runs)).then(|| outcome.clone())) {
            self.is_held = false;
            self.end.get_or_insert(end);
        } else if self.ends_when_delivered() && all_are_heard && !lives.iter().any(Life::owes) {
            self.end.get_or_insert(outcome);
        }
    }

    /// Grows with each report that tells something new: of a member, of its amount, of its end, or of the group.
    fn awaited(&self) -> usize {
        let of_life =
            |life: &Life| 1 + life.0.len().min(AMOUNT as usize) + usize::from(!life.0.is_empty() && !life.runs());
        self.lives().iter().map(of_life).sum::<usize>() + self.history.iter().filter(|entry| entry.ue.is_none()).count()
    }

    /// The status that a notification gets.
    fn notify(&mut self, reference: &'static str, entries: &[Entry], now: Instant) -> u16 {
        if *self.reference.get_or_insert(reference) != reference || self.end.is_some() {
            return 403;
        }
        if self.phase == Phase::Unclaimed || !self.unread.is_empty() && self.unread.len() + entries.len() > BUFFER {
            self.awaits_reader |= self.phase != Phase::Unclaimed;
            return 429;
        }
        let before = self.awaited();
        self.history.extend(entries);
        self.unread.extend(entries.iter().map(|entry| entry.number));
        if self.awaited() != before {
            self.heard = now;
            self.awaits_reader = true;
            self.told = 0;
        }
        self.look_for_end();
        204
    }

    fn is_quiet(&self, now: Instant) -> bool {
        let lives = self.lives();
        let is_busy = lives.iter().any(if self.ends_when_delivered() { Life::owes } else { Life::runs });
        self.setup.is_group
            && self.setup.is_quiet_enough
            && !lives.is_empty()
            && !is_busy
            && now >= self.heard.max(self.opened + INTERVAL) + QUIET
    }

    /// When the silence is first to be told: a report is owed, or else the termination is.
    fn overdue_at(&self) -> Option<Instant> {
        let lives = self.lives();
        let is_owed = lives.iter().any(Life::owes) || lives.len() < self.size().unwrap_or(1);
        let wait = if is_owed { Some(INTERVAL) } else { lives.iter().any(Life::runs).then_some(Duration::ZERO) };
        Some(self.heard + wait? + GRACE)
    }
}

struct Run {
    rng: Rng,
    machine: Progress,
    model: Model,
    capacity: Capacity,
    now: Instant,
    sent: Vec<(&'static str, Vec<Entry>)>,
    was_told_the_end: bool,
}

fn report(reference: &str, entry: Entry) -> EventNotifyData {
    let mut report = EventNotifyData::new(LdrReference::new(reference).unwrap(), EventNotifyDataType::Periodic);
    report.up_loc_rep_stat_af = Some(entry.number);
    report.supi = entry.ue.map(|ue| Supi::new(format!("ue-{ue}")).unwrap());
    match entry.says {
        Says::Location => report,
        Says::Failure => report.failure_cause(FailureCause::Unspecified),
        Says::Completion => report.termination_cause(TerminationCause::NormalTermination),
        Says::Termination => report.termination_cause(TerminationCause::TerminationByNetwork),
    }
}

impl Run {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let setup = Setup {
            is_group: rng.bool(),
            size: rng.bool().then(|| rng.usize(1..=3)),
            is_quiet_enough: rng.bool(),
            ends_when_overdue: rng.u8(..4) == 0,
            ends_when_delivered: rng.bool(),
        };
        let request = InputData::new(ExternalClientType::ValueAddedServices).event_notification_uri("http://nef");
        let request = request.periodic(PeriodicEventInfo::every(INTERVAL, Some(AMOUNT)).unwrap());
        let request = match setup.is_group {
            true => request.ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap()),
            false => request.supi(Supi::new("ue-0").unwrap()),
        };
        let reference = (setup.is_group || rng.bool()).then_some(OURS);
        let request =
            reference.into_iter().fold(request, |it, ours| it.ldr_reference(LdrReference::new(ours).unwrap()));
        let now = Instant::now();
        let model = Model {
            setup,
            phase: Phase::Opening,
            reference,
            history: Vec::new(),
            unread: VecDeque::new(),
            end: None,
            is_held: true,
            opened: now,
            heard: now,
            awaits_reader: false,
            told: 0,
        };
        let capacity = Capacity { items: BUFFER, memory: Budget::new(usize::MAX) };
        Self {
            rng,
            machine: Progress::new(request, now),
            model,
            capacity,
            now,
            sent: Vec::new(),
            was_told_the_end: false,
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
                assert!(self.machine.take_failure(true));
                self.model.phase = Phase::Unclaimed;
            }
            (23..39, Phase::Unclaimed) => {
                self.machine.claim(self.now);
                self.transfer();
            }
            (23..38, Phase::Open) => self.read(),
            (38, Phase::Open) if self.model.is_held => {
                let (verdict, end) = [(Verdict::Cancelled, EndReason::Cancelled), (Verdict::Unknown, EndReason::Gone)]
                    [self.rng.usize(..2)]
                .clone();
                self.machine.take_verdict(verdict);
                self.model.is_held = false;
                self.model.end.get_or_insert(end);
            }
            (39, _) if self.rng.bool() => {
                self.machine.stop();
                self.model.end.get_or_insert(EndReason::Stopped);
            }
            _ => {}
        }
        // The model says `Cancelled` only after that verdict, so the machine does too.
        assert_eq!((self.machine.end(), self.machine.is_held()), (self.model.end.as_ref(), self.model.is_held));
        assert!(final_end.is_none() || final_end.as_ref() == self.machine.end(), "an end is final");
        assert_eq!(self.machine.cancellation().map(|it| it.ldr_reference.as_str()), self.model.reference);
    }

    fn entry(&mut self) -> Entry {
        let ue = if self.model.setup.is_group { (self.rng.u8(..12) > 0).then(|| self.rng.u8(..3)) } else { Some(0) };
        let says = match self.rng.u8(..16) {
            0 | 1 => Says::Failure,
            2 | 3 => Says::Completion,
            4 => Says::Termination,
            _ => Says::Location,
        };
        Entry { number: self.rng.i64(..), ue, says }
    }

    fn notify(&mut self, reference: &'static str, entries: Vec<Entry>) {
        let batch = entries.iter().map(|entry| report(reference, *entry)).collect::<Option<_>>().unwrap();
        let answer = self.machine.take_reports(batch, MessagePriority::default(), &self.capacity, self.now);
        answer
            .iter()
            .for_each(|()| assert!(reference == OURS || self.model.reference != Some(OURS), "a foreign report"));
        let status = answer
            .inspect_err(|problem| self.machine.take_refusal(problem))
            .map_or_else(|it| it.status().as_u16(), |()| 204);
        assert_eq!(status, self.model.notify(reference, &entries, self.now), "{entries:?}");
        self.sent.push((reference, entries));
    }

    fn respond(&mut self) {
        self.machine.take_response(&LocationData::new().ldr_reference(LdrReference::new(OURS).unwrap()), self.now);
        if self.model.reference.replace(OURS) == Some(FOREIGN) {
            self.model.history.clear();
            self.model.end.take_if(|end| *end != EndReason::Stopped);
            self.model.is_held = true;
        }
        self.transfer();
    }

    fn transfer(&mut self) {
        let setup = self.model.setup;
        setup.size.into_iter().for_each(|size| self.machine.expect_members(size));
        self.machine.change_policy(|policy| {
            policy.grace = GRACE;
            policy.quiet = setup.is_quiet_enough.then_some(QUIET);
            policy.ends_when_overdue = setup.ends_when_overdue;
            policy.ends_when_delivered = setup.ends_when_delivered;
        });
        self.model.phase = Phase::Open;
        self.model.opened = self.now;
        self.model.heard = self.now;
        self.model.look_for_end();
    }

    fn read(&mut self) {
        let model = &mut self.model;
        let next = self.machine.next(true, self.now);
        match &next {
            Next::Event(SessionEvent::Refused(_)) => return assert!(!self.was_told_the_end),
            Next::Event(SessionEvent::Report(report)) => {
                assert_eq!(report.up_loc_rep_stat_af, model.unread.pop_front(), "once each, and in order");
                if model.awaits_reader {
                    model.heard = self.now;
                }
                return assert!(!self.was_told_the_end);
            }
            _ => assert!(model.unread.is_empty(), "a report that got its 204 is lost"),
        }
        model.awaits_reader = false;
        if model.is_quiet(self.now) {
            model.end.get_or_insert(EndReason::Quiet);
        }
        match next {
            Next::Event(SessionEvent::Ended(end)) => {
                assert_eq!(
                    (Some(end), std::mem::replace(&mut self.was_told_the_end, true)),
                    (model.end.clone(), false)
                );
            }
            Next::Done => assert!(self.was_told_the_end),
            Next::Event(_) => {
                assert!(
                    model.end.is_none() && model.overdue_at().is_some_and(|time| time <= self.now) && model.told < 2
                );
                model.told += 1;
                model.end = model.setup.ends_when_overdue.then_some(EndReason::Overdue);
            }
            Next::Wait(until) => {
                assert!(model.end.is_none() && until.is_none_or(|time| time > self.now));
                if let Some(due) = model.overdue_at().filter(|_| model.told == 0) {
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
        (0..60).for_each(|_| run.step());
        if run.model.phase == Phase::Open {
            run.machine.stop();
            run.model.end.get_or_insert(EndReason::Stopped);
            while !run.was_told_the_end {
                run.read();
            }
            assert_eq!(run.capacity.memory.used(), 0);
            ends.insert(run.machine.end().unwrap().to_string());
        }
    }
    assert_eq!(ends.len(), 8, "every end must be reached: {ends:?}");
}
