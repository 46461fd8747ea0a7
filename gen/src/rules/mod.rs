//! The rules that TS 29.515 states in prose, and that the OpenAPI document lacks.
//!
//! Those in this file are binding: they are checked on every object of a message that is sent, and of a request that is
//! received. A received response or notification need only match the schema. The rules in `advice` are only logged.

mod advice;

use std::any::Any;

use crate::types::*;
use crate::wire::{Fault, Rules};
pub use advice::advice;

/// The longest periodic session, in seconds: just under 100 days.
const MAX_PERIODIC_SECONDS: u64 = 8_639_999;

pub(crate) struct ProseRules;

impl Rules for ProseRules {
    #[inline]
    fn apply<T: Any>(object: &T) -> Result<(), Fault> {
        // `T` is known at compile time, so the optimizer removes the tests for all other types.
        #[inline]
        fn apply_if_type<T: Any, U: Any>(object: &T, rule: fn(&U) -> Result<(), Fault>) -> Result<(), Fault> {
            (object as &dyn Any).downcast_ref().map_or(Ok(()), rule)
        }
        apply_if_type(object, input_data)?;
        apply_if_type(object, periodic_event_info)?;
        apply_if_type(object, cancel_loc_data)?;
        apply_if_type(object, loc_update_subs)?;
        apply_if_type(object, related_ue)?;
        apply_if_type(object, privacy_check)?;
        apply_if_type(object, integrity_result)
    }
}

/// A member's wire name, and whether it is present.
type Presence = (&'static str, bool);

fn any(members: &[Presence]) -> bool {
    members.iter().any(|(_, present)| *present)
}

fn require_any(members: &[Presence]) -> Result<(), Fault> {
    if any(members) {
        return Ok(());
    }
    let names: Vec<_> = members.iter().map(|(name, _)| *name).collect();
    Err(Fault::missing(&names, "one of these is required"))
}

fn require(member: &'static str, present: bool, reason: &'static str) -> Result<(), Fault> {
    if present { Ok(()) } else { Err(Fault::missing(&[member], reason)) }
}

/// Requires an identity of either a UE or a group, but not both.
fn ue_or_group(ue: &[Presence], group: &[Presence]) -> Result<(), Fault> {
    match (any(ue), any(group)) {
        (true, false) | (false, true) => Ok(()),
        (false, false) => require_any(&[ue, group].concat()),
        (true, true) => {
            let present = ue.iter().chain(group).filter(|(_, present)| *present).map(|(name, _)| *name);
            Err(Fault::clash(&present.collect::<Vec<_>>(), "a UE and a group exclude each other"))
        }
    }
}

/// Table 6.1.5.2.2-1 and clause 5.2.2.2.3.
fn input_data(input: &InputData) -> Result<(), Fault> {
    ue_or_group(
        &[("supi", input.supi.is_some()), ("gpsi", input.gpsi.is_some()), ("appLayerId", input.app_layer_id.is_some())],
        &[("extGroupId", input.ext_group_id.is_some()), ("intGroupId", input.int_group_id.is_some())],
    )?;
    let by_type = "is required by this ldrType";
    match input.ldr_type {
        Some(LdrType::Periodic) => require("periodicEventInfo", input.periodic_event_info.is_some(), by_type)?,
        Some(LdrType::Motion) => require("motionEventInfo", input.motion_event_info.is_some(), by_type)?,
        Some(LdrType::EnteringIntoArea | LdrType::LeavingFromArea | LdrType::BeingInsideArea) => {
            require("areaEventInfo", input.area_event_info.is_some(), by_type)?;
        }
        _ => {}
    }
    if input.is_group() {
        require("eventNotificationUri", input.event_notification_uri.is_some(), "is required for a group")?;
        let has_reference = input.ldr_type.is_none() || input.ldr_reference.is_some();
        require("ldrReference", has_reference, "is required for a deferred request for a group")?;
    }
    // NOTE 2 of the table.
    let authorization =
        input.ue_privacy_requirements.as_ref().and_then(|privacy| privacy.lcs_service_auth_info.as_ref());
    if input.location_type_requested == Some(LocationTypeRequested::NotificationVerificationOnly)
        && !matches!(
            authorization,
            None | Some(LcsServiceAuth::NotificationOnly | LcsServiceAuth::NotificationAndVerificationOnly)
        )
    {
        return Err(Fault::clash(
            &["uePrivacyRequirements/lcsServiceAuthInfo", "locationTypeRequested"],
            "NOTIFICATION_VERIFICATION_ONLY goes only with NOTIFICATION_ONLY or NOTIFICATION_AND_VERIFICATION_ONLY",
        ));
    }
    Ok(())
}

/// TS 29.572 limits the total duration of periodic reporting. We know this rule second-hand, and not from that
/// specification's text.
fn periodic_event_info(info: &PeriodicEventInfo) -> Result<(), Fault> {
    let seconds = u64::from(info.reporting_amount.get()) * u64::from(info.reporting_interval.get());
    if seconds <= MAX_PERIODIC_SECONDS || info.reporting_infinite_ind || info.reporting_interval_ms.is_some() {
        return Ok(());
    }
    Err(Fault::inconsistent(&["reportingAmount", "reportingInterval"], "amount times interval must be at most 8639999"))
}

/// The note of table 6.1.5.2.4-1.
fn cancel_loc_data(data: &CancelLocData) -> Result<(), Fault> {
    ue_or_group(
        &[("supi", data.supi.is_some()), ("gpsi", data.gpsi.is_some())],
        &[("extGroupId", data.ext_group_id.is_some()), ("intGroupId", data.int_group_id.is_some())],
    )
}

/// Table 6.1.5.2.10-1.
fn loc_update_subs(data: &LocUpdateSubs) -> Result<(), Fault> {
    require_any(&[("supi", data.supi.is_some()), ("gpsi", data.gpsi.is_some())])
}

/// The note in clause 6.1.5.2.21.
fn related_ue(ue: &RelatedUe) -> Result<(), Fault> {
    require_any(&[("supi", ue.supi.is_some()), ("gpsi", ue.gpsi.is_some()), ("appLayerId", ue.app_layer_id.is_some())])
}

/// The note of table 6.1.5.2.22-1.
fn privacy_check(data: &PrivacyCheckIdMappingReqData) -> Result<(), Fault> {
    require_any(&[("gpsiList", data.gpsi_list.is_some()), ("appLayerIds", data.app_layer_ids.is_some())])
}

/// The note of table 6.1.5.2.28-1.
fn integrity_result(result: &IntegrityResult) -> Result<(), Fault> {
    require_any(&[
        ("protectionLevel", result.protection_level.is_some()),
        ("integrityReqMetInd", result.integrity_req_met_ind.is_some()),
    ])
}
