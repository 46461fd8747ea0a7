//! Locations that a UE sends of its own accord, and the subscriptions to them.

use std::time::{Duration, SystemTime};

use futures_util::future::join_all;
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::{Failure, Procedure};
use crate::audit::{Decision, Subject};
use crate::callers::{Claimed, authorize};
use crate::config::file::Peer;
use crate::privacy::{Consent, Denial, Permission, Withheld, decide};
use crate::service::new_reference;
use crate::south::{Ue, relayed};
use crate::state::{Entry, Outgoing, Row, Subscription, Unsent};

/// Each update costs a notification for each.
const MAX_SUBSCRIPTIONS_PER_UE: usize = 16;

/// How long the AMF's request waits for the subscribers. Their notifications are still delivered afterwards.
const MAX_SUBSCRIBER_WAIT: Duration = Duration::from_secs(2);

fn label(supi: &Supi) -> String {
    format!("subscription {}", supi.as_str())
}

fn wants_pseudonym(input: &LocUpdateData) -> bool {
    input.pseudonym_indicator == Some(PseudonymIndicator::PseudonymRequested)
}

impl Procedure {
    /// A subscriber is a value-added client. Nobody can ask the user about an update, so it must be allowed silently.
    async fn release_update(
        &self,
        caller: Option<&str>,
        ue: &Ue,
        update: Option<Withheld<LocUpdateNotification>>,
    ) -> Result<Option<LocUpdateNotification>, Failure> {
        let who = authorize(self.settings(), caller, Claimed::value_added(None, None))?;
        let data = self.privacy_of(ue, &who).await?;
        let permission = decide(data.as_deref(), &who, SystemTime::now())?;
        permission.is_usable_with(Consent::NONE).then_some(()).ok_or(Denial("the user would have to be told"))?;
        Ok(update.map(|update| permission.release(update, Consent::NONE)).transpose()?)
    }

    pub async fn subscribe_to_updates(&self, request: LocUpdateSubs) -> Result<(), Problem> {
        let state = &self.service.state;
        self.check_uri(&request.notif_uri, "/notifURI").await?;
        let ue = self.resolve(request.supi.as_ref(), request.gpsi.as_ref(), None).await?;
        let subject = Subject {
            operation: "location_update_subscribe",
            caller: self.caller.as_deref(),
            supi: Some(ue.supi.as_str()),
            ..Subject::default()
        };
        self.audited(subject, Decision::Allowed, self.release_update(self.caller.as_deref(), &ue, None).await).await?;

        let others = state.find(&label(&ue.supi)).await?;
        if others.iter().any(
            |row| matches!(&row.entry, Entry::Subscription(it) if it.caller == self.caller && it.request == request),
        ) {
            return Ok(());
        }
        self.service.reserve_entry(self.settings().file.server.max_sessions.get().into())?;
        let key = new_reference()?.as_str().to_owned();
        let subscription = Subscription { key: key.clone(), caller: self.caller.clone(), request };
        state.insert(Entry::Subscription(subscription.into()), &[label(&ue.supi)]).await?;
        // They are counted afterwards, so that requests that come together cannot all slip in.
        let all = state.find(&label(&ue.supi)).await?;
        let Some(own) = all.iter().find(|row| row.entry.key() == key && all.len() > MAX_SUBSCRIPTIONS_PER_UE) else {
            return Ok(());
        };
        state.delete(own).await?;
        Err(Problem::new(Cause::InsufficientResources).detail("this UE has too many subscriptions"))
    }

    fn as_notification(&self, from: LocUpdateData) -> Withheld<LocUpdateNotification> {
        let mut to = LocUpdateNotification::new(
            from.location_request_type,
            from.location_estimate,
            from.age_of_location_estimate,
            from.accuracy_fulfilment_indicator,
            from.lcs_qos_class,
        );
        (to.timestamp_of_location_estimate, to.civic_address, to.af_id) =
            (from.timestamp_of_location_estimate, from.civic_address, from.af_id);
        to.service_identity = from.lcs_service_type.map(|number| {
            let named = self
                .settings()
                .file
                .service_types
                .iter()
                .filter(|(_, it)| it.get() == number.get())
                .map(|(name, _)| name)
                .min();
            named.cloned().unwrap_or_else(|| number.get().to_string()).into()
        });
        Withheld::new(to)
    }

