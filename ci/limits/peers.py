"""HTTP/2 peers on loopback that press on an end of ours, and the capped process that they press on."""

import asyncio
import resource
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from h2.config import H2Configuration
from h2.connection import H2Connection
from h2.events import ConnectionTerminated, DataReceived, ResponseReceived, StreamEnded, StreamReset
from h2.exceptions import H2Error
from h2.settings import SettingCodes

GIB = 1 << 30
PATH = "/ngmlc-loc/v1/provide-location"


class Capped:
    """The command, with 1 GiB of address space."""

    def __init__(self, command: list[str], descriptors: int | None = None) -> None:
        def cap() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (GIB, GIB))
            if descriptors:
                resource.setrlimit(resource.RLIMIT_NOFILE, (descriptors, descriptors))

        self.output = tempfile.NamedTemporaryFile("w+")
        # Each thread reserves address space for its allocator, so the outcome would depend on the machine's cores.
        environment = {"TOKIO_WORKER_THREADS": "2"}
        self.process = subprocess.Popen(
            command, stdout=self.output, stderr=self.output, preexec_fn=cap, env=environment
        )

    def log(self) -> str:
        return Path(self.output.name).read_text()

    async def logged(self, words: str) -> str:
        """Waits for a line with these words, and returns the rest of it."""
        while words not in self.log():
            assert self.process.poll() is None, f"it ended before it said {words!r}:\n{self.log()}"
            await asyncio.sleep(0.05)
        return self.log().split(words)[1].splitlines()[0]

    def peak(self) -> int:
        """Its highest resident memory so far, in MiB."""
        assert self.process.poll() is None, f"it died:\n{self.log()[-2000:]}"
        return int(Path(f"/proc/{self.process.pid}/status").read_text().split("VmHWM:")[1].split()[0]) >> 10


class Caller:
    """One connection. With a window of 0, it reads no answer's body."""

    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, window: int) -> None:
        self.writer = writer
        self.h2 = H2Connection(H2Configuration(header_encoding="utf-8"))
        self.h2.initiate_connection()
        self.h2.update_settings({SettingCodes.INITIAL_WINDOW_SIZE: window})
        self.outcomes: dict[int, asyncio.Future[str]] = {}
        self.progress = asyncio.Event()
        self.reading = asyncio.create_task(self.read(reader))
        self.flush()

    @classmethod
    async def to(cls, port: int, window: int = 65_535) -> "Caller":
        return cls(*await asyncio.open_connection("127.0.0.1", port), window)

    def flush(self) -> None:
        if not self.writer.is_closing():
            self.writer.write(self.h2.data_to_send())

    def settle(self, stream: int, outcome: str) -> None:
        if not self.outcomes[stream].done():
            self.outcomes[stream].set_result(outcome)

    async def read(self, reader: asyncio.StreamReader) -> None:
        try:
            while data := await reader.read(1 << 16):
                for event in self.h2.receive_data(data):
                    if isinstance(event, ResponseReceived):
                        self.settle(event.stream_id, str(event.headers[0][1]))
                    elif isinstance(event, DataReceived):
                        self.h2.acknowledge_received_data(event.flow_controlled_length, event.stream_id)
                    elif isinstance(event, StreamReset):
                        self.settle(event.stream_id, "reset")
                    elif isinstance(event, ConnectionTerminated):
                        return
                self.flush()
                self.progress.set()
        except (ConnectionError, H2Error):
            pass
        finally:
            for stream in self.outcomes:
                self.settle(stream, "closed")
            self.progress.set()
            self.writer.close()

    def flood(self) -> int:
        """Stops reading, and opens every stream that it may, with many headers and no body. Returns how many."""
        self.writer.transport.pause_reading()  # type: ignore[attr-defined]
        head = [(":method", "POST"), (":scheme", "http"), (":authority", "gmlc"), (":path", PATH)]
        head += [("content-type", "application/json"), *((f"x{number}", "y") for number in range(20))]
        # The first block fills the header table, so the second serves for all the rest.
        first, again = (self.h2.encoder.encode(head) for _ in range(2))
        streams = self.h2.remote_settings.max_concurrent_streams
        for index in range(streams):
            block = again if index else first
            self.writer.write(len(block).to_bytes(3) + b"\x01\x04" + (2 * index + 1).to_bytes(4) + block)
        return int(streams)

    async def post(self, body: bytes, priority: int = 24, end: bool = True, path: str = PATH) -> str:
        """The status, or else "reset" or "closed"."""
        if self.reading.done():
            return "closed"
        stream = self.h2.get_next_available_stream_id()
        outcome = self.outcomes[stream] = asyncio.get_running_loop().create_future()
        head = [(":method", "POST"), (":scheme", "http"), (":authority", "gmlc"), (":path", path)]
        head += [("content-type", "application/json"), ("3gpp-sbi-message-priority", str(priority))]
        self.h2.send_headers(stream, head)
        rest = memoryview(body)
        try:
            while rest and not outcome.done():
                size = min(self.h2.local_flow_control_window(stream), self.h2.max_outbound_frame_size, len(rest))
                if size:
                    self.h2.send_data(stream, bytes(rest[:size]), end_stream=end and size == len(rest))
                    rest = rest[size:]
                else:
                    self.flush()
                    self.progress.clear()
                    await self.progress.wait()
        except H2Error:
            pass  # The stream has been reset, which settles it.
        self.flush()
        return str(await outcome)


async def outcomes(
    port: int, body: bytes, connections: int, each: int, window: int = 65_535, end: bool = True
) -> Counter[str]:
    callers = [await Caller.to(port, window) for _ in range(connections)]
    return Counter(await asyncio.gather(*(caller.post(body, end=end) for caller in callers for _ in range(each))))


async def answering(body: bytes | None, headers: list[tuple[str, str]]) -> int:
    """Starts a server that gives every request this 200, or with no body never answers. Returns its port."""

    async def converse(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        h2 = H2Connection(H2Configuration(client_side=False))
        h2.initiate_connection()
        unsent: dict[int, memoryview] = {}
        try:
            while data := await reader.read(1 << 16):
                for event in h2.receive_data(data):
                    if isinstance(event, DataReceived):
                        h2.acknowledge_received_data(event.flow_controlled_length, event.stream_id)
                    elif isinstance(event, StreamEnded) and body is not None:
                        h2.send_headers(event.stream_id, [(":status", "200"), *headers])
                        unsent[event.stream_id] = memoryview(body)
                    elif isinstance(event, StreamReset):
                        unsent.pop(event.stream_id, None)
                for stream, rest in list(unsent.items()):
                    while rest and (size := min(h2.local_flow_control_window(stream), 1 << 14, len(rest))):
                        h2.send_data(stream, bytes(rest[:size]), end_stream=size == len(rest))
                        rest = unsent[stream] = rest[size:]
                writer.write(h2.data_to_send())
        except (ConnectionError, H2Error, asyncio.CancelledError):
            pass
        writer.close()

    server = await asyncio.start_server(converse, "127.0.0.1", 0)
    return int(server.sockets[0].getsockname()[1])
