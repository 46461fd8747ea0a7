//! Subscribes to the status of GMLCs (TS 29.510 clauses 5.2.2.5 to 5.2.2.7).
//!
//! A notification only triggers a new search, and its content is not used. Real NRFs omit some notifications, and the
//! sender of one is not authenticated.

use std::convert::Infallible;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use http::{Request, Response};
use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::Operation;
use ngmlc_api::plumbing::nnrf_nfm::{
    BASE_PATH, CreateSubscription, NfStatusNotify, RemoveSubscription, UpdateSubscription,
};
use ngmlc_api::types::{DateTime, NfType, SupportedFeatures};
use ngmlc_api::{Cause, Invalid};
use serde_json::{Value, json};
use tokio_util::sync::{CancellationToken, DropGuard};
use url::{Position, Url};

use crate::error::local_error;
use crate::nrf::client::{NrfClient, backoff, runtime};
use crate::response::BufferedResponse;
use crate::send::{CallOptions, Producer, SenderConfig};
use crate::serve::{ConnectionInfo, Handler, Incoming, Listener, Outgoing, Pipeline, PipelineConfig};
use crate::uri::{ApiRoot, is_downgrade};
use crate::{Error, ErrorKind, Limits, SetupError};

/// The lifetime that we request for a subscription, so that one left behind by a crash expires by itself.
const REQUESTED_VALIDITY: Duration = Duration::from_secs(3600);
/// The longest time between renewals or retries. An NRF that has restarted has forgotten the subscription, and only a
/// renewal reveals that.
const MAX_INTERVAL: Duration = Duration::from_secs(60);
const MAX_MESSAGE_BYTES: usize = 256 << 10;
/// Our `requesterFeatures` (clause 6.1.9): Service-Map (feature 1) and Canary-Release (feature 7).
const OUR_FEATURES: &str = "41";

type OnChange = Arc<dyn Fn() + Send + Sync>;

/// Listens for notifications, and keeps one subscription at each NRF. Dropping it ends the subscriptions.
pub(super) struct StatusWatcher {
    _listener: Listener,
    _stop: DropGuard,
}

struct NotificationHandler {
    pipeline: Pipeline,
    /// A random path segment of our callback URIs. A request without it is rejected.
    secret: String,
    on_change: OnChange,
}

impl Handler for NotificationHandler {
    async fn handle(&self, request: Request<Incoming>, caller: ConnectionInfo) -> Response<Outgoing> {
        if !request.uri().path().split('/').any(|segment| segment == self.secret) {
            return self
                .pipeline
                .reject(request, Some(NfStatusNotify::INFO.name), Cause::SubscriptionNotFound.into())
                .await;
        }
        // This comes before decoding, because even an invalid notification shows that something has changed.
        (self.on_change)();
        self.pipeline.serve::<NfStatusNotify, _, _>(request, caller, |_, _| async { Ok(()) }).await
    }
}

