//! Finds a session as its caller knows it, to cancel it or to replace it by a repeat of its request.

use futures_util::{StreamExt, TryStreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::request::shown_ids;
use super::{Procedure, group_id};
use crate::south::Ue;
use crate::state::{Entry, MAX_CONCURRENT_WRITES, Row, Session};

/// The label of the sessions that a caller knows by this URI, reference and identity.
pub(super) fn label(uri: &Uri, reference: &LdrReference, identity: &str) -> String {
    serde_json::json!(["session", uri, reference, identity]).to_string()
}

/// A cancellation may name either URI of the request, and any identity or none.
pub(super) fn labels_of(input: &InputData, reference: &LdrReference, ue: &Ue) -> Vec<String> {
    let group = group_id(&input.ext_group_id, &input.int_group_id);
    let identities = [Some(""), Some(ue.supi.as_str()), ue.gpsi.as_ref().map(|id| id.as_str()), group];
    let uris = input.event_notification_uri.iter().chain(&input.hgmlc_callback_uri);
    uris.flat_map(|uri| identities.iter().flatten().map(|identity| label(uri, reference, identity))).collect()
}

fn session_of(row: &Row) -> Option<&Session> {
    if let Entry::Session(session) = &row.entry { Some(session) } else { None }
}

impl Procedure {
    /// This caller's sessions that have the label and are `wanted`.
    pub(super) async fn find_sessions(
        &self,
        label: &str,
        wanted: impl Fn(&Session) -> bool,
    ) -> Result<Vec<Row>, Problem> {
        let mut rows = self.service.state.find(label).await?;
        rows.retain(|row| session_of(row).is_some_and(|it| it.caller == self.caller && wanted(it)));
        Ok(rows)
    }

    /// Ends sessions without a notice. Returns whether any was open.
    pub(super) async fn end_silently(&self, rows: Vec<Row>, drops_reports: bool) -> Result<bool, Problem> {
        let state = &self.service.state;
        let end = |row: Row| async move {
            let was_open = state.change_session(row.entry.key(), |it| it.end(false, true)).await? == Some(true);
            self.service.wake_upkeep.notify_one();
            if drops_reports {
                state.drop_notifications(&row).await?;
            }
            Ok::<_, Problem>(was_open)
        };
        let ended: Vec<_> = stream::iter(rows).map(end).buffer_unordered(MAX_CONCURRENT_WRITES).try_collect().await?;
        Ok(ended.contains(&true))
    }

    /// Of the sessions that repeats of one request have opened, keeps only the latest. Each calls this once it is open, and all
    /// agree on the order, so exactly one survives however they overlap.
    pub(super) async fn end_repeats(&self, label: &str) -> Result<(), Problem> {
        let mut rows = self.find_sessions(label, |it| !it.is_opening && !it.has_ended()).await?;
        rows.sort_by_key(|row| session_of(row).map(|it| (it.opened_at, it.key.clone())));
        rows.pop();
        self.end_silently(rows, false).await.map(drop)
    }

    /// Stops relaying at once. The upkeep then cancels towards the south.
    pub async fn cancel_location(&self, input: CancelLocData) -> Result<(), Problem> {
        if self.calling_home_gmlc(input.supi.as_ref()).is_some() {
            return self.cancel_for_home_gmlc(input).await;
        }
        let ue = input.supi.as_ref().map(|id| id.as_str()).or(input.gpsi.as_ref().map(|id| id.as_str()));
        let identity = ue.or(group_id(&input.ext_group_id, &input.int_group_id)).unwrap_or_default();
        // A caller who was not shown the SUPI must not be able to test guesses of it.
        let is_known_so = |it: &Session| input.supi.is_none() || shown_ids(&it.request, &it.ue).0.is_some();
        let rows =
            self.find_sessions(&label(&input.hgmlc_callback_uri, &input.ldr_reference, identity), is_known_so).await?;
        if self.end_silently(rows, true).await? { Ok(()) } else { Err(Cause::LocationSessionUnknown.into()) }
    }
}
