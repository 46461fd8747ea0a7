//! The UE's distance and direction from the related UEs of `--related-id`, which belong to the optional feature
//! Ranging_SL. A GMLC without it may decline such a request, or ignore the related UEs and just locate the UE.

use std::collections::BTreeSet;

use ngmlc_api::types::{ApplicationLayerId, LocationDataExt, RangingSlResult, RelatedUe, RelatedUeType};
use serde_json::{Value, json};

use super::periodic::periodic_event;
use super::rejections::{PROSE_RULE_CAUSES, should_reject};
use crate::check::Checker;
use crate::check::clauses::PROVIDE_LOCATION;
use crate::check::expect::{self, fail, must, needs, should, skip, skip_if_unable};
use crate::check::results::{Checks, Finding, Verdict};
use crate::check::session::{Session, random_id};

/// An entry of a response or a report, as far as it is about a related UE.
struct Entry {
    related: Option<ApplicationLayerId>,
    has_result: bool,
}

/// The entries of a response that name a related UE, or have a distance or a direction.
fn response_entries(response: &LocationDataExt) -> Vec<Entry> {
    let entries = response.iter().map(|it| Entry {
        related: it.related_application_layer_id.clone(),
        has_result: it.distance_direction.is_some(),
    });
    entries.filter(|it| it.related.is_some() || it.has_result).collect()
}

/// Makes these JSON members ask for the distance and the direction from each of the related UEs. No id is an entry
/// that names no UE.
fn with_related<'a>(mut members: Value, ids: impl IntoIterator<Item = Option<&'a ApplicationLayerId>>) -> Value {
    let entry = |id: Option<&ApplicationLayerId>| {
        let mut entry = RelatedUe::new(RelatedUeType::ReferenceUe);
        entry.app_layer_id = id.cloned();
        json!(entry)
    };
    members["relatedUes"] = Value::Array(ids.into_iter().map(entry).collect());
    members["requestedRangingSlResult"] = json!([RangingSlResult::RangingDirection]);
    members
}

impl Checker<'_> {
    fn related_ids(&self) -> BTreeSet<&ApplicationLayerId> {
        self.args.related_id.iter().collect()
    }

    /// No entry may be about a UE that the request does not name.
    fn keeps_to_related_ues(&self, entries: &[Entry]) -> Verdict {
        match entries.iter().filter_map(|it| it.related.as_ref()).find(|id| !self.args.related_id.contains(*id)) {
            Some(id) => Err(fail("only the related UEs that were asked for", id)),
            None => Ok(()),
        }
    }

    /// Each related UE must have an entry. One that names no UE may be for any of them.
    fn covers_related_ues(&self, entries: &[Entry]) -> Verdict {
        let named: BTreeSet<_> = entries.iter().filter_map(|it| it.related.as_ref()).collect();
        let count = named.len() + entries.iter().filter(|it| it.related.is_none()).count();
        let wanted = self.related_ids().len();
        must(count >= wanted, format!("entries for {wanted} related UE(s)"), format!("them for {count}"))
    }

    /// Warns of entries that are of no use to a consumer, although their members are optional.
    fn are_usable(&self, entries: &[Entry]) -> Verdict {
        should(must(
            entries.iter().all(|it| it.has_result),
            "a distanceDirection for each related UE",
            "an entry without",
        ))?;
        let are_told_apart = self.related_ids().len() == 1 || entries.iter().all(|it| it.related.is_some());
        should(must(are_told_apart, "a relatedApplicationlayerId in each entry", "one without"))
    }

    /// Sends an immediate request, and returns its entries. Skips the check if the GMLC lacks the feature.
    async fn range(&self) -> Result<Vec<Entry>, Finding> {
        if self.args.related_id.is_empty() {
            return Err(skip("give --related-id"));
        }
        let exchange = self.provide_location(with_related(json!({}), self.related_ids().into_iter().map(Some))).await;
        skip_if_unable(&exchange)?;
        let entries = response_entries(&expect::success::<LocationDataExt>(&exchange)?);
        if entries.is_empty() {
            Err(skip("the GMLC ignores relatedUes, as one without Ranging_SL may"))
        } else {
            Ok(entries)
        }
    }

    /// The reports of a session that name a related UE, or have a distance or a direction.
    fn report_entries(&self, session: &Session) -> Vec<Entry> {
        let reports = self.reports(session);
        let of_event = reports.iter().filter(|it| it.event_notify_data_type == session.kind());
        let entries = of_event.map(|it| Entry {
            related: it.related_application_layer_id.clone(),
            has_result: it.distance_direction.is_some(),
        });
        entries.filter(|it| it.related.is_some() || it.has_result).collect()
    }

    async fn reports_on_related_ues(&self) -> Verdict {
        // With one report due, every entry that comes belongs to it, however the GMLC packs them into notifications.
        let members = with_related(periodic_event(1, 1), self.related_ids().into_iter().map(Some));
        let session = self.open("the session with related UEs", members, skip_if_unable).await?;
        self.await_events(&session, 1).await?;
        let have_come = || self.covers_related_ues(&self.report_entries(&session)).is_ok();
        self.listener()?.wait_until(self.args.wait, have_come).await;
        let entries = self.report_entries(&session);
        self.keeps_to_related_ues(&entries)?;
        if let Some(cause) = self.reports(&session).iter().find_map(|it| it.failure_cause.clone()) {
            return Err(skip(format!("the GMLC has reported the failure {cause}")));
        }
        self.covers_related_ues(&entries)?;
        self.are_usable(&entries)
    }

    /// A GMLC may refuse the request or leave the unknown UE out, but it cannot have measured from it.
    async fn ranges_no_unknown_ue(&self) -> Verdict {
        let unknown = ApplicationLayerId::new(random_id());
        let exchange = self.provide_location(with_related(json!({}), [Some(&unknown)])).await;
        if expect::any_response(&exchange)?.status == 200 {
            let entries = response_entries(&expect::success::<LocationDataExt>(&exchange)?);
            return must(entries.iter().all(|it| !it.has_result), "no result", "a distanceDirection");
        }
        if skip_if_unable(&exchange).is_err() { Ok(()) } else { expect::unknown_target(&exchange) }
    }

    pub async fn related_ues(&self) -> Checks {
        let mut checks = Checks::default();
        let ranged = self.range().await;
        let answered = ranged.as_ref().map_err(Clone::clone).and_then(|entries| {
            self.keeps_to_related_ues(entries)?;
            // Only a warning: TS 29.515 demands an entry for each of a notification, and not of a response.
            should(self.covers_related_ues(entries))?;
            self.are_usable(entries)
        });
        checks.add(PROVIDE_LOCATION, "answers with a result for each related UE", answered);

        let supported = needs(&ranged, "the request with related UEs failed").map(drop);
        let unknown = async {
            supported.clone()?;
            self.ranges_no_unknown_ue().await
        };
        checks.add(PROVIDE_LOCATION, "gives no result for an unknown related UE", unknown.await);
        let unnamed = async {
            supported.clone()?;
            should_reject(&self.provide_location(with_related(json!({}), [None])).await, &PROSE_RULE_CAUSES, &[])
        };
        checks.add("29.515 6.1.5.2.21", "refuses a related UE with no identity", unnamed.await);
        let reported = async {
            supported.clone()?;
            self.reports_on_related_ues().await
        };
        checks.add("29.515 5.2.2.5.2", "reports on each related UE", reported.await);
        checks
    }
}
