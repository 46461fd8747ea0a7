//! The GMLC's procedures, between a caller and a scripted core.

mod callers;
mod core;
mod immediate;
mod races;
mod sessions;
mod tokens;
mod whole_way;
