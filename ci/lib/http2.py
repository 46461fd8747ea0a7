"""An HTTP/2 client for loopback, which opens one connection for each request."""

import asyncio
import ssl
from pathlib import Path
from urllib.parse import urlsplit

from h2.config import H2Configuration
from h2.connection import H2Connection
from h2.events import DataReceived, ResponseReceived, StreamEnded, StreamReset
from web import Reply, Request

STREAM = 1
FRAME_HEADER_SIZE = 9
GOAWAY = 7


def mutual_tls(certificates: Path) -> ssl.SSLContext:
    context = ssl.create_default_context(cafile=certificates / "ca.pem")
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    context.load_cert_chain(certificates / "nf.pem", certificates / "nf.key")
    context.set_alpn_protocols(["h2"])
    return context


async def send(origin: str, request: Request, certificates: Path | None = None) -> Reply:
    """Ignores a path in `origin`. The reply's body is bytes. Raises `OSError` if no whole response comes."""
    url = urlsplit(origin)
    assert url.hostname == "127.0.0.1", origin
    tls = mutual_tls(certificates) if certificates and url.scheme == "https" else None
    reader, writer = await asyncio.open_connection(url.hostname, url.port, ssl=tls)
    try:
        connection = H2Connection(H2Configuration(header_encoding="latin-1"))
        connection.initiate_connection()
        path = request.path + (f"?{request.query}" if request.query else "")
        head = {":method": request.method, ":scheme": url.scheme, ":authority": url.netloc, ":path": path}
        connection.send_headers(STREAM, list((head | request.headers).items()), end_stream=not request.body)
        return await exchange(connection, reader, writer, request.body)
    finally:
        writer.close()


async def read_frame(reader: asyncio.StreamReader) -> bytes:
    """Skips a GOAWAY. The response may still come, and h2 would refuse every frame after it."""
    try:
        while True:
            header = await reader.readexactly(FRAME_HEADER_SIZE)
            payload = await reader.readexactly(int.from_bytes(header[:3]))
            if header[3] != GOAWAY:
                return header + payload
    except asyncio.IncompleteReadError as error:
        raise ConnectionResetError("the connection was closed") from error


async def exchange(
    connection: H2Connection, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, unsent: bytes
) -> Reply:
    """Sends the body as flow control allows, until the response ends, which may be before the body does."""
    reply = Reply(0, b"")
    while True:
        while unsent and (
            size := min(connection.local_flow_control_window(STREAM), connection.max_outbound_frame_size)
        ):
            connection.send_data(STREAM, unsent[:size], end_stream=len(unsent) <= size)
            unsent = unsent[size:]
        writer.write(connection.data_to_send())
        for event in connection.receive_data(await read_frame(reader)):
            if isinstance(event, ResponseReceived):
                reply.headers = {str(name): str(value) for name, value in event.headers}
                reply.status = int(reply.headers.pop(":status"))
            elif isinstance(event, DataReceived):
                reply.body += event.data
                connection.acknowledge_received_data(event.flow_controlled_length, STREAM)
            elif isinstance(event, StreamEnded):
                return reply
            elif isinstance(event, StreamReset):
                raise ConnectionResetError("the stream was reset")
