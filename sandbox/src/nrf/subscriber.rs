//! One status subscription, and the notification that it gets for an event (TS 29.510 clause 5.2.2.6.2).

use ngmlc_api::nrf::*;
use ngmlc_server::Message;
use serde_json::{Value, json};

use super::access::{Requester, items};
use super::changes::is_monitored;
use super::profile::{has_id, is_in_set, services};
use super::view::{Viewer, has_feature};

/// The numbers of two features of Nnrf_NFManagement (clause 6.1.9).
const SERVICE_MAP: usize = 1;
const CANARY_RELEASE: usize = 7;

pub(super) struct Subscriber {
    /// The subscription, without the attributes that the NRF must not return.
    pub data: SubscriptionData,
    viewer: Viewer,
}

impl Subscriber {
    pub fn new(mut data: SubscriptionData) -> Self {
        let features = data.requester_features.take();
        let supports = |number| features.as_ref().is_some_and(|it| has_feature(it.as_str(), number));
        // Nobody is authorized for complete profiles, so such a subscription is handled as an ordinary one.
        data.extensions.remove("completeProfileSubscription");
        let stated = json!(data);
        let text = |name: &str| stated[name].as_str().map(str::to_owned);
        let requester = Requester {
            nf_type: text("reqNfType"),
            instance_id: text("reqNfInstanceId"),
            fqdn: text("reqNfFqdn"),
            plmns: items(&stated["reqPlmnList"]).to_vec(),
            snpns: items(&stated["reqSnpnList"]).to_vec(),
            slices: items(&stated["reqSnssais"]).to_vec(),
            may_omit_details: false,
        };
        let viewer =
            Viewer { requester, has_service_map: supports(SERVICE_MAP), has_canary_release: supports(CANARY_RELEASE) };
        Self { data, viewer }
    }

    /// The notification about the NF at `uri`, if the subscriber gets one. `before` is `None` for an NF that has just
    /// registered, and `after` for one that has deregistered.
    pub fn notification(
        &self,
        uri: &str,
        before: Option<&NfProfile>,
        after: Option<&NfProfile>,
    ) -> Option<NotificationData> {
        // To a subscriber without the feature, an NF in canary release is not registered.
        let exists =
            |profile: &&NfProfile| self.viewer.has_canary_release || profile.nf_status != NfStatus::CanaryRelease;
        let (before, after) = (before.filter(exists), after.filter(exists));
        let watched = |profile: Option<&NfProfile>| self.view(profile.filter(|it| self.matches_condition(it))?);
        let changed = NotificationEventType::NfProfileChanged;
        let (event, condition_event, profile) = match (watched(before), watched(after)) {
            (None, None) => return None,
            (None, Some(new)) if before.is_none() => (NotificationEventType::NfRegistered, None, Some(new)),
            (None, Some(new)) => (changed, Some(ConditionEventType::NfAdded), Some(new)),
            (Some(old), None) => match after {
                None => (NotificationEventType::NfDeregistered, None, None),
                // A subscriber that has lost access must not see the new profile, so it gets the one that it knows.
                Some(after) => (changed, Some(ConditionEventType::NfRemoved), self.view(after).or(Some(old))),
            },
            (Some(old), Some(new)) if is_monitored(self.data.notif_condition.as_ref(), &old, &new) => {
                (changed, None, Some(new))
            }
            (Some(_), Some(_)) => return None,
        };
        if self.data.req_notif_events.as_ref().is_some_and(|events| !events.contains(&event)) {
            return None;
        }
        let mut notification = NotificationData::new(event, uri);
        notification.condition_event = condition_event;
        notification.nf_profile = profile.map(|view| NfProfile::from_json(view.to_string())).transpose().ok()?;
        let mut context = json!({ "subscriptionId": self.data.subscription_id });
        if let Some(condition) = &self.data.subscr_cond {
            context["subscrCond"] = json!(condition);
        }
        notification.extensions.insert("subscriptionContext", context);
        Some(notification)
    }

    fn matches_condition(&self, profile: &NfProfile) -> bool {
        let Some(condition) = &self.data.subscr_cond else { return true };
        match condition {
            SubscrCond::NfInstanceIdCond(it) => has_id(profile, it.nf_instance_id.as_str()),
            SubscrCond::NfInstanceIdListCond(it) => {
                it.nf_instance_id_list.iter().any(|id| has_id(profile, id.as_str()))
            }
            SubscrCond::NfTypeCond(it) => it.nf_type == profile.nf_type,
            SubscrCond::ServiceNameCond(it) => services(profile).any(|service| service.service_name == it.service_name),
            SubscrCond::NfSetCond(it) => is_in_set(profile, it.nf_set_id.as_str()),
            _ => false,
        }
    }

    /// The profile as the subscriber sees it, or `None` if it has no access to the NF.
    fn view(&self, profile: &NfProfile) -> Option<Value> {
        let mut services = self.viewer.requester.accessible_services(profile)?;
        services.retain(|it| self.viewer.has_canary_release || it.nf_service_status != NfServiceStatus::CanaryRelease);
        Some(self.viewer.view(profile, &services))
    }
}
