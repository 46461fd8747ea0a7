//! Broken connections, restarts and GOAWAY.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use ngmlc_client::{CallbackId, NotificationHandler, Receiver};
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;

use crate::support::*;

/// An HTTP/2 server that resets its first stream, or with no reason drops the connection, and answers all later ones.
async fn breaks_once(reason: Option<h2::Reason>) -> (String, Arc<AtomicUsize>) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let requests = Arc::new(AtomicUsize::new(0));
    let root = format!("http://{}", listener.local_addr().unwrap());
    let count = requests.clone();
    tokio::spawn(async move {
        loop {
            let mut connection = h2::server::handshake(listener.accept().await.unwrap().0).await.unwrap();
            while let Some(Ok((_, mut respond))) = connection.accept().await {
                match (count.fetch_add(1, Relaxed), reason) {
                    (0, Some(reason)) => respond.send_reset(reason),
                    (0, None) => break,
                    _ => respond
                        .send_response(http::Response::new(()), false)
                        .unwrap()
                        .send_data("{}".into(), true)
                        .unwrap(),
                }
            }
        }
    });
    (root, requests)
}

#[tokio::test]
async fn a_refused_stream_is_repeated_but_a_reset_or_a_cut_is_not() {
    for (reason, repeated) in
        [(Some(h2::Reason::REFUSED_STREAM), true), (Some(h2::Reason::INTERNAL_ERROR), false), (None, false)]
    {
        let (root, requests) = breaks_once(reason).await;
        let gmlc = client(&root).build().unwrap();
        let first = gmlc.provide_location(&request("ue")).await;
        assert_eq!((first.is_ok(), requests.load(Relaxed)), (repeated, 1 + usize::from(repeated)), "{reason:?}");
        assert!(
            first.err().is_none_or(|error| error.kind() == ErrorKind::Transport && error.may_have_been_processed())
        );
        gmlc.provide_location(&request("ue")).await.unwrap();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn goaway_under_load_fails_no_call_and_repeats_none() {
    let (gmlcs, mut servers) = (<[StubGmlc; 6]>::default(), Vec::new());
    for gmlc in &gmlcs {
        servers.push(Server::builder(gmlc.clone()).start().await.unwrap());
    }
    let client = servers[1..]
        .iter()
        .fold(client(&servers[0].api_root()), |builder, it| builder.fallback(it.api_root()))
        .build()
        .unwrap();
    let caller = |_| {
        let client = client.clone();
        let last = gmlcs[5].clone();
        tokio::spawn(async move {
            let mut calls = 0;
            while last.calls() < 400 {
                client.provide_location(&request("ue")).await.unwrap();
                calls += 1;
            }
            calls
        })
    };
    let callers: Vec<_> = (0..50).map(caller).collect();
    for (gmlc, server) in gmlcs.iter().zip(servers.drain(..5)) {
        until(|| gmlc.calls() >= 200).await;
        assert_eq!(server.shutdown(TEST_TIMEOUT).await.unfinished_requests, 0);
    }
    let made: usize = try_join_all(callers).await.unwrap().into_iter().sum();
    assert_eq!(gmlcs.iter().map(StubGmlc::calls).sum::<usize>(), made);
}

#[tokio::test]
async fn a_connection_that_makes_no_request_is_closed() {
    let gmlc = StubGmlc::default();
    let receiver = Receiver::builder().start().await.unwrap();
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    let client = client(&server.api_root()).build().unwrap();
    for address in [server.local_addr(), receiver.local_addr()] {
        let mut silent = TcpStream::connect(address).await.unwrap();
        client.provide_location(&request("ue")).await.unwrap();
        // A paused clock jumps ahead whenever there is nothing to do.
        tokio::time::pause();
        let closed =
            tokio::time::timeout(Duration::from_secs(3600), tokio::io::AsyncReadExt::read(&mut silent, &mut [0])).await;
        tokio::time::resume();
        assert_eq!(closed.unwrap().unwrap(), 0);
    }
}

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<(CallbackId, i64)>>>);

impl NotificationHandler for Log {
    async fn event_notify(&self, _: &Context, id: CallbackId, reports: EventNotifyDataExt) -> Result<(), Problem> {
        self.0.lock().push((id, reports.up_loc_rep_stat_af.unwrap()));
        Ok(())
    }
}

/// A TCP relay to wherever `target` says. Emptying the set cuts its connections.
async fn relay(target: Arc<Mutex<SocketAddr>>, connections: Arc<Mutex<JoinSet<()>>>) -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async move {
        while let Ok((mut near, _)) = listener.accept().await {
            let target = *target.lock();
            connections.lock().spawn(async move {
                let Ok(mut far) = TcpStream::connect(target).await else { return };
                near.set_nodelay(true).and(far.set_nodelay(true)).unwrap();
                let _ = tokio::io::copy_bidirectional(&mut near, &mut far).await;
            });
        }
    });
    address
}

