//! Works out from its reports when a session is over.

use std::collections::HashMap;

use ngmlc_api::types::{EventNotifyData, EventNotifyDataType, Gpsi, Supi};

/// A GMLC that names more members than this cannot be followed, and its session ends only when it is cancelled.
const MAX_IDENTITIES: usize = 1 << 20;

fn is_last(report: &EventNotifyData) -> bool {
    report.termination_cause.is_some()
        || matches!(
            report.event_notify_data_type,
            EventNotifyDataType::FiveGcMtLr | EventNotifyDataType::LocationCancellationEvent
        )
}

pub(crate) enum Ending {
    /// One UE, and whether it has ended.
    Single(bool),
    Group(Box<Group>),
}

#[derive(Default)]
pub(crate) struct Group {
    /// A member may be named by either identity, or by both.
    index: HashMap<Identity, usize>,
    /// For each member that has been heard of, whether it has ended.
    ended: Vec<bool>,
    active: usize,
    overflowed: bool,
    terminated: bool,
    pub expected: Option<usize>,
}

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Supi(Supi),
    Gpsi(Gpsi),
}

impl Ending {
    pub fn note(&mut self, report: &EventNotifyData) {
        match self {
            Self::Single(ended) => *ended |= is_last(report),
            Self::Group(group) => group.note(report),
        }
    }

    /// Whether it is certain that no report is to come.
    pub fn is_over(&self) -> bool {
        match self {
            Self::Single(ended) => *ended,
            Self::Group(group) => {
                group.terminated || group.is_idle() && group.expected.is_some_and(|size| group.ended.len() >= size)
            }
        }
    }

    /// Whether every member that has been heard of has ended. Others may still come.
    pub fn may_be_over(&self) -> bool {
        matches!(self, Self::Group(group) if group.is_idle() && !group.ended.is_empty())
    }
}

impl Group {
    fn is_idle(&self) -> bool {
        self.active == 0 && !self.overflowed
    }

    fn note(&mut self, report: &EventNotifyData) {
        let names: Vec<_> = report
            .supi
            .clone()
            .map(Identity::Supi)
            .into_iter()
            .chain(report.gpsi.clone().map(Identity::Gpsi))
            .collect();
        if names.is_empty() {
            // A report that names no UE speaks for the group.
            self.terminated |= report.termination_cause.is_some()
                || report.event_notify_data_type == EventNotifyDataType::LocationCancellationEvent;
            return;
        }
        self.overflowed |= self.index.len() >= MAX_IDENTITIES;
        if self.overflowed {
            return;
        }
        let known = names.iter().find_map(|name| self.index.get(name).copied());
        let member = known.unwrap_or_else(|| {
            self.ended.push(true);
            self.ended.len() - 1
        });
        self.index.extend(names.into_iter().map(|name| (name, member)));
        // A member that fails at once never began. One that fails later has only missed a report.
        let ended = is_last(report) || report.failure_cause.is_some() && self.ended[member];
        self.active = self.active + usize::from(!ended) - usize::from(!self.ended[member]);
        self.ended[member] = ended;
    }
}
