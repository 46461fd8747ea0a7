//! Audits each notification, and each report in it, against the session or the subscription that it was sent for.

use std::collections::BTreeSet;

use ngmlc_api::plumbing::{EventNotify, LocationUpdateNotify, Operation};
use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use ngmlc_client::headers::{Callback, SbiHeader};

use super::location::location_view;
use crate::check::Checker;
use crate::check::callbacks::Notification;
use crate::check::clauses::EVENT_DATA;
use crate::check::expect::{fail, must, should, skip, worst};
use crate::check::probes::UPDATES_CALLBACK;
use crate::check::results::{Checks, Verdict};
use crate::check::session::{Report, Session};

const EVENT_NOTIFY: &str = "29.515 5.2.2.5";

fn has_callback_header(notification: &Notification) -> Verdict {
    let info = if notification.name == UPDATES_CALLBACK { LocationUpdateNotify::INFO } else { EventNotify::INFO };
    let wanted = info.callback.unwrap_or_default();
    let header = Callback::read(&notification.head.headers).ok().flatten();
    let name = header.as_ref().map_or("none", |it| it.name());
    // Annex B of TS 29.500 lists no callback name for location updates, so any name is accepted for them.
    should(must(
        name.eq_ignore_ascii_case(wanted) || notification.name == UPDATES_CALLBACK && header.is_some(),
        wanted,
        name,
    ))
}

fn has_requested_type(session: &Session, report: &Report) -> Verdict {
    let has_maximum = session.request.motion_event_info.as_ref().is_some_and(|info| info.maximum_interval.is_some());
    let letters = |name: &str| name.replace(['_', '-'], "").to_ascii_uppercase();
    let fits = match &report.event_notify_data_type {
        Kind::ActivationOfDeferredLocation | Kind::UeMobilityForDeferredLocation => session.request.ldr_type.is_some(),
        Kind::LocationCancellationEvent | Kind::DirectReportEvent => true,
        // An unknown type may be from a later release, but not if it is a known one with another spelling.
        Kind::Unrecognized(name) => Kind::LISTED.iter().all(|kind| letters(kind.as_str()) != letters(name.as_str())),
        Kind::MaximumIntervalExpirationEvent => has_maximum,
        // A report of a failure may have any type, since no event has occurred that it could name.
        kind => *kind == session.kind() || report.failure_cause.is_some(),
    };
    must(fits, session.kind(), &report.event_notify_data_type)
}

/// An event must come with a location or a `failureCause`, and should not have both. It needs neither if the request
/// has asked for no location.
fn has_content(session: &Session, report: &Report) -> Verdict {
    let needs_some = session.is_event(report) || report.event_notify_data_type == Kind::MaximumIntervalExpirationEvent;
    let is_ranged = session.request.related_ues.is_some() && report.has_ranging_result();
    let has_some = report.has_location() || is_ranged || report.failure_cause.is_some() || report.is_end_only();
    must(
        has_some || !needs_some || !session.wants_locations(),
        "a location or a failureCause",
        format!("a {} report with neither", report.event_notify_data_type),
    )?;
    should(must(!report.has_location() || report.failure_cause.is_none(), "a location or a failureCause", "both"))
}

/// Warns if a session for one UE reports failures and never a location. The probes have just located that UE.
fn is_ever_located(session: &Session, reports: &[Report]) -> Option<Verdict> {
    if session.request.is_group() {
        return None;
    }
    let cause = reports.iter().find_map(|it| it.failure_cause.as_ref())?;
    Some(should(must(reports.iter().any(Report::has_location), "a location in some report", format!("only {cause}"))))
}

