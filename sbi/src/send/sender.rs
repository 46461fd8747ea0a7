//! One call or notification, from its deadline down to a single exchange.

use std::borrow::Cow;
use std::pin::pin;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use bytes::Bytes;
use futures_util::StreamExt;
use http::header::{ACCEPT, AUTHORIZATION, CONTENT_TYPE, USER_AGENT};
use http::{HeaderMap, HeaderValue, Method, StatusCode};
use ngmlc_api::Message;
use ngmlc_api::plumbing::Reply;
use ngmlc_api::plumbing::client::{self, Call, RawResponse};
use tokio::sync::{Semaphore, SemaphorePermit};
use tokio::time::Instant;
use tracing::Instrument;
use url::{Origin, Url};

use super::config::SenderConfig;
use super::retry::{self, Schedule};
use super::route::{self, Route};
use crate::answer::Answer;
use crate::body::Collected;
use crate::headers::{Callback, MaxRspTime, MessagePriority, SbiHeader, SenderTimestamp};
use crate::token::Tokens;
use crate::uri::ApiRoot;
use crate::{BoxError, Error, SetupError, telemetry};

/// What may differ from one call to the next.
#[derive(Clone, Copy, Default)]
pub struct CallOptions<'a> {
    /// The message priority.
    pub priority: MessagePriority,
    /// In place of the sender's own.
    pub timeout: Option<Duration>,
    /// The index of the target to try first.
    pub first: usize,
    /// Further headers.
    pub headers: Option<&'a HeaderMap>,
    /// Where tokens come from, and the operation's own scope.
    pub tokens: Option<(&'a Tokens, Option<&'static str>)>,
    /// Bounds the requests that are under way to one peer. The deadline begins with the first turn, and a wait between
    /// tries holds none.
    pub turns: Option<&'a Semaphore>,
    /// Is kept true while the peer may be working on the request, for a caller that gives up early.
    pub exposed: Option<&'a AtomicBool>,
}

impl<'a> CallOptions<'a> {
    async fn take_turn(&self) -> Option<SemaphorePermit<'a>> {
        self.turns?.acquire().await.ok()
    }
}

/// Sends requests.
pub struct Sender {
    config: SenderConfig,
    http: Vec<reqwest::Client>,
    turn: AtomicUsize,
    scp: Option<ApiRoot>,
    trusted: Vec<Origin>,
    /// The headers that never change, for each message priority.
    headers: Vec<HeaderMap>,
}

/// One call in progress.
struct Job<'a, F> {
    sender: &'a Sender,
    options: CallOptions<'a>,
    callback: Option<&'static str>,
    deadline: Instant,
    exposed: &'a AtomicBool,
    transmit: F,
}

impl Sender {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(config: SenderConfig) -> Result<Self, SetupError> {
        config.limits.check()?;
        if !(1..=64).contains(&config.connections) || config.timeout.is_zero() {
            return Err(SetupError::new("connections must be 1 to 64, and the timeout longer than zero"));
        }
        let user_agent = config.identity.header_value()?;
        let headers = |priority: MessagePriority| {
            let mut headers = HeaderMap::from_iter([
                (CONTENT_TYPE, HeaderValue::from_static("application/json")),
                (ACCEPT, HeaderValue::from_static("application/json, application/problem+json")),
                (USER_AGENT, user_agent.clone()),
            ]);
            priority.write(&mut headers);
            headers
        };
        let origin = |root: &String| Ok(ApiRoot::for_setting("trusted origin", root)?.url().origin());
        Ok(Self {
            http: (0..config.connections).map(|_| config.http_client()).collect::<Result<_, _>>()?,
            turn: AtomicUsize::new(0),
            scp: config.scp.as_ref().map(|root| ApiRoot::for_setting("SCP's apiRoot", root)).transpose()?,
            trusted: config.trusted.iter().map(origin).collect::<Result<_, SetupError>>()?,
            headers: (0..).map_while(MessagePriority::new).map(headers).collect(),
            config,
        })
    }

    /// The settings.
    pub fn config(&self) -> &SenderConfig {
        &self.config
    }

    fn http(&self) -> &reqwest::Client {
        &self.http[if self.http.len() == 1 { 0 } else { self.turn.fetch_add(1, Relaxed) % self.http.len() }]
    }

