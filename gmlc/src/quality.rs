//! Whether a location is as accurate as was asked.

use ngmlc_server::types::*;

/// The radio interface encodes an uncertainty in steps of 10%, so one that is so much larger may still have met its target.
const ENCODING_TOLERANCE: f64 = 1.1;

/// A location has missed an accuracy that the request demands, and must not be given out.
pub struct Missed;

/// The horizontal uncertainty that a shape states, in metres.
fn uncertainty(shape: &GeographicArea) -> Option<f64> {
    match shape {
        GeographicArea::PointUncertaintyCircle(it) => Some(it.uncertainty.get()),
        GeographicArea::PointUncertaintyEllipse(it) => Some(it.uncertainty_ellipse.semi_major.get()),
        GeographicArea::PointAltitudeUncertainty(it) => Some(it.uncertainty_ellipse.semi_major.get()),
        _ => None,
    }
}

/// What a response or a report says about its own accuracy.
pub struct Stated<'a> {
    pub estimate: Option<&'a GeographicArea>,
    pub fulfilment: &'a mut Option<AccuracyFulfilmentIndicator>,
    pub achieved: &'a mut Option<MinorLocationQos>,
}

/// Holds a location against `ASSURED` or `MULTIPLE_QOS`. For the latter it also says which level was met, unless the AMF has.
pub fn check(qos: Option<&LocationQos>, stated: Stated<'_>) -> Result<(), Missed> {
    let Some(qos) = qos else { return Ok(()) };
    let uncertainty = stated.estimate.and_then(uncertainty);
    let is_within =
        |wanted: Option<Accuracy>| uncertainty.zip(wanted).map(|(it, wanted)| it <= wanted.get() * ENCODING_TOLERANCE);
    let is_said_to_miss = *stated.fulfilment == Some(AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled);
    let meets_main_level = !is_said_to_miss && is_within(qos.h_accuracy) != Some(false);
    match qos.lcs_qos_class {
        Some(LcsQosClass::Assured) if !meets_main_level => Err(Missed),
        Some(LcsQosClass::MultipleQos) if stated.achieved.is_none() => {
            let mut main = MinorLocationQos::new();
            main.h_accuracy = qos.h_accuracy;
            // We can judge only the horizontal accuracy of the lesser levels, so we claim no vertical one.
            let lesser = qos.minor_loc_qoses.iter().flatten().filter_map(|level| level.h_accuracy);
            let lesser = lesser
                .filter(|wanted| is_within(Some(*wanted)) == Some(true))
                .map(|it| MinorLocationQos::new().h_accuracy(it));
            *stated.achieved = Some(meets_main_level.then_some(main).into_iter().chain(lesser).next().ok_or(Missed)?);
            *stated.fulfilment = Some(AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled);
            Ok(())
        }
        _ => Ok(()),
    }
}
