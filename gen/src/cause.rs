//! The causes that an error response can give, each with its HTTP status.

use std::fmt;
use std::str::FromStr;

use crate::types::{InvalidParam, ProblemDetails};
use crate::{Invalid, InvalidKind, InvalidValue};

macro_rules! causes {
    ($($variant:ident = $status:literal $wire:literal $meaning:literal,)*) => {
        /// The `cause` of an error response: one of TS 29.515 table 6.1.6.3-1, or of TS 29.500 clauses 5.2.7.2 and
        /// 5.2.7.4.
        ///
        /// Each cause knows its HTTP status. A server converts one into the [`ProblemDetails`] that it responds with,
        /// and a client parses the one that it received to decide what to do.
        ///
        /// ```
        /// use ngmlc_api::Cause;
        /// use ngmlc_api::types::ProblemDetails;
        ///
        /// let problem = ProblemDetails::from(Cause::PositioningDenied);
        /// assert_eq!(problem.status, Some(403));
        /// assert_eq!(problem.cause.as_deref(), Some("POSITIONING_DENIED"));
        ///
        /// // A peer may send a cause that is not listed here, so parsing can fail.
        /// assert_eq!("POSITIONING_DENIED".parse::<Cause>(), Ok(Cause::PositioningDenied));
        /// assert!("VENDOR_SPECIFIC_CAUSE".parse::<Cause>().is_err());
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Cause {
            $(#[doc = concat!($meaning, " `", $wire, "`, status ", $status, ".")] $variant,)*
        }

        impl Cause {
            /// Every cause: those of TS 29.515, then those of TS 29.500.
            pub const LISTED: &[Self] = &[$(Self::$variant),*];

            /// The cause as it is on the wire.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $wire,)*
                }
            }

            /// The HTTP status that goes with it.
            pub const fn status(self) -> u16 {
                match self {
                    $(Self::$variant => $status,)*
                }
            }
        }
    };
}

