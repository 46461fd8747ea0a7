//! Centre, containment and GeoJSON, in Paris, across the antimeridian and at a pole.

use geo::{Contains, GeodesicArea, Validation};
use geographiclib_rs::{DirectGeodesic, Geodesic};
use ngmlc_api::Message;
use ngmlc_api::types::{GeographicArea, GeographicalCoordinates};
use serde_json::{Value, json};

const PLACES: [(f64, f64); 5] =
    [(48.8584, 2.2945), (-16.8, 179.999), (52.0, -180.0), (89.999, 10.0), (-89.9995, -170.0)];

fn go((lat, lon): (f64, f64), metres: f64, azimuth: f64) -> GeographicalCoordinates {
    let (lat, lon) = Geodesic::wgs84().direct(lat, lon, azimuth, metres);
    GeographicalCoordinates::from_lat_lon(lat, lon).unwrap()
}

fn shape(json: Value) -> GeographicArea {
    GeographicArea::from_json(json.to_string()).unwrap()
}

fn on_map(area: &GeographicArea) -> geo::MultiPolygon {
    let geometry = area.to_geojson().unwrap();
    let parts =
        if geometry["type"] == "Polygon" { json!([geometry["coordinates"]]) } else { geometry["coordinates"].clone() };
    let parts: Vec<Vec<Vec<Vec<f64>>>> = serde_json::from_value(parts).unwrap();
    assert!(parts.iter().flatten().flatten().all(|at| at[0].abs() <= 180.0 && at[1].abs() <= 90.0));
    let ring = |ring: &Vec<Vec<f64>>| ring.iter().map(|at| (at[0], at[1])).collect::<geo::LineString>();
    parts.iter().map(|rings| geo::Polygon::new(ring(&rings[0]), rings[1..].iter().map(ring).collect())).collect()
}

/// A shape, its area in square metres, and a point inside and a point outside, as distance and azimuth.
type Case = (GeographicArea, f64, [(f64, f64); 2]);

