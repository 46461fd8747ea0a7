//! Why a token is rejected, and the error response that says so.

use std::borrow::Cow;

use http::header::{HOST, WWW_AUTHENTICATE};
use http::request::Parts;
use http::{HeaderValue, StatusCode};
use ngmlc_api::Cause;
use ngmlc_api::plumbing::BASE_PATH;

use crate::Problem;

pub(super) enum Rejection {
    /// The request has no bearer token.
    Absent(&'static str),
    Invalid(Cow<'static, str>),
    /// The name of a claim, and the form that it must have.
    Malformed(&'static str, &'static str),
    ClaimsMissing(Vec<&'static str>),
    /// The token lacks a scope. This holds all that the operation needs, separated by spaces.
    Scope(String),
    /// The token's subject is not that of the request's client credentials assertion.
    AssertionMismatch,
}

impl Rejection {
    pub fn invalid(why: impl Into<Cow<'static, str>>) -> Self {
        Self::Invalid(why.into())
    }

    /// The error response. It has the `WWW-Authenticate` challenge of RFC 6750 clause 3, and names faulty claims as TS
    /// 29.500 clause 6.7.3 asks.
    pub fn into_problem(self, request: &Parts) -> Problem {
        let unauthorized = Problem::from_status(StatusCode::UNAUTHORIZED);
        let parameters = match &self {
            Self::Absent(_) => String::new(),
            Self::Scope(needed) => format!(r#", error="insufficient_scope", scope="{needed}""#),
            _ => r#", error="invalid_token""#.to_owned(),
        };
        let problem = match self {
            // It has no challenge, because another token for the same subject would not help.
            Self::AssertionMismatch => {
                return Problem::new(Cause::TokenCcaMismatch)
                    .detail("the token's subject is not that of the client credentials assertion");
            }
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
