//! The rules of a session, as a state machine without I/O. Everything that happens to a session is a call on
//! [`SessionMachine`], and the time is a parameter. So streams and stores share the rules, and a test can try any
//! order.
//!
//! | File | Question that it answers |
//! |---|---|
//! | `machine` | Is this notification accepted? What does the reader get next? Has the session ended? |
//! | `reference` | Is this report ours? Which request would cancel the session? |
//! | `expected_reports` | Which reports does the request imply, how many, and how soon? |
//! | `ues` | How far has each UE got? |
//! | `stored` | How are times and end reasons written as JSON? |
//! | `model` | A test: does the machine agree with a simpler model, in random orders of events? |

mod expected_reports;
mod machine;
#[cfg(test)]
mod model;
mod reference;
mod stored;
mod ues;

pub(crate) use machine::{CancelOutcome, NextEvent, SessionMachine};
pub(crate) use stored::ClockReading;
