//! Builds the location data of a response or a report, from a request and a UE's true position.

use ngmlc_api::types::*;
use ngmlc_server::{Cause, Problem};

use super::clock::Clock;
use super::motion::{KMH_PER_METRE_PER_SECOND, Position};
use super::quality;
use super::ranging::Ranging;
use super::scenario::{Operation, Scenario, Ue};
use super::shapes::{ShapeBuilder, angle, round};

/// Why a UE could not be located.
pub(crate) enum LocateError {
    /// The UE or a related UE is asleep. This is temporary, so it does not end a deferred session.
    Asleep,
    /// The scenario makes the UE reject the request, or the request cannot be satisfied.
    Rejected(Problem),
}

impl From<LocateError> for Problem {
    fn from(error: LocateError) -> Self {
        match error {
            LocateError::Asleep => Cause::UnreachableUser.into(),
            LocateError::Rejected(problem) => problem,
        }
    }
}

/// Locates UEs for one request.
pub(crate) struct Locator<'a> {
    pub scenario: &'a Scenario,
    pub clock: Clock,
    pub input: &'a InputData,
}

impl Locator<'_> {
    /// Locates `ue` at `time`. `now` is when the response or report is built, which may be later, and gives the age.
    ///
    /// Returns one entry, or one for each related UE if the request asks for ranging. Only the first entry has the
    /// location of `ue` itself.
    pub fn locate(&self, ue: &Ue, time: f64, now: f64) -> Result<Vec<LocationData>, LocateError> {
        let Self { scenario, input, .. } = *self;
        ue.allows(Operation::ProvideLocation).map_err(|cause| LocateError::Rejected(cause.into()))?;
        let is_asleep = ue.sleep_interval(time).is_some();
        if self.only_verifies() {
            let allowed = ue.identity_entry().location_privacy_ver_result(LocationPrivacyVerResult::LocationAllowed);
            return if is_asleep { Err(LocateError::Asleep) } else { Ok(vec![allowed]) };
        }
        let ranging = Ranging::of(scenario, ue, input).map_err(|cause| LocateError::Rejected(cause.into()))?;
        let seen = ue.last_seen(time);
        let own = self.measure(ue, seen, ranging.is_relative_only()).map_err(LocateError::Rejected)?;
        let needs_current_location = is_asleep && !self.accepts_last_known(age(time - seen));
        if !ranging.all_awake_at(time) || needs_current_location {
            return Err(LocateError::Asleep);
        }
        let mut entries = ranging.entries(seen, own);
        for entry in &mut entries {
            entry.timestamp_of_location_estimate = self.clock.timestamp(seen);
            entry.age_of_location_estimate = Some(age(now - seen));
        }
        Ok(entries)
    }

    /// Whether the request asks only for the privacy check, and not for a location.
    pub fn only_verifies(&self) -> bool {
        self.input.ldr_type.is_none()
            && self.input.location_type_requested == Some(LocationTypeRequested::NotificationVerificationOnly)
    }

    /// Whether the request accepts the last known location of a sleeping UE, when it is this old.
    fn accepts_last_known(&self, age: AgeOfLocationEstimate) -> bool {
        match self.input.maximum_age_of_location_estimate {
            Some(oldest) => oldest.get() > 0 && age <= oldest,
            None if self.input.ldr_type.is_some() => true,
            None => self.input.location_type_requested == Some(LocationTypeRequested::CurrentOrLastKnownLocation),
        }
    }

    /// The UE's own location data at `time`. Fails if no supported shape fits, unless `may_lack_shape`, or if a
    /// required QoS is not met.
    fn measure(&self, ue: &Ue, time: f64, may_lack_shape: bool) -> Result<LocationData, Problem> {
        let Self { scenario, input, .. } = *self;
        let at = scenario.position_at(ue, time);
        let qos = input.location_qos.clone().unwrap_or_default();
        let vertical = quality::wants_altitude(input);
        let supported = input.supported_gad_shapes.as_deref();
        let shapes = ShapeBuilder { scenario, at: &at, accuracy: ue.accuracy, supported, vertical };

        let mut data = ue.identity_entry().positioning_data_list([method(&at)]);
        data.location_estimate = shapes.geographic();
        data.local_location_estimate = shapes.local().map(Box::new);
        if data.location_estimate.is_none() && data.local_location_estimate.is_none() && !may_lack_shape {
            return Err(Problem::new(Cause::PositioningFailed).detail("none of the supportedGADShapes can be drawn"));
        }
        data.civic_address = scenario.cells[at.cell_index].civic.clone().map(Box::new);
        data.altitude = vertical.then(|| Altitude::clamped(round(at.altitude)));
        data.integrity_result =
            input.integrity_requirements.as_ref().map(|wanted| quality::integrity(ue.accuracy, wanted));
        let for_ranging = input.requested_ranging_sl_result.iter().flatten().any(|it| *it == RangingSlResult::Velocity);
        if for_ranging || input.velocity_requested == Some(VelocityRequested::VelocityIsRequested) {
            data.ue_velocity = Some(velocity(&at));
        }
        let accuracy = quality::AchievedAccuracy {
            horizontal: data.location_estimate.as_ref().map_or(ue.accuracy, |shape| shapes.extent(shape)),
            vertical: vertical.then_some(ue.accuracy),
        };
        accuracy.apply_qos(&qos, &mut data)?;
        Ok(data)
    }
}

/// Converts simulated seconds to an age, which is in whole minutes.
fn age(seconds: f64) -> AgeOfLocationEstimate {
    AgeOfLocationEstimate::clamped((seconds / 60.0) as u32)
}

fn method(at: &Position) -> PositioningMethodAndUsage {
    let method = match at.cell.cell {
        ngmlc_ngap::Cell::Eutra(_) => PositioningMethod::Otdoa,
        _ => PositioningMethod::MultiRtt,
    };
    PositioningMethodAndUsage::new(method, PositioningMode::UeAssisted, Usage::SuccessResultsUsedToGenerateLocation)
}

/// The vertical speed is left out if it is zero or beyond the API's range.
fn velocity(at: &Position) -> VelocityEstimate {
    let speed = HorizontalSpeed::clamped(round(at.ground_speed * KMH_PER_METRE_PER_SECOND));
    let bearing = angle(at.bearing);
    let direction = if at.climb < 0.0 { VerticalDirection::Downward } else { VerticalDirection::Upward };
    match VerticalSpeed::new(round(at.climb.abs() * KMH_PER_METRE_PER_SECOND)) {
        Ok(climb) if at.climb != 0.0 => HorizontalWithVerticalVelocity::new(speed, bearing, climb, direction).into(),
        _ => HorizontalVelocity::new(speed, bearing).into(),
    }
}
