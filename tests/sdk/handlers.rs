//! Testing a handler without a server, and keeping a handle on the GMLC that a server has.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Instant;

use http::{HeaderMap, HeaderValue};
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::*;

use crate::support::*;

#[tokio::test]
async fn a_handler_sees_the_context_that_a_test_has_built() {
    let (peer, deadline): (SocketAddr, _) = ("192.0.2.1:7".parse().unwrap(), Instant::now());
    let priority = MessagePriority::new(2).unwrap();
    let built = Context::default()
        .with_claims(Claims::unverified([("sub", "the-nef"), ("scope", "other ngmlc-loc")]))
        .with_headers(HeaderMap::from_iter([(http::header::USER_AGENT, HeaderValue::from_static("NEF"))]))
        .with_peer(peer)
        .with_priority(priority)
        .with_deadline(deadline);
    let gmlc = StubGmlc::default();
    gmlc.provide_location(&built, request("ue")).await.unwrap();

    let cx = gmlc.seen.lock()[0].clone();
    let claims = cx.claims().unwrap();
    assert_eq!((claims.subject(), claims.scopes().collect()), ("the-nef", vec!["other", "ngmlc-loc"]));
    assert_eq!((cx.peer(), cx.priority(), cx.deadline()), (Some(peer), priority, Some(deadline)));
    assert_eq!(cx.headers()["user-agent"], "NEF");
}

#[tokio::test]
async fn a_server_takes_a_shared_gmlc() {
    let gmlc = Arc::new(StubGmlc::default());
    let server = Server::builder(gmlc.clone()).start().await.unwrap();
    client(&server.api_root()).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert_eq!(gmlc.calls(), 1);
}
