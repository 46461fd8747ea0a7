//! Geodesy on WGS 84, and where a UE is on its route at a given time.

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};
use ngmlc_api::types::{GeographicalCoordinates, Latitude, Longitude};
use ngmlc_ngap::CellLocation;

pub(crate) const KMH_PER_METRE_PER_SECOND: f64 = 3.6;

/// The distance in metres from one point to another, and the initial azimuth in degrees from 0 to 360.
pub(crate) fn distance_and_azimuth(from: &GeographicalCoordinates, to: &GeographicalCoordinates) -> (f64, f64) {
    let (distance, azimuth, _, _): (f64, f64, f64, f64) =
        Geodesic::wgs84().inverse(from.lat.get(), from.lon.get(), to.lat.get(), to.lon.get());
    (distance, azimuth.rem_euclid(360.0))
}

/// The point that is `metres` away along `azimuth`, and the azimuth on arrival there.
pub(crate) fn destination(from: &GeographicalCoordinates, metres: f64, azimuth: f64) -> (GeographicalCoordinates, f64) {
    let (lat, lon, arrival): (f64, f64, f64) =
        Geodesic::wgs84().direct(from.lat.get(), from.lon.get(), azimuth, metres);
    // Seven decimals are about a centimetre.
    let round = |degrees: f64| (degrees * 1e7).round() / 1e7;
    (
        GeographicalCoordinates::new(Longitude::clamped(round(lon)), Latitude::clamped(round(lat))),
        arrival.rem_euclid(360.0),
    )
}

/// A closed loop that is travelled at a steady speed.
#[derive(Clone, Debug)]
pub(crate) struct Route {
    legs: Vec<Leg>,
    length: f64,
    metres_a_second: f64,
}

#[derive(Clone, Debug)]
struct Leg {
    from: GeographicalCoordinates,
    altitude: f64,
    azimuth: f64,
    /// The horizontal and the vertical metres travelled for each metre along the leg.
    slope: (f64, f64),
    /// How far along the route the leg begins.
    start: f64,
}

impl Route {
    /// Builds the loop through `points`, each with its altitude. There must be at least one.
    pub fn new(points: &[(GeographicalCoordinates, f64)], kmh: f64) -> Self {
        let mut legs = Vec::new();
        let mut length = 0.0;
        for ((from, altitude), (to, next_altitude)) in points.iter().zip(points.iter().cycle().skip(1)) {
            let (ground, azimuth) = distance_and_azimuth(from, to);
            let rise = next_altitude - altitude;
            let span = ground.hypot(rise);
            let slope = if span > 0.0 { (ground / span, rise / span) } else { (0.0, 0.0) };
            legs.push(Leg { from: from.clone(), altitude: *altitude, azimuth, slope, start: length });
            length += span;
        }
        Self { legs, length, metres_a_second: kmh / KMH_PER_METRE_PER_SECOND }
    }

    /// Points for drawing the route on the map: its corners, and points along each leg of more than 50 km.
    pub fn outline(&self) -> Vec<GeographicalCoordinates> {
        let ends = self.legs.iter().skip(1).map(|leg| leg.start).chain([self.length]);
        let mut points = Vec::new();
        for (leg, end) in self.legs.iter().zip(ends) {
            let ground = (end - leg.start) * leg.slope.0;
            let steps = (ground / 50_000.0).ceil().clamp(1.0, 32.0);
            points.extend(
                (0..steps as u32).map(|step| destination(&leg.from, ground * f64::from(step) / steps, leg.azimuth).0),
            );
        }
        points
    }

    /// The position at `time`. `serving` finds the serving cell for a point, and returns it with its index.
    pub fn position(
        &self,
        time: f64,
        serving: impl FnOnce(&GeographicalCoordinates) -> (usize, CellLocation),
    ) -> Position {
        let Self { legs, length, metres_a_second } = self;
        let along = if *length > 0.0 { (time * metres_a_second).rem_euclid(*length) } else { 0.0 };
        let leg = &legs[legs.partition_point(|leg| leg.start <= along).saturating_sub(1)];
        let (point, bearing) = destination(&leg.from, (along - leg.start) * leg.slope.0, leg.azimuth);
        let (cell_index, cell) = serving(&point);
        Position {
            point,
            altitude: leg.altitude + (along - leg.start) * leg.slope.1,
            cell,
            cell_index,
            bearing: if leg.slope.0 > 0.0 { bearing } else { 0.0 },
            ground_speed: metres_a_second * leg.slope.0,
            climb: metres_a_second * leg.slope.1,
        }
    }
}

/// The true position of a simulated UE, from [`Scenario::position`](crate::Scenario::position).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Position {
    /// Its latitude and longitude.
    pub point: GeographicalCoordinates,
    /// In metres above the ellipsoid.
    pub altitude: f64,
    /// The nearest cell, as its gNB would report it.
    pub cell: CellLocation,
    pub(crate) cell_index: usize,
    /// In degrees, clockwise from north.
    pub(crate) bearing: f64,
    /// In metres a second.
    pub(crate) ground_speed: f64,
    /// In metres a second, and negative on the way down.
    pub(crate) climb: f64,
}
