//! Decides when one UE of a deferred session has something to report. There is no I/O here, and no clock.
//!
//! The caller calls [`Trigger::step`] at each `due` time. The first step activates the trigger, and leaves the phase
//! `Waiting`:
//!
//! | `ldrType` | First event | Then |
//! |---|---|---|
//! | `UE_AVAILABLE` | `UE_AVAILABLE`, which is also the last | Nothing |
//! | `PERIODIC` | The activation | `Periodic`: a report after each interval |
//! | `MOTION`, or an area event | The activation | `Watching`: the condition is sampled every simulated second |
//!
//! Invariants:
//!
//! - A step yields at most one event. Unless that is the last, the step moves `due` forward.
//! - No area or motion event is detected while the UE is asleep.
//! - `minimumInterval` wins over `maximumInterval`. An event within it is reported afterwards, if it still holds.

#[cfg(feature = "store")]
pub(super) mod snapshot;

use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;

use crate::world::areas::AreaMonitor;
use crate::world::motion::Position;

/// How often area and motion conditions are sampled, in seconds. No `samplingInterval` can be shorter.
const SAMPLING_INTERVAL: f64 = 1.0;

/// A report that is due.
pub(crate) struct Event {
    pub kind: Kind,
    pub with_location: bool,
    /// Whether this event ends the reporting for the UE.
    pub last: bool,
}

impl Event {
    /// The last event of a UE whose reporting ends when no other report is due.
    const END: Self = Self { kind: Kind::LocationCancellationEvent, with_location: false, last: true };
}

pub(crate) struct Trigger {
    /// When to call [`step`](Self::step).
    pub due: f64,
    phase: Phase,
}

/// In `Periodic`, `left` is the number of reports still to come, or `None` if there is no limit.
enum Phase {
    Waiting,
    Periodic { interval: f64, left: Option<u32> },
    Watching(Box<Watch>),
}

/// The state of an area or motion event. All times are in seconds, and instants count from the activation.
struct Watch {
    condition: Condition,
    is_one_time: bool,
    with_location: bool,
    min_interval: f64,
    max_interval: f64,
    duration: f64,
    elapsed: f64,
    last_report: f64,
    /// When the minimum interval next allows a report.
    quiet_until: f64,
    /// Whether an event has been detected and not yet reported, as happens within the minimum interval.
    pending: bool,
}

enum Condition {
    Area {
        kind: Kind,
        was_inside: bool,
        areas: Box<AreaMonitor>,
    },
    /// The UE was at `from` at the time `since`. That is `None` only in a state that an earlier release has stored.
    Motion {
        from: GeographicalCoordinates,
        altitude: f64,
        since: Option<f64>,
        metres: f64,
    },
}

impl Condition {
    /// Samples the condition at the UE's new position. `was_pending` says that it held at the last sample, and has not
    /// been reported.
    ///
    /// A pending crossing is dropped if the UE crosses back. Otherwise an `ENTERING_INTO_AREA` report could carry a
    /// location outside the area.
    fn holds(&mut self, at: &Position, was_pending: bool) -> bool {
        match self {
            Self::Motion { from, altitude, metres, .. } => {
                from.distance_to(&at.point).hypot(at.altitude - *altitude) >= *metres
            }
            Self::Area { kind, was_inside, areas } => {
                let inside = areas.contains(at);
                let has_crossed = *was_inside != inside || was_pending;
                *was_inside = inside;
                match kind {
                    Kind::EnteringIntoArea => inside && has_crossed,
                    Kind::LeavingFromArea => !inside && has_crossed,
                    _ => inside,
                }
            }
        }
    }
}

/// Whether `evtRptExpectedArea` and `reportingInd` let the UE report from this position (clause 6.1.5.3.9).
fn may_report(input: &InputData, at: impl FnOnce() -> Position) -> bool {
    let wants_inside = input.reporting_ind != Some(ReportingInd::OutsideReporting);
    input.evt_rpt_expected_area.as_ref().is_none_or(|area| area.contains(&at().point) == Some(wants_inside))
}

