"""An AMF with Namf_Location (TS 29.518), and the LMF behind it."""

import asyncio
import re
import uuid
from pathlib import Path

from lmf import LMF_ID, Lmf, Session
from network_function import NetworkFunction, error, json_post
from positioning import fix, fulfilment, ranges
from ue import HOME, NR_CELL, ONLY_IF_GRANTED, UNLESS_REFUSED, Ue, seconds_until
from validation import AMF, Call, Validator
from web import Json, Reply

LOCATE, CANCEL = "ProvidePositioningInfo", "CancelLocation"
EVENT_INFO = {
    "PERIODIC": "periodicEventInfo",
    "MOTION": "motionEventInfo",
    "ENTERING_INTO_AREA": "areaEventInfo",
    "LEAVING_FROM_AREA": "areaEventInfo",
    "BEING_INSIDE_AREA": "areaEventInfo",
}


class Amf(NetworkFunction):
    def __init__(self, validator: Validator, certificates: Path | None) -> None:
        super().__init__(validator, certificates)
        self.instance_id = str(uuid.uuid4())
        self.amf_id = self.instance_id[:6]
        self.plmn = HOME
        self.lmf = Lmf(validator, certificates)
        # The LMF of a visited network reports to its own GMLC, and not to the URI in the request.
        self.visited_gmlc_uri: str | None = None
        self.ues: list[Ue] = []
        self.sessions: list[Session] = []

    async def stop(self) -> None:
        await super().stop()
        await self.lmf.stop()

    async def respond(self, call: Call) -> Reply:
        identity = call.parameters["ueContextId"]
        assert not identity.startswith("msisdn-"), "a GPSI names a UE context only with the feature POSGPSI"
        ue = next((ue for ue in self.ues if identity in (ue.supi, ue.pei)), None)
        if ue is None:
            return error(403, "USER_UNKNOWN")
        assert call.body.get("supi", ue.supi) == ue.supi and call.body.get("gpsi", ue.gpsi) == ue.gpsi, call.body
        if call.name == CANCEL:
            return self.cancel(ue, call.body)
        assert call.name == LOCATE, call.name
        if call.body["lcsLocation"] == "DEFERRED_LOCATION":
            return self.accept(ue, call.body)
        return Reply(200, await self.locate(ue, call.body))

    async def locate(self, ue: Ue, request: Json) -> Json:
        action = request.get("uePrivacyRequirements", {}).get("lcsServiceAuthInfo")
        is_asked = action in (UNLESS_REFUSED, ONLY_IF_GRANTED, "NOTIFICATION_AND_VERIFICATION_ONLY")
        answer: Json = {"locationPrivacyVerResult": ue.verdict} if is_asked else {}
        if request["lcsLocation"] == "NOTIFICATION_VERIFICATION_ONLY":
            return answer
        if "scheduledLocTime" in request:
            await asyncio.sleep(seconds_until(request["scheduledLocTime"]))
        # It gives the fix whatever the user has answered, so that the GMLC's own check is tested.
        answer |= fix(ue, request) | fulfilment(request)
        # Ngmlc has no place for a cell, and forbids an empty list.
        answer |= {"ncgi": {"plmnId": self.plmn, "nrCellId": NR_CELL}, "gnssPositioningDataList": []}
        if results := ranges(request, self.ues):
            answer |= results[0] | ({"addProvidePosInfos": results[1:]} if results[1:] else {})
        return answer

    def accept(self, ue: Ue, request: Json) -> Reply:
        assert re.fullmatch("([0-9a-fA-F]{2})+", request["ldrReference"]), request
        assert request["ldrType"] == "UE_AVAILABLE" or EVENT_INFO[request["ldrType"]] in request, request
        assert request.keys() >= {"hgmlcCallBackURI", "locationNotificationUri"}, request
        session = Session(ue, request, self.ues, self.visited_gmlc_uri or request["hgmlcCallBackURI"])
        self.sessions.append(session)
        if not ue.is_idle:
            self.spawn(self.activate(session))
        return Reply(204)

    async def activate(self, session: Session) -> None:
        event = "ACTIVATION_OF_DEFERRED_LOCATION"
        if session.request["ldrType"] == "UE_AVAILABLE":
            await self.notify_about(session, event, fix(session.ue, session.request))
            return
        await self.notify_about(session, event, {"servingLMFIdentification": LMF_ID})
        session.is_active = True
        self.lmf.spawn(self.lmf.run(session))

    def cancel(self, ue: Ue, request: Json) -> Reply:
        for session in self.sessions:
            is_named = all(session.request[key] == request[key] for key in ("hgmlcCallBackURI", "ldrReference"))
            if session.ue is ue and is_named and not session.is_cancelled:
                session.is_cancelled = True
                return Reply(204)
        return error(403, "LOCATION_SESSION_UNKNOWN")

    async def notify_about(self, session: Session, event: str, attributes: Json) -> Reply:
        body = {"locationEvent": event, "supi": session.ue.supi, "ldrReference": session.reference}
        body["hgmlcCallBackURI"] = session.request["hgmlcCallBackURI"]
        return await self.notify(session.request["locationNotificationUri"], body | attributes)

    async def notify(self, uri: str, body: Json) -> Reply:
        callback = self.validator.callback(AMF, "/{ueContextId}/provide-pos-info", "onUELocationNotification")
        request = json_post(uri, body, {"3gpp-sbi-callback": "Namf_Location_onUELocationNotification"})
        return await self.deliver(uri, self.validator.request(request, callback))
