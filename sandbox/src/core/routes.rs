//! Dispatches HTTP requests to the UDM and the AMFs, and records them in the activity log.

use std::sync::Arc;

use http::header::LOCATION;
use http::request::Parts;
use http::{Request, Response, StatusCode};
use ngmlc_api::amf::namf_loc::*;
use ngmlc_api::udm::nudm_sdm::*;
use ngmlc_api::udm::nudm_uecm::*;
use ngmlc_api::{Endpoint, Message};
use ngmlc_sbi::plumbing::{ConnectionInfo, Handler, Incoming, Outgoing, has_media_type};
use ngmlc_server::{Cause, Problem};
use percent_encoding::percent_decode_str;
use serde_json::{Map, Value, json};

use super::amf::Amfs;
use super::profiles::SECOND_AMF_PREFIX;
use super::udm::Udm;
use crate::activity::ActivityLog;
use crate::responses::{error_response, no_content, read_body, reply, uri_of, with_header};
use crate::world::scenario::Amf;

const MAX_BODY_BYTES: usize = 256 << 10;

pub(super) struct Routes {
    pub scheme: &'static str,
    pub activity: Arc<ActivityLog>,
    pub udm: Udm,
    pub amfs: Amfs,
}

/// A successful response.
enum Success {
    NoContent,
    Ok(Value),
    /// With the URI of the new resource.
    Created(Value, String),
}

impl<M: Message> From<M> for Success {
    fn from(body: M) -> Self {
        Self::Ok(json!(body))
    }
}

/// One request, and the function that it is for.
struct Exchange<'a> {
    activity: &'a ActivityLog,
    nf_name: &'a str,
    head: &'a Parts,
    path: &'a str,
    body: &'a [u8],
}

impl Exchange<'_> {
    /// The parameters in the path and the query, if the request is for this operation.
    fn parameters_for<E: Endpoint>(&self) -> Option<Map<String, Value>> {
        let path = self.path.strip_prefix(E::INFO.base_path).filter(|_| self.head.method == E::INFO.method)?;
        if path.split('/').count() != E::INFO.path.split('/').count() {
            return None;
        }
        let query = url::form_urlencoded::parse(self.head.uri.query().unwrap_or_default().as_bytes());
        let typed = |text: &str| text.parse::<bool>().map_or_else(|_| text.into(), Value::Bool);
        let mut parameters: Map<_, _> = query.map(|(name, text)| (name.into_owned(), typed(&text))).collect();
        for (segment, template) in path.split('/').zip(E::INFO.path.split('/')) {
            match template.strip_prefix('{').and_then(|it| it.strip_suffix('}')) {
                Some(name) => {
                    drop(parameters.insert(name.into(), percent_decode_str(segment).decode_utf8_lossy().into()))
                }
                None if segment == template => {}
                None => return None,
            }
        }
        Some(parameters)
    }

    fn body<E: Endpoint<Request: Message>>(&self) -> Result<E::Request, Problem> {
        let media_type = E::INFO.media_type.unwrap_or_default();
        if !has_media_type(&self.head.headers, media_type) {
            let problem = Problem::from_status(StatusCode::UNSUPPORTED_MEDIA_TYPE);
            return Err(problem.detail(format!("Content-Type must be {media_type}")));
        }
        E::Request::from_json(self.body).map_err(|invalid| Problem::from(&invalid))
    }

    /// `None` if the request is not for this operation.
    async fn serve<E: Endpoint, S: Into<Success>>(
        &self,
        handle: impl AsyncFnOnce(E::Parameters) -> Result<S, Problem>,
    ) -> Option<Response<Outgoing>> {
        let parameters = Value::Object(self.parameters_for::<E>()?);
        let names = ["ueId", "ueContextId", "supi", "ext-group-id", "int-group-id"];
        let subject = names.into_iter().find_map(|name| parameters[name].as_str());
        let text = parameters.to_string();
        let shown = if self.body.is_empty() { text.as_bytes() } else { self.body };
        let entry = self.activity.raw_request(&format!("{} {}", self.nf_name, E::INFO.name), subject, shown);
        let outcome = match E::Parameters::from_json(&text) {
            Ok(parameters) => handle(parameters).await.map(Into::into),
            Err(invalid) => Err(Problem::from(&invalid)),
        };
        let (status, body, location) = match outcome {
            Ok(Success::NoContent) => {
                entry.end(true, 204);
                return Some(no_content());
            }
            Ok(Success::Ok(body)) => (StatusCode::OK, body, None),
            Ok(Success::Created(body, uri)) => (StatusCode::CREATED, body, Some(uri)),
            Err(problem) => {
                entry.finish_with_problem(&problem);
                return Some(error_response(&problem));
            }
        };
        entry.finish_with_json(status, &body);
        let response = reply(status, "application/json", &body);
        Some(location.iter().fold(response, |it, uri| with_header(it, LOCATION, uri)))
    }
}

