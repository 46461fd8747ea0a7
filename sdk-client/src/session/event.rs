//! What a session tells its reader.

use std::fmt;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, TerminationCause};
use ngmlc_sbi::Problem;

/// Something that has happened to a [`Session`](crate::Session).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SessionEvent {
    /// A report about one UE. The GMLC got its 204.
    Report(Box<EventNotifyData>),
    /// A notification was refused, with this answer. Its `invalidParams` name the member or the header at fault. After a
    /// 429 or a 503 the GMLC is to send it again. At most eight of these wait to be read.
    Refused(Problem),
    /// Something that the request promised has not come. The session goes on, unless you have asked for
    /// [`end_when_overdue`](crate::Session::end_when_overdue).
    Overdue(Overdue),
    /// The last event.
    Ended(EndReason),
}

/// How late a session is. One silence is told twice at most: when the next report is late, and when the end is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overdue {
    pub(crate) silence: Duration,
    pub(crate) is_past_end: bool,
    pub(crate) has_begun: bool,
}

impl Overdue {
    /// How long ago the last report came that was awaited, or else the GMLC's answer.
    pub fn silence(&self) -> Duration {
        self.silence
    }

    /// Whether the whole session should be over by now, by its amount or its duration.
    pub fn is_past_end(&self) -> bool {
        self.is_past_end
    }

    /// Whether every UE that is expected has been heard of. If not, the GMLC may be waiting for one that cannot be reached.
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

/// Why a session has ended. Once it has one, it keeps it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EndReason {
    /// The GMLC has ended it normally, or [all that was asked for has come](crate::Session::end_when_delivered).
    Completed,
    /// The GMLC has ended it early. The cause, if it gave one, says by whom: the UE or the network. For a group, this is
    /// so if any member that had begun was ended early, or if none began.
    Terminated(Option<TerminationCause>),
    /// The GMLC that held it has confirmed your cancellation.
    Cancelled,
    /// Asked to cancel it, that GMLC said that it does not know it.
    Gone,
    /// A group went [quiet](crate::Session::end_when_quiet). Members that were never heard of may be lost.
    Quiet,
    /// It was [overdue](crate::Session::end_when_overdue).
    Overdue,
    /// We stopped listening, and the GMLC was not told: the receiver was shut down, or a request for a group's present
    /// locations was given up.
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
