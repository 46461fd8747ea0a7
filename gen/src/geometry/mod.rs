//! Centre, containment and GeoJSON for the seven geographic shapes, on the WGS 84 ellipsoid.
//!
//! Each shape is first reduced to a `Footprint`. Centre and containment are computed from geodesic distances and
//! azimuths, never from differences of longitude, so the antimeridian and the poles are no special case. GeoJSON needs
//! a flat map: `geojson` traces the outline, and `clipping` cuts it into valid polygons.
//!
//! Distances are in metres. Angles are in degrees, and an azimuth runs clockwise from north.

mod clipping;
mod geojson;

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic, PolygonArea, Winding};

use crate::types::*;

/// Closer than this, in metres, counts as the same place.
const TOLERANCE: f64 = 1e-3;

#[derive(Clone, Copy)]
struct LatLon {
    lat: f64,
    lon: f64,
}

impl From<&GeographicalCoordinates> for LatLon {
    fn from(point: &GeographicalCoordinates) -> Self {
        Self { lat: point.lat.get(), lon: point.lon.get() }
    }
}

impl From<LatLon> for GeographicalCoordinates {
    fn from(place: LatLon) -> Self {
        Self::new(Longitude::clamped(place.lon), Latitude::clamped(place.lat))
    }
}

impl LatLon {
    /// The length of the geodesic to another point, and the azimuth at which it sets out.
    fn distance_and_azimuth(self, other: Self) -> (f64, f64) {
        let (distance, azimuth, _, _): (f64, f64, f64, f64) =
            Geodesic::wgs84().inverse(self.lat, self.lon, other.lat, other.lon);
        (distance, azimuth)
    }

    /// The point at this distance along the geodesic that sets out at this azimuth.
    fn destination(self, distance: f64, azimuth: f64) -> Self {
        let (lat, lon) = Geodesic::wgs84().direct(self.lat, self.lon, azimuth, distance);
        Self { lat, lon }
    }
}

/// An angle or a difference of longitude, brought into -180 to 180.
fn normalize_degrees(degrees: f64) -> f64 {
    (degrees + 180.0).rem_euclid(360.0) - 180.0
}

/// A shape as seen from above.
enum Footprint {
    /// A point and a circle are ellipses too.
    Ellipse {
        centre: LatLon,
        major: f64,
        minor: f64,
        orientation: f64,
    },
    Arc {
        origin: LatLon,
        inner: f64,
        outer: f64,
        start: f64,
        span: f64,
    },
    Polygon(Vec<LatLon>),
}

impl Footprint {
    fn of(area: &GeographicArea) -> Option<Self> {
        let circle = |point: &GeographicalCoordinates, radius| Self::Ellipse {
            centre: point.into(),
            major: radius,
            minor: radius,
            orientation: 0.0,
        };
        let ellipse = |point: &GeographicalCoordinates, axes: &UncertaintyEllipse| Self::Ellipse {
            centre: point.into(),
            major: axes.semi_major.get(),
            minor: axes.semi_minor.get(),
            orientation: axes.orientation_major.get().into(),
        };
        Some(match area {
            GeographicArea::Point(Point { point, .. }) | GeographicArea::PointAltitude(PointAltitude { point, .. }) => {
                circle(point, 0.0)
            }
            GeographicArea::PointUncertaintyCircle(shape) => circle(&shape.point, shape.uncertainty.get()),
            GeographicArea::PointUncertaintyEllipse(shape) => ellipse(&shape.point, &shape.uncertainty_ellipse),
            GeographicArea::PointAltitudeUncertainty(shape) => ellipse(&shape.point, &shape.uncertainty_ellipse),
            GeographicArea::Polygon(shape) if shape.point_list.len() >= 3 => {
                Self::Polygon(shape.point_list.iter().map(LatLon::from).collect())
            }
            GeographicArea::EllipsoidArc(shape) => Self::Arc {
                origin: (&shape.point).into(),
                inner: shape.inner_radius.get().into(),
                outer: f64::from(shape.inner_radius.get()) + shape.uncertainty_radius.get(),
                start: shape.offset_angle.get().into(),
                span: shape.included_angle.get().into(),
            },
            _ => return None,
        })
    }

