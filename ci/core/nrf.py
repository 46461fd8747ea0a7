"""An NRF as TS 29.510 describes it. The models of real cores override its methods."""

import asyncio
import base64
import copy
import json
import subprocess
import time
import uuid
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, unquote

from contract import Contract
from web import Json, Reply, Request, problem

INSTANCES = "/nnrf-nfm/v1/nf-instances/"
SUBSCRIPTIONS = "/nnrf-nfm/v1/subscriptions"


def services(profile: Json) -> list[Json]:
    return list(profile.get("nfServiceList", {}).values()) or list(profile.get("nfServices", []))


class Standard:
    """Keeps only the map of services, sets the timer itself, and demands tokens for everything if it has a key."""

    validity = 1
    timer: int | None = 2

    def __init__(self, contract: Contract, key: Path | None = None) -> None:
        self.contract = contract
        self.key = key
        self.profiles: dict[str, Json] = {}
        self.heard: dict[str, float] = {}
        self.subscriptions: dict[str, Json] = {}
        # The notifications that it has sent. The event loop does not keep a task alive.
        self.tasks: list[asyncio.Task[None]] = []
        self.scopes: dict[str, str] = {}
        self.seen: list[Request] = []
        # What a message of ours got wrong, even if it was taken.
        self.faults: list[str] = []

    def restart(self) -> None:
        self.profiles.clear()
        self.subscriptions.clear()

    def count(self, method: str) -> int:
        return sum(request.method == method for request in self.seen)

    async def __call__(self, request: Request) -> Reply:
        self.seen.append(request)
        self.expire()
        if request.path == "/oauth2/token":
            return self.token(dict(parse_qsl(request.body.decode())))
        if refusal := self.authorize(request):
            return refusal
        body = json.loads(request.body or "null")
        if request.method == "PATCH":
            if request.headers.get("content-type") != "application/json-patch+json":
                return problem(400, "not a JSON Patch")
            for item in body:
                self.faults += self.contract.of("PatchItem", item, "TS29571_CommonData.yaml")
        if request.path.startswith(INSTANCES):
            return self.instance(request, request.path.removeprefix(INSTANCES), body)
        if request.path.startswith(SUBSCRIPTIONS):
            return self.subscription(request, body)
        # Of a repeated parameter, the first counts.
        query = dict(pair.split("=", 1) for pair in reversed(request.query.split("&")))
        try:
            faults = self.contract.of_search(query)
        except json.JSONDecodeError:
            faults = ["a parameter is not JSON"]
        self.faults += faults
        return (
            problem(400, faults[0]) if faults else self.search({name: unquote(value) for name, value in query.items()})
        )

    def expire(self) -> None:
        for name, profile in self.profiles.items():
            if time.monotonic() - self.heard[name] > profile["heartBeatTimer"] + 1:
                profile["nfStatus"] = "SUSPENDED"

    def authorize(self, request: Request) -> Reply | None:
        scope = self.scopes.get(request.headers.get("authorization", "").removeprefix("Bearer "))
        if self.key and scope != request.path.split("/")[1]:
            return Reply(401, None, {"www-authenticate": "Bearer"})
        return None

    def claims(self, form: dict[str, str]) -> Json:
        audience = [form["targetNfInstanceId"]] if "targetNfInstanceId" in form else form["targetNfType"]
        return {"iss": str(uuid.uuid4()), "aud": audience}

    def token(self, form: dict[str, str]) -> Reply:
        assert self.key, "a token was asked of an NRF that has demanded none"
        self.faults += self.contract.of("AccessTokenReq", form, "TS29510_Nnrf_AccessToken.yaml")

        def encode(data: bytes) -> str:
            return base64.urlsafe_b64encode(data).decode().rstrip("=")

        claims = self.claims(form) | {
            "sub": form["nfInstanceId"],
            "scope": form["scope"],
            "exp": int(time.time()) + 1000,
        }
        signed = ".".join(encode(json.dumps(part).encode()) for part in ({"alg": "RS512", "typ": "JWT"}, claims))
        signature = subprocess.check_output(["openssl", "dgst", "-sha512", "-sign", self.key], input=signed.encode())
        token = f"{signed}.{encode(signature)}"
        self.scopes[token] = form["scope"] if form["targetNfType"] == "NRF" else ""
        return Reply(200, {"access_token": token, "token_type": "Bearer", "expires_in": 1000})

    def instance(self, request: Request, name: str, body: Any) -> Reply:
        if request.method == "PUT":
            faults = self.contract.of("NFProfile", body)
            faults += [] if body["nfInstanceId"] == name and uuid.UUID(name).version == 4 else ["the id is wrong"]
            self.faults += faults
            if why := next(iter(faults), None) or self.objection(body):
                return problem(400, why)
            is_new = name not in self.profiles
            self.profiles[name] = self.keep(copy.deepcopy(body))
            self.heard[name] = time.monotonic()
            location = self.location(request, is_new)
            headers = {"location": location} if location else {}
            return Reply(201 if is_new else 200, self.echo(body, self.profiles[name]), headers)
        if name not in self.profiles:
            return problem(404, "Not found")
        if request.method == "PATCH":
            self.heard[name] = time.monotonic()
            return self.patch(self.profiles[name], body)
        return Reply(200, self.profiles[name]) if request.method == "GET" else self.forget(name)

    def forget(self, name: str) -> Reply:
        del self.profiles[name]
        return Reply(204)

    def objection(self, profile: Json) -> str | None:
        return None

    def location(self, request: Request, is_new: bool) -> str | None:
        return request.origin + request.path if is_new else None

    def keep(self, profile: Json) -> Json:
        profile.pop("nfServices", None)
        return profile | {"heartBeatTimer": self.timer}

    def echo(self, sent: Json, kept: Json) -> Json:
        return kept

    def patch(self, profile: Json, items: list[Json]) -> Reply:
        if any(item["path"][1:] not in profile for item in items):
            self.faults.append("a patch replaces a member that is not there")
            return problem(409, "no such member")
        profile.update({item["path"][1:]: item["value"] for item in items})
        return Reply(204)

    def subscription(self, request: Request, body: Any) -> Reply:
        name = request.path.removeprefix(SUBSCRIPTIONS + "/")
        if request.method == "POST":
            self.faults += self.contract.of("SubscriptionData", body | {"subscriptionId": "1"})
            return self.subscribe(request, body)
        if name not in self.subscriptions:
            return problem(404, "Not found")
        if request.method == "DELETE":
            del self.subscriptions[name]
        return Reply(204)

    def subscribe(self, request: Request, data: Json) -> Reply:
        name = str(uuid.uuid4())
        self.subscriptions[name] = data
        return Reply(201, data | {"subscriptionId": name}, {"location": f"{request.origin}{request.path}/{name}"})

    def offers(self, profile: Json, query: dict[str, str]) -> Json | None:
        return profile if profile["nfStatus"] == "REGISTERED" else None

    def search(self, query: dict[str, str]) -> Reply:
        suited = (
            self.offers(profile, query)
            for name, profile in self.profiles.items()
            if profile["nfType"] == query["target-nf-type"]
            and name == query.get("target-nf-instance-id", name)
            and query["requester-nf-type"] in profile.get("allowedNfTypes", [query["requester-nf-type"]])
        )
        return Reply(200, {"validityPeriod": self.validity, "nfInstances": [it for it in suited if it]})
