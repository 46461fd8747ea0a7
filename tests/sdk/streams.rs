//! What a client makes of HTTP/2's own signals: stream limits, GOAWAY, resets, closed windows and cut connections.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use futures_util::stream::{FuturesUnordered, StreamExt};
use ngmlc_client::{Client, HeaderName, HeaderValue};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Notify;

use crate::scripted_peer::*;
use crate::support::*;
use crate::wire::{HEADERS_TYPE, SETTINGS, goaway, read_frame};

/// Makes calls against two scripted peers, and returns how each has ended.
async fn run_script(seed: u64) -> Vec<&'static str> {
    let mut random = fastrand::Rng::with_seed(seed);
    let may_stall = seed.is_multiple_of(3);
    let peers = [ScriptedPeer::start(seed, may_stall).await, ScriptedPeer::start(!seed, may_stall).await];
    // Unless a peer stalls, no call may wait for its deadline.
    let timeout = if may_stall { Duration::from_millis(300) } else { TEST_TIMEOUT };
    let gmlc = client(&peers[0].root).fallback(&peers[1].root).retry(fast_retry(random.u32(1..4)));
    let gmlc = gmlc.max_connections(random.usize(1..4)).timeout(timeout).build().unwrap();

    let caller = |caller: usize| {
        let gmlc = gmlc.clone();
        let mut random = random.fork();
        tokio::spawn(async move {
            let mut outcomes = Vec::new();
            for call in 0..4 {
                let name = format!("ue-{caller}-{call}");
                let mut request = request(&name);
                // Some bodies take several frames, and more than the first window.
                request.extensions.insert("padding", "x".repeat(if random.u32(..10) == 0 { 70_000 } else { 0 }));
                outcomes.push((name, gmlc.provide_location(&request).await));
            }
            outcomes
        })
    };
    let all = tokio::time::timeout(TEST_TIMEOUT * 5, try_join_all((0..12).map(caller))).await;
    let outcomes = all.unwrap_or_else(|_| panic!("seed {seed}: a call hangs")).unwrap();

    // No stream and no place in the queue may have leaked: peers that behave serve a burst. It may first meet their old
    // connections, and faults that are still on their way.
    peers.iter().for_each(|peer| peer.is_calm.store(true, Relaxed));
    let calm = request("calm");
    let burst = async || join_all((0..20).map(|_| gmlc.provide_location(&calm))).await.iter().all(Result::is_ok);
    let recovery = async { while !burst().await {} };
    tokio::time::timeout(TEST_TIMEOUT, recovery).await.unwrap_or_else(|_| panic!("seed {seed}: it never recovers"));

    let handled = peers.each_ref().map(|peer| peer.handled.lock().clone()).concat();
    let judge = |(name, outcome): &(String, Result<_, ngmlc_client::Error>)| {
        let times = handled.iter().filter(|supi| *supi == name).count();
        let (kind, allowed) = match outcome {
            Ok(_) => ("answered", 1..=1),
            Err(error) if error.is_timeout() && !may_stall => panic!("seed {seed}: {name} hung: {error}"),
            Err(error) if error.may_have_been_processed() => ("unknown", 0..=1),
            Err(_) => ("not processed", 0..=0),
        };
        assert!(allowed.contains(&times), "seed {seed}: {name} was handled {times} times, and ended as {outcome:?}");
        kind
    };
    outcomes.iter().flatten().map(judge).collect()
}

async fn run_scripts(seeds: std::ops::Range<u64>) {
    let mut counts = BTreeMap::<_, usize>::new();
    for batch in Vec::from_iter(seeds).chunks(10) {
        for kind in join_all(batch.iter().copied().map(run_script)).await.concat() {
            *counts.entry(kind).or_default() += 1;
        }
    }
    assert!(counts.len() == 3 && counts.values().all(|count| *count >= 20), "the scripts try too little: {counts:?}");
}

#[tokio::test]
async fn whatever_a_peer_does_no_call_hangs_and_none_that_was_handled_counts_as_not_processed() {
    run_scripts(0..60).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_same_holds_when_the_connections_are_driven_on_other_threads() {
    run_scripts(60..120).await;
}

/// A server that treats each connection in this way, after reading the client's preface.
async fn raw_peer<F: Future<Output = std::io::Result<()>> + Send>(
    serve: impl Fn(TcpStream) -> F + Send + Sync + 'static,
) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let root = format!("http://{}", listener.local_addr().unwrap());
    let serve = Arc::new(serve);
    tokio::spawn(async move {
        while let Ok((mut socket, _)) = listener.accept().await {
            socket.set_nodelay(true).unwrap();
            let serve = serve.clone();
            tokio::spawn(async move {
                socket.read_exact(&mut [0; 24]).await?;
                serve(socket).await
            });
        }
    });
    root
}

async fn say_and_listen(mut socket: TcpStream, words: Vec<u8>) -> std::io::Result<()> {
    socket.write_all(&words).await?;
    tokio::io::copy(&mut socket, &mut tokio::io::sink()).await.map(drop)
}

