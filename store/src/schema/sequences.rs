//! Keeps the schema's sequences ahead of its rows.

use tokio_postgres::Client;

/// Moves each sequence past the ids that are in use, if it is behind. Logical replication copies rows and not sequences, so
/// that is so after a switch to a subscriber. It does nothing before the schema exists, or for a role that may not.
pub(crate) async fn advance(client: &Client) -> Result<(), tokio_postgres::Error> {
    // The margin covers ids that are still remembered although their rows are gone, and connections that do this at once.
    let sql = "
        DO $$ BEGIN
            PERFORM setval(sequence, used + 1000000) FROM (VALUES
                ('ngmlc.replicas_id_seq'::regclass, (SELECT max(id) FROM ngmlc.replicas)),
                ('ngmlc.sessions_id_seq', greatest((SELECT max(id) FROM ngmlc.sessions), (SELECT max(id) FROM ngmlc.finished))),
                ('ngmlc.lanes_id_seq', greatest((SELECT max(id) FROM ngmlc.lanes), (SELECT max(lane) FROM ngmlc.outbox)))
            ) AS ids (sequence, used) WHERE used > coalesce(pg_sequence_last_value(sequence), 0);
        EXCEPTION WHEN invalid_schema_name OR undefined_table OR insufficient_privilege THEN
        END $$";
    client.batch_execute(sql).await
}
