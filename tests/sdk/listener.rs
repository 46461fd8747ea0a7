//! The SDK's own listener: its limits on connections, idle time and streams, and how it closes.

use std::time::Duration;

use futures_util::future::join_all;
use ngmlc_client::Receiver;
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::*;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::fronts::{Front, body};
use crate::support::*;
use crate::wire::*;

const SHORT_TIMEOUT: Duration = Duration::from_millis(100);

#[tokio::test]
async fn an_idle_connection_is_closed_with_goaway_and_a_busy_one_is_not() {
    let limits = Limits::new().idle_timeout(SHORT_TIMEOUT);
    let server = Front::Listener.start(|it| it.limits(limits)).await;
    let receiver = Receiver::builder().limits(limits).start().await.unwrap();
    let gmlc = client(&server.root).build().unwrap();
    let busy = tokio::spawn(async move { gmlc.provide_location(&request("wait")).await });
    until(|| server.gmlc.calls() == 1).await;
    for address in [server.address, receiver.local_addr()] {
        assert!(ends_with_goaway(connect_with_preface(address).await).await);
    }
    server.gmlc.gate.add_permits(1);
    busy.await.unwrap().unwrap();
}

#[tokio::test]
async fn a_connection_that_has_been_used_or_has_stalled_in_its_headers_is_closed_too() {
    let server = Front::Listener.start(|it| it.limits(Limits::new().idle_timeout(SHORT_TIMEOUT))).await;
    for (sent, answer) in
        [("GET / HTTP/1.1\r\nhost: a\r\n\r\n", "HTTP/1.1 404"), ("POST / HTTP/1.1\r\nhost:", ""), ("PRI", "")]
    {
        let mut stream = TcpStream::connect(server.address).await.unwrap();
        stream.write_all(sent.as_bytes()).await.unwrap();
        let mut heard = String::new();
        tokio::time::timeout(TEST_TIMEOUT, stream.read_to_string(&mut heard)).await.unwrap().unwrap();
        assert_eq!(heard.get(..12).unwrap_or_default(), answer);
    }
}

#[tokio::test]
async fn at_the_limit_a_new_connection_displaces_an_idle_one() {
    let server = Front::Listener.start(|it| it.limits(Limits::new().max_connections(1))).await;
    let mut idle = connect_with_preface(server.address).await;
    next_frame(&mut idle).await.unwrap();
    advance_clock(2).await;
    client(&server.root).retry(fast_retry(1)).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert!(ends_with_goaway(idle).await);
}

#[tokio::test]
async fn at_the_limit_with_none_idle_a_caller_is_turned_away_and_goes_elsewhere() {
    let server = Front::Listener.start(|it| it.limits(Limits::new().max_connections(1))).await;
    let busy = Caller::connect(server.address, 65_535).await.post(&server.url, 24, body("wait")).await;
    until(|| server.gmlc.calls() == 1).await;
    assert!(ends_with_goaway(connect_with_preface(server.address).await).await);
    let other = Peer::always(200, &[], "{}").await;
    let gmlc = client(&server.root).retry(fast_retry(1)).fallback(&other.root).build().unwrap();
    gmlc.provide_location(&request("ue")).await.unwrap();
    server.gmlc.gate.add_permits(1);
    assert_eq!((busy.await.unwrap().status().as_u16(), server.gmlc.calls(), other.seen().len()), (200, 1, 1));
}

#[tokio::test]
async fn one_busy_connection_reaches_priority_shedding() {
    let server = Front::Listener.start(|it| it.limits(Limits::new().max_in_flight(500))).await;
    let caller = Caller::connect(server.address, 65_535).await;
    let mut slow = Vec::new();
    for _ in 0..400 {
        slow.push(caller.post(&server.url, 31, body("wait")).await);
    }
    let shed = join_all(slow.split_off(300)).await;
    assert!(shed.iter().all(|response| response.as_ref().unwrap().status() == 503));
    let urgent = caller.post(&server.url, MessagePriority::EMERGENCY.get(), body("ue")).await;
    assert_eq!(urgent.await.unwrap().status(), 200);
}

