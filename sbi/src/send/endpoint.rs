//! Calls to APIs other than Ngmlc_Location, such as the NRF's.

use std::sync::Arc;

use http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode};
use ngmlc_api::Invalid;
use ngmlc_api::plumbing::{Address, Endpoint};
use tokio::time::Instant;
use url::Url;

use super::call::{OperationMeta, Request};
use super::call_state::CallState;
use super::choice::{NfIds, SelectionWeight, Target};
use super::directory::Peers;
use super::options::CallOptions;
use super::sender::{Sender, with_telemetry};
use crate::error::local_error;
use crate::response::BufferedResponse;
use crate::uri::ApiRoot;
use crate::{Error, ErrorKind};

/// One instance of a service, and what the NRF says about it.
#[allow(missing_docs)]
pub struct Producer {
    pub root: ApiRoot,
    pub ids: NfIds,
    pub selection_weight: Option<SelectionWeight>,
    pub requires_token: bool,
}

impl Producer {
    /// One that was configured, and of which nothing else is known.
    pub fn at(root: ApiRoot) -> Self {
        Self { root, ids: NfIds::default(), selection_weight: None, requires_token: false }
    }

    fn target(&self, base_path: &str, address: &Address) -> Arc<Target> {
        let mut url = self.root.join(&format!("{base_path}{}", address.path));
        url.set_query(Some(address.query.as_str()).filter(|query| !query.is_empty()));
        let mut target = Target::new(&self.root, url).with_ids(self.ids.clone());
        target.selection_weight = self.selection_weight;
        target.requires_token = self.requires_token;
        Arc::new(target)
    }
}

/// A 2xx response.
#[derive(Debug)]
pub struct Success<T> {
    /// Its status, since an operation may have several successes.
    pub status: StatusCode,
    /// Its headers.
    pub headers: HeaderMap,
    /// `Location`, made absolute. It may be `None` even where the contract requires it, since real NRFs leave it out.
    pub location: Option<Url>,
    /// `None` for a status that has none.
    pub body: Option<T>,
}

impl Sender {
    /// Sends a request to one of the producers.
    pub async fn request<E: Endpoint>(
        &self,
        producers: &[Producer],
        parameters: &E::Parameters,
        request: &E::Request,
        options: CallOptions<'_>,
    ) -> Result<Success<E::Response>, Error> {
        let bounds = self.config().limits.bounds();
        let read = move |response: &BufferedResponse| E::content(response.status.as_u16(), &response.body, bounds);
        self.request_with::<E, _>(producers, parameters, request, options, read).await
    }

    /// The same, for a caller that reads a success in its own way, to tolerate what the contract does not allow.
    pub(crate) async fn request_with<E: Endpoint, T: Send + 'static>(
        &self,
        producers: &[Producer],
        parameters: &E::Parameters,
        request: &E::Request,
        options: CallOptions<'_>,
        read: impl FnOnce(&BufferedResponse) -> Result<Option<T>, Invalid> + Send + 'static,
    ) -> Result<Success<T>, Error> {
        let started = Instant::now();
        let call = async {
            if producers.is_empty() {
                return Err(local_error(ErrorKind::InvalidInput, "there is no apiRoot to send to", false));
            }
            let address = E::address(parameters)?;
            let method =
                Method::from_bytes(E::INFO.method.as_bytes()).expect("the generator takes only HTTP's methods");
            let request = Request {
                meta: &const { OperationMeta::of_endpoint::<E>() },
                method,
                body: E::encode(request)?.into(),
            };
            let targets: Vec<_> = producers.iter().map(|it| it.target(E::INFO.base_path, &address)).collect();
            let mut headers = options.headers.cloned().unwrap_or_default();
            headers.extend(address.headers.iter().filter_map(|(name, value)| {
                HeaderName::from_bytes(name.as_bytes()).ok().zip(HeaderValue::from_str(value).ok())
            }));
            let own = CallState::default();
            let call_state = options.call_state.unwrap_or(&own);
            let options = CallOptions { headers: Some(&headers), call_state: Some(call_state), ..options };
            let received = self.run(Peers::Fixed(&targets), request, &options, started).await?;

            let location = call_state.last_hop().and_then(|hop| received.response.location(hop.url()));
            let finish = move |response: BufferedResponse| match read(&response) {
                Ok(body) => Ok((
                    response.status,
                    Success { status: response.status, headers: response.headers, location, body },
                )),
                Err(invalid) => Err(Error::invalid_response(invalid, response)),
            };
            received.decode_success(options.priority, finish).await
        };
        with_telemetry(E::INFO.name, started, std::pin::pin!(call)).await
    }
}
