//! Parses the claims of a token whose signature has been verified.
//!
//! A claim of the wrong form causes the token to be rejected. A claim that is `null` counts as absent.

use std::sync::Arc;
use std::time::SystemTime;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ngmlc_api::types::{PlmnId, PlmnIdNid, Snssai};
use serde::Deserialize;
use serde_json::Value;

use super::claims::{self, Claims};
use super::rejection::Rejection;
use crate::identity::Membership;

const SECONDS: &str = "a number of seconds since 1970";

/// What a token grants, in the form in which each request is checked against it.
pub(super) struct Grant {
    pub claims: Arc<Claims>,
    pub not_before: Option<SystemTime>,
    /// `None` if it is absent or `""`.
    pub audience: Option<Vec<String>>,
    /// Which of `iss`, `sub`, `aud`, `scope` and `exp` are absent or empty.
    pub missing: Vec<&'static str>,
    /// The producers that it is restricted to. An empty list restricts nothing.
    pub producers: Membership,
    /// The SHA-256 of the only certificate that may present it (RFC 8705 clause 3.1).
    pub holder: Option<Vec<u8>>,
}

/// Reads an optional claim. `form` describes its type, for the error response.
fn claim<'a, T: Deserialize<'a>>(
    all: &'a Value,
    name: &'static str,
    form: &'static str,
) -> Result<Option<T>, Rejection> {
    Option::deserialize(&all[name]).map_err(|_| Rejection::Malformed(name, form))
}

/// Reads a claim that has one value, as a list that is empty if the claim is absent.
fn single_claim<'a, T: Deserialize<'a>>(
    all: &'a Value,
    name: &'static str,
    form: &'static str,
) -> Result<Vec<T>, Rejection> {
    Ok(claim(all, name, form)?.into_iter().collect())
}

/// Reads a claim that is a list. If it is present it must not be empty, because an empty list would restrict nothing.
fn list_claim<'a, T: Deserialize<'a>>(
    all: &'a Value,
    name: &'static str,
    form: &'static str,
) -> Result<Vec<T>, Rejection> {
    match claim::<Vec<T>>(all, name, form)? {
        Some(items) if items.is_empty() => Err(Rejection::Malformed(name, form)),
        items => Ok(items.unwrap_or_default()),
    }
}

impl Grant {
    pub fn read(all: Value) -> Result<Self, Rejection> {
        let text = |name| claim::<&str>(&all, name, "a string").map(|text| text.filter(|text| !text.is_empty()));
        let time = |name| match claim::<f64>(&all, name, SECONDS)? {
            Some(seconds) if seconds >= i64::MAX as f64 => Err(Rejection::Malformed(name, SECONDS)),
            seconds => Ok(seconds.map(claims::time)),
        };
        // We do not use these claims, but a handler may rely on them, so their form is checked.
        time("iat")?;
        text("sourceNfInstanceId")?;
        claim::<PlmnId>(&all, "consumerPlmnId", "a PlmnId")?;
        claim::<PlmnIdNid>(&all, "consumerSnpnId", "a PlmnIdNid")?;
        let audience = match &all["aud"] {
            Value::String(_) => text("aud")?.map(|name| vec![name.to_owned()]),
            _ => claim(&all, "aud", "an NF type, or a list of instance ids")?,
        };
        let scope = claim::<String>(&all, "scope", "a string")?;
        let expiry = time("exp")?;
        let present = [
            ("iss", text("iss")?.is_some()),
            ("sub", text("sub")?.is_some()),
            ("aud", audience.is_some()),
            ("scope", scope.is_some()),
            ("exp", expiry.is_some()),
        ];
        Ok(Self {
            not_before: time("nbf")?,
            audience,
            missing: present.into_iter().filter(|(_, is_there)| !is_there).map(|(name, _)| name).collect(),
            producers: Membership {
                nf_sets: single_claim(&all, "producerNfSetId", "a string")?,
                nf_service_sets: single_claim(&all, "producerNfServiceSetId", "a string")?,
                plmns: single_claim::<PlmnId>(&all, "producerPlmnId", "a PlmnId")?,
                snpns: single_claim::<PlmnIdNid>(&all, "producerSnpnId", "a PlmnIdNid")?,
                slices: list_claim::<Snssai>(&all, "producerSnssaiList", "a list of at least one Snssai")?,
                slice_instances: list_claim(&all, "producerNsiList", "a list of at least one string")?,
            },
            holder: holder(&all["cnf"])?,
            claims: Arc::new(Claims {
                scope: scope.unwrap_or_default(),
                expiry: expiry.unwrap_or(SystemTime::UNIX_EPOCH),
                all,
            }),
        })
    }

    /// For each claim that can restrict the producer, its name and whether it allows us. An absent claim allows us. The
    /// result is `None` if the claim is present and the server's own sets, networks or slices are not configured.
    pub fn restrictions(&self, us: &Membership) -> impl Iterator<Item = (&'static str, Option<bool>)> {
        fn overlap<T>(named: &[T], ours: &[T], same: fn(&T, &T) -> bool) -> Option<bool> {
            if named.is_empty() {
                return Some(true);
            }
            (!ours.is_empty()).then(|| named.iter().any(|name| ours.iter().any(|own| same(name, own))))
        }
        fn same_text<T: AsRef<str>>(a: &T, b: &T) -> bool {
            a.as_ref().eq_ignore_ascii_case(b.as_ref())
        }
        fn same_option<T: AsRef<str>>(a: &Option<T>, b: &Option<T>) -> bool {
            match (a, b) {
                (Some(a), Some(b)) => same_text(a, b),
                (None, None) => true,
                _ => false,
            }
        }
        let named = &self.producers;
        // A server that is configured with only PLMNs is known to be in no SNPN, and the other way round.
        let knows_networks = !us.plmns.is_empty() || !us.snpns.is_empty();
        let network = |names_us: Option<bool>| names_us.or(knows_networks.then_some(false));
        [
            ("producerNfSetId", overlap(&named.nf_sets, &us.nf_sets, same_text)),
            ("producerNfServiceSetId", overlap(&named.nf_service_sets, &us.nf_service_sets, same_text)),
            ("producerPlmnId", network(overlap(&named.plmns, &us.plmns, |a, b| a.mcc == b.mcc && a.mnc == b.mnc))),
            (
                "producerSnpnId",
                network(overlap(&named.snpns, &us.snpns, |a, b| {
                    a.mcc == b.mcc && a.mnc == b.mnc && same_option(&a.nid, &b.nid)
                })),
            ),
            (
                "producerSnssaiList",
                overlap(&named.slices, &us.slices, |a, b| a.sst == b.sst && same_option(&a.sd, &b.sd)),
            ),
            ("producerNsiList", overlap(&named.slice_instances, &us.slice_instances, |a, b| a == b)),
        ]
        .into_iter()
    }
}

/// Reads the certificate thumbprint from the `cnf` claim. Any other kind of confirmation is rejected, since we could
/// not check it.
fn holder(confirmation: &Value) -> Result<Option<Vec<u8>>, Rejection> {
    if confirmation.is_null() {
        return Ok(None);
    }
    let thumbprint = confirmation["x5t#S256"].as_str().and_then(|text| URL_SAFE_NO_PAD.decode(text).ok());
    thumbprint.map(Some).ok_or(Rejection::Malformed("cnf", "a certificate's x5t#S256, the only kind that is checked"))
}
