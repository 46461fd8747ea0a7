//! Which tokens a server takes.

use std::sync::LazyLock;

use base64::Engine;
use jsonwebtoken::{Algorithm, EncodingKey, Header, get_current_timestamp as now};
use ngmlc_server::Authorization;
use serde_json::{Value, json};

use crate::fronts::{Front, Running, body, on_each_front};
use crate::support::*;

pub struct Signer(rcgen::KeyPair);

pub static ELLIPTIC: LazyLock<Signer> =
    LazyLock::new(|| Signer(rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap()));
static RSA: LazyLock<Signer> = LazyLock::new(|| Signer(rcgen::KeyPair::generate_for(&rcgen::PKCS_RSA_SHA256).unwrap()));

impl Signer {
    pub fn public(&self) -> String {
        self.0.public_key_pem()
    }

    pub fn sign(&self, algorithm: Algorithm, claims: &Value) -> String {
        let pem = self.0.serialize_pem();
        let key = EncodingKey::from_ec_pem(pem.as_bytes()).or_else(|_| EncodingKey::from_rsa_pem(pem.as_bytes()));
        jsonwebtoken::encode(&Header::new(algorithm), claims, &key.unwrap()).unwrap()
    }
}

pub fn claims(changes: Value) -> Value {
    let mut claims =
        json!({ "iss": "the-nrf", "sub": "the-nef", "aud": "GMLC", "scope": "other ngmlc-loc", "exp": now() + 600 });
    changes.as_object().unwrap().iter().for_each(|(name, value)| claims[name] = value.clone());
    claims
}

fn token(changes: Value) -> String {
    ELLIPTIC.sign(Algorithm::ES256, &claims(changes))
}

fn both_keys() -> Authorization {
    Authorization::new([ELLIPTIC.public(), RSA.public()]).unwrap()
}

async fn status(server: &Running, token: &str) -> u16 {
    post(&server.url).bearer_auth(token).body(body("ue")).send().await.unwrap().status().as_u16()
}

on_each_front!(
    sound_tokens_are_taken_and_handlers_see_their_claims,
    unsound_tokens_are_refused_before_the_body_is_read,
    operation_scopes_and_empty_claims_are_options,
    a_cached_token_ends_with_its_expiry_and_with_its_key,
);

async fn sound_tokens_are_taken_and_handlers_see_their_claims(front: Front) {
    let server = front.start(|it| it.authorization(both_keys())).await;
    let by_rsa = [Algorithm::RS256, Algorithm::RS512].map(|algorithm| RSA.sign(algorithm, &claims(json!({}))));
    let by_audience = [json!("GMLC"), json!(INSTANCE), json!(["another", INSTANCE.to_uppercase()])]
        .map(|aud| token(json!({ "aud": aud })));
    for token in by_rsa.iter().chain(&by_audience) {
        assert_eq!(status(&server, token).await, 200);
    }
    let cx = server.gmlc.seen.lock()[0].clone();
    assert_eq!((cx.claims().unwrap().subject(), cx.headers().get("authorization")), ("the-nef", None));
}

