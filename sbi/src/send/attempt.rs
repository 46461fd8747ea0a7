//! One request on the wire: it gets a token and a stream, sends, and reads the response. It classifies the outcome,
//! and `policy` decides what follows.

use std::pin::pin;
use std::sync::Arc;

use h2::Reason;
use http::header::{AUTHORIZATION, CONTENT_LENGTH, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue, Method};
use tokio::time::{Instant, timeout_at};

use super::call::Call;
use super::outcome::{Outcome, Received};
use super::policy::Attempt;
use super::pool::OpenStream;
use super::receive;
use super::route::Route;
use super::scp_tokens::ACCESS_SCOPE;
use crate::Error;
use crate::headers::{Callback, MaxRspTime, SbiHeader, SenderTimestamp, remove_connection_headers};
use crate::uri::address;

/// What an attempt is waiting for. That decides its outcome if the deadline passes.
#[derive(Clone, Copy)]
enum Stage {
    Token,
    Stream,
    Response,
}

/// Makes the attempt, within the call's deadline.
pub(super) async fn run(call: &Call<'_>, attempt: &Attempt, now: Instant) -> Outcome {
    let mut stage = Stage::Token;
    let (deadline, timeout) = match attempt.timeout {
        Some(timeout) if now + timeout < call.deadline => (now + timeout, timeout),
        _ => (call.deadline, call.timeout),
    };
    let outcome = timeout_at(deadline, pin!(send(call, attempt, now, deadline, &mut stage))).await;
    let explained = |outcome: Outcome| outcome.map_error(|error| attempt.route.explain(error));
    outcome.map(explained).unwrap_or_else(|_| match stage {
        Stage::Token => Outcome::NotSent(Error::token_timeout(timeout)),
        Stage::Stream => Outcome::NotSent(attempt.route.not_sent_within(timeout)),
        Stage::Response => Outcome::Unknown(attempt.route.no_answer_within(timeout)),
    })
}

async fn send(call: &Call<'_>, attempt: &Attempt, now: Instant, deadline: Instant, stage: &mut Stage) -> Outcome {
    let Call { sender, request, options, .. } = call;
    let route = &attempt.route;
    let open = async {
        let token = token(call, attempt).await?;
        *stage = Stage::Stream;
        if let Some(state) = options.call_state {
            state.set_last_hop(route);
        }
        // The pool checks the addresses that we connect to. A target behind an SCP is not among those.
        if let Some((list, target)) = sender.config.allow.as_ref().zip(route.behind_proxy()) {
            Box::pin(list.check(target, true)).await?;
        }
        let mut head = http::Request::new(());
        *head.method_mut() = request.method.clone();
        *head.version_mut() = http::Version::HTTP_2;
        *head.headers_mut() = headers(call, token.as_ref());
        if let Some(signer) = &sender.config.assertions
            && attempt.may_carry_token
            && !options.is_anonymous
        {
            signer.write(sender.config.peer_type, head.headers_mut())?;
        }
        *head.uri_mut() = route.request_uri(request.meta.base_path, head.headers_mut())?;
        let stream = sender.pool.send(route, options.priority, &mut head, &request.body, now, deadline).await?;
        Ok((token, stream))
    };
    let (token, mut stream) = match open.await {
        Ok(opened) => opened,
        Err(error) => return Outcome::NotSent(error),
    };
    *stage = Stage::Response;
    if let Some(state) = options.call_state {
        state.set_maybe_processed(true);
    }

    let response = match stream.response().await {
        Ok(response) => response,
        Err(error) => {
            let outcome = without_response(route, &stream, error);
            stream.finish();
            return outcome;
        }
    };
    if let Some(state) = options.call_state {
        state.record_response(response.headers());
    }
    if let Some(request) = delegated_authorization(call, attempt) {
        sender.scp_tokens.record(request, response.headers(), Instant::now());
    }
    if let Some(observer) = &sender.config.observer {
        observer(response.status(), response.headers());
    }
    let mut memory = sender.memory.empty_reservation(options.priority);
    let response = receive::read(response, sender.config.limits.max_body_bytes, &mut memory).await;
    stream.finish();

    let result = match response.map(|response| Received { response, memory }) {
        Ok(received) if received.response.is_error() => {
            let bounds = sender.config.limits.bounds();
            let decode = move |response| Error::from_error_response(response, bounds);
            Err(Box::pin(received.decode(options.priority, decode)).await)
        }
        other => other,
    };
    Outcome::Response { result, token }
}

