//! The building blocks of verdicts, and the judgements of responses that several probes share.

use http::HeaderMap;
use ngmlc_api::plumbing::{as_received, check_outgoing};
use ngmlc_api::types::ProblemDetails;
use ngmlc_api::{Cause, Message};
use ngmlc_sbi::plumbing::{BufferedResponse, has_media_type};

use super::client::Exchange;
use super::results::{Finding, Verdict};
use super::scp;
use crate::render;

pub fn fail(expected: impl std::fmt::Display, received: impl std::fmt::Display) -> Finding {
    Finding::Fail(format!("expected {expected}, received {received}"))
}

/// Fails unless the condition holds.
pub fn must(holds: bool, expected: impl std::fmt::Display, received: impl std::fmt::Display) -> Verdict {
    if holds { Ok(()) } else { Err(fail(expected, received)) }
}

/// Turns a failure into a warning, and leaves any other verdict as it is.
pub fn should(verdict: Verdict) -> Verdict {
    verdict.map_err(|finding| if let Finding::Fail(why) = finding { Finding::Warn(why) } else { finding })
}

pub fn skip(why: impl std::fmt::Display) -> Finding {
    Finding::Skip(why.to_string())
}

/// Combines verdicts into the first failure, or else the first warning, or else a pass. The result is a skip only if
/// all of them are skips, or if there are none.
pub fn worst(verdicts: impl IntoIterator<Item = Verdict>) -> Verdict {
    let rank = |verdict: &Verdict| match verdict {
        Err(Finding::Fail(_)) => 0,
        Err(Finding::Warn(_)) => 1,
        Ok(()) => 2,
        Err(Finding::Skip(_)) => 3,
    };
    verdicts.into_iter().min_by_key(rank).unwrap_or_else(|| Err(skip("nothing came that it applies to")))
}

/// The verdict of a step whose value later checks still need.
pub fn verdict<T>(result: &Result<T, Finding>) -> Verdict {
    result.as_ref().map(drop).map_err(Clone::clone)
}

/// Returns the value of an earlier check. If that failed or warned, the dependent check is skipped with `why`, so that
/// one fault is not reported twice. An earlier skip keeps its own reason.
pub fn needs<'a, T>(earlier: &'a Result<T, Finding>, why: &str) -> Result<&'a T, Finding> {
    earlier.as_ref().map_err(|finding| if let Finding::Skip(_) = finding { finding.clone() } else { skip(why) })
}

/// Turns a pass into a skip unless the `control` holds. It is for a check that a GMLC would also pass by refusing every
/// request, or by never reporting.
pub fn pass_only_if(control: bool, why: &str, verdict: Verdict) -> Verdict {
    verdict?;
    if control { Ok(()) } else { Err(skip(why)) }
}

/// The `cause`, if the body is a `ProblemDetails` with one.
pub fn cause(response: &BufferedResponse) -> Option<String> {
    as_received::<ProblemDetails>(&response.body).ok()?.cause
}

/// The status and any cause, as a finding quotes them.
pub fn describe(response: &BufferedResponse) -> String {
    format!("{} {}", response.status.as_u16(), cause(response).unwrap_or_default()).trim_end().to_owned()
}

/// Fails if no response came. An error response that is an SCP's own does not count as one: see [`scp::own_error`].
pub fn any_response(exchange: &Exchange) -> Result<&BufferedResponse, Finding> {
    let response =
        exchange.as_ref().map_err(|error| fail("an answer", format!("none ({})", render::explain(error))))?;
    scp::own_error(response).map_or(Ok(response), Err)
}

pub fn has_status(exchange: &Exchange, status: u16) -> bool {
    exchange.as_ref().is_ok_and(|response| response.status == status)
}

/// Whether the response has this status and no cause.
pub fn has_bare_status(exchange: &Exchange, status: u16) -> bool {
    exchange.as_ref().is_ok_and(|response| response.status == status && cause(response).is_none())
}

pub fn has_cause(response: &BufferedResponse, causes: &[Cause]) -> bool {
    cause(response).is_some_and(|text| causes.iter().any(|it| it.as_str() == text))
}

/// Expects an error response that suits a UE or a group which does not exist. A 400 is only a warning.
pub fn unknown_target(exchange: &Exchange) -> Verdict {
    let response = any_response(exchange)?;
    let verdict = must(matches!(response.status.as_u16(), 403 | 404 | 504), "403 or 404", describe(response));
    if response.status == 400 {
        return should(verdict);
    }
    verdict?;
    let unsuitable = [
        Cause::LocationSessionUnknown,
        Cause::UnsupportedByUe,
        Cause::UnrequestedByUe,
        Cause::ResourceUriStructureNotFound,
        Cause::TimedOutRequest,
    ];
    should(must(!has_cause(response, &unsuitable), "a cause that suits an unknown target", describe(response)))
}

/// As [`unknown_target`], for a request that opens a session: a deferred one, or one for a group. A 501 skips the check,
/// because a GMLC that lacks such sessions may say so before it looks at the target.
pub fn unknown_session_target(exchange: &Exchange) -> Verdict {
    let response = any_response(exchange)?;
    if response.status == 501 {
        return Err(declined(response));
    }
    unknown_target(exchange)
}

