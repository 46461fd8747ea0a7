//! Shapes on a flat map of longitude and latitude, which is cut at the antimeridian and stretched at the poles.

use geo::orient::{Direction, Orient};
use geo::{Area, BooleanOps, BoundingRect, Coord, LineString, MultiPolygon, Polygon, Rect, Translate, coord};
use serde_json::{Value, json};

use super::{Footprint, Place, edges, half_turn};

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
    let mut parts = area(footprint).orient(Direction::Default).0;
    parts.retain(|part| part.unsigned_area() > 0.0);
    match parts.as_slice() {
        [] => {
            let Place { lat, lon } = footprint.centre();
            json!({ "type": "Point", "coordinates": position(&coord! { x: lon, y: lat }) })
        }
        [only] => json!({ "type": "Polygon", "coordinates": rings(only) }),
        _ => json!({ "type": "MultiPolygon", "coordinates": parts.iter().map(rings).collect::<Value>() }),
    }
}

fn sweep(start: f64, span: f64) -> impl DoubleEndedIterator<Item = f64> {
    let steps = (span / STEP_DEGREES).ceil().max(1.0);
    (0..=steps as u32).map(move |step| start + span * f64::from(step) / steps)
}

fn area(footprint: &Footprint) -> MultiPolygon {
    let outline: Vec<_> = match *footprint {
        Footprint::Ellipse { major: 0.0, .. }
        | Footprint::Ellipse { minor: 0.0, .. }
        | Footprint::Arc { span: 0.0, .. } => {
            return MultiPolygon::empty();
        }
        Footprint::Ellipse { centre, major, minor, orientation } => {
            let corner = |angle: f64| {
                let (across, along) = angle.to_radians().sin_cos();
                let (across, along) = (across * minor.min(MAX_RADIUS), along * major.min(MAX_RADIUS));
                centre.go(along.hypot(across), orientation + across.atan2(along).to_degrees())
            };
            sweep(0.0, 360.0 - STEP_DEGREES).map(corner).collect()
        }
        Footprint::Arc { origin, inner, outer, span: 360.0.., .. } => {
            let disc =
                |radius| area(&Footprint::Ellipse { centre: origin, major: radius, minor: radius, orientation: 0.0 });
            return disc(outer).difference(&disc(inner));
        }
        Footprint::Arc { origin, inner, outer, start, span } => {
            let far = sweep(start, span).map(|azimuth| origin.go(outer.min(MAX_RADIUS), azimuth));
            let near = sweep(start, span).rev().take(if inner > 0.0 { usize::MAX } else { 1 });
            far.chain(near.map(|azimuth| origin.go(inner, azimuth))).collect()
        }
        Footprint::Polygon(ref corners) => corners.clone(),
    };
    let has_pole = |lat| footprint.contains(Place { lat, lon: 0.0 });
    flatten(&outline, has_pole(90.0), has_pole(-90.0))
}

/// The area inside an outline, given which poles it holds.
fn flatten(outline: &[Place], north: bool, south: bool) -> MultiPolygon {
    // Longitudes run on past 180, so that the ring has no jump.
    let mut ring = vec![coord! { x: outline[0].lon, y: outline[0].lat }];
    for (from, to) in edges(outline) {
        let (length, azimuth) = from.sight(to);
        let steps = (length / STEP_METRES).max(half_turn(to.lon - from.lon).abs() / STEP_DEGREES).ceil();
        let between = (1..steps as u32).map(|step| from.go(length * f64::from(step) / steps, azimuth));
        for place in between.chain([to]) {
            let turns = ((ring[ring.len() - 1].x - place.lon) / 360.0).round();
            ring.push(coord! { x: place.lon + 360.0 * turns, y: place.lat });
        }
    }
    let (first, last) = (ring[0].x, ring[ring.len() - 1].x);
    let around_pole = (last - first).abs() > 180.0;
    if around_pole {
        let pole = if north { 90.0 } else { -90.0 };
        ring.extend([coord! { x: last, y: pole }, coord! { x: first, y: pole }]);
    }
    let parts = cut(Polygon::new(LineString::new(ring), Vec::new()), around_pole);
    if north && south && !around_pole {
        return Rect::new((-180.0, -90.0), (180.0, 90.0)).to_polygon().difference(&parts);
    }
    parts
}

/// Cuts a polygon at each antimeridian, and moves the parts onto the map.
fn cut(polygon: Polygon, around_pole: bool) -> MultiPolygon {
    let Some(bounds) = polygon.bounding_rect().filter(|it| it.min().x < -180.0 || it.max().x > 180.0) else {
        return polygon.into();
    };
    let mut parts = MultiPolygon::empty();
    for shift in [-360.0, 0.0, 360.0] {
        // The window is no larger than the polygon, because clipping rounds in proportion to the size of both.
        let (west, east) = ((bounds.min().x + shift).max(-180.0), (bounds.max().x + shift).min(180.0));
        if west < east {
            let window = Rect::new((west, bounds.min().y), (east, bounds.max().y)).to_polygon();
            parts.0.extend(polygon.translate(shift, 0.0).intersection(&window));
        }
    }
    if around_pole {
        // The two ends of a cap meet again on the map. They are made to overlap, so that rounding leaves no seam.
        let nudged: Vec<_> =
            parts.iter().flat_map(|part| [part.translate(-1e-5, 0.0), part.translate(1e-5, 0.0)]).collect();
        let world = Rect::new((-180.0, -90.0), (180.0, 90.0)).to_polygon();
        parts = geo::unary_union(&nudged).intersection(&world);
    }
    let snap = |value: f64, edge: f64| if value.abs() > edge - 1e-6 { edge.copysign(value) } else { value };
    geo::MapCoords::map_coords(&parts, |point| coord! { x: snap(point.x, 180.0), y: snap(point.y, 90.0) })
}