causes! {
    PositioningDenied = 403 "POSITIONING_DENIED" "This UE may not be located.",
    Unspecified = 403 "UNSPECIFIED" "Rejected, with no reason given.",
    UnsupportedByUe = 403 "UNSUPPORTED_BY_UE" "The UE cannot do periodic or triggered location.",
    LocationSessionUnknown = 403 "LOCATION_SESSION_UNKNOWN" "There is no such session.",
    UnrequestedByUe = 403 "UNREQUESTED_BY_UE" "The UE never asked for its location to be passed on.",
    UnknownExternalClientOrAf = 403 "UNKOWN_EXTERNAL_CLIENT_OR_AF" "No such client or AF. The misspelling is 3GPP's:",
    UnreachableExternalClientOrAf = 403 "UNREACHABLE_EXTERNAL_CLIENT_OR_AF" "The client or AF cannot be reached.",
    DetachedUser = 403 "DETACHED_USER" "The UE is not registered.",
    IdMappingNotAvailable = 403 "ID_MAPPING_NOT_AVAILABLE" "The UE has no identity of the other kind.",
    RangingSlPosNotAllowed = 403 "RANGING_SL_POS_NOT_ALLOWED" "The UE does not allow ranging.",
    UnknownUeIdentifier = 403 "UNKNOWN_UE_IDENTIFIER" "There is no such UE.",
    MaxTargetUeNumExceed = 403 "MAX_TARGET_UE_NUM_EXCEED" "The client asked for too many UEs.",
    PositioningFailed = 500 "POSITIONING_FAILED" "No position could be worked out.",
    UnsupportedEventType = 501 "UNSUPPORTED_EVENT_TYPE" "The GMLC does not know this kind of deferred request.",
    UnreachableUser = 504 "UNREACHABLE_USER" "The UE did not respond.",
    PeerNotResponding = 504 "PEER_NOT_RESPONDING" "A node behind the GMLC did not respond.",

    InvalidApi = 400 "INVALID_API" "The path names another API or version.",
    InvalidMsgFormat = 400 "INVALID_MSG_FORMAT" "The body is not one well-formed JSON object.",
    MandatoryIeMissing = 400 "MANDATORY_IE_MISSING" "A mandatory or conditional member is absent.",
    MandatoryIeIncorrect = 400 "MANDATORY_IE_INCORRECT" "A mandatory or conditional member is wrong.",
    OptionalIeIncorrect = 400 "OPTIONAL_IE_INCORRECT" "An optional member or header is wrong.",
    InvalidQueryParam = 400 "INVALID_QUERY_PARAM" "The URI has a query.",
    UnspecifiedMsgFailure = 400 "UNSPECIFIED_MSG_FAILURE" "The request is wrong in some other way.",
    ResourceContextNotFound = 400 "RESOURCE_CONTEXT_NOT_FOUND" "The receiver has no context for a notification.",
    AccessTokenClaimMissing = 401 "ACCESS_TOKEN_CLAIM_MISSING" "The token lacks a claim.",
    SubscriptionNotFound = 404 "SUBSCRIPTION_NOT_FOUND" "There is no such subscription.",
    ResourceUriStructureNotFound = 404 "RESOURCE_URI_STRUCTURE_NOT_FOUND" "The API has no such path.",
    IncorrectLength = 411 "INCORRECT_LENGTH" "Content-Length does not match the body.",
    NfCongestionRisk = 429 "NF_CONGESTION_RISK" "The caller sends more than the NF can bear.",
    NfServiceCongestionRisk = 429 "NF_SERVICE_CONGESTION_RISK" "The caller sends more than the service can bear.",
    SystemFailure = 500 "SYSTEM_FAILURE" "Something broke in the NF.",
    UnspecifiedNfFailure = 500 "UNSPECIFIED_NF_FAILURE" "The NF failed, with no reason given.",
    InsufficientResources = 500 "INSUFFICIENT_RESOURCES" "The NF has run out of something.",
    NfFailover = 500 "NF_FAILOVER" "The NF is failing over.",
    NfServiceFailover = 500 "NF_SERVICE_FAILOVER" "The service is failing over.",
    InboundServerError = 502 "INBOUND_SERVER_ERROR" "A server further on failed.",
    NfCongestion = 503 "NF_CONGESTION" "The NF is overloaded.",
    NfServiceCongestion = 503 "NF_SERVICE_CONGESTION" "The service is overloaded.",
    TimedOutRequest = 504 "TIMED_OUT_REQUEST" "The time for the request ran out.",
    TargetNfNotReachable = 504 "TARGET_NF_NOT_REACHABLE" "A proxy cannot reach the target.",

    NfDiscoveryFailure = 400 "NF_DISCOVERY_FAILURE" "An SCP found no NF that suits the request.",
    InvalidDiscoveryParam = 400 "INVALID_DISCOVERY_PARAM" "An SCP cannot use a discovery header.",
    MissingAccessTokenInfo = 400 "MISSING_ACCESS_TOKEN_INFO" "An SCP lacks the information to get a token.",
    MsgLoopDetected = 400 "MSG_LOOP_DETECTED" "The request has come to the same SCP twice.",
    AccessTokenDenied = 403 "ACCESS_TOKEN_DENIED" "The NRF gave an SCP no token for the caller.",
    NfDiscoveryError = 502 "NF_DISCOVERY_ERROR" "The NRF responded to an SCP's search with an error.",
    MaxScpHopsReached = 502 "MAX_SCP_HOPS_REACHED" "The request has passed too many SCPs.",
    NrfNotReachable = 504 "NRF_NOT_REACHABLE" "An SCP cannot reach the NRF.",
    TargetPlmnNotReachable = 504 "TARGET_PLMN_NOT_REACHABLE" "A proxy cannot reach the target's network.",

    CcaVerificationFailure = 403 "CCA_VERIFICATION_FAILURE" "The caller's client credentials assertion is missing or invalid.",
    TokenCcaMismatch = 403 "TOKEN_CCA_MISMATCH" "The token is another NF's than the client credentials assertion.",
}

impl FromStr for Cause {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let found = Self::LISTED.iter().copied().find(|cause| cause.as_str() == text);
        found.ok_or(InvalidValue::new("Cause", "must be a cause of TS 29.515 or TS 29.500, such as POSITIONING_DENIED"))
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl From<Cause> for ProblemDetails {
    fn from(cause: Cause) -> Self {
        Self::new().status(cause.status().into()).cause(cause.as_str())
    }
}

impl Invalid {
    /// The cause with which a server rejects the message.
    pub fn cause(&self) -> Cause {
        match self.kind() {
            InvalidKind::Format | InvalidKind::TooLarge => Cause::InvalidMsgFormat,
            InvalidKind::MandatoryMissing => Cause::MandatoryIeMissing,
            InvalidKind::MandatoryIncorrect => Cause::MandatoryIeIncorrect,
            InvalidKind::OptionalIncorrect => Cause::OptionalIeIncorrect,
        }
    }
}

/// The body with which a server rejects the message.
impl From<&Invalid> for ProblemDetails {
    fn from(invalid: &Invalid) -> Self {
        let problem = Self::from(invalid.cause()).detail(invalid.to_string());
        match invalid.pointers() {
            [] if invalid.kind() == InvalidKind::TooLarge => problem.status(413),
            [] => problem,
            pointers => {
                problem.invalid_params(pointers.iter().map(|it| InvalidParam::new(it).reason(invalid.reason())))
            }
        }
    }
}
