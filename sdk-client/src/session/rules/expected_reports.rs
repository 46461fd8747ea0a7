//! The reports that a request implies: their type, their number and their timing.

use std::time::Duration;

use ngmlc_api::types::*;

#[derive(Clone, Debug)]
pub(super) struct ExpectedReports {
    /// The type of the reports that were asked for.
    pub kind: EventNotifyDataType,
    /// How many of them each UE is to send. `None` if there is no limit.
    pub amount: Option<u32>,
    /// Whether the GMLC has accepted fewer than were asked for.
    pub is_reduced: bool,
    /// The longest time from one report to the next: the periodic interval, or an event's `maximumInterval`.
    pub max_gap: Option<Duration>,
    /// The `reportingDuration` of an area or motion event.
    pub duration: Option<Duration>,
}

impl ExpectedReports {
    pub fn of(request: &InputData) -> Self {
        // Without an `ldrType` it asks for a group's current locations: one report for each UE, due at once.
        let Some(ldr_type) = &request.ldr_type else {
            return Self::once(EventNotifyDataType::FiveGcMtLr, Some(Duration::ZERO));
        };
        let kind = EventNotifyDataType::from(ldr_type.as_str());
        let open = Self { kind: kind.clone(), amount: None, is_reduced: false, max_gap: None, duration: None };
        let seconds = |seconds: u32| Duration::from_secs(seconds.into());
        // `AreaEventInfo` and `MotionEventInfo` have these fields in common, but no common type.
        macro_rules! triggered {
            ($info:expr) => {
                $info.as_ref().map_or(open.clone(), |info| Self {
                    amount: (info.occurrence_info == Some(OccurrenceInfo::OneTimeEvent)).then_some(1),
                    max_gap: info.maximum_interval.map(|it| seconds(it.get())),
                    duration: info.reporting_duration.map(|it| seconds(it.get())),
                    ..open
                })
            };
        }
        match ldr_type {
            LdrType::UeAvailable => Self::once(kind, None),
            LdrType::Periodic => match &request.periodic_event_info {
                Some(info) => Self { amount: amount(info), max_gap: Some(info.interval()), ..open },
                None => open,
            },
            LdrType::Motion => triggered!(request.motion_event_info),
            LdrType::EnteringIntoArea | LdrType::LeavingFromArea | LdrType::BeingInsideArea => {
                triggered!(request.area_event_info)
            }
            _ => open,
        }
    }

    fn once(kind: EventNotifyDataType, max_gap: Option<Duration>) -> Self {
        Self { kind, amount: Some(1), is_reduced: false, max_gap, duration: None }
    }

    pub fn is_deferred(&self) -> bool {
        self.kind != EventNotifyDataType::FiveGcMtLr
    }

    /// Adopts the response's `acceptedPeriodicEventInfo`, where it has a longer interval or a smaller amount than the
    /// request.
    pub fn accept(&mut self, accepted: &PeriodicEventInfo) {
        if self.kind != EventNotifyDataType::Periodic {
            return;
        }
        self.max_gap = self.max_gap.max(Some(accepted.interval()));
        if let Some(accepted_amount) = amount(accepted)
            && self.amount.is_none_or(|asked| accepted_amount < asked)
        {
            // Putting an end to endless reporting does not count as a reduction.
            self.is_reduced = self.amount.is_some();
            self.amount = Some(accepted_amount);
        }
    }

    /// How long this many further reports take. `None` if reports depend on events, and not on a schedule.
    pub fn time_for(&self, reports: u32) -> Option<Duration> {
        if reports == 0 {
            return Some(Duration::ZERO);
        }
        match self.kind {
            EventNotifyDataType::Periodic | EventNotifyDataType::FiveGcMtLr => self.max_gap?.checked_mul(reports),
            _ => None,
        }
    }
}

fn amount(info: &PeriodicEventInfo) -> Option<u32> {
    (!info.reporting_infinite_ind).then(|| info.reporting_amount.get())
}
