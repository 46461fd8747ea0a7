//! One call in progress, from its tries down to a single exchange.

use std::borrow::Cow;

use http::header::{AUTHORIZATION, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue, StatusCode};
use ngmlc_api::plumbing::client::{Carrier, RawResponse};
use tokio::sync::SemaphorePermit;
use tokio::time::Instant;
use url::Url;

use super::manner::Manner;
use super::options::{CallOptions, Credentials};
use super::plan::Plan;
use super::route::{MAX_REDIRECTS, Route};
use super::shared::Shared;
use super::trail::{Place, Trail};
use super::{failure, receive};
use crate::answer::Answer;
use crate::body::work_on;
use crate::budget::Charge;
use crate::headers::{Callback, MaxRspTime, SbiHeader, SenderTimestamp};
use crate::token::Scope;
use crate::{BoxError, Error};

/// Until a peer has said how many streams it allows, hyper goes by a guess. A stream that is refused for that is our own
/// haste, so this often it costs none of the caller's tries.
const FREE_REFUSALS: u32 = 3;

/// An answer, and its part of the sender's budget.
pub(super) struct Received {
    pub answer: Answer,
    pub memory: Charge,
    /// Whether the token went with the request that got it.
    had_token: bool,
}

/// A token that a peer has refused, and how.
struct Rejection {
    token: HeaderValue,
    error: Error,
}

pub(super) struct Job<'a, T> {
    pub shared: &'a Shared,
    pub options: CallOptions<'a>,
    pub manner: &'static Manner,
    pub deadline: Instant,
    pub trail: &'a Trail,
    pub transmit: T,
}

impl<'a, T: Fn(Carrier, Url, HeaderMap) -> F, F: Future<Output = Result<RawResponse, BoxError>>> Job<'a, T> {
    /// A success, or why there is none.
    pub async fn with_retries(
        &self,
        targets: &[Url],
        plan: &mut Plan<'_>,
        mut turn: Option<SemaphorePermit<'a>>,
    ) -> Result<Received, Error> {
        let mut rejection: Option<Rejection> = None;
        loop {
            let token = self.token().await?;
            // A repeat after a 401 makes sense only with another token.
            if let Some(rejection) = rejection.as_ref().filter(|it| Some(&it.token) == token.as_ref()) {
                return Err(rejection.error.clone());
            }
            self.trail.set_place(Place::Given(plan.current()));
            let error = match self.with_redirects(&targets[plan.current()], token.as_ref()).await {
                Ok(received) if received.answer.status.is_success() => return Ok(received),
                Ok(received) => {
                    let refused = token.filter(|_| received.had_token && received.answer.refuses_token());
                    let may_repeat =
                        received.answer.status == StatusCode::UNAUTHORIZED && !received.answer.forbids_repeat();
                    let error = Box::pin(self.refusal(received)).await;
                    if let Some((credentials, token)) = self.options.credentials.zip(refused) {
                        credentials.tokens.discard(self.scope(credentials), &token);
                        if may_repeat && rejection.is_none() && !self.trail.has_effect() {
                            self.trail.set_exposed(false);
                            rejection = Some(Rejection { token, error });
                            continue;
                        }
                    }
                    error
                }
                Err(error) => error,
            };
            self.trail.set_exposed(error.may_have_been_processed());
            if self.trail.has_effect() {
                return Err(error.after_possible_effect());
            }
            let next = plan.after(error.clone(), self.options.seeks_session, Instant::now(), self.deadline)?;
            drop(turn);
            tokio::time::sleep_until(next.at).await;
            turn = self.options.take_turn().await;
            if self.trail.has_effect() {
                return Err(error.after_possible_effect());
            }
        }
    }

    async fn token(&self) -> Result<Option<HeaderValue>, Error> {
        let Some(credentials) = self.options.credentials else { return Ok(None) };
        self.trail.set_place(Place::Nowhere);
        credentials.tokens.get(self.scope(credentials)).await.map(Some)
    }

    fn scope(&self, credentials: Credentials<'_>) -> Scope {
        Scope { service: self.manner.service, operation: credentials.scope }
    }

    async fn refusal(&self, Received { answer, memory, .. }: Received) -> Error {
        let bounds = self.shared.config.limits.bounds();
        work_on(answer.body.len(), self.options.priority, move || {
            let _memory = memory;
            Error::refusal(answer, bounds)
        })
        .await
    }

    async fn with_redirects(&self, target: &Url, token: Option<&HeaderValue>) -> Result<Received, Error> {
        let mut route = Route { target: Cow::Borrowed(target), via: self.shared.scp.as_ref().map(Cow::Borrowed) };
        let mut visited: Vec<Route<'_>> = Vec::new();
        loop {
            let token = token
                .filter(|_| visited.first().is_none_or(|first| route.may_carry_token(first, &self.shared.trusted)));
            let received = self.exchange(&route, token).await?;
            if !matches!(received.answer.status, StatusCode::TEMPORARY_REDIRECT | StatusCode::PERMANENT_REDIRECT) {
                return Ok(received);
            }
            self.trail.set_exposed(false);
            let next = route.follow(&received.answer, self.shared.config.limits.bounds());
            visited.push(route);
            let next = match next {
                _ if self.trail.has_effect() => Err("the peer has acted on the request that it redirects"),
                Ok(next) if visited.contains(&next) => Err("the redirects form a loop"),
                Ok(_) if visited.len() > MAX_REDIRECTS => Err("there are too many redirects"),
                next => next,
            };
            route = next.map_err(|why| Error::redirect(why, received.answer))?;
            self.trail.set_place(Place::Other(Url::clone(&route.target)));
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
            let lease = pool.lease(config, &url, behind, priority, self.trail, self.deadline);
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
                    self.trail.set_exposed(false);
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
                    self.trail.set_exposed(!lease.withdraw());
                    return Err(Box::pin(failure::explain(error, &lease, route.first_stop(), config)).await);
                }
            };
            lease.note_answer();
            self.options.trail.into_iter().for_each(|trail| trail.note_answer(&response.headers));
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
