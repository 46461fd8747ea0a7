//! Verifies the signatures of tokens, and caches the result so that a token is not verified again for each request.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::SystemTime;

use jsonwebtoken::Algorithm;
use parking_lot::RwLock;
use serde_json::Value;

use super::grant::Grant;
use super::jws::Jws;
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

impl Verifier {
    pub fn new(pems: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Arc<Self>, SetupError> {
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
    fn signed_claims(&self, token: &[u8]) -> Result<Value, Rejection> {
        let jws = Jws::parse(token, &[Algorithm::ES256, Algorithm::RS256, Algorithm::RS512])
            .map_err(|why| Rejection::invalid(format!("the token {why}")))?;
        if !self.keys.iter().any(|key| key.algorithms.contains(&jws.algorithm)) {
            return Err(Rejection::invalid(format!(
                "the token is signed with {:?}, and no configured key is for that",
                jws.algorithm
            )));
        }
        if !self.keys.iter().any(|key| jws.is_signed_by(key)) {
            return Err(Rejection::invalid("no configured key has signed the token"));
        }
        jws.claims().ok_or(Rejection::invalid("the token's claims are not a JSON object, or repeat a name"))
    }
}
