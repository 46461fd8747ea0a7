//! The checks that a server applies to each request's access token.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use aws_lc_rs::digest::{SHA256, digest};
use http::header::AUTHORIZATION;
use http::request::Parts;
use ngmlc_api::plumbing::API_NAME;
use ngmlc_api::types::NfInstanceId;
use parking_lot::{Mutex, RwLock};

use super::claims::Claims;
use super::grant::Grant;
use super::rejection::Rejection;
use super::signature::Verifier;
use crate::identity::Identity;
use crate::{PeerCertificate, Problem, SetupError};

/// Which OAuth2 access tokens a server accepts. Pass it to the server builder's `authorization`.
///
/// A token must be signed with ES256, RS256 or RS512 by one of the given keys, be meant for this server, not have
/// expired, and have the scope `ngmlc-loc`. A token that has the scope of any single operation is valid only for the
/// operations that it names.
///
/// Clones share their keys, so [`replace_keys`](Self::replace_keys) on a clone reaches a running server.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_sbi::Authorization;
///
/// # let nrf_public_key = "-----BEGIN PUBLIC KEY-----\n\
/// #     MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEfqfE7vta+yDtznuhhu0aU0hRoUOt\n\
/// #     S2DoLKXHyCm1HwXVt2iU6OsBB+ENWisLQLhdRjM0AuARMvy4f3DncM7CVw==\n\
/// #     -----END PUBLIC KEY-----\n";
/// # let next_public_key = nrf_public_key;
/// let authorization = Authorization::new([nrf_public_key])?
///     .issuer("0b7e5d1c-9a2f-4c3e-b8d6-5f4a3e2d1c0b")
///     .leeway(Duration::from_secs(5));
///
/// // While the NRF rotates its key, accept both the old one and the new one.
/// authorization.replace_keys([nrf_public_key, next_public_key])?;
/// # Ok::<(), ngmlc_sbi::SetupError>(())
/// ```
#[derive(Clone)]
#[must_use]
#[doc(alias("OAuth2", "JWT"))]
pub struct Authorization {
    verifier: Arc<RwLock<Arc<Verifier>>>,
    operation_scopes: bool,
    accepts_empty_claims: bool,
    issuer: Option<String>,
    leeway: Duration,
    binds_tokens: bool,
    trusted_scps: Vec<NfInstanceId>,
    rejects_unchecked: bool,
    /// The restricting claims for which we have already logged that they cannot be checked.
    unchecked: Arc<Mutex<HashSet<&'static str>>>,
}

/// The parts of a request that its token is checked against.
pub(crate) struct AuthRequest<'a> {
    pub request: &'a Parts,
    pub certificate: Option<&'a PeerCertificate>,
    pub assertion: Assertion<'a>,
    /// The operation's own scope.
    pub scope: Option<&'a str>,
}

/// What a request's client credentials assertion has shown.
#[derive(Clone, Copy)]
pub(crate) enum Assertion<'a> {
    /// The server does not verify assertions.
    NotChecked,
    Absent,
    /// It is valid, and was made with this certificate.
    Verified(&'a PeerCertificate),
}

