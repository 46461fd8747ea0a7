"""No path leads a location, or a SUPI, to a client that may not have it."""

import json

from amf import CANCEL, LOCATE
from nef import CLIENT, HOURLY, position, refusal
from network import Network
from network_function import error
from ue import (
    ELSEWHERE,
    HERE,
    NEVER,
    ONLY_IF_GRANTED,
    SILENTLY,
    UNLESS_REFUSED,
    WITH_NOTIFICATION,
    by_default,
    circle,
    disallowed,
    only_here,
    timestamp,
)
from web import Json, Reply, until

DENIED = (403, "POSITIONING_DENIED")
GROUP = "extgroupid-fleet@example.com"


def action_in(request: Json) -> str:
    return str(request.get("uePrivacyRequirements", {}).get("lcsServiceAuthInfo", SILENTLY))


def assert_denied(reply: Reply) -> None:
    assert refusal(reply) == DENIED and str(HERE["lon"]) not in json.dumps(reply.body), reply


def with_entries(default: str, **entries: object) -> Json:
    return {"unrelatedClass": by_default(default)["unrelatedClass"] | entries}


async def a_denied_request_never_reaches_the_amf(network: Network) -> None:
    await network.start()
    expired = {"validTimePeriod": {"endTime": timestamp(-60)}}
    denying: list[Json | None] = [
        None,
        {},
        disallowed(),
        by_default(NEVER),
        by_default("AN_ACTION_OF_A_LATER_RELEASE"),
        {"unrelatedClass": {"defaultUnrelatedClass": {}}},
        by_default(SILENTLY, **expired),
        by_default(SILENTLY, codeWordInd="CODEWORD_CHECK_IN_GMLC", codeWordList=["sesame"]),
        by_default(SILENTLY, codeWordInd="CODEWORD_CHECK_IN_UE"),
        with_entries(NEVER, externalUnrelatedClass={"afExternals": [{"afId": "another-af"}]}),
        with_entries(NEVER, externalUnrelatedClass={"lcsClientExternals": [{"privacyCheckRelatedAction": SILENTLY}]}),
        with_entries(SILENTLY, externalUnrelatedClass={"afExternals": [{"afId": "af-1"} | expired]}),
    ]
    for privacy in denying:
        ue = network.add_ue(privacy=privacy)
        for more in ({}, HOURLY | {"eventNotificationUri": network.nef.uri}):
            assert refusal(await network.nef.locate(supi=ue.supi, afId="af-1", **more)) == DENIED, (privacy, more)
    assert not network.amf.seen, network.amf.seen
    await until("no subscription is left", lambda: not network.udm.subscriptions)


async def an_entry_for_the_client_outweighs_the_default(network: Network) -> None:
    await network.start(service_types={"tracking": 2}, client_groups={GROUP: [CLIENT]})
    lapsed = {"locationPrivacyInd": "LOCATION_DISALLOWED", "validTimePeriod": {"endTime": timestamp(-60)}}
    allowing: list[tuple[Json, Json]] = [
        (with_entries(NEVER, externalUnrelatedClass={"afExternals": [{"afId": "af-1"}]}), {"afId": "af-1"}),
        (with_entries(NEVER, externalUnrelatedClass={"lcsClientGroupExternals": [{"lcsClientGroupId": GROUP}]}), {}),
        (with_entries(NEVER, serviceTypeUnrelatedClasses=[{"serviceType": 2}]), {"serviceIdentity": "tracking"}),
        (by_default(SILENTLY, codeWordInd="CODEWORD_CHECK_IN_GMLC", codeWordList=["sesame"]), {"codeWord": "sesame"}),
        (by_default(SILENTLY) | {"lpi": lapsed}, {}),
    ]
    for privacy, more in allowing:
        reply = await network.nef.locate(supi=network.add_ue(privacy=privacy).supi, **more)
        assert position(reply.body) == HERE, (privacy, reply)
    assert [it.get("lcsServiceType") for it in network.amf.bodies(LOCATE)] == [None, None, 2, None, None]


async def the_users_answer_decides_as_the_action_says(network: Network) -> None:
    await network.start()
    for action, verdict, is_released in (
        (WITH_NOTIFICATION, "LOCATION_ALLOWED", True),
        (UNLESS_REFUSED, "RESPONSE_TIME_OUT", True),
        (UNLESS_REFUSED, "LOCATION_NOT_ALLOWED", False),
        (ONLY_IF_GRANTED, "LOCATION_ALLOWED", True),
        (ONLY_IF_GRANTED, "RESPONSE_TIME_OUT", False),
    ):
        reply = await network.nef.locate(supi=network.add_ue(privacy=by_default(action), verdict=verdict).supi)
        assert action_in(network.amf.bodies(LOCATE)[-1]) == action
        if is_released:
            assert position(reply.body) == HERE, (action, verdict, reply)
        else:
            assert_denied(reply)


