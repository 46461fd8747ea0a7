//! A TCP proxy in front of PostgreSQL, which injects outages and delays statements. It needs `sslmode=disable`.

use std::io;
use std::sync::Arc;

use parking_lot::Mutex;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::sync::CancellationToken;
use url::Url;

/// The ReadyForQuery message of a backend that is not in a transaction.
const READY_AND_IDLE: &[u8] = b"Z\0\0\0\x05I";

pub struct Proxy {
    database: Url,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// The one port on which connections are accepted.
    port: u16,
    /// How many further connections are refused.
    refusals: u32,
    /// How many statements pass before one is delayed. `None` if all pass.
    countdown: Option<u32>,
    /// Closes the current connections.
    cut: CancellationToken,
    /// The connections to the server whose statement is held back, each with the statement's bytes.
    held: Vec<(TcpStream, Vec<u8>)>,
    released: usize,
}

impl State {
    /// Counts a statement, and returns whether it is the one to delay.
    fn must_delay(&mut self) -> bool {
        let is_due = self.countdown == Some(0);
        self.countdown = self.countdown.and_then(|count| count.checked_sub(1));
        is_due
    }
}

impl Proxy {
    pub fn new(database: &Url) -> Self {
        Self { database: database.clone(), state: Arc::default() }
    }

    /// Returns the URL for a new replica. Earlier replicas are cut off for good, as if they had crashed, but their
    /// delayed statements can still arrive.
    pub async fn replace_replica(&self) -> String {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let port = listener.local_addr().unwrap().port();
        self.state.lock().port = port;
        self.stop_delaying();
        self.outage(0);
        let server = format!("{}:{}", self.database.host_str().unwrap(), self.database.port().unwrap_or(5432));
        tokio::spawn(accept(listener, server, self.state.clone()));
        let mut url = self.database.clone();
        url.set_host(Some("127.0.0.1")).unwrap();
        url.set_port(Some(port)).unwrap();
        url.into()
    }

    /// Cuts all connections, and refuses this many new ones. So the outage ends without a timer.
    pub fn outage(&self, refusals: u32) {
        let mut state = self.state.lock();
        state.refusals = refusals;
        std::mem::take(&mut state.cut).cancel();
    }

    /// Lets `skipped` statements pass, and holds back the next. Its client is disconnected, so the call fails at once.
    pub fn delay(&self, skipped: u32) {
        self.state.lock().countdown = Some(skipped);
    }

    /// Withdraws a [`delay`](Self::delay) that has not met its statement yet.
    pub fn stop_delaying(&self) {
        self.state.lock().countdown = None;
    }

    /// Passes the delayed statements to the server, the latest first, and waits until it has run them.
    pub async fn release(&self) {
        let held = std::mem::take(&mut self.state.lock().held);
        self.state.lock().released += held.len();
        for (mut server, statement) in held.into_iter().rev() {
            // An error means that the store has terminated the backend, which is one way to stop a late statement.
            if server.write_all(&statement).await.is_ok() && server.shutdown().await.is_ok() {
                let _ = server.read_to_end(&mut Vec::new()).await;
            }
        }
    }

    /// How many statements have been delayed and then released.
    pub fn released(&self) -> usize {
        self.state.lock().released
    }
}

async fn accept(listener: TcpListener, server: String, state: Arc<Mutex<State>>) {
    let port = listener.local_addr().unwrap().port();
    while let Ok((client, _)) = listener.accept().await {
        let mut locked = state.lock();
        if locked.port != port {
            continue;
        }
        if locked.refusals > 0 {
            locked.refusals -= 1;
            continue;
        }
        tokio::spawn(forward(client, server.clone(), locked.cut.clone(), state.clone()));
    }
}

async fn forward(
    mut client: TcpStream,
    server: String,
    cut: CancellationToken,
    state: Arc<Mutex<State>>,
) -> io::Result<()> {
    let mut server = TcpStream::connect(server).await?;
    client.set_nodelay(true)?;
    server.set_nodelay(true)?;
    let mut request = vec![0; 1 << 16];
    let mut response = vec![0; 1 << 16];
    // A statement in a transaction is never delayed. Its locks would stall the script until the server's timeout.
    let mut is_idle = false;
    loop {
        tokio::select! {
            biased;
            () = cut.cancelled() => return Ok(()),
            length = server.read(&mut response) => {
                let bytes = &response[..length?];
                if bytes.is_empty() {
                    return Ok(());
                }
                is_idle = bytes.ends_with(READY_AND_IDLE);
                client.write_all(bytes).await?;
            }
            length = client.read(&mut request) => {
                let bytes = &request[..length?];
                if bytes.is_empty() {
                    return Ok(());
                }
                if is_idle && has_execute(bytes) && state.lock().must_delay() {
                    state.lock().held.push((server, bytes.to_vec()));
                    return Ok(());
                }
                is_idle = false;
                server.write_all(bytes).await?;
            }
        }
    }
}

/// Whether a client's messages include an Execute. Delaying a login or a Parse would change nothing in the database.
fn has_execute(mut messages: &[u8]) -> bool {
    while let &[kind, a, b, c, d, ..] = messages {
        if kind == b'E' {
            return true;
        }
        messages = messages.get(1 + u32::from_be_bytes([a, b, c, d]) as usize..).unwrap_or_default();
    }
    false
}
