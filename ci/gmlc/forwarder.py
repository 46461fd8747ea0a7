"""A load balancer for TCP."""

import asyncio
from contextlib import suppress
from urllib.parse import urlsplit


async def copy(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    with suppress(OSError):
        while data := await reader.read(65536):
            writer.write(data)
            await writer.drain()
    writer.close()


class Forwarder:
    """Its address is known before those of its targets, so it can go into their configuration."""

    def __init__(self) -> None:
        self.origin = ""
        self.targets: list[str] = []

    async def __call__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        """Connections go to the targets in turn, past any that refuses."""
        self.targets = self.targets[1:] + self.targets[:1]
        for target in self.targets:
            with suppress(OSError):
                back_reader, back_writer = await asyncio.open_connection("127.0.0.1", urlsplit(target).port)
                await asyncio.gather(copy(reader, back_writer), copy(back_reader, writer))
                return
        writer.close()
