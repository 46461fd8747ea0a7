//! The options that make up a location request.

use std::time::Duration;

use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use ngmlc_api::types::*;

use super::{Maybe, duration, seconds};

/// Takes a value that an enumeration lists, in either case. `ngmlc call` can send any other.
macro_rules! listed {
    ($type:ty) => {
        PossibleValuesParser::new(<$type>::LISTED.iter().map(<$type>::as_str))
            .map(|text| <$type>::from(text.to_uppercase().as_str()))
    };
}

#[derive(clap::Args)]
#[group(required = true, multiple = true)]
#[command(next_help_heading = "Target")]
pub struct TargetFlags {
    /// The UE, such as imsi-001010000000001
    #[arg(long)]
    pub supi: Option<Supi>,
    /// The UE, such as msisdn-15550100001
    #[arg(long)]
    pub gpsi: Option<Gpsi>,
    /// The UE, as ranging applications name it
    #[arg(long, value_name = "ID")]
    pub app_layer_id: Option<ApplicationLayerId>,
    /// The group, such as extgroupid-fleet@example.com
    #[arg(long, value_name = "ID", conflicts_with_all = ["supi", "gpsi", "app_layer_id"])]
    pub group: Option<ExternalGroupId>,
    /// The group, by its internal id
    #[arg(long, value_name = "ID", conflicts_with_all = ["supi", "gpsi", "app_layer_id"])]
    pub internal_group: Option<GroupId>,
}

#[derive(clap::Args)]
pub struct RequestFlags {
    #[command(flatten)]
    target: TargetFlags,
    /// The kind of service that asks
    #[arg(long, value_name = "TYPE", default_value = "VALUE_ADDED_SERVICES", value_parser = listed!(ExternalClientType), ignore_case = true, help_heading = "Request")]
    client_type: ExternalClientType,
    /// The horizontal accuracy that is wanted
    #[arg(long, value_name = "METRES", help_heading = "Request")]
    accuracy: Option<Accuracy>,
    /// Fail if that accuracy cannot be had
    #[arg(long, requires = "accuracy", help_heading = "Request")]
    assured: bool,
    /// Ask for the altitude
    #[arg(long, help_heading = "Request")]
    altitude: bool,
    /// Ask for the velocity
    #[arg(long, help_heading = "Request")]
    velocity: bool,
    /// A shape that the answer may have; may be repeated
    #[arg(long, value_parser = listed!(SupportedGadShapes), ignore_case = true, help_heading = "Request")]
    shape: Vec<SupportedGadShapes>,
    /// For a group: how many members it has, so that its end is known for certain
    #[arg(long, value_name = "N", help_heading = "Request")]
    pub members: Option<usize>,
    /// For a group of unknown size: stop when all who were heard of have ended, and nothing has come for this long
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "2s", help_heading = "Request")]
    pub quiet_time: Duration,
}

impl RequestFlags {
    pub fn input(&self) -> InputData {
        let (mut input, target) = (InputData::new(self.client_type.clone()), &self.target);
        (input.supi, input.gpsi, input.app_layer_id) =
            (target.supi.clone(), target.gpsi.clone(), target.app_layer_id.clone());
        (input.ext_group_id, input.int_group_id) = (target.group.clone(), target.internal_group.clone());
        let mut qos = LocationQos::new().maybe(self.accuracy, LocationQos::h_accuracy);
        (qos.lcs_qos_class, qos.vertical_requested) =
            (self.assured.then_some(LcsQosClass::Assured), self.altitude.then_some(true));
        input.location_qos = Some(qos).filter(|qos| *qos != LocationQos::new());
        input.velocity_requested = self.velocity.then_some(VelocityRequested::VelocityIsRequested);
        input.supported_gad_shapes = Some(self.shape.clone()).filter(|shapes| !shapes.is_empty());
        input
    }
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a command line holds only a few")]
enum Place {
    Network(ReportingArea),
    Ground(GeographicArea),
}

fn place(text: &str) -> Result<Place, String> {
    let parse = || -> Result<Place> {
        let (kind, rest) = text.split_once(':').unwrap_or_default();
        let plmn = |mcc, mnc| anyhow::Ok(PlmnId::new(Mcc::new(mcc)?, Mnc::new(mnc)?));
        Ok(match (kind, rest.split(if kind == "circle" { ',' } else { '-' }).collect::<Vec<_>>().as_slice()) {
            ("tai", [mcc, mnc, tac]) => Place::Network(Tai::new(plmn(mcc, mnc)?, Tac::new(tac)?).into()),
            ("ncgi", [mcc, mnc, id]) => Place::Network(Ncgi::new(plmn(mcc, mnc)?, NrCellId::new(id)?).into()),
            ("ecgi", [mcc, mnc, id]) => Place::Network(Ecgi::new(plmn(mcc, mnc)?, EutraCellId::new(id)?).into()),
            ("circle", [lat, lon, radius]) => {
                let centre = GeographicalCoordinates::new(lon.parse::<Longitude>()?, lat.parse::<Latitude>()?);
                Place::Ground(PointUncertaintyCircle::new(centre, radius.parse::<Uncertainty>()?).into())
            }
            _ => anyhow::bail!("an area is tai:MCC-MNC-TAC, ncgi:MCC-MNC-ID, ecgi:MCC-MNC-ID or circle:LAT,LON,METRES"),
        })
    };
    parse().map_err(|error| error.to_string())
}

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
    /// Report on entering an area: tai:001-01-000002, ncgi:MCC-MNC-ID, ecgi:MCC-MNC-ID or circle:LAT,LON,METRES; may be repeated
    #[arg(long, value_name = "AREA", value_parser = place, groups = ["event", "triggered"])]
    entering: Vec<Place>,
    /// Report on leaving an area
    #[arg(long, value_name = "AREA", value_parser = place, groups = ["event", "triggered"])]
    leaving: Vec<Place>,
    /// Report while inside an area
    #[arg(long, value_name = "AREA", value_parser = place, groups = ["event", "triggered"])]
    inside: Vec<Place>,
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
        // The two kinds of event info have these members in common, and no common type.
        macro_rules! timed {
            ($info:expr) => {{
                let mut info = $info.occurrence_info(if self.once {
                    OccurrenceInfo::OneTimeEvent
                } else {
                    OccurrenceInfo::MultipleTimeEvent
                });
                (info.minimum_interval, info.maximum_interval) = (self.min_interval, self.max_interval);
                info.reporting_duration = self.duration;
                info
            }};
        }
        let areas = [
            (LdrType::EnteringIntoArea, &self.entering),
            (LdrType::LeavingFromArea, &self.leaving),
            (LdrType::BeingInsideArea, &self.inside),
        ];
        if let Some((kind, places)) = areas.into_iter().find(|(_, places)| !places.is_empty()) {
            let mut info = area_info(places);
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

fn area_info(places: &[Place]) -> AreaEventInfoExt {
    let (mut network, mut ground) = (Vec::new(), Vec::new());
    for place in places.iter().cloned() {
        match place {
            Place::Network(area) => network.push(area),
            Place::Ground(shape) => ground.push(shape),
        }
    }
    match (network.is_empty(), ground.is_empty()) {
        (true, _) => ground.into_iter().collect(),
        (_, true) => network.into_iter().collect(),
        _ => AreaEventInfoExt::new(network).geo_area_list(ground),
    }
}
