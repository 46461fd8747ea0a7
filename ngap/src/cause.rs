//! Why location reporting failed.

use oxirush_ngap::aper;
use oxirush_ngap::ngap::{self, CauseProtocol, CauseRadioNetwork};
use serde::ser::SerializeStruct;

/// The groups of TS 38.413 clause 9.3.1.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum CauseGroup {
    /// The radio network layer.
    RadioNetwork,
    /// The transport layer.
    Transport,
    /// The non-access stratum.
    Nas,
    /// The protocol.
    Protocol,
    /// Anything else.
    Misc,
    /// A group of a later release.
    Extension,
}

/// A cause of TS 38.413 clause 9.3.1.2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cause(pub(crate) Form);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Known(ngap::Cause),
    /// A cause that a later release has added to a group. Its bytes are kept, so that it can be encoded again.
    Later {
        group: CauseGroup,
        code: u8,
        encoded: Vec<u8>,
    },
}

impl Cause {
    /// No reason is given.
    pub const UNSPECIFIED: Self = Self::known(ngap::Cause::radioNetwork(CauseRadioNetwork::unspecified));
    /// A request repeats a reference id.
    pub const REPEATED_REFERENCE_ID: Self =
        Self::known(ngap::Cause::radioNetwork(CauseRadioNetwork::multiple_location_reporting_reference_ID_instances));
    /// Flight information reporting could not be started.
    pub const AERIAL_INITIATION_FAILURE: Self = Self::known(ngap::Cause::radioNetwork(
        CauseRadioNetwork::aerial_ue_flight_information_reporting_initiation_failure,
    ));
    /// A request lacks what its event type needs.
    pub const SEMANTIC_ERROR: Self = Self::known(ngap::Cause::protocol(CauseProtocol::semantic_error));

    const fn known(cause: ngap::Cause) -> Self {
        Self(Form::Known(cause))
    }

    /// The cause with this position in its group's list, if Release 19 has one.
    pub fn new(group: CauseGroup, code: u8) -> Option<Self> {
        // The codec cannot enumerate its causes. Each is at most 11 bits long, so decode every such bit pattern, as two
        // octets and as one, and look for a match.
        let encodings = (0..1u16 << 11).map(|bits| (bits << 5).to_be_bytes());
        let mut causes = encodings
            .filter_map(|bytes| aper::decode(&bytes).or_else(|_| aper::decode(&bytes[..1])).ok().map(Self::known));
        causes.find(|cause| cause.group() == group && cause.code() == code)
    }

    fn parts(&self) -> (CauseGroup, u8, String) {
        macro_rules! parts {
            ($group:ident, $value:ident) => {
                (CauseGroup::$group, *$value as u8, format!("{:?}", $value))
            };
        }
        let known = match &self.0 {
            Form::Known(known) => known,
            Form::Later { group, code, .. } => return (*group, *code, "unknown".to_owned()),
        };
        match known {
            ngap::Cause::radioNetwork(value) => parts!(RadioNetwork, value),
            ngap::Cause::transport(value) => parts!(Transport, value),
            ngap::Cause::nas(value) => parts!(Nas, value),
            ngap::Cause::protocol(value) => parts!(Protocol, value),
            ngap::Cause::misc(value) => parts!(Misc, value),
            _ => (CauseGroup::Extension, 0, "unknown".to_owned()),
        }
    }

    /// Its group.
    pub fn group(&self) -> CauseGroup {
        self.parts().0
    }

    /// Its position in the group's list, from 0.
    pub fn code(&self) -> u8 {
        self.parts().1
    }

    /// Its name, such as `semantic-error`, or `unknown` for a cause from a later release.
    pub fn name(&self) -> String {
        self.parts().2.replace('_', "-")
    }
}

impl serde::Serialize for Cause {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut cause = serializer.serialize_struct("Cause", 3)?;
        cause.serialize_field("group", &self.group())?;
        cause.serialize_field("code", &self.code())?;
        cause.serialize_field("name", &self.name())?;
        cause.end()
    }
}
