"""Relays HTTP/2 between two ports on loopback, but drops the body of the first response.

The GMLC has then opened the session and reports for it, while the caller still waits. The headers pass, because later
responses on the connection depend on their compression state.
"""

import asyncio
import sys
from contextlib import suppress

PORT, GMLC_PORT = map(int, sys.argv[1:])
FRAME_HEADER_BYTES = 9
DATA = 0
is_withheld = False


async def relay_requests(caller: asyncio.StreamReader, gmlc: asyncio.StreamWriter) -> None:
    with suppress(ConnectionError):
        while data := await caller.read(65536):
            gmlc.write(data)
    gmlc.close()


async def relay_responses(gmlc: asyncio.StreamReader, caller: asyncio.StreamWriter) -> None:
    global is_withheld
    withheld_stream = None
    with suppress(ConnectionError, asyncio.IncompleteReadError):
        while True:
            header = await gmlc.readexactly(FRAME_HEADER_BYTES)
            payload = await gmlc.readexactly(int.from_bytes(header[:3]))
            kind, stream = header[3], header[5:]
            if kind == DATA and not is_withheld:
                is_withheld, withheld_stream = True, stream
            if stream != withheld_stream:
                caller.write(header + payload)
    caller.close()


async def relay(from_caller: asyncio.StreamReader, to_caller: asyncio.StreamWriter) -> None:
    from_gmlc, to_gmlc = await asyncio.open_connection("127.0.0.1", GMLC_PORT)
    await asyncio.gather(relay_requests(from_caller, to_gmlc), relay_responses(from_gmlc, to_caller))


async def main() -> None:
    server = await asyncio.start_server(relay, "127.0.0.1", PORT)
    await server.serve_forever()


asyncio.run(main())
