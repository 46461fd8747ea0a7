//! The UDM: identities, groups, privacy data and its changes, and the serving AMF.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_api::types::*;
use ngmlc_api::udm::nudm_sdm::DataChangeNotify;
use ngmlc_api::udm::*;
use ngmlc_sbi::plumbing::Sender;
use ngmlc_server::{Cause, Problem};
use parking_lot::Mutex;
use serde_json::json;
use tokio_util::task::AbortOnDropHandle;

use super::reports::{Callback, post};
use crate::service::operations::SimulatorState;
use crate::world::scenario::{Amf, Operation, Ue};

const MAX_SUBSCRIPTIONS: usize = 20_000;
const MAX_LIFETIME: Duration = Duration::from_secs(86_400);

/// An error of Nudm, whose causes Ngmlc_Location does not have.
pub(super) fn not_found(cause: &str) -> Problem {
    ProblemDetails::new().status(404).cause(cause).into()
}

struct Subscription {
    ue: usize,
    granted: SdmSubscription,
    /// Announces the changes that the scenario still has for the UE.
    _announcer: AbortOnDropHandle<()>,
}

type Subscriptions = Arc<Mutex<HashMap<String, Subscription>>>;

impl Subscription {
    fn is_live(&self) -> bool {
        self.granted.expires.as_ref().is_some_and(|end| end.to_system_time() > SystemTime::now())
    }
}

fn granted_end(requested: Option<DateTime>) -> Result<DateTime, Problem> {
    if requested.as_ref().is_some_and(|end| end.to_system_time() <= SystemTime::now()) {
        return Err(Problem::new(Cause::OptionalIeIncorrect).invalid_param("/expires", "is in the past"));
    }
    let latest = SystemTime::now() + MAX_LIFETIME;
    Ok(requested.filter(|end| end.to_system_time() <= latest).map_or_else(|| DateTime::try_from(latest), Ok)?)
}

/// The UE's data at this time. Without any in the scenario, it allows each value-added client, unless the UE refuses all.
fn privacy_at(ue: &Ue, time: f64) -> LcsPrivacyData {
    if let Some(data) = ue.privacy_at(time).and_then(|it| it.data.clone()) {
        return data;
    }
    if ue.allows(Operation::ProvideLocation) == Err(Cause::PositioningDenied) {
        return LcsPrivacyData::new().lpi(Lpi::new(LocationPrivacyInd::LocationDisallowed));
    }
    let silently = PrivacyCheckRelatedAction::LocationAllowedWithoutNotification;
    LcsPrivacyData::new()
        .unrelated_class(UnrelatedClass::new(DefaultUnrelatedClass::new().privacy_check_related_action(silently)))
}

pub(super) struct Udm {
    world: Arc<SimulatorState>,
    sender: Arc<Sender>,
    subscriptions: Subscriptions,
}

impl Udm {
    pub fn new(world: Arc<SimulatorState>, sender: Arc<Sender>) -> Self {
        Self { world, sender, subscriptions: Default::default() }
    }

    fn index_of(&self, id: &str) -> Result<usize, Problem> {
        let scenario = &self.world.scenario;
        let by_supi = scenario.find_ue(Supi::new(id).ok().as_ref(), None, None);
        by_supi
            .or_else(|_| scenario.find_ue(None, Gpsi::new(id).ok().as_ref(), None))
            .map_err(|_| not_found("USER_NOT_FOUND"))
    }

    fn ue(&self, id: &str) -> Result<&Ue, Problem> {
        Ok(&self.world.scenario.ues[self.index_of(id)?])
    }

    pub fn privacy(&self, id: &str) -> Result<LcsPrivacyData, Problem> {
        Ok(privacy_at(self.ue(id)?, self.world.clock.now()))
    }

