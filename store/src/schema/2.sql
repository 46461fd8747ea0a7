-- Version 2. Replicas of version 1 that are still running go on working with it, so it only adds. It adds no column to
-- `streams`, because their prepared statements return all of that table's columns, and would fail.

-- A table without a key cannot be updated once it is published for logical replication.
ALTER TABLE ngmlc.schema_version ADD PRIMARY KEY (version);

-- The leases that have ended because their session was deleted or replaced, until their owner has heard of it.
CREATE TABLE ngmlc.revocations (
    owner bigint NOT NULL,
    session bigint NOT NULL,
    epoch bigint NOT NULL,
    PRIMARY KEY (owner, session, epoch)
);
CREATE FUNCTION ngmlc.revoke_lease() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO ngmlc.revocations VALUES (OLD.owner, OLD.id, OLD.epoch) ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;
CREATE TRIGGER revoke_lease AFTER DELETE OR UPDATE OF request ON ngmlc.sessions
    FOR EACH ROW WHEN (OLD.owner IS NOT NULL) EXECUTE FUNCTION ngmlc.revoke_lease();

-- A takeover goes through one owner's sessions in the order of their ids, and the sweeper reads only what has expired.
DROP INDEX ngmlc.sessions_owner_idx;
CREATE INDEX ON ngmlc.sessions (owner, id);
CREATE INDEX ON ngmlc.sessions (expires_at);
CREATE INDEX ON ngmlc.streams (expires_at);

-- What a session's state needs of a notification whose body may be erased before the state is next stored. It holds no
-- location.
CREATE TABLE ngmlc.summaries (
    stream text NOT NULL REFERENCES ngmlc.streams ON DELETE CASCADE,
    number bigint NOT NULL,
    reports bytea NOT NULL,
    received_at timestamptz NOT NULL,
    PRIMARY KEY (stream, number)
);

-- The transaction that has added an entry. A replica finds the new entries of all its readers by this.
ALTER TABLE ngmlc.inbox ADD added_by xid8;
ALTER TABLE ngmlc.inbox ALTER added_by SET DEFAULT pg_current_xact_id();
CREATE INDEX ON ngmlc.inbox (added_by) WHERE added_by IS NOT NULL AND body IS NOT NULL;

-- At most one row: when a replica was last able to write again after it had turned a notification away.
CREATE TABLE ngmlc.outages (id integer PRIMARY KEY CHECK (id = 1), ended_at timestamptz NOT NULL);

-- A GMLC's state that any replica may change. `key` and `labels` are digests, and the id is the start of the key, made
-- negative. Each write changes `version`.
CREATE TABLE ngmlc.records (
    id bigint PRIMARY KEY,
    key bytea NOT NULL,
    labels bytea[] NOT NULL,
    version bigint NOT NULL,
    value bytea NOT NULL,
    due_at timestamptz NOT NULL,
    -- Whether a receiver has said that the session is gone.
    is_gone boolean NOT NULL DEFAULT false
) WITH (fillfactor = 70);
CREATE INDEX ON ngmlc.records USING gin (labels);
CREATE INDEX ON ngmlc.records (due_at);

-- A session that has ended unread is kept, so that its reader can be told of what has expired.
UPDATE ngmlc.streams SET expires_at = greatest(expires_at, now() + interval '101 days') WHERE is_closed AND request IS NOT NULL;

-- The new tables get the owner and the grants of `sessions`, so that every role that could use the store still can.
DO $$
DECLARE
    model pg_class;
    item record;
BEGIN
    SELECT * INTO model FROM pg_class WHERE oid = 'ngmlc.sessions'::regclass;
    FOR item IN SELECT * FROM aclexplode(model.relacl) LOOP
        EXECUTE format('GRANT %s ON ngmlc.revocations, ngmlc.summaries, ngmlc.outages, ngmlc.records TO %s',
            item.privilege_type,
            CASE item.grantee WHEN 0 THEN 'PUBLIC' ELSE item.grantee::regrole::text END);
    END LOOP;
    EXECUTE format('ALTER TABLE ngmlc.revocations OWNER TO %1$s; ALTER TABLE ngmlc.summaries OWNER TO %1$s;
        ALTER TABLE ngmlc.outages OWNER TO %1$s; ALTER TABLE ngmlc.records OWNER TO %1$s;
        ALTER FUNCTION ngmlc.revoke_lease OWNER TO %1$s', model.relowner::regrole);
END $$;
