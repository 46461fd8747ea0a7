//! HTTP/1.1, for tools.

use std::convert::Infallible;
use std::pin::pin;
use std::sync::Arc;

use http::Request;
use http_body_util::Full;
use hyper_util::rt::TokioIo;
use tokio_util::sync::CancellationToken;

use super::activity::{Activity, PATIENCE};
use super::host::{Handler, Host};
use super::incoming::Incoming;
use super::preface::Transport;
use crate::serve::context::ConnectionInfo;
use crate::telemetry;

/// Bounds a request's headers, and what is read ahead.
const BUFFER: usize = 64 << 10;

pub(super) async fn serve<H: Handler>(
    host: Arc<Host<H>>,
    activity: Arc<Activity>,
    stream: impl Transport,
    caller: ConnectionInfo,
) {
    // There is no stream to reset, so an answer that is not read costs the connection.
    let cut = CancellationToken::new();
    let service = hyper::service::service_fn(|request: Request<_>| {
        let busy = activity.begin();
        let host = &host;
        let caller = &caller;
        let cut = &cut;
        async move {
            let (head, body) = host.handler.handle(request.map(Incoming::Http1), caller.clone()).await.into_parts();
            let (json, mut writing) = body.watch();
            let write_timeout = host.limits.write_timeout;
            let cut = cut.clone();
            tokio::spawn(async move {
                if !writing.ends_within(write_timeout).await {
                    telemetry::count(telemetry::ANSWERS_ABANDONED, "write_timeout");
                    cut.cancel();
                }
                drop(busy);
            });
            Ok::<_, Infallible>(http::Response::from_parts(head, Full::new(json)))
        }
    });
    let mut builder = hyper::server::conn::http1::Builder::new();
    // Without `writev`, hyper would copy an answer, and the copy would not be counted. The idle time bounds the headers.
    builder.writev(true).max_buf_size(BUFFER).header_read_timeout(None);
    let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));
    let converse = async {
        tokio::select! {
            biased;
            _ = &mut connection => return,
            () = activity.time_to_close(host.limits.idle_timeout) => connection.as_mut().graceful_shutdown(),
        }
        // Its last answer may still be on the way.
        let patience = if activity.was_used() { host.limits.write_timeout } else { PATIENCE };
        while tokio::time::timeout(PATIENCE, &mut connection).await.is_err() {
            if activity.idle_for().is_some_and(|idle| idle >= patience) {
                return;
            }
        }
    };
    cut.run_until_cancelled(converse).await;
}
