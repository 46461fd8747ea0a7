//! The listener that logs the GMLC's notifications.
//!
//! It stores each as it arrived. The SDK's `Receiver` would reject an invalid one, which the checker must see in order
//! to report it.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use bytes::Bytes;
use http::request::Parts;
use http::{Request, Response, StatusCode};
use http_body_util::{BodyExt, Limited};
use ngmlc_api::Message;
use ngmlc_api::plumbing::{DEFAULT_MAX_BODY_BYTES, as_received, memory_of};
use ngmlc_api::types::EventNotifyDataExt;
use ngmlc_sbi::plumbing::{ApiRoot, ConnectionInfo, Handler, Incoming, Listener, Outgoing};
use tokio::sync::watch;

use super::Args;
use super::expect::{self, must};
use super::results::Finding;

/// The bounds of the log, beyond which a notification gets 429. A conformant GMLC stays below them, even for a group of
/// thousands.
const MAX_NOTIFICATIONS: usize = 50_000;
const MAX_BYTES: usize = 256 << 20;

/// One request that arrived at a callback URI.
pub struct Notification {
    /// The part of the path after the secret. It identifies the session or the subscription.
    pub name: String,
    pub arrived: Instant,
    /// The arrival by the wall clock, to compare with the GMLC's timestamps.
    pub time: SystemTime,
    pub head: Parts,
    body: Bytes,
    /// The body as an EventNotify, if it can be decoded as one. It may still break rules that bind a sender.
    pub reports: Option<EventNotifyDataExt>,
}

impl Notification {
    /// Decodes the body. Fails unless this is an HTTP/2 POST of JSON with a valid `M`.
    pub fn message<M: Message>(&self) -> Result<M, Finding> {
        must(self.head.version == http::Version::HTTP_2, "HTTP/2", format!("{:?}", self.head.version))?;
        must(self.head.method == http::Method::POST, "POST", &self.head.method)?;
        expect::body(&self.head.headers, &self.body, "application/json")
    }
}

#[derive(Default)]
struct NotificationLog {
    notifications: Vec<Arc<Notification>>,
    bytes: usize,
    /// How many requests to a callback URI were refused, and so are not in the log.
    unread: usize,
}

/// The HTTP handler, which appends to the log.
struct Recorder {
    secret: String,
    log: watch::Sender<NotificationLog>,
}

impl Recorder {
    async fn record(&self, request: Request<Incoming>) -> StatusCode {
        let (head, body) = request.into_parts();
        let Some((_, name)) = head.uri.path().split_once(&self.secret) else { return StatusCode::FORBIDDEN };
        let name = name.to_owned();
        let body =
            tokio::time::timeout(Duration::from_secs(10), Limited::new(body, DEFAULT_MAX_BODY_BYTES).collect()).await;
        let Ok(Ok(body)) = body else {
            self.log.send_modify(|log| log.unread += 1);
            return StatusCode::FORBIDDEN;
        };
        // Copy the body, so that the log does not keep the connection's whole buffer alive.
        let body = Bytes::copy_from_slice(&body.to_bytes());
        let reports = as_received(&body).ok();
        let size = body.len() + reports.as_ref().map_or(0, memory_of);
        let is_recorded = self.log.send_if_modified(|log| {
            let has_room = log.notifications.len() < MAX_NOTIFICATIONS && log.bytes < MAX_BYTES;
            if has_room {
                log.bytes += size;
                let notification =
                    Notification { name, arrived: Instant::now(), time: SystemTime::now(), head, body, reports };
                log.notifications.push(notification.into());
            } else {
                log.unread += 1;
            }
            has_room
        });
        if is_recorded { StatusCode::NO_CONTENT } else { StatusCode::TOO_MANY_REQUESTS }
    }
}

impl Handler for Recorder {
    async fn handle(&self, request: Request<Incoming>, _: ConnectionInfo) -> Response<Outgoing> {
        let mut response = Response::default();
        *response.status_mut() = self.record(request).await;
        response
    }
}

/// The running listener, and read access to its log.
pub struct CallbackListener {
    /// The common prefix of the callback URIs. It ends in a random secret, so that others who can reach the listener
    /// cannot add to the log.
    pub root: String,
    log: watch::Receiver<NotificationLog>,
    _listener: Listener,
}

impl CallbackListener {
    pub fn start(address: SocketAddr, args: &Args) -> anyhow::Result<Self> {
        let advertised = args
            .receiver
            .advertise
            .as_ref()
            .map(|root| ApiRoot::for_setting("advertised address", root))
            .transpose()?;
        anyhow::ensure!(
            advertised.is_some() || !address.ip().is_unspecified(),
            "a GMLC cannot call {}: give --advertise",
            address.ip()
        );
        let (sender, log) = watch::channel(NotificationLog::default());
        let secret = uuid::Uuid::new_v4().simple().to_string();
        let tls = args.receiver.listen_tls.then(|| args.call.nf.tls()).transpose()?;
        let recorder = Recorder { secret: format!("{secret}/"), log: sender };
        let listener = Listener::start(address, tls.as_ref(), args.call.nf.limits(), recorder)?;
        let bound = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr());
        Ok(Self {
            root: format!("{}/{secret}", advertised.map_or(bound, |root| root.to_string())),
            log,
            _listener: listener,
        })
    }

    /// All notifications so far, in the order of their arrival.
    pub fn all(&self) -> Vec<Arc<Notification>> {
        self.log.borrow().notifications.clone()
    }

    /// How many notifications were beyond a limit, so that no audit has seen them.
    pub fn unread(&self) -> usize {
        self.log.borrow().unread
    }

    /// The notifications so far to the callback URI that ends in `name`.
    pub fn sent_to(&self, name: &str) -> Vec<Arc<Notification>> {
        self.log.borrow().notifications.iter().filter(|it| it.name == name).cloned().collect()
    }

    /// Waits until `is_enough` holds, testing it again as notifications arrive. Returns false if `wait` passes first.
    pub async fn wait_until(&self, wait: Duration, is_enough: impl Fn() -> bool) -> bool {
        let mut log = self.log.clone();
        let enough = async {
            while !is_enough() && log.changed().await.is_ok() {
                // `is_enough` reads the whole log, so do not run it for each notification of a flood.
                tokio::time::sleep(Duration::from_millis(20)).await;
            }
        };
        // The loop also ends if the listener has stopped.
        tokio::time::timeout(wait, enough).await.is_ok() && is_enough()
    }
}
