//! Saves and restores a trigger, so that another replica can continue its session.

use ngmlc_api::types::{GeographicalCoordinates, InputData};

use super::{Condition, Phase, Trigger, Watch};
use crate::world::motion::Position;

/// The part of a trigger that cannot be rebuilt from its request. It is stored as JSON, and later releases must be able
/// to read it, so no field may be renamed.
#[derive(Default, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub(crate) struct TriggerSnapshot {
    due: f64,
    is_active: bool,
    left: Option<u32>,
    elapsed: f64,
    last_report: f64,
    quiet_until: f64,
    pending: bool,
    was_inside: bool,
    /// The time of the position that motion is measured from. The position itself must not be stored, because a state outlives
    /// the retention.
    moved_since: Option<f64>,
    /// That position, as an earlier release has stored it. It is kept until the next motion report.
    moved_from: Option<(GeographicalCoordinates, f64)>,
}

impl Trigger {
    pub fn snapshot(&self) -> TriggerSnapshot {
        let snapshot = TriggerSnapshot { due: self.due, is_active: true, ..TriggerSnapshot::default() };
        match &self.phase {
            Phase::Waiting => TriggerSnapshot { is_active: false, ..snapshot },
            Phase::Periodic { left, .. } => TriggerSnapshot { left: *left, ..snapshot },
            Phase::Watching(watch) => {
                let Watch { elapsed, last_report, quiet_until, pending, .. } = **watch;
                let snapshot = TriggerSnapshot { elapsed, last_report, quiet_until, pending, ..snapshot };
                match &watch.condition {
                    Condition::Area { was_inside, .. } => TriggerSnapshot { was_inside: *was_inside, ..snapshot },
                    Condition::Motion { since: Some(since), .. } => {
                        TriggerSnapshot { moved_since: Some(*since), ..snapshot }
                    }
                    Condition::Motion { from, altitude, .. } => {
                        TriggerSnapshot { moved_from: Some((from.clone(), *altitude)), ..snapshot }
                    }
                }
            }
        }
    }

    /// Rebuilds the trigger from its request, and then restores its progress. `at` gives the UE's position at a time.
    pub fn from_snapshot(snapshot: TriggerSnapshot, input: &InputData, at: impl FnOnce(f64) -> Position) -> Self {
        let mut trigger = Self::new(snapshot.due);
        if snapshot.is_active {
            trigger.activate(input, || at(snapshot.moved_since.unwrap_or(snapshot.due)));
            trigger.due = snapshot.due;
        }
        match &mut trigger.phase {
            Phase::Waiting => {}
            Phase::Periodic { left, .. } => *left = snapshot.left.map(|left| left.max(1)),
            Phase::Watching(watch) => {
                watch.elapsed = snapshot.elapsed;
                watch.last_report = snapshot.last_report;
                watch.quiet_until = snapshot.quiet_until;
                watch.pending = snapshot.pending;
                match &mut watch.condition {
                    Condition::Area { was_inside, .. } => *was_inside = snapshot.was_inside,
                    Condition::Motion { from, altitude, since, .. } => {
                        *since = snapshot.moved_since;
                        if let Some((saved_from, saved_altitude)) = snapshot.moved_from {
                            *from = saved_from;
                            *altitude = saved_altitude;
                        }
                    }
                }
            }
        }
        trigger
    }
}
