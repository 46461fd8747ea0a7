//! Parses a signed JWT, and checks its signature. Access tokens and client credentials assertions are both such.
//!
//! `jsonwebtoken` is used only for the signature. Its `decode` would not distinguish a bad signature from a header or a
//! claim that it cannot parse, and its rules for claims are not 3GPP's.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::Algorithm;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::Value;

use super::keys::Key;

/// A JWT in the compact serialization of JWS, with an algorithm that we support.
pub(super) struct Jws<'a> {
    pub header: Value,
    pub algorithm: Algorithm,
    /// The header and the claims as they came, which is what the signature covers.
    signed: &'a str,
    claims: &'a str,
    signature: &'a str,
}

impl<'a> Jws<'a> {
    /// `supported` are the algorithms that are taken, at least two. An error completes the sentence "the token ...".
    pub fn parse(token: &'a [u8], supported: &[Algorithm]) -> Result<Self, String> {
        const NO_JWT: &str = "is not a signed JWT";
        let (signed, signature) = str::from_utf8(token).ok().and_then(|it| it.rsplit_once('.')).ok_or(NO_JWT)?;
        let (header, claims) = signed.split_once('.').filter(|(_, claims)| !claims.contains('.')).ok_or(NO_JWT)?;
        let header = json_object(header).ok_or(NO_JWT)?;
        let algorithm = match header["alg"].as_str().ok_or(NO_JWT)? {
            "none" => return Err("is not signed".to_owned()),
            name => name.parse::<Algorithm>().ok(),
        };
        let unsupported = |name: &str| {
            let mut names: Vec<_> = supported.iter().map(|it| format!("{it:?}")).collect();
            let last = names.pop().unwrap_or_default();
            format!("is signed with {name}: only {} and {last} are taken", names.join(", "))
        };
        let algorithm = match algorithm {
            Some(algorithm) if supported.contains(&algorithm) => algorithm,
            Some(other) => return Err(unsupported(&format!("{other:?}"))),
            None => return Err(unsupported("an unknown algorithm")),
        };
        if !header["crit"].is_null() {
            return Err("has a header with critical extensions, and none is supported".to_owned());
        }
        Ok(Self { header, algorithm, signed, claims, signature })
    }

    /// The header only chooses among the algorithms that suit the key.
    pub fn is_signed_by(&self, key: &Key) -> bool {
        // `jsonwebtoken` panics if two of its backends are compiled in and none is chosen. If the application has
        // chosen one already, this call fails and that choice stays.
        let _ = jsonwebtoken::crypto::aws_lc::DEFAULT_PROVIDER.install_default();
        key.algorithms.contains(&self.algorithm)
            && jsonwebtoken::crypto::verify(self.signature, self.signed.as_bytes(), &key.key, self.algorithm)
                .unwrap_or(false)
    }

    /// `None` if they are not a JSON object, or repeat a name.
    pub fn claims(&self) -> Option<Value> {
        json_object(self.claims)
    }
}

/// Deserializes a JSON object, and rejects a duplicate name. Otherwise a later claim could undo an earlier one's
/// restriction.
struct UniqueNames;

impl<'de> Visitor<'de> for UniqueNames {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Value, A::Error> {
        let mut object = serde_json::Map::new();
        while let Some((name, value)) = members.next_entry()? {
            if object.insert(name, value).is_some() {
                return Err(serde::de::Error::custom("a name is repeated"));
            }
        }
        Ok(object.into())
    }
}

fn json_object(part: &str) -> Option<Value> {
    let json = URL_SAFE_NO_PAD.decode(part).ok()?;
    let mut reader = serde_json::Deserializer::from_slice(&json);
    let object = reader.deserialize_map(UniqueNames).ok()?;
    reader.end().ok()?;
    Some(object)
}
