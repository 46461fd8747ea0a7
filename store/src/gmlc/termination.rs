//! Ends a session early, together with the notifications that it has queued.

use super::outcome::Outcome;
use crate::Error;
use crate::database::{Db, Parameters, Pool, with_timeout};

/// Ends sessions in one transaction, and gives their pending notifications the `outcome`. Returns whether there was
/// such a session.
///
/// The caller's two statements select the sessions, and both take `parameters`. `delete` removes the running ones, and
/// `finished` finds those whose last notifications are still queued. Both return the `id` and the `lane_key` of each.
pub(super) async fn end_sessions(
    pool: &Pool,
    [delete, finished]: [&'static str; 2],
    parameters: &Parameters<'_>,
    outcome: Outcome,
) -> Result<bool, Error> {
    let mut connection = pool.connection().await?;
    let transaction = with_timeout(connection.transaction(), false).await?;
    let db = Db::InTransaction(&transaction);
    let mut ended = db.query(delete, parameters).await?;
    ended.extend(db.query(finished, parameters).await?);
    // Sets the outcome of the session's pending notifications, and erases their bodies. The dispatcher then skips them.
    // It is a separate statement so that its snapshot includes what a lease committed while `delete` was waiting for
    // the session's row.
    let drop_queued = "UPDATE ngmlc.outbox o SET outcome = $3, body = NULL FROM ngmlc.lanes l
        WHERE l.key = $2 AND o.lane = l.id AND o.number >= l.head AND o.session = $1 AND o.outcome IS NULL";
    for session in &ended {
        let id: i64 = session.get("id");
        db.query(drop_queued, &[&id, &session.get::<_, &[u8]>("lane_key"), &outcome.name()]).await?;
    }
    with_timeout(transaction.commit(), true).await?;
    connection.mark_clean();
    Ok(!ended.is_empty())
}
