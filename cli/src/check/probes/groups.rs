//! Requests for a group. Even an immediate one opens a session, since the locations come in notifications.

use std::time::Duration;

use ngmlc_api::types::{FailureCause, SuccessType};
use serde_json::{Value, json};

use super::periodic::periodic_event;
use crate::check::clauses::{CANCEL_LOCATION, LOCATION_DATA};
use crate::check::expect::{self, must, needs, pass_only_if, should, skip, skip_if_declined, verdict};
use crate::check::results::{Checks, Finding, Verdict};
use crate::check::session::{NO_SESSION, Report, Session, random_id};
use crate::check::{Checker, Group};

const PROVIDE_FOR_GROUP: &str = "29.515 5.2.2.2.3";
const NOTIFY_FOR_GROUP: &str = "29.515 5.2.2.5.3";

impl Checker<'_> {
    /// Makes these JSON members address the group in place of the UE. Skips the check without `--group`.
    fn for_group(&self, mut members: Value) -> Result<Value, Finding> {
        let Group { member, id } = self.args.group.as_ref().ok_or_else(|| skip("give --group"))?;
        members["supi"] = Value::Null;
        members[*member] = id.as_str().into();
        Ok(members)
    }

    /// Checks that reports came for as many UEs as `--members` says.
    fn covers_group(&self, session: &Session) -> Verdict {
        let size = self.args.members.ok_or_else(|| skip("give --members"))? as usize;
        let reported = self.reports_by_ue(session).keys().filter(|id| !id.is_empty()).count();
        let verdict = must(reported == size, format!("reports on {size} members"), format!("them on {reported}"));
        // With SUCCESS_PARTIALLY, a GMLC may leave out the group members that it rejected at once, since they had no
        // positioning whose failure it could report. That is only a warning, unless it does report other failures.
        let is_partial = session.response().is_some_and(|it| it.success_type == Some(SuccessType::SuccessPartially));
        let reports_failures = self.reports(session).iter().any(|it| it.failure_cause.is_some());
        if is_partial && reported < size && !reports_failures { should(verdict) } else { verdict }
    }

    /// Checks that the `successType` agrees with the first location or failure of each group member.
    fn success_type_matches_reports(&self, session: &Session) -> Verdict {
        let by_ue = self.reports_by_ue(session);
        let first = |reports: &Vec<Report>| {
            reports.iter().find(|it| it.failure_cause.is_some() || it.has_location())?.failure_cause.clone()
        };
        let failures: Vec<_> = by_ue.values().filter_map(first).collect();
        if session.response().is_some_and(|it| it.success_type == Some(SuccessType::SuccessPartially)) {
            let Some(all) = self.args.members.map(|all| all as usize) else {
                return if failures.is_empty() { Err(skip("give --members")) } else { Ok(()) };
            };
            must(
                by_ue.len() - failures.len() < all,
                "SUCCESS_COMPLETELY, since no member has failed",
                "SUCCESS_PARTIALLY",
            )?;
            return must(failures.len() < all, "a refusal, since every member has failed", "SUCCESS_PARTIALLY");
        }
        let verdict_if_complete = must(
            failures.is_empty(),
            format!("SUCCESS_PARTIALLY, since {} member(s) failed", failures.len()),
            "SUCCESS_COMPLETELY",
        );
        // Positioning may fail after the response was sent, so failures with the cause UNSPECIFIED are only a warning.
        if failures.iter().all(|cause| *cause == FailureCause::Unspecified) {
            should(verdict_if_complete)
        } else {
            verdict_if_complete
        }
    }

    /// Waits for a report on each group member, or without `--members` for a fixed time. Only a lack of any report is a
    /// failure here.
    async fn await_group(&self, session: &Session) -> Verdict {
        self.await_events(session, 1).await?;
        let callbacks = self.listener()?;
        match self.args.members {
            Some(size) => {
                callbacks.wait_until(self.args.wait, || self.reports_by_ue(session).len() >= size as usize).await;
            }
            None => tokio::time::sleep(self.args.wait.min(Duration::from_secs(5))).await,
        }
        self.wait_for_late_reports(session).await;
        Ok(())
    }

    pub async fn immediate_group(&self) -> Checks {
        let mut checks = Checks::default();
        let opened =
            async { self.open("the request for a group", self.for_group(json!({}))?, skip_if_declined).await }.await;
        checks.add(PROVIDE_FOR_GROUP, "accepts a request for a group", verdict(&opened));
        let session = needs(&opened, NO_SESSION);
        let reported = async { self.await_group(session.clone()?).await }.await;
        checks.add(NOTIFY_FOR_GROUP, "reports on the group", reported.clone());
        let session = needs(&reported, "no report came").and(session);
        checks.add(NOTIFY_FOR_GROUP, "reports on every member", session.clone().and_then(|it| self.covers_group(it)));
        checks.add(
            LOCATION_DATA,
            "gives the successType that the reports bear out",
            session.clone().and_then(|it| self.success_type_matches_reports(it)),
        );

        let with_both = async {
            session.clone()?;
            let members = self.for_group(json!({ "hgmlcCallBackUri": self.callback("home") }))?;
            let session = self.open("the request for a group with two URIs", members, expect::skip_if_unable).await?;
            self.await_events(&session, 1).await
        };
        checks.add(NOTIFY_FOR_GROUP, "sends a group's reports to eventNotificationUri", with_both.await);

        let unknown = async {
            self.for_group(json!({}))?;
            let members = json!({ "supi": null, "extGroupId": format!("extgroupid-{}@check.invalid", random_id()) });
            expect::unknown_session_target(&self.request_session("the request for an unknown group", members).await.0)
        };
        let refused = pass_only_if(opened.is_ok(), "the GMLC has not accepted a known group either", unknown.await);
        checks.add(PROVIDE_FOR_GROUP, "refuses an unknown group", refused);
        checks
    }

    pub async fn deferred_group(&self) -> Checks {
        let run = async {
            let session = self
                .open("the group's periodic session", self.for_group(periodic_event(2, 3))?, skip_if_declined)
                .await?;
            self.run_to_end(&session, self.args.members).await?;
            // A right successType does not show that every member was reported on, so it cannot make this a pass.
            let mismatch = self.success_type_matches_reports(&session).err().map(Err);
            expect::worst([self.covers_group(&session)].into_iter().chain(mismatch))
        };
        let cancel = async {
            let session = self
                .open("the group's cancelled session", self.for_group(periodic_event(1, 60))?, skip_if_declined)
                .await?;
            needs(&self.await_events(&session, 1).await, "no report came")?;
            expect::status(&self.cancel(&session).await, 204)?;
            self.wait_for_late_reports(&session).await;
            Ok(())
        };
        let (run, cancel) = tokio::join!(run, cancel);
        let mut checks = Checks::default();
        checks.add(NOTIFY_FOR_GROUP, "reports periodically on every member", run);
        checks.add(CANCEL_LOCATION, "cancels a group's session", cancel);
        checks
    }
}
