//! Holds the subscriptions to the status of NFs, and sends their notifications.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::nnrf_nfm::NfStatusNotify;
use ngmlc_api::types::DateTime;
use ngmlc_sbi::plumbing::{CallOptions, Peers, Sender, SenderConfig, Target, callback_url};
use ngmlc_server::{AllowList, Cause, Message, Problem, Retry, SetupError, Tls};
use tokio::sync::Semaphore;

use super::patch::not_found;
use super::subscriber::Subscriber;

const MAX_SUBSCRIPTIONS: usize = 256;
/// While this many notifications are in flight, further ones are dropped.
const MAX_NOTIFICATIONS_IN_FLIGHT: usize = 1024;
const MAX_VALIDITY: Duration = Duration::from_secs(86_400);

pub(super) struct Subscriptions {
    all: HashMap<String, Subscriber>,
    sender: Arc<Sender>,
    in_flight: Arc<Semaphore>,
}

/// The end that we grant to a subscription, which is the requested one up to `MAX_VALIDITY` from now.
fn granted_end(requested: Option<&DateTime>) -> Result<DateTime, Problem> {
    let latest = SystemTime::now() + MAX_VALIDITY;
    match requested {
        Some(end) if end.to_system_time() <= latest => Ok(end.clone()),
        _ => Ok(DateTime::try_from(latest)?),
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
        self.all
            .retain(|_, it| it.data.validity_time.as_ref().is_some_and(|end| end.to_system_time() > SystemTime::now()));
    }

    pub fn create(&mut self, id: &str, json: &[u8]) -> Result<&SubscriptionData, Problem> {
        self.remove_expired();
        let mut data = SubscriptionData::from_json(json).map_err(|invalid| Problem::from(&invalid))?;
        callback_url(&data.nf_status_notification_uri).map_err(|error| {
            Problem::new(Cause::MandatoryIeIncorrect).invalid_param("/nfStatusNotificationUri", error.to_string())
        })?;
        if self.all.len() >= MAX_SUBSCRIPTIONS {
            return Err(
                Problem::new(Cause::InsufficientResources).detail("the sandbox's NRF takes no more subscriptions")
            );
        }
        data.validity_time = Some(granted_end(data.validity_time.as_ref())?);
        data.subscription_id = Some(id.parse()?);
        let subscriber = self.all.entry(id.to_owned()).insert_entry(Subscriber::new(data)).into_mut();
        Ok(&subscriber.data)
    }

    /// Extends a subscription (TS 29.510 clause 5.2.2.5.6). Returns it only if we grant another end than was requested.
    pub fn renew(
        &mut self,
        id: &str,
        patch: &[json_patch::PatchOperation],
    ) -> Result<Option<&SubscriptionData>, Problem> {
        self.remove_expired();
        let data = &mut self.all.get_mut(id).ok_or_else(|| not_found("subscription"))?.data;
        let requested = match patch {
            [json_patch::PatchOperation::Replace(it)] if it.path.as_str() == "/validityTime" => {
                it.value.as_str().and_then(|end| end.parse::<DateTime>().ok())
            }
            _ => None,
        };
        let requested = requested.ok_or_else(|| {
            Problem::new(Cause::MandatoryIeIncorrect).detail("the patch must only replace /validityTime with a time")
        })?;
        let granted = granted_end(Some(&requested))?;
        let is_shortened = granted != requested;
        data.validity_time = Some(granted);
        Ok(is_shortened.then_some(&*data))
    }

    pub fn delete(&mut self, id: &str) -> Result<(), Problem> {
        self.all.remove(id).ok_or_else(|| not_found("subscription"))?;
        Ok(())
    }

    /// Notifies the subscribers in the background, with one attempt each. `uri` is that of the NF instance. `before` is
    /// `None` for a registration, and `after` for a deregistration.
    pub fn notify(&mut self, uri: &str, before: Option<&NfProfile>, after: Option<&NfProfile>) {
        self.remove_expired();
        if before == after {
            return;
        }
        for subscriber in self.all.values() {
            let Some(notification) = subscriber.notification(uri, before, after) else { continue };
            let Ok(url) = callback_url(&subscriber.data.nf_status_notification_uri) else { continue };
            let Ok(permit) = self.in_flight.clone().try_acquire_owned() else { return };
            let Ok(runtime) = tokio::runtime::Handle::try_current() else { return };
            let sender = self.sender.clone();
            let notification = Arc::new(notification);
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
