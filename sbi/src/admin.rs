//! The listener for an orchestrator's probes and for Prometheus.

use std::fmt;
use std::net::SocketAddr;
use std::sync::OnceLock;
use std::time::Duration;

use http::header::{ALLOW, CONTENT_TYPE};
use http::{HeaderValue, Method, Request, Response, StatusCode};
use metrics_exporter_prometheus::{PrometheusBuilder, PrometheusHandle};
use tokio_util::sync::{CancellationToken, DropGuard};

use crate::serve::{ConnectionInfo, Handler, Incoming, Listener, Outgoing};
use crate::{Limits, SetupError};

/// In seconds. Positioning may take half a minute.
const BUCKETS: [f64; 12] = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1.0, 2.5, 5.0, 10.0, 30.0];
/// The recorder keeps each sample until it has been sorted into its bucket, which we must ask for.
const UPKEEP_INTERVAL: Duration = Duration::from_secs(5);

/// Serves liveness, readiness and metrics over plain HTTP, on a port of its own. Dropping it stops it.
///
/// | Path | Response |
/// |---|---|
/// | `/livez` | 200 for as long as the runtime serves requests |
/// | `/readyz` | 200 if your function says so, and otherwise 503 |
/// | `/metrics` | All that the process records through the `metrics` crate, in Prometheus's text format |
///
/// It asks for no token. The SDK's metrics hold no personal data.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), ngmlc_sbi::SetupError> {
/// use std::sync::Arc;
/// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
///
/// let is_ready = Arc::new(AtomicBool::new(false));
/// let probe = is_ready.clone();
/// let admin = ngmlc_sbi::Admin::start(([127, 0, 0, 1], 0), move || probe.load(Relaxed)).await?;
/// println!("metrics on http://{}/metrics", admin.local_addr());
/// // Once your own servers have started:
/// is_ready.store(true, Relaxed);
/// # Ok(())
/// # }
/// ```
#[must_use = "dropping it stops it"]
#[doc(alias("health", "healthz", "Prometheus", "probe"))]
pub struct Admin {
    listener: Listener,
    _stop_upkeep: DropGuard,
}

struct Routes {
    is_ready: Box<dyn Fn() -> bool + Send + Sync>,
    metrics: PrometheusHandle,
}

/// Installs the process's recorder, the first time.
fn recorder() -> Result<PrometheusHandle, SetupError> {
    static HANDLE: OnceLock<Option<PrometheusHandle>> = OnceLock::new();
    let install = || PrometheusBuilder::new().set_buckets(&BUCKETS).ok()?.install_recorder().ok();
    let taken = || SetupError::new("this process has another recorder for metrics, so serve them with that");
    HANDLE.get_or_init(install).clone().ok_or_else(taken)
}

impl Admin {
    /// Listens on this address, and becomes the process's recorder of metrics. It fails if you have installed another.
    /// `is_ready` must not block.
    pub async fn start(
        address: impl Into<SocketAddr>,
        is_ready: impl Fn() -> bool + Send + Sync + 'static,
    ) -> Result<Self, SetupError> {
        let metrics = recorder()?;
        let routes = Routes { is_ready: Box::new(is_ready), metrics: metrics.clone() };
        let limits = Limits::new().max_in_flight(32).max_connections(64);
        let listener = Listener::start(address.into(), None, limits, routes)?;
        let stop = CancellationToken::new();
        tokio::spawn(stop.clone().run_until_cancelled_owned(async move {
            loop {
                tokio::time::sleep(UPKEEP_INTERVAL).await;
                metrics.run_upkeep();
            }
        }));
        Ok(Self { listener, _stop_upkeep: stop.drop_guard() })
    }

    /// The address that it listens on.
    pub fn local_addr(&self) -> SocketAddr {
        self.listener.local_addr()
    }
}

impl Handler for Routes {
    async fn handle(&self, request: Request<Incoming>, _: ConnectionInfo) -> Response<Outgoing> {
        let (status, text) = match request.uri().path() {
            _ if request.method() != Method::GET => (StatusCode::METHOD_NOT_ALLOWED, String::new()),
            "/livez" => (StatusCode::OK, "live\n".to_owned()),
            "/readyz" if (self.is_ready)() => (StatusCode::OK, "ready\n".to_owned()),
            "/readyz" => (StatusCode::SERVICE_UNAVAILABLE, "not ready\n".to_owned()),
            "/metrics" => (StatusCode::OK, self.metrics.render()),
            _ => (StatusCode::NOT_FOUND, "There are /livez, /readyz and /metrics.\n".to_owned()),
        };
        let mut response = Response::new(text.into_bytes().into());
        *response.status_mut() = status;
        response
            .headers_mut()
            .insert(CONTENT_TYPE, HeaderValue::from_static("text/plain; version=0.0.4; charset=utf-8"));
        response.headers_mut().insert(ALLOW, HeaderValue::from_static("GET"));
        response
    }
}

impl fmt::Debug for Admin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Admin").field("local_addr", &self.local_addr()).finish_non_exhaustive()
    }
}
