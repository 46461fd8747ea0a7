//! Checks a location against the requested QoS, and computes its integrity result.

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

/// The QoS levels that can satisfy a request, in order of preference: the main one, and then, for the class
/// `MULTIPLE_QOS`, the minor ones.
fn levels(qos: &LocationQos) -> impl Iterator<Item = MinorLocationQos> {
    let mut first = MinorLocationQos::new();
    first.h_accuracy = qos.h_accuracy;
    first.v_accuracy = qos.v_accuracy;
    let minor = qos.minor_loc_qoses.iter().flatten().filter(|_| qos.lcs_qos_class == Some(LcsQosClass::MultipleQos));
    [first].into_iter().chain(minor.cloned())
}

/// Whether the request asks for the altitude. `verticalRequested` decides; without it, any `vAccuracy` implies yes.
pub(crate) fn wants_altitude(input: &InputData) -> bool {
    let implied = |qos| levels(qos).any(|level| level.v_accuracy.is_some());
    input.location_qos.as_ref().is_some_and(|qos| qos.vertical_requested.unwrap_or_else(|| implied(qos)))
}

/// The accuracy of a location, in metres.
pub(crate) struct AchievedAccuracy {
    pub horizontal: f64,
    /// `None` if the altitude is not reported.
    pub vertical: Option<f64>,
}

impl AchievedAccuracy {
    fn meets(&self, level: &MinorLocationQos) -> bool {
        level.h_accuracy.is_none_or(|wanted| self.horizontal <= wanted.get())
            && level.v_accuracy.zip(self.vertical).is_none_or(|(wanted, reached)| reached <= wanted.get())
    }

    /// Records in `data` whether the requested accuracy was met. If no level was, `ASSURED` and `MULTIPLE_QOS` fail,
    /// while best effort only reports it.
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

/// Computes the protection level, and whether it is within the alert limit.
///
/// The position error is modelled as a circular normal distribution whose 95% radius is the UE's accuracy. The
/// protection level is the radius, in centimetres, that the error exceeds with the target probability of 10^(-risk/10).
pub(crate) fn integrity(accuracy: f64, wanted: &IntegrityRequirements) -> IntegrityResult {
    let risk = wanted.target_integrity_risk.unwrap_or(TargetIntegrityRisk::MIN);
    let centimetres = (100.0 * accuracy * (f64::from(risk.get()) / 10.0 / -0.05f64.log10()).sqrt()).ceil() as u32;
    let mut result = IntegrityResult::new().computing_entity(IntegrityComputingEntity::Lmf);
    // Beyond the API's range, report no level. The largest one that it can express would not bound the error.
    let Ok(level) = HorizontalProtectionLevel::new(centimetres) else { return result.integrity_req_met_ind(false) };
    result.integrity_req_met_ind = wanted.alert_limit.as_ref().map(|limit| {
        centimetres <= limit.horizontal_protection_level.get()
            && limit.vertical_protection_level.is_none_or(|it| centimetres <= it.get())
    });
    let vertical = VerticalProtectionLevel::clamped(centimetres);
    result.protection_level(IntegrityProtectionLevel::new(level).vertical_protection_level(vertical))
}
