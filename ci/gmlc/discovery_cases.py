"""A GMLC that knows only its NRF."""

import time
import uuid
from urllib.parse import urlsplit

import jwt
from amf import Amf
from nef import position
from network import Network
from network_function import NetworkFunction
from nrf import Standard, services
from ue import HERE, HOME
from web import Json, serving, until


def enrol(nrf: Standard, function: NetworkFunction, instance_id: str, nf_type: str, apis: dict[str, str]) -> None:
    end_point = {"ipv4Address": "127.0.0.1", "port": urlsplit(function.origin).port}
    offered = {
        name: {
            "serviceInstanceId": name,
            "serviceName": name,
            "versions": [{"apiVersionInUri": f"v{major}", "apiFullVersion": f"{major}.3.0"}],
            "scheme": "http",
            "nfServiceStatus": "REGISTERED",
            "ipEndPoints": [end_point],
        }
        for name, major in apis.items()
    }
    profile: Json = {"nfInstanceId": instance_id, "nfType": nf_type, "nfStatus": "REGISTERED", "heartBeatTimer": 3600}
    profile |= {"plmnList": [HOME], "ipv4Addresses": ["127.0.0.1"], "nfServiceList": offered}
    assert not nrf.contract.of("NFProfile", profile)
    nrf.profiles[instance_id], nrf.heard[instance_id] = profile, time.monotonic()


def default_callbacks(profile: Json) -> dict[str, str]:
    return {
        subscription["notificationType"]: subscription["callbackUri"]
        for holder in (profile, *services(profile))
        for subscription in holder.get("defaultNotificationSubscriptions", [])
    }


async def the_udm_and_the_serving_amf_are_discovered_and_get_tokens(network: Network) -> None:
    await network.add_core()
    amfs = network.amf, await network.add(Amf)
    nrf = Standard(network.validator.contract, network.authority.token_key)
    enrol(nrf, network.udm, str(uuid.uuid4()), "UDM", {"nudm-sdm": "2", "nudm-uecm": "1"})
    for amf in amfs:
        enrol(nrf, amf, amf.instance_id, "AMF", {"namf-loc": "1"})
    for function in (network.udm, *amfs):
        function.demands_token = True
    root = await network.stack.enter_async_context(serving(nrf, keeps_connections=True))
    instance_id = str(uuid.uuid4())
    gmlc = await network.add_gmlc(server={"instance_id": instance_id}, core={"nrf": [root], "plmns": ["001-01"]})
    network.nef.gmlc = gmlc.api_root

    await until("it is registered with a callback", lambda: default_callbacks(nrf.profiles.get(instance_id, {})))
    profile = nrf.profiles[instance_id]
    assert [service["serviceName"] for service in services(profile)] == ["ngmlc-loc"], profile
    assert default_callbacks(profile) == {"LOCATION_NOTIFICATION": gmlc.location_callback}, profile

    for amf in amfs * 2:
        ue = network.add_ue()
        network.udm.register(ue, amf)
        assert position((reply := await network.nef.locate(gpsi=ue.gpsi)).body) == HERE, reply
    reference, session = await network.open_session(ue)
    assert (await network.nef.cancel(reference, supi=ue.supi)).status == 204
    await network.await_cancelled(session)
    await until("no subscription is left", lambda: not network.udm.subscriptions)

    for function, nf_type in ((network.udm, "UDM"), (amfs[0], "AMF"), (amfs[1], "AMF")):
        for call in function.seen:
            if token := call.request.headers.get("authorization", "").removeprefix("Bearer "):
                claims = jwt.decode(token, options={"verify_signature": False})
                assert claims["sub"] == instance_id and call.request.path.split("/")[1] in claims["scope"].split(), (
                    claims
                )
                assert claims["aud"] == nf_type or isinstance(claims["aud"], list), claims
    for amf in amfs:
        assert {call.parameters["ueContextId"] for call in amf.seen} == {ue.supi for ue in amf.ues}
    assert not nrf.faults, nrf.faults
