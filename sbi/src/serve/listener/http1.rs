//! HTTP/1.1, for tools.

use std::convert::Infallible;
use std::pin::pin;
use std::sync::Arc;

use http::Request;
use http_body_util::Full;
use hyper_util::rt::TokioIo;
use tokio_util::sync::CancellationToken;

use super::activity::{Activity, GRACE_PERIOD};
use super::handler::Handler;
use super::incoming::Incoming;
use super::listener_state::ListenerState;
use super::transport::Transport;
use crate::serve::context::ConnectionInfo;
use crate::telemetry;

/// Bounds a request's headers, and what is read ahead.
const MAX_BUFFER_BYTES: usize = 64 << 10;

pub(super) async fn serve<H: Handler>(
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    stream: impl Transport,
    caller: ConnectionInfo,
) {
    // There is no stream to reset, so an answer that is not read costs the connection.
    let abort = CancellationToken::new();
    let service = hyper::service::service_fn(|request: Request<_>| {
        let request_guard = activity.begin_request();
        let listener = &listener;
        let caller = &caller;
        let abort = &abort;
        async move {
            let (head, body) = listener.handler.handle(request.map(Incoming::Http1), caller.clone()).await.into_parts();
            let (json, mut pending_write) = body.track_write();
            let write_timeout = listener.limits.write_timeout;
            let abort = abort.clone();
            tokio::spawn(async move {
                if !pending_write.finishes_within(write_timeout).await {
                    telemetry::count(telemetry::RESPONSES_ABANDONED, "write_timeout");
                    abort.cancel();
                }
                drop(request_guard);
            });
            Ok::<_, Infallible>(http::Response::from_parts(head, Full::new(json)))
        }
    });
    let mut builder = hyper::server::conn::http1::Builder::new();
    // Without `writev`, hyper would copy an answer, and the copy would not be counted. The idle time bounds the headers.
    builder.writev(true).max_buf_size(MAX_BUFFER_BYTES).header_read_timeout(None);
    let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));
    let drive = async {
        tokio::select! {
            biased;
            _ = &mut connection => return,
            () = activity.close_due(listener.limits.idle_timeout) => connection.as_mut().graceful_shutdown(),
        }
        // Its last answer may still be on the way.
        let drain_timeout = if activity.was_used() { listener.limits.write_timeout } else { GRACE_PERIOD };
        while tokio::time::timeout(GRACE_PERIOD, &mut connection).await.is_err() {
            if activity.idle_for().is_some_and(|idle| idle >= drain_timeout) {
                return;
            }
        }
    };
    abort.run_until_cancelled(drive).await;
}
