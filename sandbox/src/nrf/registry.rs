//! The registered NF profiles: registration, updates, heartbeats and expiry.

use std::collections::BTreeMap;
use std::time::Duration;

use ngmlc_api::nrf::*;
use ngmlc_server::{Cause, Message, Problem};
use serde_json::json;
use tokio::time::Instant;

use super::patch::{apply, not_found};
use super::subscriptions::Subscriptions;

const MAX_PROFILES: usize = 1024;
/// The limit for a request body, and also for a patched profile, so that patches cannot grow one without bound.
pub(super) const MAX_PROFILE_BYTES: usize = 32 << 10;
const DEFAULT_HEARTBEAT_SECONDS: i64 = 10;
const MAX_HEARTBEAT_SECONDS: i64 = 3600;

struct Entry {
    profile: NfProfile,
    uri: String,
    last_heartbeat: Instant,
}

pub(super) struct Registry {
    /// By instance id, in lower case.
    entries: BTreeMap<String, Entry>,
    pub subscriptions: Subscriptions,
}

impl Registry {
    pub fn new(subscriptions: Subscriptions) -> Self {
        Self { entries: BTreeMap::new(), subscriptions }
    }

    /// Deregisters each NF that has sent no heartbeat for twice its heartbeat timer.
    fn remove_expired(&mut self) {
        let is_expired = |_: &String, entry: &mut Entry| {
            let timer = entry.profile.heart_beat_timer.map_or(DEFAULT_HEARTBEAT_SECONDS, i64::from);
            entry.last_heartbeat.elapsed() > Duration::from_secs(2 * timer.unsigned_abs())
        };
        for (_, entry) in self.entries.extract_if(.., is_expired) {
            self.subscriptions.notify(&entry.uri, Some(&entry.profile), None);
        }
    }

    pub fn profiles(&mut self) -> impl Iterator<Item = &NfProfile> {
        self.remove_expired();
        self.entries.values().map(|entry| &entry.profile)
    }

    pub fn get(&mut self, id: &str) -> Result<&NfProfile, Problem> {
        self.remove_expired();
        Ok(&self.entries.get(id).ok_or_else(|| not_found("NF instance"))?.profile)
    }

    /// Registers a profile or replaces it, which also counts as a heartbeat. Returns whether the instance is new.
    pub fn put(&mut self, id: &str, uri: String, json: &[u8]) -> Result<bool, Problem> {
        self.remove_expired();
        let mut profile = NfProfile::from_json(json).map_err(|invalid| Problem::from(&invalid))?;
        if !profile.nf_instance_id.as_str().eq_ignore_ascii_case(id) {
            return Err(
                Problem::new(Cause::MandatoryIeIncorrect).invalid_param("/nfInstanceId", "must be the id in the path")
            );
        }
        let is_full = self.entries.len() >= MAX_PROFILES && !self.entries.contains_key(id);
        if json.len() > MAX_PROFILE_BYTES || is_full {
            return Err(
                Problem::new(Cause::InsufficientResources).detail("the sandbox's NRF has no room for the profile")
            );
        }
        let timer = profile.heart_beat_timer.map_or(DEFAULT_HEARTBEAT_SECONDS, i64::from).min(MAX_HEARTBEAT_SECONDS);
        profile.heart_beat_timer = Some(NfProfileHeartBeatTimer::clamped(timer));
        profile.nf_profile_changes_support_ind = None;
        let before = self.entries.insert(
            id.to_owned(),
            Entry { profile: profile.clone(), uri: uri.clone(), last_heartbeat: Instant::now() },
        );
        self.subscriptions.notify(&uri, before.as_ref().map(|entry| &entry.profile), Some(&profile));
        Ok(before.is_none())
    }

    pub fn patch(&mut self, id: &str, uri: String, patch: &[json_patch::PatchOperation]) -> Result<(), Problem> {
        let profile = apply(patch, json!(self.get(id)?), MAX_PROFILE_BYTES)?;
        self.put(id, uri, profile.to_string().as_bytes())?;
        Ok(())
    }

    pub fn delete(&mut self, id: &str) -> Result<(), Problem> {
        let entry = self.entries.remove(id).ok_or_else(|| not_found("NF instance"))?;
        self.subscriptions.notify(&entry.uri, Some(&entry.profile), None);
        Ok(())
    }
}
