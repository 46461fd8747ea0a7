//! Who the caller is, and what it may claim. A request's `externalClientType`, its client and AF ids and its service
//! identity are only claims, which the configuration's table of callers must bear out.

use ngmlc_server::types::{ExternalClientType, InputData};
use ngmlc_server::udm::LcsClientClass;
use ngmlc_server::{Cause, Context, Problem};

use crate::config::{Settings, is_regulatory};
use crate::privacy::{ClientClass, Requester};

/// The NF instance id that the caller has proven, in lower case: by its token, or else by its certificate.
pub fn identify(cx: &Context) -> Option<String> {
    let by_certificate = || Some(cx.asserted_certificate().or(cx.peer_certificate())?.nf_instance_id()?.as_str());
    cx.claims().map(|claims| claims.subject()).or_else(by_certificate).map(str::to_ascii_lowercase)
}

/// What a request says about the client that it is for.
#[derive(Clone, Copy)]
pub struct Claimed<'a> {
    pub client_type: &'a ExternalClientType,
    pub client_id: Option<&'a str>,
    pub af_id: Option<&'a str>,
    pub service_identity: Option<&'a str>,
    pub code_word: Option<&'a str>,
}

impl<'a> Claimed<'a> {
    pub fn of(input: &'a InputData) -> Self {
        Self {
            client_type: &input.external_client_type,
            client_id: input.external_client_identification.as_ref().map(|id| id.as_str()),
            af_id: input.af_id.as_deref(),
            service_identity: input.service_identity.as_ref().map(|id| id.as_str()),
            code_word: input.code_word.as_ref().map(|word| word.as_str()),
        }
    }

    /// For the operations whose requests have no client type.
    pub fn value_added(client_id: Option<&'a str>, af_id: Option<&'a str>) -> Self {
        Self {
            client_type: &ExternalClientType::ValueAddedServices,
            client_id,
            af_id,
            service_identity: None,
            code_word: None,
        }
    }
}

fn denied(why: &str) -> Problem {
    Problem::new(Cause::PositioningDenied).detail(why)
}

/// Holds the claims against the table of callers, and returns whom the privacy decision is about.
pub fn authorize<'a>(
    settings: &'a Settings,
    caller: Option<&str>,
    claimed: Claimed<'a>,
) -> Result<Requester<'a>, Problem> {
    use ExternalClientType::*;
    let Claimed { client_type, client_id, af_id, service_identity, code_word } = claimed;
    let listed = settings.caller(caller);
    let types = listed.map_or(&settings.file.privacy.unlisted_caller_types, |it| &it.types);
    if types.iter().all(|allowed| allowed.0.0 != *client_type) {
        return Err(denied("this caller may not claim this client type"));
    }
    let mut ids = client_id.into_iter().chain(af_id).peekable();
    let may_speak_for_them = match listed.map(|it| &it.clients) {
        // Giving no id must not be a way around a subscriber's entry for that id.
        Some(Some(allowed)) => ids.peek().is_some() && ids.all(|id| allowed.iter().any(|it| it == id)),
        Some(None) => true,
        None => !ids.any(|id| settings.is_listed_client(id)),
    };
    if !may_speak_for_them {
        return Err(denied("this caller must name a client or an AF that it may speak for"));
    }
    if let Some((allowed, given)) = listed.and_then(|it| it.service_identities.as_ref()).zip(service_identity)
        && !allowed.iter().any(|it| it == given)
    {
        return Err(denied("this caller may not give this service identity"));
    }
    let class = match client_type {
        _ if is_regulatory(client_type) && listed.is_some_and(|it| it.override_privacy) => ClientClass::Override,
        PlmnOperatorBroadcastServices => ClientClass::Operator(Some(LcsClientClass::BroadcastService)),
        PlmnOperatorOm => ClientClass::Operator(Some(LcsClientClass::OmInHplmn)),
        PlmnOperatorAnonymousStatistics => ClientClass::Operator(Some(LcsClientClass::AnonymousLocationService)),
        PlmnOperatorTargetMsServiceSupport => ClientClass::Operator(Some(LcsClientClass::SpecificService)),
        PlmnOperatorServices => ClientClass::Operator(listed.and_then(|it| it.operator_class.clone())),
        _ => ClientClass::ValueAdded,
    };
    let has_client = |members: &[String]| members.iter().any(|member| Some(member.as_str()) == client_id);
    let groups =
        settings.file.client_groups.iter().filter(|(_, members)| has_client(members)).map(|(id, _)| id.as_str());
    let service_type = service_identity.and_then(|identity| settings.file.service_types.get(identity)).copied();
    Ok(Requester { class, client_id, af_id, groups: groups.collect(), service_type, code_word })
}
