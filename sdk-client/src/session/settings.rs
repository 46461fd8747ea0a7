//! The caller's settings for when a session is overdue, and when it ends.

use std::time::Duration;

/// Settings for when a session counts as overdue, and when it ends without a last report from the GMLC.
///
/// Pass them to [`Session::with_settings`](crate::Session::with_settings), to
/// [`SessionState::with_settings`](crate::SessionState::with_settings), or to the same method of `ngmlc-store`'s
/// `StoredSession`. Only what you have set is applied, so the default value changes nothing. The settings are local,
/// and are not sent to the GMLC.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, Receiver, SessionSettings};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// # let gmlc = Client::builder(sandbox.api_root()).build()?;
/// # let receiver = Receiver::builder().start().await?;
/// let settings = SessionSettings::default().expect_members(4).grace(Duration::from_secs(30)).end_when_overdue();
///
/// let fleet = ExternalGroupId::new("extgroupid-fleet@example.com")?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices).ext_group_id(fleet);
/// let mut session = gmlc.deferred(&receiver, request).await?.with_settings(&settings);
/// // The stream ends once four UEs have reported, or when the rest are 30 seconds late.
/// while let Some(report) = session.next().await {
///     println!("{:?} is at {:?}", report.supi, report.location_estimate);
/// }
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SessionSettings {
    pub(super) group_size: Option<usize>,
    pub(super) quiet: Option<Duration>,
    pub(super) grace: Option<Duration>,
    pub(super) ends_when_overdue: bool,
    pub(super) ends_when_delivered: bool,
}

impl SessionSettings {
    /// Sets the number of UEs in the group, so that the session ends as soon as that many have ended. The API never
    /// says how large a group is. A session for one UE ignores this.
    pub fn expect_members(self, members: usize) -> Self {
        Self { group_size: Some(members), ..self }
    }

    /// For a group of unknown size: ends the session when every group member that has reported has ended, and no report
    /// has arrived for this long. The time counts from the end of the first reporting interval at the earliest.
    ///
    /// This is a guess. If a group member's first report arrives later still, it is rejected and lost.
    #[doc(alias = "idle_timeout")]
    pub fn end_when_quiet(self, quiet: Duration) -> Self {
        Self { quiet: Some(quiet), ..self }
    }

    /// Sets how late a report, or the end, may be before it is [overdue](crate::SessionEvent::Overdue). The default is
    /// 5 s.
    ///
    /// A report is due after the request's interval or maximum interval, counted from the previous report. The end is
    /// due after the request's amount or duration. A group's current locations are due at once. In a group, a report of
    /// any UE counts, unless it is beyond that UE's amount.
    pub fn grace(self, grace: Duration) -> Self {
        Self { grace: Some(grace), ..self }
    }

    /// Ends the session when it is first overdue. The GMLC learns of this only when the session is cancelled, which
    /// dropping a [`Session`](crate::Session) also does.
    pub fn end_when_overdue(self) -> Self {
        Self { ends_when_overdue: true, ..self }
    }

    /// Ends the session when the requested amount, or the one event, has arrived, without waiting for a
    /// `terminationCause`. The GMLC learns of this only when the session is cancelled, which dropping a
    /// [`Session`](crate::Session) also does.
    pub fn end_when_delivered(self) -> Self {
        Self { ends_when_delivered: true, ..self }
    }
}
