//! Closes connections that never make a request. dropshot would wait for them, or for their TLS handshake, for ever.

use std::collections::HashSet;
use std::net::SocketAddr;
use std::sync::Weak;

use ngmlc_sbi::plumbing::OPENING_TIME;
use parking_lot::Mutex;

use crate::sockets;

/// The peers that have made a request.
#[derive(Default)]
pub(crate) struct Callers(Mutex<HashSet<SocketAddr>>);

impl Callers {
    pub fn note(&self, peer: SocketAddr) {
        self.0.lock().insert(peer);
    }

    /// Looks at the open connections now and then, and cuts those that are silent at two looks in a row. Ends with the
    /// server.
    pub async fn cut_silent(callers: Weak<Self>, listening: SocketAddr) {
        let mut suspects = HashSet::new();
        loop {
            tokio::time::sleep(OPENING_TIME).await;
            let Some(callers) = callers.upgrade() else { return };
            let look = move || callers.look(listening, &suspects);
            suspects = tokio::task::spawn_blocking(look).await.unwrap_or_default();
        }
    }

    /// Returns the peers that are silent now.
    fn look(&self, listening: SocketAddr, suspects: &HashSet<SocketAddr>) -> HashSet<SocketAddr> {
        // Taken first, so that a peer that connects during the search is not forgotten as one that has left.
        let before = self.0.lock().clone();
        let open = sockets::peers(listening);
        let mut callers = self.0.lock();
        callers.retain(|peer| open.contains(peer) || !before.contains(peer));
        let silent: HashSet<_> = open.difference(&callers).copied().collect();
        drop(callers);
        sockets::cut(listening, &(&silent & suspects));
        silent
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::{Read, Write};
    use std::net::{TcpListener, TcpStream};

    use super::*;

    #[test]
    fn only_a_peer_that_is_silent_twice_is_cut() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let (address, callers) = (listener.local_addr().unwrap(), Callers::default());
        let [(mut silent, _held), (mut caller, mut served)] =
            [(); 2].map(|()| (TcpStream::connect(address).unwrap(), listener.accept().unwrap().0));
        let suspects = callers.look(address, &HashSet::new());
        callers.note(caller.local_addr().unwrap());
        callers.look(address, &suspects);
        served.write_all(b"x").unwrap();
        assert_eq!([silent.read(&mut [0]).unwrap(), caller.read(&mut [0]).unwrap()], [0, 1]);
    }
}
