//! The rules for a location, which are the same in a response and in a report.

use std::time::SystemTime;

use ngmlc_api::types::*;

use crate::check::Checker;
use crate::check::expect::{must, should, skip, worst};
use crate::check::results::Verdict;

/// In seconds: how far the GMLC's clock may be from ours.
pub const MAX_CLOCK_SKEW: f64 = 30.0;
/// In metres: how far apart two estimates for one UE may be, beyond their uncertainties. A rural cell is this wide.
const MAX_ESTIMATE_DISTANCE: f64 = 70_000.0;
/// In metres: how far the UE is assumed to move at most during a run.
pub const MAX_UE_MOVEMENT: f64 = 5000.0;
/// The factor by which an uncertainty may exceed the accuracy that is claimed. The radio interface encodes
/// uncertainties in steps of 10%.
const UNCERTAINTY_TOLERANCE: f64 = 1.1;

/// The members that `LocationData` and `EventNotifyData` have in common, with the request and the time of arrival.
pub struct LocationView<'a> {
    pub request: &'a InputData,
    pub received: SystemTime,
    pub supi: Option<&'a Supi>,
    pub gpsi: Option<&'a Gpsi>,
    pub shape: Option<&'a GeographicArea>,
    pub local: Option<&'a LocalArea>,
    pub age: Option<AgeOfLocationEstimate>,
    pub timestamp: Option<&'a DateTime>,
    pub fulfilment: Option<&'a AccuracyFulfilmentIndicator>,
    pub achieved: Option<&'a MinorLocationQos>,
    pub has_velocity: bool,
}

/// Makes a [`LocationView`] of either type. It is a macro because they share field names, but no trait.
macro_rules! location_view {
    ($entry:expr, $velocity:ident, $request:expr, $received:expr) => {
        $crate::check::audit::location::LocationView {
            request: $request,
            received: $received,
            supi: $entry.supi.as_ref(),
            gpsi: $entry.gpsi.as_ref(),
            shape: $entry.location_estimate.as_ref(),
            local: $entry.local_location_estimate.as_deref(),
            age: $entry.age_of_location_estimate,
            timestamp: $entry.timestamp_of_location_estimate.as_ref(),
            fulfilment: $entry.accuracy_fulfilment_indicator.as_ref(),
            achieved: $entry.achieved_qos.as_ref(),
            has_velocity: $entry.$velocity.is_some(),
        }
    };
}
pub(super) use location_view;

fn axes(shape: &GeographicArea) -> Option<&UncertaintyEllipse> {
    match shape {
        GeographicArea::PointUncertaintyEllipse(it) => Some(&it.uncertainty_ellipse),
        GeographicArea::PointAltitudeUncertainty(it) => Some(&it.uncertainty_ellipse),
        _ => None,
    }
}

/// The uncertainty that a shape states, in metres.
pub fn radius(shape: &GeographicArea) -> Option<f64> {
    match shape {
        GeographicArea::PointUncertaintyCircle(circle) => Some(circle.uncertainty.get()),
        _ => axes(shape).map(|axes| axes.semi_major.get()),
    }
}

/// Warns of a shape that is not in the request's `supportedGADShapes`. It is no failure, because TS 29.515 gives the
/// GMLC no such rule, although the member has no other purpose.
pub fn keeps_to_shapes(
    supported: Option<&[SupportedGadShapes]>,
    shape: Option<&GeographicArea>,
    local: Option<&LocalArea>,
) -> Verdict {
    let mut names = shape.map(GeographicArea::shape).into_iter().chain(local.map(LocalArea::shape));
    names.try_for_each(|name| {
        let is_supported = supported.is_none_or(|supported| supported.iter().any(|it| it.as_str() == name));
        should(must(is_supported, "one of the supportedGADShapes", name))
    })
}

