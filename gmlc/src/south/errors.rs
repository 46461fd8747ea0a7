//! What an error from the south means for our caller. Only its cause passes: its detail may name a SUPI, and its body may
//! hold a location.

use ngmlc_server::{Cause, Error, ErrorKind, Problem};

pub(super) fn cause_of(error: &Error) -> &str {
    error.problem().and_then(|problem| problem.cause.as_deref()).unwrap_or_default()
}

pub(super) fn status_of(error: &Error) -> u16 {
    error.status().map_or(0, |status| status.as_u16())
}

/// For an error that has no meaning of its own in the API that was called. It is logged, since an operator must mend it.
fn general(peer: &str, error: &Error) -> Problem {
    let cause = match (error.kind(), status_of(error)) {
        (ErrorKind::Transport | ErrorKind::Discovery, _) | (_, 504) => Cause::PeerNotResponding,
        (ErrorKind::Unreadable, _) | (_, 401 | 429) => Cause::InboundServerError,
        // We have sent something wrong.
        (ErrorKind::InvalidInput, _) | (_, 400..500) => Cause::SystemFailure,
        _ => Cause::InboundServerError,
    };
    // What the peer has written may hold a SUPI, so the log has only the status, and a cause that looks like one.
    let its_cause =
        Some(cause_of(error)).filter(|it| it.len() <= 64 && it.bytes().all(|c| c.is_ascii_uppercase() || c == b'_'));
    let why = match (status_of(error), error.invalid()) {
        (0, _) => error.to_string(),
        (501, _) => {
            "it responded with 501. A core without positioning needs the positioning method \"cell\"".to_owned()
        }
        (status, Some(invalid)) => format!("its response with {status} is invalid: {invalid}"),
        (status, None) => format!("it responded with {status} {}", its_cause.unwrap_or_default()),
    };
    Problem::new(cause).log(format_args!("the call to the {peer} has failed: {}", why.trim_end()))
}

pub(super) fn from_udm(error: &Error) -> Problem {
    Problem::new(match cause_of(error) {
        "USER_NOT_FOUND" | "GROUP_IDENTIFIER_NOT_FOUND" => Cause::UnknownUeIdentifier,
        "CONTEXT_NOT_FOUND" => Cause::DetachedUser,
        "AF_NOT_ALLOWED" => Cause::PositioningDenied,
        _ => return general("UDM", error),
    })
}

pub(super) fn from_amf(error: &Error) -> Problem {
    Problem::new(match cause_of(error) {
        "POSITIONING_DENIED" => Cause::PositioningDenied,
        "DETACHED_USER" | "USER_UNKNOWN" | "CONTEXT_NOT_FOUND" => Cause::DetachedUser,
        "UNSPECIFIED" | "REQUESTED_LMF_NOT_AVAILABLE" => Cause::Unspecified,
        "POSITIONING_FAILED" | "HO_TO_EPS" => Cause::PositioningFailed,
        "UNREACHABLE_USER" => Cause::UnreachableUser,
        "LOCATION_SESSION_UNKNOWN" => Cause::LocationSessionUnknown,
        _ => return general("AMF", error),
    })
}

/// Another GMLC's own causes are ours too.
pub fn relayed(error: &Error) -> Problem {
    use Cause::*;
    let is_about_the_ue = |cause: &Cause| {
        status_of(error) == 403 || [PositioningFailed, UnreachableUser, UnsupportedEventType].contains(cause)
    };
    error.cause().filter(is_about_the_ue).map_or_else(|| general("other GMLC", error), Problem::new)
}
