"""Gives each row of `connection_table.py` to psql and to the store, and compares the connections that they make."""

import getpass
import socket
from contextlib import ExitStack
from typing import NamedTuple
from urllib.parse import quote

from connection_table import Row
from servers import CLOSED, PASSWORD, SERVER_USER, SILENT, Authority, Process, Sandbox, Server, new_folder, port_of

ACCESS_RULES = """
    hostssl all certified 127.0.0.1/32 cert
    hostnossl all certified,tls_only 127.0.0.1/32 reject
    hostssl all plain_only 127.0.0.1/32 reject
    host all trusted 127.0.0.1/32 trust
    host all by_md5 127.0.0.1/32 md5
    host all in_clear 127.0.0.1/32 password
"""
# They are superusers because they share the schema, which belongs to whoever comes first.
ROLES = f"""
    ALTER ROLE app SUPERUSER;
    CREATE ROLE certified LOGIN SUPERUSER;
    CREATE ROLE trusted LOGIN SUPERUSER;
    CREATE ROLE tls_only LOGIN SUPERUSER PASSWORD '{PASSWORD}';
    CREATE ROLE plain_only LOGIN SUPERUSER PASSWORD '{PASSWORD}';
    CREATE ROLE in_clear LOGIN SUPERUSER PASSWORD '{PASSWORD}';
    CREATE ROLE "odd user" LOGIN SUPERUSER PASSWORD '{PASSWORD}@:/?% ''\\é';
    SET password_encryption = md5;
    CREATE ROLE by_md5 LOGIN SUPERUSER PASSWORD '{PASSWORD}';
    CREATE DATABASE other;
    CREATE DATABASE "odd/name?";
"""
CONNECTIONS = """
    SELECT DISTINCT current_setting('cluster_name'), usename, datname, ssl, client_addr
    FROM pg_stat_activity JOIN pg_stat_ssl USING (pid) WHERE
"""
# Rust's debug output, which an error in words does not have.
DEBUG_OUTPUT = ("OtherError", "Other(", "Custom {")


class Connection(NamedTuple):
    server: str
    user: str
    database: str
    tls: str
    # It is empty for a Unix socket.
    address: str


def parse_connections(output: str) -> list[Connection]:
    return [Connection(*line.split("|")) for line in output.splitlines() if line.count("|") == 4]


def has_ipv6() -> bool:
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        return False
    return True


class Oracle:
    """The servers and the files that the rows name."""

    def __init__(self, stack: ExitStack) -> None:
        ca, other_ca = Authority("ours"), Authority("another")
        certificate = ca.issue("main", "main", "IP:127.0.0.1, IP:::1, DNS:localhost")
        past = ("-startdate", "20200101000000Z", "-enddate", "20200102000000Z")
        main = Server(
            stack,
            "main",
            f"ssl_ca_file = '{ca.folder}/ca.pem'",
            "listen_addresses = '127.0.0.1, ::1'",
            certificate=certificate,
            access_rules=ACCESS_RULES,
        )
        main.sql(ROLES)
        nameless = ca.issue("nameless", "elsewhere.test", "DNS:elsewhere.test")
        self_signed = ca.self_signed("self_signed", "db", "-addext", "subjectAltName=IP:127.0.0.1")
        self.servers = [
            main,
            Server(stack, "plain"),
            Server(stack, "standby", certificate=certificate, standby_of=main),
            Server(stack, "nameless", "ssl_max_protocol_version = 'TLSv1.2'", certificate=nameless),
            Server(stack, "self_signed", certificate=self_signed),
            Server(stack, "common_name", certificate=ca.issue("common_name", "localhost")),
            Server(stack, "expired", certificate=ca.issue("expired", "db", "IP:127.0.0.1", *past)),
            Server(stack, "version_1", certificate=ca.issue_version_1("version_1", "localhost")),
        ]
        client = ca.issue("client", "certified")
        ca.openssl("pkey", "-in", "client.key", "-aes256", "-passout", f"pass:{PASSWORD}", "-out", "encrypted.key")
        files = {
            "ca": ca.folder / "ca.pem",
            "other_ca": other_ca.folder / "ca.pem",
            "renewed_ca": ca.reissue_own("renewed", "basicConstraints = CA:TRUE"),
            "expired_ca": ca.reissue_own("expired_ca", "basicConstraints = CA:TRUE", *past),
            "not_a_ca": ca.reissue_own("not_a_ca", "basicConstraints = CA:FALSE"),
            "non_signing_ca": ca.reissue_own("non_signing", "basicConstraints = CA:TRUE\nkeyUsage = cRLSign"),
            "self_signed_pem": self_signed,
            "encrypted_key": ca.folder / "encrypted.key",
            "empty_crl": ca.revocation_list("empty"),
            "revoking_crl": ca.revocation_list("revoking", certificate),
        }
        self.placeholders: dict[str, object] = {
            **{server.name: server.port for server in self.servers},
            "closed": port_of(CLOSED),
            "silent": port_of(SILENT),
            "socket": main.folder,
            "encoded_socket": quote(str(main.folder), safe=""),
            "server_user": SERVER_USER or getpass.getuser(),
            "password": PASSWORD,
            **files,
            **{f"{name}_text": path.read_text() for name, path in files.items()},
            "client": client.with_suffix(""),
            "client_text": client.read_text(),
            "client_key_text": client.with_suffix(".key").read_text(),
        }

    def check(self, row: Row) -> None:
        home = new_folder()
        values = self.placeholders | {"home": home}
        for name, contents in row.files.items():
            (home / name).parent.mkdir(exist_ok=True)
            (home / name).write_text(contents.format_map(values))
            (home / name).chmod(row.permissions)
        string = row.string.format_map(values)
        environment = {name: value.format_map(values) for name, value in row.environment.items()}
        environment["HOME"] = str(home)

        query = CONNECTIONS + "pid = pg_backend_pid()"
        with Process("psql", "-XqAtw", "-c", query, "-d", string, environment=environment) as psql:
            psql.child.wait(30)
            theirs = next(iter(parse_connections(psql.output())), None)
            assert (theirs is not None) == row.psql_connects, "psql does not do what the row says"

        # Rows run side by side, and the application name tells their backends apart.
        with Sandbox(string, environment=environment | {"PGAPPNAME": home.name}) as sandbox:
            if sandbox.starts():
                check_connections(row, theirs, self.connections_of(home.name, row.server or (theirs and theirs.server)))
            else:
                check_refusal(row, sandbox.output())
            assert PASSWORD not in sandbox.output(), "the output shows the password"

    def connections_of(self, application: str, likely_server: str | None) -> list[Connection]:
        for server in sorted(self.servers, key=lambda server: server.name != likely_server):
            if found := parse_connections(server.sql(f"{CONNECTIONS} application_name = '{application}'")):
                return found
        raise AssertionError("the sandbox listens, but no backend has the name that PGAPPNAME gives")


def check_connections(row: Row, theirs: Connection | None, ours: list[Connection]) -> None:
    assert row.refusal is None, f"we should refuse with '{row.refusal}', and made {ours}"
    if row.server:
        assert all((it.server, it.tls) == (row.server, "t") for it in ours), f"we made {ours}"
    else:
        assert ours == [theirs], f"psql made {theirs}, and we made {ours}"


def check_refusal(row: Row, error: str) -> None:
    words = row.refusal or row.optional
    assert row.server is None and (words or not row.psql_connects), "we should connect, and refused"
    assert (words or "error") in error, f"the error lacks '{words}'"
    assert not any(mark in error for mark in DEBUG_OUTPUT), "the error is not in words"
