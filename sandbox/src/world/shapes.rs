//! Expresses a position as a GAD shape that the caller supports.

use ngmlc_api::types::SupportedGadShapes as ShapeName;
use ngmlc_api::types::*;

use super::motion::{Position, destination, distance_and_azimuth};
use super::scenario::Scenario;

const CONFIDENCE: Confidence = Confidence::clamped(95);

/// Rounds to two decimals. No response is more precise than a centimetre.
pub(crate) fn round(metres: f64) -> f64 {
    (metres * 100.0).round() / 100.0
}

pub(crate) fn angle(degrees: f64) -> Angle {
    Angle::clamped(degrees.round().rem_euclid(360.0) as u32)
}

/// Builds the shapes for one position.
pub(crate) struct ShapeBuilder<'a> {
    pub scenario: &'a Scenario,
    pub at: &'a Position,
    pub accuracy: f64,
    /// The request's `supportedGADShapes`. `None` allows every geographic shape, and no local one.
    pub supported: Option<&'a [ShapeName]>,
    /// Whether the request asks for the altitude, so that a shape with one is preferred.
    pub vertical: bool,
}

impl ShapeBuilder<'_> {
    /// The first of the shapes that the caller supports.
    fn choose<'n>(&self, by_preference: &'n [ShapeName]) -> Option<&'n ShapeName> {
        by_preference.iter().find(|name| self.supported.is_none_or(|supported| supported.contains(name)))
    }

    fn ellipse(&self) -> UncertaintyEllipse {
        let axis = Uncertainty::clamped(self.accuracy);
        UncertaintyEllipse::new(axis, axis, Orientation::MIN)
    }

    /// The most informative geographic shape that the caller supports, if there is one.
    pub fn geographic(&self) -> Option<GeographicArea> {
        let with_altitude = [ShapeName::PointAltitudeUncertainty, ShapeName::PointAltitude];
        let flat = [
            ShapeName::PointUncertaintyCircle,
            ShapeName::PointUncertaintyEllipse,
            ShapeName::EllipsoidArc,
            ShapeName::Polygon,
        ];
        let (first, second) =
            if self.vertical { (&with_altitude[..], &flat[..]) } else { (&flat[..], &with_altitude[..]) };
        let point = self.at.point.clone();
        let radius = Uncertainty::clamped(self.accuracy);
        let altitude = Altitude::clamped(round(self.at.altitude));
        Some(match self.choose(first).or(self.choose(second)).or(self.choose(&[ShapeName::Point]))? {
            ShapeName::PointUncertaintyCircle => PointUncertaintyCircle::new(point, radius).into(),
            ShapeName::PointUncertaintyEllipse => {
                PointUncertaintyEllipse::new(point, self.ellipse(), CONFIDENCE).into()
            }
            ShapeName::PointAltitudeUncertainty => {
                PointAltitudeUncertainty::new(point, altitude, self.ellipse(), radius, CONFIDENCE).into()
            }
            ShapeName::PointAltitude => PointAltitude::new(point, altitude).into(),
            ShapeName::Polygon => Polygon::new(
                [45.0, 135.0, 225.0, 315.0].map(|corner| destination(&point, self.accuracy * 2f64.sqrt(), corner).0),
            )
            .into(),
            ShapeName::EllipsoidArc => self.arc().into(),
            _ => Point::new(point).into(),
        })
    }

    /// The distance in metres from the UE to the farthest point of a shape from [`Self::geographic`]. A polygon or an
    /// arc encloses the circle of uncertainty, so it extends further than the UE's accuracy.
    pub fn extent(&self, shape: &GeographicArea) -> f64 {
        let corners = match shape {
            GeographicArea::Polygon(polygon) => polygon.point_list.clone(),
            GeographicArea::EllipsoidArc(arc) => {
                let inner = f64::from(arc.inner_radius.get());
                let start = f64::from(arc.offset_angle.get());
                let edges = [start, start + f64::from(arc.included_angle.get())];
                let radii = [inner, inner + arc.uncertainty_radius.get()];
                radii.iter().flat_map(|radius| edges.map(|edge| destination(&arc.point, *radius, edge).0)).collect()
            }
            _ => Vec::new(),
        };
        corners.iter().map(|corner| round(distance_and_azimuth(&self.at.point, corner).0)).fold(self.accuracy, f64::max)
    }

    /// The sector of a ring around the serving cell's mast that encloses the circle of uncertainty.
    fn arc(&self) -> EllipsoidArc {
        let mast = &self.scenario.cells[self.at.cell_index].mast;
        let (distance, azimuth) = distance_and_azimuth(mast, &self.at.point);
        let inner = InnerRadius::clamped((distance - self.accuracy).max(0.0) as u32);
        let width = Uncertainty::clamped((distance + self.accuracy - f64::from(inner.get())).ceil());
        // Half of the included angle, with one more degree to allow for the rounding of the offset angle.
        let half =
            if distance > self.accuracy { (self.accuracy / distance).asin().to_degrees().ceil() + 1.0 } else { 180.0 };
        EllipsoidArc::new(
            mast.clone(),
            inner,
            width,
            angle(azimuth - half),
            Angle::clamped(2 * half as u32),
            CONFIDENCE,
        )
    }

    /// The position in metres east and north of the scenario's local origin. `None` if the scenario has no origin, or
    /// the caller lists no local shape.
    pub fn local(&self) -> Option<LocalArea> {
        let mut names = [ShapeName::Local2dPointUncertaintyEllipse, ShapeName::Local3dPointUncertaintyEllipsoid];
        if self.vertical {
            names.reverse();
        }
        let origin = self.scenario.origin.as_ref()?;
        // Unlike a geographic shape, a local one is given only to a caller that lists it.
        self.supported?;
        let name = self.choose(&names)?;
        let zero = GeographicalCoordinates::new(origin.lon, origin.lat);
        let (distance, azimuth) = distance_and_azimuth(&zero, &self.at.point);
        let (east, north) = azimuth.to_radians().sin_cos();
        // Adding zero turns -0.0 into 0.0.
        let metres = |value: f64| Float::clamped(round(value) + 0.0);
        let origin = LocalOrigin::new(&origin.id).point(zero);
        let point = RelativeCartesianLocation::new(metres(east * distance), metres(north * distance));
        if *name == ShapeName::Local2dPointUncertaintyEllipse {
            return Some(Local2dPointUncertaintyEllipse::new(origin, point, self.ellipse(), CONFIDENCE).into());
        }
        let axis = Uncertainty::clamped(self.accuracy);
        let ellipsoid = UncertaintyEllipsoid::new(axis, axis, axis, Orientation::MIN);
        Some(
            Local3dPointUncertaintyEllipsoid::new(origin, point.z(metres(self.at.altitude)), ellipsoid, CONFIDENCE)
                .into(),
        )
    }
}

/// Converts a shape from [`ShapeBuilder::local`] to a circle on the ground, so that the map can draw it.
pub(crate) fn local_to_geographic(local: &LocalArea) -> Option<GeographicArea> {
    let (origin, point, radius) = match local {
        LocalArea::Local2dPointUncertaintyEllipse(it) => {
            (&it.local_origin, &it.point, it.uncertainty_ellipse.semi_major)
        }
        LocalArea::Local3dPointUncertaintyEllipsoid(it) => {
            (&it.local_origin, &it.point, it.uncertainty_ellipsoid.semi_major)
        }
        _ => return None,
    };
    let east = point.x.get();
    let north = point.y.get();
    let centre = destination(origin.point.as_ref()?, east.hypot(north), east.atan2(north).to_degrees()).0;
    Some(PointUncertaintyCircle::new(centre, radius).into())
}