    pub fn ranging_privacy(&self, id: &str) -> Result<RangingSlPrivacyData, Problem> {
        use RangingSlPrivacyCheckRelatedAction::*;
        let action = if self.ue(id)?.ranging { RangingslAllowedWithoutNotification } else { RangingslNotAllowed };
        let default = RangingSlDefaultUnrelatedClass::new().ranging_sl_privacy_check_related_action(action);
        Ok(RangingSlPrivacyData::new().ranging_sl_unrelated_class(RangingSlUnrelatedClass::new(default)))
    }

    /// No subscriber has any.
    pub fn lcs_subscription(&self, id: &str) -> Result<LcsSubscriptionData, Problem> {
        self.ue(id).and(Err(not_found("DATA_NOT_FOUND")))
    }

    pub fn identities(&self, id: &str) -> Result<IdTranslationResult, Problem> {
        let ue = self.ue(id)?;
        let mut result = IdTranslationResult::new(ue.supi.clone());
        result.gpsi = ue.gpsi.clone();
        Ok(result)
    }

    pub fn group(&self, query: GetGroupIdentifiersParameters) -> Result<GroupIdentifiers, Problem> {
        let scenario = &self.world.scenario;
        if query.ext_group_id.is_none() && query.int_group_id.is_none() {
            let missing = ProblemDetails::new().status(400).cause("MANDATORY_QUERY_PARAM_MISSING");
            return Err(Problem::from(missing).detail("ext-group-id or int-group-id is needed"));
        }
        let external = query.ext_group_id.as_ref().and_then(|id| ExternalGroupId::new(id.as_str()).ok());
        let index = scenario.find_group(external.as_ref(), query.int_group_id.as_ref());
        let group = &scenario.groups[index.map_err(|_| not_found("GROUP_IDENTIFIER_NOT_FOUND"))?];
        if group.rejection.is_some() {
            return Err(ProblemDetails::new().status(403).cause("AF_NOT_ALLOWED").into());
        }
        let member = |index: &usize| {
            let ue = &scenario.ues[*index];
            let mut id = UeId::new(ue.supi.clone());
            id.gpsi_list = ue.gpsi.clone().map(|gpsi| vec![gpsi]);
            id
        };
        let mut result = GroupIdentifiers::new();
        result.ue_id_list = query.ue_id_ind_or_default().then(|| group.members.iter().map(member).collect());
        result.ext_group_id = group.external_id.as_ref().and_then(|id| id.as_str().parse().ok());
        result.int_group_id = group.internal_id.clone();
        Ok(result)
    }

    fn serving_amf(&self, id: &str) -> Result<Amf, Problem> {
        let ue = self.ue(id)?;
        if ue.allows(Operation::ProvideLocation) == Err(Cause::DetachedUser) {
            return Err(not_found("CONTEXT_NOT_FOUND"));
        }
        Ok(self.world.scenario.serving_amf(ue, self.world.clock.now()))
    }

    pub fn location_info(&self, id: &str) -> Result<LocationInfo, Problem> {
        let amf = self.serving_amf(id)?;
        let entry = RegistrationLocationInfo::new(amf.instance_id(), [AccessType::ThreeGppAccess]);
        Ok(LocationInfo::new([entry.guami(amf.guami(&self.world.scenario))]))
    }

    pub fn registration(&self, id: &str) -> Result<Amf3GppAccessRegistration, Problem> {
        let amf = self.serving_amf(id)?;
        // The API demands a URI at which the UDM could deregister the AMF. Ours never does.
        let callback = "http://amf.invalid/deregistration";
        Ok(Amf3GppAccessRegistration::new(amf.instance_id(), callback, amf.guami(&self.world.scenario), "NR"))
    }

