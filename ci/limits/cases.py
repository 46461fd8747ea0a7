"""Presses on each limit. A case passes if the limit bites, the process lives, and an emergency request is served."""

import asyncio
import gzip
import json
import os
import sys
import tempfile
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from peers import Caller, Capped, answering, outcomes

NGMLC = sys.argv[1]
UE = "imsi-001010000000001"
LIMIT = 2 << 20
# Its answers are 1.9 MB, and its ordinary requests take three seconds.
SCENARIO = f"""
format = 1
latency_ms = 3000
[network]
mcc = "001"
mnc = "01"
[[cell]]
id = "000000001"
tac = "000001"
lat = 48.0
lon = 2.0
[[cell]]
id = "000000002"
tac = "000001"
lat = 10.0
lon = 2.0
civic = {{ RD = "{"x" * 1_900_000}" }}
[[ue]]
supi = "{UE}"
latency_ms = 0
route = [{{ lat = 48.0, lon = 2.0 }}]
[[ue]]
supi = "slow"
route = [{{ lat = 48.0, lon = 2.0 }}]
[[ue]]
supi = "wordy"
latency_ms = 0
route = [{{ lat = 10.0, lon = 2.0 }}]
"""


def request(supi: str = UE, **members: Any) -> bytes:
    message = {"supi": supi, "externalClientType": "VALUE_ADDED_SERVICES", **members}
    return json.dumps(message, separators=(",", ":")).encode()


def swollen(shapes: int) -> bytes:
    areas = {"areaDefinition": [{"areaType": "A"}], "geoAreaList": [{"shape": "", "": 0}] * shapes}
    return request("slow", areaEventInfo=areas)


def report(name: str, peak: int, seen: Counter[str]) -> None:
    print(f"{name:<66}{peak:>4} MiB   {dict(sorted(seen.items()))}", flush=True)


@asynccontextmanager
async def sandbox(
    name: str, *flags: str, descriptors: int | None = None
) -> AsyncIterator[tuple[Capped, int, Counter[str]]]:
    """The process, its port, and the outcomes to report."""
    with tempfile.NamedTemporaryFile("w", suffix=".toml") as scenario:
        scenario.write(SCENARIO)
        scenario.flush()
        command = [NGMLC, "sandbox", "--listen", "127.0.0.1:0", "--scenario", scenario.name, *flags]
        server = Capped(command, descriptors)
        seen: Counter[str] = Counter()
        try:
            port = int(await server.logged("Listening on http://127.0.0.1:"))
            yield server, port, seen
            assert await (await Caller.to(port)).post(request(), priority=1) == "200", server.log()[-2000:]
            assert "panicked" not in server.log(), server.log()[-2000:]
            report(name, server.peak(), seen)
        finally:
            server.process.kill()


