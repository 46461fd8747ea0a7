"""The method "cell", in a core that has no positioning."""

from free5gc_core import Free5gcAmf, Free5gcUdm, nr_location
from nef import CLIENT, HOURLY, position, refusal
from network import CELL_RADIUS, Network
from ue import ELSEWHERE, HERE, HOME, Ue, circle

LTE_RADIUS = 2500


async def start_with_cells(network: Network) -> Ue:
    """Returns a UE that the NEF's client may locate."""
    await network.add_core(Free5gcUdm, Free5gcAmf)
    ue = network.add_ue()
    cells = network.cell_table(f"LTE,001,01,7,258,{ELSEWHERE['lat']},{ELSEWHERE['lon']},{LTE_RADIUS}")
    await network.start(
        positioning={"method": "cell", "cells": cells}, subscriber=[{"supi": ue.supi, "located_by": [CLIENT]}]
    )
    return ue


async def the_answer_is_the_cell_with_its_radius(network: Network) -> None:
    ue = await start_with_cells(network)
    for target in ({"supi": ue.supi}, {"gpsi": ue.gpsi}):
        reply = await network.nef.locate(**target)
        assert reply.body.get("locationEstimate") == circle(HERE, CELL_RADIUS), reply
        assert ("supi" in reply.body) <= ("supi" in target), reply
    assert isinstance(network.amf, Free5gcAmf)
    ids = {"tai": {"plmnId": HOME, "tac": "0007"}, "ecgi": {"plmnId": HOME, "eutraCellId": "0000102"}}
    network.amf.location = {"eutraLocation": ids}
    reply = await network.nef.locate(supi=ue.supi)
    assert reply.body.get("locationEstimate") == circle(ELSEWHERE, LTE_RADIUS), reply
    assert {call.name for call in network.amf.seen} == {"ProvideLocationInfo"}


async def an_accuracy_finer_than_the_cell_is_not_claimed(network: Network) -> None:
    ue = await start_with_cells(network)
    for accuracy, indicator in ((CELL_RADIUS, "FULFILLED"), (CELL_RADIUS - 1, "NOT_FULFILLED")):
        reply = await network.nef.locate(supi=ue.supi, locationQoS={"hAccuracy": accuracy})
        assert reply.body.get("accuracyFulfilmentIndicator") == f"REQUESTED_ACCURACY_{indicator}", reply
    reply = await network.nef.locate(supi=ue.supi, locationQoS={"hAccuracy": 50, "lcsQosClass": "ASSURED"})
    assert refusal(reply) == (500, "POSITIONING_FAILED"), reply


async def only_the_listed_clients_locate_only_the_listed_subscribers(network: Network) -> None:
    ue = await start_with_cells(network)
    unlisted = network.add_ue()
    for request in (
        {"supi": ue.supi, "externalClientIdentification": "another-app"},
        {"supi": unlisted.supi},
        {"gpsi": unlisted.gpsi},
    ):
        assert refusal(await network.nef.locate(**request)) == (403, "POSITIONING_DENIED"), request
    assert not network.amf.seen


async def what_the_core_cannot_tell_is_an_error_and_no_guess(network: Network) -> None:
    ue = await start_with_cells(network)
    assert refusal(await network.nef.locate(gpsi=Ue(9999).gpsi)) == (403, "UNKNOWN_UE_IDENTIFIER")
    for request in (HOURLY | {"supi": ue.supi}, {"extGroupId": "extgroupid-fleet@example.com"}):
        reply = await network.nef.locate(eventNotificationUri=network.nef.uri, **request)
        assert reply.status >= 400, reply
    assert isinstance(network.amf, Free5gcAmf)
    network.amf.location = nr_location("fffffffff")
    assert refusal(await network.nef.locate(supi=ue.supi)) == (500, "POSITIONING_FAILED")
    ue.is_idle = True
    assert refusal(reply := await network.nef.locate(supi=ue.supi)) == (403, "DETACHED_USER"), reply


async def without_the_method_such_a_core_locates_nobody(network: Network) -> None:
    await network.add_core(Free5gcUdm, Free5gcAmf)
    ue = network.add_ue()
    await network.start(positioning={"cells": network.cell_table()})
    reply = await network.nef.locate(supi=ue.supi)
    assert reply.status >= 400 and not position(reply.body) and not network.amf.seen, reply
    assert network.udm.calls("GetLcsPrivacyData")