impl Authorization {
    /// Accepts tokens that are signed with any of these keys: public keys or certificates, in PEM. Give both the old
    /// key and the new one while the NRF rotates. If a file holds a chain, the keys of its authorities are ignored.
    pub fn new(keys: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Self, SetupError> {
        Ok(Self {
            verifier: Arc::new(RwLock::new(Verifier::new(keys)?)),
            operation_scopes: false,
            accepts_empty_claims: false,
            issuer: None,
            leeway: Duration::ZERO,
            binds_tokens: false,
            trusted_scps: Vec::new(),
            rejects_unchecked: false,
            unchecked: Arc::default(),
        })
    }

    /// Replaces the keys. From the next request on, tokens that were signed with a removed key are rejected.
    pub fn replace_keys(&self, keys: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<(), SetupError> {
        *self.verifier.write() = Verifier::new(keys)?;
        Ok(())
    }

    /// Also demands each operation's own scope, such as `ngmlc-loc:provide-location:invoke`.
    pub fn require_operation_scopes(self, operation_scopes: bool) -> Self {
        Self { operation_scopes, ..self }
    }

    pub(crate) fn demands_operation_scopes(&self) -> bool {
        self.operation_scopes
    }

    /// Accepts tokens whose `iss` or `aud` is empty, as free5GC's NRF issues them. Such a token is valid at every NF
    /// that trusts the key.
    pub fn accept_empty_issuer_and_audience(self, lenient: bool) -> Self {
        Self { accepts_empty_claims: lenient, ..self }
    }

    /// Accepts only tokens whose `iss` is this NF instance id.
    pub fn issuer(self, issuer: impl Into<String>) -> Self {
        Self { issuer: Some(issuer.into()), ..self }
    }

    /// Allows for clocks that differ by this much. The default is none.
    pub fn leeway(self, leeway: Duration) -> Self {
        Self { leeway, ..self }
    }

    /// Accepts a token only from its subject: `sub` must be the NF instance that the caller's
    /// [certificate](PeerCertificate::nf_instance_id) names (TS 33.501 clause 13.4.1.1.2). A stolen token is then of no
    /// use.
    ///
    /// It needs mutual TLS. Behind an SCP it needs [`Assertions`](crate::Assertions), whose certificate then counts as the
    /// caller's, or else [`trust_scp`](Self::trust_scp). That is why it is off by default.
    pub fn bind_tokens(self, bound: bool) -> Self {
        Self { binds_tokens: bound, ..self }
    }

    /// With [`bind_tokens`](Self::bind_tokens), lets the SCP whose certificate names this instance present the tokens
    /// of other NFs. May be called more than once.
    ///
    /// A server that verifies [`Assertions`](crate::Assertions) does not take an SCP's word. Each such token then needs its
    /// subject's assertion, and once any SCP is named here, only those SCPs may present the assertions of others.
    pub fn trust_scp(mut self, instance: NfInstanceId) -> Self {
        self.trusted_scps.push(instance);
        self
    }

    /// Rejects a token that is restricted to a set, a network or a slice if the server's own are not configured, so
    /// that the restriction cannot be checked. By default such a token is accepted, and a warning is logged once for
    /// each claim.
    pub fn refuse_unchecked_restrictions(self, strict: bool) -> Self {
        Self { rejects_unchecked: strict, ..self }
    }

    #[doc(hidden)]
    pub fn binds_tokens(&self) -> bool {
        self.binds_tokens
    }

    /// Returns the claims of the request's token if it passes every check, or else the 401 or 403 to respond with.
    pub(crate) fn check(&self, auth_request: &AuthRequest<'_>, us: &Identity) -> Result<Arc<Claims>, Problem> {
        let run_checks = || {
            let now = SystemTime::now();
            let verifier = self.verifier.read().clone();
            let grant = verifier.verify(bearer_token(auth_request.request)?, now)?;
            self.check_validity(&grant, now)?;
            self.check_producer(&grant, us)?;
            self.check_holder(&grant, auth_request)?;
            self.check_scopes(&grant.claims, auth_request.scope)?;
            Ok(grant.claims.clone())
        };
        run_checks().map_err(|rejection: Rejection| rejection.into_problem(auth_request.request))
    }

    /// Checks that the required claims are present, and then the validity period and the issuer.
    fn check_validity(&self, grant: &Grant, now: SystemTime) -> Result<(), Rejection> {
        let is_needed = |name: &&str| !(self.accepts_empty_claims && matches!(*name, "iss" | "aud"));
        let missing: Vec<_> = grant.missing.iter().copied().filter(is_needed).collect();
        let is_past =
            |earlier: SystemTime, later: SystemTime| later.duration_since(earlier).is_ok_and(|by| by >= self.leeway);
        if !missing.is_empty() {
            Err(Rejection::ClaimsMissing(missing))
        } else if is_past(grant.claims.expiry, now) {
            Err(Rejection::invalid("the token has expired"))
        } else if grant.not_before.is_some_and(|start| start != now && is_past(now, start)) {
            Err(Rejection::invalid("the token is not valid yet"))
        } else if self.issuer.as_ref().is_some_and(|wanted| !grant.claims.issuer().eq_ignore_ascii_case(wanted)) {
            Err(Rejection::invalid("the token is another issuer's"))
        } else {
            Ok(())
        }
    }

    /// Checks that the audience, and each restriction to a set, a network or a slice, includes this server.
    fn check_producer(&self, grant: &Grant, us: &Identity) -> Result<(), Rejection> {
        let is_us = |name: &String| *name == us.nf_type || name.eq_ignore_ascii_case(us.instance_id.as_str());
        if grant.audience.as_ref().is_some_and(|names| !names.iter().any(is_us)) {
            return Err(Rejection::invalid("the token is meant for another audience"));
        }
        for (claim, names_us) in grant.restrictions(&us.membership) {
            match names_us {
                Some(true) => {}
                Some(false) => {
                    return Err(Rejection::invalid(format!("the token's {claim} does not name this server")));
                }
                None if self.rejects_unchecked => {
                    return Err(Rejection::invalid(format!(
                        "the token has a {claim}, and this server has not been told its own"
                    )));
                }
                None => {
                    let is_first = self.unchecked.lock().insert(claim);
                    if is_first {
                        tracing::warn!(
                            claim,
                            "a token's restriction is not checked: the server has not been told its own"
                        );
                    }
                }
            }
        }
        Ok(())
    }

    /// Checks that the caller may present this token: if it has an assertion, if the token has a `cnf` claim, or if tokens
    /// are bound to their subjects.
    fn check_holder(&self, grant: &Grant, request: &AuthRequest<'_>) -> Result<(), Rejection> {
        if let Assertion::Verified(asserted) = request.assertion
            && !asserted.names_instance(grant.claims.subject())
        {
            return Err(Rejection::AssertionMismatch);
        }
        if !self.binds_tokens && grant.holder.is_none() {
            return Ok(());
        }
        let is_from_scp =
            request.certificate.is_some_and(|it| self.trusted_scps.iter().any(|scp| it.names_instance(scp.as_str())));
        let certificate = match request.assertion {
            Assertion::NotChecked if is_from_scp => return Ok(()),
            Assertion::Absent if is_from_scp => {
                return Err(Rejection::invalid(
                    "from an SCP, the token is good only with its subject's client credentials assertion",
                ));
            }
            Assertion::Verified(asserted) if is_from_scp || self.trusted_scps.is_empty() => asserted,
            _ => request
                .certificate
                .ok_or(Rejection::invalid("the token is good only with its holder's certificate, and none is known"))?,
        };
        if grant.holder.as_ref().is_some_and(|holder| holder != digest(&SHA256, certificate.der()).as_ref()) {
            Err(Rejection::invalid("the token's cnf names another certificate than the caller's"))
        } else if !self.binds_tokens || certificate.names_instance(grant.claims.subject()) {
            Ok(())
        } else if certificate.nf_instance_id().is_some() {
            Err(Rejection::invalid("the token's subject is not the NF instance in the caller's certificate"))
        } else {
            Err(Rejection::invalid("the caller's certificate does not name one NF instance, as a urn:uuid: URI"))
        }
    }

    fn check_scopes(&self, claims: &Claims, operation_scope: Option<&str>) -> Result<(), Rejection> {
        let names_operations =
            || claims.scopes().any(|it| it.strip_prefix(API_NAME).is_some_and(|it| it.starts_with(':')));
        let needed_for_operation = match operation_scope {
            Some(scope) if self.operation_scopes || names_operations() => Some(scope),
            _ => None,
        };
        let needed = std::iter::once(API_NAME).chain(needed_for_operation);
        if needed.clone().all(|name| claims.scopes().any(|granted| granted == name)) {
            return Ok(());
        }
        Err(Rejection::Scope(needed.collect::<Vec<_>>().join(" ")))
    }
}

fn bearer_token(request: &Parts) -> Result<&[u8], Rejection> {
    let mut headers = request.headers.get_all(AUTHORIZATION).into_iter();
    let header = headers.next().ok_or(Rejection::Absent("a bearer token is required"))?;
    if headers.next().is_some() {
        return Err(Rejection::invalid("there is more than one Authorization header"));
    }
    match header.as_bytes().split_at_checked("Bearer ".len()) {
        Some((scheme, token)) if scheme.eq_ignore_ascii_case(b"Bearer ") => Ok(token.trim_ascii()),
        _ => Err(Rejection::Absent("the Authorization header must be `Bearer`, a space and the token")),
    }
}

impl fmt::Debug for Authorization {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Authorization").field("keys", &self.verifier.read().key_count()).finish_non_exhaustive()
    }
}
