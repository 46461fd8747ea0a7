//! What all the calls of one sender share.

use std::sync::{Arc, OnceLock};

use http::header::{ACCEPT, ACCEPT_ENCODING, CONTENT_LENGTH, CONTENT_TYPE, USER_AGENT};
use http::{HeaderMap, HeaderValue};
use parking_lot::Mutex;
use url::Origin;

use super::choice::PeerStates;
use super::config::SenderConfig;
use super::pool::Pool;
use super::scp_tokens::ScpTokens;
use crate::SetupError;
use crate::budget::Budget;
use crate::headers::{MessagePriority, SbiHeader};
use crate::identity::Identity;
use crate::limits::MAX_TIMEOUT;
use crate::uri::ApiRoot;

pub(super) struct SenderState {
    pub config: SenderConfig,
    pub pool: Pool,
    /// The budget for the responses that are being received.
    pub memory: Budget,
    pub peer_states: Mutex<PeerStates>,
    pub scp: Option<Arc<ApiRoot>>,
    pub scp_tokens: ScpTokens,
    /// The identity that has replaced the random one of `config`, and its `User-Agent`.
    pub adopted: OnceLock<(Identity, HeaderValue)>,
    /// The origins to which a token may follow a redirect.
    pub trusted: Vec<Origin>,
    /// For each message priority, the headers that a request starts with. They include those that each request replaces, so
    /// that the map need not grow.
    headers: Vec<HeaderMap>,
}

pub(super) fn new_peer_states(scp: Option<&ApiRoot>) -> Mutex<PeerStates> {
    Mutex::new(PeerStates::new(scp.and_then(|root| root.url().host_str()).map(str::to_owned), fastrand::Rng::new()))
}

impl SenderState {
    pub fn new(mut config: SenderConfig) -> Result<Self, SetupError> {
        config.limits.check()?;
        if config.timeout.is_zero() || config.ping_interval.is_zero() {
            return Err(SetupError::new("the timeout and the ping interval must be longer than zero"));
        }
        config.connect_timeout = config.connect_timeout.min(MAX_TIMEOUT);
        config.ping_interval = config.ping_interval.min(MAX_TIMEOUT);
        let user_agent = config.identity.header_value()?;
        let headers = |priority: MessagePriority| {
            let mut headers = HeaderMap::from_iter([
                (CONTENT_TYPE, HeaderValue::from_static("application/json")),
                (CONTENT_LENGTH, HeaderValue::from_static("0")),
                (ACCEPT, HeaderValue::from_static("application/json, application/problem+json")),
                (ACCEPT_ENCODING, HeaderValue::from_static("gzip")),
                (USER_AGENT, user_agent.clone()),
            ]);
            priority.write(&mut headers);
            headers
        };
        let origin = |root: &String| Ok(ApiRoot::for_setting("trusted origin", root)?.url().origin());
        let scp = config.scp.as_ref().map(|root| ApiRoot::for_setting("SCP's apiRoot", root)).transpose()?;
        Ok(Self {
            peer_states: new_peer_states(scp.as_ref()),
            pool: Pool::new(&config)?,
            memory: Budget::new(config.limits.memory()),
            scp: scp.map(Arc::new),
            scp_tokens: ScpTokens::default(),
            adopted: OnceLock::new(),
            trusted: config.trusted.iter().map(origin).collect::<Result<_, SetupError>>()?,
            headers: (0..).map_while(MessagePriority::new).map(headers).collect(),
            config,
        })
    }

    pub fn headers(&self, priority: MessagePriority) -> HeaderMap {
        let mut headers = self.headers[usize::from(priority.get())].clone();
        if let Some((_, user_agent)) = self.adopted.get() {
            headers.insert(USER_AGENT, user_agent.clone());
        }
        headers
    }
}