    fn centre(&self) -> LatLon {
        match *self {
            Self::Ellipse { centre, .. } => centre,
            Self::Arc { origin, span: 360.0.., .. } => origin,
            Self::Arc { origin, inner, outer, start, span } => {
                origin.destination(inner.midpoint(outer), start + span / 2.0)
            }
            // The projection distorts less near its origin, so it is repeated around each better estimate.
            Self::Polygon(ref corners) => (0..3).fold(corners[0], |guess, _| centroid(corners, guess)),
        }
    }

    fn contains(&self, place: LatLon) -> bool {
        match *self {
            Self::Ellipse { centre, major, minor, orientation } => {
                let (distance, azimuth) = centre.distance_and_azimuth(place);
                let (across, along) = (azimuth - orientation).to_radians().sin_cos();
                (distance * along / (major + TOLERANCE)).hypot(distance * across / (minor + TOLERANCE)) <= 1.0
            }
            Self::Arc { origin, inner, outer, start, span } => {
                let (distance, azimuth) = origin.distance_and_azimuth(place);
                let beyond_edge =
                    (normalize_degrees(azimuth - start - span / 2.0).abs() - span / 2.0).to_radians() * distance;
                (inner - TOLERANCE..=outer + TOLERANCE).contains(&distance) && beyond_edge <= TOLERANCE
            }
            Self::Polygon(ref corners) => polygon_contains(corners, place),
        }
    }
}

/// Each corner with the next one, and the last with the first.
fn edges<T: Copy>(corners: &[T]) -> impl Iterator<Item = (T, T)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// The centre of area, computed in the azimuthal equidistant projection around `origin`.
fn centroid(corners: &[LatLon], origin: LatLon) -> LatLon {
    let project = |corner: &LatLon| {
        let (distance, azimuth) = origin.distance_and_azimuth(*corner);
        let (east, north) = azimuth.to_radians().sin_cos();
        geo::coord! { x: east * distance, y: north * distance }
    };
    let plane = geo::Polygon::new(corners.iter().map(project).collect(), Vec::new());
    geo::Centroid::centroid(&plane)
        .map_or(origin, |point| origin.destination(point.x().hypot(point.y()), point.x().atan2(point.y()).to_degrees()))
}

/// A winding test on azimuths. Seen from a point inside, the corners go once around the compass, in the direction in
/// which the polygon runs. Seen from the far side of the Earth they also go around once, but in the other direction, so
/// the sign of the polygon's area tells the two apart. A point on an edge counts as inside.
fn polygon_contains(corners: &[LatLon], place: LatLon) -> bool {
    let seen_from_place: Vec<_> = corners.iter().map(|corner| place.distance_and_azimuth(*corner)).collect();
    let mut swept = 0.0;
    for ((from, to), ((near, first), (far, second))) in edges(corners).zip(edges(&seen_from_place)) {
        let (length, azimuth) = from.distance_and_azimuth(to);
        if near.min(far) <= TOLERANCE
            || near < length && from.destination(near, azimuth).distance_and_azimuth(place).0 <= TOLERANCE
        {
            return true;
        }
        swept += normalize_degrees(second - first);
    }
    let geodesic = Geodesic::wgs84();
    let mut outline = PolygonArea::new(&geodesic, Winding::Clockwise);
    for corner in corners {
        outline.add_point(corner.lat, corner.lon);
    }
    swept * outline.compute(true).1.signum() > 180.0
}

