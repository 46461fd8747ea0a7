//! A UDM, an AMF and a NEF at one apiRoot, which respond with fixed bytes.

use std::sync::Arc;

use anyhow::Result;
use bytes::Bytes;
use http::{HeaderValue, Request, Response, StatusCode};
use http_body_util::{BodyExt, Full};
use hyper::body::Incoming;
use hyper::service::service_fn;
use parking_lot::Mutex;
use serde_json::{Value, json};
use tokio::sync::Semaphore;

use crate::messages;
use crate::servers::{json_response, on_hyper};

pub const GROUP_SIZES: [usize; 2] = [100, 1000];

pub struct Peers {
    /// The references of the sessions that the AMF has accepted.
    pub references: Mutex<Vec<String>>,
    /// Gains a permit for each notification at `/group`.
    pub group_notifications: Semaphore,
    privacy: Bytes,
    serving: Bytes,
    position: Bytes,
    groups: [Bytes; 2],
}

impl Peers {
    /// Also returns the apiRoot.
    pub async fn start() -> Result<(Arc<Self>, String)> {
        let bytes = |body: Value| Bytes::from(body.to_string());
        let allowed = json!({ "privacyCheckRelatedAction": "LOCATION_ALLOWED_WITHOUT_NOTIFICATION" });
        let amf = json!({ "amfInstanceId": "00000000-0000-4000-8000-0000000000a1", "accessTypeList": ["3GPP_ACCESS"],
            "guami": { "plmnId": { "mcc": "001", "mnc": "01" }, "amfId": "010041" } });
        let mut position: Value = serde_json::from_slice(&messages::response())?;
        position["velocityEstimate"] = position["ueVelocity"].take();
        position.as_object_mut().into_iter().for_each(|it| it.retain(|name, _| name != "supi" && name != "ueVelocity"));
        let group =
            |size| json!({ "ueIdList": (0..size).map(|n| json!({ "supi": messages::supi(n) })).collect::<Value>() });
        let peers = Arc::new(Self {
            references: Mutex::default(),
            group_notifications: Semaphore::new(0),
            privacy: bytes(json!({ "unrelatedClass": { "defaultUnrelatedClass": allowed } })),
            serving: bytes(json!({ "registrationLocationInfoList": [amf] })),
            position: bytes(position),
            groups: GROUP_SIZES.map(group).map(bytes),
        });
        let shared = peers.clone();
        Ok((peers, on_hyper(service_fn(move |request| shared.clone().respond(request)), None).await?))
    }

    async fn respond(self: Arc<Self>, request: Request<Incoming>) -> Result<Response<Full<Bytes>>, hyper::Error> {
        let (head, body) = request.into_parts();
        let body = body.collect().await?.to_bytes();
        let ok = |body: &Bytes| Ok(json_response(Full::new(body.clone())));
        match head.uri.path().rsplit('/').next().unwrap_or_default() {
            "lcs-privacy-data" => return ok(&self.privacy),
            "location" => return ok(&self.serving),
            "group-identifiers" => {
                return ok(&self.groups[usize::from(head.uri.query().is_some_and(|it| it.contains("-1000")))]);
            }
            "provide-pos-info" => match String::from_utf8_lossy(&body).split_once(r#""ldrReference":""#) {
                Some((_, rest)) => self.references.lock().extend(rest.split('"').next().map(str::to_owned)),
                None => return ok(&self.position),
            },
            "sdm-subscriptions" => {
                let mut response = json_response(Full::new(body));
                *response.status_mut() = StatusCode::CREATED;
                let location = HeaderValue::try_from(format!("{}/1", head.uri.path()));
                response.headers_mut().extend(location.map(|it| (http::header::LOCATION, it)));
                return Ok(response);
            }
            "group" => self.group_notifications.add_permits(1),
            _ => {}
        }
        let mut response = Response::default();
        *response.status_mut() = StatusCode::NO_CONTENT;
        Ok(response)
    }
}
