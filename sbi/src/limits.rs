//! How much a peer can make us hold, and for how long.

use std::time::Duration;

use ngmlc_api::plumbing::{Bounds, DEFAULT_MAX_BODY_BYTES, DEFAULT_MAX_DEPTH, MAX_BODY_BYTES, MEMORY_PER_BODY_BYTE};

use crate::SetupError;

/// The cap on configured timeouts. It stands for "never", and can be added to an `Instant` without overflow.
pub(crate) const MAX_TIMEOUT: Duration = Duration::from_secs(365 * 86_400);

/// Limits on what peers can make us hold, and for how long. Pass them to the `limits` setter of a builder, which checks
/// them when it builds.
///
/// A server and a receiver apply them to requests. A client and a notifier apply those on size, depth and memory to
/// responses.
///
/// ```
/// # use std::time::Duration;
/// # use ngmlc_sbi::Limits;
/// // For a small instance: fewer requests at once, smaller bodies, and a quicker 504.
/// let limits = Limits::new()
///     .max_in_flight(256)
///     .max_body_bytes(256 * 1024)
///     .handler_timeout(Duration::from_secs(10));
/// assert_ne!(limits, Limits::default());
/// ```
///
/// | Limit | Default | Past it |
/// |---|---|---|
/// | [`max_body_bytes`](Self::max_body_bytes) | 2 MiB | 413 |
/// | [`max_depth`](Self::max_depth) | 32 | 400 `INVALID_MSG_FORMAT` |
/// | [`body_timeout`](Self::body_timeout) | 10 s | 408 |
/// | [`max_in_flight`](Self::max_in_flight) | 2,048 | 503 `NF_CONGESTION`, with `Retry-After` |
/// | [`max_bytes_in_flight`](Self::max_bytes_in_flight) | 160 MiB | The same |
/// | [`handler_timeout`](Self::handler_timeout) | 25 s | 504 `TIMED_OUT_REQUEST` |
/// | [`write_timeout`](Self::write_timeout) | 10 s | The stream is reset |
/// | [`max_connections`](Self::max_connections) | 4,096 | GOAWAY, on an idle connection or else on the new one |
/// | [`max_streams`](Self::max_streams) | 2,304 | The caller waits, or opens another connection |
/// | [`idle_timeout`](Self::idle_timeout) | 5 min | GOAWAY |
///
/// The last three apply only to the SDK's own listener, and not to dropshot or the tower service.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(crate) max_body_bytes: usize,
    pub(crate) max_depth: usize,
    pub(crate) body_timeout: Duration,
    pub(crate) max_in_flight: usize,
    max_bytes_in_flight: Option<usize>,
    pub(crate) handler_timeout: Duration,
    pub(crate) write_timeout: Duration,
    pub(crate) max_connections: usize,
    pub(crate) max_streams: Option<usize>,
    pub(crate) idle_timeout: Duration,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_body_bytes: DEFAULT_MAX_BODY_BYTES,
            max_depth: DEFAULT_MAX_DEPTH,
            body_timeout: Duration::from_secs(10),
            max_in_flight: 2048,
            max_bytes_in_flight: None,
            // Shorter than the client's default deadline, so that a caller gets our 504 before it times out.
            handler_timeout: Duration::from_secs(25),
            write_timeout: Duration::from_secs(10),
            max_connections: 4096,
            max_streams: None,
            idle_timeout: Duration::from_secs(300),
        }
    }
}

impl Limits {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The largest body, of a request or of a response: at most 16,000,000. Decoded, a message may hold 16 times this.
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

    /// How many requests are served at once. Each counts from its headers until its response has been written.
    ///
    /// Part of this limit is reserved for urgent requests. Priorities 0 to 7 may fill all of it, 8 to 23 nine tenths,
    /// the default 24 eight tenths, and 25 to 31 six tenths, each rounded up.
    #[must_use]
    pub fn max_in_flight(self, max_in_flight: usize) -> Self {
        Self { max_in_flight, ..self }
    }

