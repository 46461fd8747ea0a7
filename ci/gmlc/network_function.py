"""What the UDM, the AMF, the LMF and the NEF have in common: each validates what it receives and what it sends."""

import asyncio
import json
import traceback
from collections.abc import Coroutine
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import http2
from validation import Call, Node, Validator
from web import PATIENCE, Json, Reply, Request

RETRY_INTERVAL = 0.2


class Nonconforming(Reply):
    """A response that breaks the contract on purpose, and is therefore not validated."""


def error(status: int, cause: str, **attributes: Any) -> Reply:
    body = {"status": status, "cause": cause} | attributes
    return Reply(status, body, {"content-type": "application/problem+json"})


def json_post(uri: str, body: Json, headers: dict[str, str]) -> Request:
    url = urlsplit(uri)
    headers = {"content-type": "application/json"} | headers
    return Request("POST", url.path, url.query, headers, json.dumps(body).encode())


class NetworkFunction:
    def __init__(self, validator: Validator, certificates: Path | None) -> None:
        self.validator = validator
        self.certificates = certificates
        self.origin = ""
        self.demands_token = False
        self.seen: list[Call] = []
        # For each operation, the responses that come before the usual ones.
        self.scripted: dict[str, list[Reply]] = {}
        self.tasks: list[asyncio.Task[None]] = []

    def calls(self, name: str) -> list[Call]:
        return [call for call in self.seen if call.name == name]

    def bodies(self, name: str) -> list[Json]:
        return [call.body for call in self.calls(name)]

    def callback_at(self, path: str) -> Node | None:
        return None

    async def respond(self, call: Call) -> Reply:
        raise NotImplementedError

    async def __call__(self, request: Request) -> Reply:
        try:
            call = self.validator.request(request, self.callback_at(request.path))
            self.seen.append(call)
            if self.demands_token and "authorization" not in request.headers:
                return Reply(401, None, {"www-authenticate": "Bearer"})
            scripted = self.scripted.get(call.name)
            reply = scripted.pop(0) if scripted else await self.respond(call)
            if not isinstance(reply, Nonconforming):
                self.validator.response(call, reply)
            return reply
        except Exception:
            # The server would turn it into a 500, which a case might take for the expected outcome.
            self.validator.faults.append(traceback.format_exc())
            return error(500, "SYSTEM_FAILURE")

    def spawn(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        self.tasks.append(asyncio.create_task(work))
        return self.tasks[-1]

    async def stop(self) -> None:
        for task in self.tasks:
            task.cancel()
        for outcome in await asyncio.gather(*self.tasks, return_exceptions=True):
            if isinstance(outcome, Exception):
                self.validator.faults += ["".join(traceback.format_exception(outcome))]

    async def send(self, uri: str, call: Call) -> Reply:
        """Returns the response with its body parsed."""
        async with asyncio.timeout(PATIENCE):
            reply = await http2.send(uri, call.request, self.certificates)
        reply.body = json.loads(reply.body or "null")
        self.validator.response(call, reply)
        return reply

    async def deliver(self, uri: str, call: Call) -> Reply:
        """Repeats a callback until the receiver takes it or refuses it for good."""
        async with asyncio.timeout(PATIENCE):
            while True:
                try:
                    reply = await self.send(uri, call)
                    if reply.status < 500 and reply.status != 429:
                        return reply
                except OSError:
                    pass
                await asyncio.sleep(RETRY_INTERVAL)
