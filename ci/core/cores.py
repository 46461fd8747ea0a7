"""Usage: cores.py 3GPP-FOLDER EXCHANGES KEY-FOLDER STEADY-CALLER"""

import asyncio
import inspect
import sys
import traceback
import uuid
from collections.abc import Coroutine
from pathlib import Path
from typing import Any

import nrf_cases
import scp_cases
from contract import Contract
from free5gc import Free5gc
from load import under_load
from nrf import Standard
from open5gs import Open5gs
from replay import UE, Recording, the_command_takes_the_recorded_answers, the_model_answers_as_recorded
from scp import Scp
from web import dead_origin, ngmlc, running, sandbox, serving, succeeds, until


def tls_flags(keys: Path) -> list[str]:
    return [f"--{flag}={keys / name}" for flag, name in (("cert", "nf.pem"), ("key", "nf.key"), ("ca", "ca.pem"))]


async def life_in_a_core(nrf: Standard, keys: Path, uses_tls: bool) -> None:
    """With the defaults, but for what the core's tokens need."""
    shared = tls_flags(keys) if uses_tls else []
    server = ["--heartbeat", "2s", "--locality", "north", *shared]
    server += ["--token-key", str(keys / "tokens.pub")] if nrf.key else []
    server += ["--accept-empty-claims"] if nrf.key and isinstance(nrf, Free5gc) else []
    with dead_origin() as dead:
        async with (
            serving(nrf, keys if uses_tls else None) as root,
            sandbox("--register", dead, "--register", root, *server) as gmlc,
        ):
            api_root = await gmlc.logged("Listening on ")
            client = ["--register", root, *shared] if isinstance(nrf, Free5gc) else shared
            await until("it beats", lambda: nrf.count("PATCH") >= 3)
            assert api_root in await succeeds("discover", root, *client)
            await succeeds("locate", *UE, "--discover", dead, "--discover", root, "--locality", "south", *client)
            if nrf.key:
                own = ["--nrf", root, "--instance-id", str(uuid.uuid4()), "--instance-tokens"]
                await succeeds("locate", *UE, "--discover", root, *own, *client)
            nrf.restart()
            await until("it has registered again", lambda: nrf.profiles)
            await succeeds("watch", *UE, "--every", "1s", "--count", "1", "--discover", root, *client)
            assert await gmlc.stop() == 0
            assert not nrf.profiles and not nrf.faults, (nrf.profiles, nrf.faults)
            assert (await ngmlc("discover", root, *client)).code == 1
    tokens = "with" if nrf.key else "without"
    print(f"{type(nrf).__name__}, {tokens} tokens{', over mutual TLS' if uses_tls else ''}: passed.")


async def through_an_scp(nrf: Standard, keys: Path | None) -> None:
    """With `keys`, every hop has mutual TLS."""
    scp = Scp(nrf, keys, rotates=True)
    async with serving(nrf, keys) as root, serving(scp, keys) as proxy:
        via = ["--scp", proxy, *(tls_flags(keys) if keys else [])]
        mutual = ["--mutual-tls"] if keys else []
        receiver = ["--listen-tls", *mutual] if keys else []
        flags = ["--register", root, *via, *mutual]
        async with sandbox(*flags) as first, sandbox(*flags) as second:
            await until("both are registered", lambda: len(nrf.profiles) == 2)
            await succeeds("locate", *UE, "--discover", root, *via)
            # Cancelled by the same process, and then by another.
            for is_own in (True, False):
                async with running("watch", *UE, "--every", "1h", *via, *receiver, "--delegate") as watch:
                    key = (await watch.logged("Accepted: ")).split()
                    if is_own:
                        assert await watch.stop() == 0 and "Cancelled." in watch.log(), watch.log()
                    else:
                        await succeeds("cancel", *UE, *key, *via, "--delegate")
            assert [await first.stop(), await second.stop()] == [0, 0]
    relayed = sum(request.path.startswith("/nnrf-") for request in scp.seen)
    assert relayed == len(nrf.seen) and not nrf.profiles and not nrf.faults, nrf.faults
    print(f"Through an SCP, with discovery and delegated{', over mutual TLS' if keys else ''}: passed.")


