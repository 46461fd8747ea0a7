"""HTTP servers on loopback, and the command as a process."""

import asyncio
import json
import os
import socket
import ssl
import tempfile
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hypercorn.asyncio import serve
from hypercorn.config import Config

Json = dict[str, Any]
PATIENCE = 30


@dataclass
class Request:
    method: str
    path: str
    query: str = ""
    headers: dict[str, str] = field(default_factory=dict)
    body: bytes = b""
    origin: str = ""
    http_version: str = "2"


@dataclass
class Reply:
    status: int
    # Bytes are sent as they are, and anything else as JSON.
    body: Any = None
    headers: dict[str, str] = field(default_factory=dict)


class Crash(Exception):
    """A handler raises it to stop its server, which then refuses connections."""


Handler = Callable[[Request], Awaitable[Reply]]


def problem(status: int, title: str) -> Reply:
    return Reply(status, {"status": status, "title": title}, {"content-type": "application/problem+json"})


@asynccontextmanager
async def serving(
    handle: Handler, certificates: Path | None = None, keeps_connections: bool = False
) -> AsyncIterator[str]:
    """Yields the origin. With a folder of certificates, it demands mutual TLS."""
    listener = socket.create_server(("127.0.0.1", 0))
    origin = f"{'https' if certificates else 'http'}://127.0.0.1:{listener.getsockname()[1]}"

    async def app(scope: Any, receive: Callable[[], Awaitable[Any]], send: Callable[[Any], Awaitable[None]]) -> None:
        if scope["type"] != "http":
            return
        body, more = b"", True
        while more:
            chunk = await receive()
            body, more = body + chunk.get("body", b""), chunk.get("more_body", False)
        headers = {name.decode(): value.decode() for name, value in scope["headers"]}
        path, query = scope["raw_path"].decode(), scope["query_string"].decode()
        try:
            reply = await handle(Request(scope["method"], path, query, headers, body, origin, scope["http_version"]))
        except Crash:
            stop.set()
            # Hypercorn cannot stop while a request is unanswered.
            reply = Reply(500)
        is_json = reply.body is not None and not isinstance(reply.body, bytes)
        headers = ({"content-type": "application/json"} if is_json else {}) | reply.headers
        listed = [(name.encode(), value.encode()) for name, value in headers.items()]
        await send({"type": "http.response.start", "status": reply.status, "headers": listed})
        body = json.dumps(reply.body).encode() if is_json else reply.body or b""
        await send({"type": "http.response.body", "body": body})

    config = Config()
    config.bind = [f"fd://{listener.detach()}"]
    config.loglevel = "ERROR"
    config.graceful_timeout = 0.1
    config.include_server_header = False
    if keeps_connections:
        # Hypercorn closes a connection after 5 idle seconds or 1,000 requests, and loses the requests then in flight.
        config.keep_alive_timeout = 3600
        config.keep_alive_max_requests = 10**9
    if certificates:
        config.certfile = str(certificates / "nf.pem")
        config.keyfile = str(certificates / "nf.key")
        config.ca_certs = str(certificates / "ca.pem")
        config.verify_mode = ssl.CERT_REQUIRED
    stop = asyncio.Event()
    server = asyncio.create_task(serve(app, config, shutdown_trigger=stop.wait, mode="asgi"))
    try:
        yield origin
    finally:
        stop.set()
        await server


@contextmanager
def dead_origin() -> Iterator[str]:
    """Yields an origin that refuses connections. Its port stays bound, so that no other server takes it."""
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{unused.getsockname()[1]}"


@contextmanager
def frozen_origin() -> Iterator[str]:
    """Yields an origin whose connections the kernel accepts and nobody reads, as after a SIGSTOP."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"


async def until(what: str, holds: Callable[[], object]) -> None:
    for _ in range(PATIENCE * 50):
        if holds():
            return
        await asyncio.sleep(0.02)
    raise AssertionError(f"this never held: {what}")


@dataclass
class Outcome:
    code: int
    output: str


async def ngmlc(*arguments: str) -> Outcome:
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(
        os.environ["NGMLC"], *arguments, stdout=pipe, stderr=asyncio.subprocess.STDOUT
    )
    output, _ = await asyncio.wait_for(process.communicate(), 2 * PATIENCE)
    return Outcome(await process.wait(), output.decode())


async def succeeds(*arguments: str) -> str:
    outcome = await ngmlc(*arguments)
    assert outcome.code == 0, (arguments, outcome)
    return outcome.output


@dataclass
class Running:
    process: asyncio.subprocess.Process
    path: Path

    def log(self) -> str:
        return self.path.read_text()

    async def logged(self, words: str) -> str:
        """Waits for a line with these words, and returns the rest of it."""
        await until(f"the log has {words!r}", lambda: words in self.log() or self.process.returncode is not None)
        assert words in self.log(), self.log()
        return self.log().split(words)[1].splitlines()[0]

    async def stop(self) -> int:
        if self.process.returncode is None:
            self.process.terminate()
        return await asyncio.wait_for(self.process.wait(), PATIENCE)


@asynccontextmanager
async def running(*arguments: str) -> AsyncIterator[Running]:
    with tempfile.NamedTemporaryFile() as log:
        process = await asyncio.create_subprocess_exec(os.environ["NGMLC"], *arguments, stdout=log, stderr=log)
        try:
            yield Running(process, Path(log.name))
        finally:
            if process.returncode is None:
                process.kill()
            await process.wait()


@asynccontextmanager
async def sandbox(*arguments: str) -> AsyncIterator[Running]:
    async with running("sandbox", "--listen", "127.0.0.1:0", *arguments) as gmlc:
        await gmlc.logged("Listening on ")
        yield gmlc
