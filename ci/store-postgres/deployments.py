"""PostgreSQL as operators run it. Each case has servers of its own, so that all can run side by side."""

import json
import shlex
import shutil
import signal
import time
from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime
from itertools import pairwise
from urllib.parse import unquote

from servers import (
    NGMLC,
    PASSWORD,
    SERVER_USER,
    SILENT,
    Authority,
    Process,
    Sandbox,
    Server,
    give_to_server,
    new_folder,
    port_of,
    reserve_port,
    run,
    wait_until,
)

UE = "imsi-001010000000001"
INTERVAL_MS = 500


class Watch(Process):
    """A stored session with periodic reports."""

    def __init__(self, gmlc: str, store: str, *flags: str) -> None:
        event = ("--supi", UE, "--every", f"{INTERVAL_MS}ms")
        super().__init__(NGMLC, "watch", *event, "--json", "--gmlc", gmlc, "--store", store, *flags)

    def report_times(self) -> list[datetime]:
        lines = [line for line in self.output().splitlines(keepends=True) if line.endswith("}\n")]
        reports = [json.loads(line) for line in lines if '"PERIODIC"' in line]
        return [datetime.fromisoformat(report["timestampOfLocationEstimate"]) for report in reports]

    def wait_for_a_new_report(self) -> None:
        """Waits for one that is made after this call, and checks that each before it came once and in order."""
        now = datetime.now().astimezone()
        wait_until("a new report comes", lambda: self.has_ended() or any(it > now for it in self.report_times()))
        assert not self.has_ended(), "the watch has ended"
        steps = [(later - earlier).total_seconds() * 1000 for earlier, later in pairwise(self.report_times())]
        assert all(abs(step - INTERVAL_MS) < 3 for step in steps), f"the reports are these many ms apart: {steps}"


def run_a_session(gmlc: str, store: str, *flags: str) -> None:
    with Watch(gmlc, store, "--count", "2", *flags) as watch:
        wait_until("a session of two reports ends", watch.has_ended, 20)
        assert (watch.child.returncode, len(watch.report_times())) == (0, 2), "a session did not get its two reports"


def open_session(gmlc: str, reference: str, callback: str, interval: int) -> None:
    request = {
        "supi": UE,
        "externalClientType": "VALUE_ADDED_SERVICES",
        "ldrType": "PERIODIC",
        "ldrReference": reference,
        "periodicEventInfo": {"reportingAmount": 10, "reportingInterval": interval},
        "hgmlcCallBackUri": callback,
    }
    flags = ("--silent", "--show-error", "--fail", "--http2-prior-knowledge", "--json", "@-")
    run("curl", *flags, f"{gmlc}/ngmlc-loc/v1/provide-location", stdin=json.dumps(request))


def check_store_works(store: str) -> None:
    """Runs one session to its end and cancels another, with both the GMLC and the NEF on this store."""
    with Sandbox(store) as sandbox, Watch(sandbox.api_root(), store) as watch:
        run_a_session(sandbox.api_root(), store)
        watch.wait_for_a_new_report()
        assert watch.stop(signal.SIGINT) == 0, "the session was not cancelled"
        assert sandbox.stop(signal.SIGTERM) == 0
        assert "permission denied" not in sandbox.output() + watch.output()


def add_role_without_rights(server: Server) -> None:
    server.sql(f"""
        CREATE ROLE limited LOGIN PASSWORD '{PASSWORD}';
        REVOKE ALL ON DATABASE app FROM PUBLIC;
        REVOKE ALL ON SCHEMA public FROM PUBLIC;
        GRANT CONNECT ON DATABASE app TO limited;
    """)


def a_role_that_owns_only_the_schema_can_run_the_store(stack: ExitStack) -> None:
    server = Server(stack, "owned")
    add_role_without_rights(server)
    server.sql("CREATE SCHEMA ngmlc AUTHORIZATION limited")
    check_store_works(server.url("limited"))


def a_role_that_may_only_use_the_tables_can_run_the_store(stack: ExitStack) -> None:
    server = Server(stack, "granted")
    add_role_without_rights(server)
    with Sandbox(server.url()) as owner:
        owner.api_root()
        owner.stop(signal.SIGTERM)
    server.sql("""
        GRANT USAGE ON SCHEMA ngmlc TO limited;
        GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ngmlc TO limited;
    """)
    check_store_works(server.url("limited"))


