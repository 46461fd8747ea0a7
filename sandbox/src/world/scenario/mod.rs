//! Scenarios: the file, the world that it describes, and the way from one to the other.

mod file;
mod load;
mod model;

pub(crate) use file::Operation;
pub use load::ScenarioError;
pub use model::Scenario;
pub(crate) use model::{Cell, Ue, UeOrGroup};
