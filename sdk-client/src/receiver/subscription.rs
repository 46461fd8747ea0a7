//! A UE's location updates, as a stream.

use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll};

use futures_util::{Stream, StreamExt};
use ngmlc_api::types::{Gpsi, LocUpdateNotification, LocUpdateSubs, NfInstanceId, Supi};
use ngmlc_sbi::Error;

use super::callback::CallbackKind;
use super::stream_state::{StreamState, SubscriptionState};
use super::streams::{StreamEntry, StreamRegistration};
use crate::Receiver;

/// A stream of the locations that a UE asks to have passed on (MO-LR). It ends only when its receiver shuts down.
///
/// The API has no way to unsubscribe. Once this is dropped, updates get 404 `SUBSCRIPTION_NOT_FOUND`.
///
/// ```
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, Receiver};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// # let gmlc = Client::builder(sandbox.api_root()).build()?;
/// let receiver = Receiver::builder().start().await?;
/// let ue = Supi::new("imsi-001010000000001")?;
/// let mut updates = gmlc.subscribe(&receiver, ue.clone()).await?;
/// # // In a core, the AMF sends this.
/// # let update = LocUpdateData::new(
/// #     LocationRequestType::MoLr,
/// #     Point::new(GeographicalCoordinates::from_lat_lon(48.85, 2.35)?),
/// #     AgeOfLocationEstimate::MIN,
/// #     AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled,
/// #     LcsQosClass::BestEffort,
/// # );
/// # gmlc.location_update(&update.supi(ue).lcs_service_type(LcsServiceTypeId::clamped(7))).await?;
///
/// if let Some(update) = updates.next().await {
///     println!("{:?}", update.location_estimate);
/// }
/// # Ok(())
/// # }
/// ```
#[must_use = "updates are refused once the subscription is dropped"]
pub struct Subscription {
    updates: StreamState<SubscriptionState>,
    _registration: StreamRegistration,
}

/// A UE, by one of its identities.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UeId {
    /// Its permanent identity.
    Supi(Supi),
    /// Its public identity.
    Gpsi(Gpsi),
}

impl From<Supi> for UeId {
    fn from(supi: Supi) -> Self {
        Self::Supi(supi)
    }
}

impl From<Gpsi> for UeId {
    fn from(gpsi: Gpsi) -> Self {
        Self::Gpsi(gpsi)
    }
}

#[cfg(feature = "progenitor")]
impl Receiver {
    /// As [`Client::subscribe`](crate::Client::subscribe), with the [generated client](crate::progenitor). The
    /// subscriber is the receiver's [instance](crate::ReceiverBuilder::instance_id).
    pub async fn subscribe_via(
        &self,
        gmlc: &crate::progenitor::Client,
        ue: impl Into<UeId>,
    ) -> Result<Subscription, Error> {
        let (subscription, request) = Subscription::register(self, self.instance_id(), ue.into())?;
        crate::client::generated::call(&request, gmlc.location_update_subscribe(&request)).await?;
        Ok(subscription)
    }
}

impl Subscription {
    /// Registers a new subscription with the receiver, and returns it with the request to send. Registering comes
    /// first, because an update can overtake the response.
    pub(crate) fn register(
        receiver: &Receiver,
        subscriber: &NfInstanceId,
        ue: UeId,
    ) -> Result<(Self, LocUpdateSubs), Error> {
        let updates = StreamState::new(SubscriptionState::default());
        let callback = receiver.callback(CallbackKind::Update);
        let registration = receiver.register(&callback, StreamEntry::Subscription(updates.clone()))?;
        let request = LocUpdateSubs::new(subscriber.clone(), callback.uri().clone());
        let request = match ue {
            UeId::Supi(supi) => request.supi(supi),
            UeId::Gpsi(gpsi) => request.gpsi(gpsi),
        };
        Ok((Self { updates, _registration: registration }, request))
    }

    /// The next update. Safe to use in `select!`.
    pub async fn next(&mut self) -> Option<LocUpdateNotification> {
        StreamExt::next(self).await
    }
}

impl Stream for Subscription {
    type Item = LocUpdateNotification;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<LocUpdateNotification>> {
        self.updates.read(cx.waker(), |updates| match updates.buffer.pop() {
            None if !updates.closed => Poll::Pending,
            update => Poll::Ready(update),
        })
    }
}

impl Drop for Subscription {
    fn drop(&mut self) {
        self.updates.change(|updates| updates.closed = true);
    }
}

impl fmt::Debug for Subscription {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subscription").finish_non_exhaustive()
    }
}