#[tokio::test(flavor = "multi_thread")]
async fn of_10000_notifications_each_is_delivered_in_order_or_reported_as_failed() {
    let log = Log::default();
    let connections = Arc::new(Mutex::new(JoinSet::new()));
    let target = Arc::new(Mutex::new(SocketAddr::from(([127, 0, 0, 1], 0))));
    let front = format!("http://{}", relay(target.clone(), connections.clone()).await);
    let start = async || {
        let receiver = Receiver::builder().advertise(&front).start_with_handler(log.clone()).await.unwrap();
        *target.lock() = receiver.local_addr();
        receiver
    };
    let mut receiver = start().await;
    let notifier = notifier().retry(fast_retry(50)).build().unwrap();
    let sessions: Vec<_> = (0..20).map(|_| receiver.event_callback()).collect();
    let deliveries: Vec<_> =
        (0..10_000).map(|n| notifier.event_notify(sessions[n % 20].uri(), report(n as i64))).collect();

    // In turn: a graceful restart, an abrupt one, and a cut connection.
    for fault in 0..6 {
        until(|| log.0.lock().len() >= 1200 * (fault + 1)).await;
        match fault % 3 {
            2 => connections.lock().abort_all(),
            kind => {
                std::mem::replace(&mut receiver, start().await)
                    .shutdown(if kind == 0 { TEST_TIMEOUT } else { Duration::ZERO })
                    .await
            }
        }
    }
    let outcomes = join_all(deliveries).await;
    let mut latest = BTreeMap::new();
    let mut arrived = BTreeSet::new();
    for (session, number) in log.0.lock().iter() {
        let acknowledged = outcomes[*number as usize].is_ok();
        assert!(arrived.insert(*number), "{number} arrived twice");
        assert!(!acknowledged || latest.insert(*session, *number) < Some(*number), "{number} is out of order");
    }
    for (number, outcome) in (0..).zip(&outcomes) {
        match outcome {
            Ok(()) => assert!(arrived.contains(&number), "{number} was acknowledged and lost"),
            Err(error) => assert!(error.may_have_been_processed() || !arrived.contains(&number), "{number}: {error:?}"),
        }
    }
    let failed = outcomes.iter().filter(|outcome| outcome.is_err()).count();
    assert!((1..1000).contains(&failed), "{failed} failed");
}

#[tokio::test]
async fn a_receiver_that_restarts_on_its_port_in_mid_stream_loses_nothing() {
    // An address of its own, so that no other test takes the port meanwhile.
    let log = Log::default();
    let notifier = notifier().retry(fast_retry(200)).build().unwrap();
    let receiver = Receiver::builder().bind(([127, 0, 0, 77], 0)).start_with_handler(log.clone()).await.unwrap();
    let callback = receiver.event_callback();
    let address = receiver.local_addr();
    let deliveries: Vec<_> = (0..500).map(|n| notifier.event_notify(callback.uri(), report(n))).collect();
    until(|| log.0.lock().len() >= 50).await;
    receiver.shutdown(TEST_TIMEOUT).await;
    assert!(notifier.pending() > 0);
    let _restarted = Receiver::builder().bind(address).start_with_handler(log.clone()).await.unwrap();
    try_join_all(deliveries).await.unwrap();
    assert!(log.0.lock().iter().map(|(_, number)| *number).eq(0..500));
}
