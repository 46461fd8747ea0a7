-- Version 1. Its statements never change: a later version is a further file.
-- Messages are JSON in bytea, because neither text nor jsonb can hold every string that JSON can.

CREATE TABLE ngmlc.schema_version (version integer NOT NULL);
INSERT INTO ngmlc.schema_version VALUES (0);

-- Settings that must be the same on every replica.
CREATE TABLE ngmlc.agreements (name text PRIMARY KEY, value text NOT NULL);

-- Whoever owns a lane or a session does so for as long as its row here is alive.
CREATE TABLE ngmlc.replicas (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    alive_until timestamptz NOT NULL
);

-- A GMLC's sessions and subscriptions.
CREATE TABLE ngmlc.sessions (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- Digests. A request with the same key replaces the session. A subscription has no reference. `uris` are its
    -- callback URIs, and `names` the identities of its UE or group.
    key bytea NOT NULL UNIQUE,
    lane_key bytea NOT NULL,
    reference bytea,
    uris bytea[] NOT NULL,
    names bytea[] NOT NULL,
    request bytea NOT NULL,
    state bytea NOT NULL,
    binding text,
    priority smallint NOT NULL,
    owner bigint,
    -- The fencing token, which each claim increments.
    epoch bigint NOT NULL DEFAULT 0,
    expires_at timestamptz NOT NULL
);
CREATE INDEX ON ngmlc.sessions (reference) WHERE reference IS NOT NULL;
CREATE INDEX ON ngmlc.sessions USING gin (names) WHERE reference IS NULL;
CREATE INDEX ON ngmlc.sessions (owner);

-- Sessions that have queued their last notification, and can be cancelled until that has left the outbox.
CREATE TABLE ngmlc.finished (
    id bigint PRIMARY KEY,
    lane_key bytea NOT NULL,
    reference bytea,
    uris bytea[] NOT NULL,
    names bytea[] NOT NULL
);
CREATE INDEX ON ngmlc.finished (reference);

-- One queue of the outbox. It holds the notifications from head up to but excluding tail.
CREATE TABLE ngmlc.lanes (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key bytea NOT NULL UNIQUE,
    uri text NOT NULL,
    origin text NOT NULL,
    binding text,
    priority smallint NOT NULL,
    head bigint NOT NULL DEFAULT 0,
    tail bigint NOT NULL,
    bytes bigint NOT NULL,
    -- About the head: who is sending it, how often that has failed, and whether the receiver may have
    -- processed it (`is_exposed`).
    owner bigint,
    failures integer NOT NULL DEFAULT 0,
    is_exposed boolean NOT NULL DEFAULT false,
    ready_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL
) WITH (fillfactor = 50, autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);
CREATE INDEX ON ngmlc.lanes (priority, ready_at) WHERE owner IS NULL AND head < tail;
CREATE INDEX ON ngmlc.lanes (owner) WHERE owner IS NOT NULL;

CREATE TABLE ngmlc.outbox (
    lane bigint NOT NULL,
    number bigint NOT NULL,
    session bigint,
    is_update boolean NOT NULL,
    -- NULL once the notification has an outcome.
    body bytea,
    bytes integer NOT NULL,
    -- Whether it may be resent after an attempt that the receiver may have processed.
    may_repeat boolean NOT NULL,
    outcome text,
    status smallint,
    give_up_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (lane, number)
);
CREATE INDEX ON ngmlc.outbox (expires_at);

-- A NEF's sessions and subscriptions, by the ids of their callbacks.
CREATE TABLE ngmlc.streams (
    id text PRIMARY KEY,
    kind text NOT NULL CHECK (kind IN ('single', 'group', 'updates')),
    -- These five are emptied when the end has been consumed.
    request bytea,
    response bytea,
    key text,
    state text,
    reference bytea,
    is_closed boolean NOT NULL DEFAULT false,
    -- The reader's fencing token, which each resume increments.
    reader bigint NOT NULL DEFAULT 1,
    -- Entry numbers in the inbox: the last that was received, the last that `state` has recorded, and the last that
    -- was consumed in full.
    received bigint NOT NULL DEFAULT 0,
    noted bigint NOT NULL DEFAULT 0,
    consumed bigint NOT NULL DEFAULT 0,
    -- How many reports of the entry after `consumed` have been consumed.
    consumed_part integer NOT NULL DEFAULT 0,
    received_bytes bigint NOT NULL DEFAULT 0,
    consumed_bytes bigint NOT NULL DEFAULT 0,
    -- How many of its entries record a rejected notification.
    refusals integer NOT NULL DEFAULT 0,
    expires_at timestamptz NOT NULL
) WITH (fillfactor = 50);

CREATE TABLE ngmlc.inbox (
    stream text NOT NULL,
    number bigint NOT NULL,
    -- NULL if the entry records a rejection. The body is then the ProblemDetails that we sent.
    digest bytea,
    -- NULL once the entry has been consumed.
    body bytea,
    -- The stream's received_bytes, this entry included.
    bytes_so_far bigint NOT NULL,
    received_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (stream, number),
    UNIQUE (stream, digest)
);
CREATE INDEX ON ngmlc.inbox (expires_at);
