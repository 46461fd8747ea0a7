//! The options that several commands share.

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

/// Lets a builder's chain go on through an option that may not have been given.
pub trait Maybe: Sized {
    fn maybe<T>(self, value: Option<T>, set: impl FnOnce(Self, T) -> Self) -> Self {
        match value {
            Some(value) => set(self, value),
            None => self,
        }
    }
}

impl<T> Maybe for T {}
