//! The errors that say why a message or a value is invalid.

use std::borrow::Cow;
use std::fmt;

/// The class of fault in a message. Each has a cause of TS 29.500 table 5.2.7.2-1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InvalidKind {
    /// Not one JSON object, a repeated key, or nested too deeply: `INVALID_MSG_FORMAT`.
    Format,
    /// A mandatory or conditional member is absent: `MANDATORY_IE_MISSING`.
    MandatoryMissing,
    /// A mandatory or conditional member is wrong: `MANDATORY_IE_INCORRECT`.
    MandatoryIncorrect,
    /// An optional member is wrong: `OPTIONAL_IE_INCORRECT`.
    OptionalIncorrect,
    /// Decoded, it would hold more memory than is allowed: 413, with `INVALID_MSG_FORMAT` since no cause fits better.
    TooLarge,
}

/// Why a message is invalid: it breaks the schema, or a rule that TS 29.515 states in prose.
///
/// It says what is wrong and where, and maps to the [`Cause`](crate::Cause) and the
/// [`ProblemDetails`](crate::types::ProblemDetails) of the error response. It never quotes a value, so it is safe to
/// log.
///
/// ```
/// use ngmlc_api::types::{GeographicalCoordinates, ProblemDetails};
/// use ngmlc_api::{Cause, InvalidKind, Message};
///
/// let invalid = GeographicalCoordinates::from_json(r#"{"lat": 91, "lon": 0}"#).unwrap_err();
/// assert_eq!(invalid.kind(), InvalidKind::MandatoryIncorrect);
/// assert_eq!(invalid.pointers(), ["/lat"]);
/// assert_eq!(invalid.cause(), Cause::MandatoryIeIncorrect);
/// assert_eq!(ProblemDetails::from(&invalid).status, Some(400));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "ValidationError", alias = "DecodeError")]
pub struct Invalid {
    kind: InvalidKind,
    pointers: Vec<String>,
    reason: Cow<'static, str>,
}

impl Invalid {
    /// The class of the fault.
    pub fn kind(&self) -> InvalidKind {
        self.kind
    }

    /// The JSON Pointer of each member at fault. Empty for [`InvalidKind::Format`] and [`InvalidKind::TooLarge`].
    pub fn pointers(&self) -> &[String] {
        &self.pointers
    }

    /// What is wrong with those members.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.pointers.is_empty() {
            write!(f, "{}: ", self.pointers.join(", "))?;
        }
        f.write_str(&self.reason)
    }
}

impl std::error::Error for Invalid {}

/// A value that its type does not allow, such as a latitude of 91.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidValue {
    type_name: &'static str,
    reason: &'static str,
}

impl InvalidValue {
    pub(crate) const fn new(type_name: &'static str, reason: &'static str) -> Self {
        Self { type_name, reason }
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.type_name, self.reason)
    }
}

impl std::error::Error for InvalidValue {}

/// An [`Invalid`] while it is returned up the stack from the faulty member. Each level prefixes the pointers with its
/// own step, so no path is tracked for valid messages. It is boxed to keep each `Result` small.
#[derive(Debug)]
pub struct Fault(Box<FaultDetails>);

#[derive(Debug)]
struct FaultDetails {
    /// `None` for a wrong value, until the member that holds it says whether it is mandatory.
    kind: Option<InvalidKind>,
    pointers: Vec<String>,
    reason: Cow<'static, str>,
}

impl Fault {
    #[cold]
    fn new(kind: Option<InvalidKind>, members: &[&str], reason: Cow<'static, str>) -> Self {
        Self(Box::new(FaultDetails { kind, pointers: members.iter().map(|name| format!("/{name}")).collect(), reason }))
    }

    #[cold]
    pub(crate) fn format(reason: impl Into<Cow<'static, str>>) -> Self {
        Self::new(Some(InvalidKind::Format), &[], reason.into())
    }

    #[cold]
    pub(super) fn too_large(limit: usize) -> Self {
        let reason = format!("decoded, the message would hold more than {limit} bytes of memory: send fewer entries");
        Self::new(Some(InvalidKind::TooLarge), &[], reason.into())
    }

    pub(super) fn is_too_large(&self) -> bool {
        self.0.kind == Some(InvalidKind::TooLarge)
    }

    /// The value being read or checked is wrong.
    #[cold]
    pub(crate) fn incorrect(reason: impl Into<Cow<'static, str>>) -> Self {
        Self(Box::new(FaultDetails { kind: None, pointers: vec![String::new()], reason: reason.into() }))
    }

    /// Members of the current object are absent.
    pub(crate) fn missing(members: &[&str], reason: &'static str) -> Self {
        Self::new(Some(InvalidKind::MandatoryMissing), members, reason.into())
    }

    /// Required members are absent. `required` has each one's name, and whether it is present.
    #[cold]
    pub(crate) fn absent(required: &[(&str, bool)]) -> Self {
        let names: Vec<_> = required.iter().filter(|(_, present)| !present).map(|(name, _)| *name).collect();
        Self::missing(&names, "is required")
    }

    /// Members of the current object contradict each other.
    pub(crate) fn clash(members: &[&str], reason: &'static str) -> Self {
        Self::new(Some(InvalidKind::MandatoryIncorrect), members, reason.into())
    }

    /// As [`clash`](Self::clash), and the object is named too, because no one of the members is wrong by itself.
    pub(crate) fn inconsistent(members: &[&str], reason: &'static str) -> Self {
        let mut fault = Self::clash(members, reason);
        fault.0.pointers.insert(0, String::new());
        fault
    }

    /// Prefixes the pointers with a member's name. The innermost member decides whether a wrong value counts as a
    /// mandatory or an optional one.
    #[cold]
    pub(crate) fn in_member(mut self, name: &str, mandatory: bool) -> Self {
        let kind = if mandatory { InvalidKind::MandatoryIncorrect } else { InvalidKind::OptionalIncorrect };
        self.0.kind.get_or_insert(kind);
        self.in_item(name)
    }

    /// Prefixes the pointers with an array index or a map key. Whether the item is mandatory is left to the member that
    /// holds it.
    #[cold]
    pub(crate) fn in_item(mut self, step: impl fmt::Display) -> Self {
        let step = pointer_step(step);
        for pointer in &mut self.0.pointers {
            pointer.insert_str(0, &step);
        }
        self
    }
}

/// One step of a JSON Pointer, with its leading slash, escaped as in RFC 6901.
pub(super) fn pointer_step(step: impl fmt::Display) -> String {
    format!("/{}", step.to_string().replace('~', "~0").replace('/', "~1"))
}

impl From<InvalidValue> for Fault {
    #[cold]
    fn from(value: InvalidValue) -> Self {
        Self::incorrect(value.reason)
    }
}

impl From<jiter::JiterError> for Fault {
    #[cold]
    fn from(error: jiter::JiterError) -> Self {
        Self::format(format!("not valid JSON: {}", error.error_type))
    }
}

impl From<Fault> for Invalid {
    fn from(fault: Fault) -> Self {
        let FaultDetails { kind, mut pointers, reason } = *fault.0;
        // A wrong value outside any member is the document itself, such as an array instead of an object. That is a
        // format error, and has no pointer.
        pointers.retain(|pointer| !pointer.is_empty());
        Self { kind: kind.unwrap_or(InvalidKind::Format), pointers, reason }
    }
}