fn shapes(at: (f64, f64)) -> Vec<Case> {
    use std::f64::consts::PI;
    let point = go(at, 0.0, 0.0);
    let axes = json!({ "semiMajor": 1000, "semiMinor": 400, "orientationMajor": 60 });
    let square = |turn: f64| json!({ "shape": "POLYGON", "pointList": ([0.0, 1.0, 2.0, 3.0].map(|n| go(at, 1000.0, n * turn))) });
    let arc = |span: u32| json!({ "shape": "ELLIPSOID_ARC", "point": point, "innerRadius": 500, "uncertaintyRadius": 500, "offsetAngle": 300, "includedAngle": span, "confidence": 68 });
    let in_ellipse = [(950.0, 240.0), (450.0, 150.0)];
    vec![
        (
            shape(json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": point, "uncertainty": 1000 })),
            PI * 1e6,
            [(950.0, 90.0), (1050.0, 90.0)],
        ),
        (
            shape(
                json!({ "shape": "POINT_UNCERTAINTY_ELLIPSE", "point": point, "uncertaintyEllipse": axes, "confidence": 68 }),
            ),
            PI * 4e5,
            in_ellipse,
        ),
        (
            shape(
                json!({ "shape": "POINT_ALTITUDE_UNCERTAINTY", "point": point, "altitude": 9, "uncertaintyEllipse": axes, "uncertaintyAltitude": 1, "confidence": 68 }),
            ),
            PI * 4e5,
            in_ellipse,
        ),
        (shape(square(90.0)), 2e6, [(650.0, 45.0), (760.0, 45.0)]),
        (shape(square(-90.0)), 2e6, [(650.0, 45.0), (760.0, 45.0)]),
        (shape(arc(120)), PI * 2.5e5, [(750.0, 50.0), (750.0, 70.0)]),
        (shape(arc(360)), PI * 7.5e5, [(750.0, 200.0), (400.0, 200.0)]),
    ]
}

#[test]
fn containment_and_the_map_agree_everywhere() {
    for at in PLACES {
        for (area, square_metres, [inside, outside]) in shapes(at) {
            let map = on_map(&area);
            assert!(map.is_valid(), "{area:?}: {:?}", map.validation_errors());
            assert!(
                (map.geodesic_area_signed() / square_metres - 1.0).abs() < 0.01,
                "{area:?}: {}",
                map.geodesic_area_signed()
            );
            for ((metres, azimuth), expected) in [(inside, true), (outside, false), ((20_003_000.0, 0.0), false)] {
                let point = go(at, metres, azimuth);
                assert_eq!(area.contains(&point), Some(expected), "{area:?} {point:?}");
                assert_eq!(
                    map.contains(&geo::Point::new(point.lon.get(), point.lat.get())),
                    expected,
                    "{area:?} {point:?}"
                );
            }
        }
    }
}

#[test]
fn the_centre_is_in_the_middle_everywhere() {
    for at in PLACES {
        for (index, (area, ..)) in shapes(at).iter().enumerate() {
            let expected = go(at, if index == 5 { 750.0 } else { 0.0 }, 0.0);
            assert!(area.centre().unwrap().distance_to(&expected) < 0.01, "{area:?}");
        }
    }
}

#[test]
fn a_shape_on_the_antimeridian_is_cut_in_two() {
    assert_eq!(on_map(&shapes(PLACES[1])[0].0).0.len(), 2);
}

#[test]
fn points_and_unknown_shapes_have_no_area() {
    let point = shape(json!({ "shape": "POINT_ALTITUDE", "point": { "lat": 1, "lon": 180 }, "altitude": 3 }));
    assert_eq!(point.to_geojson(), Some(json!({ "type": "Point", "coordinates": [180.0, 1.0, 3.0] })));
    assert_eq!(point.contains(&GeographicalCoordinates::from_lat_lon(1.0, -180.0).unwrap()), Some(true));
    let unknown = shape(json!({ "shape": "FUTURE_SHAPE" }));
    assert!(unknown.centre().is_none() && unknown.to_geojson().is_none());
}

#[test]
fn a_circle_larger_than_the_earth_covers_the_map() {
    let circle =
        shape(json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": { "lat": 10, "lon": 20 }, "uncertainty": 1e308 }));
    assert!(geo::Area::unsigned_area(&on_map(&circle)) > 0.99 * 360.0 * 180.0);
}

/// From a centimetre to beyond the far side of the Earth, and often across the antimeridian or at a pole.
fn random_shape(rng: &mut fastrand::Rng) -> GeographicArea {
    let size = 10f64.powf(-2.0 + 9.4 * rng.f64());
    let near = |rng: &mut fastrand::Rng, edge: f64| match rng.u8(..8) {
        0 => edge,
        1..=3 => (edge - rng.f64() * size / 100_000.0).max(0.0),
        _ => edge * rng.f64(),
    } * if rng.bool() { 1.0 } else { -1.0 };
    let at = (near(rng, 90.0), near(rng, 180.0));
    let point = GeographicalCoordinates::from_lat_lon(at.0, at.1).unwrap();
    let lesser = size * 10f64.powf(-3.0 * rng.f64());
    shape(match rng.u8(..4) {
        0 => json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": point, "uncertainty": size }),
        1 => json!({ "shape": "POINT_UNCERTAINTY_ELLIPSE", "point": point, "confidence": 1,
            "uncertaintyEllipse": { "semiMajor": size, "semiMinor": lesser, "orientationMajor": rng.u32(..=180) } }),
        2 => json!({ "shape": "ELLIPSOID_ARC", "point": point, "confidence": 1, "offsetAngle": rng.u32(..=360),
            "innerRadius": (size * rng.f64()).min(327_675.0) as u32, "uncertaintyRadius": lesser,
            "includedAngle": rng.u32(..450).min(360) }),
        _ => {
            // In any order, so that edges cross, and now and then with a corner twice.
            let mut corners: Vec<_> =
                (0..rng.usize(3..15)).map(|_| go(at, size.min(3e6) * rng.f64(), 360.0 * rng.f64())).collect();
            if rng.bool() {
                corners.push(corners[1].clone());
            }
            json!({ "shape": "POLYGON", "pointList": corners })
        }
    })
}

/// `ci/interoperability/geojson_validity.py` has GEOS judge the file that this writes.
#[test]
fn geojson_is_valid_for_any_shape_anywhere() {
    let mut rng = fastrand::Rng::with_seed(29515);
    let circle = |step: u32| {
        let point = json!({ "lat": 8, "lon": -179.999942 + f64::from(step) * 1e-6 });
        shape(json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": point, "uncertainty": 10 }))
    };
    let mut lines = String::new();
    for area in (0..30).map(circle).chain((0..1000).map(|_| random_shape(&mut rng))) {
        let geometry = area.to_geojson().unwrap();
        lines += &format!("{}\n", json!({ "type": "Feature", "geometry": geometry, "properties": area }));
        if geometry["type"] == "Point" {
            continue;
        }
        let map = on_map(&area);
        // The check takes the square of a ring's length, so the long ones are left to GEOS.
        assert!(geo::CoordsIter::coords_count(&map) > 250 || map.is_valid(), "{area:?}: {:?}", map.validation_errors());
        if let GeographicArea::PointUncertaintyCircle(circle) = &area {
            let centre = geo::Point::new(circle.point.lon.get(), circle.point.lat.get().clamp(-90.0, 90.0));
            assert!(geo::Intersects::intersects(&map, &centre), "{area:?}");
            let radius = circle.uncertainty.get();
            let ratio = map.geodesic_area_signed() / (std::f64::consts::PI * radius * radius);
            assert!(!(1.0..1e6).contains(&radius) || (ratio - 1.0).abs() < 0.03, "{area:?}: {ratio}");
        }
    }
    std::fs::write(concat!(env!("CARGO_TARGET_TMPDIR"), "/shapes.geojsonl"), lines).unwrap();
}
