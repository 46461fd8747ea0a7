//! The events that a session yields to its reader.

use std::fmt;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, TerminationCause};
use ngmlc_sbi::Problem;

/// Something that has happened to a [`Session`](crate::Session).
///
/// A GMLC that has crashed sends no last report. Read events, and not only reports, to notice that.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, EndReason, Receiver, SessionEvent};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// # let gmlc = Client::builder(sandbox.api_root()).build()?;
/// # let receiver = Receiver::builder().start().await?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices)
///     .supi(Supi::new("imsi-001010000000001")?)
///     .periodic(PeriodicEventInfo::every(Duration::from_millis(100), Some(2))?);
/// let mut session = gmlc.deferred(&receiver, request).await?;
/// while let Some(event) = session.next_event().await {
///     match event {
///         SessionEvent::Report(report) => println!("{:?}", report.location_estimate),
///         SessionEvent::Refused(problem) => println!("a notification was rejected: {problem}"),
///         SessionEvent::Overdue(overdue) if overdue.is_past_end() => session.cancel().await?,
///         SessionEvent::Ended(reason) => println!("{reason}"),
///         _ => {}
///     }
/// }
/// assert_eq!(session.end_reason(), Some(EndReason::Completed));
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SessionEvent {
    /// A report about one UE. The GMLC got its 204.
    Report(Box<EventNotifyData>),
    /// We rejected a notification, with this error response. Its `invalidParams` name the JSON member or the header at
    /// fault. After a 429 or a 503 the GMLC should retry. At most eight of these events are kept unread.
    #[doc(alias = "Rejected")]
    Refused(Problem),
    /// A report, or the session's end, has not arrived when the request implies that it should. The session continues,
    /// unless you have set [`end_when_overdue`](crate::SessionSettings::end_when_overdue).
    Overdue(Overdue),
    /// The last event.
    Ended(EndReason),
}

/// How late a session is. One period of silence causes at most two events: when the next report is late, and when the
/// end is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overdue {
    pub(crate) silence: Duration,
    pub(crate) is_past_end: bool,
    pub(crate) has_begun: bool,
}

impl Overdue {
    /// The time since the last expected report or, if there was none, since the GMLC's response.
    pub fn silence(&self) -> Duration {
        self.silence
    }

    /// Whether the whole session should be over by now, by its amount or its duration.
    pub fn is_past_end(&self) -> bool {
        self.is_past_end
    }

    /// Whether every expected UE has reported at least once. If not, the GMLC may be waiting for an unreachable UE.
    pub fn has_begun(&self) -> bool {
        self.has_begun
    }
}

impl fmt::Display for Overdue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = if self.is_past_end { "the session's end" } else { "a report" };
        write!(f, "{what} is overdue: nothing that was awaited has come for {:.1?}", self.silence)
    }
}

/// Why a session has ended. It never changes afterwards.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EndReason {
    /// The GMLC has ended it normally, or the request is fulfilled and you have set
    /// [`end_when_delivered`](crate::SessionSettings::end_when_delivered).
    Completed,
    /// The GMLC has ended it early. The cause, if there is one, says whether the UE or the network did so. A group is
    /// terminated if any UE that had begun to report was ended early, or if none began.
    Terminated(Option<TerminationCause>),
    /// The GMLC that held it has confirmed your cancellation.
    Cancelled,
    /// You cancelled it, and the GMLC that held it responded that it does not know it.
    Gone,
    /// A group went [quiet](crate::SessionSettings::end_when_quiet). The reports of UEs that had not yet reported may
    /// be lost.
    Quiet,
    /// It was [overdue](crate::SessionSettings::end_when_overdue).
    Overdue,
    /// We stopped listening without notifying the GMLC: the receiver was shut down, or a request for a group's current
    /// locations was abandoned.
    Stopped,
}

impl fmt::Display for EndReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Completed => "completed",
            Self::Terminated(Some(TerminationCause::TerminationByUe)) => "terminated by the UE",
            Self::Terminated(Some(TerminationCause::TerminationByNetwork)) => "terminated by the network",
            Self::Terminated(_) => "terminated by the GMLC",
            Self::Cancelled => "cancelled",
            Self::Gone => "not known to the GMLC any more",
            Self::Quiet => "gone quiet",
            Self::Overdue => "overdue",
            Self::Stopped => "no longer listened to",
        })
    }
}