async def a_nef_cannot_decide_privacy_itself(network: Network) -> None:
    await network.start()
    claims: Json = {"uePrivacyRequirements": {"lcsServiceAuthInfo": SILENTLY}, "amfId": network.amf.amf_id}
    assert_denied(await network.nef.locate(supi=network.add_ue(privacy=disallowed()).supi, **claims))
    await network.nef.locate(supi=network.add_ue(privacy=by_default(ONLY_IF_GRANTED)).supi, lcsServiceType=7, **claims)
    [request] = network.amf.bodies(LOCATE)
    assert action_in(request) == ONLY_IF_GRANTED and "lcsServiceType" not in request, request


async def with_an_allowed_area_the_user_is_asked_only_after_a_silent_fix_inside_it(network: Network) -> None:
    await network.start()
    silent = ("CURRENT_LOCATION", SILENTLY)
    told = ("NOTIFICATION_VERIFICATION_ONLY", "NOTIFICATION_ONLY")
    asked = ("NOTIFICATION_VERIFICATION_ONLY", "NOTIFICATION_AND_VERIFICATION_ONLY")
    for action, where, verdict, calls, is_released in (
        (SILENTLY, HERE, "LOCATION_ALLOWED", [silent], True),
        (WITH_NOTIFICATION, HERE, "LOCATION_ALLOWED", [silent, told], True),
        (ONLY_IF_GRANTED, HERE, "LOCATION_ALLOWED", [silent, asked], True),
        (ONLY_IF_GRANTED, HERE, "RESPONSE_TIME_OUT", [silent, asked], False),
        (UNLESS_REFUSED, HERE, "LOCATION_NOT_ALLOWED", [silent, asked], False),
        (ONLY_IF_GRANTED, ELSEWHERE, "LOCATION_ALLOWED", [silent], False),
    ):
        network.amf.seen.clear()
        ue = network.add_ue(privacy=only_here(action), position=where, verdict=verdict)
        reply = await network.nef.locate(supi=ue.supi)
        assert [(it["lcsLocation"], action_in(it)) for it in network.amf.bodies(LOCATE)] == calls, (action, where)
        if is_released:
            assert position(reply.body) == HERE, (action, verdict, reply)
        else:
            assert_denied(reply)


async def a_location_in_an_error_response_is_checked_like_any_other(network: Network) -> None:
    await network.start()
    for privacy in (only_here(SILENTLY), by_default(ONLY_IF_GRANTED)):
        network.amf.scripted[LOCATE] = [error(409, "HO_TO_EPS", locationEstimate=circle(ELSEWHERE, 12))]
        reply = await network.nef.locate(supi=network.add_ue(privacy=privacy).supi)
        assert not network.amf.scripted[LOCATE]
        assert refusal(reply) in (DENIED, (500, "POSITIONING_FAILED")), reply
        assert str(ELSEWHERE["lat"]) not in json.dumps(reply.body), reply


async def each_member_of_a_group_has_its_own_check(network: Network) -> None:
    await network.start()
    allowed, denied, outside, detached = network.udm.groups[GROUP] = [
        network.add_ue(),
        network.add_ue(privacy=disallowed()),
        network.add_ue(privacy=only_here(SILENTLY), position=ELSEWHERE),
        network.add_ue(),
    ]
    del network.udm.registrations[detached.supi]
    reports = await network.nef.await_reports(await network.nef.open(extGroupId=GROUP, ldrReference="ab"), 4)
    outcomes = {it["gpsi"]: (position(it), it.get("failureCause")) for it in reports}
    assert outcomes == {
        allowed.gpsi: (HERE, None),
        denied.gpsi: (None, "POSITIONING_DENIED"),
        outside.gpsi: (None, "POSITIONING_DENIED"),
        detached.gpsi: (None, "NOT_REGISTED_UE"),
    }, reports
    assert {call.parameters["ueContextId"] for call in network.amf.seen} == {allowed.supi, outside.supi}
    assert not any("supi" in it for it in reports), "an external group id has revealed a SUPI"


async def a_report_from_outside_the_allowed_area_is_withheld(network: Network) -> None:
    await network.start()
    ue = network.add_ue(privacy=only_here(SILENTLY))
    reference, session = await network.open_session(ue)
    for ue.position in (HERE, ELSEWHERE, HERE):
        await network.amf.lmf.report(session)
    ue.position = ELSEWHERE
    await network.amf.lmf.report(session, terminationCause="NORMAL_TERMINATION")
    reports = await network.nef.await_end(reference)
    assert len(session.acknowledged) == 4
    assert [position(it) for it in reports if position(it)] == [HERE, HERE], reports


