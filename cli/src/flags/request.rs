//! The options that make up a location request.

use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use ngmlc_api::types::*;

use super::{Maybe, duration};

/// A parser for the values that an enumeration of the API lists, in upper or lower case. To send an unlisted value, use
/// `ngmlc call`.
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
    /// The client that the request is for, as the subscriber's privacy data names it
    #[arg(long, value_name = "ID", help_heading = "Request")]
    client_id: Option<String>,
    /// The application function that it is for
    #[arg(long, value_name = "ID", help_heading = "Request")]
    af_id: Option<String>,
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
    /// Take the last known location if the UE cannot be reached
    #[arg(long, help_heading = "Request")]
    last_known: bool,
    /// Take a known location that is at most this old, in whole minutes, such as 10m
    #[arg(long, value_name = "TIME", value_parser = age, help_heading = "Request")]
    max_age: Option<AgeOfLocationEstimate>,
    /// Locate, or begin to report, at this time: 2030-01-31T12:00:00Z, or +10s from now
    #[arg(long, value_name = "WHEN", value_parser = scheduled_time, help_heading = "Request", visible_alias = "scheduled-time")]
    at: Option<DateTime>,
    /// Ranging: measure from this UE, given as a SUPI, a GPSI or an application layer id; may be repeated
    #[arg(long, value_name = "UE", value_parser = related_ue, help_heading = "Request")]
    related: Vec<RelatedUe>,
    /// What to measure from it; may be repeated
    #[arg(long, value_name = "RESULT", value_parser = listed!(RangingSlResult), ignore_case = true, default_value = "RANGING_DIRECTION", requires = "related", help_heading = "Request")]
    ranging: Vec<RangingSlResult>,
    /// For a group: how many members it has, so that its end is known for certain
    #[arg(long, value_name = "N", help_heading = "Request", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..))]
    pub members: Option<usize>,
    /// For a group of unknown size: stop when all who were heard of have ended, and nothing has come for this long
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "2s", help_heading = "Request")]
    pub quiet_time: Duration,
    /// How late a report may be before it is told as overdue [default: 5s, and 20s with --store]
    #[arg(long, value_name = "TIME", value_parser = duration, help_heading = "Request")]
    pub grace: Option<Duration>,
}

fn age(text: &str) -> Result<AgeOfLocationEstimate> {
    match duration(text).map_err(anyhow::Error::msg)?.as_millis() {
        millis if millis % 60_000 == 0 => Ok((millis / 60_000).to_string().parse()?),
        _ => bail!("the API takes only whole minutes here, such as 10m"),
    }
}

fn scheduled_time(text: &str) -> Result<DateTime> {
    match text.strip_prefix('+') {
        Some(wait) => Ok((SystemTime::now() + duration(wait).map_err(anyhow::Error::msg)?).try_into()?),
        None => text.parse().ok().context("a time is written like 2030-01-31T12:00:00Z, with its offset, or like +10s"),
    }
}

/// Recognizes a SUPI or a GPSI by its prefix (TS 29.571 clause 5.3.2). Anything else is an application layer id.
fn related_ue(text: &str) -> Result<RelatedUe> {
    let related = RelatedUe::new(RelatedUeType::ReferenceUe);
    Ok(match text.split_once('-') {
        Some(("imsi" | "nai" | "gci" | "gli", _)) => related.supi(Supi::new(text)?),
        Some(("msisdn" | "extid", _)) => related.gpsi(Gpsi::new(text)?),
        _ => related.app_layer_id(text),
    })
}

impl RequestFlags {
    /// How long it is until the scheduled time.
    pub fn lead_time(&self) -> Duration {
        self.at
            .as_ref()
            .and_then(|time| time.to_system_time().duration_since(SystemTime::now()).ok())
            .unwrap_or_default()
    }

    pub fn input(&self) -> InputData {
        let mut input = InputData::new(self.client_type.clone());
        input.external_client_identification = self.client_id.clone().map(Into::into);
        input.af_id = self.af_id.clone();
        let target = &self.target;
        input.supi = target.supi.clone();
        input.gpsi = target.gpsi.clone();
        input.app_layer_id = target.app_layer_id.clone();
        input.ext_group_id = target.group.clone();
        input.int_group_id = target.internal_group.clone();
        let mut qos = LocationQos::new().maybe(self.accuracy, LocationQos::h_accuracy);
        qos.lcs_qos_class = self.assured.then_some(LcsQosClass::Assured);
        qos.vertical_requested = self.altitude.then_some(true);
        if qos != LocationQos::new() {
            input.location_qos = Some(qos);
        }
        input.velocity_requested = self.velocity.then_some(VelocityRequested::VelocityIsRequested);
        if !self.shape.is_empty() {
            input.supported_gad_shapes = Some(self.shape.clone());
        }
        input.location_type_requested = self.last_known.then_some(LocationTypeRequested::CurrentOrLastKnownLocation);
        input.maximum_age_of_location_estimate = self.max_age;
        input.scheduled_loc_time = self.at.clone();
        if !self.related.is_empty() {
            input.related_ues = Some(self.related.clone());
            input.requested_ranging_sl_result = Some(self.ranging.clone());
        }
        input
    }
}
