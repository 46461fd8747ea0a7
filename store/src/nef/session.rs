//! A deferred or group session, read from the inbox.

use std::collections::VecDeque;
use std::time::Duration;

use ngmlc_client::types::{EventNotifyDataExt, InputData, LocationData, LocationDataExt, ProblemDetails};
use ngmlc_client::{
    CallbackId, Client, EndReason, Problem, SessionEvent, SessionKey, SessionSettings, SessionState, StatusCode,
};
use tokio_postgres::{Row, Transaction};

use super::cursor::{Content, Cursor, Entry, OUTAGE_RETRY_DELAY, Position};
use crate::database::{Db, digest};
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, messages};

/// How long a cancellation waits for the database, before the call and again after it.
const CANCEL_DATABASE_TIMEOUT: Duration = Duration::from_secs(1);

/// The response has the last word on the reference. If it overrules the first reports', they have ended nothing.
const SAVE_RESPONSE: &str = "
    UPDATE ngmlc.streams SET response = $3, key = $4, is_closed = is_closed AND reference = coalesce($5, reference),
        reference = coalesce($5, reference)
    WHERE id = $1 AND reader = $2 RETURNING id";

const SAVE_STATE: &str = "
    UPDATE ngmlc.streams SET state = $3, noted = $4, is_closed = is_closed OR $5, expires_at = now() + make_interval(secs => $6)
    WHERE id = $1 AND reader = $2 RETURNING id";

