//! The load and overload that the application reports about itself.

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use parking_lot::Mutex;

use crate::budget::Budget;

/// Lets you report load that the SDK cannot see, such as that of the nodes behind you. Clones share their values.
///
/// The SDK measures load by the requests in flight, and overload by the requests that it has to reject. It sends peers
/// whichever is higher, its figure or yours, in `3gpp-Sbi-Lci` and `3gpp-Sbi-Oci`. A change shows in those headers
/// within a second.
///
/// Give one clone to the `gauge` setter of a server's or a receiver's builder, and keep another to update:
///
/// ```
/// # use ngmlc_sbi::Gauge;
/// /// Call this whenever the use of the positioning backend changes.
/// fn report(gauge: &Gauge, percent_busy: u8) {
///     gauge.set_load(percent_busy);
///     // An overload stays in force until it is set back to 0.
///     gauge.set_overload(if percent_busy >= 95 { 30 } else { 0 });
/// }
///
/// let gauge = Gauge::new();
/// report(&gauge, 97);
/// report(&gauge, 60);
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias("LCI", "OCI", "load control", "overload control"))]
pub struct Gauge(Arc<Inner>);

#[derive(Debug, Default)]
struct Inner {
    load: AtomicU8,
    overload: AtomicU8,
    /// The pipeline's budget of requests in flight, from which the SDK's own figure for the load comes.
    in_flight: Mutex<Option<Budget>>,
}

impl Gauge {
    /// Creates a gauge that reports no load and no overload.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets your load, from 0 to 100. Callers that have a choice of instances send you less as it rises.
    pub fn set_load(&self, percent: u8) {
        self.0.load.store(percent.min(100), Relaxed);
    }

    /// Asks callers to reduce their requests by this percentage, until you set 0.
    pub fn set_overload(&self, percent: u8) {
        self.0.overload.store(percent.min(100), Relaxed);
    }

    /// Connects the gauge to a pipeline's budget of requests, in place of any earlier one.
    pub(crate) fn attach(&self, in_flight: Budget) {
        *self.0.in_flight.lock() = Some(in_flight);
    }

    /// The higher of the application's figure and the percentage of the budget in use.
    pub(crate) fn load(&self) -> u8 {
        let measured = self.0.in_flight.lock().as_ref().map_or(0, Budget::percent_used);
        self.0.load.load(Relaxed).max(measured)
    }

    pub(crate) fn overload(&self) -> u8 {
        self.0.overload.load(Relaxed)
    }
}
