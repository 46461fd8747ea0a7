//! Whom `3gpp-Sbi-Oci` and `3gpp-Sbi-Response-Info` apply to, when a redirect or an SCP has led to another peer.

use ngmlc_client::Client;
use ngmlc_server::types::Uri;
use ngmlc_server::{Error, ErrorKind};

use crate::support::*;

const OCI: &str = "3gpp-sbi-oci";
const RESPONSE_INFO: &str = "3gpp-sbi-response-info";
const TARGET_ROOT: &str = "3gpp-sbi-target-apiroot";

fn reduce(percent: u8, scope: &str) -> String {
    let timestamp = r#"Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT""#;
    format!("{timestamp}; Period-of-Validity: 600s; Overload-Reduction-Metric: {percent}%; {scope}")
}

fn is_throttled<T>(result: Result<T, Error>) -> bool {
    result.is_err_and(|error| error.kind() == ErrorKind::Overloaded)
}

/// Makes a call that must succeed, and returns whether the next one is throttled.
async fn second_call_is_throttled(nef: &Client) -> bool {
    nef.provide_location(&request("ue")).await.unwrap();
    is_throttled(nef.provide_location(&request("ue")).await)
}

#[tokio::test]
async fn an_oci_on_a_redirect_holds_for_the_gmlc_that_redirects() {
    let second = Peer::always(200, &[], "{}").await;
    let location = format!("{}{PATH}", second.root);
    let oci = reduce(100, &format!("NF-Instance: {INSTANCE}"));
    let first = Peer::always(307, &[("location", location.as_str()), (OCI, oci.as_str())], "").await;
    assert!(second_call_is_throttled(&client(&first.root).build().unwrap()).await);
    assert_eq!((first.seen().len(), second.seen().len()), (1, 1));
}

#[tokio::test]
async fn an_oci_from_behind_a_redirect_holds_only_for_the_gmlc_that_sent_it() {
    let oci = reduce(100, &format!("NF-Instance: {INSTANCE}"));
    let second = Peer::always(200, &[(OCI, oci.as_str())], "{}").await;
    let location = format!("{}{PATH}", second.root);
    let first = Peer::always(307, &[("location", location.as_str())], "").await;
    assert!(second_call_is_throttled(&client(&first.root).build().unwrap()).await);
    assert!(first.seen().len() > 1);
    assert_eq!(second.seen().len(), 1);
}

#[tokio::test]
async fn a_notification_is_not_redirected_to_a_receiver_that_has_asked_for_none() {
    // The receiver learns its own address from the path.
    let new = Peer::start(|seen: RecordedRequest, _| {
        let oci = reduce(100, &format!(r#"Callback-Uri: "http:/{}""#, seen.path));
        std::future::ready(http_response(204, &[(OCI, oci.as_str())], ""))
    });
    let new = new.await;
    let location = format!("{}/{}", new.root, &new.root["http://".len()..]);
    let old = Peer::always(307, &[("location", location.as_str())], "").await;
    let notifier = notifier().build().unwrap();
    notifier.event_notify(&old.uri(), report(0)).await.unwrap();
    assert!(is_throttled(notifier.event_notify(&old.uri(), report(1)).await));
    assert_eq!(new.seen().len(), 1);
}

#[tokio::test]
async fn when_an_scp_reselects_its_own_oci_holds_and_that_of_the_gmlc_does_not_hold_for_the_chosen_one() {
    let (chosen, _chosen_port) = closed_port();
    let (other, _other_port) = closed_port();
    for reselected in [(RESPONSE_INFO, "request-retransmitted=true"), (TARGET_ROOT, other.as_str())] {
        for (scope, holds) in [("SCP-FQDN: scp.example", true), ("NF-Instance: other", false)] {
            let oci = reduce(100, scope);
            let scp = Peer::always(200, &[reselected, (OCI, oci.as_str())], "{}").await;
            let nef = client(&chosen).scp(&scp.root).build().unwrap();
            assert_eq!(second_call_is_throttled(&nef).await, holds, "{reselected:?} {scope}");
        }
    }
}

#[tokio::test]
async fn an_oci_that_an_scp_relays_holds_for_the_gmlc_that_it_names_as_the_responder() {
    let (first, _first_port) = closed_port();
    let (second, _second_port) = closed_port();
    for (percent, is_second_asked) in [(0, true), (100, false)] {
        let (oci, responder) = (reduce(percent, "NF-Instance: second"), second.clone());
        let scp = Peer::start(move |_, before| {
            std::future::ready(if before == 0 {
                http_response(200, &[(TARGET_ROOT, responder.as_str()), (OCI, oci.as_str())], "{}")
            } else {
                http_response(503, &[("via", "2.0 SCP-scp.example")], "")
            })
        });
        let scp = scp.await;
        let nef = client(&first).fallback(second.as_str()).scp(&scp.root).build().unwrap();
        nef.provide_location(&request("ue")).await.unwrap();
        nef.provide_location(&request("ue")).await.unwrap_err();
        assert_eq!(scp.header_values(TARGET_ROOT).contains(&second), is_second_asked, "{percent}%");
    }
}

#[tokio::test]
async fn with_delegated_discovery_only_the_scps_own_oci_throttles() {
    for (scope, holds) in [("SCP-FQDN: scp.example", true), ("NF-Instance: one-of-many", false)] {
        let oci = reduce(100, scope);
        let scp = Peer::always(200, &[(OCI, oci.as_str())], "{}").await;
        assert_eq!(second_call_is_throttled(&Client::delegate(&scp.root).build().unwrap()).await, holds, "{scope}");
    }
}

#[tokio::test]
async fn an_error_response_moves_a_sessions_notifications_only_if_its_context_was_transferred() {
    let (old, _old_port) = closed_port();
    let (new, _new_port) = closed_port();
    let uri: Uri = format!("{old}/reports").into();
    for (info, next) in [("context-transferred=true", new.as_str()), ("context-transferred=false", old.as_str())] {
        let scp = Peer::always(409, &[(RESPONSE_INFO, info), (TARGET_ROOT, new.as_str())], "").await;
        let session = notifier().scp(&scp.root).build().unwrap().with_binding(None);
        for number in 0..2 {
            session.event_notify(&uri, report(number)).await.unwrap_err();
        }
        assert_eq!(scp.header_values(TARGET_ROOT), [old.as_str(), next], "{info}");
    }
}