def a_running_session_moves_to_a_logical_subscriber(stack: ExitStack) -> None:
    publisher, subscriber = Server(stack, "publisher", "wal_level = logical"), Server(stack, "subscriber")
    # A table that is published without a replica identity refuses updates, even those of a migration.
    publisher.sql("CREATE PUBLICATION everything FOR ALL TABLES")
    # Nothing may write to the subscriber until it has caught up.
    subscriber.sql("ALTER ROLE app NOLOGIN")
    store = f"postgres://app:{PASSWORD}@127.0.0.1:{publisher.port},127.0.0.1:{subscriber.port}/app"
    gmlc = stack.enter_context(Sandbox(store)).api_root()
    watch = stack.enter_context(Watch(gmlc, store))
    watch.wait_for_a_new_report()

    subscriber.sql(run("pg_dump", "--schema-only", "--no-publications", publisher.admin()))
    subscriber.sql(f"CREATE SUBSCRIPTION everything CONNECTION '{publisher.admin()}' PUBLICATION everything")
    subscriber.wait_until("bool_and(srsubstate = 'r') FROM pg_subscription_rel")
    watch.wait_for_a_new_report()

    publisher.sql("ALTER ROLE app SET default_transaction_read_only = on")
    publisher.disconnect()
    end = publisher.sql("SELECT pg_current_wal_lsn()")
    publisher.wait_until(f"bool_and(replay_lsn >= '{end}') FROM pg_stat_replication")
    subscriber.sql("DROP SUBSCRIPTION everything; ALTER ROLE app LOGIN")

    # Sequences are not replicated, so the subscriber's would give out the ids of the running session again.
    watch.wait_for_a_new_report()
    run_a_session(gmlc, store, "--attempts", "1")
    watch.wait_for_a_new_report()
    assert watch.stop(signal.SIGINT) == 0, "the session was not cancelled"
    assert subscriber.holds("count(*) = 0 FROM ngmlc.sessions")


def start_pgbouncer(stack: ExitStack, mode: str) -> str:
    """Returns the URL of a database behind it."""
    server, folder, port = Server(stack, "pooled"), new_folder(), port_of(stack.enter_context(reserve_port()))
    (folder / "users").write_text(f'"app" "{PASSWORD}"\n')
    lines = [
        "[databases]",
        f"app = host=127.0.0.1 port={server.port}",
        "[pgbouncer]",
        "listen_addr = 127.0.0.1",
        f"listen_port = {port}",
        "unix_socket_dir =",
        "auth_type = scram-sha-256",
        f"auth_file = {folder}/users",
        f"pool_mode = {mode}",
        "default_pool_size = 60",
    ]
    (folder / "pgbouncer.ini").write_text("\n".join(lines) + "\n")
    give_to_server(folder)
    pooler = stack.enter_context(Process("pgbouncer", folder / "pgbouncer.ini", user=SERVER_USER))
    wait_until("pgbouncer starts", lambda: "process up" in pooler.output())
    return f"postgres://app:{PASSWORD}@127.0.0.1:{port}/app"


def pgbouncer_in_session_mode_works(stack: ExitStack) -> None:
    check_store_works(start_pgbouncer(stack, "session"))


def pgbouncer_in_transaction_mode_is_refused(stack: ExitStack) -> None:
    store = start_pgbouncer(stack, "transaction")
    # The second start finds the schema, and server connections that the first has used.
    for _ in range(2):
        with Sandbox(store) as sandbox:
            assert not sandbox.starts(), "the sandbox started"
            assert "session mode" in sandbox.output(), "the error lacks 'session mode'"


def a_latin1_database_takes_a_callback_path_beyond_latin1(stack: ExitStack) -> None:
    server = Server(stack, "latin1")
    server.sql(
        "DROP DATABASE app; CREATE DATABASE app OWNER app TEMPLATE template0 ENCODING LATIN1 LOCALE 'C'", "postgres"
    )
    gmlc = stack.enter_context(Sandbox(server.url())).api_root()
    # `watch` percent-encodes its callback URI. So it only lends its receiver to a request that has the raw characters.
    address = f"127.0.0.1:{port_of(stack.enter_context(reserve_port()))}"
    flags = ("--json", "--listen", address, "--advertise", f"http://{address}/位置")
    idle_gmlc = stack.enter_context(Sandbox(None)).api_root()
    watch = stack.enter_context(Process(NGMLC, "watch", "--supi", UE, "--every", "1h", "--gmlc", idle_gmlc, *flags))
    wait_until("the session is accepted", lambda: "--held-by" in watch.output())
    words = shlex.split(next(line for line in watch.output().splitlines() if "--held-by" in line))
    callback = unquote(words[words.index("--callback") + 1])
    assert "/位置" in callback
    open_session(gmlc, words[words.index("--ldr-reference") + 1], callback, interval=1)
    wait_until("a report is delivered", lambda: '"PERIODIC"' in watch.output(), 15)


