//! Ends a session before its time, with what it has queued.

use super::outcome::Outcome;
use crate::Error;
use crate::database::{Db, Parameters, Pool, with_timeout};

/// `delete` removes running sessions, and `finished` finds those whose last notifications are queued. Both return the `id` and
/// the `lane_key` of each. Tells whether there was one.
pub(super) async fn end_sessions(
    pool: &Pool,
    [delete, finished]: [&'static str; 2],
    parameters: &Parameters<'_>,
    outcome: Outcome,
) -> Result<bool, Error> {
    let mut guard = pool.guarded_connection().await?;
    let transaction = with_timeout(guard.connection().transaction(), false).await?;
    let db = Db::Within(&transaction);
    let mut ended = db.query(delete, parameters).await?;
    ended.extend(db.query(finished, parameters).await?);
    // A statement of its own, so that it sees what a lease has added while the first was waiting for the row.
    let drop_queued = "UPDATE ngmlc.outbox o SET outcome = $3, body = NULL FROM ngmlc.lanes l
        WHERE l.key = $2 AND o.lane = l.id AND o.number >= l.head AND o.session = $1 AND o.outcome IS NULL";
    for session in &ended {
        let id: i64 = session.get("id");
        db.query(drop_queued, &[&id, &session.get::<_, &[u8]>("lane_key"), &outcome.name()]).await?;
    }
    with_timeout(transaction.commit(), true).await?;
    drop(guard.into_healthy());
    Ok(!ended.is_empty())
}
