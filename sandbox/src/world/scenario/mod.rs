//! Scenarios. `file` is the TOML format, `model` is the validated form that the simulator uses, and `load` converts the
//! one to the other.

mod file;
mod load;
mod model;
mod privacy;

pub(crate) use file::Operation;
pub use load::ScenarioError;
pub use model::Scenario;
pub(crate) use model::{Amf, Cell, Ue, UeOrGroup};
