//! A deferred or group request, as a stream of reports.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::Duration;

use futures_util::{FutureExt, Stream, StreamExt};
use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_sbi::plumbing::{Trail, local_error};
use ngmlc_sbi::{Error, ErrorKind};
use parking_lot::Mutex;
use tokio::time::Sleep;

use crate::ending::Ending;
use crate::inbox::Inbox;
use crate::progress::Progress;
use crate::receiver::{self, Registration};
use crate::{Client, Receiver};

/// The reports of a deferred or group request, in the order in which they arrived, one UE at a time.
///
/// # When it ends
///
/// For one UE: after a report that has a `terminationCause` or is a `LOCATION_CANCELLATION_EVENT`, or after
/// [`cancel`](Self::cancel).
///
/// For a group: when every member has ended. A member ends like a single UE, or with its immediate report
/// (`5GC_MT_LR`), or if its first report is a failure. But the API never says how many members a group has, so the
/// session can be sure only if you tell it, with [`expect_members`](Self::expect_members). Without that it stays open
/// until it is cancelled, or until the GMLC ends it with a report that names no UE, or you settle for
/// [`end_when_quiet`](Self::end_when_quiet).
///
/// # Dropping it
///
/// Reports that are buffered but unread are lost, later ones get 403 `LOCATION_SESSION_UNKNOWN`, and a session that is
/// still running is cancelled in the background, as far as that succeeds. Call [`cancel`](Self::cancel) to know.
#[must_use = "dropping a session cancels it"]
pub struct Session {
    client: Client,
    /// Where the request was answered.
    gmlc: Option<url::Url>,
    progress: Arc<Mutex<Progress>>,
    response: Box<LocationDataExt>,
    deferred: bool,
    quiet: Option<(Duration, Option<Pin<Box<Sleep>>>)>,
    _registration: Registration,
}

impl Client {
    /// Sends a deferred request or a request for a group, and returns its reports as a stream.
    ///
    /// The receiver's URI goes into `eventNotificationUri`, and into `hgmlcCallBackUri` if the request has one. A group
    /// gets a random `ldrReference` if it has none; for one UE the GMLC allocates it. A report that overtakes the
    /// response is kept.
    pub async fn deferred(&self, receiver: &Receiver, request: InputData) -> Result<Session, Error> {
        self.open(receiver, request, false).await
    }

    /// As [`deferred`](Self::deferred), for a home GMLC that calls a visited one: the receiver's URI goes into
    /// `hgmlcCallBackUri`, and the visited GMLC is not told the NEF's.
    pub async fn deferred_as_home_gmlc(&self, receiver: &Receiver, request: InputData) -> Result<Session, Error> {
        self.open(receiver, request, true).await
    }

    async fn open(&self, receiver: &Receiver, mut request: InputData, home: bool) -> Result<Session, Error> {
        let (group, deferred) = (request.is_group(), request.ldr_type.is_some());
        if !group && !deferred {
            return Err(local_error(
                ErrorKind::InvalidInput,
                "a session needs an ldrType or a group: use provide_location",
                false,
            ));
        }
        let ending = if group { Ending::Group(Box::default()) } else { Ending::Single(false) };
        let progress = Arc::new(Mutex::new(Progress {
            inbox: Inbox::default(),
            ending,
            over: false,
            cancellation: None,
            pending: None,
        }));
        let (registration, callback) = receiver.register(receiver::Stream::Session(progress.clone()))?;
        let ours = |wanted: bool| wanted.then(|| callback.uri().clone());
        request.event_notification_uri = ours(!home || group);
        request.hgmlc_callback_uri = ours(home || request.hgmlc_callback_uri.is_some());
        if (group || home) && request.ldr_reference.is_none() {
            // Eight random bytes. Hex pairs are all that Release 19 allows.
            request.ldr_reference = LdrReference::new(format!("{:016x}", uuid::Uuid::new_v4().as_u64_pair().1)).ok();
        }
        progress.lock().pending = Some(Box::new(request.clone()));

        let trail = Trail::default();
        let response = self.locate(&request, Some(&trail)).await?;
        let gmlc = trail.last_target(self.urls::<ngmlc_api::plumbing::ProvideLocation>());
        if let Some(mut known) = CancelLocData::for_session(&request, &response) {
            let mut progress = progress.lock();
            if let Some(learnt) = progress.cancellation.take().filter(|_| known.supi.is_none() && known.gpsi.is_none())
            {
                (known.supi, known.gpsi) = (learnt.supi, learnt.gpsi);
            }
            (progress.cancellation, progress.pending) = (Some(Box::new(known)), None);
        }
        Ok(Session {
            client: self.clone(),
            gmlc,
            progress,
            response: Box::new(response),
            deferred,
            quiet: None,
            _registration: registration,
        })
    }
}