#[tokio::test]
async fn the_limit_on_streams_is_announced() {
    for (limits, streams) in [(Limits::new(), 2304u32), (Limits::new().max_streams(7), 7)] {
        let server = Front::Listener.start(|it| it.limits(limits)).await;
        let (_, settings) = next_frame(&mut connect_with_preface(server.address).await).await.unwrap();
        assert!(settings.chunks(6).any(|it| it[..2] == [0, 3] && it[2..] == streams.to_be_bytes()));
    }
}

#[tokio::test]
async fn a_stop_sends_goaway_on_every_connection_even_one_that_was_not_yet_accepted() {
    let server = Server::builder(StubGmlc::default()).start().await.unwrap();
    let mut greeted = connect_with_preface(server.local_addr()).await;
    next_frame(&mut greeted).await.unwrap();
    // This runtime has one thread, so the server cannot accept it before the stop.
    let waiting = std::net::TcpStream::connect(server.local_addr()).unwrap();
    waiting.set_nonblocking(true).unwrap();
    let waiting = TcpStream::from_std(waiting).unwrap();
    let (report, first, second) =
        tokio::join!(server.shutdown(TEST_TIMEOUT), ends_with_goaway(greeted), ends_with_goaway(waiting));
    assert_eq!((report.unfinished_requests, first, second), (0, true, true));
}

#[tokio::test]
async fn dropping_a_server_lets_open_requests_finish() {
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    let address = server.local_addr();
    let open = Caller::connect(address, 65_535).await.post(&format!("http://{address}{PATH}"), 24, body("wait")).await;
    until(|| gmlc.calls() == 1).await;
    drop(server);
    until(|| std::net::TcpStream::connect(address).is_err()).await;
    gmlc.gate.add_permits(1);
    assert_eq!(open.await.unwrap().status(), 200);
}

