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
    operation_scopes_that_are_present_bind,
    a_token_for_other_producers_is_refused_once_the_server_knows_its_own,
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
    let good = token(json!({}));
    let forged = base64(claims(json!({ "sub": "someone-else" })));
    let header = good.split('.').next().unwrap();
    let signature = good.rsplit('.').next().unwrap();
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
        let (status, headers, _) = error_response(post(&server.url).bearer_auth(token).body(stalled())).await;
        assert_eq!(
            (status, headers["www-authenticate"].to_str().unwrap()),
            (401, format!(r#"{realm}, error="invalid_token""#).as_str()),
            "{why}"
        );
    }
    let (status, headers, _) = error_response(post(&server.url).body(stalled())).await;
    assert_eq!((status, headers["www-authenticate"].to_str().unwrap()), (401, realm.as_str()));
    let (status, headers, _) =
        error_response(post(&server.url).bearer_auth(token(json!({ "scope": "ngmlc-location" }))).body(stalled()))
            .await;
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
    let expiry = now() + 3;
    let lasting = token(json!({}));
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

async fn operation_scopes_that_are_present_bind(front: Front) {
    let server = front.start(|it| it.authorization(both_keys())).await;
    let cases = [
        ("ngmlc-loc ngmlc-loc:cancel-location:invoke", 403),
        ("ngmlc-loc ngmlc-loc:a-later-operation:invoke", 403),
        ("ngmlc-loc:provide-location:invoke", 403),
        ("ngmlc-loc ngmlc-loc:cancel-location:invoke ngmlc-loc:provide-location:invoke", 200),
        ("ngmlc-loc nudm-sdm:am-data:read", 200),
    ];
    for (scope, expected) in cases {
        assert_eq!(status(&server, &token(json!({ "scope": scope }))).await, expected, "{scope}");
    }
}

async fn a_token_for_other_producers_is_refused_once_the_server_knows_its_own(front: Front) {
    let plmn = |mnc| json!({ "mcc": "001", "mnc": mnc });
    let snpn = |nid| json!({ "mcc": "001", "mnc": "01", "nid": nid });
    let slice = json!({ "sst": 1, "sd": "00000a" });
    let knowing = front.start(|it| {
        it.authorization(both_keys())
            .nf_set("set1".into())
            .nf_service_set("services1".into())
            .plmn(serde_json::from_value(plmn("01")).unwrap())
            .snpn(serde_json::from_value(snpn("0000000000a")).unwrap())
            .slice(serde_json::from_value(slice.clone()).unwrap())
            .slice_instance("nsi1")
    });
    let knowing = knowing.await;
    let unknowing = front.start(|it| it.authorization(both_keys())).await;
    let strict = front.start(|it| it.authorization(both_keys().refuse_unchecked_restrictions(true))).await;
    let cases = [
        ("producerNfSetId", json!("SET1"), json!("set2")),
        ("producerNfServiceSetId", json!("services1"), json!("")),
        ("producerPlmnId", plmn("01"), plmn("001")),
        ("producerSnpnId", snpn("0000000000A"), snpn("0000000000b")),
        ("producerSnssaiList", json!([{ "sst": 2 }, slice]), json!([{ "sst": 1 }])),
        ("producerNsiList", json!(["nsi0", "nsi1"]), json!(["nsi0"])),
    ];
    for (claim, ours, theirs) in cases {
        let [ours, theirs, malformed] = [ours, theirs, json!(7)].map(|value| token(json!({ claim: value })));
        assert_eq!(status(&strict, &ours).await, 401, "{claim}");
        assert_eq!([status(&knowing, &ours).await, status(&knowing, &theirs).await], [200, 401], "{claim}");
        assert_eq!([status(&unknowing, &theirs).await, status(&unknowing, &malformed).await], [200, 401], "{claim}");
    }
}

#[tokio::test]
async fn each_refusal_of_a_token_gives_its_true_reason() {
    let keys = Authorization::new([ELLIPTIC.public()]).unwrap().accept_empty_issuer_and_audience(true);
    let server = Front::Listener.start(|it| it.authorization(keys)).await;
    let sound = claims(json!({}));
    let key = EncodingKey::from_ec_pem(ELLIPTIC.0.serialize_pem().as_bytes()).unwrap();
    let twice = sound.to_string().replacen('{', r#"{"exp":1,"#, 1);
    let twice = serde_json::value::RawValue::from_string(twice).unwrap();
    let mut critical = Header::new(Algorithm::ES256);
    critical.crit = Some(vec!["b64".to_owned()]);
    let cases = [
        (token(json!({ "nbf": "tomorrow" })), "nbf is malformed"),
        (token(json!({ "nbf": 1e15 })), "not valid yet"),
        (token(json!({ "exp": "never" })), "exp is malformed"),
        (token(json!({ "exp": 1e30 })), "exp is malformed"),
        (token(json!({ "consumerPlmnId": 5 })), "consumerPlmnId is malformed"),
        (jsonwebtoken::encode(&Header::new(Algorithm::ES256), &twice, &key).unwrap(), "repeat a name"),
        (token(json!({ "exp": -1 })), "has expired"),
        (token(json!({ "iss": 7 })), "iss is malformed"),
        (token(json!({ "sub": ["a"] })), "sub is malformed"),
        (token(json!({ "aud": ["GMLC", 7] })), "aud is malformed"),
        (token(json!({ "aud": [] })), "another audience"),
        (token(json!({ "scope": ["ngmlc-loc"] })), "scope is malformed"),
        (token(json!({ "producerSnssaiList": [] })), "producerSnssaiList is malformed"),
        (token(json!({ "cnf": { "jkt": "a" } })), "cnf is malformed"),
        (ELLIPTIC.sign(Algorithm::ES256, &json!([1])), "not a JSON object"),
        (RSA.sign(Algorithm::PS256, &sound), "signed with PS256"),
        (RSA.sign(Algorithm::RS256, &sound), "no configured key is for that"),
        (jsonwebtoken::encode(&critical, &sound, &key).unwrap(), "critical extensions"),
    ];
    for (token, reason) in cases {
        let (status, _, problem) = error_response(post(&server.url).bearer_auth(token).body(body("ue"))).await;
        assert!(status == 401 && problem["detail"].as_str().unwrap().contains(reason), "{reason}: {problem}");
    }
    let lacking = token(json!({ "sub": null, "exp": null }));
    let (.., problem) = error_response(post(&server.url).bearer_auth(lacking).body(body("ue"))).await;
    let named: Vec<_> = problem["invalidParams"].as_array().unwrap().iter().map(|it| it["param"].clone()).collect();
    assert_eq!(problem["cause"], "ACCESS_TOKEN_CLAIM_MISSING");
    assert_eq!(named, ["access-token-claim: sub", "access-token-claim: exp"]);
    assert_eq!(status(&server, &token(json!({ "exp": 1e15, "nbf": -1 }))).await, 200);
}

#[tokio::test]
async fn of_a_chain_only_the_certificate_that_the_others_vouch_for_signs() {
    let by_authority = RSA.sign(Algorithm::RS256, &claims(json!({})));
    // With rcgen's default, both have the same name.
    for name in [Some("nrf"), None] {
        let mut params = rcgen::CertificateParams::default();
        params.is_ca = rcgen::IsCa::Ca(rcgen::BasicConstraints::Unconstrained);
        let authority = rcgen::CertifiedIssuer::self_signed(params, &RSA.0).unwrap();
        let mut params = rcgen::CertificateParams::default();
        name.into_iter().for_each(|name| params.distinguished_name.push(rcgen::DnType::CommonName, name));
        let leaf = params.signed_by(&ELLIPTIC.0, &authority).unwrap().pem();
        for chain in [leaf.clone() + &authority.pem(), authority.pem() + &leaf, ELLIPTIC.public() + &authority.pem()] {
            let server = Front::Listener.start(|it| it.authorization(Authorization::new([chain]).unwrap())).await;
            assert_eq!([status(&server, &token(json!({}))).await, status(&server, &by_authority).await], [200, 401]);
        }
    }
}

#[test]
fn each_refusal_of_a_key_gives_its_true_reason() {
    let edwards = rcgen::KeyPair::generate_for(&rcgen::PKCS_ED25519).unwrap().public_key_pem();
    let request = rcgen::CertificateParams::default().serialize_request(&ELLIPTIC.0).unwrap().pem().unwrap();
    let cases = [
        (edwards, "is Ed25519"),
        (request, "CERTIFICATE REQUEST"),
        (ELLIPTIC.0.serialize_pem(), "this is a private key"),
        (ELLIPTIC.public()[..100].to_owned(), "cut short"),
        (r#"{"kty":"EC"}"#.to_owned(), "no line that starts with -----BEGIN"),
    ];
    for (key, reason) in cases {
        let error = Authorization::new([key]).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
}