async def passes(case: Coroutine[Any, Any, None]) -> bool:
    """Reports a failure without stopping the cases that run beside it."""
    assert inspect.iscoroutine(case)
    name = case.__name__.replace("_", " ")
    try:
        await case
    except Exception:
        print(f"FAILED: {name}\n{traceback.format_exc()}")
        return False
    print(f"Passed: {name}.")
    return True


async def against_real_habits(contract: Contract, keys: Path, steady_caller: str) -> None:
    """The cases mostly wait, so they run at once."""
    frozen = nrf_cases.a_frozen_nrf_is_named_with_the_true_limit
    with dead_origin() as gmlc:
        cases = [
            nrf_cases.discover_shows_the_registered_priority_capacity_and_load(Open5gs(contract)),
            nrf_cases.discover_shows_the_registered_priority_capacity_and_load(Free5gc(contract)),
            nrf_cases.operation_scopes_are_registered_only_if_they_are_required(contract, keys),
            nrf_cases.free5gcs_forms_of_an_address_are_called(contract),
            nrf_cases.a_set_that_the_nrf_ignores_is_not_ignored_silently(Open5gs(contract)),
            frozen("discover"),
            frozen("locate", *UE, "--discover"),
            frozen("watch", *UE, "--every", "1s", "--discover"),
            frozen("locate", *UE, "--gmlc", gmlc, "--instance-id", str(uuid.uuid4()), "--nrf"),
            scp_cases.a_bare_500_fails_over_unless_a_session_may_have_opened(contract),
            scp_cases.errors_name_the_scp_and_the_target(contract),
            scp_cases.a_session_survives_a_receiver_that_is_away(contract),
            scp_cases.a_shutdown_delay_bridges_the_scps_cache(contract),
            scp_cases.the_checker_blames_no_gmlc_for_the_scps_headers(contract, keys),
        ]
        results = await asyncio.gather(*map(passes, cases))
    # These keep the processors busy, which would upset the timing of the others.
    cases = [
        nrf_cases.a_standby_gets_calls_only_while_there_is_no_primary(contract, steady_caller),
        nrf_cases.a_gmlc_that_a_restarted_nrf_forgot_soon_gets_calls(contract, steady_caller),
    ]
    results += await asyncio.gather(*map(passes, cases))
    assert all(results), "a case has failed"


async def main(folder: Path, exchanges: Path, keys: Path, steady_caller: str) -> None:
    contract = Contract(folder)
    nameless = {"nfInstanceId": str(uuid.uuid4()), "nfType": "GMLC", "nfStatus": "REGISTERED"}
    assert contract.of("NFProfile", nameless), "the validator takes a profile without an address"
    assert contract.of("NFProfile", nameless | {"ipv4Addresses": ["a"]}), "the validator does not follow references"
    recording = Recording(exchanges)
    await the_model_answers_as_recorded(recording, contract)
    key = keys / "tokens.key"
    await asyncio.gather(
        the_command_takes_the_recorded_answers(recording),
        life_in_a_core(Standard(contract, key), keys, uses_tls=True),
        life_in_a_core(Open5gs(contract), keys, uses_tls=False),
        life_in_a_core(Free5gc(contract), keys, uses_tls=False),
        life_in_a_core(Free5gc(contract, key), keys, uses_tls=True),
        through_an_scp(Open5gs(contract), None),
        through_an_scp(Open5gs(contract), keys),
    )
    nrf = Standard(contract)
    await under_load(nrf, recording, steady_caller)
    assert not nrf.faults, nrf.faults
    await against_real_habits(contract, keys, steady_caller)


if __name__ == "__main__":
    asyncio.run(main(Path(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]), sys.argv[4]))
