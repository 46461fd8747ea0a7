//! Tells what an SCP or a SEPP has done to a message from what the GMLC has done (TS 29.500 clause 6.10.8).
//!
//! An SCP may add, drop and rewrite headers. That of Open5GS keeps only `Content-Type` and `Location` in a response,
//! and replaces `Server`. So behind one, a header can show that the GMLC is right, but not that it is wrong.

use http::HeaderMap;
use http::header::{SERVER, VIA};
use ngmlc_api::Cause;
use ngmlc_sbi::plumbing::BufferedResponse;

use super::Checker;
use super::expect::{self, fail, skip};
use super::results::{Finding, Verdict};

/// Whether this word of a `Server` or `Via` header is the name of an SCP or a SEPP, such as `SCP-scp1.example`.
fn is_proxy_name(word: &str) -> bool {
    word.split_once('-').is_some_and(|(kind, _)| kind.eq_ignore_ascii_case("SCP") || kind.eq_ignore_ascii_case("SEPP"))
}

/// Whether `Via` says that an SCP or a SEPP has relayed the message.
fn is_relayed(headers: &HeaderMap) -> bool {
    let values = headers.get_all(VIA).into_iter().filter_map(|value| value.to_str().ok());
    values.flat_map(|value| value.split([' ', ','])).any(is_proxy_name)
}

/// The finding for an error response that is an SCP's own, or `None` if the response may be the GMLC's.
///
/// An SCP that cannot reach the GMLC fails the check, as no response does. One that rejects the request skips it, since
/// the GMLC has never seen that request.
pub fn own_error(response: &BufferedResponse) -> Option<Finding> {
    if expect::has_cause(response, &[Cause::TargetNfNotReachable, Cause::NrfNotReachable]) {
        return Some(fail("an answer", format!("none (the SCP answers {})", expect::describe(response))));
    }
    let server = response.headers.get(SERVER)?.to_str().ok()?;
    let is_own = response.status.is_client_error() && is_proxy_name(server) && !is_relayed(&response.headers);
    is_own.then(|| skip(format!("the SCP itself answers {}", expect::describe(response))))
}

impl Checker<'_> {
    /// Whether a message with these headers has passed an SCP: by `--scp`, or by its `Via`.
    pub fn has_passed_scp(&self, headers: &HeaderMap) -> bool {
        self.args.call.nf.scp.is_some() || is_relayed(headers)
    }

    /// Takes a verdict that rests on a header, and turns a failure or a warning into a skip behind an SCP.
    pub fn unless_behind_scp(&self, headers: &HeaderMap, verdict: Verdict) -> Verdict {
        match verdict {
            Err(Finding::Fail(why) | Finding::Warn(why)) if self.has_passed_scp(headers) => {
                Err(skip(format!("an SCP may have changed the header ({why})")))
            }
            verdict => verdict,
        }
    }
}
