//! TLS on all four ends.

use jsonwebtoken::Algorithm;
use ngmlc_client::{Receiver, Token};
use ngmlc_server::types::*;
use ngmlc_server::*;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};
use serde_json::json;

use crate::authorization::{ELLIPTIC, claims};
use crate::support::*;

struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    fn new() -> Self {
        let mut params = CertificateParams::default();
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Self(CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap())
    }

    fn issue(&self, name: &str) -> TlsBuilder {
        let key = KeyPair::generate().unwrap();
        let mut params = CertificateParams::new([name.to_owned()]).unwrap();
        params.distinguished_name.push(rcgen::DnType::CommonName, name);
        Tls::builder().identity(params.signed_by(&key, &self.0).unwrap().pem(), key.serialize_pem())
    }

    /// A member of this authority's core, which demands the same of callers.
    fn member(&self) -> Tls {
        self.issue("127.0.0.1").trust(self.0.pem()).require_client_certificate(true).build().unwrap()
    }

    fn anonymous(&self) -> Tls {
        Tls::builder().trust(self.0.pem()).build().unwrap()
    }
}

async fn call(server: &Server, tls: Tls) -> Result<LocationDataExt, Error> {
    client(&server.api_root()).tls(tls).build().unwrap().provide_location(&request("ue")).await
}

#[tokio::test]
async fn a_server_and_a_client_check_each_other() {
    let (ours, theirs, gmlc) = (Authority::new(), Authority::new(), Obedient::default());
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
    let (old, new) = (Authority::new(), Authority::new());
    let (server_tls, client_tls) = (old.member(), old.member());
    let server = Server::builder(Obedient::default()).tls(server_tls.clone()).start().await.unwrap();
    let [connected, waiting] = [(); 2].map(|()| client(&server.api_root()).tls(client_tls.clone()).build().unwrap());
    connected.provide_location(&request("ue")).await.unwrap();

    assert!(server_tls.replace(&new.anonymous()).is_err());
    server_tls.replace(&new.member()).unwrap();
    connected.provide_location(&request("ue")).await.unwrap();
    waiting.provide_location(&request("ue")).await.unwrap_err();
    client_tls.replace(&new.member()).unwrap();
    waiting.provide_location(&request("ue")).await.unwrap();
}

#[tokio::test]
async fn a_notifier_and_a_receiver_check_each_other_and_take_new_certificates() {
    let (old, new, gmlc) = (Authority::new(), Authority::new(), Peer::always(204, &[], "").await);
    let (receiver_tls, notifier_tls) = (old.member(), new.member());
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
    let (authority, keys) = (Authority::new(), Authorization::new([ELLIPTIC.public()]).unwrap());
    let second =
        Server::builder(Obedient::default()).tls(authority.member()).authorization(keys).start().await.unwrap();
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
    let (certificate, other_key) = (Authority::new().0.pem(), KeyPair::generate().unwrap().serialize_pem());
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
