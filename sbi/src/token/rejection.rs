//! Why a token is refused, and how the caller is told.

use std::borrow::Cow;

use http::header::{HOST, WWW_AUTHENTICATE};
use http::request::Parts;
use http::{HeaderValue, StatusCode};
use ngmlc_api::Cause;
use ngmlc_api::plumbing::BASE_PATH;

use crate::Problem;

pub(super) enum Rejection {
    Absent(&'static str),
    Invalid(Cow<'static, str>),
    /// A claim, and what it must be.
    Malformed(&'static str, &'static str),
    ClaimsMissing(Vec<&'static str>),
    /// The scopes that it would take.
    Scope(String),
}

impl Rejection {
    pub fn invalid(why: impl Into<Cow<'static, str>>) -> Self {
        Self::Invalid(why.into())
    }

    /// With the challenge of RFC 6750 clause 3, and claims named as TS 29.500 clause 6.7.3 asks.
    pub fn into_problem(self, request: &Parts) -> Problem {
        let unauthorized = Problem::from_status(StatusCode::UNAUTHORIZED);
        let parameters = match &self {
            Self::Absent(_) => String::new(),
            Self::Scope(needed) => format!(r#", error="insufficient_scope", scope="{needed}""#),
            _ => r#", error="invalid_token""#.to_owned(),
        };
        let problem = match self {
            Self::Absent(why) => unauthorized.detail(why),
            Self::Invalid(why) => unauthorized.detail(why),
            Self::Malformed(name, form) => unauthorized
                .detail(format!("the token's {name} is malformed: it must be {form}"))
                .invalid_param(format!("access-token-claim: {name}"), format!("must be {form}")),
            Self::ClaimsMissing(names) => {
                let problem = Problem::new(Cause::AccessTokenClaimMissing);
                let problem = problem.detail(format!("the token has no {}", names.join(", and no ")));
                names
                    .iter()
                    .fold(problem, |it, name| it.invalid_param(format!("access-token-claim: {name}"), "is required"))
            }
            Self::Scope(needed) => Problem::from_status(StatusCode::FORBIDDEN)
                .detail(format!("the token lacks a scope: this takes {needed}")),
        };
        // Parsing the host keeps quotes out of the challenge.
        let host = request.headers.get(HOST).and_then(|host| http::uri::Authority::try_from(host.as_bytes()).ok());
        let origin = request
            .uri
            .authority()
            .or(host.as_ref())
            .map(|it| format!("{}://{it}", request.uri.scheme_str().unwrap_or("http")));
        let challenge = format!(r#"Bearer realm="{}{BASE_PATH}"{parameters}"#, origin.unwrap_or_default());
        problem.header(WWW_AUTHENTICATE, challenge.try_into().unwrap_or(HeaderValue::from_static("Bearer")))
    }
}
