"""A UE that changes its AMF."""

from amf import CANCEL, LOCATE, Amf
from nef import position
from network import Network
from ue import HERE
from web import Reply, until


async def start_with_two_amfs(network: Network) -> tuple[Amf, Amf]:
    await network.add_core()
    amfs = network.amf, await network.add(Amf)
    await network.start(amf=[{"instance_id": amf.instance_id, "api_root": amf.origin} for amf in amfs])
    return amfs


async def if_the_amf_has_just_lost_the_ue_the_udm_is_asked_again(network: Network) -> None:
    old, new = await start_with_two_amfs(network)
    ue = network.add_ue()
    stale = network.udm.registration(ue, "GetLocationInfo")
    network.udm.scripted["GetLocationInfo"] = [Reply(200, stale.body)]
    network.udm.register(ue, new)
    assert position((await network.nef.locate(supi=ue.supi)).body) == HERE
    assert len(old.calls(LOCATE)) == len(new.calls(LOCATE)) == 1


async def before_activation_the_request_is_sent_again_to_the_new_amf(network: Network) -> None:
    old, new = await start_with_two_amfs(network)
    ue = network.add_ue(is_idle=True)
    reference, abandoned = await network.open_session(ue)
    network.udm.register(ue, new)
    ue.is_idle = False
    reply = await old.notify_about(abandoned, "UE_MOBILITY_FOR_DEFERRED_LOCATION", {"servingNode": new.instance_id})
    assert reply.status == 204, reply
    await until("the session is active at the new AMF", lambda: new.sessions and new.sessions[0].is_active)
    [session] = new.sessions
    for name in ("ldrReference", "hgmlcCallBackURI", "periodicEventInfo", "lcsClientType"):
        assert session.request[name] == abandoned.request[name], name
    await new.lmf.report(session)
    assert [position(it) for it in await network.nef.await_reports(reference, 1)] == [HERE]


async def after_activation_the_session_travels_and_is_cancelled_at_the_new_amf(network: Network) -> None:
    old, new = await start_with_two_amfs(network)
    ue = network.add_ue()
    reference, session = await network.open_session(ue)
    network.udm.register(ue, new)
    new.sessions.append(old.sessions.pop())
    await old.notify_about(session, "UE_MOBILITY_FOR_DEFERRED_LOCATION", {"servingNode": new.instance_id})
    await new.lmf.report(session)
    assert [position(it) for it in await network.nef.await_reports(reference, 1)] == [HERE]
    assert (await network.nef.cancel(reference, supi=ue.supi)).status == 204
    await network.await_cancelled(session)
    assert not new.calls(LOCATE) and not old.calls(CANCEL)
