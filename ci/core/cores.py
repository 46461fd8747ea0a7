"""Usage: cores.py 3GPP-FOLDER EXCHANGES KEY-FOLDER STEADY-CALLER"""

import asyncio
import sys
import uuid
from pathlib import Path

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


if __name__ == "__main__":
    asyncio.run(main(Path(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]), sys.argv[4]))