async fn unsound_tokens_are_refused_before_the_body_is_read(front: Front) {
    let server = front.start(|it| it.authorization(both_keys().issuer("the-nrf"))).await;
    let base64 = |json: Value| base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(json.to_string());
    let (good, forged) = (token(json!({})), base64(claims(json!({ "sub": "someone-else" }))));
    let (header, signature) = (good.split('.').next().unwrap(), good.rsplit('.').next().unwrap());
    let keyed_with_public_key = |signer: &Signer| {
        jsonwebtoken::encode(
            &Header::new(Algorithm::HS256),
            &claims(json!({})),
            &EncodingKey::from_secret(signer.public().as_bytes()).unwrap(),
        )
        .unwrap()
    };
    let invalid = [
        ("unsigned", format!("{}.{forged}.", base64(json!({ "alg": "none" })))),
        ("no signature", format!("{header}.{forged}.")),
        ("tampered", format!("{header}.{forged}.{signature}")),
        (
            "another key",
            Signer(rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap())
                .sign(Algorithm::ES256, &claims(json!({}))),
        ),
        ("swapped to HMAC", keyed_with_public_key(&RSA)),
        ("swapped to HMAC", keyed_with_public_key(&ELLIPTIC)),
        ("an unlisted algorithm", RSA.sign(Algorithm::PS256, &claims(json!({})))),
        ("expired", token(json!({ "exp": now() - 1 }))),
        ("early", token(json!({ "nbf": now() + 600 }))),
        ("no expiry", token(json!({ "exp": null }))),
        ("another audience", token(json!({ "aud": "AMF" }))),
        ("another instance", token(json!({ "aud": ["00000000-0000-4000-8000-000000000002"] }))),
        ("empty audience", token(json!({ "aud": "" }))),
        ("empty issuer", token(json!({ "iss": "" }))),
        ("another issuer", token(json!({ "iss": "another-nrf" }))),
        ("not a JWT", "x".to_owned()),
    ];
    let realm = format!(r#"Bearer realm="{}/ngmlc-loc/v1""#, server.root);
    for (why, token) in invalid {
        let (status, headers, _) = refusal(post(&server.url).bearer_auth(token).body(stalled())).await;
        assert_eq!(
            (status, headers["www-authenticate"].to_str().unwrap()),
            (401, format!(r#"{realm}, error="invalid_token""#).as_str()),
            "{why}"
        );
    }
    let (status, headers, _) = refusal(post(&server.url).body(stalled())).await;
    assert_eq!((status, headers["www-authenticate"].to_str().unwrap()), (401, realm.as_str()));
    let (status, headers, _) =
        refusal(post(&server.url).bearer_auth(token(json!({ "scope": "ngmlc-location" }))).body(stalled())).await;
    assert_eq!(
        (status, headers["www-authenticate"].to_str().unwrap()),
        (403, format!(r#"{realm}, error="insufficient_scope", scope="ngmlc-loc""#).as_str())
    );
    assert_eq!(server.gmlc.calls(), 0);
}

async fn operation_scopes_and_empty_claims_are_options(front: Front) {
    let server = front
        .start(|it| it.authorization(both_keys().require_operation_scopes(true).accept_empty_issuer_and_audience(true)))
        .await;
    for (scope, expected) in [
        ("ngmlc-loc", 403),
        ("ngmlc-loc ngmlc-loc:cancel-location:invoke", 403),
        ("ngmlc-loc ngmlc-loc:provide-location:invoke", 200),
    ] {
        assert_eq!(status(&server, &token(json!({ "scope": scope, "iss": "", "aud": "" }))).await, expected);
    }
    assert_eq!(status(&server, &token(json!({ "aud": "AMF" }))).await, 401);
}

async fn a_cached_token_ends_with_its_expiry_and_with_its_key(front: Front) {
    let keys = both_keys();
    let server = front.start(|it| it.authorization(keys.clone())).await;
    let (expiry, lasting) = (now() + 3, token(json!({})));
    let brief = token(json!({ "exp": expiry }));
    assert_eq!((status(&server, &brief).await, status(&server, &lasting).await), (200, 200));
    until(|| now() >= expiry).await;
    assert_eq!(status(&server, &brief).await, 401);
    keys.replace_keys([RSA.public()]).unwrap();
    assert_eq!(
        (status(&server, &lasting).await, status(&server, &RSA.sign(Algorithm::RS256, &claims(json!({})))).await),
        (401, 200)
    );
}

#[tokio::test]
async fn a_key_may_be_a_certificate_or_one_of_several_in_a_file_but_not_private() {
    let certificate = |signer: &Signer| {
        rcgen::CertificateParams::new(["nrf".to_owned()]).unwrap().self_signed(&signer.0).unwrap().pem()
    };
    let file = format!("\u{feff}{}{}", certificate(&RSA), certificate(&ELLIPTIC)).replace('\n', "\r\n");
    let server = Front::Listener.start(|it| it.authorization(Authorization::new([file]).unwrap())).await;
    assert_eq!(
        (
            status(&server, &token(json!({}))).await,
            status(&server, &RSA.sign(Algorithm::RS512, &claims(json!({})))).await
        ),
        (200, 200)
    );
    assert!(Authorization::new([ELLIPTIC.0.serialize_pem()]).is_err() && Authorization::new([""; 0]).is_err());
    let larger = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P384_SHA384).unwrap();
    assert!(Authorization::new([larger.public_key_pem()]).unwrap_err().to_string().contains("P-256"));
}
