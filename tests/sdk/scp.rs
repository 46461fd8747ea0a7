//! Calls through an SCP: what it is told, and whom its responses are taken to be from.

use std::time::Duration;

use jsonwebtoken::{Algorithm, get_current_timestamp as now};
use ngmlc_client::{Client, ClientBuilder, Token};
use ngmlc_server::*;
use serde_json::json;

use crate::authorization::{ELLIPTIC, claims};
use crate::sessions::{ACCEPTED, deferred};
use crate::support::*;

const TARGET_ROOT: &str = "3gpp-sbi-target-apiroot";
const FIRST: &str = "http://127.0.0.1:1";
const SECOND: &str = "http://127.0.0.1:2";

fn delegating(scp: &Peer) -> ClientBuilder {
    Client::delegate(&scp.root).retry(fast_retry(3))
}

fn two_gmlcs_behind(scp: &Peer) -> Client {
    client(FIRST).fallback(SECOND).scp(&scp.root).timeout(Duration::from_secs(10)).build().unwrap()
}

/// An SCP that gives this response for the first GMLC, and relays a success from any other.
async fn failing_for_first(status: u16, headers: &'static [(&str, &str)], body: &'static str) -> Peer {
    Peer::start(move |seen: RecordedRequest, _| {
        let is_first = seen.headers[TARGET_ROOT] == FIRST;
        std::future::ready(if is_first {
            http_response(status, headers, body)
        } else {
            http_response(200, &[], ACCEPTED)
        })
    })
    .await
}

#[tokio::test]
async fn with_delegated_discovery_a_redirect_is_followed_through_the_scp() {
    let location = format!("{SECOND}{PATH}");
    let scp = Peer::start(move |_, before| {
        std::future::ready(http_response(if before == 0 { 307 } else { 200 }, &[("location", &location)], "{}"))
    });
    let scp = scp.await;
    delegating(&scp).token_source(Token::new("ours")).build().unwrap().provide_location(&request("ue")).await.unwrap();
    assert_eq!(scp.header_values("authorization"), ["Bearer ours"; 2]);
    assert_eq!(scp.header_values(TARGET_ROOT), ["", SECOND]);
}

#[tokio::test]
async fn the_scope_is_named_even_if_we_send_a_token() {
    let scp = Peer::always(200, &[], "{}").await;
    let nef = delegating(&scp).token_source(Token::new("ours")).build().unwrap();
    nef.provide_location(&request("ue")).await.unwrap();
    assert_eq!(scp.header_values("3gpp-sbi-access-scope"), ["ngmlc-loc ngmlc-loc:provide-location:invoke"]);
    assert_eq!(scp.header_values("authorization"), ["Bearer ours"]);
}

#[tokio::test]
async fn a_token_that_the_scp_hands_back_is_reused_until_it_expires_or_is_rejected() {
    let scope = "ngmlc-loc ngmlc-loc:provide-location:invoke";
    let token =
        format!("Bearer {}", ELLIPTIC.sign(Algorithm::ES256, &claims(json!({ "scope": scope, "exp": now() + 100 }))));
    let handed_back = token.clone();
    let scp = Peer::start(move |seen: RecordedRequest, before| {
        std::future::ready(match (before, seen.headers.contains_key("authorization")) {
            (2, _) => http_response(401, &[("www-authenticate", r#"Bearer error="invalid_token""#)], ""),
            (_, true) => http_response(200, &[], "{}"),
            (_, false) => http_response(200, &[("3gpp-sbi-access-token", &handed_back)], "{}"),
        })
    });
    let scp = scp.await;
    let nef = delegating(&scp).ping_interval(Duration::from_secs(3600)).build().unwrap();
    for call in 0..5 {
        if call == 4 {
            advance_clock(100).await;
        }
        nef.provide_location(&request("ue")).await.unwrap();
    }
    assert_eq!(scp.header_values("authorization"), ["", &token, &token, "", &token, ""]);
}

#[tokio::test]
async fn a_cancellation_with_a_binding_says_what_to_search_for_unless_there_is_no_redundancy() {
    for (binding, expected) in
        [("bl=nf-set; nfset=a", ["GMLC", "ngmlc-loc"]), ("bl=nf-set; nfset=a; no-redundancy=true", ["", ""])]
    {
        let scp = Peer::start(move |seen: RecordedRequest, _| {
            let opens = seen.path == PATH;
            std::future::ready(if opens {
                http_response(200, &[("3gpp-sbi-binding", binding)], ACCEPTED)
            } else {
                http_response(204, &[], "")
            })
        });
        let scp = scp.await;
        let nef = two_gmlcs_behind(&scp);
        let key = nef.start_session(&deferred().event_notification_uri("http://127.0.0.1:3/n")).await.unwrap().key;
        nef.cancel_session(&key.unwrap()).await.unwrap();
        let sent = |name: &str| scp.header_values(&format!("3gpp-sbi-discovery-{name}")).remove(1);
        assert_eq!([sent("target-nf-type"), sent("service-names")], expected);
    }
}

#[tokio::test]
async fn the_scps_own_503_holds_every_gmlc_and_a_relayed_one_only_its_own() {
    let scp = failing_for_first(503, &[("retry-after", "60"), ("server", "SCP-scp.example")], "").await;
    let nef = two_gmlcs_behind(&scp);
    nef.provide_location(&request("ue")).await.unwrap_err();
    let withheld = nef.provide_location(&request("ue")).await.unwrap_err();
    assert!(withheld.to_string().contains("the SCP"), "{withheld}");
    assert_eq!(scp.seen().len(), 1);

    let scp =
        failing_for_first(503, &[("retry-after", "60"), ("server", "GMLC-1"), ("via", "2.0 SCP-scp.example")], "")
            .await;
    two_gmlcs_behind(&scp).provide_location(&request("ue")).await.unwrap();
    assert_eq!(scp.header_values(TARGET_ROOT), [FIRST, SECOND]);
}

#[tokio::test]
async fn after_an_scps_bare_500_only_a_request_that_opens_no_session_goes_on() {
    let bare_500 = || failing_for_first(500, &[("server", "Open5GS v2.8.0")], r#"{"status":500,"title":"it failed"}"#);
    let scp = bare_500().await;
    two_gmlcs_behind(&scp).provide_location(&request("ue")).await.unwrap();
    assert_eq!(scp.header_values(TARGET_ROOT), [FIRST, SECOND]);

    let scp = bare_500().await;
    let opening = deferred().event_notification_uri("http://127.0.0.1:3/n");
    let error = two_gmlcs_behind(&scp).provide_location(&opening).await.unwrap_err();
    assert!(error.may_have_been_processed() && scp.seen().len() == 1);
    let names = |address: &str| error.to_string().contains(&address["http://".len()..]);
    assert!(names(FIRST) && names(&scp.root), "{error}");
}

#[tokio::test]
async fn no_retry_ends_a_call_and_a_retransmitted_request_may_have_been_processed() {
    let scp = failing_for_first(503, &[("3gpp-sbi-response-info", "no-retry=true"), ("server", "GMLC-1")], "").await;
    two_gmlcs_behind(&scp).provide_location(&request("ue")).await.unwrap_err();
    assert_eq!(scp.seen().len(), 1);

    let scp =
        failing_for_first(503, &[("3gpp-sbi-response-info", "request-retransmitted=true"), ("server", "GMLC-1")], "")
            .await;
    let opening = deferred().event_notification_uri("http://127.0.0.1:3/n");
    let error: Error = two_gmlcs_behind(&scp).provide_location(&opening).await.unwrap_err();
    assert!(error.may_have_been_processed() && scp.seen().len() == 1);
}
