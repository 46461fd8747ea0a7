//! A request for a group. Each member has a decision of its own, and its result or its failure is notified. The response waits
//! for all of them, so that it can say whether any has failed.

use std::sync::Arc;

use futures_util::{StreamExt, TryStreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::cancelling::label;
use super::deferred::Opened;
use super::request::shown_ids;
use super::{Procedure, decision_for, refused};
use crate::convert::response_as_report;
use crate::privacy::Requester;
use crate::south::Ue;
use crate::state::{MAX_CONCURRENT_WRITES, Outgoing};

const REPORTS_PER_NOTIFICATION: usize = 100;

fn failure_cause(problem: &Problem) -> FailureCause {
    match problem.cause() {
        Some(Cause::PositioningDenied) => FailureCause::PositioningDenied,
        Some(Cause::UnsupportedByUe) => FailureCause::UnsupportedByUe,
        Some(Cause::DetachedUser) => FailureCause::NotRegisteredUe,
        _ => FailureCause::Unspecified,
    }
}

/// What has come of one member.
enum Outcome {
    Located(Vec<EventNotifyData>),
    Opened(Opened),
}

impl Procedure {
    pub(super) async fn members_of(&self, input: &InputData) -> Result<Vec<Ue>, Problem> {
        let members = self.south().members(input).await?;
        if members.len() > self.settings().file.positioning.max_group_size.get() as usize {
            return Err(Cause::MaxTargetUeNumExceed.into());
        }
        if members.is_empty() { Err(refused("the group has no members")) } else { Ok(members) }
    }

    async fn locate_member(
        &self,
        input: &Arc<InputData>,
        reference: &LdrReference,
        ue: &Ue,
        who: &Requester<'_>,
    ) -> Result<Outcome, Problem> {
        let subject = self.subject("provide_location", input, Some(ue));
        if input.ldr_type.is_some() {
            return match self.open_session(input, reference, ue, who, None).await {
                Ok(opened) => Ok(Outcome::Opened(opened)),
                Err(failure) => Err(self.audit_failure(subject, failure).await),
            };
        }
        let location = self.audited(subject, decision_for(who), self.locate(input, ue, who, None).await).await?;
        Ok(Outcome::Located(
            response_as_report(location, reference, &EventNotifyDataType::FiveGcMtLr).iter().cloned().collect(),
        ))
    }

    pub(super) async fn locate_group(
        &self,
        input: &Arc<InputData>,
        members: &[Ue],
        who: &Requester<'_>,
    ) -> Result<LocationDataExt, Problem> {
        let (reference, _opening) = (self.reference_for(input)?, self.service.openings.token());
        let reference = &reference;
        // A member whose AMF is silent must leave time to notify and to confirm the others.
        let hurried = &self.until(self.deadline - self.south().time_left() / 4);
        let locate =
            |index: usize| async move { (index, hurried.locate_member(input, reference, &members[index], who).await) };
        let concurrency = self.settings().file.positioning.group_concurrency.get() as usize;
        let outcomes: Vec<_> = stream::iter(0..members.len()).map(locate).buffer_unordered(concurrency).collect().await;

        let kind = input.ldr_type.as_ref().map_or(EventNotifyDataType::FiveGcMtLr, |kind| kind.as_str().into());
        let (mut reports, mut sessions, mut failures) = (Vec::new(), Vec::new(), Vec::new());
        for (index, outcome) in outcomes {
            match outcome {
                Ok(Outcome::Located(located)) => reports.extend(located),
                Ok(Outcome::Opened(opened)) => sessions.push(opened),
                Err(problem) => {
                    let mut report = EventNotifyData::new(reference.clone(), kind.clone());
                    (report.supi, report.gpsi) = shown_ids(input, &members[index]);
                    reports.push(report.failure_cause(failure_cause(&problem)));
                    failures.push(problem);
                }
            }
        }
        if failures.len() == members.len() {
            return Err(failures.swap_remove(0));
        }
        let uri = input.notification_uri().ok_or(Cause::MandatoryIeMissing)?;
        if !sessions.is_empty() {
            self.check_none_is_cancelled(&sessions, &label(uri, reference, "")).await?;
        }
        self.notify_group(uri, reports).await?;
        // Only now, so that a request that is cut off leaves no member's session behind.
        stream::iter(sessions).map(Ok).try_for_each_concurrent(MAX_CONCURRENT_WRITES, |it| self.confirm(it)).await?;
        let success = if failures.is_empty() { SuccessType::SuccessCompletely } else { SuccessType::SuccessPartially };
        Ok(LocationDataExt::new().ldr_reference(reference.clone()).success_type(success))
    }

    /// The notifications are only queued, since a caller may not answer them before it has our response.
    async fn notify_group(&self, uri: &Uri, reports: Vec<EventNotifyData>) -> Result<(), Problem> {
        let mut reports = reports.into_iter();
        // Collecting no reports gives `None`.
        while let Some(notification) =
            reports.by_ref().take(REPORTS_PER_NOTIFICATION).collect::<Option<EventNotifyDataExt>>()
        {
            self.service.state.queue(Outgoing::new(uri.clone(), notification, self.priority)).await?;
        }
        Ok(())
    }
}
