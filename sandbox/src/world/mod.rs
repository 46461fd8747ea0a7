//! The simulated world: where each UE is at any time, and what a location request finds out about it.
//!
//! | Module | What it does |
//! |---|---|
//! | `scenario` | Loads the cells, UEs and groups from TOML, and looks them up |
//! | `clock` | Converts between real and simulated time |
//! | `motion` | Computes a UE's true position on its route |
//! | `areas` | Decides whether a UE is inside the areas of an area event |
//! | `locator` | Builds the location data for a request, with the three modules below |
//! | `shapes` | Expresses a position as a GAD shape |
//! | `quality` | Checks the requested QoS, and computes integrity results |
//! | `ranging` | Computes distance, direction and velocity between UEs |
//!
//! A scenario never changes once it is loaded, and a position is a pure function of the scenario and the time. So
//! nothing has to move the UEs, and replicas agree on every position as long as they share a clock. Nothing here uses
//! `service`.

pub(crate) mod areas;
pub(crate) mod clock;
pub(crate) mod locator;
pub(crate) mod motion;
mod quality;
mod ranging;
pub(crate) mod scenario;
pub(crate) mod shapes;
