//! Access tokens, by which the GMLC knows its callers.

use std::io::Write;
use std::sync::LazyLock;

use jsonwebtoken::{Algorithm, EncodingKey, Header, get_current_timestamp};
use serde_json::json;
use tempfile::NamedTempFile;

pub const NEF: &str = "00000000-0000-4000-8000-0000000000e1";
pub const OTHER_NEF: &str = "00000000-0000-4000-8000-0000000000e2";

static KEY: LazyLock<rcgen::KeyPair> =
    LazyLock::new(|| rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap());

/// The file for `tokens.keys`.
pub fn key_file() -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(KEY.public_key_pem().as_bytes()).unwrap();
    file
}

pub fn token_for(caller: &str) -> String {
    let claims = json!({ "iss": "nrf", "sub": caller, "aud": "GMLC", "scope": "ngmlc-loc", "exp": get_current_timestamp() + 3600 });
    let key = EncodingKey::from_ec_pem(KEY.serialize_pem().as_bytes()).unwrap();
    jsonwebtoken::encode(&Header::new(Algorithm::ES256), &claims, &key).unwrap()
}
