//! Each failure to connect says what is wrong, and where. `ci/certificates` tries what openssl makes.

use ngmlc_server::*;
use rcgen::{BasicConstraints, CertificateParams, ExtendedKeyUsagePurpose, IsCa, KeyPair};

use crate::support::*;
use crate::tls::Authority;
use crate::wire::raw_responder;

/// Expects an error that contains `words`. What the peer sends races with its closing of the connection, so each case
/// is run several times.
async fn fails_with(root: &str, tls: Tls, words: &str) {
    let address = root.split_once("://").unwrap().1;
    for _ in 0..5 {
        let gmlc = client(root).tls(tls.clone()).retry(fast_retry(1)).build().unwrap();
        let error = gmlc.provide_location(&request("ue")).await.unwrap_err();
        let text = error.to_string();
        assert!(text.contains(words) && text.contains(address), "{root}: {words:?} is not in: {text}");
        assert_eq!((error.kind(), error.may_have_been_processed()), (ErrorKind::Transport, false), "{text}");
    }
}

fn expired(params: &mut CertificateParams) {
    params.not_after = rcgen::date_time_ymd(2020, 1, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_caller_is_told_what_is_wrong_with_its_certificate() {
    let ours = Authority::new();
    let server = Server::builder(StubGmlc::default()).tls(ours.member()).start().await.unwrap();
    let for_servers =
        |params: &mut CertificateParams| params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ServerAuth];
    let cases = [
        (Tls::builder(), "demands a client certificate"),
        (ours.issue_with("nef", expired), "refused our certificate: it has expired"),
        (ours.issue_with("nef", for_servers), "extendedKeyUsage"),
        (Authority::new().issue("nef"), "refused our certificate"),
    ];
    for (tls, words) in cases {
        fails_with(&server.api_root(), tls.trust(ours.pem()).build().unwrap(), words).await;
    }
}

#[tokio::test]
async fn a_caller_is_told_what_is_wrong_with_the_servers_certificate() {
    let ours = Authority::new();
    let cases = [
        (ours.issue_with("127.0.0.1", expired), "certificate expired on 2020-01-01"),
        (ours.issue("gmlc.example"), "is not for 127.0.0.1"),
        (ours.issue_with("127.0.0.1", |params| params.subject_alt_names.clear()), "a common name does not count"),
    ];
    for (tls, words) in cases {
        let server = Server::builder(StubGmlc::default()).tls(tls.build().unwrap()).start().await.unwrap();
        fails_with(&server.api_root(), ours.anonymous(), words).await;
    }

    let key = KeyPair::generate().unwrap();
    let mut params = CertificateParams::new(["127.0.0.1".to_owned()]).unwrap();
    params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    let certificate = params.self_signed(&key).unwrap().pem();
    let tls = Tls::builder().identity(certificate.clone(), key.serialize_pem()).trust(certificate).build().unwrap();
    let server = Server::builder(StubGmlc::default()).tls(tls.clone()).start().await.unwrap();
    fails_with(&server.api_root(), tls, "basicConstraints=critical,CA:FALSE").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_wrong_scheme_or_protocol_and_a_closed_port_are_named() {
    let ours = Authority::new();
    let secure = Server::builder(StubGmlc::default()).tls(ours.member()).start().await.unwrap();
    let plain = Server::builder(StubGmlc::default()).start().await.unwrap();
    let (dead, _socket) = closed_port();
    let cases = [
        (format!("http://{}", secure.local_addr()), "expects TLS: use https://"),
        (format!("https://{}", plain.local_addr()), "does not speak TLS: use http://"),
        (format!("http://{}", raw_responder(b"HTTP/1.1 400 Bad Request\r\n\r\n").await), "does not speak HTTP/2"),
        (format!("http://{}", raw_responder(b"SSH-2.0-OpenSSH\r\n").await), "does not speak HTTP/2"),
        (dead, "the connection was refused"),
    ];
    for (root, words) in cases {
        fails_with(&root, ours.member(), words).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_peer_that_resets_the_connection_is_named_too() {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};

    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let root = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async move {
        while let Ok((mut stream, _)) = listener.accept().await {
            let _ = stream.read(&mut [0; 4096]).await;
            let _ = stream.write_all(b"HTTP/1.1 400 Bad Request\r\n\r\n").await;
        }
    });
    fails_with(&root, Tls::default(), "does not speak HTTP/2").await;
}

#[tokio::test]
async fn a_gmlc_that_refuses_the_handshake_is_failed_over() {
    let ours = Authority::new();
    let strict = Server::builder(StubGmlc::default()).tls(ours.member()).start().await.unwrap();
    let open = Peer::always(200, &[], "{}").await;
    let gmlc = client(&strict.api_root()).tls(ours.anonymous()).fallback(&open.root).build().unwrap();
    gmlc.provide_location(&request("ue")).await.unwrap();
    assert_eq!(open.seen().len(), 1);
}

#[tokio::test]
async fn a_handshake_that_hangs_fails_all_who_wait_for_it() {
    let mute = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let timeout = std::time::Duration::from_millis(200);
    let gmlc = client(&format!("https://{}", mute.local_addr().unwrap())).connect_timeout(timeout).retry(fast_retry(1));
    let gmlc = gmlc.build().unwrap();
    let request = request("ue");
    for outcome in futures_util::future::join_all((0..50).map(|_| gmlc.provide_location(&request))).await {
        assert!(outcome.as_ref().unwrap_err().to_string().ends_with("no TLS handshake, within 200ms"), "{outcome:?}");
    }
}

#[tokio::test]
async fn what_a_later_connection_shows_does_not_prove_that_a_request_was_not_processed() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let root = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async move {
        let mut connection = h2::server::handshake(listener.accept().await.unwrap().0).await.unwrap();
        let _accepted = connection.accept().await;
        drop(connection);
        let (mut later, _) = listener.accept().await.unwrap();
        tokio::io::AsyncWriteExt::write_all(&mut later, b"HTTP/1.1 503 Maintenance\r\n\r\n").await.unwrap();
        std::future::pending::<()>().await;
    });
    let other = Peer::always(200, &[], "{}").await;
    let gmlc = client(&root).fallback(&other.root).build().unwrap();
    let error = gmlc.provide_location(&request("ue")).await.unwrap_err();
    assert!(error.may_have_been_processed() && other.seen().is_empty(), "{error}");
}
