//! Received bodies, of requests and of responses: collecting and decompressing them, and processing them without blocking other tasks.

mod collector;
mod gzip;
mod offload;

pub(crate) use collector::{BodyCollector, Overflow};
pub(crate) use gzip::{GunzipError, gunzip, is_gzipped};
pub(crate) use offload::{SMALL_BODY, offload_if_large};