/// Expects a response with this status.
pub fn status(exchange: &Exchange, status: u16) -> Result<&BufferedResponse, Finding> {
    let response = any_response(exchange)?;
    must(response.status == status, status, describe(response)).map(|()| response)
}

/// Decodes a body. It must have this media type, and obey every rule that binds the sender of an `M`.
pub fn body<M: Message>(headers: &HeaderMap, body: &[u8], media_type: &str) -> Result<M, Finding> {
    let received = headers.get(http::header::CONTENT_TYPE).and_then(|value| value.to_str().ok());
    must(has_media_type(headers, media_type), media_type, received.unwrap_or("no Content-Type"))?;
    let message = as_received::<M>(body).and_then(|message| check_outgoing(&message).map(|()| message));
    message.map_err(|invalid| fail(format!("a valid {}", M::schema_name()), format!("one that is not ({invalid})")))
}

/// Expects a 200 with a valid `M`.
pub fn success<M: Message>(exchange: &Exchange) -> Result<M, Finding> {
    let response = status(exchange, 200)?;
    body(&response.headers, &response.body, "application/json")
}

/// Decodes the `ProblemDetails` of an error response. An empty body is allowed, and gives an empty one.
pub fn problem(response: &BufferedResponse) -> Result<ProblemDetails, Finding> {
    if response.body.is_empty() {
        return Ok(ProblemDetails::new());
    }
    let problem: ProblemDetails = body(&response.headers, &response.body, "application/problem+json")?;
    let status = response.status.as_u16().into();
    let stated = problem.status.unwrap_or(status);
    must(stated == status, format!("status {status} in the body too"), stated).map(|()| problem)
}

/// Expects an error response with one of `causes`, which must all have the same status. If the cause is about a
/// parameter, `invalidParams` must name one of `pointers`, or anything at all if `pointers` is empty.
///
/// A protocol error must give its cause, and the member at fault if there is one (TS 29.500 clause 5.2.7.2). An
/// application error may omit its cause (TS 29.515 clause 5.2.2). Here a 400 counts as a protocol error.
pub fn rejection(exchange: &Exchange, causes: &[Cause], pointers: &[&str]) -> Verdict {
    use Cause::*;
    let wanted = format!("{} {}", causes[0].status(), causes[0]);
    let response = any_response(exchange)?;
    must(response.status == causes[0].status(), &wanted, describe(response))?;
    let problem = problem(response)?;
    let Some(cause) = problem.cause else { return must(response.status != 400, wanted, "no cause") };
    let cause = causes.iter().find(|it| cause.parse().is_ok_and(|cause: Cause| cause == **it));
    let cause = cause.ok_or_else(|| fail(wanted, describe(response)))?;
    if !matches!(cause, MandatoryIeMissing | MandatoryIeIncorrect | OptionalIeIncorrect | InvalidQueryParam) {
        return Ok(());
    }
    let named: Vec<_> = problem.invalid_params.iter().flatten().map(|it| it.param.as_str()).collect();
    // A JSON pointer must match exactly. The name of a header or a query parameter may be in any case, and may be
    // written with or without a colon.
    let is_wanted = |name: &&str| {
        let loose = name.to_lowercase().replace(':', "");
        pointers.is_empty() || pointers.iter().any(|it| it == name || !it.starts_with('/') && *it == loose)
    };
    must(
        named.iter().any(is_wanted),
        format!("{} in invalidParams", pointers.first().unwrap_or(&"a member")),
        format!("{named:?}"),
    )
}

/// Skips the check of an optional operation if the GMLC responds with 404 or 501.
pub fn skip_if_unimplemented(exchange: &Exchange) -> Verdict {
    match any_response(exchange)?.status.as_u16() {
        status @ (404 | 501) => Err(skip(format!("the GMLC answers {status} to this optional operation"))),
        _ => Ok(()),
    }
}

/// Skips the check on a 403 or a 501: the GMLC, the UE or its privacy settings do not allow the request.
/// `UNKNOWN_UE_IDENTIFIER` is no such reason, because the user has named a target that exists.
pub fn skip_if_declined(exchange: &Exchange) -> Verdict {
    let response = any_response(exchange)?;
    match response.status.as_u16() {
        403 | 501 if !has_cause(response, &[Cause::UnknownUeIdentifier]) => Err(declined(response)),
        _ => Ok(()),
    }
}

/// Skips the check of a request that a conformant GMLC may be unable to meet: on a 400, 403 or 501, and on a 500 with
/// `POSITIONING_FAILED` or no cause. Any other response is left for the caller to judge.
pub fn skip_if_unable(exchange: &Exchange) -> Verdict {
    let response = any_response(exchange)?;
    let has_failed = cause(response).is_none_or(|it| it == Cause::PositioningFailed.as_str());
    match response.status.as_u16() {
        // The request has all its mandatory members, so this cause is wrong, and must not lead to a skip.
        400 if has_cause(response, &[Cause::MandatoryIeMissing]) => Ok(()),
        400 | 403 | 501 => Err(declined(response)),
        500 if has_failed => Err(declined(response)),
        _ => Ok(()),
    }
}

fn declined(response: &BufferedResponse) -> Finding {
    skip(format!("the GMLC declines with {}", describe(response)))
}
