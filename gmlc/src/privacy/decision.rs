//! The privacy decision: a pure function of the subscriber's data, the requester and the time. The tables of TS 29.503
//! clauses 6.1.6.2.42 to .68 give the data and its defaults. How several entries combine is taken from TS 23.271, Annex A.

use std::time::SystemTime;

use ngmlc_server::types::{GeographicArea, LcsServiceType};
use ngmlc_server::udm::*;
use ngmlc_server::{Cause, Problem};

use super::consent::{Action, Consent};

#[derive(Clone, Debug, PartialEq)]
pub enum ClientClass {
    /// An emergency or lawful interception client that is provisioned with the override.
    Override,
    /// One of the operator's own. `None` if its class is not configured.
    Operator(Option<LcsClientClass>),
    ValueAdded,
}

/// The client that a request is for, as far as its caller may claim it.
pub struct Requester<'a> {
    pub class: ClientClass,
    pub client_id: Option<&'a str>,
    pub af_id: Option<&'a str>,
    /// The groups of clients that it is in.
    pub groups: Vec<&'a str>,
    pub service_type: Option<LcsServiceType>,
    pub code_word: Option<&'a str>,
}

/// Why a location may not leave. The reason is for the audit log alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Denial(pub &'static str);

impl From<Denial> for Problem {
    fn from(_: Denial) -> Self {
        Cause::PositioningDenied.into()
    }
}

/// One way in which the UE may be located.
pub(super) struct Grant<'a> {
    pub consent: Consent,
    /// Where the UE must be. `None` is anywhere.
    pub areas: Option<&'a [GeographicArea]>,
}

/// The ways in which the UE may be located, the loosest first. There is at least one.
pub struct Permission<'a>(pub(super) Vec<Grant<'a>>);

/// What the five kinds of entry in the unrelated class have in common.
struct Entry<'a> {
    action: Option<Action>,
    areas: Option<&'a [GeographicArea]>,
    period: Option<&'a ValidTimePeriod>,
    code_word: Option<(&'a CodeWordInd, &'a [SubscribedCodeWord])>,
}

/// Makes an [`Entry`]. `$default` is the action of an entry that states none.
macro_rules! entry {
    ($entry:expr, $default:expr) => {
        Entry {
            action: $entry.privacy_check_related_action.as_ref().map_or($default, Action::of),
            areas: $entry.allowed_geographic_area.as_deref(),
            period: $entry.valid_time_period.as_ref(),
            code_word: None,
        }
    };
    ($entry:expr, $default:expr, with_code_word) => {
        Entry {
            code_word: $entry
                .code_word_ind
                .as_ref()
                .map(|how| (how, $entry.code_word_list.as_deref().unwrap_or_default())),
            ..entry!($entry, $default)
        }
    };
}

/// A period without a start or an end is open on that side.
fn is_within(period: Option<&ValidTimePeriod>, now: SystemTime) -> bool {
    period.is_none_or(|period| {
        period.start_time.as_ref().is_none_or(|start| start.to_system_time() <= now)
            && period.end_time.as_ref().is_none_or(|end| now <= end.to_system_time())
    })
}

/// The entries that name the requester, or else the default.
fn entries_for<'a>(class: &'a UnrelatedClass, who: &Requester<'_>) -> Vec<Entry<'a>> {
    const ALLOWS: Option<Action> = Some(Action::Silent);
    let is = |theirs: Option<&str>, ours: Option<&str>| theirs.is_some() && theirs == ours;
    let mut entries = Vec::new();
    if let Some(external) = &class.external_unrelated_class {
        let clients = external.lcs_client_externals.iter().flatten();
        let clients = clients.filter(|it| is(it.lcs_client_id.as_ref().map(LcsClientId::as_str), who.client_id));
        entries.extend(clients.map(|it| entry!(it, ALLOWS)));
        let afs =
            external.af_externals.iter().flatten().filter(|it| is(it.af_id.as_ref().map(AfId::as_str), who.af_id));
        entries.extend(afs.map(|it| entry!(it, ALLOWS)));
        let groups = external.lcs_client_group_externals.iter().flatten();
        let groups =
            groups.filter(|it| it.lcs_client_group_id.as_ref().is_some_and(|id| who.groups.contains(&id.as_str())));
        entries.extend(groups.map(|it| entry!(it, ALLOWS)));
    }
    let services =
        class.service_type_unrelated_classes.iter().flatten().filter(|it| Some(it.service_type) == who.service_type);
    entries.extend(services.map(|it| entry!(it, ALLOWS, with_code_word)));
    if entries.is_empty() {
        entries.push(entry!(class.default_unrelated_class, None, with_code_word));
    }
    entries
}

