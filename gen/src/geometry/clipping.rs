//! Turns any rings into valid polygons between longitudes -180 and 180.
//!
//! A ring that runs past the antimeridian is shifted by multiples of 360 degrees, and each copy is clipped to the map.
//! That is done on an integer grid whose points are all exactly representable as degrees, and on which the antimeridian
//! is a grid line. So converting back rounds nothing: rounding could make edges cross.

use geo::{BoundingRect, Coord, LineString, MultiPolygon, Polygon, Rect, Validation, coord};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{IntOverlayOptions, Overlay};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;

/// A closed outline in degrees. Its longitudes may go beyond ±180.
pub(super) type Ring = Vec<Coord>;

/// The longest ring that is checked for validity, in the hope of returning it unchanged. The check takes quadratic
/// time, so longer rings are always clipped.
const MAX_CHECKED_POINTS: usize = 200;

/// The area that lies inside an odd number of the rings (the even-odd rule), as polygons on the map.
pub(super) fn clip_to_map(rings: Vec<Ring>) -> MultiPolygon {
    let Some(bounds) = bounds_of(&rings) else { return MultiPolygon::empty() };
    if let [ring] = &rings[..]
        && ring.len() <= MAX_CHECKED_POINTS
        && bounds.min().x >= -180.0
        && bounds.max().x <= 180.0
    {
        let polygon = Polygon::new(LineString::new(ring.clone()), Vec::new());
        if polygon.is_valid() {
            return polygon.into();
        }
    }
    let shifts = [-720.0, -360.0, 0.0, 360.0, 720.0];
    let shifts = shifts.into_iter().filter(|shift| bounds.max().x + shift > -180.0 && bounds.min().x + shift < 180.0);
    let grid = Grid::around(bounds);
    if bounds.width() < 180.0 {
        // The shifted copies cannot touch, so each is clipped separately, on a fine grid around it.
        return shifts.flat_map(|shift| grid.shifted(shift).clip(grid.snap(&rings))).collect();
    }
    // The copies of a wide ring, such as one around a pole, can meet on the map. So they are clipped together, on one
    // grid.
    let grid = Grid::around(Rect::new((-1440.0, bounds.min().y), (1440.0, bounds.max().y)));
    let copy = |shift: f64| {
        let steps = (shift * grid.scale.x) as i32;
        let moved = move |ring: Vec<IntPoint>| ring.iter().map(|at| IntPoint::new(at.x + steps, at.y)).collect();
        grid.snap(&rings).into_iter().map(moved)
    };
    MultiPolygon::new(grid.clip(shifts.flat_map(copy).collect()))
}

fn bounds_of(rings: &[Ring]) -> Option<Rect> {
    LineString::new(rings.concat()).bounding_rect()
}

#[derive(Clone, Copy)]
struct Grid {
    /// Grid steps per degree on each axis. Both are powers of two, so that conversions are exact.
    scale: Coord,
    /// In degrees.
    origin: Coord,
}

impl Grid {
    /// The largest coordinate on the grid, in steps from the origin.
    const MAX_STEPS: f64 = (1 << 29) as f64;
    /// The finest scale, at which a step is about 30 µm.
    const MAX_SCALE: f64 = (1u64 << 32) as f64;

    fn around(bounds: Rect) -> Self {
        let fit = |extent: f64| (Self::MAX_STEPS / extent).min(Self::MAX_SCALE).log2().floor().exp2();
        let scale = coord! { x: fit(bounds.width()), y: fit(bounds.height()) };
        let centre = bounds.center();
        Self {
            scale,
            origin: coord! { x: (centre.x * scale.x).round() / scale.x, y: (centre.y * scale.y).round() / scale.y },
        }
    }

    fn shifted(self, degrees: f64) -> Self {
        Self { origin: coord! { x: self.origin.x + degrees, y: self.origin.y }, ..self }
    }

    fn point(&self, at: Coord) -> IntPoint {
        let steps =
            |degrees: f64, scale: f64| (degrees * scale).round().clamp(-Self::MAX_STEPS, Self::MAX_STEPS) as i32;
        IntPoint::new(steps(at.x - self.origin.x, self.scale.x), steps(at.y - self.origin.y, self.scale.y))
    }

    fn snap(&self, rings: &[Ring]) -> Vec<Vec<IntPoint>> {
        rings.iter().map(|ring| ring.iter().map(|at| self.point(*at)).collect()).collect()
    }

    fn clip(&self, rings: Vec<Vec<IntPoint>>) -> Vec<Polygon> {
        let map =
            [(-180.0, -90.0), (180.0, -90.0), (180.0, 90.0), (-180.0, 90.0)].map(|corner| self.point(corner.into()));
        // Collinear points are kept. Without them, a tool might draw a long edge along a parallel the short way round
        // the globe.
        let options = IntOverlayOptions {
            preserve_input_collinear: true,
            preserve_output_collinear: true,
            ..IntOverlayOptions::ogc()
        };
        let mut overlay = Overlay::from_subj_and_clip_custom(&rings, &map.to_vec(), options, Default::default());
        let degrees = |at: IntPoint| {
            coord! { x: self.origin.x + f64::from(at.x) / self.scale.x, y: self.origin.y + f64::from(at.y) / self.scale.y }
        };
        let polygon = |shape: Vec<Vec<IntPoint>>| {
            let mut rings = shape.into_iter().map(|ring| ring.into_iter().map(degrees).collect::<LineString>());
            Some(Polygon::new(rings.next()?, rings.collect()))
        };
        overlay.overlay(OverlayRule::Intersect, FillRule::EvenOdd).into_iter().filter_map(polygon).collect()
    }
}
