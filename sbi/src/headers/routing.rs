//! The headers that name the target of a request, or the producer that served it.

use std::fmt;

use ngmlc_api::types::NfInstanceId;

use super::grammar::{find, header, parameters};
use crate::uri::ApiRoot;

header!(TargetApiRoot, "3gpp-Sbi-Target-apiRoot", "3gpp-sbi-target-apiroot", "an http or https apiRoot");

header!(
    TargetNfId,
    "3gpp-Sbi-Target-Nf-Id",
    "3gpp-sbi-target-nf-id",
    "`nfinst=<uuid>`, and perhaps `; nfservinst=<id>`"
);

header!(
    ProducerId,
    "3gpp-Sbi-Producer-Id",
    "3gpp-sbi-producer-id",
    "`nfinst=<uuid>`, and perhaps its service and sets"
);

/// `3gpp-Sbi-Target-apiRoot`: the apiRoot to which an SCP is to forward a request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TargetApiRoot(String);

impl TargetApiRoot {
    /// The apiRoot, with no slash at its end.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn parse(text: &str) -> Option<Self> {
        Some(Self(text.parse::<ApiRoot>().ok()?.to_string()))
    }
}

impl fmt::Display for TargetApiRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Defines a header of the form `nfinst=<uuid>; name=value; ...`, with a getter for each optional parameter listed.
macro_rules! instance_header {
    ($(#[$docs:meta])* $type:ident { $($(#[$getter_docs:meta])* $getter:ident: $key:literal),* }) => {
        $(#[$docs])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $type {
            instance: NfInstanceId,
            rest: Vec<(String, String)>,
        }

        impl $type {
            /// The NF instance.
            pub fn instance(&self) -> &NfInstanceId {
                &self.instance
            }

            $($(#[$getter_docs])*
            pub fn $getter(&self) -> Option<&str> {
                find(&self.rest, $key)
            })*

            fn parse(text: &str) -> Option<Self> {
                let mut rest = parameters(text)?;
                let (key, instance) = rest.remove(0);
                if key != "nfinst" {
                    return None;
                }
                Some(Self { instance: instance.parse().ok()?, rest })
            }
        }

        impl From<NfInstanceId> for $type {
            fn from(instance: NfInstanceId) -> Self {
                Self { instance, rest: Vec::new() }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "nfinst={}", self.instance)?;
                self.rest.iter().try_for_each(|(name, value)| write!(f, "; {name}={value}"))
            }
        }
    };
}

instance_header! {
    /// `3gpp-Sbi-Target-Nf-Id`: on a 307 or 308, the instance that the caller is redirected to.
    TargetNfId {
        /// The service instance.
        service_instance: "nfservinst"
    }
}

instance_header! {
    /// `3gpp-Sbi-Producer-Id`: on a response through an SCP, the instance that the SCP chose.
    ProducerId {
        /// The service instance.
        service_instance: "nfservinst",
        /// The NF set.
        nf_set: "nfset",
        /// The service set.
        service_set: "nfserviceset"
    }
}
