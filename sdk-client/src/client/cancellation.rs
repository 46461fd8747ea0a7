//! Cancels a session, either at its serving GMLC or, if that is not known, at whichever GMLC knows it.
//!
//! Every other GMLC would respond with `LOCATION_SESSION_UNKNOWN`. If we believed that, the caller would take the
//! session for ended while the UE is still being tracked. So a cancellation is pinned to the serving GMLC, and we check
//! who has responded.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use futures_util::future::BoxFuture;
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{CancelLocation, Operation};
use ngmlc_api::types::CancelLocData;
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::{CallState, Directory, Peers, Requirements, Target, Targets, local_error};
use ngmlc_sbi::{Error, ErrorKind};

use super::call::{CallContext, ClientResources};
use super::gmlcs::{Gmlcs, write_search_headers};
use super::serving_gmlc::ServingGmlc;
use crate::{Client, SessionKey};

const PATH: &str = CancelLocation::INFO.path;

/// Where a pinned cancellation may go: to the serving GMLC and, once that has failed, to those that its binding allows,
/// or to the new address that the NRF has for it.
struct CancelTargets<'a> {
    gmlcs: &'a Gmlcs,
    serving_gmlc: Arc<Target>,
    binding: Option<&'a Binding>,
    /// Whether the serving GMLC has been unreachable or out of service, as opposed to not knowing the session.
    is_unavailable: AtomicBool,
}

impl Directory for CancelTargets<'_> {
    fn cached(&self) -> Option<Targets> {
        None
    }

    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            #[cfg(feature = "nrf")]
            if let Some(cache) = &self.gmlcs.discovery_cache
                && let Some(target) = cache.with_token_needs(PATH, &self.serving_gmlc).await
            {
                return Ok(Targets::from([Arc::new(target)]));
            }
            Ok(Targets::from([self.serving_gmlc.clone()]))
        })
    }

    fn mark_stale(&self) {
        self.is_unavailable.store(true, Relaxed);
    }

    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>> {
        Box::pin(async {
            #[cfg(feature = "nrf")]
            if let Some(cache) = &self.gmlcs.discovery_cache {
                let is_unavailable = self.is_unavailable.load(Relaxed);
                let may_have_moved = is_unavailable && self.serving_gmlc.ids.instance.is_some();
                if self.binding.is_some() || may_have_moved {
                    return Ok(cache.alternatives(PATH, &self.serving_gmlc, self.binding, is_unavailable).await);
                }
            }
            match self.binding {
                // Without an NRF we cannot know which configured GMLCs are in the binding's set, so all are candidates.
                // Those outside it will not know the session.
                Some(_) => Ok(self.gmlcs.configured(PATH).clone()),
                None => Ok(Targets::default()),
            }
        })
    }
}

/// Asks each GMLC in turn, until one knows the session.
pub(super) async fn cancel_at_any_gmlc(client: &Client, request: &CancelLocData) -> Result<(), Error> {
    ask_in_turn(client, request, cancellation_context(None)).await
}

/// `LOCATION_SESSION_UNKNOWN` counts only if every GMLC could be asked.
async fn ask_in_turn(client: &Client, request: &CancelLocData, context: CallContext<'_>) -> Result<(), Error> {
    let outcome = client.call::<CancelLocation>(request, context).await;
    #[cfg(feature = "nrf")]
    if let Some(cache) = &client.resources.gmlcs.discovery_cache
        && outcome.as_ref().is_err_and(Error::is_gone)
    {
        cache.check_complete()?;
    }
    outcome
}

/// Cancels at a GMLC of which only the NF instance id is known. The NRF has its address. It is asked first, and then
/// the others are.
#[cfg(feature = "nrf")]
async fn cancel_at_instance(client: &Client, request: &CancelLocData, instance: &str) -> Result<(), Error> {
    let mut context = cancellation_context(None);
    context.requirements.serving_instance = Some(instance.to_owned());
    let outcome = ask_in_turn(client, request, context).await;
    if outcome.as_ref().is_err_and(|error| error.cause() == Some(Cause::LocationSessionUnknown)) {
        let listed = client.discovered().await?;
        if !listed.iter().any(|gmlc| gmlc.profile.nf_instance_id.as_str().eq_ignore_ascii_case(instance)) {
            let message = "the NRF does not list the GMLC that holds the session, and no other GMLC knows the session";
            return Err(local_error(ErrorKind::Discovery, message, false));
        }
    }
    outcome
}