/// Returns from the function if the request is for this operation.
macro_rules! route {
    ($exchange:ident, $endpoint:ty, |$parameters:pat_param| $outcome:expr) => {
        if let Some(response) = $exchange.serve::<$endpoint, _>(async |$parameters| $outcome).await {
            return Some(response);
        }
    };
}

impl Routes {
    async fn route_to_udm(&self, exchange: Exchange<'_>) -> Option<Response<Outgoing>> {
        let udm = &self.udm;
        route!(exchange, GetLcsPrivacyData, |it| udm.privacy(it.ue_id.as_str()));
        route!(exchange, GetRangingSlPrivacyData, |it| udm.ranging_privacy(it.ue_id.as_str()));
        route!(exchange, GetLcsSubscriptionData, |it| udm.lcs_subscription(it.supi.as_str()));
        route!(exchange, GetSupiOrGpsi, |it| udm.identities(it.ue_id.as_str()));
        route!(exchange, GetGroupIdentifiers, |it| udm.group(it));
        route!(exchange, GetLocationInfo, |it| udm.location_info(it.ue_id.as_str()));
        route!(exchange, Get3gppRegistration, |it| udm.registration(it.ue_id.as_str()));
        route!(exchange, Subscribe, |it| {
            let granted = udm.subscribe(it.ue_id.as_str(), exchange.body::<Subscribe>()?)?;
            let id = granted.subscription_id.as_deref().unwrap_or_default();
            Ok(Success::Created(json!(granted), format!("{}/{id}", uri_of(self.scheme, exchange.head))))
        });
        route!(exchange, Modify, |it| udm.modify(
            it.ue_id.as_str(),
            it.subscription_id.as_str(),
            exchange.body::<Modify>()?
        ));
        route!(exchange, Unsubscribe, |it| udm
            .unsubscribe(it.ue_id.as_str(), it.subscription_id.as_str())
            .map(|()| Success::NoContent));
        None
    }

    async fn route_to_amf(&self, amf: Amf, exchange: Exchange<'_>) -> Option<Response<Outgoing>> {
        let amfs = &self.amfs;
        route!(exchange, ProvidePositioningInfo, |it| {
            let request = exchange.body::<ProvidePositioningInfo>()?;
            Ok(amfs.position(amf, it.ue_context_id.as_str(), request).await?.map_or(Success::NoContent, Success::from))
        });
        route!(exchange, ProvideLocationInfo, |it| {
            amfs.cell(amf, it.ue_context_id.as_str(), &exchange.body::<ProvideLocationInfo>()?)
        });
        route!(exchange, CancelLocation, |it| {
            amfs.cancel(amf, it.ue_context_id.as_str(), &exchange.body::<CancelLocation>()?)
                .map(|()| Success::NoContent)
        });
        None
    }

    async fn route(&self, head: &Parts, body: &[u8]) -> Option<Response<Outgoing>> {
        let exchange = |nf_name, path| Exchange { activity: &self.activity, nf_name, head, path, body };
        let path = head.uri.path();
        if let Some(path) = path.strip_prefix(SECOND_AMF_PREFIX) {
            self.route_to_amf(Amf::Second, exchange("AMF 2", path)).await
        } else if path.starts_with("/nudm-") {
            self.route_to_udm(exchange("UDM", path)).await
        } else {
            self.route_to_amf(Amf::First, exchange("AMF", path)).await
        }
    }
}

impl Handler for Routes {
    async fn handle(&self, request: Request<Incoming>, _: ConnectionInfo) -> Response<Outgoing> {
        let (head, body) = request.into_parts();
        let problem = match read_body(body, MAX_BODY_BYTES).await {
            Ok(body) => match self.route(&head, &body).await {
                Some(response) => return response,
                None => {
                    Problem::new(Cause::ResourceUriStructureNotFound).detail("the sandbox's core has no such operation")
                }
            },
            Err(problem) => problem,
        };
        self.activity.record_rejection(None, &problem);
        error_response(&problem)
    }
}
