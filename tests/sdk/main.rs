//! The client, the server, the notifier and the receiver against each other and against scripted peers, on real
//! loopback sockets.

mod authorization;
mod calling;
mod discovery;
mod faults;
mod fronts;
mod handshakes;
mod listener;
mod memory;
mod notifier;
mod nrf;
mod overload;
mod pinning;
mod pool;
mod profiles;
mod progenitor;
mod registration;
mod sandbox_nrf;
mod scripted_peer;
mod sessions;
mod streams;
mod support;
mod tls;
mod tokens;
mod wire;
