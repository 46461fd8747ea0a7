"""A UDM and an AMF with free5GC's habits, as its source shows them. Neither knows anything of LCS."""

from amf import Amf
from network_function import Nonconforming
from udm import Udm
from ue import HOME, NR_CELL, TAC, timestamp
from validation import Call
from web import Json, Reply

NOT_IMPLEMENTED = Nonconforming(501, {})
# What it writes in the place of an age, which the contract limits to 32,767 minutes: an NTP time that has overflowed.
NEGATIVE_AGE = -301_234_567


def nr_location(cell: str = NR_CELL) -> Json:
    ids = {"tai": {"plmnId": HOME, "tac": TAC}, "ncgi": {"plmnId": HOME, "nrCellId": cell}}
    return {"nrLocation": ids | {"ageOfLocationInformation": NEGATIVE_AGE, "ueLocationTimestamp": timestamp()}}


class Free5gcUdm(Udm):
    async def respond(self, call: Call) -> Reply:
        if call.name not in ("Get3GppRegistration", "GetSupiOrGpsi"):
            return NOT_IMPLEMENTED
        reply = await super().respond(call)
        # Without its header, an error goes as application/json.
        return reply if reply.status == 200 else Nonconforming(reply.status, reply.body)


class Free5gcAmf(Amf):
    # The `UserLocation` that it has stored for every UE. The default is the usual NR cell.
    location: Json | None = None

    async def respond(self, call: Call) -> Reply:
        if call.name != "ProvideLocationInfo":
            return NOT_IMPLEMENTED
        if not any(call.parameters["ueContextId"] in (ue.supi, ue.pei) and not ue.is_idle for ue in self.ues):
            return Nonconforming(404, {"status": 404, "cause": "CONTEXT_NOT_FOUND"})
        if not (call.body.get("req5gsLoc") or call.body.get("reqCurrentLoc")):
            return Reply(200, {})
        return Nonconforming(200, {"currentLoc": True, "location": self.location or nr_location()})
