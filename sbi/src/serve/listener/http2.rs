//! Serves an HTTP/2 connection: gives each stream a task, and drains the connection when it must close.
//!
//! Draining starts with a GOAWAY. Streams that arrive within [`NEW_STREAM_GRACE_PERIOD`] are still served, and later
//! ones are reset with `REFUSED_STREAM`. If the peer does not finish the shutdown, we send the final GOAWAY ourselves,
//! once no stream is open or no request has been served for the write timeout.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use h2::server::{Connection, SendResponse};
use h2::{Reason, RecvStream};
use http::header::{CONTENT_LENGTH, DATE, EXPECT};
use http::{Method, Request, Response, StatusCode};
use tokio::time::Instant;

use super::activity::{Activity, GRACE_PERIOD, RequestGuard};
use super::date::date_header;
use super::handler::Handler;
use super::incoming::Incoming;
use super::lingering_close::CLOSE_TIMEOUT;
use super::listener_state::ListenerState;
use super::transport::Transport;
use crate::batching::BatchedWrites;
use crate::boxing::pin_in_place;
use crate::budget::Reservation;
use crate::headers::remove_connection_headers;
use crate::serve::context::ConnectionInfo;
use crate::serve::outgoing::Outgoing;
use crate::telemetry;

/// The flow-control window of each stream, and of the connection as a whole. It bounds the body bytes that have arrived
/// but have not been read, which the memory budget does not count yet.
const WINDOW_BYTES: u32 = 128 << 10;
const MAX_HEADER_BYTES: u32 = 16 << 10;
/// `h2` closes a connection whose unread DATA frames need more bookkeeping memory than its `data_frame_budget`. We
/// grant this much for each stream, so that a burst of requests that each come in several small frames fits.
const FRAME_BUDGET_PER_STREAM: usize = 2 << 10;
/// `h2` closes a connection on which more than this many streams were reset before we accepted them. Its default of 20
/// is too low: one caller behind an SCP may cancel more requests than that at once.
const MAX_PENDING_RESETS: usize = 512;
/// How long after our GOAWAY new streams are still served. The peer may have opened them before the GOAWAY reached it.
const NEW_STREAM_GRACE_PERIOD: Duration = Duration::from_secs(1);

struct Http2Connection<H, T> {
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    caller: ConnectionInfo,
    connection: Connection<T, Bytes>,
    /// Set when draining starts. Streams that arrive after this time are refused.
    accept_until: Option<Instant>,
}

/// Performs the HTTP/2 handshake, and serves the connection until it ends.
pub(super) async fn serve<H: Handler>(
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    stream: impl Transport,
    caller: ConnectionInfo,
) {
    let quota = listener.stream_limits.acquire_quota();
    let streams = quota.streams as usize;
    let handshake = h2::server::Builder::new()
        .max_concurrent_streams(quota.streams)
        .max_concurrent_reset_streams(streams.clamp(50, 8192))
        .initial_window_size(WINDOW_BYTES)
        .initial_connection_window_size(WINDOW_BYTES)
        .max_header_list_size(MAX_HEADER_BYTES)
        .data_frame_budget(FRAME_BUDGET_PER_STREAM * streams.clamp(64, 4096))
        .max_pending_accept_reset_streams(MAX_PENDING_RESETS)
        .handshake(BatchedWrites::new(stream));
    if let Some(Ok(connection)) = activity.run_setup_step(listener.limits.idle_timeout, handshake).await {
        Http2Connection { listener: listener.clone(), activity, caller, connection, accept_until: None }.run().await;
    }
}

impl<H: Handler, T: Transport> Http2Connection<H, T> {
    async fn run(mut self) {
        let activity = self.activity.clone();
        let limits = self.listener.limits;
        tokio::select! {
            biased;
            () = activity.close_due(limits.idle_timeout) => {}
            () = self.accept() => return,
        }
        // `h2` sends a first GOAWAY with a PING, and the final one when the PING is acknowledged (RFC 9113 clause 6.8).
        self.connection.graceful_shutdown();
        self.accept_until = Some(Instant::now() + NEW_STREAM_GRACE_PERIOD);
        while tokio::time::timeout(GRACE_PERIOD, self.accept()).await.is_err() {
            let is_stuck = activity.idle_for().is_some_and(|idle| idle >= limits.write_timeout);
            if !self.connection.has_streams() || is_stuck {
                self.connection.abrupt_shutdown(Reason::NO_ERROR);
                // Drive the connection to flush the GOAWAY and to linger. It is dropped even if this times out.
                let _ = tokio::time::timeout(limits.write_timeout + CLOSE_TIMEOUT, self.accept()).await;
                return;
            }
        }
    }

