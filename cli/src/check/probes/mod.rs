//! The requests that the checker sends, by subject.

mod authorization;
mod events;
mod groups;
mod id_mapping;
mod immediate;
mod periodic;
mod rejections;
mod updates;

pub use updates::UPDATES_CALLBACK;