impl Session {
    /// The next report, or `None` when the session has ended. Safe to use in `select!`.
    pub async fn next(&mut self) -> Option<EventNotifyData> {
        StreamExt::next(self).await
    }

    /// The GMLC's answer to the request. For a group it has the `successType`.
    pub fn response(&self) -> &LocationDataExt {
        &self.response
    }

    /// What would cancel the session, with its `ldrReference`. `None` while the GMLC has not told the reference.
    pub fn cancellation(&self) -> Option<CancelLocData> {
        self.progress.lock().cancellation.as_deref().cloned()
    }

    /// Says how many members the group has, so that the session ends as soon as that many have ended.
    pub fn expect_members(self, members: usize) -> Self {
        let mut progress = self.progress.lock();
        if let Ending::Group(group) = &mut progress.ending {
            group.expected = Some(members);
        }
        progress.close_if_over();
        drop(progress);
        self
    }

    /// For a group of unknown size: ends the session when every member that was heard of has ended, and nothing more has
    /// come for this long. This is a guess. A member whose first report comes later still is refused, and lost.
    pub fn end_when_quiet(mut self, quiet: Duration) -> Self {
        self.quiet = Some((quiet, None));
        self
    }

    /// Ends the session at the GMLC. The stream then yields what it has buffered, and ends.
    ///
    /// A session that has ended already, here or at the GMLC, is no error. After an error the session goes on, and you
    /// may try again.
    pub async fn cancel(&mut self) -> Result<(), Error> {
        if self.is_running() {
            let unknown =
                || local_error(ErrorKind::InvalidInput, "the GMLC has not told the session's ldrReference yet", false);
            let outcome = self.client.cancel_at(&self.cancellation().ok_or_else(unknown)?, self.gmlc.as_ref()).await;
            outcome.or_else(
                |error| if error.cause() == Some(Cause::LocationSessionUnknown) { Ok(()) } else { Err(error) },
            )?;
        }
        self.progress.lock().finish();
        Ok(())
    }

    /// An immediate request for a group leaves nothing to cancel.
    fn is_running(&self) -> bool {
        self.deferred && !self.progress.lock().over
    }
}

impl Stream for Session {
    type Item = EventNotifyData;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<EventNotifyData>> {
        let Self { progress, quiet, .. } = self.get_mut();
        let mut progress = progress.lock();
        let polled = progress.inbox.poll_next(cx);
        let Some((quiet, timer)) = quiet else { return polled };
        if polled.is_ready() || !progress.ending.may_be_over() {
            *timer = None;
            return polled;
        }
        std::task::ready!(timer.get_or_insert_with(|| Box::pin(tokio::time::sleep(*quiet))).poll_unpin(cx));
        // Not `finish`: members that were never heard of may still be running, for `cancel` or the drop to end.
        progress.inbox.close();
        Poll::Ready(None)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // First, so that no report is acknowledged that nobody will read.
        self.progress.lock().inbox.close();
        if self.is_running()
            && let Some((data, runtime)) = self.cancellation().zip(tokio::runtime::Handle::try_current().ok())
        {
            let (client, gmlc) = (self.client.clone(), self.gmlc.take());
            runtime.spawn(async move {
                if let Err(error) = client.cancel_at(&data, gmlc.as_ref()).await {
                    tracing::debug!(%error, "a dropped session could not be cancelled");
                }
            });
        }
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Session").field("ended", &self.progress.lock().inbox.is_closed()).finish_non_exhaustive()
    }
}
