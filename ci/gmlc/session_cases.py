"""The life of a deferred session, as the AMF and the NEF see it."""

from amf import CANCEL, LOCATE
from lmf import LMF_ID
from nef import HOURLY, position, refusal
from network import CELL_RADIUS, Network
from network_function import error
from ue import ELSEWHERE, HERE, HOME, NR_CELL, circle, disallowed, seconds_until
from web import Json, until

UNKNOWN_SESSION = (403, "LOCATION_SESSION_UNKNOWN")


async def a_cancellation_reaches_the_amf_with_its_own_reference_and_the_latest_lmf(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    reference, session = await network.open_session(ue, {"gpsi": ue.gpsi, "ldrReference": "not hexadecimal"})
    assert network.nef.origin not in repr(session.request), session.request
    await network.amf.lmf.report(session, servingLMFidentification="lmf-2")
    [report] = await network.nef.await_reports(reference, 1)
    assert (report["eventNotifyDataType"], report["lmfIdentification"]) == ("PERIODIC", "lmf-2"), report
    assert (await network.nef.cancel(reference, gpsi=ue.gpsi)).status == 204
    await network.await_cancelled(session)
    [cancellation] = network.amf.bodies(CANCEL)
    assert cancellation["servingLMFIdentification"] == "lmf-2" != LMF_ID, cancellation
    await until("no subscription is left", lambda: not network.udm.subscriptions)


async def a_cancellation_is_repeated_until_the_amf_takes_it(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    network.amf.scripted[CANCEL] = [error(500, "SYSTEM_FAILURE")]
    assert (await network.nef.cancel(reference, supi=ue.supi)).status == 204
    await network.await_cancelled(session)
    assert len(network.amf.calls(CANCEL)) == 2


async def a_report_for_an_unknown_session_is_refused_and_cancelled_at_the_amf(network: Network) -> None:
    forwarder = await network.add_forwarder()
    first = await network.start(server={"callback_root": forwarder.origin})
    forwarder.targets = [first.api_root]
    _, session = await network.open_session(network.add_ue())
    # A restart without a store.
    await first.kill()
    forwarder.targets = [(await network.start(server={"callback_root": forwarder.origin})).api_root]
    assert refusal(await network.amf.lmf.report(session)) == UNKNOWN_SESSION
    await network.await_cancelled(session)


async def a_report_about_another_ue_is_not_relayed(network: Network) -> None:
    await network.start()
    ue, stranger = network.add_ue(), network.add_ue(position=ELSEWHERE)
    reference, session = await network.open_session(ue)
    session.ue = stranger
    assert (await network.amf.lmf.report(session)).status == 403
    session.ue = ue
    await network.amf.lmf.report(session, terminationCause="NORMAL_TERMINATION")
    assert [position(it) for it in await network.nef.await_end(reference)] == [HERE]


async def the_ue_can_end_its_session(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    await network.amf.lmf.report(session, "LOCATION_CANCELLATION_EVENT", False, terminationCause="TERMINATION_BY_UE")
    [end] = await network.nef.await_end(reference)
    assert (end["eventNotifyDataType"], end["terminationCause"]) == ("LOCATION_CANCELLATION_EVENT", "TERMINATION_BY_UE")
    await until("no subscription is left", lambda: not network.udm.subscriptions)
    assert refusal(await network.nef.cancel(reference, supi=ue.supi)) == UNKNOWN_SESSION


async def an_idle_ue_is_reported_when_it_wakes(network: Network) -> None:
    await network.start()
    ue = network.add_ue(is_idle=True)
    reference = await network.nef.open(supi=ue.supi, ldrType="UE_AVAILABLE")
    await network.amf.activate(network.amf.sessions[0])
    [report] = await network.nef.await_end(reference)
    outcome = (report["eventNotifyDataType"], report["terminationCause"], position(report))
    assert outcome == ("UE_AVAILABLE", "NORMAL_TERMINATION", HERE), report


async def a_session_that_the_amf_refuses_leaves_nothing_behind(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    network.amf.scripted[LOCATE] = [error(403, "POSITIONING_DENIED")]
    reply = await network.nef.locate(supi=ue.supi, eventNotificationUri=network.nef.uri, ldrReference="ab", **HOURLY)
    assert refusal(reply) == (403, "POSITIONING_DENIED")
    assert network.udm.calls("Subscribe")
    await until("no subscription is left", lambda: not network.udm.subscriptions)
    assert refusal(await network.nef.cancel("ab", supi=ue.supi)) == UNKNOWN_SESSION


async def a_session_that_is_silent_past_its_duration_is_ended(network: Network) -> None:
    await network.start(positioning={"grace_seconds": 1})
    ue = network.add_ue(is_idle=True)
    motion = {"linearDistance": 100, "reportingDuration": 1}
    reference = await network.nef.open(supi=ue.supi, ldrType="MOTION", motionEventInfo=motion)
    [end] = await network.nef.await_end(reference)
    assert not position(end), end
    await until("no subscription is left", lambda: not network.udm.subscriptions)


async def a_geographic_area_reaches_the_amf_as_cells(network: Network) -> None:
    await network.add_core()
    far_cell = f"LTE,001,01,7,258,{ELSEWHERE['lat']},{ELSEWHERE['lon']},{CELL_RADIUS}"
    await network.start(positioning={"cells": network.cell_table(far_cell)})
    ue = network.add_ue()
    ignored = [{"areaType": "NR_CELL_GLOBAL_IDENTITY", "ncgi": {"plmnId": HOME, "nrCellId": "fffffffff"}}]

    def entering(centre: Json) -> Json:
        info = {"areaDefinition": ignored, "ignoreAreaDefInd": True, "geoAreaList": [circle(centre, 100)]}
        return {"supi": ue.supi, "ldrType": "ENTERING_INTO_AREA", "areaEventInfo": info}

    await network.nef.open(**entering(HERE))
    await network.nef.open(**entering(ELSEWHERE))
    [[near], [far]] = (it["areaEventInfo"]["areaDefinition"] for it in network.amf.bodies(LOCATE))
    assert near["ncgi"]["nrCellId"].lower() == NR_CELL and far["ecgi"]["eutraCellId"] == "0000102", (near, far)
    uncovered = await network.nef.locate(eventNotificationUri=network.nef.uri, **entering({"lat": 0, "lon": 0}))
    assert 400 <= uncovered.status < 500 and len(network.amf.calls(LOCATE)) == 2, uncovered


async def the_subscription_comes_before_the_privacy_data_and_is_renewed_in_time(network: Network) -> None:
    await network.start()
    network.udm.max_lifetime = 10
    await network.open_session(network.add_ue())
    names = [call.name for call in network.udm.seen]
    assert "GetLcsPrivacyData" in names[names.index("Subscribe") :], names
    [(_, subscription)] = network.udm.subscriptions.values()
    first_expiry = subscription["expires"]

    def is_renewed() -> bool:
        """By a modification, or by a new subscription."""
        return any(data["expires"] != first_expiry for _, data in network.udm.subscriptions.values())

    await until("it is renewed", is_renewed)
    assert seconds_until(first_expiry) > 0, "a change could have been missed"


async def each_member_of_a_group_has_a_session_of_its_own(network: Network) -> None:
    await network.start()
    group, amf, nef = "extgroupid-fleet@example.com", network.amf, network.nef
    network.udm.groups[group] = [network.add_ue() for _ in range(3)]
    reference = await nef.open(extGroupId=group, ldrReference="ab", **HOURLY)
    await until("all are active", lambda: sum(session.is_active for session in amf.sessions) == 3)
    leaver, *others = amf.sessions
    assert len({session.reference for session in amf.sessions}) == 3
    await network.udm.change_privacy(leaver.ue, disallowed())
    await network.await_cancelled(leaver)
    for session in others:
        await amf.lmf.report(session)
    reports = await nef.await_reports(reference, 3)
    assert {it["gpsi"] for it in reports if position(it)} == {session.ue.gpsi for session in others}, reports
    assert (await nef.cancel(reference, extGroupId=group)).status == 204
    for session in others:
        await network.await_cancelled(session)
    await until("no subscription is left", lambda: not network.udm.subscriptions)
