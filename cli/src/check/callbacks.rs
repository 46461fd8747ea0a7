//! Takes notifications as they are, so that an invalid one can be reported and not just refused.

use std::net::SocketAddr;
use std::time::Duration;

use bytes::Bytes;
use http::request::Parts;
use http::{Request, Response, StatusCode};
use http_body_util::{BodyExt, Limited};
use ngmlc_api::Message;
use ngmlc_sbi::plumbing::{ApiRoot, Caller, Handler, Incoming, Listener, Outgoing};
use tokio::sync::mpsc;

use super::Args;
use super::expect::{self, must};
use super::report::Finding;

pub struct Notification {
    pub head: Parts,
    body: Bytes,
}

impl Notification {
    /// Its message, if it is a sound notification.
    pub fn message<M: Message>(&self) -> Result<M, Finding> {
        must(self.head.version == http::Version::HTTP_2, "HTTP/2", format!("{:?}", self.head.version))?;
        must(self.head.method == http::Method::POST, "POST", &self.head.method)?;
        expect::body(&self.head.headers, &self.body, "application/json")
    }
}

struct Taker {
    secret: String,
    sender: mpsc::Sender<Notification>,
}

impl Taker {
    async fn take(&self, request: Request<Incoming>) -> StatusCode {
        if !request.uri().path().contains(&self.secret) {
            return StatusCode::FORBIDDEN;
        }
        let Ok(place) = self.sender.try_reserve() else { return StatusCode::TOO_MANY_REQUESTS };
        let (head, body) = request.into_parts();
        let body = tokio::time::timeout(Duration::from_secs(10), Limited::new(body, 2 << 20).collect()).await;
        let Ok(Ok(body)) = body else { return StatusCode::FORBIDDEN };
        place.send(Notification { head, body: body.to_bytes() });
        StatusCode::NO_CONTENT
    }
}

impl Handler for Taker {
    async fn handle(&self, request: Request<Incoming>, _: Caller) -> Response<Outgoing> {
        let mut response = Response::default();
        *response.status_mut() = self.take(request).await;
        response
    }
}

pub struct Callbacks {
    /// Ends in a secret, since the listener may be open to the network.
    pub root: String,
    arrivals: mpsc::Receiver<Notification>,
    _listener: Listener,
}

impl Callbacks {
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
        let ((sender, arrivals), secret) = (mpsc::channel(256), uuid::Uuid::new_v4().simple().to_string());
        let tls = args.receiver.listen_tls.then(|| args.call.nf.tls()).transpose()?;
        let taker = Taker { secret: secret.clone(), sender };
        let listener = Listener::start(address, tls.as_ref(), args.call.nf.limits(), taker)?;
        let bound = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr());
        Ok(Self {
            root: format!("{}/{secret}", advertised.map_or(bound, |root| root.to_string())),
            arrivals,
            _listener: listener,
        })
    }

    /// The next notification to the URI that ends in `name`, unless none comes in time. Those to others are dropped.
    pub async fn next(&mut self, name: &str, wait: Duration) -> Option<Notification> {
        let next = async {
            loop {
                let arrival = self.arrivals.recv().await?;
                if arrival.head.uri.path().ends_with(name) {
                    return Some(arrival);
                }
            }
        };
        tokio::time::timeout(wait, next).await.ok()?
    }
}
