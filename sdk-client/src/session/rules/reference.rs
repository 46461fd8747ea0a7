//! Tracks a session's `ldrReference`, which identifies its reports, and the rest of the request that would cancel it.
//!
//! Unless the request has a reference, the GMLC allocates one and returns it in the response. A report that overtakes
//! the response then has a reference that we cannot check yet. It came to the session's secret URI, so we adopt its
//! reference provisionally. The response confirms or overrules it.

use ngmlc_api::types::*;

pub(super) struct Reference {
    /// `None` until the reference is known: from the request, or else from the first report or the response.
    cancellation: Option<Box<CancelLocData>>,
    /// What `cancellation` is built from. It is dropped once the response has confirmed the reference.
    request: Option<Box<InputData>>,
}

impl Reference {
    pub fn new(request: InputData) -> Self {
        let cancellation = CancelLocData::for_session(&request, &LocationData::new()).map(Box::new);
        Self { cancellation, request: Some(Box::new(request)) }
    }

    pub fn cancellation(&self) -> Option<&CancelLocData> {
        self.cancellation.as_deref()
    }

    pub fn restore(&mut self, cancellation: Option<CancelLocData>) {
        if let Some(cancellation) = cancellation {
            self.cancellation = Some(Box::new(cancellation));
        }
    }

    /// Whether all reports have the session's reference. While that is not known, they need only agree with each other.
    pub fn is_ours(&self, reports: &EventNotifyDataExt) -> bool {
        let ours = self.cancellation().map_or(&reports.ldr_reference, |it| &it.ldr_reference);
        reports.iter().all(|report| report.ldr_reference == *ours)
    }

    /// Adopts the report's reference if none is known. For one UE, it also copies what a cancellation needs: the UE's
    /// identity, which the response may omit, and the serving LMF and AMF, which change as the UE moves.
    pub fn record_report(&mut self, report: &EventNotifyData) {
        if let (None, Some(request)) = (&self.cancellation, &self.request) {
            let received = LocationData::new().ldr_reference(report.ldr_reference.clone());
            self.cancellation = CancelLocData::for_session(request, &received).map(Box::new);
        }
        let Some(data) = &mut self.cancellation else { return };
        if data.ext_group_id.is_some() || data.int_group_id.is_some() {
            return;
        }
        if data.supi.is_none() && data.gpsi.is_none() {
            data.supi = report.supi.clone();
            data.gpsi = report.gpsi.clone();
        }
        data.lmf_identification = report.lmf_identification.clone().or(data.lmf_identification.take());
        data.amf_id = report.amf_id.clone().or(data.amf_id.take());
    }

    /// Makes the response's reference final. Returns whether it overrules another one that was known before. If it does
    /// not, what the early reports have added is kept.
    pub fn record_response(&mut self, response: &LocationData) -> bool {
        let mut received = response.clone();
        received.ldr_reference = received.ldr_reference.or(self.cancellation().map(|it| it.ldr_reference.clone()));
        let Some(mut confirmed) =
            self.request.as_ref().and_then(|request| CancelLocData::for_session(request, &received))
        else {
            return false;
        };
        let provisional = self.cancellation.take();
        let is_overruled = provisional.as_ref().is_some_and(|it| it.ldr_reference != confirmed.ldr_reference);
        if !is_overruled && let Some(from_reports) = provisional {
            if confirmed.supi.is_none() && confirmed.gpsi.is_none() {
                confirmed.supi = from_reports.supi;
                confirmed.gpsi = from_reports.gpsi;
            }
            confirmed.lmf_identification = confirmed.lmf_identification.or(from_reports.lmf_identification);
            confirmed.amf_id = from_reports.amf_id.or(confirmed.amf_id);
        }
        self.cancellation = Some(Box::new(confirmed));
        self.request = None;
        is_overruled
    }
}