async def swollen_requests() -> None:
    async with sandbox("16 requests of 2 MiB that would each decode to 64 MiB") as (_, port, seen):
        seen += await outcomes(port, swollen(LIMIT // 18 - 10), 4, 4)
        assert seen == {"413": 16}, seen


async def heavy_requests() -> None:
    async with sandbox("48 slow requests that each decode to 29 MiB") as (_, port, seen):
        seen += await outcomes(port, swollen(50_000), 4, 12)
        assert seen["200"] and seen["503"], seen


async def unfinished_bodies() -> None:
    async with sandbox("600 bodies of 2 MiB that never end", "--body-timeout", "5s") as (_, port, seen):
        seen += await outcomes(port, b" " * (LIMIT - 1), 20, 30, end=False)
        assert seen["408"] and seen["503"], seen


async def unread_answers() -> None:
    for front in ["listener", "dropshot"]:
        async with sandbox(f"600 answers of 1.9 MB that are not read, on {front}", "--front", front) as (_, port, seen):
            seen += await outcomes(port, request("wordy"), 6, 100, window=0)
            assert seen["200"] and seen["500"], seen


async def unread_refusals() -> None:
    async with sandbox("20,000 refusals that are not read") as (_, port, seen):
        seen += await outcomes(port, b"{}", 200, 100, window=0)
        assert seen["400"], seen


async def unadmitted_streams() -> None:
    async with sandbox("200 connections that open every stream, and read nothing") as (_, port, seen):
        callers = [await Caller.to(port) for _ in range(200)]
        await asyncio.sleep(0.5)  # For the server's settings.
        seen["streams"] = sum(caller.flood() for caller in callers)
        await asyncio.sleep(12)  # Past the time for a body.


async def many_connections() -> None:
    async with sandbox("5,000 connections, with a request each") as (_, port, seen):
        seen += await outcomes(port, request(), 5000, 1)
        assert seen["200"] and seen["closed"], seen
        await asyncio.sleep(1)  # Only then may an idle connection be displaced.


async def few_descriptors() -> None:
    async with sandbox("300 silent connections, and 128 descriptors", descriptors=128) as (server, port, seen):
        silent = [await Caller.to(port) for _ in range(300)]
        await server.logged("for lack of file descriptors")
        await server.logged("connections are accepted again")
        seen.update("closed" if caller.reading.done() else "open" for caller in silent)


async def dead_receivers() -> None:
    async with sandbox("Reports of 1.9 MB for 8 receivers that never answer", "--speed", "20") as (server, port, seen):
        caller = await Caller.to(port)
        periodic = {"reportingAmount": 1000, "reportingInterval": 1}
        for uri in [f"http://127.0.0.1:{await answering(None, [])}" for _ in range(8)]:
            for session in range(100):
                members = {"ldrType": "PERIODIC", "periodicEventInfo": periodic}
                seen[await caller.post(request("wordy", eventNotificationUri=f"{uri}/{session}", **members))] += 1
        await server.logged("hold all the memory")


async def wordy_receivers() -> None:
    async with sandbox("800 notifications that are each answered with 2 MiB") as (server, port, seen):
        caller = await Caller.to(port)
        bomb = gzip.compress(b" " * LIMIT)
        uris = [f"http://127.0.0.1:{await answering(bomb, [('content-encoding', 'gzip')])}" for _ in range(8)]
        sessions = [f"{uri}/{session}" for uri in uris for session in range(100)]
        requests = [request(ldrType="UE_AVAILABLE", eventNotificationUri=uri) for uri in sessions]
        seen.update(await asyncio.gather(*map(caller.post, requests)))
        await server.logged("the answers under way hold all the memory")


async def swollen_answers() -> None:
    entries = b'{"addLocationDatas":[' + b",".join([b"{}"] * (LIMIT // 3 - 10)) + b"]}"
    cases = [
        ("The client, given 2 MiB that would decode to 696 MiB", entries, [], "bytes of memory"),
        (
            "The client, given gzip of 200 MiB",
            gzip.compress(bytes(200 << 20)),
            [("content-encoding", "gzip")],
            "larger",
        ),
    ]
    for name, body, headers, words in cases:
        client = Capped([NGMLC, "locate", "--supi", UE, "--gmlc", f"http://127.0.0.1:{await answering(body, headers)}"])
        _, status, usage = await asyncio.to_thread(os.wait4, client.process.pid, 0)
        assert os.waitstatus_to_exitcode(status) == 1 and words in client.log(), client.log()
        report(name, usage.ru_maxrss >> 10, Counter(["refused"]))


CASES = [
    swollen_answers,
    swollen_requests,
    heavy_requests,
    unfinished_bodies,
    unread_answers,
    unread_refusals,
    unadmitted_streams,
    many_connections,
    few_descriptors,
    dead_receivers,
    wordy_receivers,
]

if __name__ == "__main__":
    for case in CASES:
        if case.__name__ in sys.argv[2:] or not sys.argv[2:]:
            asyncio.run(asyncio.wait_for(case(), 180))
