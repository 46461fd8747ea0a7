//! Scenarios: the file, the world that it describes, and the way from one to the other.

mod file;
mod load;
mod world;

pub(crate) use file::Operation;
pub use load::ScenarioError;
pub use world::Scenario;
pub(crate) use world::{Cell, Ue, UeOrGroup};
