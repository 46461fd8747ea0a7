//! How far a session has come.

use ngmlc_api::Cause;
use ngmlc_api::types::*;
use ngmlc_sbi::Problem;
use ngmlc_sbi::headers::MessagePriority;

use crate::ending::Ending;
use crate::inbox::{Capacity, Inbox};

/// What the receiver and the session share.
pub(crate) struct Progress {
    pub inbox: Inbox<EventNotifyData>,
    pub ending: Ending,
    /// Whether the GMLC has nothing left to cancel.
    pub over: bool,
    /// Complete once the response has come, or else from the first report.
    pub cancellation: Option<Box<CancelLocData>>,
    /// The request's target, and its URI, while `cancellation` is not known.
    pub pending: Option<Box<InputData>>,
}

impl Progress {
    pub fn accept(
        &mut self,
        reports: EventNotifyDataExt,
        priority: MessagePriority,
        capacity: &Capacity,
    ) -> Result<(), Problem> {
        if self.pending.is_none()
            && self
                .cancellation
                .as_ref()
                .is_some_and(|ours| reports.iter().any(|it| it.ldr_reference != ours.ldr_reference))
        {
            return Err(Problem::new(Cause::LocationSessionUnknown).detail("the ldrReference is not this session's"));
        }
        let room = self.inbox.reserve(&reports, reports.iter().count(), priority, capacity)?;
        for report in reports {
            self.learn(&report);
            self.ending.note(&report);
            self.inbox.push(report, &room);
        }
        self.close_if_over();
        Ok(())
    }

    /// Takes from a report what cancelling needs: some of it a GMLC may leave out of its response, and some changes.
    fn learn(&mut self, report: &EventNotifyData) {
        if let (None, Some(request)) = (&self.cancellation, &self.pending) {
            self.cancellation =
                CancelLocData::for_session(request, &LocationData::new().ldr_reference(report.ldr_reference.clone()))
                    .map(Box::new);
        }
        let Some(data) = self.cancellation.as_mut().filter(|_| matches!(self.ending, Ending::Single(_))) else {
            return;
        };
        if data.supi.is_none() && data.gpsi.is_none() {
            (data.supi, data.gpsi) = (report.supi.clone(), report.gpsi.clone());
        }
        data.lmf_identification = report.lmf_identification.clone().or(data.lmf_identification.take());
        data.amf_id = report.amf_id.clone().or(data.amf_id.take());
    }

    pub fn close_if_over(&mut self) {
        if self.ending.is_over() {
            self.finish();
        }
    }

    pub fn finish(&mut self) {
        self.over = true;
        self.inbox.close();
    }
}
