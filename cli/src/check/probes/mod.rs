//! The probes, by subject. Each adds methods to `Checker` that send requests and return `Checks`.
//!
//! A probe often only provokes a behaviour, and leaves the judgement of the content to the audits. A check of several
//! steps is written as an `async` block, so that `?` ends that check and not the whole probe.

mod authorization;
mod cancellations;
mod events;
mod groups;
mod id_mapping;
mod immediate;
mod periodic;
mod ranging;
mod rejections;
mod scheduled;
mod updates;

pub use updates::UPDATES_CALLBACK;
