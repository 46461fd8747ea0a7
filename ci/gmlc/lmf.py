"""The reports of deferred sessions, which the LMF sends straight to the GMLC (TS 29.572, EventNotify)."""

import asyncio
import itertools
import math
from dataclasses import dataclass, field

from network_function import NetworkFunction, json_post
from positioning import fix, ranges
from ue import HERE, NR_CELL, TAC, Ue, seconds_until
from validation import GMLC, LMF, Call
from web import Json, Reply

LMF_ID = "lmf-1"


@dataclass
class Session:
    ue: Ue
    # The RequestPosInfo that opened it.
    request: Json
    neighbours: list[Ue]
    # Where the reports go.
    uri: str
    is_active: bool = False
    is_cancelled: bool = False
    # The reports that got a 204, and those that were refused for good.
    acknowledged: list[Json] = field(default_factory=list)
    refused: list[Json] = field(default_factory=list)

    @property
    def reference(self) -> str:
        return str(self.request["ldrReference"])


def covers_the_ue(area: Json) -> bool:
    cell: str = area.get("ncgi", {}).get("nrCellId", "")
    tac: str = area.get("tai", {}).get("tac", "")
    return cell.lower() == NR_CELL or tac.lower() == TAC


class Lmf(NetworkFunction):
    # Moves a UE a few centimetres before each periodic report, by which the reports can be told apart.
    moves_ues = False
    # A periodic session falls silent after so many reports, and stays open.
    max_reports = math.inf

    async def report(self, session: Session, event: str = "PERIODIC_EVENT", has_fix: bool = True, **more: str) -> Reply:
        identity = {"reportedEventType": event, "supi": session.ue.supi, "ldrReference": session.reference}
        body: Json = identity | {"gpsi": session.ue.gpsi, "servingLMFidentification": LMF_ID}
        if session.uri != session.request["hgmlcCallBackURI"]:
            body["hgmlcCallBackURI"] = session.request["hgmlcCallBackURI"]
        if has_fix:
            body |= fix(session.ue, session.request)
        if results := ranges(session.request, session.neighbours):
            body |= results[0] | ({"addEventNotifyDatas": [identity | it for it in results[1:]]} if results[1:] else {})
        body |= more
        self.validator.note("the LMF's report", self.validator.schema(LMF, "EventNotifyDataExt").faults(body))
        # The LMF's file lacks the callback. Its responses are those that Ngmlc defines for the same URI.
        callback = self.validator.callback(GMLC, "/provide-location", "EventNotify")
        request = json_post(session.uri, body, {"3gpp-sbi-callback": "Nlmf_Location_EventNotify"})
        reply = await self.deliver(session.uri, Call(callback, request, {}, body))
        (session.acknowledged if reply.status == 204 else session.refused).append(body)
        return reply

    async def run(self, session: Session) -> None:
        """Reports as a UE would that stays in its cell."""
        if "periodicEventInfo" in session.request:
            await self.run_periodic(session, session.request["periodicEventInfo"])
        else:
            await self.run_triggered(
                session, session.request.get("areaEventInfo") or session.request["motionEventInfo"]
            )

    async def run_periodic(self, session: Session, info: Json) -> None:
        interval = info.get("reportingIntervalMs", 1000 * info["reportingInterval"]) / 1000
        scheduled = session.request.get("scheduledLocTime")
        clock = asyncio.get_running_loop().time
        start = clock() + (seconds_until(scheduled) if scheduled else interval)
        for number in itertools.count(1):
            await asyncio.sleep(start + (number - 1) * interval - clock())
            if session.is_cancelled or number > self.max_reports:
                return
            if self.moves_ues:
                session.ue.position = HERE | {"lat": round(HERE["lat"] + number / 1e6, 6)}
            if number == info["reportingAmount"] and not info.get("reportingInfiniteInd"):
                await self.report(session, terminationCause="NORMAL_TERMINATION")
                return
            await self.report(session)

    async def run_triggered(self, session: Session, info: Json) -> None:
        has_fix = info.get("reportingLocationReq", True)
        is_one_time = info.get("occurrenceInfo") != "MULTIPLE_TIME_EVENT"
        assert not is_one_time or not info.keys() & {"minimumInterval", "maximumInterval"}, info
        if session.request["ldrType"] == "BEING_INSIDE_AREA" and any(map(covers_the_ue, info["areaDefinition"])):
            if is_one_time:
                await self.report(session, "BEING_INSIDE_AREA_EVENT", has_fix, terminationCause="NORMAL_TERMINATION")
                return
            event, interval = "BEING_INSIDE_AREA_EVENT", info.get("minimumInterval", 1)
        else:
            event, interval = "MAXIMUM_INTERVAL_EXPIRATION_EVENT", info.get("maximumInterval", 86400)
        duration = info.get("reportingDuration", 8640000)
        for _ in range(interval, duration, interval):
            await asyncio.sleep(interval)
            if session.is_cancelled:
                return
            await self.report(session, event, has_fix)
        await asyncio.sleep(duration % interval or interval)
        if not session.is_cancelled:
            await self.report(session, "LOCATION_CANCELLATION_EVENT", False, terminationCause="NORMAL_TERMINATION")