impl Checker<'_> {
    /// Applies a rule to each accepted session, and returns the worst verdict. `None` leaves a session out.
    pub(super) fn each_session(&self, judge: impl Fn(&Session) -> Option<Verdict>) -> Verdict {
        self.listener()?;
        let sessions = self.sessions.borrow();
        let accepted = sessions.iter().filter(|it| it.response().is_some());
        worst(accepted.filter_map(|it| Some(judge(it)?.map_err(|finding| finding.during(it.label)))))
    }

    fn each_report(&self, judge: impl Fn(&Session, &Report) -> Verdict) -> Verdict {
        self.each_session(|session| Some(worst(self.reports(session).iter().map(|report| judge(session, report)))))
    }

    fn each_notification(&self, judge: impl Fn(&Notification) -> Verdict) -> Verdict {
        worst(self.listener()?.all().iter().map(|it| judge(it)))
    }

    /// A notification must go to a URI that the checker gave out, and not to that of a rejected request.
    fn was_requested(&self, notification: &Notification) -> Verdict {
        let sessions = self.sessions.borrow();
        match sessions.iter().find(|session| session.name == notification.name) {
            Some(session) => must(!session.is_rejected(), "nothing for a request that it refused", "a notification")
                .map_err(|it| it.during(session.label)),
            None if notification.name == UPDATES_CALLBACK => Ok(()),
            None => Err(fail("a URI that was given for it", format!("one at …/{}", notification.name))),
        }
    }

    fn names_the_right_ue(&self, session: &Session, report: &Report) -> Verdict {
        if session.request.related_ues.is_some() && report.related_application_layer_id.is_some() {
            return Err(skip("a report for a related UE may have the ids of either UE"));
        }
        if !session.request.is_group() || report.supi.as_ref() == Some(&self.args.supi) {
            return self.is_about_the_ue(&location_view!(report, velocity_estimate, &session.request, report.time));
        }
        must(report.supi.is_none() || report.supi != self.args.unknown_ue, "a member", "the unknown UE")?;
        let is_about_one = session.is_event(report) || report.failure_cause.is_some();
        must(!is_about_one || report.supi.is_some() || report.gpsi.is_some(), "a SUPI or a GPSI", "neither")
    }

    /// Over all the group's sessions, no two group members may share a GPSI, and no more may appear than `--members`.
    fn keeps_to_the_group(&self) -> Verdict {
        let sessions = self.sessions.borrow();
        let of_group = sessions.iter().filter(|it| it.request.is_group() && it.request.supi.is_none());
        let reports: Vec<_> = of_group.flat_map(|it| self.reports(it)).collect();
        let pairs: BTreeSet<_> = reports.iter().filter_map(|it| it.gpsi.as_ref().zip(it.supi.as_ref())).collect();
        let gpsis: BTreeSet<_> = pairs.iter().map(|(gpsi, _)| gpsi).collect();
        must(gpsis.len() == pairs.len(), "each member's own GPSI", "one GPSI for several")?;
        let named: BTreeSet<_> = reports.iter().filter_map(|it| it.supi.as_ref()).collect();
        let group_size = self.args.members.unwrap_or(u32::MAX);
        must(
            named.len() <= group_size as usize,
            format!("the group's {group_size} members"),
            format!("{} SUPIs", named.len()),
        )
    }

    fn updates_the_ue(&self, notification: &Notification) -> Verdict {
        let Ok(update) = notification.message::<LocUpdateNotification>() else {
            return Err(skip("no valid notification came"));
        };
        let is_ours = update.supi.is_none_or(|supi| supi == self.args.supi)
            && update.gpsi.as_ref().zip(self.gpsi()).is_none_or(|(reported, known)| reported == known);
        must(is_ours, "the UE that was subscribed to", "another").map_err(|it| it.during("a location update"))
    }

    pub(super) fn audit_notifications(&self, checks: &mut Checks) {
        let is_valid = |it: &Notification| match it.name.as_str() {
            UPDATES_CALLBACK => it.message::<LocUpdateNotification>().map(drop),
            _ => it.message::<EventNotifyDataExt>().map(drop),
        };
        let unread = self.callbacks.as_ref().map_or(0, |it| it.unread());
        let has_read_all = should(must(
            unread == 0,
            "notifications within the checker's limits",
            format!("{unread} too large, too slow or too many to be judged"),
        ));
        let valid = worst([self.each_notification(is_valid)].into_iter().chain(has_read_all.err().map(Err)));
        checks.add("29.515 6.1.4", "sends valid notifications", valid);
        checks.add(
            "29.500 5.2.3.2.1",
            "marks notifications with 3gpp-Sbi-Callback",
            self.each_notification(|it| self.unless_behind_scp(&it.head.headers, has_callback_header(it))),
        );
        checks.add(
            EVENT_NOTIFY,
            "notifies only where a session has asked for it",
            self.each_notification(|it| self.was_requested(it)),
        );

        let has_reference = |session: &Session, report: &Report| match session.reference() {
            Some(wanted) => must(report.ldr_reference == wanted, wanted, &report.ldr_reference),
            None => Err(skip("the session has no ldrReference")),
        };
        checks.add(EVENT_NOTIFY, "gives each report the session's ldrReference", self.each_report(has_reference));
        let about_the_ue = self.each_report(|session, report| self.names_the_right_ue(session, report));
        let updates =
            self.callbacks.iter().flat_map(|it| it.sent_to(UPDATES_CALLBACK)).map(|it| self.updates_the_ue(&it));
        let outsiders = self.keeps_to_the_group().err().map(Err);
        checks.add(
            EVENT_NOTIFY,
            "reports on the UE that was asked for",
            worst(updates.chain(outsiders).chain([about_the_ue])),
        );
        checks.add(EVENT_DATA, "gives each report the type that was asked for", self.each_report(has_requested_type));
        let content = worst([self.each_report(has_content), self.each_ue(is_ever_located)]);
        checks.add(EVENT_NOTIFY, "gives each report a location or a cause", content);
        let as_asked = self.each_report(|session, it| {
            location_view!(it, velocity_estimate, &session.request, it.time).matches_request()
        });
        checks.add(EVENT_DATA, "reports with what was asked for", as_asked);
        let timely = self.each_report(|session, it| {
            location_view!(it, velocity_estimate, &session.request, it.time).has_plausible_time()
        });
        checks.add(
            EVENT_DATA,
            "dates its reports truly",
            worst([
                timely,
                self.each_ue(|session, reports| Some(super::sequences::timestamps_advance(session, reports))),
            ]),
        );
    }
}
