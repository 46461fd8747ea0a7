"""The NRF of Open5GS 2.8.0, as it was seen to behave."""

import asyncio
import json
import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Any
from urllib.parse import urlsplit

from http2 import send
from nrf import INSTANCES, Standard, services
from web import Crash, Json, Reply, Request, problem

PLMN = {"mcc": "001", "mnc": "01"}
# The profile and each service get these separately, so a service does not inherit the profile's values.
SELECTION_DEFAULTS = {"priority": 0, "capacity": 100, "load": 0}
KEPT_OF_BOTH = {"fqdn", "allowedNfTypes", *SELECTION_DEFAULTS}
KEPT_OF_SERVICE = KEPT_OF_BOTH | {"serviceInstanceId", "serviceName", "versions", "scheme"}
KEPT_OF_PROFILE = KEPT_OF_BOTH | {"nfInstanceId", "nfType", "nfStatus", "heartBeatTimer", "plmnList", "sNssais"}
KEPT_OF_PROFILE |= {"ipv4Addresses", "ipv6Addresses"}


def only(names: set[str], members: Json) -> Json:
    return {name: value for name, value in members.items() if name in names}


def kept_service(service: Json) -> Json:
    """An endpoint with only a port is dropped, and any status becomes REGISTERED."""
    ends = [only({"ipv4Address", "ipv6Address", "port"}, end) for end in service.get("ipEndPoints", [])]
    ends = [end for end in ends if end.keys() - {"port"}]
    kept = SELECTION_DEFAULTS | only(KEPT_OF_SERVICE, service) | {"nfServiceStatus": "REGISTERED"}
    return kept | ({"ipEndPoints": ends} if ends else {})


def with_service_map(profile: Json) -> Json:
    listed = {service["serviceInstanceId"]: service for service in profile["nfServices"]}
    return only(KEPT_OF_PROFILE, profile) | {"nfServiceList": listed}


class Open5gs(Standard):
    """Has no tokens, drops much of a profile, ignores patches, and returns a profile whatever its status."""

    validity = 30
    origin = ""

    async def __call__(self, request: Request) -> Reply:
        self.origin = request.origin
        if request.http_version != "2":
            self.faults.append("Open5GS speaks only HTTP/2")
            return Reply(505)
        is_known = request.path != "/bootstrapping"
        reply = await super().__call__(request) if is_known else problem(400, "cannot parse HTTP message")
        reply.headers["server"] = "Open5GS v2.8.0"
        return reply

    def token(self, form: dict[str, str]) -> Reply:
        self.faults.append("a token was asked of Open5GS")
        return problem(400, "cannot parse HTTP message")

    def expire(self) -> None:
        for name, profile in list(self.profiles.items()):
            if time.monotonic() - self.heard[name] > profile["heartBeatTimer"] + 1:
                self.forget(name)

    def instance(self, request: Request, name: str, body: Any) -> Reply:
        before = self.profiles.get(name)
        reply = super().instance(request, name, body)
        # A profile that is replaced is announced to nobody, even if its address has changed.
        if reply.status == 201:
            self.notify("NF_REGISTERED", self.profiles[name])
        return Reply(200, with_service_map(before)) if before and request.method == "GET" else reply

    def forget(self, name: str) -> Reply:
        self.notify("NF_DEREGISTERED", self.profiles[name])
        return super().forget(name)

    def objection(self, profile: Json) -> str | None:
        if any(name.startswith("allowedOperationsPerNf") for service in services(profile) for name in service):
            self.faults.append("this profile aborts Open5GS")
            raise Crash
        known = self.contract.enumeration("ExternalClientType", "TS29572_Nlmf_Location.yaml")
        if not known.issuperset(profile.get("gmlcInfo", {}).get("servingClientTypes", [])):
            return "cannot parse HTTP message"
        return None if PLMN in profile.get("plmnList", [PLMN]) else "PLMN-ID not allowed"

    def location(self, request: Request, is_new: bool) -> str | None:
        return request.path if is_new else None

    def keep(self, profile: Json) -> Json:
        earlier = only(set(SELECTION_DEFAULTS), self.profiles.get(profile["nfInstanceId"], SELECTION_DEFAULTS))
        kept = [kept_service(it) for it in services(profile) if self.knows_service(it["serviceName"])]
        defaults = {"heartBeatTimer": 10, "plmnList": [PLMN]} | earlier
        return defaults | only(KEPT_OF_PROFILE, profile) | {"nfServices": kept}

    def knows_service(self, name: str) -> bool:
        return name in self.contract.enumeration("ServiceName")

    def echo(self, sent: Json, kept: Json) -> Json:
        """It returns what was sent, which hides what it has dropped."""
        timer = only({"heartBeatTimer"}, kept)
        if not sent.get("nfProfileChangesSupportInd"):
            return sent | timer
        changes = only({"nfInstanceId", "nfType", "nfStatus"}, sent) | {"nfProfileChangesInd": True, "plmnList": [PLMN]}
        return changes | ({} if "heartBeatTimer" in sent else timer)

    def patch(self, profile: Json, items: list[Json]) -> Reply:
        return Reply(204)

    def subscribe(self, request: Request, data: Json) -> Reply:
        if len(data.get("subscrCond", {}).keys() & {"nfType", "serviceName", "nfInstanceId"}) != 1:
            return problem(400, "No SubscrCond found in NF Subscription message")
        tomorrow = datetime.now(UTC) + timedelta(days=1)
        return super().subscribe(request, data | {"validityTime": tomorrow.isoformat(timespec="microseconds")})

    def notify(self, event: str, profile: Json) -> None:
        """It ignores `reqNotifEvents`, and sends each notification once."""
        names = {profile["nfType"], profile["nfInstanceId"], *(it["serviceName"] for it in services(profile))}
        for subscription in self.subscriptions.values():
            if names.isdisjoint(subscription["subscrCond"].values()):
                continue
            body: Json = {"event": event, "nfInstanceUri": self.origin + INSTANCES + profile["nfInstanceId"]}
            if event == "NF_REGISTERED":
                wants_map = subscription.get("requesterFeatures") == "1"
                body["nfProfile"] = with_service_map(profile) if wants_map else profile
            self.tasks.append(asyncio.create_task(post_notification(subscription["nfStatusNotificationUri"], body)))

    def offers(self, profile: Json, query: dict[str, str]) -> Json | None:
        wanted = set(filter(self.knows_service, query.get("service-names", "").split(",")))
        if wanted and wanted.isdisjoint(service["serviceName"] for service in services(profile)):
            return None
        plmns = json.loads(query.get("target-plmn-list", "[]"))
        if plmns and not any(plmn in profile["plmnList"] for plmn in plmns):
            return None
        return with_service_map(profile) if int(query.get("requester-features", "0"), 16) & 0x20 else profile

    def search(self, query: dict[str, str]) -> Reply:
        reply = super().search(query)
        reply.headers["cache-control"] = f"max-age={self.validity}"
        return reply


async def post_notification(uri: str, body: Json) -> None:
    headers = {
        "content-type": "application/json",
        "user-agent": "NRF",
        "3gpp-sbi-callback": "Nnrf_NFManagement_NFStatusNotify",
        "3gpp-sbi-sender-timestamp": f"{datetime.now(UTC):%a, %d %b %Y %H:%M:%S.%f}"[:-3] + " GMT",
        "3gpp-sbi-max-rsp-time": "10000",
    }
    with suppress(OSError):
        await send(uri, Request("POST", urlsplit(uri).path, "", headers, json.dumps(body).encode()))
