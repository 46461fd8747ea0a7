//! Generates a session, and the steps of its GMLC, its reader and its faults.

use std::time::Duration;

use fastrand::Rng;
use ngmlc_client::SessionSettings;
use ngmlc_client::types::*;

use crate::support::{request, supi};

const ROUNDS: usize = 40;
/// So long that nothing becomes overdue during a test.
const HOUR: Duration = Duration::from_secs(3600);
const MEMBERS: [&str; 3] = ["one", "two", "three"];

pub struct Script {
    pub request: InputData,
    pub settings: SessionSettings,
    /// Whether the store learns of the end only from its reader. Until then it accepts further reports, which a
    /// session in memory rejects.
    pub reader_decides_end: bool,
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub struct Notification {
    pub key: Option<usize>,
    pub reports: EventNotifyDataExt,
}

pub enum Step {
    Notify(Box<Notification>),
    /// Reads this many reports, or as many as there are.
    Read(usize),
    Cancel,
    // The remaining steps exist only on the store.
    Consume,
    Resume,
    Restart,
    /// The database refuses this many connections.
    Outage(u32),
    DelayNextStatement,
    ReleaseStatements,
}

struct Generator {
    random: Rng,
    is_group: bool,
    kind: EventNotifyDataType,
    sent: Vec<Notification>,
}

impl Generator {
    fn one_in(&mut self, chances: u32) -> bool {
        self.random.u32(..chances) == 0
    }

    fn report(&mut self, reference: &str, may_be_last: bool) -> EventNotifyData {
        // There are few numbers, so that many notifications have equal bodies.
        let mut report = EventNotifyData::new(LdrReference::new(reference).unwrap(), self.kind.clone())
            .up_loc_rep_stat_af(self.random.i64(0..3));
        if self.is_group && !self.one_in(10) {
            report = report.supi(supi(MEMBERS[self.random.usize(..MEMBERS.len())]));
        }
        if may_be_last && self.one_in(if self.is_group { 2 } else { 5 }) {
            let is_early = self.one_in(3);
            report = report.termination_cause(if is_early {
                TerminationCause::TerminationByUe
            } else {
                TerminationCause::NormalTermination
            });
        }
        report
    }

    fn notification(&mut self, may_be_last: bool) -> Notification {
        if !self.sent.is_empty() && self.one_in(4) {
            return self.sent[self.random.usize(..self.sent.len())].clone();
        }
        let reference = if self.one_in(10) { "0b02" } else { "0a01" };
        let count = if self.one_in(3) { self.random.usize(2..=3) } else { 1 };
        let reports: Option<EventNotifyDataExt> = (0..count).map(|_| self.report(reference, may_be_last)).collect();
        let key = (!self.one_in(4)).then_some(self.sent.len());
        let notification = Notification { key, reports: reports.unwrap() };
        self.sent.push(notification.clone());
        notification
    }

    /// A session may end only in its later rounds, so that the faults find it running.
    fn round(&mut self, may_end: bool) -> Vec<Step> {
        let mut steps = match self.random.u32(..24) {
            0..=10 => vec![Step::Notify(Box::new(self.notification(may_end)))],
            11..=16 => vec![Step::Read(self.random.usize(1..=3)), Step::Consume],
            17 if may_end => vec![Step::Cancel],
            17 | 18 => vec![Step::Read(self.random.usize(1..=3))],
            19 => return vec![Step::Resume],
            20 => return vec![Step::Restart],
            21 => return vec![Step::Outage(self.random.u32(..3))],
            _ if self.one_in(2) => return vec![Step::ReleaseStatements, Step::Resume],
            _ => return vec![Step::ReleaseStatements],
        };
        if self.one_in(4) {
            steps.insert(steps.len() - 1, Step::DelayNextStatement);
        }
        steps
    }
}

impl Script {
    pub fn generate(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let is_group = random.bool();
        let target = if is_group {
            InputData::new(ExternalClientType::ValueAddedServices)
                .ext_group_id(ExternalGroupId::new("extgroupid-a@b").unwrap())
        } else {
            request("ue")
        };
        let (request, kind) = if random.u32(..3) == 0 {
            (target.ldr_type(LdrType::UeAvailable), EventNotifyDataType::UeAvailable)
        } else {
            let amount = random.u32(2..if is_group { 6 } else { 20 });
            (target.periodic(PeriodicEventInfo::every(HOUR, Some(amount)).unwrap()), EventNotifyDataType::Periodic)
        };
        let mut settings = SessionSettings::default().grace(HOUR);
        if is_group && random.u32(..4) > 0 {
            settings = settings.expect_members(MEMBERS.len());
        }
        let ends_when_delivered = random.u32(..4) == 0;
        if ends_when_delivered {
            settings = settings.end_when_delivered();
        }
        let mut generator = Generator { random, is_group, kind, sent: Vec::new() };
        let steps = (0..ROUNDS).flat_map(|round| generator.round(round >= ROUNDS / 2)).collect();
        Self { request, settings, reader_decides_end: is_group || ends_when_delivered, steps }
    }
}