    /// Checks a target against the allow-list, ahead of sending.
    pub async fn check_allowed(&self, target: &Url) -> Result<(), Error> {
        match &self.config.allow {
            Some(list) => list.check(target, self.scp.is_some()).await,
            None => Ok(()),
        }
    }

    /// Counts a request that failed without having been given to [`call`](Self::call), or was taken away from it.
    pub fn count_unsent(&self, operation: &'static str, error: &Error) {
        telemetry::record(&telemetry::SENT, operation, None, telemetry::error_label(error), Duration::ZERO);
    }

    /// Sends an operation to the first of `targets` that takes it. Returns the answer, and that target's index.
    pub async fn call<O: Call>(
        &self,
        targets: &[Url],
        request: &O::Request,
        options: CallOptions<'_>,
    ) -> Result<(O::Response, usize), Error> {
        let (span, started) = (telemetry::span!("ngmlc.send", O::INFO.name), Instant::now());
        let exchanged = match request.validate() {
            Ok(()) => {
                let transmit = |url, headers| client::send::<O>(self.http(), url, headers, request);
                // Futures are pinned where they are made: moving one of this size into a wrapper shows in a profile.
                pin!(self.run(targets, options, O::INFO.callback, started, transmit)).instrument(span.clone()).await
            }
            Err(invalid) => Err(invalid.into()),
        };
        let _entered = span.enter();
        let record =
            |status, cause| telemetry::record(&telemetry::SENT, O::INFO.name, status, cause, started.elapsed());
        let error = match exchanged {
            Ok((answer, target)) => match O::Response::decode(&answer.body, self.config.limits.bounds()) {
                Ok(response) => {
                    record(Some(answer.status), "none");
                    return Ok((response, target));
                }
                Err(invalid) => Error::invalid_answer(invalid, answer),
            },
            Err(error) => error,
        };
        record(error.status(), telemetry::error_label(&error));
        Err(error)
    }

    /// Sends any bytes. An answer that is not a success is an error, which holds it.
    pub async fn raw(
        &self,
        method: Method,
        target: &Url,
        body: Bytes,
        options: CallOptions<'_>,
    ) -> Result<Answer, Error> {
        let transmit = |url, headers| {
            let request = self.http().request(method.clone(), url).headers(headers).body(body.clone());
            async { Ok(RawResponse::from(request.send().await.map_err(reqwest::Error::without_url)?)) }
        };
        Ok(self.run(std::slice::from_ref(target), options, None, Instant::now(), transmit).await?.0)
    }

    async fn run<F: Future<Output = Result<RawResponse, BoxError>>>(
        &self,
        targets: &[Url],
        options: CallOptions<'_>,
        callback: Option<&'static str>,
        started: Instant,
        transmit: impl Fn(Url, HeaderMap) -> F,
    ) -> Result<(Answer, usize), Error> {
        // A year stands for "never", so that no sum overflows.
        let timeout = options.timeout.unwrap_or(self.config.timeout).min(Duration::from_secs(365 * 86_400));
        let (own, turn) = (AtomicBool::new(false), options.take_turn().await);
        let started = if turn.is_some() { Instant::now() } else { started };
        let (deadline, exposed) = (started + timeout, options.exposed.unwrap_or(&own));
        let job = Job { sender: self, options, callback, deadline, exposed, transmit };
        let outcome = tokio::time::timeout_at(deadline, pin!(job.with_retries(targets, turn))).await;
        outcome.unwrap_or_else(|_| Err(Error::timeout(timeout, exposed.load(Relaxed))))
    }
}