    /// A subscription can monitor only its own UE's resources.
    fn check_resources(&self, ue: usize, uris: &[Uri]) -> Result<(), Problem> {
        let owner = |uri: &Uri| {
            let (id, _) = uri.as_str().split_once(&format!("{}/", nudm_sdm::BASE_PATH))?.1.split_once('/')?;
            self.index_of(&percent_encoding::percent_decode_str(id).decode_utf8_lossy()).ok()
        };
        if uris.iter().all(|uri| owner(uri) == Some(ue)) {
            return Ok(());
        }
        Err(Problem::new(Cause::MandatoryIeIncorrect)
            .invalid_param("/monitoredResourceUris", "must be resources of this UE"))
    }

    pub fn subscribe(&self, id: &str, mut granted: SdmSubscription) -> Result<SdmSubscription, Problem> {
        let ue = self.index_of(id)?;
        self.check_resources(ue, &granted.monitored_resource_uris)?;
        granted.extensions = Default::default();
        let callback = Callback::new(&granted.callback_reference, "/callbackReference")?;
        let mut all = self.subscriptions.lock();
        if all.len() >= MAX_SUBSCRIPTIONS {
            all.retain(|_, it| it.is_live());
        }
        if all.len() >= MAX_SUBSCRIPTIONS {
            return Err(
                Problem::new(Cause::InsufficientResources).detail("the sandbox's UDM takes no more subscriptions")
            );
        }
        let id = uuid::Uuid::new_v4().simple().to_string();
        (granted.subscription_id, granted.expires) = (Some(id.clone()), Some(granted_end(granted.expires)?));
        let announcer = AbortOnDropHandle::new(tokio::spawn(self.announce_changes(ue, id.clone(), callback)));
        all.insert(id, Subscription { ue, granted: granted.clone(), _announcer: announcer });
        Ok(granted)
    }

    fn announce_changes(&self, ue: usize, id: String, callback: Callback) -> impl Future<Output = ()> + use<> {
        let (world, sender, all) = (self.world.clone(), self.sender.clone(), Arc::downgrade(&self.subscriptions));
        let since = world.clock.now();
        async move {
            let ue = &world.scenario.ues[ue];
            for time in ue.privacy.iter().map(|it| it.from).filter(|time| *time > since) {
                world.clock.sleep_until(time).await;
                let monitored = all.upgrade().and_then(|all| {
                    let all = all.lock();
                    let uris = &all.get(&id).filter(|it| it.is_live())?.granted.monitored_resource_uris;
                    uris.iter().find(|uri| uri.as_str().ends_with("/lcs-privacy-data")).cloned()
                });
                let Some(resource) = monitored else { continue };
                let change = ChangeItem::new(ChangeType::Replace, "").new_value(json!(privacy_at(ue, time)));
                let message = ModificationNotification::new([NotifyItem::new(resource, [change])]).subscription_id(&id);
                let entry = world.activity.notification("UDM privacy change", Some(ue.supi.as_str()), &message);
                entry.finish_with_delivery(&post::<DataChangeNotify>(&sender, &callback, &message).await);
            }
        }
    }

    pub fn modify(&self, ue: &str, id: &str, change: SdmSubsModification) -> Result<SdmSubscription, Problem> {
        let ue = self.index_of(ue)?;
        self.check_resources(ue, change.monitored_resource_uris.as_deref().unwrap_or_default())?;
        let mut all = self.subscriptions.lock();
        let granted =
            &mut all.get_mut(id).filter(|it| it.ue == ue && it.is_live()).ok_or(Cause::SubscriptionNotFound)?.granted;
        granted.expires = Some(granted_end(change.expires.or(granted.expires.clone()))?);
        if let Some(uris) = change.monitored_resource_uris {
            granted.monitored_resource_uris = uris;
        }
        Ok(granted.clone())
    }

    pub fn unsubscribe(&self, ue: &str, id: &str) -> Result<(), Problem> {
        let (ue, mut all) = (self.index_of(ue)?, self.subscriptions.lock());
        all.get(id).filter(|it| it.ue == ue).ok_or(Cause::SubscriptionNotFound)?;
        all.remove(id);
        Ok(())
    }
}