impl GeographicalCoordinates {
    /// The geodesic distance to another point on the WGS 84 ellipsoid, in metres.
    ///
    /// ```
    /// use ngmlc_api::types::GeographicalCoordinates;
    ///
    /// let west = GeographicalCoordinates::from_lat_lon(0.0, 179.5)?;
    /// let east = GeographicalCoordinates::from_lat_lon(0.0, -179.5)?;
    /// // One degree along the equator, across the antimeridian.
    /// assert_eq!(west.distance_to(&east).round(), 111_319.0);
    /// # Ok::<(), ngmlc_api::InvalidValue>(())
    /// ```
    pub fn distance_to(&self, other: &Self) -> f64 {
        LatLon::from(self).distance_and_azimuth(other.into()).0
    }
}

impl GeographicArea {
    /// One point that stands for the shape, such as for a marker on a map: its own point, a polygon's centre of area,
    /// or the middle of an arc's band (its origin, if it is a whole ring). `None` for an unknown shape.
    ///
    /// ```
    /// use ngmlc_api::types::{GeographicArea, GeographicalCoordinates, PointUncertaintyCircle, Uncertainty};
    ///
    /// let tower = GeographicalCoordinates::from_lat_lon(48.8584, 2.2945)?;
    /// let area = GeographicArea::from(PointUncertaintyCircle::new(tower.clone(), Uncertainty::new(100.0)?));
    /// assert_eq!(area.centre(), Some(tower));
    /// # Ok::<(), ngmlc_api::InvalidValue>(())
    /// ```
    #[doc(alias = "center", alias = "centroid")]
    pub fn centre(&self) -> Option<GeographicalCoordinates> {
        Some(Footprint::of(self)?.centre().into())
    }

    /// Whether the point lies in the shape or on its edge, to a millimetre. Altitude does not count. `None` for an
    /// unknown shape.
    ///
    /// A polygon's edges are geodesics. They divide the Earth in two, and the polygon is the smaller part, in whichever
    /// direction its corners are listed.
    ///
    /// ```
    /// use ngmlc_api::types::{GeographicArea, GeographicalCoordinates, PointUncertaintyCircle, Uncertainty};
    ///
    /// let tower = GeographicalCoordinates::from_lat_lon(48.8584, 2.2945)?;
    /// let area = GeographicArea::from(PointUncertaintyCircle::new(tower, Uncertainty::new(100.0)?));
    /// assert_eq!(area.contains(&GeographicalCoordinates::from_lat_lon(48.8588, 2.2945)?), Some(true));
    /// assert_eq!(area.contains(&GeographicalCoordinates::from_lat_lon(48.8606, 2.3376)?), Some(false));
    /// # Ok::<(), ngmlc_api::InvalidValue>(())
    /// ```
    pub fn contains(&self, point: &GeographicalCoordinates) -> Option<bool> {
        Some(Footprint::of(self)?.contains(point.into()))
    }

    /// The shape as a GeoJSON geometry (RFC 7946): a `Point`, a `Polygon`, or a `MultiPolygon` where it is cut at the
    /// antimeridian. Curves have a corner every five degrees. `None` for an unknown shape.
    ///
    /// ```
    /// use ngmlc_api::types::{GeographicArea, GeographicalCoordinates, Point};
    ///
    /// let area = GeographicArea::from(Point::new(GeographicalCoordinates::from_lat_lon(48.5, 2.25)?));
    /// // GeoJSON puts the longitude first.
    /// let expected = serde_json::json!({ "type": "Point", "coordinates": [2.25, 48.5] });
    /// assert_eq!(area.to_geojson(), Some(expected));
    /// # Ok::<(), ngmlc_api::InvalidValue>(())
    /// ```
    pub fn to_geojson(&self) -> Option<serde_json::Value> {
        let altitude = match self {
            Self::PointAltitude(PointAltitude { altitude, .. })
            | Self::PointAltitudeUncertainty(PointAltitudeUncertainty { altitude, .. }) => Some(altitude.get()),
            _ => None,
        };
        Some(geojson::geometry(&Footprint::of(self)?, altitude))
    }
}
