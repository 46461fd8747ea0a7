//! Verifies the signatures of tokens, and caches the result so that a token is not verified again for each request.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;
use std::time::SystemTime;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::Algorithm;
use parking_lot::RwLock;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::Value;

use super::grant::Grant;
use super::keys::{self, Key};
use super::rejection::Rejection;
use crate::SetupError;

/// Enough for every consumer of a large core, with a token for each operation.
const MAX_CACHED_TOKENS: usize = 1024;

pub(super) struct Verifier {
    keys: Vec<Key>,
    /// The tokens whose signatures these keys have verified. Their expiry and other claims are still checked at each
    /// use.
    verified: RwLock<HashMap<Tail, Verified>>,
}

/// The cache's key: the last bytes of a token, which are part of its signature. Hashing them is much quicker than
/// hashing the whole token. A hit counts only if the whole token is equal too.
type Tail = [u8; 24];

struct Verified {
    token: Box<[u8]>,
    grant: Arc<Grant>,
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

impl Verifier {
    pub fn new(pems: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Arc<Self>, SetupError> {
        // `jsonwebtoken` panics if two of its backends are compiled in and none is chosen. If the application has
        // chosen one already, this call fails and that choice stays.
        let _ = jsonwebtoken::crypto::aws_lc::DEFAULT_PROVIDER.install_default();
        let mut keys = Vec::new();
        for pem in pems {
            keys.extend(keys::read(pem.as_ref())?);
        }
        if keys.is_empty() {
            return Err(SetupError::new("authorization needs at least one key"));
        }
        Ok(Arc::new(Self { keys, verified: RwLock::default() }))
    }

    pub fn key_count(&self) -> usize {
        self.keys.len()
    }

    pub fn verify(&self, token: &[u8], now: SystemTime) -> Result<Arc<Grant>, Rejection> {
        let tail: Tail = token.last_chunk().copied().unwrap_or_default();
        if let Some(known) = self.verified.read().get(&tail).filter(|known| *known.token == *token) {
            return Ok(known.grant.clone());
        }
        let grant = Arc::new(Grant::read(self.signed_claims(token)?)?);
        let mut verified = self.verified.write();
        if verified.len() >= MAX_CACHED_TOKENS {
            // Drop the expired tokens and a random half of the others, so that the cache is not full again at once.
            verified.retain(|_, cached| cached.grant.claims.expiry > now && fastrand::bool());
        }
        verified.insert(tail, Verified { token: token.into(), grant: grant.clone() });
        Ok(grant)
    }

    /// Verifies the signature, and returns the claims as JSON.
    ///
    /// `jsonwebtoken` is used only for the signature. Its `decode` would not distinguish a bad signature from a header
    /// or a claim that it cannot parse, and its rules for claims are not 3GPP's.
    fn signed_claims(&self, token: &[u8]) -> Result<Value, Rejection> {
        let no_jwt = || Rejection::invalid("the token is not a signed JWT");
        let (signed, signature) = str::from_utf8(token).ok().and_then(|it| it.rsplit_once('.')).ok_or_else(no_jwt)?;
        let (header, claims) = signed.split_once('.').filter(|(_, claims)| !claims.contains('.')).ok_or_else(no_jwt)?;
        let header = json_object(header).ok_or_else(no_jwt)?;
        let algorithm = match header["alg"].as_str() {
            Some("none") => return Err(Rejection::invalid("the token is not signed")),
            Some(name) => name.parse::<Algorithm>().ok(),
            None => return Err(no_jwt()),
        };
        let unsupported = |name: &str| {
            Rejection::invalid(format!("the token is signed with {name}: only ES256, RS256 and RS512 are taken"))
        };
        let algorithm = match algorithm {
            Some(supported @ (Algorithm::ES256 | Algorithm::RS256 | Algorithm::RS512)) => supported,
            Some(other) => return Err(unsupported(&format!("{other:?}"))),
            None => return Err(unsupported("an unknown algorithm")),
        };
        if !header["crit"].is_null() {
            return Err(Rejection::invalid("the token's header has critical extensions, and none is supported"));
        }
        // The token's header only chooses among the algorithms that suit each key.
        let mut candidates = self.keys.iter().filter(|key| key.algorithms.contains(&algorithm)).peekable();
        if candidates.peek().is_none() {
            return Err(Rejection::invalid(format!(
                "the token is signed with {algorithm:?}, and no configured key is for that"
            )));
        }
        let has_signed = |key: &Key| jsonwebtoken::crypto::verify(signature, signed.as_bytes(), &key.key, algorithm);
        if !candidates.any(|key| has_signed(key).unwrap_or(false)) {
            return Err(Rejection::invalid("no configured key has signed the token"));
        }
        json_object(claims).ok_or(Rejection::invalid("the token's claims are not a JSON object, or repeat a name"))
    }
}
