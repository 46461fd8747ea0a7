//! Bounds the requests in flight and what they hold, and keeps room for the urgent ones.

use std::time::Duration;

use http::HeaderMap;
use ngmlc_api::Cause;

use crate::budget::{Budget, Reservation};
use crate::headers::MessagePriority;
use crate::{Limits, Problem};

/// What a request takes beside its headers and its message: its task, its stream, and a small answer.
const REQUEST_OVERHEAD: usize = 8 << 10;
/// What a header takes in a `HeaderMap` beside its name and its value.
const HEADER_OVERHEAD: usize = 128;

pub(super) struct Admission {
    in_flight: Budget,
    memory: Budget,
}

/// What an admitted request holds.
pub(super) struct AdmissionPermit {
    pub in_flight: Reservation,
    pub memory: Reservation,
}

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

    pub fn in_flight(&self) -> &Budget {
        &self.in_flight
    }
}
