"""A NEF, which calls Ngmlc_Location (TS 29.515) and takes its notifications."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from network_function import NetworkFunction, json_post
from validation import GMLC, Call, Node, Validator
from web import Json, Reply, until

# An interval in which the LMF never reports by itself, so that a case decides when it does.
HOURLY = {"ldrType": "PERIODIC", "periodicEventInfo": {"reportingAmount": 10, "reportingInterval": 3600}}
CLIENT = "fleet-app"


def refusal(reply: Reply) -> tuple[int, str | None]:
    return reply.status, (reply.body or {}).get("cause")


def position(body: Json) -> Json | None:
    point: Json | None = body.get("locationEstimate", {}).get("point")
    return point


class Nef(NetworkFunction):
    def __init__(self, validator: Validator, certificates: Path | None) -> None:
        super().__init__(validator, certificates)
        # The apiRoot that it calls.
        self.gmlc = ""
        self.token: str | None = None
        # By their reference, in the order of arrival, with batches unpacked.
        self.notifications: defaultdict[str, list[Json]] = defaultdict(list)

    @property
    def uri(self) -> str:
        return f"{self.origin}/events"

    def callback_at(self, path: str) -> Node:
        if path == "/updates":
            return self.validator.callback(GMLC, "/loc-update-subs", "LocationUpdateNotify")
        assert path == "/events", path
        return self.validator.callback(GMLC, "/provide-location", "EventNotifyNf")

    async def respond(self, call: Call) -> Reply:
        assert call.request.headers["3gpp-sbi-callback"].startswith("Ngmlc_Location_"), call.request.headers
        if call.request.path == "/events":
            for report in (call.body, *call.body.get("addEventDataList", [])):
                self.notifications[report["ldrReference"]].append(report)
        return Reply(204)

    async def call(self, operation: str, body: Json) -> Reply:
        headers = {"authorization": f"Bearer {self.token}"} if self.token else {}
        uri = f"{self.gmlc}/ngmlc-loc/v1/{operation}"
        return await self.send(uri, self.validator.request(json_post(uri, body, headers)))

    async def locate(self, **attributes: Any) -> Reply:
        client = {"externalClientType": "VALUE_ADDED_SERVICES", "externalClientIdentification": CLIENT}
        return await self.call("provide-location", client | attributes)

    async def open(self, **attributes: Any) -> str:
        """Makes a request whose results come as notifications, and returns its reference."""
        reply = await self.locate(eventNotificationUri=self.uri, **attributes)
        assert reply.status == 200 and "locationEstimate" not in reply.body, reply
        return str(attributes.get("ldrReference") or reply.body["ldrReference"])

    async def cancel(self, reference: str, **target: str) -> Reply:
        return await self.call("cancel-location", {"hgmlcCallBackUri": self.uri, "ldrReference": reference} | target)

    def reports(self, reference: str) -> list[Json]:
        """Leaves out the news of activation and mobility, unless it ends the session."""
        return [
            report
            for report in self.notifications[reference]
            if not report["eventNotifyDataType"].endswith("_DEFERRED_LOCATION") or "terminationCause" in report
        ]

    async def await_reports(self, reference: str, count: int) -> list[Json]:
        await until(f"the NEF has {count} reports", lambda: len(self.reports(reference)) >= count)
        return self.reports(reference)

    async def await_end(self, reference: str) -> list[Json]:
        await until("the session has ended", lambda: any("terminationCause" in it for it in self.reports(reference)))
        return self.reports(reference)
