//! What an answer says of its own accuracy and integrity.

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

/// The accuracies that may satisfy a request, the best first.
fn levels(qos: &LocationQos) -> impl Iterator<Item = MinorLocationQos> {
    let mut first = MinorLocationQos::new();
    first.h_accuracy = qos.h_accuracy;
    first.v_accuracy = qos.v_accuracy;
    let minor = qos.minor_loc_qoses.iter().flatten().filter(|_| qos.lcs_qos_class == Some(LcsQosClass::MultipleQos));
    [first].into_iter().chain(minor.cloned())
}

/// A vertical accuracy asks for the altitude too, unless the request says otherwise.
pub(crate) fn wants_altitude(input: &InputData) -> bool {
    let implied = |qos| levels(qos).any(|level| level.v_accuracy.is_some());
    input.location_qos.as_ref().is_some_and(|qos| qos.vertical_requested.unwrap_or_else(|| implied(qos)))
}

/// The accuracy of an answer, in metres.
pub(crate) struct AchievedAccuracy {
    pub horizontal: f64,
    /// If the altitude is given.
    pub vertical: Option<f64>,
}

impl AchievedAccuracy {
    fn meets(&self, level: &MinorLocationQos) -> bool {
        level.h_accuracy.is_none_or(|wanted| self.horizontal <= wanted.get())
            && level.v_accuracy.zip(self.vertical).is_none_or(|(wanted, reached)| reached <= wanted.get())
    }

    /// Best effort says whether the accuracy was met. The other two classes fail if none of their levels was.
    pub fn apply_qos(&self, qos: &LocationQos, data: &mut LocationData) -> Result<(), Problem> {
        let multiple = qos.lcs_qos_class == Some(LcsQosClass::MultipleQos);
        let met = levels(qos).find(|level| self.meets(level));
        if met.is_none() && (multiple || qos.lcs_qos_class == Some(LcsQosClass::Assured)) {
            let detail = format!("this UE can be located only to {} m", self.horizontal);
            return Err(Problem::new(Cause::PositioningFailed).detail(detail));
        }
        data.achieved_qos = match &met {
            Some(level) if multiple => {
                let mut achieved = MinorLocationQos::new();
                achieved.h_accuracy = level.h_accuracy;
                if self.vertical.is_some() {
                    achieved.v_accuracy = level.v_accuracy;
                }
                Some(achieved)
            }
            _ => None,
        };
        data.accuracy_fulfilment_indicator = Some(match met {
            Some(_) => AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled,
            None => AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled,
        });
        Ok(())
    }
}

/// The error is taken as circular and normal, with the UE's accuracy as its 95% radius. The protection level is the
/// radius that it exceeds with the target risk, 10^(-risk/10), in centimetres.
pub(crate) fn integrity(accuracy: f64, wanted: &IntegrityRequirements) -> IntegrityResult {
    let risk = wanted.target_integrity_risk.unwrap_or(TargetIntegrityRisk::MIN);
    let centimetres = (100.0 * accuracy * (f64::from(risk.get()) / 10.0 / -0.05f64.log10()).sqrt()).ceil() as u32;
    let mut result = IntegrityResult::new().computing_entity(IntegrityComputingEntity::Lmf);
    // The largest level that the API can say would not bound the error.
    let Ok(level) = HorizontalProtectionLevel::new(centimetres) else { return result.integrity_req_met_ind(false) };
    result.integrity_req_met_ind = wanted.alert_limit.as_ref().map(|limit| {
        centimetres <= limit.horizontal_protection_level.get()
            && limit.vertical_protection_level.is_none_or(|it| centimetres <= it.get())
    });
    let vertical = VerticalProtectionLevel::clamped(centimetres);
    result.protection_level(IntegrityProtectionLevel::new(level).vertical_protection_level(vertical))
}