    /// Drives the connection until it ends, and spawns a task for each stream. It is safe to cancel and call again.
    async fn accept(&mut self) {
        while let Some(accepted) = self.connection.accept().await {
            let (request, mut respond) = match accepted {
                Ok(accepted) => accepted,
                Err(error) => return self.report_error(&error),
            };
            let is_accepting = self.accept_until.is_none_or(|accept_until| Instant::now() <= accept_until);
            let reserved =
                if is_accepting { self.listener.stream_limits.reserve_task(request.headers()) } else { None };
            let Some(task_reservation) = reserved else {
                respond.send_reset(Reason::REFUSED_STREAM);
                continue;
            };
            let request_guard = self.activity.begin_request();
            let stream = Stream {
                listener: self.listener.clone(),
                activity: self.activity.clone(),
                respond,
                task_reservation: Some(task_reservation),
            };
            let caller = self.caller.clone();
            tokio::spawn(pin_in_place(|| stream.serve(request, caller, request_guard)));
        }
    }

    /// Counts and logs an error that `h2` itself raised against the peer. I/O errors and the peer's own GOAWAY are not
    /// reported.
    fn report_error(&self, error: &h2::Error) {
        if error.is_library() {
            telemetry::count(telemetry::CONNECTIONS_CLOSED, "protocol");
            if let Some(unlogged) = self.listener.protocol_log.try_log() {
                tracing::warn!(peer = ?self.caller.address, unlogged, %error, "a connection broke HTTP/2's rules, or its bounds");
            }
        }
    }
}

/// The task of one request.
struct Stream<H> {
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    respond: SendResponse<Bytes>,
    /// This task's part of the listener's budget of stream tasks.
    task_reservation: Option<Reservation>,
}

impl<H: Handler> Stream<H> {
    /// Runs the handler and writes its response. If the caller resets the stream first, the handler is dropped.
    async fn serve(mut self, request: Request<RecvStream>, caller: ConnectionInfo, _request_guard: RequestGuard) {
        let wants_body = request.method() != Method::HEAD;
        if request.headers().get(EXPECT).is_some_and(|value| value.as_bytes().eq_ignore_ascii_case(b"100-continue")) {
            // The caller sends its body only after this (RFC 9110 clause 10.1.1). An error means that the stream is gone.
            let mut interim = Response::new(());
            *interim.status_mut() = StatusCode::CONTINUE;
            let _ = self.respond.send_informational(interim);
        }
        let response = {
            let handling = pin!(self.listener.handler.handle(request.map(|body| Incoming::Http2(Some(body))), caller));
            tokio::select! {
                biased;
                response = handling => response,
                _ = poll_fn(|cx| self.respond.poll_reset(cx)) => return,
            }
        };
        // An error means that the stream is gone.
        let _ = self.write(response, wants_body).await;
    }

    /// Sends the response, and waits until it has been written. Resets the stream if the caller does not read it in
    /// time.
    async fn write(&mut self, response: Response<Outgoing>, wants_body: bool) -> Result<(), h2::Error> {
        let (mut head, body) = response.into_parts();
        if !head.status.is_success() {
            // A handler can put any header on an error response.
            remove_connection_headers(&mut head.headers);
        }
        head.headers.insert(DATE, date_header());
        if body.len() == 0 || !wants_body {
            self.respond.send_response(Response::from_parts(head, ()), true)?;
            return Ok(());
        }
        head.headers.insert(CONTENT_LENGTH, body.len().into());
        // A response without an admission permit, such as an error response, is not bounded by admission. It trades its
        // task reservation for a permit to wait, so that it keeps no new stream out. If there is no such permit, it
        // keeps the reservation, but gets only the grace period to be read.
        let error_permit = if body.holds_permit() { None } else { self.listener.stream_limits.reserve_unread_error() };
        if error_permit.is_some() {
            self.task_reservation = None;
        }
        let timeout = if body.holds_permit() || error_permit.is_some() {
            self.listener.limits.write_timeout
        } else {
            GRACE_PERIOD
        };
        let (json, mut pending_write) = body.track_write();
        let mut stream = self.respond.send_response(Response::from_parts(head, ()), false)?;
        stream.send_data(json, true)?;
        if !pending_write.finishes_within(timeout).await {
            telemetry::count(telemetry::RESPONSES_ABANDONED, "write_timeout");
            stream.send_reset(Reason::CANCEL);
            // A reset does not free a frame that `h2` has begun to write. If the body is still held, the peer is not
            // reading the connection at all, so close it.
            if !pending_write.finishes_within(GRACE_PERIOD).await {
                self.activity.close("unread");
            }
        }
        Ok(())
    }
}
