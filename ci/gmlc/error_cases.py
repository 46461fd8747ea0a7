"""What the NEF is told when the UDM or the AMF refuses or is gone."""

from amf import LOCATE
from nef import refusal
from network import Network
from network_function import Nonconforming, error
from ue import Ue
from web import dead_origin


async def each_error_of_the_amf_has_its_counterpart(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    for southbound, expected in (
        (error(403, "POSITIONING_DENIED"), (403, "POSITIONING_DENIED")),
        (error(403, "DETACHED_USER"), (403, "DETACHED_USER")),
        (error(403, "USER_UNKNOWN"), (403, "DETACHED_USER")),
        (error(404, "CONTEXT_NOT_FOUND"), (403, "DETACHED_USER")),
        (error(403, "UNSPECIFIED"), (403, "UNSPECIFIED")),
        (error(403, "REQUESTED_LMF_NOT_AVAILABLE"), (403, "UNSPECIFIED")),
        (error(409, "HO_TO_EPS"), (500, "POSITIONING_FAILED")),
        (error(400, "MANDATORY_IE_MISSING"), (500, "SYSTEM_FAILURE")),
        (error(500, "POSITIONING_FAILED"), (500, "POSITIONING_FAILED")),
        (error(504, "UNREACHABLE_USER"), (504, "UNREACHABLE_USER")),
        (error(504, "PEER_NOT_RESPONDING"), (504, "PEER_NOT_RESPONDING")),
        (Nonconforming(200, {"locationEstimate": "nowhere"}), (502, "INBOUND_SERVER_ERROR")),
        (error(500, "SYSTEM_FAILURE"), (502, "INBOUND_SERVER_ERROR")),
    ):
        # Enough for any retries.
        network.amf.scripted[LOCATE] = [southbound] * 10
        assert refusal(reply := await network.nef.locate(supi=ue.supi)) == expected, (southbound, reply)


async def an_unknown_ue_and_a_detached_one_are_told_apart(network: Network) -> None:
    await network.start()
    detached = network.add_ue()
    del network.udm.registrations[detached.supi]
    for target in ({"supi": Ue(9999).supi}, {"gpsi": Ue(9999).gpsi}):
        assert refusal(await network.nef.locate(**target)) == (403, "UNKNOWN_UE_IDENTIFIER"), target
    assert refusal(await network.nef.locate(supi=detached.supi)) == (403, "DETACHED_USER")
    assert not network.amf.seen


async def a_peer_that_is_gone_gives_504(network: Network) -> None:
    await network.add_core()
    ue = network.add_ue()
    with dead_origin() as dead:
        for peer in ("udm", "amf"):
            await network.start(core={peer: dead})
            assert refusal(await network.nef.locate(supi=ue.supi)) == (504, "PEER_NOT_RESPONDING"), peer
    assert not network.amf.seen


async def a_group_that_is_too_large_is_refused_whole(network: Network) -> None:
    await network.start(positioning={"max_group_size": 2})
    group = "0000000a-001-01-ab"
    network.udm.groups[group] = [network.add_ue() for _ in range(3)]
    reply = await network.nef.locate(intGroupId=group, eventNotificationUri=network.nef.uri)
    assert refusal(reply) == (403, "MAX_TARGET_UE_NUM_EXCEED") and not network.amf.seen, reply
