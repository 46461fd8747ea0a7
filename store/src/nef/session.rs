//! A deferred or group session, read from the inbox.
//!
//! The reader fetches entries, records each in a `SessionState`, and queues its events for the caller. Only when there
//! are no more entries does it ask the state whether the session is overdue or has ended.
//!
//! The state can be ahead of what is consumed, so it is stored with the number of the last entry that it reflects.
//! After a resume, unconsumed entries are delivered again, but are not counted twice. The stored state of a
//! large group can also be behind, and then catches up from summaries (see `summary`).

use std::collections::VecDeque;
use std::time::Duration;

use ngmlc_client::types::{
    EventNotifyData, EventNotifyDataExt, EventNotifyDataType, InputData, LocationData, LocationDataExt, ProblemDetails,
};
use ngmlc_client::{
    CallbackId, Client, EndReason, Problem, SessionEvent, SessionKey, SessionSettings, SessionState, StartedSession,
    StatusCode,
};
use tokio::time::Instant;
use tokio_postgres::{Row, Transaction};

use super::cursor::{Content, Cursor, Entry, OUTAGE_RETRY_DELAY, Position, Progress, StoredReports, is_ours};
use super::summary::Summaries;
use crate::database::{Db, digest};
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, messages};

/// How long a cancellation waits for the database, both before the call to the GMLC and after it.
const CANCEL_DATABASE_TIMEOUT: Duration = Duration::from_secs(1);

/// Stores the response (`$5`), the key (`$6`) and the digest of the `ldrReference` (`$7`). That replaces a reference
/// adopted from early reports. If it differs, those were another session's, so a stream that they have closed is
/// reopened. A key that is there already stays, since a notification may have changed its binding.
const SAVE_RESPONSE: &str = concat!(
    "UPDATE ngmlc.streams SET response = $5, key = coalesce(key, $6), reference = coalesce($7, reference),
        is_closed = is_closed AND coalesce(reference = $7, true)
    WHERE ",
    is_ours!(),
    " AND request IS NOT NULL RETURNING id"
);

/// A session in the [`Inbox`](crate::Inbox), with the events and the rules of a [`Session`](ngmlc_client::Session).
///
/// Reading an event does not remove it: whoever resumes the session gets everything that you have not
/// [`consume`](Self::consume)d. Dropping it cancels nothing.
///
/// ```no_run
/// use std::time::Duration;
///
/// use ngmlc_client::{CallbackId, Client, SessionEvent, SessionSettings};
/// use ngmlc_store::{Error, Inbox};
///
/// async fn print_reports(inbox: &Inbox, gmlc: &Client, id: CallbackId) -> Result<(), Error> {
///     let settings = SessionSettings::default().grace(Duration::from_secs(20));
///     let mut session = inbox.resume(gmlc, id).await?.with_settings(&settings);
///     while let Some(event) = session.next_event().await? {
///         match event {
///             SessionEvent::Report(report) => println!("{:?}", report.location_estimate),
///             SessionEvent::Overdue(overdue) if overdue.is_past_end() => session.cancel().await?,
///             _ => {}
///         }
///         // Consume an event only after handling it. After a crash, it is then delivered again.
///         session.consume().await?;
///     }
///     Ok(())
/// }
/// ```
pub struct StoredSession {
    cursor: Cursor,
    client: Client,
    request: InputData,
    response: Option<LocationDataExt>,
    key: Option<SessionKey>,
    state: SessionState,
    /// The number of the last entry that `state` reflects. Its column is `noted`.
    last_recorded: i64,
    /// Events that have been fetched but not yet returned, each with the position after it.
    unread: VecDeque<(SessionEvent, Position)>,
    summaries: Summaries,
    /// What the next `save` must write.
    unsaved: Option<Unsaved>,
    /// Whether we have closed the stream, so that the database accepts no more reports for it.
    is_closed: bool,
    has_read_end: bool,
}