/// Builds the phase `Watching`. It is a macro because the area and the motion event info have the same fields, but no
/// common type.
macro_rules! watch {
    ($info:expr, $condition:expr) => {
        Phase::Watching(Box::new(Watch {
            condition: $condition,
            is_one_time: $info.occurrence_info != Some(OccurrenceInfo::MultipleTimeEvent),
            with_location: $info.reporting_location_req_or_default(),
            min_interval: $info.minimum_interval.map_or(0.0, |it| it.get().into()),
            max_interval: $info.maximum_interval.map_or(f64::INFINITY, |it| it.get().into()),
            duration: $info.reporting_duration.map_or(f64::INFINITY, |it| f64::from(it.get())),
            elapsed: 0.0,
            last_report: 0.0,
            quiet_until: 0.0,
            pending: false,
        }))
    };
}

impl Trigger {
    /// A trigger that activates at `start`.
    pub fn new(start: f64) -> Self {
        Self { due: start, phase: Phase::Waiting }
    }

    /// Evaluates the trigger at its `due` time. `at` gives the UE's last known position. It is a closure because that
    /// is costly, and not always needed.
    pub fn step(&mut self, input: &InputData, is_awake: bool, at: impl FnOnce() -> Position) -> Option<Event> {
        match &mut self.phase {
            Phase::Waiting => Some(self.activate(input, at)),
            Phase::Periodic { interval, left } => {
                self.due += *interval;
                *left = left.map(|left| left - 1);
                let last = *left == Some(0);
                if may_report(input, at) {
                    Some(Event { kind: Kind::Periodic, with_location: true, last })
                } else {
                    last.then_some(Event::END)
                }
            }
            Phase::Watching(watch) => {
                let time = self.due;
                self.due += SAMPLING_INTERVAL;
                let at = at();
                watch.sample(time, &at, is_awake, may_report(input, || at.clone()))
            }
        }
    }

    fn activate(&mut self, input: &InputData, at: impl FnOnce() -> Position) -> Event {
        let kind = Kind::from(input.ldr_type.as_ref().map_or("", LdrType::as_str));
        self.phase = match (&kind, &input.periodic_event_info, &input.motion_event_info, &input.area_event_info) {
            (Kind::Periodic, Some(info), ..) => {
                let interval = info.interval().as_secs_f64();
                let left = if info.reporting_infinite_ind { None } else { Some(info.reporting_amount.get()) };
                self.due += interval;
                Phase::Periodic { interval, left }
            }
            (Kind::Motion, _, Some(info), _) => {
                let Position { point: from, altitude, .. } = at();
                let metres = info.linear_distance.get().into();
                let since = Some(self.due);
                self.due += SAMPLING_INTERVAL;
                watch!(info, Condition::Motion { from, altitude, since, metres })
            }
            (Kind::EnteringIntoArea | Kind::LeavingFromArea | Kind::BeingInsideArea, .., Some(info)) => {
                let at = at();
                let mut areas = Box::new(AreaMonitor::new(info, &at.cell));
                let was_inside = areas.contains(&at);
                self.due += SAMPLING_INTERVAL;
                watch!(info, Condition::Area { kind, was_inside, areas })
            }
            _ => return Event { kind: Kind::UeAvailable, with_location: true, last: true },
        };
        Event { kind: Kind::ActivationOfDeferredLocation, with_location: false, last: false }
    }
}

impl Watch {
    /// Takes one sample, at the simulated `time`. Other times here are whole seconds since the activation, so that no rounding error can move an event
    /// to another sample.
    fn sample(&mut self, time: f64, at: &Position, is_awake: bool, may_report: bool) -> Option<Event> {
        self.elapsed += SAMPLING_INTERVAL;
        let now = self.elapsed;
        let is_over = now >= self.duration;
        if is_awake {
            self.pending = self.condition.holds(at, self.pending) && may_report;
        }
        let has_event = self.pending && is_awake;
        let is_within_min_interval = now < self.quiet_until;
        let is_report_due = has_event || now - self.last_report >= self.max_interval;
        if !may_report || is_within_min_interval || !is_report_due {
            return is_over.then_some(Event::END);
        }
        self.last_report = now;
        self.quiet_until = now + self.min_interval;
        if has_event {
            self.pending = false;
        }
        let kind = match &mut self.condition {
            _ if !has_event => Kind::MaximumIntervalExpirationEvent,
            Condition::Area { kind, .. } => kind.clone(),
            Condition::Motion { from, altitude, since, .. } => {
                *since = Some(time);
                *from = at.point.clone();
                *altitude = at.altitude;
                Kind::Motion
            }
        };
        let last = is_over || (has_event && self.is_one_time);
        Some(Event { kind, with_location: self.with_location, last })
    }
}
