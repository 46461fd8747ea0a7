//! Runs the sessions that replicas share through PostgreSQL.
//!
//! The replica that accepts a request only stores the session. Every replica claims sessions that nobody reports for,
//! whether they are new or their replica has gone, and gets a [`Lease`] for each:
//!
//! ```text
//! open ─▶ store ─▶ claim_sessions ─▶ load ─▶ run_session ─▶ commit ─▶ outbox
//! ```
//!
//! Invariants:
//!
//! - Notifications are committed together with the state that follows them, so a replica that takes over neither loses
//!   nor duplicates a report.
//! - A replica stops reporting for a session as soon as it loses the lease.
//! - All replicas use one scenario, one epoch and one speed, so that a stored state means the same to each.
//! - The stored state names UEs by SUPI, not by index, and must stay readable by later releases.

use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use aws_lc_rs::digest::{SHA256, digest};
use ngmlc_api::types::{EventNotifyData, EventNotifyDataType, InputData, LocationData, Supi, TerminationCause};
use ngmlc_server::{Context, Notification, Problem, SetupError};
use ngmlc_store::{ErrorKind, Lease, NotificationId, Sessions, Subject};
use serde::{Deserialize, Serialize};
use tokio_util::sync::{CancellationToken, DropGuard};
use tokio_util::task::TaskTracker;

use super::outcomes::Outcomes;
use super::reporting::Reporting;
use super::trigger::Trigger;
use super::trigger::snapshot::TriggerSnapshot;
use crate::activity::ActivityLog;
use crate::world::clock::Clock;
use crate::world::scenario::Scenario;

/// The version of [`StoredState`].
const FORMAT: u32 = 1;
/// How often a session with nothing to report saves its state, so that a replica that takes over has few samples to
/// redo.
const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(30);
/// A session ends when its queue has been full for this long.
const FULL_QUEUE_TIMEOUT: Duration = Duration::from_secs(600);
const FULL_QUEUE_RETRY_INTERVAL: Duration = Duration::from_millis(200);

/// A session's state, as it is stored.
#[derive(Serialize, Deserialize)]
struct StoredState {
    format: u32,
    members: Vec<(Supi, TriggerSnapshot)>,
}

pub(crate) struct StoredSessions {
    pub sessions: Sessions,
    running: TaskTracker,
    _stop: DropGuard,
}

/// The clock that all replicas share. The first replica stores its epoch and speed, and the others read them. Fails if
/// `speed` differs from the stored one.
pub(crate) async fn shared_clock(sessions: &Sessions, speed: f64) -> Result<Clock, SetupError> {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis();
    let agreed = sessions.outbox().store().agree("sandbox clock", &format!("[{now}, {speed}]")).await;
    let agreed = agreed.map_err(|error| SetupError::new(error.to_string()))?;
    match serde_json::from_str::<(u64, f64)>(&agreed) {
        Ok((epoch, theirs)) if theirs == speed => {
            Ok(Clock::with_epoch(SystemTime::UNIX_EPOCH + Duration::from_millis(epoch), speed))
        }
        Ok((_, theirs)) => Err(SetupError::new(format!(
            "this database's sandbox runs at speed {theirs}: give that, or use another database"
        ))),
        Err(_) => Err(SetupError::new("the sandbox's clock in the database cannot be read")),
    }
}

/// Fails if the replica that first used this database had another scenario. Comments and layout do not count.
pub(crate) async fn check_shared_scenario(sessions: &Sessions, scenario: &Scenario) -> Result<(), SetupError> {
    let content = |text: &str| serde_json::json!(text.parse::<toml::Table>().ok()).to_string();
    let ours = match content(&scenario.text) {
        // By its name, so that it stays the same when a release adds to it.
        ours if ours == content(Scenario::BUILT_IN) => "built-in".to_owned(),
        ours => digest(&SHA256, ours.as_bytes()).as_ref().iter().map(|byte| format!("{byte:02x}")).collect(),
    };
    let agreed = sessions.outbox().store().agree("sandbox scenario", &ours).await;
    if agreed.map_err(|error| SetupError::new(error.to_string()))? != ours {
        return Err(SetupError::new(
            "this database's sandbox runs another scenario: give that, or use another database",
        ));
    }
    Ok(())
}

