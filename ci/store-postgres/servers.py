"""PostgreSQL servers, certificates and child processes, all on loopback and in the scratch folder."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Self

NGMLC = os.environ["NGMLC"]
SCRATCH = Path(os.environ["SCRATCH"])
# Every password contains this, so that one search finds any of them in an error.
PASSWORD = "hunter2"
# PostgreSQL and pgbouncer refuse to run as root.
SERVER_USER = "postgres" if os.getuid() == 0 else None


def new_folder() -> Path:
    folder = Path(tempfile.mkdtemp(dir=SCRATCH))
    folder.chmod(0o755)
    return folder


def give_to_server(folder: Path) -> None:
    if SERVER_USER:
        run("chown", "-R", SERVER_USER, folder)


def reserve_port() -> socket.socket:
    """Binds a port without listening. It refuses connections, and only a server that asks for it by number gets it."""
    reservation = socket.socket()
    reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    reservation.bind(("127.0.0.1", 0))
    return reservation


def port_of(bound: socket.socket) -> int:
    return int(bound.getsockname()[1])


CLOSED = reserve_port()
# The kernel accepts its connections, and nobody answers them.
SILENT = socket.create_server(("127.0.0.1", 0), backlog=1024)
# No child sees the caller's own settings, and none can fall back on the machine's PostgreSQL.
ENVIRONMENT = {
    "PATH": os.environ["PATH"],
    "HOME": str(new_folder()),
    "PGSYSCONFDIR": str(new_folder()),
    "PGHOST": str(new_folder()),
    "PGPORT": str(port_of(CLOSED)),
}


def run(*command: str | Path, stdin: str = "", folder: Path = SCRATCH) -> str:
    done = subprocess.run(command, input=stdin, env=ENVIRONMENT, cwd=folder, text=True, capture_output=True, timeout=60)
    assert done.returncode == 0, f"{command[0]} failed: {done.stderr}"
    return done.stdout.strip()


def wait_until(what: str, condition: Callable[[], object], seconds: float = 30, interval: float = 0.1) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, f"this did not happen within {seconds} s: {what}"
        time.sleep(interval)


class Process:
    """A child whose output goes to a file. An error that leaves its `with` block is given the end of that output."""

    def __init__(
        self,
        *command: str | Path,
        environment: dict[str, str] | None = None,
        user: str | None = None,
        stop_signal: signal.Signals = signal.SIGKILL,
    ) -> None:
        self.name = f"{Path(command[0]).name} {command[1]}"
        self.stop_signal = stop_signal
        self.log = new_folder() / "log"
        with self.log.open("w") as log:
            self.child = subprocess.Popen(
                command,
                env=ENVIRONMENT | (environment or {}),
                user=user,
                cwd=SCRATCH,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self.stop(self.stop_signal)
        if error:
            lines = [line[:300] for line in self.output().splitlines() if not line.startswith("{")]
            error.add_note("\n    ".join([f"  {self.name}:", *lines[-4:]]))

    def output(self) -> str:
        return self.log.read_text(errors="replace")

    def has_ended(self) -> bool:
        return self.child.poll() is not None

    def stop(self, how: signal.Signals) -> int:
        self.child.send_signal(how)
        return self.child.wait(30)


class Sandbox(Process):
    def __init__(self, store: str | None, *flags: str, environment: dict[str, str] | None = None) -> None:
        store_flags = () if store is None else ("--store", store)
        super().__init__(NGMLC, "sandbox", "--listen", "127.0.0.1:0", *store_flags, *flags, environment=environment)

    def starts(self) -> bool:
        """Waits until it listens, which it does once it has connected, or else until it has ended with an error."""
        wait_until("the sandbox listens or ends", lambda: self.has_ended() or "Listening on" in self.output(), 30, 0.02)
        assert self.child.poll() in (None, 1, 2), f"the sandbox ended with {self.child.returncode}"
        return not self.has_ended()

    def api_root(self) -> str:
        assert self.starts(), "the sandbox did not start"
        return self.output().split("Listening on ")[1].split()[0]


class Authority:
    """A certificate authority. It keeps NAME.pem and NAME.key in its folder, and its own are named `ca`."""

    NEW_KEY = ("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes")
    CONFIGURATION = """
        [ca]
        default_ca = ours
        [ours]
        certificate = ca.pem
        private_key = ca.key
        database = index
        new_certs_dir = .
        rand_serial = yes
        crlnumber = crlnumber
        unique_subject = no
        default_md = sha256
        default_days = 1
        default_crl_days = 1
        policy = names
        [names]
        commonName = supplied
    """

    def __init__(self, name: str) -> None:
        self.folder = new_folder()
        (self.folder / "ca.cnf").write_text(self.CONFIGURATION)
        (self.folder / "index").touch()
        (self.folder / "crlnumber").write_text("01\n")
        self.self_signed("ca", name)

    def openssl(self, *arguments: str) -> str:
        return run("openssl", *arguments, folder=self.folder)

    def self_signed(self, name: str, common_name: str, *flags: str) -> Path:
        files = ("-keyout", f"{name}.key", "-out", f"{name}.pem")
        self.openssl("req", "-x509", *self.NEW_KEY, "-subj", f"/CN={common_name}", *files, *flags)
        return self.folder / f"{name}.pem"

    def issue(self, name: str, common_name: str, alternative_names: str = "", *flags: str) -> Path:
        extensions = "basicConstraints = CA:FALSE\n"
        if alternative_names:
            extensions += f"subjectAltName = {alternative_names}\n"
        (self.folder / "extensions").write_text(extensions)
        self.openssl("req", *self.NEW_KEY, "-subj", f"/CN={common_name}", "-keyout", f"{name}.key", "-out", "request")
        files = ("-in", "request", "-extfile", "extensions", "-out", f"{name}.pem")
        self.openssl("ca", "-config", "ca.cnf", "-batch", "-notext", *files, *flags)
        return self.folder / f"{name}.pem"

    def reissue_own(self, name: str, extensions: str, *flags: str) -> Path:
        """Makes another certificate for the authority's own name and key."""
        (self.folder / "extensions").write_text(extensions)
        self.openssl("x509", "-x509toreq", "-in", "ca.pem", "-signkey", "ca.key", "-out", "request")
        files = ("-in", "request", "-extfile", "extensions", "-out", f"{name}.pem")
        self.openssl("ca", "-config", "ca.cnf", "-batch", "-notext", "-selfsign", *files, *flags)
        return self.folder / f"{name}.pem"

    def issue_version_1(self, name: str, common_name: str) -> Path:
        self.openssl("req", *self.NEW_KEY, "-subj", f"/CN={common_name}", "-keyout", f"{name}.key", "-out", "request")
        # From 3.2 on, OpenSSL makes version 1 only on request. The configuration would add extensions.
        is_default = self.openssl("version").split()[1].startswith(("3.0.", "3.1."))
        command = ("x509", "-req") if is_default else ("req", "-x509v1", "-config", os.devnull)
        self.openssl(*command, "-in", "request", "-CA", "ca.pem", "-CAkey", "ca.key", "-out", f"{name}.pem")
        assert "Version: 1 " in self.openssl("x509", "-in", f"{name}.pem", "-noout", "-text")
        return self.folder / f"{name}.pem"

    def revocation_list(self, name: str, *revoked: Path) -> Path:
        for certificate in revoked:
            self.openssl("ca", "-config", "ca.cnf", "-revoke", str(certificate))
        self.openssl("ca", "-config", "ca.cnf", "-gencrl", "-out", f"{name}.crl")
        return self.folder / f"{name}.crl"