impl<'a> Entry<'a> {
    fn grant(&self, who: &Requester<'_>, now: SystemTime) -> Result<Grant<'a>, Denial> {
        let action = self.action.ok_or(Denial("the subscriber does not allow this client"))?;
        if !is_within(self.period, now) {
            return Err(Denial("outside the allowed time"));
        }
        let checks_code_word = match (self.code_word, who.code_word) {
            (None, _) => false,
            (Some((CodeWordInd::CodewordCheckInGmlc, words)), Some(given))
                if words.iter().any(|word| word.as_str() == given) =>
            {
                false
            }
            (Some((CodeWordInd::CodewordCheckInUe, _)), Some(_)) => true,
            _ => return Err(Denial("the code word is missing or wrong")),
        };
        Ok(Grant { consent: Consent { action, checks_code_word }, areas: self.areas })
    }
}

/// Decides whether, and how, the requester may locate the subscriber now. `data` is `None` if the subscriber has none.
pub fn decide<'a>(
    data: Option<&'a LcsPrivacyData>,
    who: &Requester<'_>,
    now: SystemTime,
) -> Result<Permission<'a>, Denial> {
    if who.class == ClientClass::Override {
        return Ok(Permission::unconditional());
    }
    let data = data.ok_or(Denial("the subscriber has no privacy data"))?;
    let forbids = |lpi: &Lpi| {
        lpi.location_privacy_ind != LocationPrivacyInd::LocationAllowed
            && is_within(lpi.valid_time_period.as_ref(), now)
    };
    if data.lpi.as_ref().is_some_and(forbids) {
        return Err(Denial("the subscriber has disallowed location"));
    }
    if let ClientClass::Operator(class) = &who.class {
        let of_class =
            data.plmn_operator_classes.iter().flatten().filter(|it| Some(&it.lcs_client_class) == class.as_ref());
        let is_listed = of_class.flat_map(|it| &it.lcs_client_ids).any(|id| Some(id.as_str()) == who.client_id);
        return is_listed
            .then(Permission::unconditional)
            .ok_or(Denial("the subscriber does not list this operator's client"));
    }
    let class = data.unrelated_class.as_ref().ok_or(Denial("the subscriber allows no value-added client"))?;
    let mut grants = Vec::new();
    let mut denial = None;
    for entry in entries_for(class, who) {
        match entry.grant(who, now) {
            Ok(grant) => grants.push(grant),
            Err(why) => denial = Some(why),
        }
    }
    grants.sort_by_key(|grant| (grant.consent, grant.areas.is_some()));
    match denial {
        Some(why) if grants.is_empty() => Err(why),
        _ => Ok(Permission(grants)),
    }
}

/// Whether the UE may report straight to the client, over the user plane. We never see those reports, so nothing may depend
/// on where the UE is, or on a time that is still to come.
pub fn allows_user_plane(data: &LcsPrivacyData, who: &Requester<'_>, now: SystemTime) -> bool {
    let entries = data.unrelated_class.as_ref().map(|class| entries_for(class, who)).unwrap_or_default();
    let periods =
        entries.iter().filter_map(|entry| entry.period).chain(data.lpi.iter().flat_map(|lpi| &lpi.valid_time_period));
    let mut times = periods.flat_map(|period| period.start_time.iter().chain(&period.end_time));
    data.up_loc_rep_ind_af == Some(UpLocRepIndAf::UserPlaneReportAllowed)
        && entries.iter().all(|entry| entry.areas.is_none())
        && times.all(|time| time.to_system_time() < now)
}

impl Permission<'_> {
    /// Anywhere, and without the user's knowledge. Besides a decision, only two things justify it: the UE itself has asked, or
    /// its home GMLC has decided.
    pub fn unconditional() -> Self {
        Self(vec![Grant { consent: Consent::NONE, areas: None }])
    }

    /// The consent to obtain along with the location, unless the loosest way depends on where the UE turns out to be.
    pub fn consent_anywhere(&self) -> Option<Consent> {
        self.0.first().filter(|grant| grant.areas.is_none()).map(|grant| grant.consent)
    }

    /// The consent for a session. The user is asked only once, so it must satisfy each grant that a report may come to need.
    pub fn consent_for_session(&self) -> Consent {
        let needed = self.0.iter().position(|grant| grant.areas.is_none()).map_or(self.0.len(), |index| index + 1);
        self.0[..needed].iter().fold(Consent::NONE, |consent, grant| consent.and(grant.consent))
    }

    /// Whether this may forbid a place that `earlier` has allowed. Areas are compared as they are written.
    pub fn is_narrower_than(&self, earlier: &Self) -> bool {
        let covers = |old: &Grant<'_>| self.0.iter().any(|new| new.areas.is_none() || new.areas == old.areas);
        !earlier.0.iter().all(covers)
    }

    /// Whether a location could be released somewhere, with no more consent than this.
    pub fn is_usable_with(&self, obtained: Consent) -> bool {
        self.0.iter().any(|grant| obtained.covers(grant.consent))
    }
}