fn save(reporting: &Reporting) -> Vec<u8> {
    let save_ue = |(ue, trigger): &(usize, Trigger)| (reporting.scenario.ues[*ue].supi.clone(), trigger.snapshot());
    serde_json::to_vec(&StoredState { format: FORMAT, members: reporting.triggers.iter().map(save_ue).collect() })
        .unwrap_or_default()
}

/// `None` if the state cannot be read, or names a UE that the scenario lacks.
fn load(scenario: Arc<Scenario>, clock: Clock, input: InputData, state: &[u8]) -> Option<Reporting> {
    let state = serde_json::from_slice::<StoredState>(state).ok().filter(|state| state.format == FORMAT)?;
    let load_ue = |(supi, snapshot)| {
        let ue = scenario.find_ue(Some(&supi), None, None).ok()?;
        Some((ue, Trigger::from_snapshot(snapshot, &input, |time| scenario.position_at(&scenario.ues[ue], time))))
    };
    let triggers = state.members.into_iter().map(load_ue).collect::<Option<_>>()?;
    Some(Reporting { reference: input.ldr_reference.clone()?, scenario, clock, input: input.into(), triggers })
}

impl StoredSessions {
    pub fn start(sessions: Sessions, scenario: Arc<Scenario>, clock: Clock, activity: Arc<ActivityLog>) -> Self {
        let running = TaskTracker::new();
        let stop = CancellationToken::new();
        tokio::spawn(stop.clone().run_until_cancelled_owned(claim_sessions(
            sessions.clone(),
            scenario,
            clock,
            running.clone(),
            activity,
        )));
        Self { sessions, running, _stop: stop.drop_guard() }
    }

    pub async fn open(&self, cx: &Context, reporting: &Reporting, response: &LocationData) -> Result<(), Problem> {
        Ok(self.sessions.open(cx, &reporting.input, response, &save(reporting)).await?)
    }

    /// How many sessions this replica reports for.
    pub fn len(&self) -> usize {
        self.running.len()
    }
}

/// Claims sessions until the store shuts down, and runs each in a task.
async fn claim_sessions(
    sessions: Sessions,
    scenario: Arc<Scenario>,
    clock: Clock,
    running: TaskTracker,
    activity: Arc<ActivityLog>,
) {
    while let Some(mut lease) = sessions.claim().await {
        let Subject::Session(input) = lease.subject() else {
            // A subscription needs no work, since the replica that receives an update relays it. Only hold the lease.
            tokio::spawn(async move { lease.lost().await });
            continue;
        };
        let reporting = load(scenario.clone(), clock, InputData::clone(input), lease.state());
        let activity = activity.clone();
        let sessions = sessions.clone();
        running.spawn(async move {
            tokio::select! {
                () = lease.lost() => {}
                () = run_session(&sessions, &mut lease, reporting, &activity) => {}
            }
        });
    }
}

/// Reports until the session ends or a commit fails. `reporting` is `None` if the stored state could not be loaded.
async fn run_session(
    sessions: &Sessions,
    lease: &mut Lease,
    reporting: Option<Reporting>,
    activity: &Arc<ActivityLog>,
) {
    let Some(mut reporting) = reporting else {
        tracing::warn!("a stored session does not suit this scenario or this release, and is ended");
        let last = termination_report(lease.subject()).into_iter().collect();
        let _ = lease.finish(last).await;
        return;
    };
    let session_guard = activity.add_session(reporting.input.clone(), reporting.reference.clone());
    let mut saved = Instant::now();
    let mut outcomes = Outcomes::default();
    while let Some(time) = reporting.due() {
        reporting.clock.sleep_until(time).await;
        let batches = reporting.advance(time, reporting.clock.now());
        let entries: Vec<_> = batches.iter().map(|batch| session_guard.notification(batch)).collect();
        let notifications: Vec<Notification> = batches.into_iter().map(Into::into).collect();
        let is_running = reporting.due().is_some();
        if notifications.is_empty() && is_running && saved.elapsed() < CHECKPOINT_INTERVAL {
            continue;
        }
        let state = is_running.then(|| save(&reporting));
        if !outcomes.may_go_on(sessions).await {
            return;
        }
        let Some(ids) = commit(lease, notifications, state).await else { return };
        outcomes.add(ids);
        for entry in entries {
            entry.end(true, "in the outbox");
        }
        saved = Instant::now();
        if outcomes.is_failing() && !outcomes.may_go_on(sessions).await {
            return;
        }
    }
}

