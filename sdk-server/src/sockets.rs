//! Reaches the sockets that dropshot keeps to itself.
//!
//! dropshot has no setting for `TCP_NODELAY`, and without it a few requests in a thousand stall for 40 ms. Nor can it stop
//! listening before it has drained, or cut a connection. So its sockets are found among the
//! process's open files, by their address. Where there is no `/dev/fd`, as on Windows, none are found.

use std::collections::HashSet;
use std::net::{Shutdown, SocketAddr};
use std::time::Duration;

use ngmlc_sbi::plumbing::Lingering;
use socket2::{Socket, TcpKeepalive, Type};
use tokio::io::AsyncWriteExt;
use tokio::task::JoinSet;

/// Sets `TCP_NODELAY`, and keep-alive probes that find vanished peers. Accepted connections inherit both from the
/// listening socket. Tells whether that was found.
pub(crate) fn tune(listening: SocketAddr) -> bool {
    let keepalive = TcpKeepalive::new().with_time(Duration::from_secs(60));
    let tuned = bound_to(listening)
        .filter(|socket| socket.set_tcp_nodelay(true).and_then(|()| socket.set_tcp_keepalive(&keepalive)).is_ok());
    tuned.count() > 0
}

/// Refuses new connections. dropshot keeps its listening socket open while it drains, so they would be let in by the
/// kernel, never served, and reset, and their callers could not know that it is safe to go elsewhere.
pub(crate) fn stop_listening(listening: SocketAddr) {
    bound_to(listening)
        .filter(|socket| socket.peer_addr().is_err())
        .for_each(|socket| drop(socket.shutdown(Shutdown::Read)));
}

/// The peers of the connections that have been accepted on an address.
pub(crate) fn peers(listening: SocketAddr) -> HashSet<SocketAddr> {
    bound_to(listening).filter_map(|socket| socket.peer_addr().ok()?.as_socket()).collect()
}

/// A second handle on each accepted connection, which keeps it from being reset when dropshot closes its own.
pub(crate) fn hold(listening: SocketAddr) -> Vec<Socket> {
    bound_to(listening).filter(|socket| socket.peer_addr().is_ok()).collect()
}

/// Closes held connections once their peers have.
pub(crate) async fn release(held: Vec<Socket>) {
    // A duplicate shares the original's non-blocking mode.
    let streams = held.into_iter().filter_map(|socket| tokio::net::TcpStream::from_std(socket.into()).ok());
    let closing: JoinSet<_> = streams.map(|stream| async { Lingering::new(stream).shutdown().await }).collect();
    closing.join_all().await;
}

/// Cuts the connections from these peers. Naming them spares those of a later server on the same address.
pub(crate) fn cut(listening: SocketAddr, peers: &HashSet<SocketAddr>) {
    let named = |socket: &Socket| {
        socket.peer_addr().ok().and_then(|peer| peer.as_socket()).is_some_and(|peer| peers.contains(&peer))
    };
    bound_to(listening).filter(named).for_each(|socket| drop(socket.shutdown(Shutdown::Both)));
}

fn is_bound_to(socket: &Socket, listening: SocketAddr) -> bool {
    let local = socket.local_addr().ok().and_then(|address| address.as_socket());
    let same_host = |local: SocketAddr| {
        local.ip() == listening.ip() || listening.ip().is_unspecified() && local.is_ipv4() == listening.is_ipv4()
    };
    local.is_some_and(|local| local.port() == listening.port() && same_host(local))
        && socket.r#type().is_ok_and(|it| it == Type::STREAM)
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn bound_to(listening: SocketAddr) -> impl Iterator<Item = Socket> {
    use std::os::fd::{BorrowedFd, RawFd};

    let folder = std::fs::read_dir("/proc/self/fd").or_else(|_| std::fs::read_dir("/dev/fd"));
    let numbers: Vec<RawFd> =
        folder.into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok()).collect();
    numbers.into_iter().filter(|number| *number >= 0).filter_map(move |number| {
        // SAFETY: another thread may close or reuse the number at any time. So the borrow is used only for calls that
        // read or duplicate, which then fail or concern another file, and touch no memory. Whatever is changed is
        // changed through the duplicate, which we own and check again.
        let borrowed = unsafe { BorrowedFd::borrow_raw(number) };
        // Checked before duplicating too, because closing the duplicate of a file would release the process's locks on it.
        let duplicate = is_bound_to(&socket2::SockRef::from(&borrowed), listening)
            .then(|| borrowed.try_clone_to_owned().ok())??;
        Some(Socket::from(duplicate)).filter(|socket| is_bound_to(socket, listening))
    })
}

#[cfg(not(unix))]
fn bound_to(_: SocketAddr) -> impl Iterator<Item = Socket> {
    std::iter::empty()
}

#[cfg(all(test, unix))]
mod tests {
    use std::net::TcpStream;

    use super::*;

    struct Nothing;

    impl crate::Gmlc for Nothing {}

    #[tokio::test]
    async fn connections_to_the_server_have_no_delay_and_no_others_are_touched() {
        let other = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let server = crate::Server::builder(Nothing).start().await.unwrap();
        let _client = TcpStream::connect(server.local_addr()).unwrap();
        while peers(server.local_addr()).is_empty() {
            tokio::task::yield_now().await;
        }
        let delays: Vec<_> = bound_to(server.local_addr()).map(|socket| socket.tcp_nodelay().unwrap()).collect();
        assert_eq!(delays, [true, true]);
        assert!(!socket2::SockRef::from(&other).tcp_nodelay().unwrap());
    }
}
