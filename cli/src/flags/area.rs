//! Parses the areas of `--entering`, `--leaving` and `--inside`.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use geo::{Area as _, Validation};
use geojson::{Feature, GeoJson, Geometry, GeometryValue};
use ngmlc_api::types::*;
use serde_json::Value;

use crate::console;

#[derive(Clone)]
pub enum Area {
    /// A tracking area or a cell.
    Network(Box<ReportingArea>),
    /// One circle or polygon, or all those of a GeoJSON file.
    Geographic(Vec<GeographicArea>),
}

pub fn area(text: &str) -> Result<Area, String> {
    parse(text).map_err(|error| format!("{error:#}"))
}

fn parse(text: &str) -> Result<Area> {
    let (kind, rest) = text.split_once(':').unwrap_or_default();
    let plmn = |mcc, mnc| anyhow::Ok(PlmnId::new(Mcc::new(mcc)?, Mnc::new(mnc)?));
    let network = |area: ReportingArea| Area::Network(Box::new(area));
    let parts: Vec<_> = match kind {
        "circle" | "polygon" => rest.split([',', ';', ' ']).filter(|part| !part.is_empty()).collect(),
        _ => rest.split('-').collect(),
    };
    Ok(match (kind, &parts[..]) {
        ("tai", [mcc, mnc, tac]) => network(Tai::new(plmn(mcc, mnc)?, Tac::new(tac)?).into()),
        ("ncgi", [mcc, mnc, id]) => network(Ncgi::new(plmn(mcc, mnc)?, NrCellId::new(id)?).into()),
        ("ecgi", [mcc, mnc, id]) => network(Ecgi::new(plmn(mcc, mnc)?, EutraCellId::new(id)?).into()),
        ("circle", [lat, lon, radius]) => {
            Area::Geographic(vec![PointUncertaintyCircle::new(point(lat, lon)?, radius.parse::<Uncertainty>()?).into()])
        }
        ("polygon", numbers) => {
            ensure!(numbers.len() % 2 == 0, "a polygon's corners each have a latitude and a longitude");
            Area::Geographic(vec![polygon(
                numbers.chunks(2).map(|pair| point(pair[0], pair[1])).collect::<Result<_>>()?,
            )?])
        }
        ("geojson", _) => Area::Geographic(from_file(Path::new(rest))?),
        _ => bail!(
            "an area is tai:MCC-MNC-TAC, ncgi:MCC-MNC-ID, ecgi:MCC-MNC-ID, circle:LAT,LON,METRES, \
            polygon:LAT,LON,LAT,LON,LAT,LON... or geojson:FILE"
        ),
    })
}

fn point(lat: &str, lon: &str) -> Result<GeographicalCoordinates> {
    Ok(GeographicalCoordinates::new(lon.parse::<Longitude>()?, lat.parse::<Latitude>()?))
}

/// Validates a polygon, and puts it in the form of TS 23.032: the corners run clockwise, and the first is not repeated
/// at the end. GeoJSON has the opposite of both.
fn polygon(mut corners: Vec<GeographicalCoordinates>) -> Result<GeographicArea> {
    corners.dedup();
    if corners.first() == corners.last() {
        corners.pop();
    }
    ensure!((3..=15).contains(&corners.len()), "a polygon has 3 to 15 corners, and this has {}", corners.len());
    // Shift each longitude by whole turns to within 180° of the one before, so that an edge may cross the antimeridian.
    // A ring around a pole then ends 360° from its start, and is not closed.
    let mut east = corners[0].lon.get();
    let unwrapped = corners.iter().chain(&corners[..1]).map(|corner| {
        east = corner.lon.get() + 360.0 * ((east - corner.lon.get()) / 360.0).round();
        (east, corner.lat.get())
    });
    let ring: geo::LineString = unwrapped.collect();
    ensure!(ring.is_closed(), "a polygon round a pole is not taken: give a circle");
    let flat = geo::Polygon::new(ring, Vec::new());
    ensure!(flat.is_valid() && flat.unsigned_area() > 1e-13, "the polygon's edges cross, or enclose no area");
    if flat.signed_area() > 0.0 {
        corners[1..].reverse();
    }
    Ok(Polygon::new(corners).into())
}

