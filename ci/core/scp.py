"""An SCP with the habits of Open5GS's."""

import asyncio
import http.client
import json
from urllib.parse import urlsplit

from nrf import Standard, services
from web import Reply, Request, problem

DISCOVERY = "3gpp-sbi-discovery-"


def forward(host: str, request: Request) -> Reply:
    """Of an answer's headers, it keeps two."""
    connection = http.client.HTTPConnection(host, timeout=11)
    headers = {
        name: value for name, value in request.headers.items() if name not in ("host", "3gpp-sbi-target-apiroot")
    }
    try:
        connection.request(request.method, f"{request.path}?{request.query}".rstrip("?"), request.body, headers)
        response = connection.getresponse()
        kept = {
            name.lower(): value for name, value in response.getheaders() if name.lower() in ("content-type", "location")
        }
        return Reply(response.status, json.loads(response.read() or "null"), kept)
    except OSError:
        return problem(500, "server callback error")
    finally:
        connection.close()


class Scp:
    def __init__(self, nrf: Standard) -> None:
        self.nrf = nrf
        self.seen: list[Request] = []

    async def __call__(self, request: Request) -> Reply:
        self.seen.append(request)
        if request.headers.get("user-agent", "").split("-")[0] not in ("NEF", "GMLC", "NRF"):
            return problem(500, "unknown User-Agent")
        if root := request.headers.get("3gpp-sbi-target-apiroot"):
            assert urlsplit(root).hostname == "127.0.0.1", root
            return await asyncio.to_thread(forward, urlsplit(root).netloc, request)
        query = {
            name.removeprefix(DISCOVERY): value for name, value in request.headers.items() if name.startswith(DISCOVERY)
        }
        if "service-names" not in query:
            return problem(500, "server callback error")
        query.setdefault("requester-nf-type", request.headers["user-agent"].split("-")[0])
        self.nrf.faults += self.nrf.contract.of_search(query)
        found = self.nrf.search(query).body["nfInstances"]
        if not found:
            return problem(504, "(NF discover) No NF-Instance")
        # Unlike Open5GS's, it takes each in turn, so that a cancellation that names no instance goes astray.
        chosen = found[sum("3gpp-sbi-target-apiroot" not in it.headers for it in self.seen) % len(found)]
        end = services(chosen)[0]["ipEndPoints"][0]
        reply = await asyncio.to_thread(forward, f"{end['ipv4Address']}:{end['port']}", request)
        reply.headers["3gpp-sbi-producer-id"] = chosen["nfInstanceId"]
        return reply
