//! The options that limit the requests, connections, memory and time that callers can take up in the sandbox.

use std::time::Duration;

use ngmlc_server::Limits;

use crate::flags::{Maybe, duration};

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitFlags {
    /// How many requests are served at once [default: 2048]
    #[arg(long, value_name = "N")]
    max_in_flight: Option<usize>,
    /// How much memory they may hold, with their answers [default: 167772160, or more to suit the other limits]
    #[arg(long, value_name = "BYTES")]
    max_bytes_in_flight: Option<usize>,
    /// How much memory the notifications that wait may hold [default: 268435456]
    #[arg(long, value_name = "BYTES")]
    pub queue_bytes: Option<usize>,
    /// How long a body may take to arrive [default: 10s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    body_timeout: Option<Duration>,
    /// How long an answer may take [default: 25s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    handler_timeout: Option<Duration>,
    /// How long a caller may take to read an answer [default: 10s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    write_timeout: Option<Duration>,
    /// How many connections are served at once [default: 4096]
    #[arg(long, value_name = "N")]
    max_connections: Option<usize>,
    /// How many streams each connection may have open [default: 256 more than --max-in-flight, and fewer past 32 connections]
    #[arg(long, value_name = "N")]
    max_streams: Option<usize>,
    /// How long a connection may go without a request [default: 5m, and 30s before its first]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    idle_timeout: Option<Duration>,
}

impl LimitFlags {
    pub fn apply(&self, limits: Limits) -> Limits {
        limits
            .maybe(self.max_in_flight, Limits::max_in_flight)
            .maybe(self.max_bytes_in_flight, Limits::max_bytes_in_flight)
            .maybe(self.body_timeout, Limits::body_timeout)
            .maybe(self.handler_timeout, Limits::handler_timeout)
            .maybe(self.write_timeout, Limits::write_timeout)
            .maybe(self.max_connections, Limits::max_connections)
            .maybe(self.max_streams, Limits::max_streams)
            .maybe(self.idle_timeout, Limits::idle_timeout)
    }

    /// Whether a limit was given that only the SDK's own listener can enforce.
    pub fn has_connection_limits(&self) -> bool {
        self.max_connections.is_some() || self.max_streams.is_some() || self.idle_timeout.is_some()
    }
}
