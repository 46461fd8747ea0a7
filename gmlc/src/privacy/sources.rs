//! Puts the two other sources of privacy into the form that the decision reads.

use ngmlc_server::udm::*;

/// The data for a subscriber of the configuration's list. `located_by` has client or AF ids, or `*` for all.
pub fn from_list(located_by: &[String]) -> LcsPrivacyData {
    let mut default = DefaultUnrelatedClass::new();
    if located_by.iter().any(|id| id == "*") {
        default = default.privacy_check_related_action(PrivacyCheckRelatedAction::LocationAllowedWithoutNotification);
    }
    let external = ExternalUnrelatedClass::new()
        .lcs_client_externals(located_by.iter().map(|id| LcsClientExternal::new().lcs_client_id(id.as_str())))
        .af_externals(located_by.iter().map(|id| AfExternal::new().af_id(id.as_str())));
    LcsPrivacyData::new().unrelated_class(UnrelatedClass::new(default).external_unrelated_class(external))
}

fn action(action: RangingSlPrivacyCheckRelatedAction) -> PrivacyCheckRelatedAction {
    use {PrivacyCheckRelatedAction as Location, RangingSlPrivacyCheckRelatedAction as Ranging};
    match action {
        Ranging::RangingslAllowedWithoutNotification => Location::LocationAllowedWithoutNotification,
        Ranging::RangingslAllowedWithNotification => Location::LocationAllowedWithNotification,
        Ranging::RangingslAllowedWithoutResponse => Location::LocationAllowedWithoutResponse,
        Ranging::RangingslRestrictedWithoutResponse => Location::LocationRestrictedWithoutResponse,
        _ => Location::LocationNotAllowed,
    }
}

/// Makes an entry of the type `$to` with the members that all entries have, and these further ones.
macro_rules! entry {
    ($to:ident, $from:expr, $($member:ident),*) => {{
        let (from, mut to) = ($from, $to::new());
        to.allowed_geographic_area = from.allowed_geographic_area;
        to.valid_time_period = from.valid_time_period;
        to.privacy_check_related_action = from.ranging_sl_privacy_check_related_action.map(action);
        $(to.$member = from.$member;)*
        to
    }};
}

/// Ranging has data of the same shape and with the same defaults (TS 29.503 clauses 6.1.6.2.113 to .120). Its entries for
/// applications are left out, because no request of Ngmlc_Location names one.
pub fn from_ranging(ranging: RangingSlPrivacyData) -> LcsPrivacyData {
    let mut data = LcsPrivacyData::new();
    data.lpi = ranging.rslppi.map(|indication| {
        let is_allowed = indication.ranging_sl_privacy_ind == RangingSlPrivacyInd::RangingslAllowed;
        let mut lpi = Lpi::new(if is_allowed {
            LocationPrivacyInd::LocationAllowed
        } else {
            LocationPrivacyInd::LocationDisallowed
        });
        lpi.valid_time_period = indication.valid_time_period;
        lpi
    });
    let operators = ranging.ranging_sl_plmn_operator_classes.into_iter().flatten();
    data.plmn_operator_classes =
        Some(operators.map(|it| PlmnOperatorClass::new(it.ranging_sl_lcs_client_class, it.lcs_client_ids)).collect());
    data.unrelated_class = ranging.ranging_sl_unrelated_class.map(|class| {
        let default =
            entry!(DefaultUnrelatedClass, class.ranging_sl_default_unrelated_class, code_word_ind, code_word_list);
        let listed = class.ranging_sl_external_unrelated_class.unwrap_or_default();
        let clients = listed.ranging_sl_lcs_client_externals.into_iter().flatten();
        let afs = listed.ranging_sl_af_externals.into_iter().flatten();
        let external = ExternalUnrelatedClass::new()
            .lcs_client_externals(clients.map(|it| entry!(LcsClientExternal, it, lcs_client_id)))
            .af_externals(afs.map(|it| entry!(AfExternal, it, af_id)));
        UnrelatedClass::new(default).external_unrelated_class(external)
    });
    data
}
