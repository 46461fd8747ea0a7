"""A home and a visited GMLC, which know each other by their certificates. Every hop has mutual TLS."""

from dataclasses import dataclass

from amf import LOCATE, Amf
from credentials import Identity
from gmlc_process import Gmlc
from nef import position, refusal
from network import Network
from ue import ABROAD, HERE, SILENTLY, WITH_NOTIFICATION, Ue, by_default, disallowed
from web import Json


@dataclass
class Roaming:
    home_callback_root: str
    visited: Gmlc
    visited_amf: Amf
    ue: Ue


def tls(identity: Identity) -> Json:
    files = {"certificate": str(identity.folder / "nf.pem"), "key": str(identity.folder / "nf.key")}
    return files | {"authorities": [str(identity.folder / "ca.pem")], "require_client_certificate": True}


async def start_roaming(network: Network) -> Roaming:
    """The NEF may override privacy at home, but no agreement lets it do so abroad."""
    home_id, visited_id, core_id = (network.authority.identity() for _ in range(3))
    await network.add_core(identity=core_id)
    amf = await network.add(Amf, core_id)
    amf.plmn = ABROAD
    # Each GMLC must be configured with the other's address.
    gateway = await network.add_forwarder("https")
    visited = await network.add_gmlc(
        server={"instance_id": visited_id.instance_id},
        tls=tls(visited_id),
        core={"udm": network.udm.origin, "plmns": ["001-02"], "country_code": "49"},
        amf=[{"instance_id": amf.instance_id, "amf_id": amf.amf_id, "api_root": amf.origin}],
        peer=[
            {
                "plmn": "001-01",
                "api_root": gateway.origin,
                "instance_ids": [home_id.instance_id],
                "types": ["VALUE_ADDED_SERVICES"],
            }
        ],
    )
    amf.visited_gmlc_uri = visited.location_callback
    types = ["VALUE_ADDED_SERVICES", "EMERGENCY_SERVICES"]
    home = await network.start(
        server={"instance_id": home_id.instance_id, "callback_root": gateway.origin},
        tls=tls(home_id),
        caller=[{"instance_id": core_id.instance_id, "types": types, "override_privacy": True}],
        peer=[
            {
                "plmn": "001-02",
                "api_root": visited.api_root,
                "country_code": "49",
                "instance_ids": [visited_id.instance_id],
            }
        ],
    )
    gateway.targets = [home.api_root]
    ue = network.add_ue(privacy=by_default(WITH_NOTIFICATION))
    network.udm.register(ue, amf)
    return Roaming(gateway.origin, visited, amf, ue)


async def a_roamer_is_located_through_the_visited_gmlc_as_the_home_gmlc_decides(network: Network) -> None:
    roaming = await start_roaming(network)
    reply = await network.nef.locate(gpsi=roaming.ue.gpsi, serviceCoverage=["33", "49"])
    assert position(reply.body) == HERE and "supi" not in reply.body, reply
    [request] = roaming.visited_amf.bodies(LOCATE)
    assert request["uePrivacyRequirements"]["lcsServiceAuthInfo"] == WITH_NOTIFICATION, request
    # Both GMLCs know this UDM, and only the home one may use it.
    assert len(network.udm.calls("GetLcsPrivacyData")) == len(network.udm.calls("GetLocationInfo")) == 1
    assert (await network.nef.locate(supi=roaming.ue.supi, serviceCoverage=["33"])).status == 403
    assert len(roaming.visited_amf.seen) == 1 and not network.amf.seen


async def a_roamers_session_is_reported_and_cancelled_through_the_visited_gmlc(network: Network) -> None:
    roaming = await start_roaming(network)
    reference, session = await network.open_session(roaming.ue)
    assert session.request["hgmlcCallBackURI"].startswith(roaming.home_callback_root), session.request
    assert session.request["locationNotificationUri"].startswith(roaming.visited.api_root), session.request
    assert (await roaming.visited_amf.lmf.report(session)).status == 204
    assert [position(it) for it in await network.nef.await_reports(reference, 1)] == [HERE]
    assert (await network.nef.cancel(reference, supi=roaming.ue.supi)).status == 204
    await network.await_cancelled(session)


async def a_privacy_change_at_home_ends_a_session_abroad(network: Network) -> None:
    roaming = await start_roaming(network)
    reference, session = await network.open_session(roaming.ue)
    await network.udm.change_privacy(roaming.ue, disallowed())
    assert [it["terminationCause"] for it in await network.nef.await_end(reference)] == ["TERMINATION_BY_NETWORK"]
    await network.await_cancelled(session)


async def the_visited_gmlc_serves_nobody_but_the_home_gmlc(network: Network) -> None:
    roaming = await start_roaming(network)
    roaming.ue.privacy = disallowed()
    network.nef.gmlc = roaming.visited.api_root
    decided = {"lcsServiceAuthInfo": SILENTLY}
    reply = await network.nef.locate(
        supi=roaming.ue.supi, amfId=roaming.visited_amf.amf_id, uePrivacyRequirements=decided
    )
    assert reply.status == 403 and not roaming.visited_amf.seen, reply


async def a_certificate_earns_the_override_at_home_but_not_abroad(network: Network) -> None:
    roaming = await start_roaming(network)
    at_home = network.add_ue(privacy=disallowed())
    reply = await network.nef.locate(supi=at_home.supi, externalClientType="EMERGENCY_SERVICES")
    assert position(reply.body) == HERE, reply
    roaming.ue.privacy = disallowed()
    reply = await network.nef.locate(supi=roaming.ue.supi, externalClientType="EMERGENCY_SERVICES")
    assert refusal(reply) == (403, "POSITIONING_DENIED") and not roaming.visited_amf.seen, reply