/// The headers of a request that leaves it to our SCP to get a token. `None` for any other request.
fn delegated_authorization<'a>(call: &Call<'a>, attempt: &Attempt) -> Option<&'a HeaderMap> {
    let is_through_our_scp = call.sender.scp.is_some() && attempt.route.proxy() == call.sender.scp.as_ref();
    let headers = call.options.headers.filter(|_| is_through_our_scp && call.options.credentials.is_none())?;
    headers.contains_key(ACCESS_SCOPE).then_some(headers)
}

/// The `Authorization` header, if one is to be sent.
async fn token(call: &Call<'_>, attempt: &Attempt) -> Result<Option<HeaderValue>, Error> {
    if !attempt.may_carry_token || call.options.is_anonymous {
        return Ok(None);
    }
    let target = &attempt.route.target;
    let Some(credentials) = call.options.credentials else {
        let request = delegated_authorization(call, attempt).filter(|_| attempt.rejection.is_none());
        return Ok(request.and_then(|request| call.sender.scp_tokens.find(request, target, Instant::now())));
    };
    let scope = credentials.scope_for(call.request.meta.service, target);
    let token = match credentials.tokens.get(&scope, target.requires_token || attempt.rejection.is_some()).await {
        Ok(token) => token,
        Err(error) if credentials.tokens.differ_by_peer() => {
            return Err(error.with_hint(&format!("for {}", address(&target.url))));
        }
        Err(error) => return Err(error),
    };
    match &attempt.rejection {
        // The source has no other token, so the peer's rejection stands.
        Some(rejection) if rejection.token == token => Err(rejection.error.clone()),
        _ => Ok(token),
    }
}

fn headers(call: &Call<'_>, token: Option<&HeaderValue>) -> HeaderMap {
    let meta = call.request.meta;
    let mut headers = call.sender.headers(call.options.priority);
    match meta.media_type {
        Some(media_type) => {
            headers.insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
        }
        None => {
            headers.remove(CONTENT_TYPE);
        }
    }
    let expects_body = matches!(call.request.method, Method::POST | Method::PUT | Method::PATCH);
    if call.request.body.is_empty() && !expects_body {
        headers.remove(CONTENT_LENGTH);
    } else {
        headers.insert(CONTENT_LENGTH, call.request.body.len().into());
    }
    if let Some(name) = meta.callback {
        Callback::write_static(name, &mut headers);
    }
    if call.sender.config.send_deadline
        && let Some(left) = MaxRspTime::new(call.deadline.saturating_duration_since(Instant::now()))
    {
        SenderTimestamp::now().write(&mut headers);
        left.write(&mut headers);
    }
    if let Some(more) = call.options.headers.filter(|more| !more.is_empty()) {
        headers.extend(more.clone());
        remove_connection_headers(&mut headers);
        // Only a token source may authorize, so that the rules on redirects hold for every token.
        headers.remove(AUTHORIZATION);
    }
    if let Some(token) = token {
        headers.insert(AUTHORIZATION, token.clone());
    }
    headers
}

/// Only GOAWAY and REFUSED_STREAM prove that a request was not processed (RFC 9113 clause 8.7).
fn without_response(route: &Route, stream: &OpenStream<'_>, error: h2::Error) -> Outcome {
    let peer = address(route.next_hop());
    let (message, was_ignored) = match error.reason().filter(|_| error.is_remote()) {
        // `h2` hands a GOAWAY, whatever its code, only to the streams above its last stream id.
        Some(code) if error.is_go_away() => (format!("{peer} is closing the connection (GOAWAY with {code:?})"), true),
        Some(code) => (format!("{peer} reset the request's stream with {code:?}"), code == Reason::REFUSED_STREAM),
        None => (format!("the connection to {peer} failed before the answer: {}", stream.why_closed(&error)), false),
    };
    // A GOAWAY can carry the peer's free text, which an error must not show.
    let source = error.reason().filter(|_| error.is_go_away()).map_or(error, h2::Error::from);
    let error = Error::transport(message).caused_by(Arc::new(source));
    if was_ignored { Outcome::NotSent(error) } else { Outcome::Unknown(error) }
}
