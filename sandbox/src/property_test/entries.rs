//! Checks one entry of a response or a report against the world. It reads the JSON, as a user would.

use ngmlc_api::types::*;
use serde_json::{Value, json};

use super::Case;
use crate::world::motion::{Position, destination, distance_and_azimuth};
use crate::world::scenario::Ue;

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is no number"))
}

/// Metres east, north and up from one position to another.
fn offset(from: &Position, to: &Position) -> [f64; 3] {
    let (ground, azimuth) = distance_and_azimuth(&from.point, &to.point);
    let (east, north) = azimuth.to_radians().sin_cos();
    [east * ground, north * ground, to.altitude - from.altitude]
}

fn length([east, north, up]: [f64; 3]) -> f64 {
    east.hypot(north).hypot(up)
}

impl Case<'_> {
    /// Checks an entry that has results. It was due at `time`, and built at `now`.
    pub(super) fn check_entry(&self, ue: &Ue, entry: &Value, time: f64, now: f64) {
        let stamp: DateTime = serde_json::from_value(entry["timestampOfLocationEstimate"].clone()).unwrap();
        let seen = stamp.to_system_time().duration_since(super::EPOCH).unwrap().as_secs_f64();
        assert!(ue.allows(crate::world::scenario::Operation::ProvideLocation).is_ok());
        assert_eq!(seen, ue.sleep_interval(time).map_or(time, |(since, _)| since));
        assert_eq!(number(&entry["ageOfLocationEstimate"]), ((now - seen) / 60.0).floor());
        if ue.sleep_interval(time).is_some() {
            self.count("last known");
            let oldest = self.input.maximum_age_of_location_estimate.map(|it| f64::from(it.get()));
            assert!(
                oldest.map_or(self.input.ldr_type.is_some(), |oldest| oldest > 0.0
                    && (time - seen) / 60.0 < oldest + 1.0)
            );
        }
        let at = self.scenario.position_at(ue, seen);
        self.check_shapes(&at, entry);
        self.check_quality(ue, &at, entry);
        let velocity = if entry["ueVelocity"].is_null() { &entry["velocityEstimate"] } else { &entry["ueVelocity"] };
        if !velocity.is_null() {
            self.check_velocity(ue, seen, velocity);
        }
        if let Some(other) = entry["relatedApplicationlayerId"].as_str() {
            let other = &self.scenario.ues[other.parse::<usize>().unwrap()];
            assert!(other.sleep_interval(time).or(ue.sleep_interval(time)).is_none());
            assert!(other.allows(crate::world::scenario::Operation::ProvideLocation).is_ok());
            self.check_ranging([other, ue], seen, entry);
        }
    }

    fn check_shapes(&self, at: &Position, entry: &Value) {
        let shape = &entry["locationEstimate"];
        let local = &entry["localLocationEstimate"];
        for given in [shape, local].into_iter().filter(|it| !it.is_null()) {
            assert!(self.input.supported_gad_shapes.as_ref().is_none_or(|names| json!(names[0]) == given["shape"]));
            let is_vertical = self.input.location_qos.as_ref().is_some_and(|qos| qos.vertical_requested.is_some());
            assert_eq!(!entry["altitude"].is_null(), is_vertical);
        }
        for altitude in
            [&entry["altitude"], &shape["altitude"], &local["point"]["z"]].into_iter().filter_map(Value::as_f64)
        {
            assert!((altitude - at.altitude).abs() < 0.01);
        }
        if let Ok(area) = serde_json::from_value::<GeographicArea>(shape.clone()) {
            self.count("shape");
            assert_eq!(area.contains(&at.point), Some(true));
        }
        if let Ok(origin) = serde_json::from_value(local["localOrigin"]["point"].clone()) {
            self.count("local shape");
            let [east, north] = ["x", "y"].map(|axis| number(&local["point"][axis]));
            assert!(
                destination(&origin, east.hypot(north), east.atan2(north).to_degrees()).0.distance_to(&at.point) < 0.05
            );
        }
    }

    fn check_quality(&self, ue: &Ue, at: &Position, entry: &Value) {
        let qos = self.input.location_qos.clone().unwrap_or_default();
        let indicator = &entry["accuracyFulfilmentIndicator"];
        assert!(qos.lcs_qos_class != Some(LcsQosClass::Assured) || indicator != "REQUESTED_ACCURACY_NOT_FULFILLED");
        if let Some(wanted) = qos.h_accuracy.filter(|_| indicator == "REQUESTED_ACCURACY_FULFILLED") {
            assert!(ue.accuracy <= wanted.get());
            let shape = serde_json::from_value::<GeographicArea>(entry["locationEstimate"].clone());
            let too_far = (0..36).map(|step| destination(&at.point, wanted.get() + 0.05, f64::from(step) * 10.0).0);
            assert!(
                too_far.into_iter().all(|point| shape.as_ref().map_or(true, |it| it.contains(&point) == Some(false)))
            );
        }
        let result = &entry["integrityResult"];
        let Some(wanted) = self.input.integrity_requirements.as_ref().filter(|_| !result.is_null()) else { return };
        let level = result["protectionLevel"]["horizontalProtectionLevel"].as_f64();
        let limit = f64::from(wanted.alert_limit.as_ref().unwrap().horizontal_protection_level.get());
        assert_eq!(result["integrityReqMetInd"], level.is_some_and(|level| level <= limit));
        // A circular normal error is beyond its 95% radius times k with the chance 0.05^(k²).
        let risk = |level: f64| 0.05f64.powf((level / 100.0 / ue.accuracy).powi(2));
        let target = 10f64.powf(-f64::from(wanted.target_integrity_risk.unwrap().get()) / 10.0);
        assert!(level.is_none_or(|level| risk(level) <= target * 1.000_001));
        self.count(if level.is_some() { "protection level" } else { "beyond any protection level" });
    }

    /// Where the UE is `moment` seconds later. `None` if it turns on the way.
    fn later(&self, ue: &Ue, time: f64, moment: f64) -> Option<Position> {
        let [now, later] = [time, time + moment].map(|time| self.scenario.position_at(ue, time));
        let way = now.ground_speed.hypot(now.climb) * moment;
        (now.climb == later.climb
            && (length(offset(&now, &later)) - way).abs() < 0.02
            && (now.bearing - later.bearing).abs() < 1.0)
            .then_some(later)
    }

    fn check_velocity(&self, ue: &Ue, time: f64, velocity: &Value) {
        let Some(later) = self.later(ue, time, 1.0) else { return };
        self.count("velocity");
        let [east, north, up] = offset(&self.scenario.position_at(ue, time), &later);
        let speed = number(&velocity["hSpeed"]) / 3.6;
        let (x, y) = number(&velocity["bearing"]).to_radians().sin_cos();
        assert!((x * speed - east).hypot(y * speed - north) < 0.03 + speed * 0.01);
        match velocity["vSpeed"].as_f64() {
            Some(kmh) => assert!((if velocity["vDirection"] == "UPWARD" { kmh } else { -kmh } / 3.6 - up).abs() < 0.01),
            None => assert!(up.abs() < 0.01 || up.abs() * 3.6 > 255.0),
        }
    }

    fn check_ranging(&self, [from, to]: [&Ue; 2], time: f64, entry: &Value) {
        let truth = offset(&self.scenario.position_at(from, time), &self.scenario.position_at(to, time));
        let range = &entry["distanceDirection"];
        assert!(range["distance"].as_f64().is_none_or(|distance| (distance - length(truth)).abs() < 0.01));
        if let Some(bound) = entry["2dRelativeLocation"]["semiMajor"].as_f64() {
            self.count("relative location");
            let (east, north) = number(&range["azimuthDirection"]).to_radians().sin_cos();
            let (up, ground) = number(&range["elevationDirection"]).to_radians().sin_cos();
            let reported = [east * ground, north * ground, up].map(|part| part * number(&range["distance"]));
            assert!(
                length([0, 1, 2].map(|axis| reported[axis] - truth[axis])) + from.accuracy.hypot(to.accuracy) <= bound
            );
        }
        let radial = &entry["relativeVelocity"]["rVelocity"];
        // The change of distance over one second approximates the radial velocity only if the UEs are far apart.
        let speeds: f64 = [from, to]
            .map(|ue| self.scenario.position_at(ue, time))
            .iter()
            .map(|at| at.ground_speed.hypot(at.climb))
            .sum();
        if let (Some(value), Some(from), Some(to)) =
            (radial["radialVelocity"].as_f64(), self.later(from, time, 1.0), self.later(to, time, 1.0))
            && speeds * speeds < 0.2 * length(truth)
        {
            self.count("radial velocity");
            let unit = if radial["unitsRadialVelocity"] == "CMPERS" { 0.01 } else { 1.0 };
            let growth = length(offset(&from, &to)) - length(truth);
            assert!((value * unit - growth).abs() <= number(&radial["rVelocityUncertainty"]) * unit + 0.13);
        }
    }
}
