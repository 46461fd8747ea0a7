//! Judges answers.

use http::HeaderMap;
use ngmlc_api::plumbing::as_received;
use ngmlc_api::types::ProblemDetails;
use ngmlc_api::{Cause, Message};
use ngmlc_sbi::plumbing::{Answer, has_media_type};

use super::probe::Exchange;
use super::report::{Finding, Verdict};
use crate::render;

pub fn fail(expected: impl std::fmt::Display, received: impl std::fmt::Display) -> Finding {
    Finding::Fail(format!("expected {expected}, received {received}"))
}

pub fn must(holds: bool, expected: impl std::fmt::Display, received: impl std::fmt::Display) -> Verdict {
    if holds { Ok(()) } else { Err(fail(expected, received)) }
}

/// Turns a failure into a warning.
pub fn should(verdict: Verdict) -> Verdict {
    verdict.map_err(|finding| if let Finding::Fail(why) = finding { Finding::Warn(why) } else { finding })
}

fn describe(answer: &Answer) -> String {
    let cause = as_received::<ProblemDetails>(&answer.body).ok().and_then(|problem| problem.cause);
    format!("{} {}", answer.status.as_u16(), cause.unwrap_or_default()).trim_end().to_owned()
}

pub fn answered(exchange: &Exchange) -> Result<&Answer, Finding> {
    exchange.as_ref().map_err(|error| fail("an answer", format!("none ({})", render::explain(error))))
}

pub fn has_status(exchange: &Exchange, status: u16) -> bool {
    exchange.as_ref().is_ok_and(|answer| answer.status == status)
}

pub fn status(exchange: &Exchange, status: u16) -> Result<&Answer, Finding> {
    let answer = answered(exchange)?;
    must(answer.status == status, status, describe(answer)).map(|()| answer)
}

/// A body of this media type that its sender was allowed to send.
pub fn body<M: Message>(headers: &HeaderMap, body: &[u8], media_type: &str) -> Result<M, Finding> {
    let received = headers.get(http::header::CONTENT_TYPE).and_then(|value| value.to_str().ok());
    must(has_media_type(headers, media_type), media_type, received.unwrap_or("no Content-Type"))?;
    let message = as_received::<M>(body).and_then(|message| message.validate().map(|()| message));
    message.map_err(|invalid| fail(format!("a valid {}", M::schema_name()), format!("one that is not ({invalid})")))
}

pub fn success<M: Message>(exchange: &Exchange) -> Result<M, Finding> {
    let answer = status(exchange, 200)?;
    body(&answer.headers, &answer.body, "application/json")
}

/// TS 29.515 lets a refusal come with no body, so a missing part is a warning. A wrong part is a failure.
pub fn problem(exchange: &Exchange, expected: u16) -> Result<ProblemDetails, Finding> {
    let answer = status(exchange, expected)?;
    should(must(!answer.body.is_empty(), "a ProblemDetails", "no body"))?;
    let problem: ProblemDetails = body(&answer.headers, &answer.body, "application/problem+json")?;
    let stated = problem.status.unwrap_or(expected.into());
    must(stated == i64::from(expected), format!("status {expected} in the body too"), stated).map(|()| problem)
}

/// A refusal with one of these causes, which share a status, and that names one of these members.
pub fn refusal(exchange: &Exchange, causes: &[Cause], pointers: &[&str]) -> Verdict {
    let wanted = format!("{} {}", causes[0].status(), causes[0]);
    let answer = answered(exchange)?;
    must(answer.status == causes[0].status(), &wanted, describe(answer))?;
    let problem = problem(exchange, causes[0].status())?;
    let Some(cause) = problem.cause else { return should(Err(fail(wanted, "no cause"))) };
    must(causes.iter().any(|it| it.as_str() == cause), wanted, describe(answer))?;
    let named: Vec<_> = problem.invalid_params.iter().flatten().map(|it| it.param.as_str()).collect();
    let names_one = pointers.is_empty() || named.iter().any(|it| pointers.contains(it));
    should(must(names_one, format!("{} in invalidParams", pointers.join(" or ")), format!("{named:?}")))
}

/// Skips an operation that a GMLC need not have.
pub fn implemented(exchange: &Exchange) -> Verdict {
    if has_status(exchange, 501) {
        Err(Finding::Skip("the GMLC answers 501 to this optional operation".to_owned()))
    } else {
        Ok(())
    }
}
