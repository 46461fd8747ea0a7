//! Audits each logged response: its status and its body, and how it agrees with its request.

use ngmlc_api::Cause;
use ngmlc_api::plumbing::{
    CancelLocation, LocationUpdate, LocationUpdateSubscribe, PrivacyCheckIdMapping, ProvideLocation, as_received,
};
use ngmlc_api::types::*;

use super::location::{LocationView, location_view};
use crate::check::Checker;
use crate::check::clauses::LOCATION_DATA;
use crate::check::client::LoggedExchange;
use crate::check::expect::{self, must, should, skip, worst};
use crate::check::results::{Checks, Verdict};
use crate::check::scp;

/// Judges the status and the body. Returns `None` if the method or the path is not that of an operation, because any
/// layer of the GMLC's HTTP stack may respond to such a request, and for an error response that is an SCP's own.
fn is_valid(LoggedExchange { request, response, .. }: &LoggedExchange) -> Option<Verdict> {
    if scp::own_error(response).is_some() {
        return None;
    }
    let json = "application/json";
    let has_no_body =
        request.is::<CancelLocation>() || request.is::<LocationUpdate>() || request.is::<LocationUpdateSubscribe>();
    let success = if request.is::<ProvideLocation>() {
        expect::body::<LocationDataExt>(&response.headers, &response.body, json).map(drop)
    } else if request.is::<PrivacyCheckIdMapping>() {
        expect::body::<PrivacyCheckIdMappingRespData>(&response.headers, &response.body, json).map(drop)
    } else if has_no_body {
        Ok(())
    } else {
        return None;
    };
    let verdict = match response.status.as_u16() {
        status @ 200..300 => {
            must(status == if has_no_body { 204 } else { 200 }, "the operation's status", status).and(success)
        }
        // The GMLC lacks the operation, or the request was rejected before it reached one. Any body is accepted.
        401 | 404 | 415 => Ok(()),
        status => expect::problem(response).and_then(|problem| {
            let Some(cause) = problem.cause.and_then(|cause| cause.parse::<Cause>().ok()) else { return Ok(()) };
            must(cause.status() == status, format!("{} with {cause}", cause.status()), status)
        }),
    };
    Some(verdict.map_err(|finding| finding.during(&format!("the answer to {}", excerpt(&request.body)))))
}

/// Shortens a request for a finding, by leaving out the members that are the same in all requests or random.
fn excerpt(body: &str) -> String {
    let Ok(serde_json::Value::Object(mut members)) = serde_json::from_str(body) else {
        return "malformed JSON".to_owned();
    };
    for name in ["supi", "externalClientType", "eventNotificationUri", "hgmlcCallBackUri", "ldrReference"] {
        members.remove(name);
    }
    if members.is_empty() {
        "a plain request".to_owned()
    } else {
        serde_json::Value::Object(members).to_string().chars().take(160).collect()
    }
}

/// The response must have no member that belongs to another kind of request, and should not change the `ldrReference`.
fn suits_the_request(request: &InputData, response: &LocationDataExt) -> Verdict {
    let has_one_entry = !request.opens_session() && request.related_ues.is_none();
    must(request.is_group() || response.success_type.is_none(), "no successType for one UE", "one")?;
    must(!has_one_entry || response.add_location_datas.is_none(), "one entry for one UE", "addLocationDatas")?;
    must(
        request.periodic_event_info.is_some() || response.accepted_periodic_event_info.is_none(),
        "no acceptedPeriodicEventInfo",
        "one",
    )?;
    let is_overruled = request
        .ldr_reference
        .as_ref()
        .zip(response.ldr_reference.as_ref())
        .is_some_and(|(ours, theirs)| ours != theirs);
    should(must(!is_overruled, "the request's ldrReference, or none", "another"))
}

impl Checker<'_> {
    pub(super) fn audit_responses(&self, checks: &mut Checks) {
        let log = self.client.log();
        checks.add("29.515 6.1.3", "gives valid answers", worst(log.iter().filter_map(is_valid)));

        let successes = log.iter().filter(|it| it.request.is::<ProvideLocation>() && it.response.status == 200);
        let read = |it: &LoggedExchange| {
            Some((serde_json::from_str(&it.request.body).ok()?, as_received(&it.response.body).ok()?))
        };
        let responses: Vec<(_, (InputData, LocationDataExt))> =
            successes.filter_map(|it| Some((it, read(it)?))).collect();
        let each = |judge: &dyn Fn(&LocationView<'_>, &LocationDataExt) -> Verdict| {
            worst(responses.iter().map(|(it, (request, response))| {
                let verdict = judge(&location_view!(response, ue_velocity, request, it.time), response);
                verdict.map_err(|finding| finding.during(&format!("the answer to {}", excerpt(&it.request.body))))
            }))
        };
        let about_the_ue = each(&|it, _| {
            if it.request.is_group() || it.request.related_ues.is_some() {
                Err(skip("no answer was about one UE"))
            } else {
                self.is_about_the_ue(it)
            }
        });
        checks.add(LOCATION_DATA, "answers about the UE that was asked for", about_the_ue);
        let as_asked = each(&|it, response| worst([it.matches_request(), suits_the_request(it.request, response)]));
        checks.add(LOCATION_DATA, "answers with what was asked for", as_asked);
        checks.add(LOCATION_DATA, "dates its answers truly", each(&|it, _| it.has_plausible_time()));
    }
}
