//! Takes notifications as they are, so that an invalid one can be reported and not just refused.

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

/// More than a run with a group of thousands gets from a GMLC that is right.
const MAX_NOTIFICATIONS: usize = 50_000;
const MAX_BYTES: usize = 256 << 20;

pub struct Notification {
    /// What follows the secret in its path.
    pub name: String,
    pub arrived: Instant,
    pub time: SystemTime,
    pub head: Parts,
    body: Bytes,
    /// If it is an EventNotify that can be read at all.
    pub reports: Option<EventNotifyDataExt>,
}

impl Notification {
    /// Its message, if it is a sound notification.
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
}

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
        let Ok(Ok(body)) = body else { return StatusCode::FORBIDDEN };
        // Copied, so that it does not hold on to the connection's buffer.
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

pub struct CallbackListener {
    /// Ends in a secret, since the listener may be open to the network.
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

    /// In the order of their arrival.
    pub fn all(&self) -> Vec<Arc<Notification>> {
        self.log.borrow().notifications.clone()
    }

    /// Those to the URI that ends in `name`.
    pub fn sent_to(&self, name: &str) -> Vec<Arc<Notification>> {
        self.log.borrow().notifications.iter().filter(|it| it.name == name).cloned().collect()
    }

    /// Waits until what has come is enough, for at most this long. Tells whether it is.
    pub async fn wait_until(&self, wait: Duration, is_enough: impl Fn() -> bool) -> bool {
        let mut log = self.log.clone();
        let enough = async {
            while !is_enough() && log.changed().await.is_ok() {
                // A flood is looked at in batches.
                tokio::time::sleep(Duration::from_millis(20)).await;
            }
        };
        tokio::time::timeout(wait, enough).await.is_ok()
    }
}
