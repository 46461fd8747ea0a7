"""The command behind Open5GS's SCP. Each case raises if the behaviour that its name states is missing."""

import asyncio
import uuid
from pathlib import Path

from contract import Contract
from nrf import Standard
from open5gs import Open5gs
from replay import UE
from scp import Scp
from web import PATIENCE, Outcome, dead_origin, frozen_origin, ngmlc, running, sandbox, serving, succeeds, until


def assert_fails_naming(outcome: Outcome, proxy: str, target: str) -> None:
    assert outcome.code == 1, outcome
    assert f"SCP at {proxy.removeprefix('http://')}" in outcome.output, outcome
    assert target.removeprefix("http://") in outcome.output, outcome


async def a_bare_500_fails_over_unless_a_session_may_have_opened(contract: Contract) -> None:
    scp = Scp(Open5gs(contract))
    with dead_origin() as dead:
        async with serving(scp) as proxy, sandbox() as gmlc:
            live = await gmlc.logged("Listening on ")
            both = ("--gmlc", dead, "--gmlc", live, "--scp", proxy)
            await succeeds("locate", *UE, *both)
            assert scp.relayed == [(dead, 500), (live, 200)], scp.relayed
            # A slow GMLC gives the same 500, so a second GMLC could open a second session.
            scp.relayed.clear()
            assert_fails_naming(await ngmlc("watch", *UE, "--every", "1s", "--count", "1", *both), proxy, dead)
            assert {origin for origin, _ in scp.relayed} == {dead}, scp.relayed


async def errors_name_the_scp_and_the_target(contract: Contract) -> None:
    scp = Scp(Open5gs(contract), timeout_seconds=2)
    with dead_origin() as dead, dead_origin() as dead_proxy, frozen_origin() as frozen:
        async with serving(scp) as proxy, sandbox() as gmlc:
            live = await gmlc.logged("Listening on ")
            unknown_ue = ("--supi", "imsi-001019999999999")
            for arguments, hop, target in (
                (("locate", *UE, "--gmlc", dead), proxy, dead),
                (("locate", *UE, "--gmlc", live), dead_proxy, live),
                (("locate", *UE, "--gmlc", live, "--timeout", "1s"), frozen, live),
                (("locate", *UE, "--gmlc", frozen, "--attempts", "1"), proxy, frozen),
                (("locate", *unknown_ue, "--gmlc", live), proxy, live),
                (("locate", *UE, "--delegate"), proxy, "No NF-Instance"),
                (("discover", dead), proxy, dead),
            ):
                assert_fails_naming(await ngmlc(*arguments, "--scp", hop), hop, target)


async def a_session_survives_a_receiver_that_is_away(contract: Contract) -> None:
    scp = Scp(Open5gs(contract))
    async with serving(scp) as proxy, sandbox("--scp", proxy) as gmlc:
        api_root = await gmlc.logged("Listening on ")
        async with running("watch", *UE, "--gmlc", api_root, "--every", "1s", "--count", "8", "--json") as watch:
            await watch.logged('"PERIODIC"')
            await until("a report is acknowledged", lambda: scp.relayed)
            receiver = scp.relayed[0][0]
            scp.unreachable.add(receiver)
            await until("a report has failed", lambda: (receiver, 500) in scp.relayed)
            await asyncio.sleep(4)
            scp.unreachable.clear()
            code = await asyncio.wait_for(watch.process.wait(), PATIENCE)
            assert code == 0 and watch.log().count('"PERIODIC"') == 8, (watch.log(), gmlc.log())


async def a_shutdown_delay_bridges_the_scps_cache(contract: Contract) -> None:
    nrf = Open5gs(contract)
    scp = Scp(nrf, cache_seconds=4)
    async with serving(nrf) as root, serving(scp) as proxy:
        locate = ("locate", *UE, "--scp", proxy, "--delegate")
        async with sandbox("--register", root, "--shutdown-delay", "6s") as leaving:
            await until("the first is registered", lambda: nrf.profiles)
            async with sandbox("--register", root) as staying:
                old, new = [await gmlc.logged("Listening on ") for gmlc in (leaving, staying)]
                await until("both are registered", lambda: len(nrf.profiles) == 2)
                await succeeds(*locate)
                stopped = asyncio.create_task(leaving.stop())
                await until("the first has deregistered", lambda: len(nrf.profiles) == 1)
                scp.relayed.clear()
                while not stopped.done():
                    await succeeds(*locate)
                    await asyncio.sleep(0.25)
                # From here on the cache must outlast the case.
                scp.cache_seconds, scp.cache = PATIENCE, []
                await succeeds(*locate)
                assert await stopped == 0 and set(scp.relayed) == {(old, 200), (new, 200)}, scp.relayed

                # Without the delay, a stop is an outage although another GMLC has registered.
                async with sandbox("--register", root):
                    await until("a third is registered", lambda: len(nrf.profiles) == 2)
                    assert await staying.stop() == 0
                    assert_fails_naming(await ngmlc(*locate), proxy, "500")
    assert not nrf.faults, nrf.faults


async def the_checker_blames_no_gmlc_for_the_scps_headers(contract: Contract, keys: Path) -> None:
    """The SCP replaces `Server` and drops `WWW-Authenticate`. Open5GS has no tokens, so another NRF issues them."""
    nrf = Standard(contract, keys / "tokens.key")
    scp = Scp(nrf)
    async with (
        serving(nrf) as root,
        serving(scp) as proxy,
        sandbox("--scp", proxy, "--token-key", str(keys / "tokens.pub")) as gmlc,
    ):
        api_root = await gmlc.logged("Listening on ")
        tokens = ("--nrf", root, "--instance-id", str(uuid.uuid4()))
        results = await succeeds("check", api_root, *UE, "--scp", proxy, *tokens, "--strict")
    assert "an SCP may have changed the header" in results and (api_root, 401) in scp.relayed, results