/// A session in the inbox, with the events and the rules of a [`Session`](ngmlc_client::Session).
///
/// Reading an event does not remove it: whoever resumes the session gets all that you have not [`consume`](Self::consume)d.
/// Dropping it cancels nothing. The settings, such as [`grace`](Self::grace), are stored with it when it is next read.
pub struct StoredSession {
    cursor: Cursor,
    client: Client,
    request: InputData,
    response: Option<LocationDataExt>,
    key: Option<SessionKey>,
    state: SessionState,
    /// The number of the last entry that the state knows of.
    last_recorded: i64,
    /// Each with the position after it.
    unread: VecDeque<(SessionEvent, Position)>,
    /// The least that is still to be stored.
    unsaved: Option<Unsaved>,
    /// Whether the database takes no more reports for it.
    is_closed: bool,
    has_read_end: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Unsaved {
    State,
    Response,
}

opaque_debug!(StoredSession);

/// The answer stays for as long as the session does, which a location must not.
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
    fn new(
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
            unsaved: None,
            is_closed: false,
            has_read_end: false,
        }
    }

    pub(super) async fn opened(
        cursor: Cursor,
        client: Client,
        request: InputData,
        started: ngmlc_client::StartedSession,
    ) -> Self {
        let mut session = Self::new(cursor, client, request, Some(started.response), started.key);
        session.unsaved = Some(Unsaved::Response);
        // The session exists, so the caller must get it. If this fails, it is done when the session is first read.
        let _ = session.save().await;
        session
    }

    pub(super) fn resumed(cursor: Cursor, client: Client, row: &Row) -> Result<Self, Error> {
        let request = messages::read(row.get("request"))?;
        let response = row.get::<_, Option<&[u8]>>("response").map(messages::read).transpose()?;
        let key = row.get::<_, Option<&str>>("key").map(SessionKey::from_json).transpose()?;
        let mut session = Self::new(cursor, client, request, response, key);
        if let Some(state) = row.get("state") {
            session.state.restore(state)?;
        }
        session.last_recorded = row.get("noted");
        Ok(session)
    }

    /// What resumes it, in any process. It also lets anyone send it reports, so keep it to yourself.
    pub fn id(&self) -> CallbackId {
        self.cursor.id
    }

    /// The request, as it was sent.
    pub fn request(&self) -> &InputData {
        &self.request
    }

    /// The GMLC's answer. `None` if it never came, or whoever opened the session died first. A session that was resumed has
    /// only what the answer says of the session, and no location.
    pub fn response(&self) -> Option<&LocationDataExt> {
        self.response.as_ref()
    }

    /// What would cancel it. `None` while the GMLC has not told the reference.
    pub fn key(&self) -> Option<SessionKey> {
        self.state.key(self.key.as_ref())
    }

    /// Why it has ended, as far as it has been read.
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
    /// It waits while the database is away, and fails with [`ErrorKind::Lost`] once the session has been resumed elsewhere.
    /// Reports that were deleted unread, at the end of their retention, are told as a refusal with the status 410.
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
                    tokio::time::sleep(OUTAGE_RETRY_DELAY).await;
                    // No report could have been taken, so the silence begins anew.
                    self.state.restore(&self.state.to_json())?;
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Fetches what has come. If that is nothing, it gives an event of the state's, or waits for a change.
    async fn fetch_or_wait(&mut self) -> Result<Option<SessionEvent>, Error> {
        // It is closed before the last fetch, so that no report is acknowledged after that.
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
        match self.state.next_event() {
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

    /// Lets the state know of an entry, unless it does, and gives its reports.
    fn record_entry(&mut self, entry: &Entry) -> Result<Option<EventNotifyDataExt>, Error> {
        let Content::Notification { json, age } = &entry.content else { return Ok(None) };
        let reports = messages::read(json)?;
        if entry.end.number > self.last_recorded {
            self.state.take_reports(&reports, *age);
            self.last_recorded = entry.end.number;
        }
        Ok(Some(reports))
    }

    fn enqueue_events(&mut self, entry: Entry) -> Result<(), Error> {
        let before = self.cursor.fetched;
        if let Some(reports) = self.record_entry(&entry)? {
            let count = reports.iter().count();
            for (part, report) in (1..).zip(reports).skip(before.part as usize) {
                let after = if part as usize == count { entry.end } else { Position { part, ..before } };
                self.unread.push_back((SessionEvent::Report(Box::new(report)), after));
            }
        }
        let rejection = match entry.content {
            Content::Notification { .. } => None,
            Content::Rejection(json) => Some(messages::read::<ProblemDetails>(&json)?.into()),
            Content::Lost(count) => {
                let detail = format!("{count} notification(s) were deleted unread, at the end of their retention");
                Some(Problem::from_status(StatusCode::GONE).detail(detail))
            }
        };
        if let Some(problem) = rejection {
            self.unread.push_back((SessionEvent::Refused(problem), entry.end));
        }
        self.cursor.fetched = entry.end;
        Ok(())
    }

    /// Stores what has not been, and closes a session that has ended.
    async fn save(&mut self) -> Result<(), Error> {
        if self.unsaved == Some(Unsaved::Response) {
            let response = self.response.as_ref().map(|it| messages::as_received(&without_location(it)));
            let reference = self.key().map(|key| digest([key.cancellation().ldr_reference.as_str()]));
            self.cursor
                .query(
                    self.cursor.db(),
                    SAVE_RESPONSE,
                    &[&response, &self.key.as_ref().map(SessionKey::to_json), &reference],
                )
                .await?;
            self.unsaved = Some(Unsaved::State);
        }
        let has_ended = self.state.end_reason().is_some();
        if self.unsaved.is_some() || has_ended && !self.is_closed {
            let store = &self.cursor.store.0;
            let lifetime = if has_ended { store.retention } else { store.idle_limit };
            self.cursor
                .query(
                    self.cursor.db(),
                    SAVE_STATE,
                    &[&self.state.to_json(), &self.last_recorded, &has_ended, &lifetime.as_secs_f64()],
                )
                .await?;
            self.is_closed = has_ended;
            self.unsaved = None;
        }
        Ok(())
    }

    /// Deletes the reports that have been read. Once the end has been read, it deletes the session.
    ///
    /// If it fails you may read on: the next call covers these too.
    pub async fn consume(&mut self) -> Result<(), Error> {
        self.consume_on(self.cursor.db()).await
    }

    /// The same, inside a transaction of your own, so that each report has its effect exactly once. Unless that is known to
    /// have committed, resume the session again.
    pub async fn consume_in(&mut self, transaction: &Transaction<'_>) -> Result<(), Error> {
        self.consume_on(Db::Within(transaction)).await
    }

    async fn consume_on(&self, db: Db<'_>) -> Result<(), Error> {
        if self.has_read_end {
            self.cursor.finish(db).await
        } else {
            self.cursor.consume(db, &self.state.to_json(), self.last_recorded).await
        }
    }

    /// As [`Session::cancel`](ngmlc_client::Session::cancel). Then read on to the end, and consume it.
    ///
    /// It works while the database is away. The end is then stored when the session is next read.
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

    /// Learns what unread notifications say of the session: its end, its reference, and its binding.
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
        let sql = "SELECT key FROM ngmlc.streams WHERE id = $1 AND reader = $2";
        if let Some(key) = self.cursor.query(self.cursor.db(), sql, &[]).await?[0].get::<_, Option<&str>>(0) {
            self.key = Some(SessionKey::from_json(key)?);
        }
        Ok(())
    }
}
