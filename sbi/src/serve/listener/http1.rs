//! Serves an HTTP/1.1 connection. Network functions use HTTP/2, so this is for tools such as curl.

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

/// The size limit of hyper's buffer, which bounds a request's headers and how much is read ahead.
const MAX_BUFFER_BYTES: usize = 64 << 10;

/// Serves requests until the connection ends or must close, and then drains it.
pub(super) async fn serve<H: Handler>(
    listener: Arc<ListenerState<H>>,
    activity: Arc<Activity>,
    stream: impl Transport,
    caller: ConnectionInfo,
) {
    // HTTP/1.1 has no stream to reset, so a response that is not read in time aborts the whole connection.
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
    // Without `writev`, hyper would copy each response into its buffer, where the memory budget does not count it.
    // hyper's header timeout is off because our idle timeout already bounds the wait for headers.
    builder.writev(true).max_buf_size(MAX_BUFFER_BYTES).header_read_timeout(None);
    let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));
    let drive = async {
        tokio::select! {
            biased;
            _ = &mut connection => return,
            () = activity.close_due(listener.limits.idle_timeout) => connection.as_mut().graceful_shutdown(),
        }
        // If the connection has served a request, the peer may still be reading the last response.
        let drain_timeout = if activity.was_used() { listener.limits.write_timeout } else { GRACE_PERIOD };
        while tokio::time::timeout(GRACE_PERIOD, &mut connection).await.is_err() {
            if activity.idle_for().is_some_and(|idle| idle >= drain_timeout) {
                return;
            }
        }
    };
    abort.run_until_cancelled(drive).await;
}
