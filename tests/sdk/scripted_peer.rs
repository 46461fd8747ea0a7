//! An HTTP/2 server that misbehaves by a seeded script. It writes its own frames, since no library would send these.
//!
//! It never lies: a request reaches its handler only if it has arrived whole, and after that its stream is neither
//! refused nor above the last stream id of a GOAWAY.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use fastrand::Rng;
use parking_lot::Mutex;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use crate::wire::{Frame, goaway, read_frame};

const DATA: u8 = 0;
const HEADERS: u8 = 1;
const RST_STREAM: u8 = 3;
const SETTINGS: u8 = 4;
const WINDOW_UPDATE: u8 = 8;
/// On SETTINGS, the same bit means ACK.
const END_STREAM: u8 = 1;
const END_HEADERS: u8 = 4;
const MAX_CONCURRENT_STREAMS: u16 = 3;
const INITIAL_WINDOW_SIZE: u16 = 4;
const INTERNAL_ERROR: u32 = 2;
const REFUSED_STREAM: u32 = 7;
/// `:status: 200` in HPACK.
const STATUS_200: u8 = 0x88;

fn frame(kind: u8, flags: u8, stream: u32, payload: &[u8]) -> Vec<u8> {
    [&(payload.len() as u32).to_be_bytes()[1..], &[kind, flags], &stream.to_be_bytes(), payload].concat()
}

fn setting(id: u16, value: u32) -> Vec<u8> {
    frame(SETTINGS, 0, 0, &[&id.to_be_bytes()[..], &value.to_be_bytes()].concat())
}

pub fn stream_limit(streams: u32) -> Vec<u8> {
    setting(MAX_CONCURRENT_STREAMS, streams)
}

pub fn stream_window(bytes: u32) -> Vec<u8> {
    setting(INITIAL_WINDOW_SIZE, bytes)
}

pub fn refuse(stream: u32) -> Vec<u8> {
    frame(RST_STREAM, 0, stream, &REFUSED_STREAM.to_be_bytes())
}

/// 200, with the body `{}`.
pub fn success(stream: u32) -> Vec<u8> {
    [frame(HEADERS, END_HEADERS, stream, &[STATUS_200]), frame(DATA, END_STREAM, stream, b"{}")].concat()
}

#[derive(Default)]
pub struct ScriptedPeer {
    pub root: String,
    /// The SUPI of each request that has reached the handler.
    pub handled: Mutex<Vec<String>>,
    /// Once this is set, it adds no further faults.
    pub is_calm: AtomicBool,
    /// Whether it may leave a request waiting for ever, with a closed window or without a response.
    may_stall: bool,
}

impl ScriptedPeer {
    pub async fn start(seed: u64, may_stall: bool) -> Arc<Self> {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let root = format!("http://{}", listener.local_addr().unwrap());
        let peer = Arc::new(Self { root, may_stall, ..Self::default() });
        let shared = peer.clone();
        tokio::spawn(async move {
            let mut random = Rng::with_seed(seed);
            while let Ok((socket, _)) = listener.accept().await {
                socket.set_nodelay(true).unwrap();
                let connection = Connection {
                    peer: shared.clone(),
                    socket,
                    random: random.fork(),
                    uploads: BTreeMap::new(),
                    newest_stream: 0,
                    newest_handled: 0,
                    last_stream: u32::MAX,
                };
                tokio::spawn(connection.serve());
            }
        });
        peer
    }
}

struct Connection {
    peer: Arc<ScriptedPeer>,
    socket: TcpStream,
    random: Rng,
    /// The requests that are still arriving, by their streams.
    uploads: BTreeMap<u32, Vec<u8>>,
    newest_stream: u32,
    newest_handled: u32,
    /// What a GOAWAY has named. Later streams are ignored.
    last_stream: u32,
}

impl Connection {
    fn one_in(&mut self, chances: u32) -> bool {
        !self.peer.is_calm.load(Relaxed) && self.random.u32(..chances) == 0
    }

    fn choose(&mut self, values: &[u32]) -> u32 {
        values[self.random.usize(..values.len())]
    }

    /// Any write may be cut at any byte, by a FIN or by a reset.
    async fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !self.one_in(60) {
            return self.socket.write_all(bytes).await;
        }
        self.socket.write_all(&bytes[..self.random.usize(..=bytes.len())]).await?;
        if self.random.bool() {
            self.socket.set_zero_linger()?;
        }
        Err(io::ErrorKind::ConnectionAborted.into())
    }

    async fn serve(mut self) -> io::Result<()> {
        self.socket.read_exact(&mut [0; 24]).await?;
        let limit = if self.one_in(2) { self.choose(&[0, 1, 2, 5]) } else { 100 };
        self.write(&stream_limit(limit)).await?;
        loop {
            let received = read_frame(&mut self.socket).await?;
            let mut reply = self.take(received);
            if self.one_in(12) {
                // Before the reply or after it, in the same packet.
                let fault = self.fault();
                reply = if self.random.bool() { [fault, reply] } else { [reply, fault] }.concat();
            }
            self.write(&reply).await?;
        }
    }

    /// What a right server would do, but for the handler, which may fail.
    fn take(&mut self, received: Frame) -> Vec<u8> {
        let Frame { kind, flags, stream, payload } = received;
        match kind {
            SETTINGS if flags != END_STREAM => return frame(SETTINGS, END_STREAM, 0, &[]),
            HEADERS if stream <= self.last_stream => {
                self.newest_stream = stream;
                self.uploads.insert(stream, Vec::new());
            }
            RST_STREAM => drop(self.uploads.remove(&stream)),
            DATA if !payload.is_empty() => {
                let credit = (payload.len() as u32).to_be_bytes();
                let mut reply = frame(WINDOW_UPDATE, 0, 0, &credit);
                let Some(body) = self.uploads.get_mut(&stream) else { return reply };
                body.extend(payload);
                if flags == END_STREAM {
                    reply.extend(self.handle(stream));
                } else {
                    reply.extend(frame(WINDOW_UPDATE, 0, stream, &credit));
                }
                return reply;
            }
            _ => {}
        }
        Vec::new()
    }

    fn handle(&mut self, stream: u32) -> Vec<u8> {
        let request: serde_json::Value = serde_json::from_slice(&self.uploads.remove(&stream).unwrap()).unwrap();
        if self.one_in(15) {
            return refuse(stream);
        }
        self.peer.handled.lock().push(request["supi"].as_str().unwrap().to_owned());
        self.newest_handled = self.newest_handled.max(stream);
        if self.one_in(20) {
            frame(RST_STREAM, 0, stream, &INTERNAL_ERROR.to_be_bytes())
        } else if self.peer.may_stall && self.one_in(20) {
            Vec::new()
        } else {
            success(stream)
        }
    }

    fn fault(&mut self) -> Vec<u8> {
        match self.random.u32(..6) {
            0 | 1 => stream_limit(self.choose(&[0, 1, 2, 100])),
            2 if self.peer.may_stall => stream_window(self.choose(&[0, 40, 65_535])),
            3 => {
                let last = self.choose(&[self.newest_handled, self.newest_stream]);
                self.last_stream = self.last_stream.min(last);
                self.uploads.retain(|stream, _| *stream <= self.last_stream);
                goaway(self.last_stream, self.choose(&[0, INTERNAL_ERROR]))
            }
            _ => match self.uploads.pop_last() {
                Some((stream, _)) => {
                    frame(RST_STREAM, 0, stream, &self.choose(&[REFUSED_STREAM, INTERNAL_ERROR]).to_be_bytes())
                }
                None => Vec::new(),
            },
        }
    }
}
