//! What a program says of its own load.

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use parking_lot::Mutex;

use crate::budget::Budget;

/// Lets you tell peers of load that the SDK cannot see, such as that of the nodes behind you. Clones share their values.
///
/// The SDK goes by the requests in flight, and by those that it has to refuse. Peers are told whichever is higher: its
/// figure or yours. A change reaches them within a second.
#[derive(Clone, Debug, Default)]
pub struct Gauge(Arc<Inner>);

#[derive(Debug, Default)]
struct Inner {
    load: AtomicU8,
    overload: AtomicU8,
    /// The places of the requests in flight.
    in_flight: Mutex<Option<Budget>>,
}

impl Gauge {
    /// With no load.
    pub fn new() -> Self {
        Self::default()
    }

    /// How loaded you are, from 0 to 100. Callers that have a choice send less as it rises.
    pub fn set_load(&self, percent: u8) {
        self.0.load.store(percent.min(100), Relaxed);
    }

    /// Asks callers for so many percent fewer requests, until you set 0.
    pub fn set_overload(&self, percent: u8) {
        self.0.overload.store(percent.min(100), Relaxed);
    }

    pub(crate) fn attach(&self, in_flight: Budget) {
        *self.0.in_flight.lock() = Some(in_flight);
    }

    pub(crate) fn load(&self) -> u8 {
        let measured = self.0.in_flight.lock().as_ref().map_or(0, Budget::percent_used);
        self.0.load.load(Relaxed).max(measured)
    }

    pub(crate) fn overload(&self) -> u8 {
        self.0.overload.load(Relaxed)
    }
}