/// Ordered so that a later variant includes the earlier: when the response is unsaved, so is the state.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Unsaved {
    State,
    Response,
}

opaque_debug!(StoredSession);

/// Strips a response down to what describes the session. It is stored for the session's whole life, and a location must
/// not be kept for that long.
fn without_location(response: &LocationDataExt) -> LocationDataExt {
    let bare = |entry: &LocationData| {
        let mut bare = LocationData::new();
        bare.supi = entry.supi.clone();
        bare.gpsi = entry.gpsi.clone();
        bare.ldr_reference = entry.ldr_reference.clone();
        bare.success_type = entry.success_type.clone();
        bare.accepted_periodic_event_info = entry.accepted_periodic_event_info.clone();
        bare.serving_lmf_identification = entry.serving_lmf_identification.clone();
        bare
    };
    response.iter().map(bare).collect()
}

impl StoredSession {
    /// `started` is `None` if the GMLC has not responded.
    pub(super) fn new(cursor: Cursor, client: Client, request: InputData, started: Option<StartedSession>) -> Self {
        let (response, key) = started.map_or((None, None), |started| (Some(started.response), started.key));
        Self::with_parts(cursor, client, request, response, key)
    }

    fn with_parts(
        cursor: Cursor,
        client: Client,
        request: InputData,
        response: Option<LocationDataExt>,
        key: Option<SessionKey>,
    ) -> Self {
        let state = SessionState::new(&request, response.as_ref());
        Self {
            cursor,
            client,
            request,
            response,
            key,
            state,
            last_recorded: 0,
            unread: VecDeque::new(),
            summaries: Summaries::default(),
            unsaved: None,
            is_closed: false,
            has_read_end: false,
        }
    }

    pub(super) async fn with_response_saved(mut self) -> Self {
        self.unsaved = Some(Unsaved::Response);
        // The session exists at the GMLC, so the caller must get it even if this fails. The first read then saves it.
        let _ = self.save().await;
        self
    }

    pub(super) async fn resumed(cursor: Cursor, client: Client, row: &Row) -> Result<Self, Error> {
        let request = messages::read(row.get("request"))?;
        let response = row.get::<_, Option<&[u8]>>("response").map(messages::read).transpose()?;
        let key = row.get::<_, Option<&str>>("key").map(SessionKey::from_json).transpose()?;
        let mut session = Self::with_parts(cursor, client, request, response, key);
        if let Some(state) = row.get("state") {
            session.state.restore(state)?;
        }
        session.last_recorded = row.get("noted");
        let consumed = session.cursor.read.number;
        if session.last_recorded < consumed {
            for (number, summary) in session.cursor.summaries(session.last_recorded, consumed).await? {
                session.record(number, &summary)?;
            }
            session.last_recorded = consumed;
        }
        Ok(session)
    }

    /// The id with which any process can [resume](crate::Inbox::resume) it. Keep it secret: it also lets anyone send
    /// reports to the session.
    pub fn id(&self) -> CallbackId {
        self.cursor.id
    }

    /// The request, as it was sent.
    pub fn request(&self) -> &InputData {
        &self.request
    }

    /// The GMLC's response. `None` if it never arrived, or if the process that opened the session died before storing
    /// it. After a resume it has only the fields that describe the session, and no location.
    pub fn response(&self) -> Option<&LocationDataExt> {
        self.response.as_ref()
    }

    /// The key that would cancel it. `None` until the GMLC has given the `ldrReference`.
    pub fn key(&self) -> Option<SessionKey> {
        self.state.key(self.key.as_ref())
    }

    /// Why it has ended, judging by the notifications that have been fetched so far.
    pub fn end_reason(&self) -> Option<EndReason> {
        self.state.end_reason()
    }

    /// As [`Session::is_delivered`](ngmlc_client::Session::is_delivered).
    pub fn is_delivered(&self) -> bool {
        self.state.is_delivered()
    }