/// Cancels at the GMLC that the key names, and checks that the response came from there.
pub(crate) async fn cancel_at_serving_gmlc(client: &Client, key: &SessionKey) -> Result<(), Error> {
    let ClientResources { sender, gmlcs, .. } = &*client.resources;
    let Some(serving) = &key.serving_gmlc else { return cancel_at_any_gmlc(client, &key.cancellation).await };
    let through_scp = || gmlcs.delegate.as_ref().map(|scp| Target::delegate(scp, PATH));
    let Some(target) = serving.target(PATH).or_else(through_scp) else {
        #[cfg(feature = "nrf")]
        if let Some(instance) = &serving.instance
            && gmlcs.discovery_cache.is_some()
        {
            return cancel_at_instance(client, &key.cancellation, instance).await;
        }
        return cancel_at_any_gmlc(client, &key.cancellation).await;
    };
    let call_state = CallState::default();
    let context = cancellation_context(Some(&call_state));

    // With an apiRoot and a binding, an SCP may choose a substitute. Otherwise it must find this very instance.
    let binding = serving.binding.as_ref().filter(|binding| binding.allows_substitute());
    let allows_substitute = serving.root.is_some() && binding.is_some();
    let required_instance = if allows_substitute { None } else { serving.instance.as_deref() };
    let mut headers = client.headers::<CancelLocation>(&context.requirements, required_instance);
    if let Some(binding) = binding {
        binding.write_routing(&mut headers);
        if sender.scp().is_some() {
            write_search_headers(sender.identity(), &mut headers);
        }
    }
    let mut options = client.options::<CancelLocation>(&context);
    options.headers = Some(&headers);
    // A peer must not be able to obtain our token or assertion by naming an address of its choice as the serving GMLC.
    let is_configured = gmlcs.roots.iter().any(|root| root.url().origin() == target.url.origin());
    if !(serving.is_trusted || is_configured || sender.trusts(&target.url)) {
        options.credentials = None;
        options.is_anonymous = true;
    }
    let peers =
        CancelTargets { gmlcs, serving_gmlc: Arc::new(target), binding, is_unavailable: AtomicBool::new(false) };
    let outcome = sender.call::<CancelLocation>(Peers::Discovered(&peers), &key.cancellation, options).await;

    match ServingGmlc::of::<CancelLocation>(&call_state, serving.root.as_slice(), sender.scp().is_some()) {
        Some(responder) if binding.is_none() && !responder.is_same_as(serving) => {
            check_response_from_other_gmlc(outcome, serving, responder, &call_state)
        }
        _ => outcome,
    }
}

fn cancellation_context(call_state: Option<&CallState>) -> CallContext<'_> {
    let requirements = Requirements { seeks_session: true, ..Requirements::default() };
    CallContext { requirements, call_state, ..CallContext::default() }
}

/// Decides what an outcome means when `responder`, which gave it, is not known to be the serving GMLC.
///
/// A success counts if the serving GMLC itself redirected us, or if the SCP never said which GMLC it had chosen.
/// `LOCATION_SESSION_UNKNOWN` never counts, because only the serving GMLC can know that the session is gone. Other
/// errors are passed on.
fn check_response_from_other_gmlc(
    outcome: Result<(), Error>,
    serving: &ServingGmlc,
    responder: ServingGmlc,
    call_state: &CallState,
) -> Result<(), Error> {
    let is_unidentified = serving.root.is_none() && serving.instance.is_none();
    let was_redirected = call_state.last_hop().is_some_and(|hop| hop.redirected.is_some() && hop.root.is_none());
    let message = match outcome {
        Ok(()) if is_unidentified || was_redirected => return Ok(()),
        Err(error) if error.cause() != Some(Cause::LocationSessionUnknown) => return Err(error),
        _ if is_unidentified => {
            "a GMLC does not know the session, but the SCP has not said which one holds it".to_owned()
        }
        _ => {
            let through = responder.root.map(|root| format!(", through {}", root.url().authority()));
            let through = through.unwrap_or_default();
            format!("the cancellation was answered by another GMLC than holds the session{through}")
        }
    };
    Err(local_error(ErrorKind::Redirect, message, true))
}
