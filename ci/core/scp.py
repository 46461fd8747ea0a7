"""The SCP of Open5GS 2.8.0, as it was seen to behave."""

import asyncio
import time
from dataclasses import dataclass, field, replace
from pathlib import Path

from http2 import send
from nrf import Standard, services
from web import Json, Reply, Request, problem

DISCOVERY = "3gpp-sbi-discovery-"
TARGET = "3gpp-sbi-target-apiroot"
PRODUCER = "3gpp-sbi-producer-id"


def api_root(profile: Json) -> str:
    service = services(profile)[0]
    end = service["ipEndPoints"][0]
    return f"{service['scheme']}://{end['ipv4Address']}:{end['port']}"


@dataclass
class Scp:
    """Drops most headers of a response, caches the GMLCs that it has found, and never tries a second one."""

    nrf: Standard
    # The folder with which it calls targets over mutual TLS.
    certificates: Path | None = None
    # How long it uses a GMLC that it has found, even one that has deregistered or died since.
    cache_seconds: float = 30
    # How long it waits for a target's response.
    timeout_seconds: float = 11
    # Open5GS always takes the first GMLC. Taking each in turn misroutes a cancellation that names no instance.
    rotates: bool = False
    # The origins that it cannot connect to, although they listen.
    unreachable: set[str] = field(default_factory=set)
    seen: list[Request] = field(default_factory=list)
    # The origin of each request's target, and the status that its sender got.
    relayed: list[tuple[str, int]] = field(default_factory=list)
    cache: list[Json] = field(default_factory=list)
    cache_expiry: float = 0

    async def __call__(self, request: Request) -> Reply:
        self.seen.append(request)
        reply = await self.route(request)
        reply.headers["server"] = "Open5GS v2.8.0"
        return reply

    async def route(self, request: Request) -> Reply:
        nf_type = request.headers.get("user-agent", "").split("-")[0]
        if nf_type not in ("NEF", "GMLC", "NRF"):
            return problem(500, "server callback error")
        headers = {name: value for name, value in request.headers.items() if name not in ("host", TARGET)}
        onward = replace(request, headers=headers | {"user-agent": nf_type})
        if root := request.headers.get(TARGET):
            origin = "/".join(root.split("/")[:3])
            return await self.relay(origin, onward)
        query = {name.removeprefix(DISCOVERY): value for name, value in headers.items() if name.startswith(DISCOVERY)}
        if "service-names" not in query:
            return problem(500, "server callback error")
        if query.get("target-nf-type") == "NRF":
            return await self.nrf(onward)
        found = self.discover({"requester-nf-type": nf_type} | query)
        if not found:
            return problem(504, f"(NF discover) No NF-Instance [{query['service-names']}:{nf_type}]")
        turn = sum(TARGET not in it.headers for it in self.seen) if self.rotates else 0
        chosen = found[turn % len(found)]
        reply = await self.relay(api_root(chosen), onward)
        # The id lacks the `nfinst=` of TS 29.500.
        reply.headers[PRODUCER] = chosen["nfInstanceId"]
        return reply

    def discover(self, query: dict[str, str]) -> list[Json]:
        """Asks the NRF only if the cache has no match."""
        self.nrf.faults += self.nrf.contract.of_search(query)
        if time.monotonic() > self.cache_expiry:
            self.cache = []
        wanted = query.get("target-nf-instance-id")
        if cached := [profile for profile in self.cache if wanted in (None, profile["nfInstanceId"])]:
            return cached
        self.nrf.expire()
        found: list[Json] = self.nrf.search(query).body["nfInstances"]
        self.cache += found
        self.cache_expiry = time.monotonic() + self.cache_seconds
        return found

    async def relay(self, origin: str, request: Request) -> Reply:
        """A target that has stopped and one that is slow give the same 500, which has no cause."""
        try:
            if origin in self.unreachable:
                raise ConnectionRefusedError
            reply = await asyncio.wait_for(send(origin, request, self.certificates), self.timeout_seconds)
            kept = ("content-type", "location", PRODUCER)
            reply.headers = {name: value for name, value in reply.headers.items() if name in kept}
        except OSError:
            reply = problem(500, "response_handler() failed")
        self.relayed.append((origin, reply.status))
        return reply
