//! Turns geographic areas into the cells or the tracking areas that cover them, since those are all that a UE can watch
//! (TS 29.515 clause 5.2.2.2.2).
//!
//! A cell is a circle around its mast. It covers an area if its mast is inside, or if the area's outline passes within its
//! radius. The tests are made on a flat map around the mast, which is exact enough over the reach of a cell.

use std::collections::BTreeMap;

use ngmlc_server::types::{GeographicArea, ReportingArea};
use serde_json::Value;

use super::table::{Cell, CellTable};

const METRES_PER_DEGREE: f64 = 111_195.0;
/// The limit on the work for one request, in tests of a cell against an edge or a bounding box. It is about a second's.
const MAX_TESTS: usize = 200_000_000;

/// A shape's outline, as rings of longitude and latitude that are cut at the antimeridian.
struct Outline {
    rings: Vec<Vec<[f64; 2]>>,
    /// The corners of the bounding box.
    min: [f64; 2],
    max: [f64; 2],
}

fn collect_rings(coordinates: &Value, rings: &mut Vec<Vec<[f64; 2]>>) {
    let point = |position: &Value| Some([position[0].as_f64()?, position[1].as_f64()?]);
    let items = coordinates.as_array().map_or(&[][..], Vec::as_slice);
    match (point(coordinates), items.iter().map(point).collect()) {
        (Some(only), _) => rings.push(vec![only, only]),
        (None, Some(ring)) => rings.push(ring),
        (None, None) => items.iter().for_each(|inner| collect_rings(inner, rings)),
    }
}

impl Outline {
    fn of(shape: &GeographicArea) -> Option<Self> {
        let mut rings = Vec::new();
        collect_rings(&shape.to_geojson()?["coordinates"], &mut rings);
        let corner = |pick: fn(f64, f64) -> f64| {
            rings.iter().flatten().copied().reduce(|a, b| [pick(a[0], b[0]), pick(a[1], b[1])])
        };
        Some(Self { min: corner(f64::min)?, max: corner(f64::max)?, rings })
    }

    /// `tests` counts the work.
    fn is_covered_by(&self, cell: &Cell, tests: &mut usize) -> bool {
        *tests += 1;
        let reach = cell.radius / METRES_PER_DEGREE;
        if cell.lat < self.min[1] - reach || cell.lat > self.max[1] + reach {
            return false;
        }
        let shrink = cell.lat.to_radians().cos();
        // A cell near the antimeridian also reaches the other end of the map.
        [cell.lon, cell.lon - 360.0, cell.lon + 360.0].into_iter().any(|lon| {
            if (self.min[0] - lon).max(lon - self.max[0]) * shrink > reach {
                return false;
            }
            let mut is_inside = false;
            for edge in self.rings.iter().flat_map(|ring| ring.windows(2)) {
                *tests += 1;
                let [[ax, ay], [bx, by]] = [edge[0], edge[1]].map(|[x, y]| [(x - lon) * shrink, y - cell.lat]);
                let (dx, dy) = (bx - ax, by - ay);
                let along = (-(ax * dx + ay * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
                if (ax + along * dx).powi(2) + (ay + along * dy).powi(2) <= reach * reach {
                    return true;
                }
                // The mast is inside if a ray to the east crosses an odd number of edges.
                is_inside ^= (ay > 0.0) != (by > 0.0) && ax - ay * dx / dy > 0.0;
            }
            is_inside
        })
    }
}

impl CellTable {
    /// At most `max` areas that together cover the shapes: cells if there are few enough, and otherwise tracking areas. An
    /// error says why there are none. It may take a second, so do not call it on an async thread.
    pub fn covering(&self, shapes: &[GeographicArea], max: usize) -> Result<Vec<ReportingArea>, &'static str> {
        if self.is_empty() {
            return Err("this GMLC has no cell table, so it cannot watch a geographic area");
        }
        let outlines: Vec<_> =
            shapes.iter().map(Outline::of).collect::<Option<_>>().ok_or("an area is of an unknown shape")?;
        let mut cells: Vec<&Cell> = Vec::new();
        let mut tracking_areas = BTreeMap::new();
        let mut tests = 0;
        for cell in &self.0 {
            let tracking_area = (cell.plmn, cell.tac);
            let adds_nothing = cells.len() > max && tracking_areas.contains_key(&tracking_area);
            if !adds_nothing && outlines.iter().any(|outline| outline.is_covered_by(cell, &mut tests)) {
                // OpenCelliD may list a cell once for each of several tracking areas.
                if cells.last().is_none_or(|last| last.key() != cell.key()) {
                    cells.push(cell);
                }
                tracking_areas.insert(tracking_area, cell);
            }
            if tracking_areas.len() > max || tests > MAX_TESTS {
                return Err("the areas are too large, or too many, to be watched");
            }
        }
        match cells.len() {
            0 => Err("no cell of this network covers the areas"),
            count if count <= max => Ok(cells.into_iter().filter_map(Cell::as_area).collect()),
            _ => Ok(tracking_areas.into_values().filter_map(Cell::tracking_area).collect()),
        }
    }
}
