//! The settings of a notifier.

use std::fmt;
use std::sync::OnceLock;

#[cfg(feature = "nrf")]
use ngmlc_sbi::plumbing::ReceiverDirectory;
use ngmlc_sbi::plumbing::{Sender, SenderConfig};
use ngmlc_sbi::{AllowList, Retry, SetupError};
use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;

use super::handle::Notifier;
use super::lanes::{Bounds, Lanes};
use super::worker::WorkerContext;

/// The settings of a [`Notifier`], from [`Notifier::builder`].
///
/// By default a notification gets eight attempts within 30 seconds. That time starts with the first attempt, so waiting
/// in the queue does not count.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_server::{AllowList, Notifier, Retry};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// // Callback URIs come from the network, so allow only the networks that your consumers are in.
/// let notifier = Notifier::builder(AllowList::loopback())
///     .retry(Retry::attempts(3))
///     .timeout(Duration::from_secs(10))
///     .max_per_session(100)
///     .max_total(50_000)
///     .build()?;
/// assert_eq!(notifier.pending(), 0);
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
#[must_use]
pub struct NotifierBuilder {
    sender: SenderConfig,
    bounds: Bounds,
    logs_failures: bool,
    is_at_least_once: bool,
    #[cfg(feature = "nrf")]
    discovery: Option<Box<ngmlc_sbi::Discovery>>,
}

impl Notifier {
    /// Returns a builder. `allow` lists the networks that notifications may be sent to.
    pub fn builder(allow: AllowList) -> NotifierBuilder {
        let sender = SenderConfig { allow: Some(allow), ..SenderConfig::new("GMLC", Retry::attempts(8)) };
        NotifierBuilder {
            sender,
            logs_failures: true,
            is_at_least_once: false,
            #[cfg(feature = "nrf")]
            discovery: None,
            bounds: Bounds { session: 1024, receiver: 16_384, total: 131_072, bytes: 256 << 20 },
        }
    }
}

impl NotifierBuilder {
    ngmlc_sbi::sender_settings!();

    /// How many notifications may be pending in one session, the one being sent included. Past that the outcome is
    /// [`QueueFull`](crate::ErrorKind::QueueFull). The default is 1,024.
    pub fn max_per_session(self, notifications: usize) -> Self {
        Self { bounds: Bounds { session: notifications, ..self.bounds }, ..self }
    }

    /// How many notifications may be pending for one receiver (a scheme, host and port). Past that the outcome is
    /// [`QueueFull`](crate::ErrorKind::QueueFull). The default is 16,384. Priorities 0 to 7 may exceed it by a quarter.
    pub fn max_per_receiver(self, notifications: usize) -> Self {
        Self { bounds: Bounds { receiver: notifications, ..self.bounds }, ..self }
    }

    /// How many notifications may be pending in all. Past that the outcome is
    /// [`QueueFull`](crate::ErrorKind::QueueFull). The default is 131,072. Priorities 0 to 7 may exceed it by a
    /// quarter.
    pub fn max_total(self, notifications: usize) -> Self {
        Self { bounds: Bounds { total: notifications, ..self.bounds }, ..self }
    }

    /// Sets [`max_per_session`](Self::max_per_session), [`max_per_receiver`](Self::max_per_receiver) and
    /// [`max_total`](Self::max_total), in that order.
    #[deprecated(note = "use `max_per_session`, `max_per_receiver` and `max_total`")]
    pub fn queue_bounds(self, session: usize, receiver: usize, total: usize) -> Self {
        self.max_per_session(session).max_per_receiver(receiver).max_total(total)
    }

    /// How much memory the pending notifications may hold together. It is shared by priority as
    /// [`Limits::max_in_flight`](crate::Limits::max_in_flight) is, and no receiver gets more than it leaves free. Past
    /// that the outcome is [`QueueFull`](crate::ErrorKind::QueueFull). The default is 256 MiB.
    pub fn queue_bytes(self, bytes: usize) -> Self {
        Self { bounds: Bounds { bytes, ..self.bounds }, ..self }
    }

    /// Whether a notification that was not delivered is logged, as it is by default. Turn it off if you retry such
    /// notifications yourself.
    pub fn log_failures(self, logs_failures: bool) -> Self {
        Self { logs_failures, ..self }
    }

    /// Also retries a notification that may have arrived: after a cut connection, a 502 or 504, or an SCP's 500 without a
    /// cause. Behind Open5GS's SCP, the last is all that shows of a receiver that is restarting.
    ///
    /// The retry has the same idempotency key, so this SDK's receivers do not deliver it twice. Others may, which is
    /// why it is off by default.
    pub fn at_least_once(self, is_at_least_once: bool) -> Self {
        Self { is_at_least_once, ..self }
    }

    /// When a receiver cannot be reached, asks this NRF for another instance that the receiver's binding allows, and
    /// sends the session's notifications there (TS 29.500 clause 6.5.3.2). It applies to the clones of
    /// [`for_session`](Notifier::for_session) and [`with_binding`](Notifier::with_binding).
    ///
    /// Give the NRF's apiRoot, or a [`Discovery`](crate::Discovery), of which only the NRFs and the way to reach them
    /// count. The instances that are found must be on the allow-list too.
    #[cfg(feature = "nrf")]
    #[doc(alias("reselection", "failover"))]
    pub fn discover(self, discovery: impl Into<ngmlc_sbi::Discovery>) -> Self {
        Self { discovery: Some(Box::new(discovery.into())), ..self }
    }

    /// Checks the settings, and builds the notifier.
    pub fn build(self) -> Result<Notifier, SetupError> {
        let sender = Sender::new(self.sender)?;
        let lanes = Mutex::new(Lanes::new(self.bounds));
        let context = WorkerContext {
            #[cfg(feature = "nrf")]
            receivers: self.discovery.map(|it| ReceiverDirectory::new(*it, sender.config())).transpose()?,
            is_at_least_once: self.is_at_least_once,
            sender,
            load_reporter: OnceLock::new(),
            lanes,
            emptied: Notify::new(),
            logs_failures: self.logs_failures,
            abandon: CancellationToken::new(),
        };
        Ok(Notifier::new(context))
    }
}

impl fmt::Debug for NotifierBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NotifierBuilder").field("bounds", &self.bounds).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[expect(deprecated)]
    fn queue_bounds_sets_the_same_bounds_as_the_named_setters() {
        let builder = || Notifier::builder(AllowList::loopback()).queue_bytes(4);
        let expected = Bounds { session: 1, receiver: 2, total: 3, bytes: 4 };
        assert_eq!(builder().max_per_session(1).max_per_receiver(2).max_total(3).bounds, expected);
        assert_eq!(builder().queue_bounds(1, 2, 3).bounds, expected);
    }
}
