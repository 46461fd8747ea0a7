//! TLS on all four ends.

use jsonwebtoken::Algorithm;
use ngmlc_client::{Receiver, Token};
use ngmlc_server::types::*;
use ngmlc_server::*;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};
use serde_json::json;

use crate::authorization::{ELLIPTIC, claims};
use crate::support::*;

pub struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    pub fn new() -> Self {
        let mut params = CertificateParams::default();
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Self(CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap())
    }

    pub fn pem(&self) -> String {
        self.0.pem()
    }

    pub fn issue(&self, name: &str) -> TlsBuilder {
        self.issue_with(name, |_| {})
    }

    pub fn issue_with(&self, name: &str, change: impl FnOnce(&mut CertificateParams)) -> TlsBuilder {
        let key = KeyPair::generate().unwrap();
        let mut params = CertificateParams::new([name.to_owned()]).unwrap();
        params.distinguished_name.push(rcgen::DnType::CommonName, name);
        change(&mut params);
        Tls::builder().identity(params.signed_by(&key, &self.0).unwrap().pem(), key.serialize_pem())
    }

    /// The TLS settings of an NF with a certificate from this authority, which demands one of its callers too.
    pub fn member(&self) -> Tls {
        self.issue("127.0.0.1").trust(self.0.pem()).require_client_certificate(true).build().unwrap()
    }

    pub fn anonymous(&self) -> Tls {
        Tls::builder().trust(self.0.pem()).build().unwrap()
    }
}

async fn call(server: &Server, tls: Tls) -> Result<LocationDataExt, Error> {
    client(&server.api_root()).tls(tls).build().unwrap().provide_location(&request("ue")).await
}

#[tokio::test]
async fn a_server_and_a_client_check_each_other() {
    let ours = Authority::new();
    let theirs = Authority::new();
    let gmlc = StubGmlc::default();
    let server = Server::builder(gmlc.clone()).tls(ours.member()).start().await.unwrap();
    call(&server, ours.member()).await.unwrap();
    let stranger = theirs.issue("127.0.0.1").trust(ours.0.pem()).build().unwrap();
    for tls in [ours.anonymous(), stranger, theirs.member(), Tls::default()] {
        assert_eq!(call(&server, tls).await.unwrap_err().kind(), ErrorKind::Transport);
    }
    let misnamed =
        Server::builder(gmlc.clone()).tls(ours.issue("gmlc.example").build().unwrap()).start().await.unwrap();
    assert!(!call(&misnamed, ours.anonymous()).await.unwrap_err().may_have_been_processed());
    assert_eq!(gmlc.calls(), 1);
}

