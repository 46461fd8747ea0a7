//! Ranging and sidelink positioning: the distance, direction and velocity of a target UE relative to related UEs.

use ngmlc_api::types::RangingSlResult as Wanted;
use ngmlc_api::types::*;
use ngmlc_server::Cause;

use super::motion::{Position, distance_and_azimuth};
use super::scenario::{Operation, Scenario, Ue};
use super::shapes::{angle, round};

/// How far a position may be off by its rounding, in metres.
const ROUNDING: f64 = 0.02;

/// The ranging part of a request, with its related UEs looked up.
pub(crate) struct Ranging<'a> {
    scenario: &'a Scenario,
    target: &'a Ue,
    /// Empty if the request asks for no result that involves them.
    related: Vec<&'a Ue>,
    wanted: &'a [Wanted],
    is_vertical: bool,
}

impl<'a> Ranging<'a> {
    /// Fails if there are too many related UEs, if one is unknown, or if a UE does not allow ranging.
    pub fn of(scenario: &'a Scenario, target: &'a Ue, input: &'a InputData) -> Result<Self, Cause> {
        let wanted = input.requested_ranging_sl_result.as_deref().unwrap_or(&[Wanted::RangingDirection]);
        let is_vertical = super::quality::wants_altitude(input);
        let mut ranging = Self { scenario, target, related: Vec::new(), wanted, is_vertical };
        let Some(related) = &input.related_ues else { return Ok(ranging) };
        target.allows_ranging()?;
        // A list with more UEs than the scenario has must repeat one. It would let a small request cause a large
        // response.
        if related.len() > scenario.max_group_size.min(scenario.ues.len()) {
            return Err(Cause::MaxTargetUeNumExceed);
        }
        for id in related {
            let other =
                &scenario.ues[scenario.find_ue(id.supi.as_ref(), id.gpsi.as_ref(), id.app_layer_id.as_ref())?];
            other.allows_ranging()?;
            other.allows(Operation::ProvideLocation)?;
            // An entry names its related UE only by the application layer id, so a relative velocity needs one.
            if other.app_layer_id.is_none() && wanted.contains(&Wanted::RelativeVelocity) {
                return Err(Cause::IdMappingNotAvailable);
            }
            ranging.related.push(other);
        }
        if !ranging.wants_distance() && !ranging.wants_direction() && !wanted.contains(&Wanted::RelativeVelocity) {
            ranging.related.clear();
        }
        Ok(ranging)
    }

    fn wants_any(&self, results: &[Wanted]) -> bool {
        results.iter().any(|result| self.wanted.contains(result))
    }

    fn wants_distance(&self) -> bool {
        self.wants_any(&[Wanted::Ranging, Wanted::RangingDirection, Wanted::RelativeLocation])
    }

    fn wants_direction(&self) -> bool {
        self.wants_any(&[Wanted::Direction, Wanted::RangingDirection, Wanted::RelativeLocation])
    }

    /// Whether the request asks only for relative results, so that it can succeed without the target's own location.
    pub fn is_relative_only(&self) -> bool {
        !self.related.is_empty() && !self.wanted.contains(&Wanted::AbsoluteLocation)
    }

    /// Whether ranging is possible at `time`, which needs both UEs of each pair awake. True if there are no related
    /// UEs.
    pub fn all_awake_at(&self, time: f64) -> bool {
        let is_awake = |ue: &Ue| ue.sleep_interval(time).is_none();
        self.related.iter().all(|other| is_awake(other) && is_awake(self.target))
    }

    /// Returns one entry for each related UE, and at least one. The first is `own`, the target's location data, with
    /// the ranging results added. Directions are from the related UE to the target.
    pub fn entries(&self, time: f64, own: LocationData) -> Vec<LocationData> {
        let mut entries = vec![own];
        entries.resize_with(self.related.len().max(1), || self.target.identity_entry());
        for (other, entry) in self.related.iter().zip(&mut entries) {
            entry.related_application_layer_id = other.app_layer_id.clone();
            self.measure(other, time, entry);
        }
        entries
    }

    fn measure(&self, other: &Ue, time: f64, data: &mut LocationData) {
        let line = Line::between(self.scenario.position_at(other, time), self.scenario.position_at(self.target, time));
        let mut range = RangeDirection::new();
        range.distance = self.wants_distance().then(|| round(line.length()));
        if self.wants_direction() {
            let elevation = line.rise.atan2(line.ground).to_degrees();
            range = range.azimuth_direction(angle(line.azimuth)).elevation_direction(angle(elevation));
        }
        data.distance_direction = if range == RangeDirection::new() { None } else { Some(range) };
        if self.wanted.contains(&Wanted::RelativeLocation) {
            // The direction is two angles in whole degrees, so each can be off by half a degree.
            let rounding = line.length() * 0.5f64.to_radians() * 2f64.sqrt() + ROUNDING;
            let axis = Uncertainty::clamped(round(other.accuracy.hypot(self.target.accuracy) + rounding));
            data.relative_location_2d =
                Some(RelativeLocation2d::new().semi_major(axis).semi_minor(axis).orientation_angle(Angle::MIN));
            data.relative_location_3d = self.is_vertical.then(|| {
                let flat = RelativeLocation3d::new().semi_major(axis).semi_minor(axis).orientation_angle(Angle::MIN);
                flat.vertical_uncertainty(axis)
            });
        }
        if self.wanted.contains(&Wanted::RelativeVelocity) {
            let mut velocity = RelativeVelocityWithUncertainty::new();
            velocity.r_velocity = line.radial_velocity();
            data.relative_velocity = Some(velocity.into());
        }
    }
}

/// The straight line from one UE to another.
struct Line {
    from: Position,
    to: Position,
    ground: f64,
    azimuth: f64,
    rise: f64,
}

impl Line {
    fn between(from: Position, to: Position) -> Self {
        let (ground, azimuth) = distance_and_azimuth(&from.point, &to.point);
        Self { ground, azimuth, rise: to.altitude - from.altitude, from, to }
    }

    fn length(&self) -> f64 {
        self.ground.hypot(self.rise)
    }

    /// The rate at which the distance grows: in cm/s if the value and its uncertainty fit, or else in m/s. `None` if
    /// they fit neither.
    fn radial_velocity(&self) -> Option<RadialVelocity> {
        let Self { from, to, .. } = self;
        let approach = |at: &Position, azimuth: f64| at.ground_speed * (at.bearing - azimuth).to_radians().cos();
        let over_ground = -approach(from, self.azimuth) - approach(to, distance_and_azimuth(&to.point, &from.point).1);
        let length = self.length().max(ROUNDING);
        let growth = (self.ground * over_ground + self.rise * (to.climb - from.climb)) / length;
        // The closer the UEs are, the more the rounding of their positions distorts the direction between them.
        let speeds = from.ground_speed.hypot(from.climb) + to.ground_speed.hypot(to.climb);
        let speed_error = speeds * ROUNDING / length;
        [(UnitsLinearVelocity::Cmpers, 100.0), (UnitsLinearVelocity::Mpers, 1.0)].into_iter().find_map(
            |(unit, scale)| {
                let value = RadialVelocityValue::new((growth * scale).round() as i64).ok()?;
                let uncertainty = RadialVelocityUncertainty::new((speed_error * scale + 0.5).ceil() as u32).ok()?;
                Some(RadialVelocity::new(unit, value, uncertainty))
            },
        )
    }
}
