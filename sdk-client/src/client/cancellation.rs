//! Starts and cancels sessions by their keys, so that only the GMLC that holds one is believed about it.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use http::HeaderMap;
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{CancelLocation, Operation, ProvideLocation};
use ngmlc_api::types::{CancelLocData, InputData, LocationDataExt};
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{CallState, Directory, Peers, Requirements, Target, Targets, local_error};
use ngmlc_sbi::{Error, ErrorKind};

use super::call::{CallContext, ClientResources};
use super::gmlcs::Gmlcs;
use super::serving_gmlc::ServingGmlc;
use crate::{Client, SessionKey};

const PATH: &str = CancelLocation::INFO.path;

/// A session's holder, and once that has failed, those that its binding lets stand in.
struct CancelTargets<'a> {
    gmlcs: &'a Gmlcs,
    serving_gmlc: Targets,
    binding: Option<&'a Binding>,
}

impl Directory for CancelTargets<'_> {
    fn cached(&self) -> Option<Targets> {
        Some(self.serving_gmlc.clone())
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async { Ok(self.serving_gmlc.clone()) })
    }

    fn mark_stale(&self) {}

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            match self.binding {
                #[cfg(feature = "nrf")]
                Some(binding) if let Some(discovery_cache) = &self.gmlcs.discovery_cache => {
                    discovery_cache.stand_ins(PATH, binding).await
                }
                // Nothing tells which of the fixed ones are in its set. Those that are not will not know the session.
                Some(_) => Ok(self.gmlcs.configured(PATH).clone()),
                None => Ok(self.serving_gmlc.clone()),
            }
        })
    }
}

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
        let call_state = CallState::default();
        let response = self.locate(request, Some(&call_state)).await?;
        let serving_gmlc = self.serving_gmlc(&call_state);
        let key = CancelLocData::for_session(request, &response)
            .map(|cancellation| SessionKey { cancellation, serving_gmlc });
        Ok(StartedSession { response, key })
    }

    /// Ends a session at the GMLC that holds it. So [`Cause::LocationSessionUnknown`] is that GMLC's own word. If an SCP or
    /// a redirect lets another answer for it, the error is [`ErrorKind::Redirect`]. Only a GMLC that has stated a
    /// [`Binding`] can be stood in for.
    ///
    /// A key that names no GMLC is cancelled as by [`cancel_location`](Self::cancel_location).
    pub async fn cancel_session(&self, key: &SessionKey) -> Result<(), Error> {
        let ClientResources { sender, gmlcs, .. } = &*self.resources;
        let delegate = || gmlcs.delegate.as_ref().map(|scp| Target::delegate(scp, PATH));
        let pinned = key
            .serving_gmlc
            .as_ref()
            .and_then(|serving_gmlc| Some((serving_gmlc, serving_gmlc.target(PATH).or_else(delegate)?)));
        let Some((serving_gmlc, target)) = pinned else { return self.cancel_location(&key.cancellation).await };
        let call_state = CallState::default();
        let context = CallContext {
            requirements: Requirements { seeks_session: true, ..Requirements::default() },
            call_state: Some(&call_state),
            ..CallContext::default()
        };
        let mut headers = self.headers::<CancelLocation>(
            &context.requirements,
            serving_gmlc.instance.as_deref().filter(|_| serving_gmlc.root.is_none() || serving_gmlc.binding.is_none()),
        );
        serving_gmlc.binding.iter().for_each(|binding| binding.write_routing(&mut headers));
        let mut options = self.options::<CancelLocation>(&context);
        options.headers = Some(&headers);
        let is_configured = gmlcs.roots.iter().any(|root| root.url().origin() == target.url.origin());
        options.credentials =
            options.credentials.filter(|_| serving_gmlc.is_trusted || is_configured || sender.trusts(&target.url));
        let peers =
            CancelTargets { gmlcs, serving_gmlc: Arc::new([Arc::new(target)]), binding: serving_gmlc.binding.as_ref() };
        let outcome = sender.call::<CancelLocation>(Peers::Listed(&peers), &key.cancellation, options).await;

        let answered =
            ServingGmlc::of::<CancelLocation>(&call_state, serving_gmlc.root.as_slice(), sender.scp().is_some());
        let Some(other) = answered.filter(|it| serving_gmlc.binding.is_none() && !it.is_same_as(serving_gmlc)) else {
            return outcome;
        };
        // Whom the holder itself redirects to may confirm for it, as may whoever an SCP finds if it never named the holder.
        // But nobody else can know that a session is gone.
        let is_nameless = serving_gmlc.root.is_none() && serving_gmlc.instance.is_none();
        let may_confirm =
            is_nameless || call_state.last_hop().is_some_and(|it| it.redirected.is_some() && it.root.is_none());
        let message = match (outcome, other.root) {
            (Ok(()), _) if may_confirm => return Ok(()),
            (Err(error), _) if error.cause() != Some(Cause::LocationSessionUnknown) => return Err(error),
            _ if is_nameless => {
                "a GMLC does not know the session, but the SCP has not said which one holds it".to_owned()
            }
            (_, root) => {
                let through = root.map(|root| format!(", through {}", root.url().authority())).unwrap_or_default();
                format!("the cancellation was answered by another GMLC than holds the session{through}")
            }
        };
        Err(local_error(ErrorKind::Redirect, message, true))
    }

    /// Takes in what a notification says of its sender's load and binding. Gives the holder, if that has changed.
    pub(crate) fn record_notification(
        &self,
        serving_gmlc: &ServingGmlc,
        headers: &HeaderMap,
    ) -> Option<Arc<ServingGmlc>> {
        if let Some(target) = serving_gmlc.target(PATH) {
            self.resources.sender.note_headers(&target, headers);
        }
        let binding = Binding::of_producer(headers).filter(|it| serving_gmlc.binding.as_ref() != Some(it))?;
        Some(self.resources.serving_gmlcs.intern(ServingGmlc { binding: Some(binding), ..serving_gmlc.clone() }))
    }

    /// Who had a location request last.
    pub(crate) fn serving_gmlc(&self, call_state: &CallState) -> Option<ServingGmlc> {
        ServingGmlc::of::<ProvideLocation>(
            call_state,
            &self.resources.gmlcs.roots,
            self.resources.sender.scp().is_some(),
        )
    }
}
