//! The options that several commands share, and their translation into the SDK's builders and requests.
//!
//! | Module | Options |
//! |---|---|
//! | `nf` | Those of any network function, caller or sandbox |
//! | `calling` | Which GMLC to call, with which tokens, and where reports are received |
//! | `core` | Discovery through an NRF, and registration with one |
//! | `request`, `event`, `area` | The content of a location request |
//! | `values` | Parsers for times and addresses |

mod area;
mod calling;
mod core;
mod event;
mod nf;
mod request;
mod values;

pub use self::core::{deregister, registration};
pub use calling::{CallFlags, GmlcFlags, ReceiverFlags};
pub use event::EventFlags;
pub use nf::NfFlags;
pub(crate) use nf::configure_sender;
pub use request::{RequestFlags, TargetFlags};
pub use values::{duration, map_address, seconds};

/// Calls a builder's setter only if the option was given, without breaking the chain of calls.
pub trait Maybe: Sized {
    fn maybe<T>(self, value: Option<T>, set: impl FnOnce(Self, T) -> Self) -> Self {
        match value {
            Some(value) => set(self, value),
            None => self,
        }
    }
}

impl<T> Maybe for T {}
