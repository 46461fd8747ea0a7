//! The options that say when a session reports.

use std::time::Duration;

use anyhow::{Result, ensure};
use ngmlc_api::types::*;

use super::area::{Area, area, area_info};
use super::{duration, seconds};

#[derive(clap::Args)]
#[command(next_help_heading = "Event (without one, a report every second)")]
#[command(group = clap::ArgGroup::new("event"), group = clap::ArgGroup::new("triggered"))]
pub struct EventFlags {
    /// Report at this interval, such as 5s or 200ms
    #[arg(long, value_name = "TIME", value_parser = duration, group = "event", visible_alias = "interval")]
    every: Option<Duration>,
    /// Stop after this many periodic reports [default: never]
    #[arg(long, value_name = "N", conflicts_with_all = ["triggered", "available"], visible_alias = "amount")]
    count: Option<u32>,
    /// Report on entering an area: tai:001-01-000002, ncgi:MCC-MNC-ID, ecgi:MCC-MNC-ID, circle:LAT,LON,METRES, polygon:LAT,LON,LAT,LON,LAT,LON... or geojson:FILE; may be repeated
    #[arg(long, value_name = "AREA", value_parser = area, groups = ["event", "triggered"])]
    entering: Vec<Area>,
    /// Report on leaving an area
    #[arg(long, value_name = "AREA", value_parser = area, groups = ["event", "triggered"])]
    leaving: Vec<Area>,
    /// Report while inside an area
    #[arg(long, value_name = "AREA", value_parser = area, groups = ["event", "triggered"])]
    inside: Vec<Area>,
    /// Report on moving this far
    #[arg(long, value_name = "METRES", groups = ["event", "triggered"])]
    motion: Option<LinearDistance>,
    /// Report once, when the UE can be reached
    #[arg(long, group = "event")]
    available: bool,
    /// Stop after the first area or motion event
    #[arg(long, requires = "triggered")]
    once: bool,
    /// The shortest time between two area or motion reports
    #[arg(long, value_name = "TIME", value_parser = seconds::<MinimumInterval>, requires = "triggered")]
    min_interval: Option<MinimumInterval>,
    /// The longest
    #[arg(long, value_name = "TIME", value_parser = seconds::<MaximumInterval>, requires = "triggered")]
    max_interval: Option<MaximumInterval>,
    /// How long to watch for area or motion events
    #[arg(long, value_name = "TIME", value_parser = seconds::<ReportingDuration>, requires = "triggered")]
    duration: Option<ReportingDuration>,
}

impl EventFlags {
    pub fn apply(&self, input: InputData) -> Result<InputData> {
        // A macro, because `AreaEventInfo` and `MotionEventInfo` share these fields, but no trait.
        macro_rules! timed {
            ($info:expr) => {{
                let mut info = $info.occurrence_info(if self.once {
                    OccurrenceInfo::OneTimeEvent
                } else {
                    OccurrenceInfo::MultipleTimeEvent
                });
                info.minimum_interval = self.min_interval;
                info.maximum_interval = self.max_interval;
                info.reporting_duration = self.duration;
                info
            }};
        }
        let events = [
            (LdrType::EnteringIntoArea, &self.entering),
            (LdrType::LeavingFromArea, &self.leaving),
            (LdrType::BeingInsideArea, &self.inside),
        ];
        if let Some((kind, areas)) = events.into_iter().find(|(_, areas)| !areas.is_empty()) {
            let mut info = area_info(areas);
            info.base = timed!(info.base);
            return Ok(input.ldr_type(kind).area_event_info(info));
        }
        Ok(match self.motion {
            Some(distance) => input.ldr_type(LdrType::Motion).motion_event_info(timed!(MotionEventInfo::new(distance))),
            None if self.available => input.ldr_type(LdrType::UeAvailable),
            None => {
                ensure!(self.count != Some(0), "--count must be at least 1");
                input.periodic(PeriodicEventInfo::every(self.every.unwrap_or(Duration::from_secs(1)), self.count)?)
            }
        })
    }
}
