//! Client credentials assertions. `ci/interoperability` holds them against another JOSE library, and tries each forgery.

use jsonwebtoken::Algorithm;
use ngmlc_client::{Client, Token};
use ngmlc_server::types::*;
use ngmlc_server::*;
use serde_json::json;

use crate::authorization::{ELLIPTIC, claims};
use crate::support::*;
use crate::tls::{Authority, NEF, OTHER_NEF, SCP, tls_for_instances};

const HEADER: &str = "3gpp-sbi-client-credentials";

fn asserting_client(root: &str, authority: &Authority, instance: &str) -> ngmlc_client::ClientBuilder {
    let nef = NfIdentity::new(NfType::Nef, instance.parse().unwrap()).tls(tls_for_instances(authority, &[instance]));
    client(root).identity(&nef).send_assertions(true)
}

fn token_of(subject: &str) -> Token {
    Token::new(ELLIPTIC.sign(Algorithm::ES256, &claims(json!({ "sub": subject }))))
}

async fn rejection(client: Client) -> Option<(u16, Option<Cause>)> {
    let error = client.provide_location(&request("ue")).await.err()?;
    Some((error.status().unwrap().as_u16(), error.cause()))
}

#[tokio::test]
async fn an_assertion_names_its_caller_and_must_come_from_a_trusted_authority() {
    let authority = Authority::new();
    let gmlc = StubGmlc::default();
    let failure = Some((403, Some(Cause::CcaVerificationFailure)));
    for is_required in [false, true] {
        let assertions = Assertions::trusting(authority.anonymous()).unwrap().required(is_required);
        let server = Server::builder(gmlc.clone()).assertions(assertions).start().await.unwrap();
        let root = server.api_root();
        assert_eq!(rejection(asserting_client(&root, &authority, NEF).build().unwrap()).await, None);
        assert_eq!(rejection(asserting_client(&root, &Authority::new(), NEF).build().unwrap()).await, failure);
        assert_eq!(rejection(client(&root).build().unwrap()).await, failure.filter(|_| is_required));
    }
    let seen = gmlc.seen.lock()[0].clone();
    assert_eq!(seen.asserted_certificate().unwrap().nf_instance_id().unwrap().as_str(), NEF);
    assert!(!seen.headers().contains_key(HEADER));
    assert!(Assertions::trusting(Tls::default()).unwrap_err().to_string().contains("CA certificate"));
}

#[tokio::test]
async fn behind_an_scp_a_bound_token_needs_its_subjects_assertion() {
    let authority = Authority::new();
    let capture = Peer::always(200, &[], "{}").await;
    for instance in [NEF, OTHER_NEF] {
        rejection(asserting_client(&capture.root, &authority, instance).build().unwrap()).await;
    }
    let [own, other] = capture.header_values(HEADER).try_into().unwrap();

    let bound = Authorization::new([ELLIPTIC.public()]).unwrap().bind_tokens(true).trust_scp(SCP.parse().unwrap());
    let builder = Server::builder(StubGmlc::default()).tls(authority.member()).authorization(bound);
    let server = builder.assertions(Assertions::trusting(authority.member()).unwrap()).start().await.unwrap();
    for (presenter, assertion, expected) in [
        (SCP, Some(&own), None),
        (SCP, Some(&other), Some((403, Some(Cause::TokenCcaMismatch)))),
        (SCP, None, Some((401, None))),
        (OTHER_NEF, Some(&own), Some((401, None))),
    ] {
        let proxy = client(&server.api_root()).tls(tls_for_instances(&authority, &[presenter]));
        let mut proxy = proxy.token_source(token_of(NEF)).build().unwrap();
        if let Some(assertion) = assertion {
            proxy = proxy.with_header(HeaderName::from_static(HEADER), assertion.parse().unwrap());
        }
        let outcome = rejection(proxy).await.map(|(status, cause)| (status, cause.filter(|_| status == 403)));
        assert_eq!(outcome, expected, "{presenter}");
    }
}

#[tokio::test]
async fn an_assertion_does_not_follow_a_redirect_to_an_untrusted_origin() {
    let elsewhere = Peer::always(200, &[], "{}").await;
    let gmlc = Peer::always(307, &[("location", &format!("{}{PATH}", elsewhere.root))], "").await;
    assert_eq!(rejection(asserting_client(&gmlc.root, &Authority::new(), NEF).build().unwrap()).await, None);
    assert_eq!([&gmlc, &elsewhere].map(|peer| peer.seen()[0].headers.contains_key(HEADER)), [true, false]);
}

#[test]
fn a_client_that_cannot_sign_for_its_instance_is_not_built() {
    let builder = || asserting_client("http://127.0.0.1:1", &Authority::new(), NEF);
    let error = |builder: ngmlc_client::ClientBuilder| builder.build().unwrap_err().to_string();
    assert!(error(builder().instance_id(OTHER_NEF.parse().unwrap())).contains(OTHER_NEF));
    assert!(error(builder().tls(Tls::default())).contains("our certificate"));
}
