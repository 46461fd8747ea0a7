//! What a request promises: which reports, how many, and how soon.

use std::time::Duration;

use ngmlc_api::types::*;

#[derive(Clone, Debug)]
pub(super) struct ExpectedReports {
    /// The type of the reports that were asked for.
    pub kind: EventNotifyDataType,
    /// How many of those each UE is to send.
    pub amount: Option<u32>,
    /// Whether the GMLC has accepted fewer than were asked for.
    pub is_reduced: bool,
    /// The longest time from one report to the next.
    pub max_gap: Option<Duration>,
    pub duration: Option<Duration>,
}

impl ExpectedReports {
    pub fn of(request: &InputData) -> Self {
        let Some(ldr_type) = &request.ldr_type else {
            return Self::once(EventNotifyDataType::FiveGcMtLr, Some(Duration::ZERO));
        };
        let kind = EventNotifyDataType::from(ldr_type.as_str());
        let open = Self { kind: kind.clone(), amount: None, is_reduced: false, max_gap: None, duration: None };
        let seconds = |seconds: u32| Duration::from_secs(seconds.into());
        // The two kinds of event info have these members in common, and no common type.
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

    /// Goes by what the GMLC has accepted, where that is slower or less.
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

    /// How long so many more reports take, if they come at a set pace.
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
