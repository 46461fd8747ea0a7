//! Shapes on a flat map of longitude and latitude, which is cut at the antimeridian and stretched at the poles.

use geo::orient::{Direction, Orient};
use geo::{Area, Coord, Polygon, coord};
use serde_json::{Value, json};

use super::clipping::{Ring, clip_to_map};
use super::{Footprint, LatLon, edges, normalize_degrees};

/// A curve gets a corner after at most this many degrees.
const STEP_DEGREES: f64 = 5.0;
/// A geodesic is bent on the map, so a long edge gets a corner after every so many metres.
const STEP_METRES: f64 = 50_000.0;
/// Just short of the far side of the Earth, where a circle would turn back on itself.
const MAX_RADIUS: f64 = 19_900_000.0;

pub(super) fn geometry(footprint: &Footprint, altitude: Option<f64>) -> Value {
    let position = |point: &Coord| [point.x, point.y].into_iter().chain(altitude).collect::<Value>();
    let rings = |polygon: &Polygon| -> Value {
        let rings = std::iter::once(polygon.exterior()).chain(polygon.interiors());
        rings.map(|ring| ring.coords().map(position).collect::<Value>()).collect()
    };
    let mut parts = clip_to_map(borders(footprint)).orient(Direction::Default).0;
    parts.retain(|part| part.unsigned_area() > 0.0);
    match parts.as_slice() {
        [] => {
            let LatLon { lat, lon } = footprint.centre();
            json!({ "type": "Point", "coordinates": position(&coord! { x: lon, y: lat }) })
        }
        [only] => json!({ "type": "Polygon", "coordinates": rings(only) }),
        _ => json!({ "type": "MultiPolygon", "coordinates": parts.iter().map(rings).collect::<Value>() }),
    }
}

/// Evenly spaced angles from `start` to `start + span`, both included.
fn sweep(start: f64, span: f64) -> impl DoubleEndedIterator<Item = f64> {
    let steps = (span / STEP_DEGREES).ceil().max(1.0);
    (0..=steps as u32).map(move |step| start + span * f64::from(step) / steps)
}

/// The rings that outline a footprint: it is the area inside an odd number of them. Empty if it has no area.
fn borders(footprint: &Footprint) -> Vec<Ring> {
    let outline: Vec<_> = match *footprint {
        Footprint::Ellipse { major: 0.0, .. }
        | Footprint::Ellipse { minor: 0.0, .. }
        | Footprint::Arc { span: 0.0, .. } => {
            return Vec::new();
        }
        Footprint::Ellipse { centre, major, minor, orientation } => {
            let corner = |angle: f64| {
                let (across, along) = angle.to_radians().sin_cos();
                let across = across * minor.min(MAX_RADIUS);
                let along = along * major.min(MAX_RADIUS);
                centre.destination(along.hypot(across), orientation + across.atan2(along).to_degrees())
            };
            sweep(0.0, 360.0 - STEP_DEGREES).map(corner).collect()
        }
        Footprint::Arc { origin, inner, outer, span: 360.0.., .. } => {
            let disc = |radius| {
                borders(&Footprint::Ellipse { centre: origin, major: radius, minor: radius, orientation: 0.0 })
            };
            return [disc(outer), disc(inner)].concat();
        }
        Footprint::Arc { origin, inner, outer, start, span } => {
            let far = sweep(start, span).map(|azimuth| origin.destination(outer.min(MAX_RADIUS), azimuth));
            let near = sweep(start, span).rev().take(if inner > 0.0 { usize::MAX } else { 1 });
            far.chain(near.map(|azimuth| origin.destination(inner, azimuth))).collect()
        }
        Footprint::Polygon(ref corners) => corners.clone(),
    };
    // The outline only approximates a curve, and may pass the nearer pole on the other side than the true shape does.
    // So only the far pole is tested for containment.
    let nearest = outline.iter().map(|place| place.lat).max_by(|a, b| a.abs().total_cmp(&b.abs()));
    let far_pole = -90f64.copysign(nearest.unwrap_or_default());
    flatten(&outline, far_pole, footprint.contains(LatLon { lat: far_pole, lon: 0.0 }))
}

/// Projects an outline onto the map. `pole` is the latitude of one pole, and `holds_pole` says whether the area
/// contains it. An outline that circles the Earth is closed along the edge of the map, at the pole that is inside. If
/// both poles are inside, the outline becomes a hole in the whole map.
fn flatten(outline: &[LatLon], pole: f64, holds_pole: bool) -> Vec<Ring> {
    // Longitudes run on past 180, so that the ring has no jump.
    let mut ring = vec![coord! { x: outline[0].lon, y: outline[0].lat }];
    for (from, to) in edges(outline) {
        let (length, azimuth) = from.distance_and_azimuth(to);
        let steps = (length / STEP_METRES).max(normalize_degrees(to.lon - from.lon).abs() / STEP_DEGREES).ceil();
        let between = (1..steps as u32).map(|step| from.destination(length * f64::from(step) / steps, azimuth));
        for place in between.chain([to]) {
            let turns = ((ring[ring.len() - 1].x - place.lon) / 360.0).round();
            ring.push(coord! { x: place.lon + 360.0 * turns, y: place.lat });
        }
    }
    let first = ring[0].x;
    let last = ring[ring.len() - 1].x;
    if (last - first).abs() > 180.0 {
        let cap = if holds_pole { pole } else { -pole };
        ring.extend([coord! { x: last, y: cap }, coord! { x: first, y: cap }]);
    } else if holds_pole {
        let world = [(-180.0, -90.0), (180.0, -90.0), (180.0, 90.0), (-180.0, 90.0)];
        return vec![ring, world.map(Coord::from).to_vec()];
    }
    vec![ring]
}
