//! Starts and cancels sessions by their keys, so that only the GMLC that holds one is believed about it.

use std::sync::Arc;

use ngmlc_api::Cause;
use ngmlc_api::plumbing::{BASE_PATH, CancelLocation, Operation, ProvideLocation};
use ngmlc_api::types::{CancelLocData, InputData, LocationDataExt};
use ngmlc_sbi::plumbing::{Trail, local_error};
use ngmlc_sbi::{Error, ErrorKind};

use crate::holder::Holder;
use crate::progress::Verdict;
use crate::{Client, SessionKey};

/// A session that has been started with [`Client::start_session`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StartedSession {
    /// The GMLC's answer.
    pub response: LocationDataExt,
    /// `None` if the request has no notification URI, or if neither it nor the answer has an `ldrReference`.
    pub key: Option<SessionKey>,
}

impl Client {
    /// As [`provide_location`](Self::provide_location), for a deferred request whose reports go to a
    /// [`NotificationHandler`](crate::NotificationHandler). It also gives the key to store.
    pub async fn start_session(&self, request: &InputData) -> Result<StartedSession, Error> {
        let trail = Trail::default();
        let response = self.locate(request, Some(&trail)).await?;
        let holder = self.holder(&trail);
        let key =
            CancelLocData::for_session(request, &response).map(|cancellation| SessionKey { cancellation, holder });
        Ok(StartedSession { response, key })
    }

    /// Ends a session at the GMLC that holds it, with no failover. So [`Cause::LocationSessionUnknown`] is that GMLC's own
    /// word. If an SCP or a redirect lets another answer for it, the error is [`ErrorKind::Redirect`].
    ///
    /// A key that names no GMLC is cancelled as by [`cancel_location`](Self::cancel_location).
    pub async fn cancel_session(&self, key: &SessionKey) -> Result<(), Error> {
        let Some(holder) = &key.holder else { return self.cancel_location(&key.cancellation).await };
        let urls = [holder.root.join(&format!("{BASE_PATH}{}", CancelLocation::INFO.path))];
        let trail = Trail::default();
        let (sender, mut options) = self.plumbing(CancelLocation::INFO.scope);
        let is_ours = self.roots().iter().any(|root| root.url().origin() == urls[0].origin());
        options.credentials =
            options.credentials.filter(|_| holder.is_vouched_for || is_ours || sender.trusts(&urls[0]));
        options.trail = Some(&trail);
        options.needs_confirmation = true;
        let outcome = sender.call::<CancelLocation>(&urls, &key.cancellation, options).await;

        let answered = Holder::of::<CancelLocation>(&trail, &urls, std::slice::from_ref(&holder.root), self.uses_scp());
        let Some(other) = answered.filter(|it| !it.is_same_as(holder)) else { return outcome };
        // Whom the holder itself redirects to may confirm for it. But nobody else can know that a session is gone.
        let is_delegate = trail.last_target(&urls).is_some_and(|url| url != urls[0]) && trail.producer().root.is_none();
        match outcome {
            Ok(()) if is_delegate => Ok(()),
            Err(error) if error.cause() != Some(Cause::LocationSessionUnknown) => Err(error),
            _ => {
                let who = other.root.url().authority();
                let words =
                    format!("the cancellation was answered by another GMLC than holds the session, through {who}");
                Err(local_error(ErrorKind::Redirect, words, true))
            }
        }
    }

    pub(crate) async fn ask_to_cancel(&self, key: &SessionKey) -> Result<Verdict, Error> {
        match self.cancel_session(key).await {
            Ok(()) => Ok(Verdict::Cancelled),
            Err(error) if error.cause() == Some(Cause::LocationSessionUnknown) => Ok(Verdict::Unknown),
            Err(error) => Err(error),
        }
    }

    /// Who had a location request last.
    pub(crate) fn holder(&self, trail: &Trail) -> Option<Holder> {
        Holder::of::<ProvideLocation>(trail, self.urls::<ProvideLocation>(), self.roots(), self.uses_scp())
    }

    /// The same, as a session keeps it. Most sessions are at the same few GMLCs, so they share one copy.
    pub(crate) fn shared_holder(&self, trail: &Trail) -> Option<Arc<Holder>> {
        Some(self.holders().share(self.holder(trail)?))
    }
}
