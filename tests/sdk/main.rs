//! The client, the server, the notifier and the receiver against each other and against scripted peers, on real
//! loopback sockets.

mod admin;
mod assertions;
mod authorization;
mod callbacks;
mod calling;
mod control_headers;
mod discovery;
mod faults;
mod fronts;
mod handlers;
mod handshakes;
mod identity;
mod listener;
mod memory;
mod nf_client;
mod notifier;
mod nrf;
mod overload;
mod pinning;
mod pool;
mod profiles;
mod progenitor;
mod registration;
mod repeats;
mod reselection;
mod sandbox_nrf;
mod scp;
mod scripted_peer;
mod sessions;
mod streams;
mod support;
mod tls;
mod tokens;
mod wire;