async def a_change_announced_by_the_udm_ends_the_sessions_that_it_forbids(network: Network) -> None:
    await network.start()
    for privacy in (disallowed(), by_default(ONLY_IF_GRANTED)):
        ue = network.add_ue()
        reference, session = await network.open_session(ue)
        await network.udm.change_privacy(ue, privacy)
        [end] = await network.nef.await_end(reference)
        assert (end["eventNotifyDataType"], end["terminationCause"]) == (
            "LOCATION_CANCELLATION_EVENT",
            "TERMINATION_BY_NETWORK",
        )
        await network.await_cancelled(session)
        assert refusal(await network.amf.lmf.report(session)) == (403, "LOCATION_SESSION_UNKNOWN")
        assert network.nef.reports(reference) == [end] and not position(end)
    await until("no subscription is left", lambda: not network.udm.subscriptions)


async def a_change_that_still_allows_the_client_ends_nothing(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    kept, session = await network.open_session(ue, {"supi": ue.supi, "afId": "af-1"})
    ended, _ = await network.open_session(ue, {"supi": ue.supi, "afId": "af-2"})
    await network.udm.change_privacy(
        ue, with_entries(NEVER, externalUnrelatedClass={"afExternals": [{"afId": "af-1"}]})
    )
    await network.nef.await_end(ended)
    await until("the AMF has a cancellation", lambda: network.amf.calls(CANCEL))
    await network.amf.lmf.report(session)
    [report] = await network.nef.await_reports(kept, 1)
    assert position(report) == HERE and not session.is_cancelled, report
    assert network.udm.subscriptions, "the session that goes on would miss the next change"


async def a_change_that_was_never_announced_is_found_by_the_refresh(network: Network) -> None:
    await network.start(privacy={"refresh_seconds": 1})
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    ue.privacy = disallowed()
    [end] = await network.nef.await_end(reference)
    assert end["terminationCause"] == "TERMINATION_BY_NETWORK", end
    await network.await_cancelled(session)


async def without_the_privacy_data_nobody_is_located(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    network.udm.scripted["GetLcsPrivacyData"] = [error(500, "SYSTEM_FAILURE")] * 10
    assert refusal(await network.nef.locate(supi=ue.supi)) == (502, "INBOUND_SERVER_ERROR")
    assert not network.amf.seen


async def a_caller_who_gave_a_gpsi_never_sees_the_supi(network: Network) -> None:
    await network.start()
    ue, nef = network.add_ue(), network.nef
    replies = [await nef.locate(gpsi=ue.gpsi)]
    assert position(replies[0].body) == HERE, replies
    for status, cause in ((403, "DETACHED_USER"), (500, "POSITIONING_FAILED"), (400, "MANDATORY_IE_INCORRECT")):
        network.amf.scripted[LOCATE] = [
            error(status, cause, detail=f"No fix for {ue.supi}", instance=f"/{ue.supi}")
        ] * 5
        replies.append(await nef.locate(gpsi=ue.gpsi))
        assert replies[-1].status >= 400, replies
    network.amf.scripted.clear()
    reference, session = await network.open_session(ue, {"gpsi": ue.gpsi})
    await network.amf.lmf.report(session)
    await network.udm.change_privacy(ue, disallowed())
    assert [it["gpsi"] for it in await nef.await_end(reference)] == [ue.gpsi, ue.gpsi]
    everything = repr([replies, [call.request for call in nef.seen]])
    assert ue.supi.removeprefix("imsi-") not in everything, everything


async def a_ue_that_forbids_ranging_is_neither_mapped_nor_ranged(network: Network) -> None:
    await network.add_core()
    target, willing, unwilling = ues = [network.add_ue(), network.add_ue(), network.add_ue(allows_ranging=False)]
    await network.start(subscriber=[{"supi": ue.supi, "gpsi": ue.gpsi, "app_layer_id": ue.app_layer_id} for ue in ues])
    request = {"gpsiList": [willing.gpsi, unwilling.gpsi], "externalClientId": CLIENT}
    reply = await network.nef.call("perform-privacy-check-id-mapping", request)
    assert reply.body.get("appLayerIds") == [willing.app_layer_id], reply
    related = [{"gpsi": ue.gpsi, "relatedUeType": "REFERENCE_UE"} for ue in (willing, unwilling)]
    # The GMLC may refuse the first request whole, or leave the UE out.
    for entries in (related, related[:1]):
        await network.nef.locate(supi=target.supi, relatedUes=entries, requestedRangingSlResult=["RANGING"])
    ranged = {it["applicationlayerId"] for request in network.amf.bodies(LOCATE) for it in request["relatedUes"]}
    assert ranged == {willing.app_layer_id}, ranged