#[tokio::test]
async fn certificates_are_replaced_on_both_sides_without_a_restart() {
    let old = Authority::new();
    let new = Authority::new();
    let server_tls = old.member();
    let client_tls = old.member();
    let server = Server::builder(StubGmlc::default()).tls(server_tls.clone()).start().await.unwrap();
    let [connected, waiting] = [(); 2].map(|()| client(&server.api_root()).tls(client_tls.clone()).build().unwrap());
    connected.provide_location(&request("ue")).await.unwrap();

    assert!(server_tls.replace(&new.anonymous()).is_err());
    let one_sided = new.issue("127.0.0.1").trust(new.pem()).build().unwrap();
    assert!(server_tls.replace(&one_sided).unwrap_err().to_string().contains("turn mutual TLS off"));
    server_tls.replace(&new.member()).unwrap();
    connected.provide_location(&request("ue")).await.unwrap();
    waiting.provide_location(&request("ue")).await.unwrap_err();
    client_tls.replace(&new.member()).unwrap();
    waiting.provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn a_notifier_and_a_receiver_check_each_other_and_take_new_certificates() {
    let old = Authority::new();
    let new = Authority::new();
    let gmlc = Peer::always(204, &[], "").await;
    let receiver_tls = old.member();
    let notifier_tls = new.member();
    let receiver = Receiver::builder().tls(receiver_tls.clone()).start().await.unwrap();
    let mut updates = client(&gmlc.root).build().unwrap().subscribe(&receiver, supi("ue")).await.unwrap();
    let uri = Uri::new(gmlc.seen()[0].json()["notifURI"].as_str().unwrap());
    assert!(uri.as_str().starts_with("https://"));

    let send = |tls: Tls| notifier().tls(tls).build().unwrap().location_update_notify(&uri, update());
    assert!(send(old.anonymous()).await.is_err() && send(notifier_tls.clone()).await.is_err());
    receiver_tls.replace(&notifier_tls).unwrap();
    send(notifier_tls).await.unwrap();
    assert_eq!(updates.next().await, Some(update()));
}

#[tokio::test]
async fn a_token_follows_a_redirect_only_to_a_trusted_origin_and_tls_is_never_left() {
    struct Forward(String);
    impl Gmlc for Forward {
        async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
            Err(Redirect::permanent(format!("{}{PATH}", self.0)).into())
        }
    }
    let authority = Authority::new();
    let keys = Authorization::new([ELLIPTIC.public()]).unwrap();
    let second =
        Server::builder(StubGmlc::default()).tls(authority.member()).authorization(keys).start().await.unwrap();
    let via = async |root: String| Server::builder(Forward(root)).tls(authority.member()).start().await.unwrap();
    let token = Token::new(ELLIPTIC.sign(Algorithm::ES256, &claims(json!({}))));
    let caller = |first: &Server| client(&first.api_root()).tls(authority.member()).token_source(token.clone());

    let first = via(second.api_root()).await;
    assert_eq!(
        caller(&first).build().unwrap().provide_location(&request("ue")).await.unwrap_err().status().unwrap(),
        401
    );
    caller(&first).trust_origin(second.api_root()).build().unwrap().provide_location(&request("ue")).await.unwrap();

    let plain = Peer::always(200, &[], "{}").await;
    let first = via(plain.root.clone()).await;
    let error = caller(&first).build().unwrap().provide_location(&request("ue")).await.unwrap_err();
    assert_eq!((error.kind(), plain.seen().len()), (ErrorKind::Redirect, 0));
}

#[test]
fn unusable_material_is_refused_with_the_reason() {
    let certificate = Authority::new().0.pem();
    let other_key = KeyPair::generate().unwrap().serialize_pem();
    let utf16: Vec<u8> = certificate.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let cases = [
        (Tls::builder().identity(certificate.clone(), other_key), "does not suit"),
        (Tls::builder().identity(certificate.clone(), certificate.clone()), "private key"),
        (Tls::builder().trust(utf16), "UTF-16"),
        (Tls::builder().require_client_certificate(true), "needs a CA"),
    ];
    for (builder, reason) in cases {
        assert!(builder.build().unwrap_err().to_string().contains(reason), "{reason}");
    }
    assert!(Tls::builder().trust(format!("\u{feff}{certificate}").replace('\n', "\r\n")).build().is_ok());
}

pub const NEF: &str = "00000000-0000-4000-8000-0000000000b1";
pub const OTHER_NEF: &str = "00000000-0000-4000-8000-0000000000b2";
pub const SCP: &str = "00000000-0000-4000-8000-0000000000b3";

pub fn tls_for_instances(authority: &Authority, instances: &[&str]) -> Tls {
    let uri = |id: &&str| rcgen::SanType::URI(format!("urn:uuid:{id}").try_into().unwrap());
    let issued = authority.issue_with("nf", |params| params.subject_alt_names.extend(instances.iter().map(uri)));
    issued.trust(authority.pem()).build().unwrap()
}

/// Calls with a token that has these claims changed. Returns the detail of the 401, or `None` if the call succeeds.
async fn present_token(server: &Server, tls: &Tls, changes: serde_json::Value) -> Option<String> {
    let token = Token::new(ELLIPTIC.sign(Algorithm::ES256, &claims(changes)));
    let gmlc = client(&server.api_root()).tls(tls.clone()).token_source(token).build().unwrap();
    let error = gmlc.provide_location(&request("ue")).await.err()?;
    assert_eq!(error.status().unwrap(), 401);
    error.problem().unwrap().detail.clone()
}