impl<T: Fn(Url, HeaderMap) -> F, F: Future<Output = Result<RawResponse, BoxError>>> Job<'_, T> {
    async fn with_retries<'t>(
        &'t self,
        targets: &[Url],
        mut turn: Option<SemaphorePermit<'t>>,
    ) -> Result<(Answer, usize), Error> {
        let (mut target, mut schedule, mut rejected) = (self.options.first % targets.len(), None, None);
        loop {
            let token = match self.options.tokens {
                Some((tokens, scope)) => Some(tokens.get(scope).await?),
                None => None,
            };
            // A repeat after `invalid_token` makes sense only with another token.
            if let Some((old, answer)) = rejected.as_mut()
                && let Some(answer) = Option::take(answer).filter(|_| token.as_ref() == Some(old))
            {
                return Err(Error::refusal(answer));
            }
            let outcome = self.with_redirects(&targets[target], token.as_ref()).await;
            let error = match outcome {
                Ok((answer, _)) if answer.status.is_success() => return Ok((answer, target)),
                Ok((answer, true))
                    if answer.rejects_token()
                        && let Some(((tokens, scope), token)) = self.options.tokens.zip(token) =>
                {
                    tokens.discard(scope, &token);
                    if rejected.is_some() || answer.forbids_repeat() {
                        return Err(Error::refusal(answer));
                    }
                    self.exposed.store(false, Relaxed);
                    rejected = Some((token, Some(answer)));
                    continue;
                }
                Ok((answer, _)) => Error::refusal(answer),
                Err(error) => error,
            };
            self.exposed.store(error.may_have_been_processed(), Relaxed);
            let schedule = schedule.get_or_insert_with(|| Schedule::new(self.sender.config.retry, targets.len()));
            match schedule.after(target, error.retry_after()) {
                Some((next, ready)) if error.is_retryable() && ready < self.deadline => {
                    tracing::debug!(%error, "trying again");
                    drop(turn);
                    tokio::time::sleep_until(ready).await;
                    (target, turn) = (next, self.options.take_turn().await);
                }
                _ => return Err(error),
            }
        }
    }

    /// The last answer, and whether the token went with the request that got it.
    async fn with_redirects(&self, target: &Url, token: Option<&HeaderValue>) -> Result<(Answer, bool), Error> {
        let mut route = Route { target: Cow::Borrowed(target), via: self.sender.scp.as_ref().map(Cow::Borrowed) };
        let mut visited: Vec<Route<'_>> = Vec::new();
        loop {
            let token = token
                .filter(|_| visited.first().is_none_or(|first| route.may_carry_token(first, &self.sender.trusted)));
            let answer = self.exchange(&route, token).await?;
            if !matches!(answer.status, StatusCode::TEMPORARY_REDIRECT | StatusCode::PERMANENT_REDIRECT) {
                return Ok((answer, token.is_some()));
            }
            self.exposed.store(false, Relaxed);
            let next = route.follow(&answer);
            visited.push(route);
            route = match next {
                Ok(next) if visited.contains(&next) => {
                    return Err(Error::redirect("the redirects form a loop", answer));
                }
                Ok(_) if visited.len() > route::MAX_REDIRECTS => {
                    return Err(Error::redirect("there are too many redirects", answer));
                }
                Ok(next) => next,
                Err(why) => return Err(Error::redirect(why, answer)),
            };
        }
    }

    fn headers(&self, token: Option<&HeaderValue>) -> HeaderMap {
        let mut headers = self.sender.headers[usize::from(self.options.priority.get())].clone();
        if let Some(name) = self.callback {
            Callback::write_static(name, &mut headers);
        }
        if self.sender.config.send_deadline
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

    async fn exchange(&self, route: &Route<'_>, token: Option<&HeaderValue>) -> Result<Answer, Error> {
        let config = &self.sender.config;
        let mut headers = self.headers(token);
        let url = route.address(&mut headers);
        if let Some(list) = &config.allow {
            list.check_literal(&url)?;
            if route.via.is_some() {
                Box::pin(list.check(&route.target, true)).await?;
            }
        }
        self.exposed.store(true, Relaxed);
        let RawResponse { status, headers, mut body } = (self.transmit)(url, headers).await.map_err(retry::classify)?;
        if let Some(observer) = &config.observer {
            observer(status, &headers);
        }
        let mut charge = crate::budget::Budget::new(usize::MAX).charge(0, self.options.priority).unwrap();
        let mut collected = Collected::new(config.limits.max_body_bytes, &mut charge);
        // A 204 has no body, and its stream need not be waited for.
        while status != StatusCode::NO_CONTENT
            && let Some(chunk) = body.next().await
        {
            let why = match chunk.map(|chunk| collected.push(chunk)) {
                Ok(Ok(())) => continue,
                Ok(Err(_)) => "the body is larger than the limit",
                Err(_) => "the body broke off",
            };
            return Err(Error::unreadable(why, Answer { status, headers, body: collected.finish() }));
        }
        Ok(Answer { status, headers, body: collected.finish() })
    }
}