    /// A subscriber that fails does not fail the update.
    async fn notify_subscriber(&self, row: Row, ue: &Ue, update: Withheld<LocUpdateNotification>) {
        let Entry::Subscription(subscription) = &row.entry else { return };
        let caller = subscription.caller.as_deref();
        let subject =
            Subject { operation: "location_update", caller, supi: Some(ue.supi.as_str()), ..Subject::default() };
        let Ok(Some(mut update)) =
            self.audited(subject, Decision::Allowed, self.release_update(caller, ue, Some(update)).await).await
        else {
            return;
        };
        (update.supi, update.gpsi) = (subscription.request.supi.clone(), subscription.request.gpsi.clone());
        let outgoing = Outgoing::new(subscription.request.notif_uri.clone(), update, self.priority);
        let outcome = tokio::time::timeout(MAX_SUBSCRIBER_WAIT, outgoing.deliver(&self.service.notifier)).await;
        if let Ok(Err(Unsent::Gone)) = outcome {
            let _ = self.service.state.delete(&row).await;
        }
    }

    pub async fn location_update(&self, input: LocUpdateData) -> Result<(), Problem> {
        let is_ours = input.supi.as_ref().is_some_and(|supi| self.settings().is_our_subscriber(supi));
        let has_number = |peer: &&Peer| !is_ours && peer.gmlc_number.is_some() && peer.gmlc_number == input.gmlc_number;
        let by_number = || self.settings().peers().find(has_number);
        if let Some(home) = input.supi.as_ref().and_then(|supi| self.settings().home_gmlc_of(supi)).or_else(by_number) {
            let client = self.south().peer(&home.plmn.0.0).ok_or(Cause::SystemFailure)?;
            let supi = input.supi.as_ref().map(|id| id.as_str());
            let subject =
                Subject { operation: "location_update", caller: self.caller.as_deref(), supi, ..Subject::default() };
            self.audited(subject, Decision::Delegated, Ok(())).await?;
            return client.location_update(&input).await.map_err(|error| relayed(&error));
        }
        if input.lcs_qos_class == LcsQosClass::Assured
            && input.accuracy_fulfilment_indicator == AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled
        {
            return Ok(());
        }
        if input.supi.is_none() && input.gpsi.is_none() {
            // The API allows an update that names no UE, but a notification must name one.
            return Ok(());
        }
        let ue = self.resolve(input.supi.as_ref(), input.gpsi.as_ref().filter(|_| input.supi.is_none()), None).await?;
        let named = input.external_client_identification.as_ref().map(|id| id.as_str()).or(input.af_id.as_deref());
        let route = named.and_then(|name| self.settings().file.update_routes.get(name));
        // A subscriber knows whom it has subscribed to, so it would see through a pseudonym.
        let subscribers =
            if wants_pseudonym(&input) { Vec::new() } else { self.service.state.find(&label(&ue.supi)).await? };
        if named.is_some() && route.is_none() && subscribers.is_empty() {
            return Err(Cause::UnknownExternalClientOrAf.into());
        }
        let update = self.as_notification(input.clone());
        let to_subscribers =
            join_all(subscribers.into_iter().map(|row| self.notify_subscriber(row, &ue, update.clone())));
        let to_client = async {
            let Some((name, route)) = named.zip(route) else { return Ok(()) };
            self.notify_named_client(&input, &ue, name, route.as_str().into(), update.clone()).await
        };
        tokio::join!(to_client, to_subscribers).0
    }

    /// The UE itself has named this client, so there is no privacy check.
    async fn notify_named_client(
        &self,
        input: &LocUpdateData,
        ue: &Ue,
        name: &str,
        uri: Uri,
        update: Withheld<LocUpdateNotification>,
    ) -> Result<(), Problem> {
        let subject = Subject {
            operation: "location_update",
            caller: self.caller.as_deref(),
            client: Some(name),
            supi: Some(ue.supi.as_str()),
            ..Subject::default()
        };
        let mut update = self
            .audited(subject, Decision::Delegated, Ok(Permission::unconditional().release(update, Consent::NONE)?))
            .await?;
        (update.supi, update.gpsi) = match (&input.gpsi, wants_pseudonym(input)) {
            (_, true) => (None, Some(Gpsi::new(format!("extid-{}@pseudonym.invalid", new_reference()?.as_str()))?)),
            (Some(gpsi), _) => (None, Some(gpsi.clone())),
            (None, _) => (Some(ue.supi.clone()), None),
        };
        let outgoing = Outgoing::new(uri, update, self.priority);
        outgoing.deliver(&self.service.notifier).await.map_err(|_| Cause::UnreachableExternalClientOrAf.into())
    }
}
