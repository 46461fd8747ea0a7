"""What an operator relies on: reloading, the audit log, the metrics, and the routes of location updates."""

import json

from amf import LOCATE
from gmlc_process import merged, toml
from nef import CLIENT, HOURLY, position, refusal
from network import Network
from ue import HERE, circle, disallowed
from web import Json, until


async def sighup_applies_a_good_file_and_keeps_the_sessions(network: Network) -> None:
    gmlc = await network.start()
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    await gmlc.reconfigure(service_types={"tracking": 2})
    await network.nef.locate(supi=ue.supi, serviceIdentity="tracking")
    assert network.amf.bodies(LOCATE)[-1].get("lcsServiceType") == 2
    await network.amf.lmf.report(session)
    assert [position(it) for it in await network.nef.await_reports(reference, 1)] == [HERE]


async def a_caller_that_sighup_has_barred_loses_its_sessions(network: Network) -> None:
    gmlc = await network.start()
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    await gmlc.reconfigure(privacy={"unlisted_caller_types": []})
    assert (await network.nef.locate(supi=ue.supi)).status == 403
    await network.amf.lmf.report(session)
    [end] = await network.nef.await_end(reference)
    assert end["terminationCause"] == "TERMINATION_BY_NETWORK" and not position(end), end
    await network.await_cancelled(session)


async def sighup_applies_nothing_of_a_bad_file_and_names_the_fault(network: Network) -> None:
    gmlc = await network.start()
    ue = network.add_ue()
    refusing = merged(gmlc.settings, {"privacy": {"unlisted_caller_types": []}})
    for fault, named in (({"max_group_sise": 5}, "max_group_sise"), ({"cells": "missing.csv"}, "missing.csv")):
        gmlc.reload(toml(refusing | {"positioning": fault}))
        await gmlc.running.logged(named)
        assert position((await network.nef.locate(supi=ue.supi)).body) == HERE


async def the_audit_log_has_a_line_for_each_decision(network: Network) -> None:
    await network.start(privacy={"audit_log": "audit.jsonl"})
    allowed, denied = network.add_ue(), network.add_ue(privacy=disallowed())
    assert [(await network.nef.locate(supi=ue.supi)).status for ue in (allowed, denied)] == [200, 403]
    file = network.folder / "audit.jsonl"
    await until("both lines are written", lambda: file.read_text().count("\n") >= 2)
    lines = [(it["supi"], it["client"], it["decision"]) for it in map(json.loads, file.read_text().splitlines())]
    assert lines == [(allowed.supi, CLIENT, "allowed"), (denied.supi, CLIENT, "denied")], lines
    assert str(HERE["lon"]) not in file.read_text()
    assert file.stat().st_mode & 0o007 == 0, "anybody can read the audit log"


async def the_log_and_the_metrics_tell_of_the_calls(network: Network) -> None:
    """Every case checks that they hold no personal data, which would prove nothing if they were empty."""
    gmlc = await network.start()
    await network.open_session(network.add_ue())
    for text in (await gmlc.metrics(), gmlc.running.log()):
        assert "provide_location" in text and "get_lcs_privacy_data" in text, text


async def a_location_update_goes_to_the_client_that_the_ue_has_named(network: Network) -> None:
    await network.add_core()
    await network.start(update_routes={CLIENT: f"{network.nef.origin}/updates"}, service_types={"tracking": 2})
    update: Json = {
        "gpsi": network.add_ue().gpsi,
        "locationRequestType": "MO_LR",
        "locationEstimate": circle(HERE, 12),
        "ageOfLocationEstimate": 0,
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "lcsQosClass": "BEST_EFFORT",
        "lcsServiceType": 2,
    }
    reply = await network.nef.call("location-update", update | {"externalClientIdentification": "another-app"})
    assert refusal(reply) == (403, "UNKOWN_EXTERNAL_CLIENT_OR_AF"), reply
    assert (await network.nef.call("location-update", update | {"externalClientIdentification": CLIENT})).status == 204
    [call] = network.nef.seen
    assert (position(call.body), call.body["serviceIdentity"]) == (HERE, "tracking"), call.body


async def nothing_is_sent_to_or_taken_from_a_network_that_is_not_listed(network: Network) -> None:
    # All the peers are at 127.0.0.1.
    gmlc = await network.start(server={"notify_networks": ["127.0.0.2/32"], "core_networks": ["127.0.0.2/32"]})
    ue = network.add_ue()
    reply = await network.nef.locate(supi=ue.supi, eventNotificationUri=network.nef.uri, **HOURLY)
    assert 400 <= reply.status < 500 and not network.amf.seen, reply
    announcement = {"locationEvent": "EMERGENCY_CALL_ORIGINATION", "supi": ue.supi}
    assert (reply := await network.amf.notify(gmlc.location_callback, announcement)).status == 403, reply
