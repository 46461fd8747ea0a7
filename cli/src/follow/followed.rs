//! The session that a command follows: one of this process, or one in a store.

use std::time::Duration;

use ngmlc_api::types::LocationDataExt;
use ngmlc_client::{EndReason, HandlerReceiver, Receiver, Session, SessionEvent, SessionKey};
use ngmlc_store::StoredSession;

use crate::{console, render};

/// How long the receiver gets to send the 204 for the last report.
const SHUTDOWN_GRACE: Duration = Duration::from_secs(1);
/// How long reading the last events waits for a database that is unavailable.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(5);

pub enum FollowedSession {
    Local(Session, Receiver),
    /// The receiver is `None` if we do not listen, so that other replicas must receive its reports.
    Stored(Box<StoredSession>, Option<HandlerReceiver>),
}

/// Calls a method that `Session` and `StoredSession` both have. They share no trait.
macro_rules! either {
    ($followed:expr, $session:ident => $use:expr) => {
        match $followed {
            FollowedSession::Local($session, _) => $use,
            FollowedSession::Stored($session, _) => $use,
        }
    };
}

impl FollowedSession {
    pub fn response(&self) -> Option<&LocationDataExt> {
        match self {
            Self::Local(session, _) => Some(session.response()),
            Self::Stored(session, _) => session.response(),
        }
    }

    pub fn key(&self) -> Option<SessionKey> {
        either!(self, session => session.key())
    }

    pub fn end_reason(&self) -> Option<EndReason> {
        either!(self, session => session.end_reason())
    }

    pub fn is_delivered(&self) -> bool {
        either!(self, session => session.is_delivered())
    }

    /// Whether its end is still overdue, because the latest report was not an expected one. Only a local session can
    /// tell.
    pub fn is_past_end(&self) -> bool {
        matches!(self, Self::Local(session, _) if session.is_past_end())
    }

    /// Safe to use in `select!`.
    pub async fn next_event(&mut self) -> Result<Option<SessionEvent>, ngmlc_store::Error> {
        match self {
            Self::Local(session, _) => Ok(session.next_event().await),
            Self::Stored(session, _) => session.next_event().await,
        }
    }

    /// Marks the events of a stored session as consumed, unless standard output has been closed and they were not
    /// printed.
    pub async fn consume(&mut self) {
        if let Self::Stored(session, _) = self
            && !console::is_stdout_closed()
        {
            // An outage is logged by the store, and the next call covers these events too.
            let _ = session.consume().await;
        }
    }

    pub async fn cancel(&mut self) -> Result<(), String> {
        match self {
            Self::Local(session, _) => session.cancel().await.map_err(|error| render::explain(&error)),
            Self::Stored(session, _) => {
                session.cancel().await.map_err(|error| error.call().map_or(error.to_string(), render::explain))
            }
        }
    }

    pub async fn stop_listening(&mut self) {
        match self {
            Self::Local(_, receiver) => receiver.shutdown(SHUTDOWN_GRACE).await,
            Self::Stored(_, receiver) => {
                if let Some(receiver) = receiver.take() {
                    receiver.shutdown(SHUTDOWN_GRACE).await;
                }
            }
        }
    }

    /// Passes the remaining events of an ended session to `on_event`. A stored session that has not ended keeps them
    /// for whoever resumes it.
    pub async fn drain(&mut self, on_event: &mut impl FnMut(&SessionEvent)) {
        while self.end_reason().is_some() {
            match tokio::time::timeout(DRAIN_TIMEOUT, self.next_event()).await {
                Ok(Ok(Some(event))) => on_event(&event),
                Ok(_) => return,
                Err(_) => {
                    print_stderr!("warning: the database does not answer, so it still holds the session as open");
                    return;
                }
            }
            self.consume().await;
        }
    }
}