class Server:
    """A server that runs until `stack` is closed. It has the role `app`, and a database `app` which that role owns."""

    def __init__(
        self,
        stack: ExitStack,
        name: str,
        *settings: str,
        certificate: Path | None = None,
        access_rules: str = "",
        standby_of: "Server | None" = None,
    ) -> None:
        self.name = name
        self.port = port_of(stack.enter_context(reserve_port()))
        self.folder = new_folder()
        data = self.folder / "data"
        if standby_of:
            run("pg_basebackup", "-d", standby_of.admin(), "-D", data, "-R", "--checkpoint=fast", "--no-sync")
        else:
            shutil.copytree(os.environ["TEMPLATE"], data)
        if certificate:
            shutil.copy(certificate, data / "server.crt")
            shutil.copy(certificate.with_suffix(".key"), data / "server.key")
        (data / "pg_hba.conf").write_text(f"""
            local all,replication ngmlc trust
            {access_rules}
            local all all scram-sha-256
            host all all 127.0.0.1/32 scram-sha-256
            host all all ::1/128 scram-sha-256
        """)
        lines = [
            f"cluster_name = '{name}'",
            "listen_addresses = '127.0.0.1'",
            f"port = {self.port}",
            f"unix_socket_directories = '{self.folder}'",
            f"ssl = {certificate is not None}",
            "shared_buffers = 16MB",
            "fsync = off",
            *settings,
        ]
        (data / "postgresql.conf").write_text("\n".join(lines) + "\n")
        give_to_server(self.folder)
        process = stack.enter_context(Process("postgres", "-D", data, user=SERVER_USER, stop_signal=signal.SIGQUIT))
        wait_until(f"the server {name} starts", lambda: "ready to accept" in process.output())
        if not standby_of:
            self.sql(f"CREATE ROLE app LOGIN PASSWORD '{PASSWORD}'; CREATE DATABASE app OWNER app", "postgres")

    def admin(self, database: str = "app") -> str:
        return f"host={self.folder} port={self.port} user=ngmlc dbname={database}"

    def url(self, user: str = "app") -> str:
        return f"postgres://{user}:{PASSWORD}@127.0.0.1:{self.port}/app"

    def sql(self, statements: str, database: str = "app") -> str:
        return run("psql", "-XqAt", "-v", "ON_ERROR_STOP=1", self.admin(database), stdin=statements)

    def holds(self, query: str) -> bool:
        return self.sql(f"SELECT {query}") == "t"

    def wait_until(self, query: str, seconds: float = 30) -> None:
        wait_until(query, lambda: self.holds(query), seconds, 0.2)

    def set(self, setting: str) -> None:
        self.sql(f"ALTER SYSTEM SET {setting}; SELECT pg_reload_conf()")

    def disconnect(self, user: str = "app") -> None:
        self.sql(f"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '{user}'")
