//! The order in which several NRFs are asked.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The index of the NRF that last succeeded, which is asked first.
#[derive(Default)]
pub(super) struct NrfOrder(AtomicUsize);

impl NrfOrder {
    /// The indices of `count` NRFs, starting at the preferred one and wrapping around.
    pub fn indices(&self, count: usize) -> impl Iterator<Item = usize> + use<> {
        let first = self.0.load(Relaxed);
        (first..count).chain(0..first)
    }

    pub fn prefer(&self, index: usize) {
        self.0.store(index, Relaxed);
    }
}
