//! The five operations.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_api::plumbing::client::Call;
use ngmlc_api::plumbing::{self, BASE_PATH, Operation, OperationVisitor};
use ngmlc_api::types::*;
use ngmlc_sbi::Error;
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::{ApiRoot, CallOptions, Credentials, Preference, Sender, Tokens, Trail};
use url::Url;

use crate::holder::Holders;

/// Calls a GMLC over HTTP/2. Clones are cheap, and share connections and tokens.
///
/// Every request is validated before it is sent, and every response after it is received. By default a call has 30
/// seconds, and three tries.
#[derive(Clone)]
pub struct Client {
    shared: Arc<Shared>,
    overrides: Option<Arc<Overrides>>,
}

struct Shared {
    sender: Sender,
    /// For each operation's path, its URL on each GMLC.
    urls: Vec<(&'static str, Vec<Url>)>,
    roots: Vec<ApiRoot>,
    preference: Preference,
    holders: Holders,
    tokens: Option<Tokens>,
    operation_scopes: bool,
}

#[derive(Clone, Default)]
struct Overrides {
    priority: Option<MessagePriority>,
    timeout: Option<Duration>,
    headers: HeaderMap,
}

impl OperationVisitor for Shared {
    fn visit<O: Operation>(&mut self) {
        self.urls.push((
            O::INFO.path,
            self.roots.iter().map(|root| root.join(&format!("{BASE_PATH}{}", O::INFO.path))).collect(),
        ));
    }
}

impl Client {
    pub(crate) fn new(sender: Sender, roots: Vec<ApiRoot>, tokens: Option<Tokens>, operation_scopes: bool) -> Self {
        let mut shared = Shared {
            sender,
            urls: Vec::new(),
            roots,
            preference: Preference::default(),
            holders: Holders::default(),
            tokens,
            operation_scopes,
        };
        plumbing::visit_operations(&mut shared);
        Self { shared: Arc::new(shared), overrides: None }
    }

    fn with(&self, change: impl FnOnce(&mut Overrides)) -> Self {
        let mut client = self.clone();
        change(Arc::make_mut(client.overrides.get_or_insert_default()));
        client
    }

    /// A clone whose calls have this message priority. Without it, a location request's follows from its
    /// `externalClientType` and `priority`.
    #[must_use]
    pub fn with_priority(&self, priority: MessagePriority) -> Self {
        self.with(|overrides| overrides.priority = Some(priority))
    }

    /// A clone whose calls have this deadline.
    #[must_use]
    pub fn with_timeout(&self, timeout: Duration) -> Self {
        self.with(|overrides| overrides.timeout = Some(timeout))
    }

    /// A clone whose calls have one more header, such as an SCP's discovery parameter. `Authorization` is not sent:
    /// give a [token source](crate::ClientBuilder::token_source).
    #[must_use]
    pub fn with_header(&self, name: HeaderName, value: HeaderValue) -> Self {
        self.with(|overrides| _ = overrides.headers.append(name, value))
    }

    /// Asks where a UE is (clause 5.2.2.2).
    ///
    /// For a deferred request or a group, the answer only acknowledges, and reports follow. [`deferred`](Self::deferred)
    /// gives you those as a stream.
    pub async fn provide_location(&self, request: &InputData) -> Result<LocationDataExt, Error> {
        self.locate(request, None).await
    }

    /// Ends a deferred session (clause 5.2.2.4). [`CancelLocData::for_session`] makes the request.
    ///
    /// That does not say which GMLC holds the session, so each is asked until one knows it. The cause is
    /// `LOCATION_SESSION_UNKNOWN` only if all have said so. [`cancel_session`](Self::cancel_session) asks only the holder.
    pub async fn cancel_location(&self, request: &CancelLocData) -> Result<(), Error> {
        self.call::<plumbing::CancelLocation>(request, None, None).await
    }

    /// Hands the GMLC a location that the UE asked to have passed on (clause 5.2.2.3).
    pub async fn location_update(&self, request: &LocUpdateData) -> Result<(), Error> {
        self.call::<plumbing::LocationUpdate>(request, None, None).await
    }

    /// Subscribes a URI to a UE's location updates (clause 5.2.2.7). [`subscribe`](Self::subscribe) gives you those as
    /// a stream.
    pub async fn location_update_subscribe(&self, request: &LocUpdateSubs) -> Result<(), Error> {
        self.call::<plumbing::LocationUpdateSubscribe>(request, None, None).await
    }

    /// Maps between GPSIs and application layer ids, for the UEs that allow ranging (clause 5.2.2.8).
    pub async fn privacy_check_id_mapping(
        &self,
        request: &PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Error> {
        self.call::<plumbing::PrivacyCheckIdMapping>(request, None, None).await
    }

    pub(crate) fn locate(
        &self,
        request: &InputData,
        trail: Option<&Trail>,
    ) -> impl Future<Output = Result<LocationDataExt, Error>> {
        let priority = match (&request.external_client_type, &request.priority) {
            (ExternalClientType::EmergencyServices, _) => Some(MessagePriority::EMERGENCY),
            (_, Some(LcsPriority::HighestPriority)) => Some(MessagePriority::HIGH),
            _ => None,
        };
        self.call::<plumbing::ProvideLocation>(request, priority, trail)
    }

    pub(crate) fn holders(&self) -> &Holders {
        &self.shared.holders
    }

    pub(crate) fn roots(&self) -> &[ApiRoot] {
        &self.shared.roots
    }

    pub(crate) fn uses_scp(&self) -> bool {
        self.shared.sender.config().scp.is_some()
    }

    pub(crate) fn instance_id(&self) -> &NfInstanceId {
        &self.shared.sender.config().identity.instance_id
    }

    /// The sender, and the token source, also for the conformance checker's deliberately wrong requests.
    #[doc(hidden)]
    pub fn plumbing(&self, scope: Option<&'static str>) -> (&Sender, CallOptions<'_>) {
        let (shared, overrides) = (&*self.shared, self.overrides.as_deref());
        let options = CallOptions {
            priority: overrides.and_then(|it| it.priority).unwrap_or_default(),
            timeout: overrides.and_then(|it| it.timeout),
            headers: overrides.map(|it| &it.headers),
            credentials: shared
                .tokens
                .as_ref()
                .map(|tokens| Credentials { tokens, scope: scope.filter(|_| shared.operation_scopes) }),
            ..CallOptions::default()
        };
        (&shared.sender, options)
    }

    async fn call<O: Call>(
        &self,
        request: &O::Request,
        priority: Option<MessagePriority>,
        trail: Option<&Trail>,
    ) -> Result<O::Response, Error> {
        let (sender, mut options) = self.plumbing(O::INFO.scope);
        options.priority = self.overrides.as_ref().and_then(|it| it.priority).or(priority).unwrap_or_default();
        options.seeks_session = O::INFO.path == plumbing::CancelLocation::INFO.path;
        options.needs_confirmation = options.seeks_session;
        options.preference = Some(&self.shared.preference);
        options.trail = trail;
        sender.call::<O>(self.urls::<O>(), request, options).await
    }

    /// The operation's URL on each GMLC.
    pub(crate) fn urls<O: Operation>(&self) -> &[Url] {
        let found = self.shared.urls.iter().find(|(path, _)| *path == O::INFO.path);
        &found.expect("every operation was visited").1
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let roots: Vec<_> = self.shared.roots.iter().map(ToString::to_string).collect();
        f.debug_struct("Client").field("roots", &roots).finish_non_exhaustive()
    }
}