    /// Applies what `settings` has set, and leaves the other settings as they are.
    ///
    /// The settings are stored with the session when it is next read. No time counts towards the grace period while the
    /// database is unavailable, or while the session has no reader. If a setting ends the session, the GMLC learns of
    /// that only when you [`cancel`](Self::cancel).
    #[must_use]
    pub fn with_settings(mut self, settings: &SessionSettings) -> Self {
        self.state = self.state.with_settings(settings);
        self.unsaved = self.unsaved.max(Some(Unsaved::State));
        self
    }

    /// Shorthand for applying [`SessionSettings::expect_members`].
    #[must_use]
    pub fn expect_members(self, members: usize) -> Self {
        self.with_settings(&SessionSettings::default().expect_members(members))
    }

    /// Shorthand for applying [`SessionSettings::end_when_quiet`].
    #[must_use]
    pub fn end_when_quiet(self, quiet: Duration) -> Self {
        self.with_settings(&SessionSettings::default().end_when_quiet(quiet))
    }

    /// Shorthand for applying [`SessionSettings::grace`].
    #[must_use]
    pub fn grace(self, grace: Duration) -> Self {
        self.with_settings(&SessionSettings::default().grace(grace))
    }

    /// Shorthand for applying [`SessionSettings::end_when_overdue`].
    #[must_use]
    pub fn end_when_overdue(self) -> Self {
        self.with_settings(&SessionSettings::default().end_when_overdue())
    }

    /// Shorthand for applying [`SessionSettings::end_when_delivered`].
    #[must_use]
    pub fn end_when_delivered(self) -> Self {
        self.with_settings(&SessionSettings::default().end_when_delivered())
    }

