//! The GMLC's procedures, between a caller and a scripted core.

mod core;
mod immediate;
mod sessions;
