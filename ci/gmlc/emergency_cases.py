"""Emergency calls that the AMF announces, and the callers who may override privacy."""

import uuid

from amf import LOCATE, Amf
from gmlc_process import Gmlc
from nef import position, refusal
from network import Network
from ue import ELSEWHERE, HERE, circle, disallowed
from web import Json, Reply

EMERGENCY = "EMERGENCY_SERVICES"
# NF instances that may claim an emergency. Only the first may override privacy.
ANSWERING_POINT, WITHOUT_OVERRIDE = str(uuid.uuid4()), str(uuid.uuid4())


async def start_with_an_answering_point(network: Network) -> tuple[Gmlc, Amf]:
    """Also returns a second AMF."""
    await network.add_core()
    other = await network.add(Amf)
    gmlc = await network.start(
        tokens={"keys": [str(network.authority.public_token_key)]},
        amf=[{"instance_id": amf.instance_id, "api_root": amf.origin} for amf in (network.amf, other)],
        caller=[
            {
                "instance_id": ANSWERING_POINT,
                "types": [EMERGENCY, "LAWFUL_INTERCEPT_SERVICES"],
                "override_privacy": True,
            },
            {"instance_id": WITHOUT_OVERRIDE, "types": [EMERGENCY]},
        ],
    )
    network.nef.token = network.authority.token(ANSWERING_POINT)
    return gmlc, other


async def announce(gmlc: Gmlc, amf: Amf, event: str, attributes: Json) -> None:
    body = {"locationEvent": f"EMERGENCY_CALL_{event}", "servingNode": amf.instance_id} | attributes
    reply = await amf.notify(gmlc.location_callback, body)
    assert reply.status == 204, reply


async def locate(network: Network, kind: str = "CURRENT_LOCATION", **target: str) -> Reply:
    return await network.nef.locate(externalClientType=EMERGENCY, locationTypeRequested=kind, **target)


async def an_announced_call_is_located_without_the_udm_until_its_release(network: Network) -> None:
    gmlc, other = await start_with_an_answering_point(network)
    ue = network.add_ue(privacy=disallowed(), position=ELSEWHERE)
    identities = {"supi": ue.supi, "gpsi": ue.gpsi, "pei": ue.pei}
    await announce(gmlc, network.amf, "ORIGINATION", identities | {"locationEstimate": circle(HERE, 300)})
    initial = await locate(network, "INITIAL_LOCATION", gpsi=ue.gpsi)
    assert initial.body.get("locationEstimate") == circle(HERE, 300) and not network.amf.seen, initial
    assert position((await locate(network, supi=ue.supi)).body) == ELSEWHERE
    [request] = network.amf.bodies(LOCATE)
    assert request["lcsClientType"] == EMERGENCY and "uePrivacyRequirements" not in request, request

    network.udm.register(ue, other)
    await announce(gmlc, other, "HANDOVER", identities)
    assert position((await locate(network, gpsi=ue.gpsi)).body) == ELSEWHERE
    assert position((await locate(network, "INITIAL_LOCATION", supi=ue.supi)).body) == HERE
    assert len(other.seen) == len(network.amf.seen) == 1 and not network.udm.seen

    await announce(gmlc, other, "RELEASE", identities)
    assert (await locate(network, "INITIAL_LOCATION", supi=ue.supi)).status >= 400
    assert position((await locate(network, supi=ue.supi)).body) == ELSEWHERE
    assert network.udm.calls("GetLocationInfo") and not network.udm.calls("GetLcsPrivacyData")


async def a_caller_without_a_supi_is_located_by_its_pei(network: Network) -> None:
    gmlc, _ = await start_with_an_answering_point(network)
    ue = network.add_ue()
    network.udm.ues.clear()
    await announce(gmlc, network.amf, "ORIGINATION", {"gpsi": ue.gpsi, "pei": ue.pei})
    assert position((reply := await locate(network, gpsi=ue.gpsi)).body) == HERE, reply
    assert [call.parameters["ueContextId"] for call in network.amf.seen] == [ue.pei] and not network.udm.seen


async def only_a_provisioned_caller_overrides_privacy(network: Network) -> None:
    gmlc, _ = await start_with_an_answering_point(network)
    ue = network.add_ue(privacy=disallowed())
    await announce(gmlc, network.amf, "ORIGINATION", {"supi": ue.supi, "locationEstimate": circle(HERE, 300)})
    for caller in (WITHOUT_OVERRIDE, str(uuid.uuid4())):
        network.nef.token = network.authority.token(caller)
        for kind in ("INITIAL_LOCATION", "CURRENT_LOCATION"):
            assert (reply := await locate(network, kind, supi=ue.supi)).status == 403, (caller, kind, reply)
    # The first fix of a call is not for a commercial client either.
    reply = await network.nef.locate(supi=ue.supi, locationTypeRequested="INITIAL_LOCATION")
    assert refusal(reply)[0] == 403 and not network.amf.seen, reply


async def lawful_interception_is_hidden_from_the_ue(network: Network) -> None:
    await start_with_an_answering_point(network)
    ue = network.add_ue(privacy=disallowed())
    reply = await network.nef.locate(supi=ue.supi, externalClientType="LAWFUL_INTERCEPT_SERVICES")
    [request] = network.amf.bodies(LOCATE)
    assert position(reply.body) == HERE and request["ueUnawareInd"] and "uePrivacyRequirements" not in request, request