impl StatusWatcher {
    pub fn start(
        address: SocketAddr,
        advertised: Option<&str>,
        client: &SenderConfig,
        nrfs: Vec<Arc<NrfClient>>,
        on_change: impl Fn() + Send + Sync + 'static,
    ) -> Result<Self, SetupError> {
        let runtime = runtime("subscribing to the NRF")?;
        let advertised = advertised.map(|root| ApiRoot::for_setting("advertised address", root)).transpose()?;
        if advertised.is_none() && address.ip().is_unspecified() {
            return Err(SetupError::new(format!(
                "an NRF cannot call {}: say which address to advertise",
                address.ip()
            )));
        }
        let tls = advertised.as_ref().is_some_and(|root| root.url().scheme() == "https").then_some(&client.tls);
        let limits = Limits::new().max_body_bytes(MAX_MESSAGE_BYTES).max_in_flight(64).max_connections(64);
        let config = PipelineConfig { identity: client.identity.clone(), limits, ..PipelineConfig::new("") };
        let secret = uuid::Uuid::new_v4().simple().to_string();
        let on_change: OnChange = Arc::new(on_change);
        let handler = NotificationHandler {
            pipeline: Pipeline::new(config)?,
            secret: secret.clone(),
            on_change: on_change.clone(),
        };
        let listener = Listener::start(address, tls, limits, handler)?;
        let root = advertised.map_or_else(|| format!("http://{}", listener.local_addr()), |root| root.to_string());

        let stop = CancellationToken::new();
        for (index, nrf) in nrfs.into_iter().enumerate() {
            let mut request = SubscriptionData::new(format!("{root}/nf-status/{secret}/{index}"))
                .req_nf_type(client.identity.nf_type.as_str())
                .req_nf_instance_id(client.identity.instance_id.clone())
                .subscr_cond(NfTypeCond::new(NfType::Gmlc))
                // Changes of load need no notification, since GMLCs report it in their responses (TS 29.500 clause
                // 6.3.3.5.2).
                .notif_condition(NotifCondition::new().unmonitored_attributes(["/load", "/loadTimeStamp"]));
            request.requester_features = SupportedFeatures::new(OUR_FEATURES).ok();
            let subscriber = Subscriber { nrf, request, on_change: on_change.clone(), id: None, other_root: None };
            runtime.spawn(subscriber.run(stop.clone()));
        }
        Ok(Self { _listener: listener, _stop: stop.drop_guard() })
    }
}

/// The members that we use of the NRF's response to a subscription or a renewal. The rest is not validated.
#[derive(Default)]
struct SubscriptionResponse {
    id: Option<String>,
    validity: Option<Duration>,
}

fn read_response(response: &BufferedResponse) -> Result<Option<SubscriptionResponse>, Invalid> {
    let data: Value = if response.body.len() <= MAX_MESSAGE_BYTES {
        serde_json::from_slice(&response.body).unwrap_or_default()
    } else {
        Value::Null
    };
    let end = data["validityTime"].as_str().and_then(|time| time.parse::<DateTime>().ok());
    let validity = end.and_then(|end| end.to_system_time().duration_since(SystemTime::now()).ok());
    Ok(Some(SubscriptionResponse { id: data["subscriptionId"].as_str().map(str::to_owned), validity }))
}

fn requested_expiry() -> Option<DateTime> {
    (SystemTime::now() + REQUESTED_VALIDITY).try_into().ok()
}

/// Splits the URI of a subscription into the apiRoot and the id. `None` if it does not have that form.
fn split_location(location: &Url) -> Option<(ApiRoot, &str)> {
    let (collection, id) = location[..Position::AfterPath].rsplit_once('/')?;
    let root = collection.strip_suffix("/subscriptions")?.strip_suffix(BASE_PATH)?;
    Some((root.parse().ok()?, id))
}

/// The task that keeps the subscription at one NRF alive.
struct Subscriber {
    nrf: Arc<NrfClient>,
    request: SubscriptionData,
    on_change: OnChange,
    id: Option<UpdateSubscriptionSubscriptionId>,
    /// The apiRoot in the subscription's `Location`, if it is not the NRF's configured one.
    other_root: Option<ApiRoot>,
}

impl Subscriber {
    async fn run(mut self, stop: CancellationToken) {
        stop.run_until_cancelled(self.keep_subscribed()).await;
        let nrf = &self.nrf;
        let Some(id) = self.id.clone().and_then(|id| RemoveSubscriptionSubscriptionId::new(id).ok()) else { return };
        let id = RemoveSubscriptionParameters::new(id);
        if let Some((roots, options)) = self.at_other_root()
            && nrf.sender.request::<RemoveSubscription>(&roots, &id, &(), options).await.is_ok()
        {
            return;
        }
        // If the removal fails, the subscription expires by itself.
        let _ = nrf.sender.request::<RemoveSubscription>(&nrf.producers(), &id, &(), nrf.options()).await;
    }

