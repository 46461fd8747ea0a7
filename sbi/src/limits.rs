//! How much a peer can make us hold, and for how long.

use std::time::Duration;

use crate::SetupError;

/// TS 29.501 clause 6.2.
const LARGEST_BODY: usize = 16_000_000;

/// Limits on what is received. A client and a notifier use those on size and depth, for answers.
///
/// | Limit | Default | Past it |
/// |---|---|---|
/// | [`max_body_bytes`](Self::max_body_bytes) | 2 MiB | 413 |
/// | [`max_depth`](Self::max_depth) | 32 | 400 `INVALID_MSG_FORMAT` |
/// | [`body_timeout`](Self::body_timeout) | 10 s | 408 |
/// | [`max_in_flight`](Self::max_in_flight) | 2,048 | 503 `NF_CONGESTION`, with `Retry-After` |
/// | [`handler_timeout`](Self::handler_timeout) | 25 s | 504 `TIMED_OUT_REQUEST` |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(crate) max_body_bytes: usize,
    pub(crate) max_depth: usize,
    pub(crate) body_timeout: Duration,
    pub(crate) max_in_flight: usize,
    pub(crate) handler_timeout: Duration,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_body_bytes: 2 << 20,
            max_depth: ngmlc_api::plumbing::DEFAULT_MAX_DEPTH,
            body_timeout: Duration::from_secs(10),
            max_in_flight: 2048,
            // Under the client's default deadline, so that a caller learns why.
            handler_timeout: Duration::from_secs(25),
        }
    }
}

impl Limits {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The largest body, of a request or of a response: at most 16,000,000.
    #[must_use]
    pub fn max_body_bytes(self, max_body_bytes: usize) -> Self {
        Self { max_body_bytes, ..self }
    }

    /// How many levels of objects and arrays a body may have: at most 128.
    #[must_use]
    pub fn max_depth(self, max_depth: usize) -> Self {
        Self { max_depth, ..self }
    }

    /// How long a request's body may take to arrive.
    #[must_use]
    pub fn body_timeout(self, body_timeout: Duration) -> Self {
        Self { body_timeout, ..self }
    }

    /// How many requests are served at once.
    ///
    /// Part of the room is kept for urgent ones. Priorities 0 to 7 may fill all of it, 8 to 23 nine tenths, the default
    /// 24 eight tenths, and 25 to 31 six tenths, each rounded up.
    #[must_use]
    pub fn max_in_flight(self, max_in_flight: usize) -> Self {
        Self { max_in_flight, ..self }
    }

    /// How long a handler may take. It is then dropped at its next `.await`.
    #[must_use]
    pub fn handler_timeout(self, handler_timeout: Duration) -> Self {
        Self { handler_timeout, ..self }
    }

    pub(crate) fn bounds(&self) -> ngmlc_api::plumbing::Bounds {
        ngmlc_api::plumbing::Bounds { max_depth: self.max_depth, max_body_bytes: self.max_body_bytes }
    }

    pub(crate) fn check(&self) -> Result<(), SetupError> {
        let rules = [
            ((1..=LARGEST_BODY).contains(&self.max_body_bytes), "the limit on bodies must be 1 to 16,000,000 bytes"),
            ((1..=128).contains(&self.max_depth), "the limit on depth must be 1 to 128"),
            (self.max_in_flight > 0, "the limit on requests in flight must be at least 1"),
            (!self.body_timeout.is_zero() && !self.handler_timeout.is_zero(), "a timeout must be longer than zero"),
        ];
        rules.into_iter().find(|(holds, _)| !holds).map_or(Ok(()), |(_, rule)| Err(SetupError::new(rule)))
    }
}