#[tokio::test]
async fn http_1_1_and_head_are_answered() {
    let server = Front::Listener.start(|it| it).await;
    let http1 = reqwest::Client::builder().http1_only().no_proxy().tls_certs_only([]).build().unwrap();
    let response =
        http1.post(&server.url).header("content-type", "application/json").body(body("ue")).send().await.unwrap();
    assert_eq!(response.text().await.unwrap(), r#"{"supi":"ue"}"#);
    let response = bare_client().head(&server.url).send().await.unwrap();
    assert!(response.status() == 501 && response.headers().contains_key("date"));
    assert_eq!(response.bytes().await.unwrap(), "");
}

#[tokio::test]
async fn a_made_up_callback_is_refused_at_its_headers_and_takes_no_place() {
    let gmlc = Peer::always(204, &[], "").await;
    let receiver = Receiver::builder().limits(Limits::new().max_in_flight(2)).start().await.unwrap();
    let _updates = client(&gmlc.root).build().unwrap().subscribe(&receiver, supi("ue")).await.unwrap();
    let caller = Caller::connect(receiver.local_addr(), 65_535).await;
    let mut strangers = Vec::new();
    for _ in 0..50 {
        strangers.push(caller.begin(&format!("http://nef/events/{}", "0".repeat(32)), 1).await);
    }
    let uri = gmlc.seen()[0].json()["notifURI"].as_str().unwrap().to_owned();
    assert_eq!(caller.post(&uri, 24, update().to_json().unwrap()).await.await.unwrap().status(), 204);
    for (response, _body) in strangers {
        assert_eq!(response.await.unwrap().status(), 403);
    }
}

#[tokio::test]
async fn limits_that_cannot_work_are_refused() {
    let cases = [
        (Limits::new().max_connections(0), "connections"),
        (Limits::new().max_streams(0), "streams"),
        (Limits::new().idle_timeout(Duration::ZERO), "timeout"),
        (Limits::new().max_bytes_in_flight(1 << 20), "at least 67108864"),
    ];
    for (limits, reason) in cases {
        let error = Server::builder(StubGmlc::default()).limits(limits).start().await.unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
    let vast = Limits::new().max_in_flight(usize::MAX).max_connections(usize::MAX);
    let vast = vast.idle_timeout(Duration::MAX).write_timeout(Duration::MAX).handler_timeout(Duration::MAX);
    let server = Front::Listener.start(|it| it.limits(vast)).await;
    client(&server.root).build().unwrap().provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn past_32_connections_each_gets_fewer_streams() {
    let server = Front::Listener.start(|it| it).await;
    let mut open = Vec::new();
    let mut announced = Vec::new();
    for _ in 0..33 {
        open.push(connect_with_preface(server.address).await);
        let (_, settings) = next_frame(open.last_mut().unwrap()).await.unwrap();
        announced
            .extend(settings.chunks(6).filter(|it| it[..2] == [0, 3]).map(|it| u16::from_be_bytes([it[4], it[5]])));
    }
    assert_eq!(announced[31..], [2304, 200]);
}

#[tokio::test]
async fn a_stop_does_not_reset_a_caller_that_is_still_reading_its_answer() {
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).limits(Limits::new().write_timeout(TEST_TIMEOUT)).start().await.unwrap();
    let mut stream = TcpStream::connect(server.local_addr()).await.unwrap();
    let request = body("bytes:500000");
    let head = format!(
        "POST {PATH} HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: {}\r\n\r\n",
        request.len()
    );
    stream.write_all(&[head.as_bytes(), &request].concat()).await.unwrap();
    until(|| gmlc.calls() == 1).await;
    let mut stopping = tokio::spawn(server.shutdown(TEST_TIMEOUT));
    assert!(tokio::time::timeout(Duration::from_millis(1500), &mut stopping).await.is_err());
    // If the server had closed its socket, this would cause a TCP reset.
    stream.write_all(b"\r\n").await.unwrap();
    assert!(stream.read_to_end(&mut Vec::new()).await.unwrap() > 500_000);
    drop(stream);
    assert_eq!(stopping.await.unwrap().unfinished_requests, 0);
}

#[tokio::test]
async fn a_stop_does_not_wait_for_an_idle_caller_that_has_read_all_its_answers() {
    let server =
        Server::builder(StubGmlc::default()).limits(Limits::new().write_timeout(Duration::MAX)).start().await.unwrap();
    let relay = Firewall::before(&server.api_root()).await;
    let gmlc = client(&relay.root).build().unwrap();
    for _ in 0..200 {
        gmlc.provide_location(&request("bytes:1000")).await.unwrap();
    }
    // From now on, the caller neither reads nor closes.
    relay.forget_connections();
    tokio::time::timeout(TEST_TIMEOUT, server.shutdown(Duration::from_secs(3600))).await.unwrap();
}

#[tokio::test]
async fn a_caller_that_expects_100_continue_gets_it() {
    let server = Front::Listener.start(|it| it).await;
    let caller = Caller::connect(server.address, 65_535).await;
    let (mut response, mut stream) = caller.begin_with(&server.url, "expect", "100-Continue").await;
    let interim = std::future::poll_fn(|cx| response.poll_informational(cx)).await;
    assert_eq!(interim.unwrap().unwrap().status(), 100);
    stream.send_data(body("ue").into(), true).unwrap();
    assert_eq!(response.await.unwrap().status(), 200);
}

#[tokio::test]
async fn a_body_that_comes_after_its_early_rejection_is_read_and_its_stream_is_not_reset() {
    let server = Front::Listener.start(|it| it.limits(Limits::new().max_streams(100))).await;
    let caller = Caller::connect(server.address, 65_535).await;
    let unknown = format!("{}/nowhere", server.root);
    // That is more small frames than `h2` would take on streams that we had reset.
    for _ in 0..15 {
        let rejected = join_all((0..100).map(async |_| {
            let (response, mut stream) = caller.begin(&unknown, 24).await;
            let status = response.await.unwrap().status();
            stream.send_data("{}".into(), false).unwrap();
            stream.send_data("".into(), true).unwrap();
            status
        }));
        assert!(rejected.await.iter().all(|status| *status == 404));
    }
    assert_eq!(caller.post(&server.url, 24, body("ue")).await.await.unwrap().status(), 200);
}

#[tokio::test]
async fn a_port_that_is_taken_is_the_source_of_the_setup_error() {
    let first = Server::builder(StubGmlc::default()).start().await.unwrap();
    let error = Server::builder(StubGmlc::default()).bind(first.local_addr()).start().await.unwrap_err();
    let source = std::error::Error::source(&error).and_then(|source| source.downcast_ref::<std::io::Error>());
    assert_eq!(source.map(std::io::Error::kind), Some(std::io::ErrorKind::AddrInUse));
    assert!(error.to_string().starts_with(&format!("cannot listen on {}: ", first.local_addr())), "{error}");
}
