//! One call in progress, from its tries down to a single exchange.

use std::borrow::Cow;
use std::sync::Arc;

use http::header::{AUTHORIZATION, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue, StatusCode};
use ngmlc_api::plumbing::client::{Carrier, RawResponse};
use parking_lot::Mutex;
use tokio::sync::SemaphorePermit;
use tokio::time::Instant;
use url::Url;

use super::choice::{Failover, PeerStates, Role, Step, Target};
use super::operation::OperationMeta;
use super::options::{CallOptions, Credentials};
use super::route::{MAX_REDIRECTS, Route};
use super::shared::Shared;
use super::state::CallState;
use super::{failure, receive};
use crate::answer::Answer;
use crate::body::work_on;
use crate::budget::Charge;
use crate::headers::{Callback, MaxRspTime, MessagePriority, SbiHeader, SenderTimestamp};
use crate::token::Scope;
use crate::{BoxError, Error, ErrorKind};

/// Until a peer has said how many streams it allows, hyper goes by a guess. A stream that is refused for that is our own
/// haste, so this often it costs none of the caller's tries.
const FREE_REFUSALS: u32 = 3;

/// An answer, and its part of the sender's budget.
pub(super) struct Received {
    pub answer: Answer,
    memory: Charge,
    /// Whether the token went with the request that got it.
    had_token: bool,
}

impl Received {
    /// Works on the answer, which counts against the budget until that is done.
    pub async fn read<T: Send + 'static>(
        self,
        priority: MessagePriority,
        read: impl FnOnce(Answer) -> T + Send + 'static,
    ) -> T {
        let Self { answer, memory, .. } = self;
        work_on(answer.body.len(), priority, move || {
            let _memory = memory;
            read(answer)
        })
        .await
    }
}

/// The token that a peer has refused, or the lack of one, and how.
struct Rejection {
    token: Option<HeaderValue>,
    error: Error,
}

/// What a call is waiting for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Turn,
    Token,
    Answer,
}

pub(super) struct Job<'a, T> {
    pub shared: &'a Shared,
    pub history: &'a Mutex<PeerStates>,
    pub options: CallOptions<'a>,
    pub manner: &'static OperationMeta,
    pub deadline: Instant,
    pub call_state: &'a CallState,
    pub transmit: T,
}

impl<'a, T: Fn(Carrier, Url, HeaderMap) -> F, F: Future<Output = Result<RawResponse, BoxError>>> Job<'a, T> {
    /// A success, or why there is none.
    pub async fn with_retries(
        &self,
        plan: &mut Failover<'_>,
        turn: &mut Option<SemaphorePermit<'a>>,
        stage: &mut Stage,
    ) -> Result<Received, Error> {
        let mut last: Option<Error> = None;
        loop {
            if let Some(error) = last.take_if(|_| self.call_state.has_effect()) {
                return Err(error.after_possible_effect());
            }
            *stage = Stage::Turn;
            let target = match plan.next(Instant::now()) {
                Step::Send(target) => target,
                Step::Fail(error) => return Err(error),
                Step::Wait(until) => {
                    *turn = None;
                    tokio::time::sleep_until(until).await;
                    *turn = self.options.take_turn().await;
                    continue;
                }
            };
            let error = match self.with_token(target, stage).await {
                Ok(received) => return Ok(received),
                Err(error) => error,
            };
            self.call_state.set_maybe_processed(error.may_have_been_processed());
            plan.remember(&error, Instant::now());
            if self.call_state.has_effect() {
                return Err(error.after_possible_effect());
            }
            if error.kind() == ErrorKind::Token && self.options.credentials.is_none_or(|it| !it.tokens.differ_by_peer())
            {
                return Err(error);
            }
            plan.after(error.clone(), Instant::now())?;
            last = Some(error);
        }
    }

    /// One try. It is made once more after a 401, if there is another token.
    async fn with_token(&self, target: &Arc<Target>, stage: &mut Stage) -> Result<Received, Error> {
        let mut rejection: Option<Rejection> = None;
        loop {
            *stage = Stage::Token;
            let tokens = self.options.credentials.map(|it| it.tokens).zip(self.scope(target));
            let token = match &tokens {
                Some((tokens, scope)) => {
                    let name = |error: Error| error.hinting(&format!("for {}", crate::uri::address(&target.url)));
                    let token = tokens.get(scope, target.wants_token || rejection.is_some()).await;
                    token.map_err(|error| if tokens.differ_by_peer() { name(error) } else { error })?
                }
                None => None,
            };
            if let Some(rejection) = rejection.take_if(|it| it.token == token) {
                return Err(rejection.error);
            }
            *stage = Stage::Answer;
            let received = self.with_redirects(target, token.as_ref()).await?;
            if received.answer.status.is_success() {
                return Ok(received);
            }
            let is_about_token = received.answer.refuses_token() && (received.had_token || token.is_none());
            let may_repeat = received.answer.status == StatusCode::UNAUTHORIZED && !received.answer.forbids_repeat();
            let bounds = self.shared.config.limits.bounds();
            let error = Box::pin(received.read(self.options.priority, move |it| Error::refusal(it, bounds))).await;
            let Some((tokens, scope)) = tokens.filter(|_| is_about_token) else { return Err(error) };
            token.iter().for_each(|token| tokens.discard(&scope, token));
            if !may_repeat || rejection.is_some() || self.call_state.has_effect() {
                return Err(error);
            }
            self.call_state.set_maybe_processed(false);
            rejection = Some(Rejection { token, error });
        }
    }

