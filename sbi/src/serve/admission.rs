//! Admission control: bounds the number of requests in flight and the memory that they hold, and sheds the least urgent
//! first.
//!
//! # Model
//!
//! There are two [`Budget`]s, one of requests and one of bytes. A request is admitted if its priority's share of both
//! has room, and then holds an [`AdmissionPermit`]. The pipeline resizes the permit's memory as the request advances:
//!
//! | Stage | Memory reserved | If there is no room |
//! |---|---|---|
//! | Admitted | The overhead: [`REQUEST_OVERHEAD`] and the headers | 503 `NF_CONGESTION` |
//! | Reading the body | The overhead, and the buffer for what has arrived | The same |
//! | Decoded | The overhead, and the decoded message | The same |
//! | Response encoded | The overhead, and the response beyond its first 2 KiB | 500 `INSUFFICIENT_RESOURCES` |
//!
//! # Invariants
//!
//! - Admission never waits. It decides at once from the headers, before the token is checked or the body is read.
//! - A 503 from admission means that the handler has not run, so the caller can safely retry.
//! - The permit is released by dropping it, so a cancellation, a timeout or a panic cannot leak it.
//! - A successful response with a body keeps the permit while it is written (see `outgoing`). An error response has
//!   none.

use std::time::Duration;

use http::HeaderMap;
use ngmlc_api::Cause;

use crate::budget::{Budget, Reservation};
use crate::headers::MessagePriority;
use crate::{Limits, Problem};

/// The memory that a request needs besides its headers and its message: its task, its stream, and a small response.
const REQUEST_OVERHEAD: usize = 8 << 10;
/// The memory that a header needs in a `HeaderMap`, besides its name and its value.
const HEADER_OVERHEAD: usize = 128;

pub(super) struct Admission {
    in_flight: Budget,
    memory: Budget,
}

/// An admitted request's part of the two budgets.
pub(super) struct AdmissionPermit {
    pub in_flight: Reservation,
    pub memory: Reservation,
}

/// The 503 for a request that is shed.
pub(super) fn congestion(detail: &str) -> Problem {
    Problem::new(Cause::NfCongestion).detail(detail).retry_after(Duration::from_secs(1))
}

pub(super) fn out_of_memory() -> Problem {
    congestion("the requests in flight hold all the memory that this priority may use")
}

impl Admission {
    pub fn new(limits: &Limits) -> Self {
        Self { in_flight: Budget::new(limits.max_in_flight), memory: Budget::new(limits.memory()) }
    }

    pub fn admit(&self, priority: MessagePriority, headers: &HeaderMap) -> Result<AdmissionPermit, Problem> {
        let too_many = || congestion("too many requests of this priority are in flight");
        let in_flight = self.in_flight.reserve(1, priority).ok_or_else(too_many)?;
        let header_bytes: usize =
            headers.iter().map(|(name, value)| HEADER_OVERHEAD + name.as_str().len() + value.len()).sum();
        let memory = self.memory.reserve(REQUEST_OVERHEAD + header_bytes, priority).ok_or_else(out_of_memory)?;
        Ok(AdmissionPermit { in_flight, memory })
    }

    /// The budget of requests, whose use is also the load that we report.
    pub fn in_flight(&self) -> &Budget {
        &self.in_flight
    }
}