    /// How much memory the requests in flight may hold together: their headers, their bodies, their decoded messages,
    /// and their responses until those are written. It is shared by priority as [`max_in_flight`](Self::max_in_flight)
    /// is.
    ///
    /// It must be at least 32 times the body limit, so that any one message fits. The default is 64 times that limit,
    /// but no less than 128 MiB, and 16 KiB more for each request that may be in flight.
    #[must_use]
    pub fn max_bytes_in_flight(self, bytes: usize) -> Self {
        Self { max_bytes_in_flight: Some(bytes), ..self }
    }

    /// How long a handler may take. It is then dropped at its next `.await`.
    #[must_use]
    pub fn handler_timeout(self, handler_timeout: Duration) -> Self {
        Self { handler_timeout, ..self }
    }

    /// How long a caller may take to read a response.
    #[must_use]
    pub fn write_timeout(self, write_timeout: Duration) -> Self {
        Self { write_timeout: write_timeout.min(MAX_TIMEOUT), ..self }
    }

    /// How many connections are served at once. At the limit, a new connection displaces the one that has been idle
    /// longest, if that has been idle for a second or more. Otherwise the new one is rejected with GOAWAY, or with 503
    /// over HTTP/1.1, so that its caller can safely retry elsewhere.
    #[must_use]
    pub fn max_connections(self, max_connections: usize) -> Self {
        Self { max_connections, ..self }
    }

    /// How many streams one HTTP/2 connection may have open.
    ///
    /// The default is 256 more than [`max_in_flight`](Self::max_in_flight). Even on one busy connection, such as an
    /// SCP's, requests then reach admission, which serves them by priority. With fewer streams, an urgent request may
    /// find none free.
    ///
    /// Streams take memory before their requests can be rejected, so only 32 connections at a time get that default.
    /// The next 480 get at most 200, and any more at most 50. A number that you set here applies to all connections.
    #[must_use]
    pub fn max_streams(self, max_streams: usize) -> Self {
        Self { max_streams: Some(max_streams), ..self }
    }

    /// How long a connection may go without a request. Before its first request, the limit is at most 30 s.
    #[must_use]
    pub fn idle_timeout(self, idle_timeout: Duration) -> Self {
        Self { idle_timeout: idle_timeout.min(MAX_TIMEOUT), ..self }
    }

    /// The limits that the decoder enforces.
    pub(crate) fn bounds(&self) -> Bounds {
        Bounds { max_depth: self.max_depth, max_body_bytes: self.max_body_bytes }
    }

    /// The effective `max_bytes_in_flight`: the one that was set, or else the default.
    pub(crate) fn memory(&self) -> usize {
        self.max_bytes_in_flight.unwrap_or_else(|| {
            let for_messages = 4 * MEMORY_PER_BODY_BYTE * self.max_body_bytes.max(DEFAULT_MAX_BODY_BYTES);
            for_messages.saturating_add(self.max_in_flight.saturating_mul(16 << 10))
        })
    }

    /// The effective `max_streams`: the one that was set, or else the default.
    pub(crate) fn streams(&self) -> u32 {
        let streams = self.max_streams.unwrap_or(self.max_in_flight.saturating_add(256));
        // Some peers read the setting as a signed number.
        i32::try_from(streams).unwrap_or(i32::MAX).unsigned_abs()
    }

    pub(crate) fn check(&self) -> Result<(), SetupError> {
        let ensure = |holds: bool, rule: &str| if holds { Ok(()) } else { Err(SetupError::new(rule)) };
        ensure(
            (1..=MAX_BODY_BYTES).contains(&self.max_body_bytes),
            "the limit on bodies must be 1 to 16,000,000 bytes",
        )?;
        ensure((1..=128).contains(&self.max_depth), "the limit on depth must be 1 to 128")?;
        ensure(self.max_in_flight > 0, "the limit on requests in flight must be at least 1")?;
        ensure(self.max_connections > 0, "the limit on connections must be at least 1")?;
        ensure(self.streams() > 0, "the limit on streams must be at least 1")?;
        let timeouts = [self.body_timeout, self.handler_timeout, self.write_timeout, self.idle_timeout];
        ensure(!timeouts.contains(&Duration::ZERO), "a timeout must be longer than zero")?;
        let min_memory = (2 * MEMORY_PER_BODY_BYTE * self.max_body_bytes).max(256 << 10);
        let rule = format!("with this limit on bodies, the limit on bytes in flight must be at least {min_memory}");
        ensure(self.memory() >= min_memory, &rule)
    }
}