#[tokio::test]
async fn a_bound_token_is_good_only_from_its_subject_or_a_named_scp() {
    let authority = Authority::new();
    let gmlc = StubGmlc::default();
    let keys = Authorization::new([ELLIPTIC.public()]).unwrap();
    let shouted = NEF.to_uppercase();
    let bound = keys.clone().bind_tokens(true).trust_scp(SCP.parse().unwrap());
    let server =
        Server::builder(gmlc.clone()).tls(authority.member()).authorization(bound.clone()).start().await.unwrap();
    let cases = [
        (&[shouted.as_str()][..], ""),
        (&[SCP], ""),
        (&[OTHER_NEF], "subject is not the NF instance"),
        (&[], "does not name one NF instance"),
        (&[NEF, OTHER_NEF], "does not name one NF instance"),
    ];
    for (instances, reason) in cases {
        let refusal = present_token(&server, &tls_for_instances(&authority, instances), json!({ "sub": NEF })).await;
        assert!(
            refusal.as_ref().map_or(reason.is_empty(), |it| !reason.is_empty() && it.contains(reason)),
            "{refusal:?}"
        );
    }
    let seen = gmlc.seen.lock()[0].clone();
    assert_eq!(seen.peer_certificate().unwrap().nf_instance_id().unwrap().as_str(), NEF);

    let unbound = Server::builder(gmlc.clone()).tls(authority.member()).authorization(keys).start().await.unwrap();
    assert_eq!(
        present_token(&unbound, &tls_for_instances(&authority, &[OTHER_NEF]), json!({ "sub": NEF })).await,
        None
    );
    let builder = || Server::builder(gmlc.clone()).authorization(bound.clone());
    assert!(builder().start().await.unwrap_err().to_string().contains("mutual TLS"));
    assert!(builder().tls(authority.member()).into_dropshot().unwrap_err().to_string().contains("certificate"));
}

#[tokio::test]
async fn a_token_that_names_a_certificate_is_good_only_with_that_one() {
    let authority = Authority::new();
    let gmlc = StubGmlc::default();
    let keys = Authorization::new([ELLIPTIC.public()]).unwrap();
    let server = Server::builder(gmlc.clone()).tls(authority.member()).authorization(keys).start().await.unwrap();
    let holder = tls_for_instances(&authority, &[NEF]);
    assert_eq!(present_token(&server, &holder, json!({})).await, None);
    let seen = gmlc.seen.lock()[0].clone();
    let digest = aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, seen.peer_certificate().unwrap().der());
    let thumbprint = base64::Engine::encode(&base64::engine::general_purpose::URL_SAFE_NO_PAD, digest);
    let confirmed = json!({ "cnf": { "x5t#S256": thumbprint } });
    assert_eq!(present_token(&server, &holder, confirmed.clone()).await, None);
    assert!(
        present_token(&server, &tls_for_instances(&authority, &[NEF]), confirmed)
            .await
            .unwrap()
            .contains("another certificate")
    );
}

#[tokio::test]
async fn the_tower_service_takes_the_certificate_from_a_requests_extensions() {
    let keys = Authorization::new([ELLIPTIC.public()]).unwrap().bind_tokens(true);
    let mut service = Server::builder(StubGmlc::default()).authorization(keys).into_service().unwrap();
    let mut params = CertificateParams::default();
    params.subject_alt_names.push(rcgen::SanType::URI(format!("urn:uuid:{NEF}").try_into().unwrap()));
    let der = params.self_signed(&KeyPair::generate().unwrap()).unwrap().der().to_vec();
    for (certificate, status) in [(Some(PeerCertificate::from_der(der)), 200), (None, 401)] {
        let token = ELLIPTIC.sign(Algorithm::ES256, &claims(json!({ "sub": NEF })));
        let head = http::Request::post(PATH).header("content-type", "application/json");
        let head = certificate.into_iter().fold(head, |head, it| head.extension(it));
        let request = head.header("authorization", format!("Bearer {token}"));
        let request = request.body(axum::body::Body::from(crate::fronts::body("ue"))).unwrap();
        assert_eq!(tower_service::Service::call(&mut service, request).await.unwrap().status(), status);
    }
}
