//! The rules of a session, as a state machine without I/O. Whatever happens is a call on [`SessionMachine`], with the time.

mod expected_reports;
mod machine;
#[cfg(test)]
mod model;
mod reference;
mod stored;
mod ues;

pub(crate) use machine::{CancelOutcome, NextEvent, SessionMachine};
pub(crate) use stored::ClockReading;
