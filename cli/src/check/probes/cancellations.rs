//! Whose session a cancellation ends: the one that it names, and no other.

use ngmlc_api::plumbing::CancelLocation;
use serde_json::{Value, json};

use super::immediate::unknown_gpsi;
use super::periodic::periodic_event;
use crate::check::Checker;
use crate::check::audit::is_silent_after_cancel;
use crate::check::clauses::CANCEL_LOCATION;
use crate::check::client::Request;
use crate::check::expect::{self, must, needs, should, skip_if_declined};
use crate::check::results::{Checks, Verdict};
use crate::check::session::{NO_SESSION, random_id};

impl Checker<'_> {
    pub async fn cancellation_scope(&self) -> Checks {
        let (one_of_two, another_ue, another_callback) = tokio::join!(
            self.cancels_one_of_two(),
            self.survives("the session that is cancelled for another UE", |data| self.name_another_ue(data)),
            self.survives("the session that is cancelled for another callback", |data| {
                data["hgmlcCallBackUri"] = self.callback(&random_id()).into();
            }),
        );
        let mut checks = Checks::default();
        checks.add(CANCEL_LOCATION, "ends only the cancelled one of two sessions", one_of_two);
        checks.add(CANCEL_LOCATION, "keeps a session when it is cancelled for another UE", another_ue);
        checks.add(CANCEL_LOCATION, "keeps a session when it is cancelled for another callback", another_callback);
        checks
    }

    /// Opens two sessions for the UE and cancels the second. That one must stop, and the first must go on.
    async fn cancels_one_of_two(&self) -> Verdict {
        let kept = self.open("the kept one of two sessions", periodic_event(1, 50), skip_if_declined).await;
        let kept = needs(&kept, NO_SESSION)?;
        let cancelled =
            &self.open("the cancelled one of two sessions", periodic_event(1, 50), skip_if_declined).await?;
        needs(&self.await_events(kept, 1).await, "no report came")?;
        needs(&self.await_events(cancelled, 1).await, "no report came")?;
        expect::status(&self.cancel(cancelled).await, 204)?;

        let (has_survived, ()) = tokio::join!(self.goes_on(kept), self.wait_for_late_reports(cancelled));
        self.release(kept).await;
        let has_stopped = is_silent_after_cancel(cancelled, &self.reports(cancelled)).unwrap_or(Ok(()));
        has_stopped.map_err(|it| it.during(cancelled.label))?;
        has_survived.map_err(|it| it.during(kept.label))
    }

    /// Sends a cancellation with a running session's reference, but with something else changed. It should be refused,
    /// and the session should go on.
    ///
    /// Neither is more than a warning. TS 29.515 does not say by which members a GMLC finds the session, so one may go
    /// by the reference alone, although a consumer can then end the sessions of another.
    async fn survives(&self, label: &'static str, change: impl FnOnce(&mut Value)) -> Verdict {
        let opened = self.open(label, periodic_event(1, 60), skip_if_declined).await;
        let session = needs(&opened, NO_SESSION)?;
        needs(&self.await_events(session, 1).await, "no report came")?;
        let mut data = self.cancellation_of(session);
        change(&mut data);
        let exchange = self.client.send(Request::new::<CancelLocation>(data)).await;
        let response = expect::any_response(&exchange)?;
        let has_survived = self.goes_on(session).await;
        self.release(session).await;
        should(has_survived)?;
        should(must(!response.status.is_success(), "a refusal", expect::describe(response)))
    }

    /// Makes a cancellation name another UE. A member of the group is best, because a GMLC may reject an unknown UE
    /// before it looks for the session.
    fn name_another_ue(&self, data: &mut Value) {
        let sessions = self.sessions.borrow();
        let reports = sessions.iter().filter(|it| it.request.is_group()).flat_map(|it| self.reports(it));
        let member = reports.filter_map(|it| it.supi.clone()).find(|supi| *supi != self.args.supi);
        if let Some(supi) = member.or_else(|| self.args.unknown_ue.clone()) {
            data["supi"] = json!(supi);
        } else if let Some(members) = data.as_object_mut() {
            members.remove("supi");
            members.insert("gpsi".to_owned(), unknown_gpsi().into());
        }
    }
}
