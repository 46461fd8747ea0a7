//! Shows one location, report or update: as a line of text, and as a GeoJSON feature.

use ngmlc_api::types::*;
use serde_json::{Value, json};

use crate::console;

/// A location or a report, ready to be printed in either form.
pub struct Row {
    line: String,
    feature: Value,
}

/// Makes a [`Row`] of a `LocationData` or an `EventNotifyData`. It is a macro because they share fields, but no trait.
macro_rules! row {
    ($entry:expr, $velocity:expr, $event:expr, $ending:expr) => {{
        let entry = $entry;
        let ue = entry.supi.as_ref().map(Supi::as_str).or(entry.gpsi.as_ref().map(Gpsi::as_str));
        let parts = [
            ue.map(str::to_owned),
            $event,
            entry.location_estimate.as_ref().map(shape),
            entry.local_location_estimate.as_ref().map(|it| local(it)),
            entry.altitude.filter(|_| !entry.location_estimate.as_ref().is_some_and(has_altitude)).map(|it| format!("altitude {it} m")),
            $velocity.as_ref().and_then(velocity),
            entry.civic_address.as_deref().map(civic),
            entry.distance_direction.as_ref().map(|range| ranging(range, entry.related_application_layer_id.as_ref())),
            entry.relative_location_2d.as_ref().map(|it| format!("relative location {}", json!(it))),
            entry.relative_location_3d.as_ref().map(|it| format!("relative location {}", json!(it))),
            entry.relative_velocity.as_ref().map(|it| format!("relative velocity {}", json!(it))),
            entry.age_of_location_estimate.filter(|age| age.get() > 0).map(|age| format!("{age} min old")),
            entry.integrity_result.as_ref().map(|it| format!("integrity {}", json!(it))),
            (entry.accuracy_fulfilment_indicator == Some(AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled)).then(|| "less accurate than asked".to_owned()),
            $ending,
        ];
        let geometry = entry.location_estimate.as_ref().and_then(GeographicArea::to_geojson);
        let line = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ");
        Row { line, feature: json!({ "type": "Feature", "geometry": geometry, "properties": serde_json::to_value(entry).ok() }) }
    }};
}

impl Row {
    pub fn of_location(data: &LocationData) -> Self {
        let ending = data
            .success_type
            .iter()
            .map(ToString::to_string)
            .chain(data.ldr_reference.iter().map(|it| format!("ldrReference {it}")));
        row!(data, data.ue_velocity, None, Some(ending.collect::<Vec<_>>().join("  ")))
    }

    pub fn of_report(report: &EventNotifyData) -> Self {
        let failed = report.failure_cause.iter().map(|cause| format!("failed: {cause}"));
        let ending = failed.chain(report.termination_cause.iter().map(|cause| format!("ended: {cause}")));
        row!(
            report,
            report.velocity_estimate,
            Some(report.event_notify_data_type.to_string()),
            Some(ending.collect::<Vec<_>>().join("  "))
        )
    }

    pub fn of_update(update: &LocUpdateNotification) -> Self {
        let mut data = LocationData::new()
            .location_estimate(update.location_estimate.clone())
            .age_of_location_estimate(update.age_of_location_estimate)
            .accuracy_fulfilment_indicator(update.accuracy_fulfilment_indicator.clone());
        data.supi = update.supi.clone();
        data.gpsi = update.gpsi.clone();
        data.civic_address = update.civic_address.clone();
        let mut row = Self::of_location(&data);
        row.feature["properties"] = json!(update);
        row
    }

    pub fn line(&self) -> &str {
        if self.line.is_empty() { "no location" } else { &self.line }
    }

    pub(super) fn print_feature(&self) {
        console::print_json(&self.feature.to_string());
    }
}

pub fn feature_collection(rows: impl IntoIterator<Item = Row>) {
    let features: Value = rows.into_iter().map(|row| row.feature).collect();
    console::print_json(&json!({ "type": "FeatureCollection", "features": features }).to_string());
}

fn has_altitude(area: &GeographicArea) -> bool {
    matches!(area, GeographicArea::PointAltitude(_) | GeographicArea::PointAltitudeUncertainty(_))
}

fn ellipse(axes: &UncertaintyEllipse) -> String {
    format!(" ±{} m by {} m", axes.semi_major, axes.semi_minor)
}

fn local(area: &LocalArea) -> String {
    let (origin, point, extent) = match area {
        LocalArea::Local2dPointUncertaintyEllipse(it) => {
            (&it.local_origin, &it.point, ellipse(&it.uncertainty_ellipse))
        }
        LocalArea::Local3dPointUncertaintyEllipsoid(it) => {
            let UncertaintyEllipsoid { semi_major, semi_minor, vertical, .. } = &it.uncertainty_ellipsoid;
            (&it.local_origin, &it.point, format!(" ±{semi_major} m by {semi_minor} m by {vertical} m"))
        }
        _ => return format!("unknown local shape {}", area.shape()),
    };
    let z = point.z.map(|z| format!(", z {z} m")).unwrap_or_default();
    format!("x {} m, y {} m{z}{extent} from {}", point.x, point.y, origin.coordinate_id)
}

fn shape(area: &GeographicArea) -> String {
    let Some(centre) = area.centre() else { return format!("unknown shape {}", area.shape()) };
    let extent = match area {
        GeographicArea::PointUncertaintyCircle(circle) => format!(" ±{} m", circle.uncertainty),
        GeographicArea::PointUncertaintyEllipse(shape) => ellipse(&shape.uncertainty_ellipse),
        GeographicArea::PointAltitude(shape) => format!(", altitude {} m", shape.altitude),
        GeographicArea::PointAltitudeUncertainty(shape) => {
            format!(
                "{}, altitude {} ±{} m",
                ellipse(&shape.uncertainty_ellipse),
                shape.altitude,
                shape.uncertainty_altitude
            )
        }
        GeographicArea::Point(_) => String::new(),
        _ => format!(" (the middle of a {})", area.shape()),
    };
    format!("{:.6}, {:.6}{extent}", centre.lat, centre.lon)
}

fn velocity(estimate: &VelocityEstimate) -> Option<String> {
    let members = serde_json::to_value(estimate).ok()?;
    let vertical = members["vDirection"]
        .as_str()
        .filter(|it| !it.is_empty())
        .map(|it| format!(", {} km/h {}", members["vSpeed"], it.to_lowercase()));
    Some(format!("{} km/h towards {}°{}", members.get("hSpeed")?, members["bearing"], vertical.unwrap_or_default()))
}

fn civic(address: &CivicAddress) -> String {
    [&address.hno, &address.rd, &address.a3, &address.country]
        .into_iter()
        .flatten()
        .cloned()
        .collect::<Vec<_>>()
        .join(", ")
}

fn ranging(range: &RangeDirection, from: Option<&ApplicationLayerId>) -> String {
    let distance = range.distance.map(|metres| format!("{metres} m "));
    let azimuth = range.azimuth_direction.map(|angle| format!("at {angle}° "));
    let elevation =
        range.elevation_direction.filter(|angle| angle.get() != 0).map(|angle| format!("and elevation {angle}° "));
    format!(
        "{}{}{}from {}",
        distance.unwrap_or_default(),
        azimuth.unwrap_or_default(),
        elevation.unwrap_or_default(),
        from.map_or("a related UE", ApplicationLayerId::as_str)
    )
}