#[tokio::test]
async fn a_peer_that_takes_no_request_has_provably_not_acted_and_is_failed_over() {
    let cases = [
        (raw_peer(|socket| say_and_listen(socket, stream_limit(0))).await, "allows no streams"),
        (raw_peer(async |socket| socket.set_zero_linger()).await, "closed the connection without a word"),
        (
            raw_peer(|socket| say_and_listen(socket, [SETTINGS, &goaway(0, 0)].concat())).await,
            "turns new connections away",
        ),
        (raw_peer(|socket| say_and_listen(socket, Vec::new())).await, "sent no HTTP/2 SETTINGS within 1s"),
    ];
    for (root, words) in cases {
        let builder = client(&root).retry(fast_retry(1)).connect_timeout(Duration::from_secs(1));
        let error = builder.clone().build().unwrap().provide_location(&request("ue")).await.unwrap_err();
        assert!(error.to_string().contains(words) && error.is_retryable(), "{error}");

        let other = Peer::always(200, &[], "{}").await;
        builder.fallback(&other.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
    }
}

/// The peer's SETTINGS are in the socket, unread, when a burst of calls takes its streams.
#[tokio::test]
async fn a_burst_that_meets_a_lower_limit_is_never_stuck_inside_h2() {
    for limit in [0, 1] {
        let lower = Arc::new(Notify::new());
        let lowered = Arc::new(Notify::new());
        let signals = (lower.clone(), lowered.clone());
        let is_first = AtomicBool::new(true);
        let root = raw_peer(move |mut socket| {
            let (lower, lowered) = signals.clone();
            let is_first = is_first.swap(false, Relaxed);
            async move {
                socket.write_all(&stream_limit(100)).await?;
                loop {
                    let frame = read_frame(&mut socket).await?;
                    match (frame.kind, frame.stream) {
                        // The first connection serves one request. It then holds the next, and refuses all others.
                        (HEADERS_TYPE, 1) if is_first => {
                            socket.write_all(&success(1)).await?;
                            lower.notified().await;
                            socket.write_all(&stream_limit(limit)).await?;
                            lowered.notify_one();
                        }
                        (HEADERS_TYPE, 3) if is_first && limit == 1 => {}
                        (HEADERS_TYPE, stream) if is_first => socket.write_all(&refuse(stream)).await?,
                        (HEADERS_TYPE, stream) => socket.write_all(&success(stream)).await?,
                        _ => {}
                    }
                }
            }
        });
        let gmlc = client(&root.await).timeout(TEST_TIMEOUT).build().unwrap();
        let request = request("ue");
        gmlc.provide_location(&request).await.unwrap();
        lower.notify_one();
        lowered.notified().await;
        let burst: FuturesUnordered<_> = (0..20).map(|_| gmlc.provide_location(&request)).collect();
        for outcome in burst.take(20 - limit as usize).collect::<Vec<_>>().await {
            outcome.unwrap();
        }
    }
}

#[tokio::test]
async fn a_peer_that_turns_further_connections_away_serves_everything_on_its_first_and_is_not_redialled() {
    let dials = Arc::new(AtomicUsize::new(0));
    let count = dials.clone();
    let root = raw_peer(move |mut socket| {
        let is_first = count.fetch_add(1, Relaxed) == 0;
        async move {
            if is_first {
                socket.write_all(&stream_limit(5)).await?;
            }
            while is_first && let Ok(frame) = read_frame(&mut socket).await {
                if frame.kind == HEADERS_TYPE {
                    socket.write_all(&success(frame.stream)).await?;
                }
            }
            Ok(())
        }
    });
    let gmlc = client(&root.await).retry(fast_retry(1)).connections(4).max_connections(4).build().unwrap();
    let request = request("ue");
    try_join_all((0..50).map(|_| gmlc.provide_location(&request))).await.unwrap();
    for _ in 0..100 {
        gmlc.provide_location(&request).await.unwrap();
    }
    assert!(dials.load(Relaxed) < 100, "{dials:?} dials");
}

#[tokio::test]
async fn a_response_that_comes_before_the_body_has_left_frees_its_stream() {
    let root = raw_peer(async |mut socket| {
        socket.write_all(&[stream_window(0), stream_limit(1)].concat()).await?;
        loop {
            let frame = read_frame(&mut socket).await?;
            if frame.kind == HEADERS_TYPE {
                socket.write_all(&success(frame.stream)).await?;
            }
        }
    });
    let gmlc = client(&root.await).retry(fast_retry(1)).max_connections(1).build().unwrap();
    for _ in 0..3 {
        gmlc.provide_location(&request("ue")).await.unwrap();
    }
}

#[tokio::test]
async fn headers_that_http2_forbids_are_left_out() {
    let peer = Peer::always(200, &[], "{}").await;
    let gmlc = client(&peer.root).build().unwrap();
    let gmlc = gmlc.with_header(HeaderName::from_static("connection"), HeaderValue::from_static("close"));
    gmlc.provide_location(&request("ue")).await.unwrap();
    let seen = peer.seen().remove(0);
    assert_eq!(seen.headers.get("connection"), None);
    assert_eq!(seen.headers["content-length"], seen.body.len().to_string());
}

#[test]
fn a_client_outlives_the_runtime_that_made_its_connection() {
    let servers = tokio::runtime::Runtime::new().unwrap();
    let peer = servers.block_on(Peer::always(200, &[], "{}"));
    let gmlc = Client::builder(&peer.root).retry(fast_retry(1)).connections(2).build().unwrap();
    for _ in 0..3 {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        runtime.block_on(gmlc.provide_location(&request("ue"))).unwrap();
    }
}