    fn scope(&self, target: &Target) -> Option<Scope> {
        let Credentials { tokens, scope } = self.options.credentials?;
        let instance = target.names.instance.as_ref().filter(|_| tokens.are_for_instances()).cloned();
        Some(Scope { service: self.manner.service, operation: scope, instance })
    }

    async fn with_redirects(&self, target: &Arc<Target>, token: Option<&HeaderValue>) -> Result<Received, Error> {
        let via = self.shared.scp.as_ref().filter(|_| target.role != Role::Delegate);
        let mut route = Route { target: Cow::Borrowed(&target.url), via: via.map(Cow::Borrowed) };
        let mut visited: Vec<Route<'_>> = Vec::new();
        self.call_state.set_last_hop(target, None);
        loop {
            let token = token
                .filter(|_| visited.first().is_none_or(|first| route.may_carry_token(first, &self.shared.trusted)));
            let received = self.exchange(&route, token).await?;
            self.history.lock().note_headers(target, &received.answer.headers, Instant::now());
            if !matches!(received.answer.status, StatusCode::TEMPORARY_REDIRECT | StatusCode::PERMANENT_REDIRECT) {
                return Ok(received);
            }
            self.call_state.set_maybe_processed(false);
            let next = route.follow(&received.answer, self.shared.config.limits.bounds());
            visited.push(route);
            let next = match next {
                _ if self.call_state.has_effect() => Err("the peer has acted on the request that it redirects"),
                Ok(next) if visited.contains(&next) => Err("the redirects form a loop"),
                Ok(_) if visited.len() > MAX_REDIRECTS => Err("there are too many redirects"),
                next => next,
            };
            route = next.map_err(|why| Error::redirect(why, received.answer))?;
            if target.role == Role::Delegate {
                route = route.still_delegated(&visited[visited.len() - 1], self.manner.base_path);
            }
            self.call_state.set_last_hop(target, Some(Url::clone(&route.target)).filter(|url| *url != target.url));
        }
    }

    fn headers(&self, token: Option<&HeaderValue>) -> HeaderMap {
        let mut headers = self.shared.headers(self.options.priority);
        match self.manner.media_type {
            Some("application/json") => {}
            Some(other) => drop(headers.insert(CONTENT_TYPE, HeaderValue::from_static(other))),
            None => drop(headers.remove(CONTENT_TYPE)),
        }
        if let Some(name) = self.manner.callback {
            Callback::write_static(name, &mut headers);
        }
        if self.shared.config.send_deadline
            && let Some(left) = MaxRspTime::new(self.deadline.saturating_duration_since(Instant::now()))
        {
            SenderTimestamp::now().write(&mut headers);
            left.write(&mut headers);
        }
        if let Some(more) = self.options.headers {
            headers.extend(more.clone());
        }
        // Only a token source may authorize, so that the rules on redirects hold for every token.
        match token {
            Some(token) => headers.insert(AUTHORIZATION, token.clone()),
            None => self.options.headers.and_then(|_| headers.remove(AUTHORIZATION)),
        };
        headers
    }

    /// One request on the wire. It moves to another connection only while the peer cannot have acted on it.
    async fn exchange(&self, route: &Route<'_>, token: Option<&HeaderValue>) -> Result<Received, Error> {
        let Shared { config, pool, memory, .. } = self.shared;
        let priority = self.options.priority;
        let behind = route.via.as_ref().map(|_| &*route.target);
        if let Some(list) = &config.allow {
            list.check_literal(route.first_stop())?;
            if let Some(target) = behind {
                Box::pin(list.check(target, true)).await?;
            }
        }
        let mut refusals = 0;
        loop {
            let mut headers = self.headers(token);
            let url = route.address(self.manner.base_path, &mut headers);
            let lease = pool.lease(config, &url, behind, priority, self.call_state, self.deadline);
            let mut lease = lease.map_err(|error| Error::transport(error.to_string(), error.into(), false))?;
            let send = async {
                let carrier = lease.enter().await.map_err(|error| failure::unconnected(error, &url, config))?;
                Ok::<_, Error>((self.transmit)(carrier, url, headers).await)
            };
            let sent = tokio::select! {
                biased;
                sent = send => Some(sent?),
                () = lease.withdrawn() => None,
            };
            let response = match sent {
                Some(Ok(response)) => response,
                None => {
                    lease.finish();
                    self.call_state.set_maybe_processed(false);
                    continue;
                }
                Some(Err(error))
                    if failure::is_refused_stream(&*error)
                        && lease.was_in_first_flight()
                        && refusals < FREE_REFUSALS =>
                {
                    refusals += 1;
                    lease.finish();
                    continue;
                }
                Some(Err(error)) => {
                    lease.finish();
                    self.call_state.set_maybe_processed(!lease.withdraw());
                    return Err(Box::pin(failure::explain(error, &lease, route.first_stop(), config)).await);
                }
            };
            lease.note_answer();
            self.options.call_state.into_iter().for_each(|call_state| call_state.note_answer(&response.headers));
            if let Some(observer) = &config.observer {
                observer(response.status, &response.headers);
            }
            let mut memory = memory.empty_charge(priority);
            let answer = receive::read(response, config.limits.max_body_bytes, &mut memory).await;
            lease.finish();
            return Ok(Received { answer: answer?, memory, had_token: token.is_some() });
        }
    }
}
