//! How a client gets tokens, and where it lets them go.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use futures_util::future::try_join_all;
use ngmlc_client::types::*;
use ngmlc_client::{BoxError, Client, ErrorKind, Nrf, Token, TokenSource};
use serde_json::json;

use crate::support::*;

/// Issues `token-0`, `token-1` and so on, and fails from number `failing` on.
async fn nrf(expires_in: Option<u32>, failing: usize) -> Peer {
    Peer::start(move |_, count| async move {
        match count < failing {
            true => http_response(
                200,
                &[],
                &json!({ "access_token": format!("token-{count}"), "token_type": "Bearer", "expires_in": expires_in })
                    .to_string(),
            ),
            false => http_response(400, &[], r#"{"error":"invalid_client"}"#),
        }
    })
    .await
}

fn with_nrf(gmlc: &Peer, nrf: &str) -> Client {
    client(&gmlc.root).nrf(Nrf::new(nrf, INSTANCE.parse().unwrap())).build().unwrap()
}

fn tokens(gmlc: &Peer) -> Vec<String> {
    gmlc.seen()
        .iter()
        .map(|seen| seen.headers.get("authorization").map_or("none", |it| it.to_str().unwrap()).replace("Bearer ", ""))
        .collect()
}

fn form(seen: &RecordedRequest) -> BTreeMap<String, String> {
    url::form_urlencoded::parse(&seen.body).into_owned().collect()
}

#[tokio::test]
async fn concurrent_calls_share_one_fetch_with_only_the_keys_that_every_core_takes() {
    let nrf = nrf(None, 9).await;
    let gmlc = Peer::always(200, &[], "{}").await;
    let client = with_nrf(&gmlc, &nrf.root);
    let request = request("ue");
    try_join_all((0..50).map(|_| client.provide_location(&request))).await.unwrap();
    assert_eq!(tokens(&gmlc), ["token-0"; 50]);
    let [asked] = &nrf.seen()[..] else { panic!("{} fetches", nrf.seen().len()) };
    let expected = json!({ "grant_type": "client_credentials", "nfInstanceId": INSTANCE, "nfType": "NEF", "targetNfType": "GMLC", "scope": "ngmlc-loc" });
    assert_eq!(
        (asked.path.as_str(), json!(form(asked)), asked.headers.get("authorization")),
        ("/oauth2/token", expected, None)
    );
    assert_eq!(asked.headers["content-type"], "application/x-www-form-urlencoded");
}

#[tokio::test]
async fn plmns_go_as_json_and_operation_scopes_on_request() {
    let nrf = nrf(None, 9).await;
    let gmlc = Peer::always(200, &[], "{}").await;
    let plmn = PlmnId::new(Mcc::new("001").unwrap(), Mnc::new("01").unwrap());
    let source = Nrf::new(&nrf.root, INSTANCE.parse().unwrap()).request(|it| it.requester_plmn(plmn));
    client(&gmlc.root)
        .nrf(source)
        .operation_scopes(true)
        .build()
        .unwrap()
        .provide_location(&request("ue"))
        .await
        .unwrap();
    let form = form(&nrf.seen()[0]);
    assert_eq!(
        (form["requesterPlmn"].as_str(), form["scope"].as_str()),
        (r#"{"mcc":"001","mnc":"01"}"#, "ngmlc-loc ngmlc-loc:provide-location:invoke")
    );
}

#[tokio::test]
async fn a_token_is_renewed_early_and_used_to_its_end_while_the_nrf_fails() {
    let nrf = nrf(Some(20), 2).await;
    let gmlc = Peer::always(200, &[], "{}").await;
    let client = with_nrf(&gmlc, &nrf.root);
    let call = async || client.provide_location(&request("ue")).await.map(|_| tokens(&gmlc).pop().unwrap());
    assert_eq!(call().await.unwrap(), "token-0");
    advance_clock(16).await;
    assert_eq!(call().await.unwrap(), "token-0");
    while call().await.unwrap() != "token-1" {}
    assert_eq!(nrf.seen().len(), 2);

    advance_clock(16).await;
    assert_eq!(call().await.unwrap(), "token-1");
    until(|| nrf.seen().len() == 3).await;
    assert_eq!(call().await.unwrap(), "token-1");
    advance_clock(5).await;
    let error = call().await.unwrap_err();
    assert_eq!(
        (error.kind(), std::error::Error::source(&error).unwrap().to_string().as_str()),
        (ErrorKind::Token, "the NRF refused: invalid_client")
    );
}

#[tokio::test]
async fn with_the_nrf_down_nothing_is_sent_and_the_client_recovers() {
    let (gmlc, (nrf_root, socket)) = (Peer::always(200, &[], "{}").await, closed_port());
    let client = with_nrf(&gmlc, &nrf_root);
    let error = client.provide_location(&request("ue")).await.unwrap_err();
    assert_eq!((error.kind(), error.may_have_been_processed(), gmlc.seen().len()), (ErrorKind::Token, false, 0));

    let listener = socket.listen(8).unwrap();
    let issue = axum::Router::new().fallback(async || r#"{"access_token":"back"}"#);
    tokio::spawn(async { axum::serve(listener, issue).await });
    client.provide_location(&request("ue")).await.unwrap();
    assert_eq!(tokens(&gmlc), ["back"]);
}

#[tokio::test]
async fn invalid_token_causes_one_repeat_and_only_with_a_new_token() {
    let rejecting = async || Peer::always(401, &[("www-authenticate", r#"Bearer error="invalid_token""#)], "").await;
    let nrf = nrf(None, 9).await;
    let gmlc = rejecting().await;
    assert_eq!(with_nrf(&gmlc, &nrf.root).provide_location(&request("ue")).await.unwrap_err().status().unwrap(), 401);
    assert_eq!(tokens(&gmlc), ["token-0", "token-1"]);

    let gmlc = rejecting().await;
    let fixed = client(&gmlc.root).token_source(Token::new("fixed")).build().unwrap();
    assert_eq!(fixed.provide_location(&request("ue")).await.unwrap_err().status().unwrap(), 401);
    assert_eq!(tokens(&gmlc), ["fixed"]);
}

#[tokio::test]
async fn a_custom_source_is_cached_and_may_panic() {
    struct Flaky(Arc<AtomicUsize>);
    impl TokenSource for Flaky {
        async fn fetch(&self, scope: &str) -> Result<Token, BoxError> {
            assert!(self.0.fetch_add(1, Relaxed) > 0, "the first fetch fails");
            Ok(Token::new(scope))
        }
    }
    let gmlc = Peer::always(200, &[], "{}").await;
    let fetches = Arc::new(AtomicUsize::new(0));
    let client = client(&gmlc.root).token_source(Flaky(fetches.clone())).build().unwrap();
    assert_eq!(client.provide_location(&request("ue")).await.unwrap_err().kind(), ErrorKind::Token);
    for _ in 0..2 {
        client.provide_location(&request("ue")).await.unwrap();
    }
    assert_eq!((tokens(&gmlc), fetches.load(Relaxed)), (vec!["ngmlc-loc".to_owned(); 2], 2));
}

#[tokio::test]
async fn a_token_follows_no_redirect_to_plain_text_and_is_in_no_debug_output() {
    let other = Peer::always(403, &[], "the-secret").await;
    let first = Peer::always(307, &[("location", &format!("{}{PATH}", other.root))], "").await;
    let builder =
        client(&first.root).fallback(&other.root).trust_origin(&other.root).token_source(Token::new("the-secret"));
    let client =
        builder.clone().build().unwrap().with_header(http::header::AUTHORIZATION, "Bearer by-hand".try_into().unwrap());
    let error = client.provide_location(&request("ue")).await.unwrap_err();
    assert_eq!([tokens(&first), tokens(&other)], [["the-secret"], ["none"]]);
    assert!(!format!("{builder:?} {client:?} {error:?} {error} {:?}", Token::new("the-secret")).contains("the-secret"));
}

#[tokio::test]
async fn a_token_is_replaced_after_any_refusal_of_it_but_not_in_a_storm() {
    let lacking = ("www-authenticate", r#"Bearer error="insufficient_scope""#);
    for (status, header) in [(403, lacking), (401, ("server", "free5GC"))] {
        let nrf = nrf(None, 99).await;
        let gmlc = Peer::always(status, &[header], "").await;
        let client = with_nrf(&gmlc, &nrf.root);
        let started = std::time::Instant::now();
        for _ in 0..50 {
            assert_eq!(client.provide_location(&request("ue")).await.unwrap_err().status().unwrap(), status);
        }
        assert_eq!(tokens(&gmlc)[..3], ["token-0", "token-1", "token-2"]);
        let fetches = nrf.seen().len();
        assert!(fetches as u64 <= 3 + started.elapsed().as_secs(), "{fetches}");
        advance_clock(1).await;
        client.provide_location(&request("ue")).await.unwrap_err();
        assert!(nrf.seen().len() > fetches);
    }
}

#[tokio::test]
async fn a_refusal_that_is_not_about_the_token_keeps_it() {
    let nrf = nrf(None, 9).await;
    let gmlc = Peer::always(403, &[], r#"{"cause":"POSITIONING_DENIED"}"#).await;
    let client = with_nrf(&gmlc, &nrf.root);
    for _ in 0..2 {
        client.provide_location(&request("ue")).await.unwrap_err();
    }
    assert_eq!(tokens(&gmlc), ["token-0"; 2]);
}
