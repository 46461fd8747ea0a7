//! Requests for a group.

use std::time::Duration;

use ngmlc_api::types::{FailureCause, SuccessType};
use serde_json::{Value, json};

use super::periodic::every;
use crate::check::clauses::{CANCEL_LOCATION, LOCATION_DATA};
use crate::check::expect::{self, must, needs, not_declined, should, skip, verdict};
use crate::check::report::{Checks, Finding, Verdict};
use crate::check::session::{NO_SESSION, Report, Session, reference};
use crate::check::{Checker, Group};

const PROVIDE_FOR_GROUP: &str = "29.515 5.2.2.2.3";
const NOTIFY_FOR_GROUP: &str = "29.515 5.2.2.5.3";

impl Checker<'_> {
    fn for_group(&self, mut members: Value) -> Result<Value, Finding> {
        let Group { member, id } = self.args.group.as_ref().ok_or_else(|| skip("give --group"))?;
        members["supi"] = Value::Null;
        members[*member] = id.as_str().into();
        Ok(members)
    }

    fn covers_members(&self, session: &Session) -> Verdict {
        let size = self.args.members.ok_or_else(|| skip("give --members"))? as usize;
        let reported = self.members(session).keys().filter(|id| !id.is_empty()).count();
        let verdict = must(reported == size, format!("reports on {size} members"), format!("them on {reported}"));
        // A member that was refused at once has had no positioning that could fail.
        let is_partial = session.answer().is_some_and(|it| it.success_type == Some(SuccessType::SuccessPartially));
        let tells_failures = self.reports(session).iter().any(|it| it.failure_cause.is_some());
        if is_partial && reported < size && !tells_failures { should(verdict) } else { verdict }
    }

    /// Whether the `successType` agrees with each member's first report.
    fn is_honest(&self, session: &Session) -> Verdict {
        let by_ue = self.members(session);
        let first = |reports: &Vec<Report>| {
            reports.iter().find(|it| it.failure_cause.is_some() || it.has_location())?.failure_cause.clone()
        };
        let failures: Vec<_> = by_ue.values().filter_map(first).collect();
        if session.answer().is_some_and(|it| it.success_type == Some(SuccessType::SuccessPartially)) {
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
        let honest = must(
            failures.is_empty(),
            format!("SUCCESS_PARTIALLY, since {} member(s) failed", failures.len()),
            "SUCCESS_COMPLETELY",
        );
        // Positioning itself may fail after the answer has gone.
        if failures.iter().all(|cause| *cause == FailureCause::Unspecified) { should(honest) } else { honest }
    }

    /// Waits for every member, or with no count until they stop coming.
    async fn await_members(&self, session: &Session) -> Verdict {
        self.await_events(session, 1).await?;
        let callbacks = self.listening()?;
        match self.args.members {
            Some(size) => {
                callbacks.until(self.args.wait, || self.members(session).len() >= size as usize).await;
            }
            None => tokio::time::sleep(self.args.wait.min(Duration::from_secs(5))).await,
        }
        self.linger(session).await;
        Ok(())
    }

    pub async fn immediate_group(&self) -> Checks {
        let mut checks = Checks::default();
        let opened =
            async { self.open("the request for a group", self.for_group(json!({}))?, not_declined).await }.await;
        checks.add(PROVIDE_FOR_GROUP, "accepts a request for a group", verdict(&opened));
        let session = needs(&opened, NO_SESSION);
        let reported = async { self.await_members(session.clone()?).await }.await;
        checks.add(NOTIFY_FOR_GROUP, "reports on the group", reported.clone());
        let session = needs(&reported, "no report came").and(session);
        checks.add(NOTIFY_FOR_GROUP, "reports on every member", session.clone().and_then(|it| self.covers_members(it)));
        checks.add(
            LOCATION_DATA,
            "gives the successType that the reports bear out",
            session.clone().and_then(|it| self.is_honest(it)),
        );

        let with_both = async {
            session.clone()?;
            let members = self.for_group(json!({ "hgmlcCallBackUri": self.callback("home") }))?;
            let session = self.open("the request for a group with two URIs", members, expect::not_refused).await?;
            self.await_events(&session, 1).await
        };
        checks.add(NOTIFY_FOR_GROUP, "sends a group's reports to eventNotificationUri", with_both.await);

        let unknown = async {
            self.for_group(json!({}))?;
            let members = json!({ "supi": null, "extGroupId": format!("extgroupid-{}@check.invalid", reference()) });
            expect::unknown_session_target(&self.request_session("the request for an unknown group", members).await.0)
        };
        checks.add(PROVIDE_FOR_GROUP, "refuses an unknown group", unknown.await);
        checks
    }

    pub async fn deferred_group(&self) -> Checks {
        let run = async {
            let session = self.open("the group's periodic session", self.for_group(every(2, 3))?, not_declined).await?;
            self.run_to_end(&session, self.args.members).await?;
            expect::worst([Ok(()), self.covers_members(&session), self.is_honest(&session)])
        };
        let cancel = async {
            let session =
                self.open("the group's cancelled session", self.for_group(every(1, 60))?, not_declined).await?;
            needs(&self.await_events(&session, 1).await, "no report came")?;
            expect::status(&self.cancel(&session).await, 204)?;
            self.linger(&session).await;
            Ok(())
        };
        let (run, cancel) = tokio::join!(run, cancel);
        let mut checks = Checks::default();
        checks.add(NOTIFY_FOR_GROUP, "reports periodically on every member", run);
        checks.add(CANCEL_LOCATION, "cancels a group's session", cancel);
        checks
    }
}
