//! [`NfClient`], one call, and its response.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, StatusCode};
use ngmlc_api::Endpoint;
use ngmlc_api::nrf::SearchNfInstancesParameters;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{
    CallOptions, Credentials, Producer, ProducerDirectory, ProducerSearch, Sender, Success, Tokens, local_error,
    pin_in_place,
};
use ngmlc_sbi::{Error, ErrorKind};
use tokio::time::Instant;

/// Calls the network functions of one type, such as the UDM, with the SDK's TLS, tokens, SCP, discovery, retries and
/// telemetry. Clones are cheap, and share their connections.
///
/// An operation is a generated type in the module of its API, such as [`udm::nudm_sdm`](crate::udm::nudm_sdm). An entry in
/// the generator's `apis.toml` gives you those of any other API. Requests are validated before they are sent, and responses
/// when they are received. By default a call has 30 seconds and three attempts, and we call ourselves a GMLC.
///
/// ```no_run
/// use ngmlc_server::amf::namf_loc::ProvidePositioningInfo;
/// use ngmlc_server::amf::{LocationType, ProvidePositioningInfoParameters, ProvidePositioningInfoUeContextId, RequestPosInfo};
/// use ngmlc_server::types::{ExternalClientType, NfInstanceId, NfType, Supi};
/// use ngmlc_server::NfClient;
///
/// # async fn example(supi: Supi, serving_amf: NfInstanceId) -> Result<(), Box<dyn std::error::Error>> {
/// let amfs = NfClient::builder(NfType::Amf).discover("https://nrf.example").build()?;
///
/// let ue = ProvidePositioningInfoParameters::new(ProvidePositioningInfoUeContextId::new(supi.as_str())?);
/// let request = RequestPosInfo::new(ExternalClientType::ValueAddedServices, LocationType::CurrentLocation).supi(supi);
/// // Only the AMF that the UDM has named knows the UE.
/// let call = amfs.call::<ProvidePositioningInfo>(&ue, &request).search(|query| query.target_nf_instance_id(serving_amf));
/// match call.await {
///     Ok(response) => println!("{:?}", response.body.and_then(|fix| fix.base.location_estimate)),
///     // The body of this operation's 409 has a type of its own.
///     Err(error) => match error.body_of::<ProvidePositioningInfo, 409>() {
///         Some(conflict) => println!("the UE has moved to {:?}", conflict.target_mme_name),
///         None => return Err(error.into()),
///     },
/// }
/// # Ok(())
/// # }
/// ```
#[derive(Clone)]
pub struct NfClient(pub(super) Arc<Resources>);

pub(super) struct Resources {
    pub sender: Sender,
    pub fixed: Arc<[Producer]>,
    pub directory: Option<ProducerDirectory>,
    pub tokens: Option<Tokens>,
    pub operation_scopes: bool,
}

/// One call of the operation `E`, from [`NfClient::call`]. Awaiting it sends it.
#[must_use = "a call is sent only when it is awaited"]
pub struct NfCall<'a, E: Endpoint> {
    client: &'a Resources,
    parameters: &'a E::Parameters,
    request: &'a E::Request,
    priority: MessagePriority,
    timeout: Duration,
    api_root: Option<&'a str>,
    /// `None` without discovery.
    query: Option<Box<SearchNfInstancesParameters>>,
}

/// A successful response.
#[derive(Debug)]
#[non_exhaustive]
pub struct NfResponse<T> {
    /// Its status, since an operation may have several.
    pub status: StatusCode,
    /// Its headers.
    pub headers: HeaderMap,
    /// `Location`, as an absolute URI. `None` also if it would lead from TLS to plain text.
    pub location: Option<String>,
    /// `None` for a status that has no body, such as 204. For a GET, that is an error unless its API allows it.
    pub body: Option<T>,
}

impl NfClient {
    /// Prepares a call, from the operation's path, query and header parameters, and its body or `&()`.
    pub fn call<'a, E: Endpoint>(&'a self, parameters: &'a E::Parameters, request: &'a E::Request) -> NfCall<'a, E> {
        NfCall {
            client: &self.0,
            parameters,
            request,
            priority: MessagePriority::default(),
            timeout: self.0.sender.config().timeout,
            api_root: None,
            query: self.0.directory.as_ref().map(|directory| directory.query(E::INFO.service).into()),
        }
    }
}

impl<'a, E: Endpoint> NfCall<'a, E> {
    /// Sets the message priority.
    pub fn priority(self, priority: MessagePriority) -> Self {
        Self { priority, ..self }
    }

