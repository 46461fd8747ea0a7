//! A request for a group. Each member has a decision of its own, and its result or its failure is notified. The response waits
//! for all of them, so that it can say whether any has failed.

use std::sync::Arc;

use futures_util::{StreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::request::shown_ids;
use super::{Procedure, decision_for, refused};
use crate::convert::response_as_report;
use crate::privacy::Requester;
use crate::south::Ue;
use crate::state::Outgoing;

const REPORTS_PER_NOTIFICATION: usize = 100;

fn failure_cause(problem: &Problem) -> FailureCause {
    match problem.cause() {
        Some(Cause::PositioningDenied) => FailureCause::PositioningDenied,
        Some(Cause::UnsupportedByUe) => FailureCause::UnsupportedByUe,
        Some(Cause::DetachedUser) => FailureCause::NotRegisteredUe,
        _ => FailureCause::Unspecified,
    }
}

impl Procedure {
    /// Returns the member's reports, which are none for a session that has opened.
    async fn locate_member(
        &self,
        input: &Arc<InputData>,
        reference: &LdrReference,
        ue: &Ue,
        who: &Requester<'_>,
    ) -> Result<Vec<EventNotifyData>, Problem> {
        let outcome = match input.ldr_type {
            Some(_) => self.open_session(input, reference, ue, who).await.map(|_| Vec::new()),
            None => self.locate(input, ue, who, None).await.map(|it| {
                response_as_report(it, reference, &EventNotifyDataType::FiveGcMtLr).iter().cloned().collect()
            }),
        };
        self.audited(self.subject("provide_location", input, Some(ue)), decision_for(who), outcome).await
    }

    pub(super) async fn locate_group(
        &self,
        input: &Arc<InputData>,
        who: &Requester<'_>,
    ) -> Result<LocationDataExt, Problem> {
        let limits = &self.settings().file.positioning;
        let members = self.south().members(input).await?;
        if members.len() > limits.max_group_size.get() as usize {
            return Err(Cause::MaxTargetUeNumExceed.into());
        }
        let reference = self.reference_for(input)?;
        let calls: Vec<_> = members
            .iter()
            .map(|ue| async { (ue.clone(), self.locate_member(input, &reference, ue, who).await) })
            .collect();
        let outcomes: Vec<_> =
            stream::iter(calls).buffer_unordered(limits.group_concurrency.get() as usize).collect().await;

        let failures = outcomes.iter().filter(|(_, outcome)| outcome.is_err()).count();
        if failures == outcomes.len() {
            return Err(outcomes
                .into_iter()
                .find_map(|(_, outcome)| outcome.err())
                .unwrap_or_else(|| refused("the group has no members")));
        }
        let kind = input.ldr_type.as_ref().map_or(EventNotifyDataType::FiveGcMtLr, |kind| kind.as_str().into());
        let reports = outcomes.into_iter().flat_map(|(ue, outcome)| {
            outcome.unwrap_or_else(|problem| {
                let mut report =
                    EventNotifyData::new(reference.clone(), kind.clone()).failure_cause(failure_cause(&problem));
                (report.supi, report.gpsi) = shown_ids(input, &ue);
                vec![report]
            })
        });
        self.notify_group(input, reports.collect()).await?;
        let success = if failures == 0 { SuccessType::SuccessCompletely } else { SuccessType::SuccessPartially };
        Ok(LocationDataExt::new().ldr_reference(reference).success_type(success))
    }

    /// The notifications are only queued, since a caller may not answer them before it has our response.
    async fn notify_group(&self, input: &InputData, reports: Vec<EventNotifyData>) -> Result<(), Problem> {
        let uri = input.notification_uri().ok_or(Cause::MandatoryIeMissing)?;
        for batch in reports.chunks(REPORTS_PER_NOTIFICATION) {
            let mut notification = EventNotifyDataExt::from(batch[0].clone());
            notification.add_event_data_list = (batch.len() > 1).then(|| batch[1..].to_vec());
            self.service.state.queue(Outgoing::new(uri.clone(), notification, self.priority)).await?;
        }
        Ok(())
    }
}
