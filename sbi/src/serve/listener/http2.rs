//! HTTP/2: a connection's streams, and its end.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use bytes::Bytes;
use h2::server::{Connection, SendResponse};
use h2::{Reason, RecvStream};
use http::header::{CONTENT_LENGTH, DATE};
use http::{HeaderValue, Method, Request, Response};
use tokio::time::Instant;

use super::activity::{Activity, Busy, PATIENCE};
use super::host::{Handler, Host};
use super::incoming::Incoming;
use super::lingering::CLOSING_TIME;
use super::preface::Transport;
use crate::batching::BatchedWrites;
use crate::boxing::pin_in_place;
use crate::budget::Reservation;
use crate::headers::remove_connection_headers;
use crate::serve::context::ConnectionInfo;
use crate::serve::outgoing::Outgoing;
use crate::telemetry;

/// How much a peer may send ahead of what has been read, and so charged to the budget.
const WINDOW: u32 = 128 << 10;
const MAX_HEADER_BYTES: u32 = 16 << 10;
/// h2 ends a connection whose unread frames take more bookkeeping than it is given. This is for each stream, so that a
/// burst of requests in several small frames fits.
const FRAME_BOOKKEEPING: usize = 2 << 10;
/// h2 ends a connection that cancels more streams than this before they are accepted. Its own 20 is less than one caller
/// behind an SCP may give up at once.
const CANCELLED_AT_ONCE: usize = 512;
/// How long after GOAWAY new streams are still served. They can have been sent before it arrived.
const LAST_CALL: Duration = Duration::from_secs(1);

struct Conversation<H, T> {
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    caller: ConnectionInfo,
    connection: Connection<T, Bytes>,
    last_call: Option<Instant>,
}

pub(super) async fn serve<H: Handler>(
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    stream: impl Transport,
    caller: ConnectionInfo,
) {
    let allowance = host.streams.allowance();
    let streams = allowance.streams as usize;
    let handshake = h2::server::Builder::new()
        .max_concurrent_streams(allowance.streams)
        .max_concurrent_reset_streams(streams.clamp(50, 8192))
        .initial_window_size(WINDOW)
        .initial_connection_window_size(WINDOW)
        .max_header_list_size(MAX_HEADER_BYTES)
        .data_frame_budget(FRAME_BOOKKEEPING * streams.clamp(64, 4096))
        .max_pending_accept_reset_streams(CANCELLED_AT_ONCE)
        .handshake(BatchedWrites::new(stream));
    if let Some(Ok(connection)) = activity.opening(host.limits.idle_timeout, handshake).await {
        Conversation { host: host.clone(), activity, caller, connection, last_call: None }.run().await;
    }
}

impl<H: Handler, T: Transport> Conversation<H, T> {
    async fn run(mut self) {
        let activity = self.activity.clone();
        let limits = self.host.limits;
        tokio::select! {
            biased;
            () = activity.time_to_close(limits.idle_timeout) => {}
            () = self.accept() => return,
        }
        // h2 sends a first GOAWAY with a ping, and the last one when the ping is answered (RFC 9113 clause 6.8).
        self.connection.graceful_shutdown();
        self.last_call = Some(Instant::now() + LAST_CALL);
        while tokio::time::timeout(PATIENCE, self.accept()).await.is_err() {
            let is_stuck = activity.idle_for().is_some_and(|idle| idle >= limits.write_timeout);
            if !self.connection.has_streams() || is_stuck {
                self.connection.abrupt_shutdown(Reason::NO_ERROR);
                let _ = tokio::time::timeout(limits.write_timeout + CLOSING_TIME, self.accept()).await; // It is closed either way.
                return;
            }
        }
    }

    /// Drives the connection to its end, and gives each stream a task.
    async fn accept(&mut self) {
        while let Some(accepted) = self.connection.accept().await {
            let (request, mut respond) = match accepted {
                Ok(accepted) => accepted,
                Err(error) => return self.note(&error),
            };
            let is_welcome = self.last_call.is_none_or(|last_call| Instant::now() <= last_call);
            let Some(room) = self.host.streams.task(request.headers()).filter(|_| is_welcome) else {
                respond.send_reset(Reason::REFUSED_STREAM);
                continue;
            };
            let busy = self.activity.begin();
            let stream = Stream { host: self.host.clone(), activity: self.activity.clone(), respond, room: Some(room) };
            let caller = self.caller.clone();
            tokio::spawn(pin_in_place(|| stream.serve(request, caller, busy)));
        }
    }

    fn note(&self, error: &h2::Error) {
        if error.is_library() {
            telemetry::count(telemetry::CONNECTIONS_CLOSED, "protocol");
            if let Some(unlogged) = self.host.protocol_log.admit() {
                tracing::warn!(peer = ?self.caller.address, unlogged, %error, "a connection broke HTTP/2's rules, or its bounds");
            }
        }
    }
}

struct Stream<H> {
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    respond: SendResponse<Bytes>,
    room: Option<Reservation>,
}

impl<H: Handler> Stream<H> {
    async fn serve(mut self, request: Request<RecvStream>, caller: ConnectionInfo, _busy: Busy) {
        let wants_body = request.method() != Method::HEAD;
        let response = {
            let answering = pin!(self.host.handler.handle(request.map(Incoming::Http2), caller));
            tokio::select! {
                biased;
                response = answering => response,
                _ = poll_fn(|cx| self.respond.poll_reset(cx)) => return,
            }
        };
        // An error means that the stream is gone.
        let _ = self.write(response, wants_body).await;
    }

    async fn write(&mut self, response: Response<Outgoing>, wants_body: bool) -> Result<(), h2::Error> {
        let (mut head, body) = response.into_parts();
        if !head.status.is_success() {
            // A handler can put any header on an error response.
            remove_connection_headers(&mut head.headers);
        }
        head.headers.insert(DATE, date());
        if body.len() == 0 || !wants_body {
            return self.respond.send_response(Response::from_parts(head, ()), true).map(drop);
        }
        head.headers.insert(CONTENT_LENGTH, body.len().into());
        let waiting = if body.has_place() { None } else { self.host.streams.unread_refusal() };
        self.room.take_if(|_| waiting.is_some());
        let time = if body.has_place() || waiting.is_some() { self.host.limits.write_timeout } else { PATIENCE };
        let (json, mut writing) = body.watch();
        let mut stream = self.respond.send_response(Response::from_parts(head, ()), false)?;
        stream.send_data(json, true)?;
        if !writing.ends_within(time).await {
            telemetry::count(telemetry::ANSWERS_ABANDONED, "write_timeout");
            stream.send_reset(Reason::CANCEL);
            // h2 keeps a frame that it has begun to write. Then it is the whole connection that is not read.
            if !writing.ends_within(PATIENCE).await {
                self.activity.close("unread");
            }
        }
        Ok(())
    }
}

fn date() -> HeaderValue {
    thread_local! {
        static LATEST: RefCell<(u64, HeaderValue)> = const { RefCell::new((u64::MAX, HeaderValue::from_static(""))) };
    }
    let now = SystemTime::now().max(SystemTime::UNIX_EPOCH);
    let second = now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
    LATEST.with_borrow_mut(|(written, value)| {
        if *written != second {
            *written = second;
            *value = httpdate::fmt_http_date(now).try_into().expect("a date is visible ASCII");
        }
        value.clone()
    })
}