def new_connections_use_a_renewed_client_certificate(stack: ExitStack) -> None:
    ca = Authority("ours")
    server = Server(
        stack,
        "renewal",
        f"ssl_ca_file = '{ca.folder}/ca.pem'",
        certificate=ca.issue("server", "db", "IP:127.0.0.1"),
        access_rules="hostssl all app 127.0.0.1/32 cert",
    )
    certificate, renewed = ca.issue("client", "app"), ca.issue("renewed", "app")
    serial = int(ca.openssl("x509", "-in", "renewed.pem", "-noout", "-serial").removeprefix("serial="), 16)
    key = certificate.with_suffix(".key")
    stack.enter_context(Sandbox(f"{server.url()}?sslmode=require&sslcert={certificate}&sslkey={key}")).api_root()
    shutil.copy(renewed, certificate)
    shutil.copy(renewed.with_suffix(".key"), key)
    server.disconnect()
    server.wait_until(f"bool_or(client_serial = {serial}) FROM pg_stat_ssl", 15)


def commits_that_hang_do_not_add_backends(stack: ExitStack) -> None:
    pool_size = 2
    server = Server(stack, "hanging")
    flags = ("--store-connections", str(pool_size))
    gmlc = stack.enter_context(Sandbox(f"{server.url()}?application_name=sandbox", *flags)).api_root()
    # The watch has a GMLC without a store, which goes on sending while the database hangs.
    other_gmlc = stack.enter_context(Sandbox(None)).api_root()
    watch = stack.enter_context(Watch(other_gmlc, f"{server.url()}?application_name=watch", *flags, "--grace", "60s"))
    watch.wait_for_a_new_report()

    server.set("synchronous_standby_names = 'absent'")
    server.wait_until("count(DISTINCT application_name) = 2 FROM pg_stat_activity WHERE wait_event = 'SyncRep'")
    backends = "SELECT application_name, count(*) FROM pg_stat_activity WHERE usename = 'app' GROUP BY 1"
    # The store gives up on a statement after 5 s. This is long enough to replace each connection six times.
    end = time.monotonic() + 32
    while time.monotonic() < end:
        with Process(NGMLC, "watch", "--supi", UE, "--gmlc", gmlc, "--attempts", "1", "--timeout", "1s") as caller:
            time.sleep(1)
            assert "Accepted" not in caller.output(), "a session was accepted although no standby has it"
        too_many = server.sql(f"{backends} HAVING count(*) > {pool_size + 3}")
        assert not too_many, f"there are too many backends: {too_many}"

    server.set("synchronous_standby_names = ''")
    server.wait_until("count(*) = 0 FROM pg_stat_activity WHERE wait_event = 'SyncRep'")
    run_a_session(gmlc, server.url())


def a_replica_that_freezes_while_it_claims_is_taken_over(stack: ExitStack) -> None:
    sessions = 256
    server = Server(stack, "frozen")
    # A Unix socket buffers less than the claim returns, so the backend cannot finish while nobody reads.
    store = f"postgres://app:{PASSWORD}@/app?host={server.folder}&port={server.port}"
    with Sandbox(store) as opener:
        # The callback URI makes a session 2 KB. Its receiver never answers, and so does not end the session.
        callback = f"http://127.0.0.1:{port_of(SILENT)}/{'x' * 2000}"
        for number in range(sessions):
            open_session(opener.api_root(), f"{number:04x}", callback, interval=3600)
        opener.stop(signal.SIGTERM)
    # The trigger holds up a claim until the gate is open, which leaves time to freeze the replica in the middle of it.
    server.sql("""
        CREATE TABLE public.gate AS SELECT false AS is_open;
        GRANT SELECT ON public.gate TO app;
        CREATE FUNCTION public.wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            WHILE NOT (SELECT is_open FROM public.gate) LOOP PERFORM pg_sleep(0.05); END LOOP;
            RETURN NEW;
        END $$;
        CREATE TRIGGER gate BEFORE UPDATE OF owner ON ngmlc.sessions
            FOR EACH ROW WHEN (NEW.owner IS NOT NULL) EXECUTE FUNCTION public.wait_at_gate();
    """)
    frozen = stack.enter_context(Sandbox(store))
    server.wait_until("count(*) > 0 FROM pg_stat_activity WHERE wait_event = 'PgSleep'")
    frozen.child.send_signal(signal.SIGSTOP)
    earlier = server.sql("UPDATE public.gate SET is_open = true; SELECT array_agg(id) FROM ngmlc.replicas")
    stack.enter_context(Sandbox(store))
    server.wait_until(f"count(*) = {sessions} FROM ngmlc.sessions WHERE owner <> ALL ('{earlier}')", 15)


# The slowest come first.
CASES: list[Callable[[ExitStack], None]] = [
    commits_that_hang_do_not_add_backends,
    a_replica_that_freezes_while_it_claims_is_taken_over,
    a_running_session_moves_to_a_logical_subscriber,
    a_role_that_owns_only_the_schema_can_run_the_store,
    a_role_that_may_only_use_the_tables_can_run_the_store,
    pgbouncer_in_session_mode_works,
    pgbouncer_in_transaction_mode_is_refused,
    a_latin1_database_takes_a_callback_path_beyond_latin1,
    new_connections_use_a_renewed_client_certificate,
]