    /// Where to send a request about the subscription first, and how. If that fails it goes to the configured apiRoot,
    /// since an NRF behind NAT or a proxy may name an address that we cannot reach.
    fn at_other_root(&self) -> Option<([Producer; 1], CallOptions<'_>)> {
        let root = self.other_root.as_ref()?;
        let mut options = self.nrf.options();
        // The token goes only where it would follow a redirect.
        if root.url().origin() != self.nrf.root.url().origin() && !self.nrf.sender.trusts(root.url()) {
            options.credentials = None;
        }
        Some(([Producer::at(root.clone())], options))
    }

    async fn keep_subscribed(&mut self) -> Infallible {
        let mut failures = 0;
        let mut validity = REQUESTED_VALIDITY;
        loop {
            let outcome = match self.id.clone() {
                Some(id) => self.renew(id).await,
                None => self.subscribe().await,
            };
            let delay = match outcome {
                Ok(granted) => {
                    failures = 0;
                    validity = granted.unwrap_or(validity);
                    (validity / 2).clamp(Duration::from_millis(500), MAX_INTERVAL)
                }
                Err(error) => {
                    if failures == 0 {
                        tracing::warn!(nrf = %self.nrf.root, %error, "not subscribed to the status of GMLCs: trying again");
                    }
                    // A 4xx means that the subscription cannot be renewed, so the next attempt makes a new one.
                    if error.status().is_some_and(|status| status.is_client_error()) {
                        self.id = None;
                    }
                    failures = u32::saturating_add(failures, 1);
                    backoff(failures, MAX_INTERVAL)
                }
            };
            tokio::time::sleep(delay).await;
        }
    }

    /// Creates the subscription, and stores its id. Returns its lifetime, if the NRF states one.
    async fn subscribe(&mut self) -> Result<Option<Duration>, Error> {
        let nrf = &self.nrf;
        self.request.validity_time = requested_expiry();
        let none = CreateSubscriptionParameters::new();
        let success = nrf
            .sender
            .request_with::<CreateSubscription, _>(&nrf.producers(), &none, &self.request, nrf.options(), read_response)
            .await?;
        let SubscriptionResponse { id, validity } = success.body.unwrap_or_default();
        let location = success.location;
        let (root, located_id) = location.as_ref().and_then(split_location).unzip();
        // An id with percent-encoded characters would be encoded twice, so the body's is used then.
        let id = located_id.filter(|id| !id.is_empty() && !id.contains('%')).map(str::to_owned).or(id);
        let id = id.or_else(|| Some(location.as_ref()?.path_segments()?.next_back()?.to_owned()));
        self.other_root = root.filter(|root| *root != nrf.root && !is_downgrade(nrf.root.url(), root.url()));
        let missing_id = || local_error(ErrorKind::Unreadable, "the NRF has not told the subscription's id", true);
        self.id = Some(id.and_then(|id| id.parse().ok()).ok_or_else(missing_id)?);
        // A GMLC may have changed while we had no subscription.
        (self.on_change)();
        Ok(validity)
    }

    async fn renew(&self, id: UpdateSubscriptionSubscriptionId) -> Result<Option<Duration>, Error> {
        let nrf = &self.nrf;
        let patch = vec![PatchItem::new(PatchOperation::Replace, "/validityTime").value(json!(requested_expiry()))];
        let id = UpdateSubscriptionParameters::new(id);
        if let Some((roots, options)) = self.at_other_root()
            && let Ok(success) =
                nrf.sender.request_with::<UpdateSubscription, _>(&roots, &id, &patch, options, read_response).await
        {
            return Ok(success.body.and_then(|granted| granted.validity));
        }
        let success = nrf
            .sender
            .request_with::<UpdateSubscription, _>(&nrf.producers(), &id, &patch, nrf.options(), read_response)
            .await?;
        Ok(success.body.and_then(|granted| granted.validity))
    }
}