fn from_file(path: &Path) -> Result<Vec<GeographicArea>> {
    let text = console::read_text(path)?;
    let not_geojson = || format!("{} is not GeoJSON", path.display());
    let document: Value = serde_json::from_str(&text).with_context(not_geojson)?;
    ensure_wgs84(&document).with_context(|| path.display().to_string())?;
    let features = match text.parse().with_context(not_geojson)? {
        GeoJson::FeatureCollection(collection) => collection.features,
        GeoJson::Feature(feature) => vec![feature],
        GeoJson::Geometry(geometry) => vec![Feature::from(geometry)],
    };
    let mut shapes = Vec::new();
    for (index, feature) in features.iter().enumerate() {
        let radius = feature.property("radius").and_then(Value::as_f64);
        let added =
            feature.geometry.as_ref().context("it has no geometry").and_then(|it| add_shapes(it, radius, &mut shapes));
        added.with_context(|| format!("feature {} of {}", index + 1, path.display()))?;
    }
    ensure!(!shapes.is_empty(), "{} holds no area", path.display());
    Ok(shapes)
}

/// Fails if this GeoJSON object, or one within it, has a `crs` other than WGS 84.
///
/// RFC 7946 has dropped that member, but GIS tools still write it. In another datum the same numbers can mean a place
/// hundreds of metres away. A `crs` among a feature's `properties` is the user's own data, and is not looked at.
fn ensure_wgs84(object: &Value) -> Result<()> {
    if let Some(crs) = object.get("crs").filter(|crs| !crs.is_null()) {
        ensure!(is_wgs84(crs), "its `crs` is {crs}, and the API takes only WGS 84: convert the file to EPSG:4326");
    }
    let lists = ["features", "geometries"].into_iter().filter_map(|name| object.get(name)?.as_array());
    lists.flatten().chain(object.get("geometry")).try_for_each(ensure_wgs84)
}

/// Whether a `crs` names WGS 84 in degrees, with or without a height: by a short name, a URN or an OGC URL.
fn is_wgs84(crs: &Value) -> bool {
    let properties = &crs["properties"];
    let name = match crs.as_str().or(properties["name"].as_str()).or(properties["href"].as_str()) {
        Some(name) => name.to_owned(),
        // The form of GeoJSON's drafts: {"type": "EPSG", "properties": {"code": 4326}}.
        None => format!("{}:{}", crs["type"], properties["code"]).replace('"', ""),
    };
    let name = name.trim().to_ascii_uppercase();
    let parts: Vec<_> = name.split([':', '/']).collect();
    match parts[..] {
        // An authority, perhaps its version, and a code.
        [.., "EPSG", code] | [.., "EPSG", _, code] => matches!(code, "4326" | "4979"),
        [.., "CRS84" | "CRS84H"] | ["CRS", "84"] | ["WGS84" | "WGS 84"] => true,
        _ => false,
    }
}

fn add_shapes(geometry: &Geometry, radius: Option<f64>, shapes: &mut Vec<GeographicArea>) -> Result<()> {
    let corner = |position: &geojson::Position| match *position.as_slice() {
        [lon, lat, ..] => {
            GeographicalCoordinates::from_lat_lon(lat, lon).context("GeoJSON has degrees, longitude first")
        }
        _ => bail!("a position has a longitude and a latitude"),
    };
    let outline = |rings: &Vec<Vec<geojson::Position>>| {
        let [ring] = &rings[..] else { bail!("the API's polygons have one ring, and no holes") };
        polygon(ring.iter().map(corner).collect::<Result<_>>()?)
    };
    match &geometry.value {
        GeometryValue::Polygon { coordinates } => shapes.push(outline(coordinates)?),
        GeometryValue::MultiPolygon { coordinates } => {
            shapes.extend(coordinates.iter().map(outline).collect::<Result<Vec<_>>>()?);
        }
        GeometryValue::Point { coordinates } => {
            let radius = radius.context("a point is an area only with the property `radius`, in metres")?;
            shapes.push(PointUncertaintyCircle::new(corner(coordinates)?, Uncertainty::new(radius)?).into());
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().try_for_each(|it| add_shapes(it, radius, shapes))?
        }
        other => bail!("a {} is no area", other.type_name()),
    }
    Ok(())
}

pub fn area_info(areas: &[Area]) -> AreaEventInfoExt {
    let mut network = Vec::new();
    let mut geographic = Vec::new();
    for area in areas.iter().cloned() {
        match area {
            Area::Network(area) => network.push(*area),
            Area::Geographic(shapes) => geographic.extend(shapes),
        }
    }
    if network.is_empty() {
        geographic.into_iter().collect()
    } else if geographic.is_empty() {
        network.into_iter().collect()
    } else {
        AreaEventInfoExt::new(network).geo_area_list(geographic)
    }
}
