//! One request on the wire: it gets a token and a stream, sends, and reads the response. It decides nothing.

use std::pin::pin;
use std::sync::Arc;

use h2::Reason;
use http::header::{AUTHORIZATION, CONTENT_LENGTH, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue};
use tokio::time::{Instant, timeout_at};

use super::call::Call;
use super::outcome::{Outcome, Received};
use super::policy::Attempt;
use super::pool::StreamPermit;
use super::receive;
use super::route::Route;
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
    let outcome = timeout_at(call.deadline, pin!(send(call, attempt, now, &mut stage))).await;
    outcome.unwrap_or_else(|_| match stage {
        Stage::Token => Outcome::NotSent(Error::token_timeout(call.timeout)),
        Stage::Stream => Outcome::NotSent(attempt.route.not_sent_within(call.timeout)),
        Stage::Response => Outcome::Unknown(attempt.route.no_answer_within(call.timeout)),
    })
}

async fn send(call: &Call<'_>, attempt: &Attempt, now: Instant, stage: &mut Stage) -> Outcome {
    let route = &attempt.route;
    let prepare = async {
        let token = token(call, attempt).await?;
        *stage = Stage::Stream;
        if let Some(state) = call.options.call_state {
            state.set_last_hop(route);
        }
        // The pool checks the addresses that we connect to. A target behind an SCP is not among those.
        if let Some((list, target)) = call.sender.config.allow.as_ref().zip(route.behind_proxy()) {
            Box::pin(list.check(target, true)).await?;
        }
        let permit =
            call.sender.pool.acquire(route.next_hop(), route.behind_proxy(), call.options.priority, now).await?;
        Ok((token, permit))
    };
    let (token, mut permit) = match prepare.await {
        Ok(prepared) => prepared,
        Err(error) => return Outcome::NotSent(error),
    };
    *stage = Stage::Response;
    let outcome = exchange(call, route, token, &mut permit).await;
    permit.finish();
    match outcome {
        Outcome::Response { result: Ok(received), token } if received.answer.is_error() => {
            let bounds = call.sender.config.limits.bounds();
            let decode =
                received.decode(call.options.priority, move |answer| Error::from_error_response(answer, bounds));
            Outcome::Response { result: Err(Box::pin(decode).await), token }
        }
        other => other,
    }
}

/// The `Authorization` header, if one is to be sent.
async fn token(call: &Call<'_>, attempt: &Attempt) -> Result<Option<HeaderValue>, Error> {
    let Some(credentials) = call.options.credentials.filter(|_| attempt.may_carry_token) else { return Ok(None) };
    let target = &attempt.route.target;
    let scope = credentials.scope_for(call.request.meta.service, target);
    let token = match credentials.tokens.get(&scope, target.wants_token || attempt.rejection.is_some()).await {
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
    if call.request.body.is_empty() && !call.request.method.as_str().starts_with('P') {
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

async fn exchange(call: &Call<'_>, route: &Route, token: Option<HeaderValue>, permit: &mut StreamPermit) -> Outcome {
    let Call { sender, request, options, .. } = call;
    let mut head = http::Request::new(());
    *head.method_mut() = request.method.clone();
    *head.version_mut() = http::Version::HTTP_2;
    *head.headers_mut() = headers(call, token.as_ref());
    *head.uri_mut() = match route.request_uri(request.meta.base_path, head.headers_mut()) {
        Ok(uri) => uri,
        Err(error) => return Outcome::NotSent(error),
    };

    if let Some(state) = options.call_state {
        state.set_maybe_processed(true);
    }
    let (mut response, mut upload) = match permit.send(head, &request.body, Instant::now(), call.deadline) {
        Ok(opened) => opened,
        Err(error) => return Outcome::NotSent(connection_failed(route, permit, error, "before the request was sent")),
    };
    let response = tokio::select! {
        biased;
        response = &mut response => response,
        () = permit.connection.streams_revoked.cancelled() => {
            if upload.withdraw() {
                let message = format!("{} allows no more streams", address(route.next_hop()));
                return Outcome::NotSent(Error::transport(message));
            }
            response.await
        }
    };
    let response = match response {
        Ok(response) => response,
        Err(error) => return without_response(route, permit, error),
    };

    if let Some(state) = options.call_state {
        state.note_response(response.headers());
    }
    if let Some(observer) = &sender.config.observer {
        observer(response.status(), response.headers());
    }
    let mut memory = sender.memory.empty_reservation(options.priority);
    let answer = receive::read(response, sender.config.limits.max_body_bytes, &mut memory).await;
    Outcome::Response { result: answer.map(|answer| Received { answer, memory }), token }
}

/// Only GOAWAY and REFUSED_STREAM prove that a request was not processed (RFC 9113 clause 8.7).
fn without_response(route: &Route, permit: &StreamPermit, error: h2::Error) -> Outcome {
    let Some(code) = error.reason().filter(|_| error.is_remote()) else {
        return Outcome::Unknown(connection_failed(route, permit, error, "before the answer"));
    };
    let peer = address(route.next_hop());
    // `h2` hands a GOAWAY, whatever its code, only to the streams above its last stream id.
    if error.is_go_away() {
        let message = format!("{peer} is closing the connection (GOAWAY with {code:?})");
        return Outcome::NotSent(Error::transport(message).caused_by(without_debug_data(code)));
    }
    let error = Error::transport(format!("{peer} reset the request's stream with {code:?}")).caused_by(Arc::new(error));
    if code == Reason::REFUSED_STREAM { Outcome::NotSent(error) } else { Outcome::Unknown(error) }
}

fn connection_failed(route: &Route, permit: &StreamPermit, error: h2::Error, when: &str) -> Error {
    let why = permit.connection.why_closed(&error);
    let failed = Error::transport(format!("the connection to {} failed {when}: {why}", address(route.next_hop())));
    match error.reason() {
        Some(code) if error.is_go_away() => failed.caused_by(without_debug_data(code)),
        _ => failed.caused_by(Arc::new(error)),
    }
}

/// A GOAWAY can carry the peer's free text, which an [`Error`] must not show.
fn without_debug_data(code: Reason) -> Arc<h2::Error> {
    Arc::new(code.into())
}
