//! What the user is shown while a session opens, whether it is local or stored.

use std::time::Duration;

use ngmlc_api::types::PeriodicEventInfo;

use super::followed::FollowedSession;
use crate::console::shell_word;
use crate::waiting::signal;

/// After Ctrl-C during opening, waits for a report, since cancelling needs the session's `ldrReference`. The caller
/// drops this future if the response brings it first. A second signal ends the wait.
pub async fn await_reference(has_reports: &dyn Fn() -> bool) {
    let mut again = std::pin::pin!(signal());
    if !has_reports() {
        print_stderr!("Waiting for the GMLC's answer, to cancel the session. Ctrl-C again gives up.");
    }
    while !has_reports() && tokio::time::timeout(Duration::from_millis(50), &mut again).await.is_err() {}
}

/// Prints that the session was accepted, with the flags that `ngmlc cancel` needs to cancel it. If the GMLC has
/// accepted other periodic reporting than was `asked` for, that is printed first.
pub fn announce(session: &FollowedSession, asked: Option<&PeriodicEventInfo>) {
    if let Some(accepted) = session.response().and_then(|it| it.accepted_periodic_event_info.as_ref())
        && Some(accepted) != asked
    {
        let amount = if accepted.reporting_infinite_ind {
            "without end".to_owned()
        } else {
            format!("{} in all", accepted.reporting_amount)
        };
        print_stderr!("note: the GMLC has accepted a report every {:?}, {amount}", accepted.interval());
    }
    let outcome =
        session.response().and_then(|it| it.success_type.as_ref()).map(|it| format!(", {it}")).unwrap_or_default();
    let Some(key) = session.key() else {
        print_stderr!("Accepted{outcome}");
        return;
    };
    let holder = key.gmlc().or(key.instance().map(|id| id.to_string()));
    print_stderr!(
        "Accepted{outcome}: --ldr-reference {} --callback {}{}",
        shell_word(key.cancellation().ldr_reference.as_str()),
        shell_word(key.cancellation().hgmlc_callback_uri.as_str()),
        holder.map(|holder| format!(" --held-by {}", shell_word(&holder))).unwrap_or_default()
    );
}