impl LocationView<'_> {
    /// Compares the shape, the accuracy and the velocity with what the request asked for.
    pub fn matches_request(&self) -> Verdict {
        let qos = self.request.location_qos.clone().unwrap_or_default();
        let is_fulfilled = self.fulfilment.map(|it| *it != AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled);
        let is_assured = qos.lcs_qos_class == Some(LcsQosClass::Assured);
        let levels = qos.minor_loc_qoses.iter().flatten().filter_map(|level| level.h_accuracy).chain(qos.h_accuracy);
        let claims_accuracy = is_assured || is_fulfilled == Some(true);
        let claimed = if claims_accuracy { levels.map(Accuracy::get).reduce(f64::max) } else { None };
        let achieved = self.achieved.and_then(|level| level.h_accuracy).map(Accuracy::get);
        let stated = self.shape.and_then(radius);
        let within = |limit: Option<f64>, what: &str| {
            let Some((limit, stated)) = limit.zip(stated) else { return Ok(()) };
            must(
                stated <= limit * UNCERTAINTY_TOLERANCE,
                format!("at most the {limit} m that {what}"),
                format!("an uncertainty of {stated} m"),
            )
        };
        let is_easy = stated.zip(qos.h_accuracy).is_some_and(|(stated, wanted)| stated * 10.0 <= wanted.get());
        let asks_velocity = self.request.velocity_requested == Some(VelocityRequested::VelocityIsRequested);
        let is_flat = self.shape.and_then(axes).is_none_or(|axes| axes.semi_minor <= axes.semi_major);
        worst([
            keeps_to_shapes(self.request.supported_gad_shapes.as_deref(), self.shape, self.local),
            must(
                !is_assured || is_fulfilled != Some(false),
                "an assured accuracy or a refusal",
                "REQUESTED_ACCURACY_NOT_FULFILLED",
            ),
            within(claimed, "it calls fulfilled"),
            within(achieved, "it calls achieved"),
            should(must(!is_easy || is_fulfilled != Some(false), "REQUESTED_ACCURACY_FULFILLED", "the opposite")),
            should(must(asks_velocity || !self.has_velocity, "no velocity, since none was asked for", "one")),
            should(must(is_flat, "a semiMinor of at most the semiMajor", "a longer one")),
        ])
    }

    /// Compares the timestamp and the age with each other, with our clock, and with the request's maximum age.
    pub fn has_plausible_time(&self) -> Verdict {
        let seconds = self.timestamp.map(|stamp| match self.received.duration_since(stamp.to_system_time()) {
            Ok(past) => past.as_secs_f64(),
            Err(future) => -future.duration().as_secs_f64(),
        });
        let minutes = self.age.map(|age| f64::from(age.get()));
        if let Some(seconds) = seconds {
            must(seconds > -MAX_CLOCK_SKEW, "a timestamp of the past", format!("one {:.0} s ahead", -seconds))?;
            let agrees = minutes.is_none_or(|minutes| (seconds - minutes * 60.0).abs() < 60.0 + MAX_CLOCK_SKEW);
            must(
                agrees,
                format!("an age that suits a timestamp {seconds:.0} s old"),
                format!("{} min", minutes.unwrap_or_default()),
            )?;
        }
        let Some(age) = minutes.or(seconds.map(|seconds| ((seconds - MAX_CLOCK_SKEW) / 60.0).floor())) else {
            return Err(skip("no location came with a timestamp or an age"));
        };
        match self.request.maximum_age_of_location_estimate {
            Some(oldest) => {
                must(age <= oldest.get().into(), format!("an age of at most {oldest} min"), format!("{age} min"))
            }
            // The UE has just been reached, and no older location was asked for.
            None if !self.request.is_group() => {
                should(must(age <= 5.0, "a current location", format!("one {age} min old")))
            }
            None => Ok(()),
        }
    }
}

impl Checker<'_> {
    /// Checks that the location is that of the UE under test: by its ids, and by its distance from the first fix.
    pub(super) fn is_about_the_ue(&self, it: &LocationView<'_>) -> Verdict {
        let asked = it.request.supi.as_ref().unwrap_or(&self.args.supi);
        must(it.supi.is_none_or(|supi| supi == asked), "its SUPI", "another")?;
        let is_its_gpsi =
            must(it.gpsi.zip(self.gpsi()).is_none_or(|(reported, known)| reported == known), "its GPSI", "another");
        // A UE can have several GPSIs, so another one is a failure only if the request named the UE by GPSI.
        if it.request.gpsi.is_some() {
            is_its_gpsi?;
        } else {
            should(is_its_gpsi)?;
        }
        let first = self.first_fix.get().and_then(|fix| fix.location_estimate.as_ref());
        let Some((first, shape)) = first.zip(it.shape) else { return Ok(()) };
        let distance = first.centre().zip(shape.centre()).map_or(0.0, |(a, b)| a.distance_to(&b));
        let is_within = |slack: f64| {
            let apart = format!("one {:.0} km away", distance / 1000.0);
            must(distance <= slack, "a place near where it was first found", apart)
        };
        is_within(MAX_ESTIMATE_DISTANCE + radius(first).unwrap_or_default() + radius(shape).unwrap_or_default())?;
        // A UE is seldom outside three times the uncertainty that is stated.
        let (Some(a), Some(b)) = (radius(first), radius(shape)) else { return Ok(()) };
        should(is_within(MAX_UE_MOVEMENT + 3.0 * (a + b)))
    }
}