/// The last report of a session whose state cannot be loaded.
fn termination_report(subject: &Subject) -> Option<Notification> {
    let Subject::Session(input) = subject else { return None };
    let mut last = EventNotifyData::new(input.ldr_reference.clone()?, EventNotifyDataType::LocationCancellationEvent);
    last.supi = input.supi.clone();
    last.gpsi = input.gpsi.clone();
    Some(last.termination_cause(TerminationCause::TerminationByNetwork).into())
}

/// Commits notifications together with the new state, or ends the session if `state` is `None`. Returns their ids, or
/// `None` if that has failed.
///
/// While the session's queue is full it retries, so a slow receiver gets every report, but late. If the queue stays
/// full for `FULL_QUEUE_TIMEOUT`, or a notification is invalid, it ends the session.
async fn commit(
    lease: &mut Lease,
    notifications: Vec<Notification>,
    state: Option<Vec<u8>>,
) -> Option<Vec<NotificationId>> {
    let started = Instant::now();
    loop {
        let outcome = match &state {
            Some(state) => lease.send(notifications.clone(), state).await,
            None => lease.finish(notifications.clone()).await,
        };
        match outcome.map_err(|error| error.kind()) {
            Ok(ids) => return Some(ids),
            Err(ErrorKind::Full) if started.elapsed() < FULL_QUEUE_TIMEOUT => {
                tokio::time::sleep(FULL_QUEUE_RETRY_INTERVAL).await
            }
            Err(ErrorKind::Full | ErrorKind::Invalid) => {
                let _ = lease.finish(Vec::new()).await;
                return None;
            }
            Err(_) => return None,
        }
    }
}

#[cfg(test)]
mod tests {
    use ngmlc_api::Message;
    use serde_json::json;

    use super::*;

    #[tokio::test]
    async fn a_session_that_is_handed_over_at_every_step_reports_the_same() {
        let tai = json!({ "areaType": "5GS_TRACKING_AREA_IDENTITY", "tai": { "plmnId": { "mcc": "001", "mnc": "01" }, "tac": "000002" } });
        let timing = json!({ "occurrenceInfo": "MULTIPLE_TIME_EVENT", "minimumInterval": 40, "maximumInterval": 50, "reportingDuration": 300 });
        let with = |name: &str, value| {
            let mut info = timing.clone();
            info[name] = value;
            info
        };
        for (kind, member, info) in [
            ("PERIODIC", "periodicEventInfo", json!({ "reportingAmount": 9, "reportingInterval": 7 })),
            ("MOTION", "motionEventInfo", with("linearDistance", json!(150))),
            ("ENTERING_INTO_AREA", "areaEventInfo", with("areaDefinition", json!([tai]))),
            ("LEAVING_FROM_AREA", "areaEventInfo", with("areaDefinition", json!([tai]))),
        ] {
            let request = json!({ "externalClientType": "VALUE_ADDED_SERVICES", "supi": "imsi-001010000000001", "ldrType": kind, member: info,
                "ldrReference": "0a", "eventNotificationUri": "http://nef.example" });
            let input = InputData::from_json(request.to_string()).unwrap();
            let clock = Clock::with_epoch(SystemTime::now(), 1.0);
            let scenario = Arc::new(Scenario::built_in());
            let run = |hands_over: bool| {
                let reference = input.ldr_reference.clone().unwrap();
                let mut reporting = Reporting {
                    scenario: scenario.clone(),
                    clock,
                    input: input.clone().into(),
                    reference,
                    triggers: vec![(0, Trigger::new(0.25))],
                };
                let mut reports = Vec::new();
                while let Some(time) = reporting.due() {
                    reports.extend(reporting.advance(time, time));
                    if hands_over {
                        assert!(!String::from_utf8(save(&reporting)).unwrap().contains("\"lat\""));
                        reporting = load(scenario.clone(), clock, input.clone(), &save(&reporting)).unwrap();
                    }
                }
                reports
            };
            assert!(run(false).len() > 5 && run(true) == run(false), "{kind}");
        }
    }
}
