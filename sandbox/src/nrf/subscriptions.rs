//! Subscriptions to the status of NFs, and their notifications.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::nnrf_nfm::NfStatusNotify;
use ngmlc_sbi::plumbing::{CallOptions, Peers, Sender, SenderConfig, Target, callback_url};
use ngmlc_server::{AllowList, Cause, Message, Problem, Retry, SetupError, Tls};
use serde_json::json;
use tokio::sync::Semaphore;

use super::patch::{apply, not_found};
use super::profile::services;

const MAX_SUBSCRIPTIONS: usize = 256;
/// While this many notifications are in flight, further ones are dropped.
const MAX_NOTIFICATIONS_IN_FLIGHT: usize = 1024;
const MAX_VALIDITY: Duration = Duration::from_secs(86_400);

pub(super) struct Subscriptions {
    all: HashMap<String, SubscriptionData>,
    sender: Arc<Sender>,
    in_flight: Arc<Semaphore>,
}

fn matches_condition(condition: &SubscrCond, profile: &NfProfile) -> bool {
    match condition {
        SubscrCond::NfInstanceIdCond(it) => it.nf_instance_id == profile.nf_instance_id,
        SubscrCond::NfInstanceIdListCond(it) => it.nf_instance_id_list.contains(&profile.nf_instance_id),
        SubscrCond::NfTypeCond(it) => it.nf_type == profile.nf_type,
        SubscrCond::ServiceNameCond(it) => services(profile).any(|service| service.service_name == it.service_name),
        SubscrCond::NfSetCond(it) => profile.nf_set_id_list.iter().flatten().any(|set| *set == it.nf_set_id),
        _ => false,
    }
}

impl Subscriptions {
    pub fn new(tls: Option<&Tls>) -> Result<Self, SetupError> {
        let mut config = SenderConfig::new("NRF", Retry::attempts(1));
        config.allow = Some(AllowList::loopback());
        config.tls = tls.cloned().unwrap_or_default();
        config.timeout = Duration::from_secs(5);
        Ok(Self {
            all: HashMap::new(),
            sender: Arc::new(Sender::new(config)?),
            in_flight: Arc::new(Semaphore::new(MAX_NOTIFICATIONS_IN_FLIGHT)),
        })
    }

    fn remove_expired(&mut self) {
        self.all.retain(|_, it| it.validity_time.as_ref().is_some_and(|end| end.to_system_time() > SystemTime::now()));
    }

    /// Makes a subscription, or replaces the one with this id.
    pub fn put(&mut self, id: &str, json: &[u8]) -> Result<&SubscriptionData, Problem> {
        self.remove_expired();
        let mut data = SubscriptionData::from_json(json).map_err(|invalid| Problem::from(&invalid))?;
        callback_url(&data.nf_status_notification_uri).map_err(|error| {
            Problem::new(Cause::MandatoryIeIncorrect).invalid_param("/nfStatusNotificationUri", error.to_string())
        })?;
        if self.all.len() >= MAX_SUBSCRIPTIONS && !self.all.contains_key(id) {
            return Err(
                Problem::new(Cause::InsufficientResources).detail("the sandbox's NRF takes no more subscriptions")
            );
        }
        let latest = SystemTime::now() + MAX_VALIDITY;
        data.validity_time =
            Some(data.validity_time.map_or(latest, |end| end.to_system_time().min(latest)).try_into()?);
        data.subscription_id = Some(id.parse()?);
        data.requester_features = None;
        Ok(self.all.entry(id.to_owned()).insert_entry(data).into_mut())
    }

    /// Applies the items of a patch that change `validityTime`, and ignores the others.
    pub fn renew(&mut self, id: &str, mut patch: Vec<PatchItem>) -> Result<&SubscriptionData, Problem> {
        self.remove_expired();
        let mut data = json!(self.all.get(id).ok_or_else(|| not_found("subscription"))?);
        patch.retain(|item| item.path == "/validityTime");
        apply(patch, &mut data)?;
        self.put(id, data.to_string().as_bytes())
    }

    pub fn delete(&mut self, id: &str) -> Result<(), Problem> {
        self.all.remove(id).ok_or_else(|| not_found("subscription"))?;
        Ok(())
    }

    /// Notifies each matching subscriber in the background, with one attempt. `uri` is that of the NF instance.
    pub fn notify(&mut self, event: NotificationEventType, uri: &str, profile: &NfProfile) {
        self.remove_expired();
        let mut notification = NotificationData::new(event.clone(), uri);
        notification.nf_profile = (event != NotificationEventType::NfDeregistered).then(|| profile.clone());
        let notification = Arc::new(notification);
        let wants = |it: &&SubscriptionData| {
            it.subscr_cond.as_ref().is_none_or(|condition| matches_condition(condition, profile))
                && it.req_notif_events.as_ref().is_none_or(|events| events.contains(&event))
        };
        for url in self.all.values().filter(wants).filter_map(|it| callback_url(&it.nf_status_notification_uri).ok()) {
            let Ok(permit) = self.in_flight.clone().try_acquire_owned() else { return };
            let Ok(runtime) = tokio::runtime::Handle::try_current() else { return };
            let sender = self.sender.clone();
            let notification = notification.clone();
            runtime.spawn(async move {
                let target = [Arc::new(Target::callback(url))];
                // A subscriber that misses it finds out when it next searches.
                let _ =
                    sender.call::<NfStatusNotify>(Peers::Fixed(&target), &notification, CallOptions::default()).await;
                drop(permit);
            });
        }
    }
}