    /// Replaces the client's timeout.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Sends it to this apiRoot alone, with the client's token. So take an apiRoot only from a source that you trust.
    pub fn at(self, api_root: &'a str) -> Self {
        Self { api_root: Some(api_root), ..self }
    }

    /// Narrows the search at the NRF, for instance to one instance, a GUAMI or the peers that serve a SUPI. A client without
    /// discovery ignores this.
    pub fn search(self, narrow: impl FnOnce(SearchNfInstancesParameters) -> SearchNfInstancesParameters) -> Self {
        Self { query: self.query.map(|query| narrow(*query).into()), ..self }
    }

    /// The directory and the query, if the NRF decides where the call goes.
    fn discovery(&self) -> Option<(&ProducerDirectory, &SearchNfInstancesParameters)> {
        self.client.directory.as_ref().zip(self.query.as_deref()).filter(|_| self.api_root.is_none())
    }

    async fn producers(&self, started: Instant, is_stale: bool) -> Result<Arc<[Producer]>, Error> {
        if let Some(api_root) = self.api_root {
            let invalid = |why| local_error(ErrorKind::InvalidInput, format!("the apiRoot is invalid: {why}"), false);
            return Ok([Producer::at(api_root.parse().map_err(invalid)?)].into());
        }
        let fixed = &self.client.fixed;
        let Some((directory, query)) = self.discovery() else { return Ok(fixed.clone()) };
        // No other instance can stand in for one that the call names.
        let has_fallback = !fixed.is_empty() && query.target_nf_instance_id.is_none() && query.guami.is_none();
        let version = E::INFO.base_path.rsplit('/').next().unwrap_or_default();
        let search = ProducerSearch { query, version, timeout: self.time_left(started), is_stale, has_fallback };
        Box::pin(directory.find(search))
            .await
            .or_else(|error| if has_fallback { Ok(fixed.clone()) } else { Err(error) })
    }

    fn time_left(&self, started: Instant) -> Duration {
        self.timeout.saturating_sub(started.elapsed())
    }

    async fn send(self) -> Result<NfResponse<E::Response>, Error> {
        let Resources { sender, tokens, operation_scopes, .. } = self.client;
        let started = Instant::now();
        let mut producers = self.producers(started, false).await?;
        let mut may_search_again = self.discovery().is_some();
        loop {
            let scope = E::INFO.scope.filter(|_| *operation_scopes);
            let options = CallOptions {
                priority: self.priority,
                timeout: Some(self.time_left(started)),
                credentials: tokens.as_ref().map(|tokens| Credentials { tokens, scope }),
                ..CallOptions::default()
            };
            let error = match sender.request::<E>(&producers, self.parameters, self.request, options).await {
                // Otherwise an empty response could be taken for a subscriber without restrictions.
                Ok(Success { status, body: None, .. })
                    if E::INFO.method == "GET" && E::INFO.successes.iter().all(|(_, has_body)| *has_body) =>
                {
                    let message = format!("the response to {} is {status}, without its body", E::INFO.name);
                    return Err(local_error(ErrorKind::Unreadable, message, true));
                }
                Ok(Success { status, headers, location, body }) => {
                    let uses_tls = producers.iter().any(|it| it.root.url().scheme() == "https");
                    let location = location.filter(|url| !uses_tls || url.scheme() == "https").map(String::from);
                    return Ok(NfResponse { status, headers, location, body });
                }
                Err(error) => error,
            };
            // The instances that we knew may have been replaced since the last search.
            if !std::mem::take(&mut may_search_again) || error.kind() != ErrorKind::Transport || !error.is_retryable() {
                return Err(error);
            }
            match self.producers(started, true).await {
                Ok(found) if found.iter().any(|new| producers.iter().all(|old| old.root != new.root)) => {
                    producers = found
                }
                _ => return Err(error),
            }
        }
    }
}

impl<'a, E: Endpoint> IntoFuture for NfCall<'a, E> {
    type Output = Result<NfResponse<E::Response>, Error>;
    type IntoFuture = Pin<Box<dyn Future<Output = Self::Output> + Send + 'a>>;

    fn into_future(self) -> Self::IntoFuture {
        pin_in_place(|| self.send())
    }
}

impl fmt::Debug for NfClient {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NfClient").field("target", &self.0.sender.config().peer_type).finish_non_exhaustive()
    }
}

impl<E: Endpoint> fmt::Debug for NfCall<'_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NfCall").field("operation", &E::INFO.name).finish_non_exhaustive()
    }
}