    /// The next event, or `None` after [`SessionEvent::Ended`]. Safe to use in `select!`.
    ///
    /// It waits while the database is unavailable, and fails with [`ErrorKind::Lost`] once the session has been resumed
    /// elsewhere. If reports were deleted unread at the end of their retention, it yields [`SessionEvent::Refused`]
    /// with the status 410.
    pub async fn next_event(&mut self) -> Result<Option<SessionEvent>, Error> {
        loop {
            if let Some((event, after)) = self.unread.pop_front() {
                self.cursor.read = after;
                return Ok(Some(event));
            }
            if self.has_read_end {
                return Ok(None);
            }
            match self.fetch_or_wait().await {
                Ok(Some(event)) => return Ok(Some(event)),
                Ok(None) => {}
                Err(error) if error.kind() == ErrorKind::Unavailable => {
                    self.cursor.watchlist.record_absence();
                    tokio::time::sleep(OUTAGE_RETRY_DELAY).await;
                    // If this fails too, so does the next fetch.
                    let _ = self.rewind_if_undone().await;
                    self.cursor.watchlist.record_absence();
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Goes back to what the database has, if a failover has lost some of it. The reports that were lost with it stay counted,
    /// and those that are queued are still returned.
    async fn rewind_if_undone(&mut self) -> Result<(), Error> {
        let Some(rewind) = self.cursor.rewind_if_undone().await? else { return Ok(()) };
        for (_, after) in &mut self.unread {
            *after = rewind.position.min(*after);
        }
        self.last_recorded = self.last_recorded.min(rewind.last_known);
        // A GMLC on the same database has been set back too, and sends those reports again. Counting them twice must not end
        // the session before its last.
        self.state.wait_for_termination();
        self.unsaved = Some(Unsaved::Response);
        self.is_closed = false;
        Ok(())
    }

    /// Queues the events of any new entries. If there are none, it returns an `Overdue` or `Ended` event, or else waits
    /// for a change. `None` means that the caller should look at the queue, and call again.
    async fn fetch_or_wait(&mut self) -> Result<Option<SessionEvent>, Error> {
        // A database can answer reads while it stores nothing. So a write must succeed before a deadline counts as missed.
        if self.state.due().is_some_and(|due| Instant::from(due) <= Instant::now()) {
            self.unsaved = self.unsaved.max(Some(Unsaved::State));
        }
        // Saving closes a session that has ended. That must precede the last fetch, or a report could be acknowledged
        // after it and never be read.
        self.save().await?;
        let entries = self.cursor.fetch(self.cursor.fetched).await?;
        if !entries.is_empty() {
            for entry in entries {
                self.enqueue_events(entry)?;
            }
            return Ok(None);
        }
        if let Some(reason) = self.state.end_reason() {
            self.has_read_end = true;
            return Ok(Some(SessionEvent::Ended(reason)));
        }
        if let Some(absence) = self.cursor.watchlist.last_absence() {
            self.state.record_absence(absence.into_std());
        }
        let event = self.state.next_event();
        if self.state.end_reason().is_some() {
            self.unsaved = self.unsaved.max(Some(Unsaved::State));
        }
        match event {
            // The end is returned by a later call, once the stream has been closed and fetched once more.
            Some(SessionEvent::Ended(_)) => {}
            Some(overdue) => return Ok(Some(overdue)),
            None => match self.state.due() {
                Some(due) => {
                    let _ = tokio::time::timeout_at(due.into(), self.cursor.changed()).await;
                }
                None => self.cursor.changed().await,
            },
        }
        Ok(None)
    }

    /// Decodes the reports of the entry with this number, and records them in the state unless that reflects them already.
    fn record(&mut self, number: i64, stored: &StoredReports) -> Result<EventNotifyDataExt, Error> {
        let reports = messages::read(&stored.json)?;
        if number > self.last_recorded {
            self.state.take_reports(&reports, stored.age);
            self.summaries.add(number, &reports, stored.received_at);
            self.last_recorded = number;
        }
        Ok(reports)
    }

    /// Records an entry in the state, and returns its reports if it has any.
    fn record_entry(&mut self, entry: &Entry) -> Result<Option<EventNotifyDataExt>, Error> {
        let (summaries, are_last) = match &entry.content {
            Content::Notification(stored) => return self.record(entry.end.number, stored).map(Some),
            Content::Rejection(_) => return Ok(None),
            Content::Lost { summaries, are_last, .. } => (summaries, *are_last),
        };
        for (number, summary) in summaries {
            self.record(*number, summary)?;
        }
        // A release that kept no summaries has stored the last report, so we know only that the session has ended.
        if let Some(key) = self.key().filter(|_| are_last && self.state.end_reason().is_none()) {
            let last = EventNotifyData::new(
                key.cancellation().ldr_reference.clone(),
                EventNotifyDataType::LocationCancellationEvent,
            );
            self.state.take_reports(&last.into(), Duration::ZERO);
        }
        Ok(None)
    }

    /// Queues the events of an entry, except for those of its reports that an earlier reader has consumed.
    fn enqueue_events(&mut self, entry: Entry) -> Result<(), Error> {
        let before = self.cursor.fetched;
        if let Some(reports) = self.record_entry(&entry)? {
            let count = reports.iter().count();
            for (part, report) in (1..).zip(reports).skip(before.part as usize) {
                let after = if part as usize == count { entry.end } else { Position { part, ..before } };
                self.unread.push_back((SessionEvent::Report(Box::new(report)), after));
            }
        }
        // `Refused` is the one event for notifications that the reader will never see, so it also reports a loss.
        let gap = match entry.content {
            Content::Notification(_) => None,
            Content::Rejection(json) => Some(messages::read::<ProblemDetails>(&json)?.into()),
            Content::Lost { count, .. } => {
                let detail = format!("{count} notification(s) were deleted unread, at the end of their retention");
                Some(Problem::from_status(StatusCode::GONE).detail(detail))
            }
        };
        if let Some(problem) = gap {
            self.unread.push_back((SessionEvent::Refused(problem), entry.end));
        }
        self.cursor.fetched = entry.end;
        Ok(())
    }

    /// Stores whatever is unsaved, and closes the stream if the session has ended.
    async fn save(&mut self) -> Result<(), Error> {
        if self.unsaved == Some(Unsaved::Response) {
            let response = self.response.as_ref().map(|it| messages::as_received(&without_location(it)));
            let reference = self.key().map(|key| digest([key.cancellation().ldr_reference.as_str()]));
            let key = self.key.as_ref().map(|key| messages::in_ascii(key.to_json()));
            self.cursor.query(self.cursor.db(), SAVE_RESPONSE, &[&response, &key, &reference]).await?;
            self.unsaved = Some(Unsaved::State);
        }
        let has_ended = self.state.end_reason().is_some();
        if self.unsaved.is_some() || has_ended && !self.is_closed {
            let state = self.cursor.versioned(self.state.to_json());
            self.cursor.save_state(&state, self.last_recorded, has_ended).await?;
            self.summaries.record_state_stored(state.len());
            self.is_closed = has_ended;
            self.unsaved = None;
        }
        Ok(())
    }

    /// Deletes the reports that have been read. Once the end has been read, it deletes the session.
    ///
    /// If it fails, you may go on reading: the next call covers these reports too.
    pub async fn consume(&mut self) -> Result<(), Error> {
        let store = self.cursor.store.clone();
        self.consume_on(Db::Pool(&store.0.pool)).await
    }

    /// As [`consume`](Self::consume), inside a transaction of your own, so that each report takes effect exactly once.
    /// Unless you know that the transaction has committed, resume the session again.
    pub async fn consume_in(&mut self, transaction: &Transaction<'_>) -> Result<(), Error> {
        self.consume_on(Db::InTransaction(transaction)).await
    }

    async fn consume_on(&mut self, db: Db<'_>) -> Result<(), Error> {
        if self.has_read_end {
            return self.cursor.finish(db, self.cursor.fetched.number).await;
        }
        if let Some(summaries) = self.summaries.due(self.cursor.read.number).filter(|_| self.unsaved.is_none()) {
            self.cursor.consume(db, Progress::Summaries(summaries)).await?;
            self.summaries.record_stored(summaries.len());
        } else {
            let state = self.cursor.versioned(self.state.to_json());
            self.cursor.consume(db, Progress::State(&state, self.last_recorded)).await?;
            self.summaries.record_state_stored(state.len());
        }
        Ok(())
    }

    /// As [`Session::cancel`](ngmlc_client::Session::cancel). Afterwards, read the session to its end and consume that.
    ///
    /// It works even while the database is unavailable. The end is then stored when the session is next read.
    pub async fn cancel(&mut self) -> Result<(), Error> {
        if let Ok(Err(error)) = tokio::time::timeout(CANCEL_DATABASE_TIMEOUT, self.catch_up()).await
            && error.kind() != ErrorKind::Unavailable
        {
            return Err(error);
        }
        self.state.cancel(&self.client, self.key.as_ref()).await?;
        if !self.has_read_end {
            self.unsaved = self.unsaved.max(Some(Unsaved::State));
            let _ = tokio::time::timeout(CANCEL_DATABASE_TIMEOUT, self.save()).await;
        }
        Ok(())
    }

    /// Before a cancellation, records the unread notifications in the state without queueing them, and reloads the key.
    /// They may have ended the session, or brought its `ldrReference` or a new binding.
    async fn catch_up(&mut self) -> Result<(), Error> {
        let mut position = self.cursor.fetched;
        while !self.has_read_end {
            let entries = self.cursor.fetch(position).await?;
            let Some(last) = entries.last() else { break };
            position = last.end;
            for entry in &entries {
                self.record_entry(entry)?;
            }
        }
        let sql = concat!("SELECT key FROM ngmlc.streams WHERE ", is_ours!());
        if let Some(key) = self.cursor.query(self.cursor.db(), sql, &[]).await?[0].get::<_, Option<&str>>(0) {
            self.key = Some(SessionKey::from_json(key)?);
        }
        Ok(())
    }
}
