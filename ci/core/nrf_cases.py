"""The command against the habits of real NRFs. Each case raises if the behaviour that its name states is missing."""

import asyncio
import re
import time
import uuid
from pathlib import Path

from contract import Contract
from free5gc import Free5gc
from load import steady_calls
from nrf import Standard, services
from open5gs import Open5gs
from replay import UE
from web import Json, Reply, Request, frozen_origin, ngmlc, sandbox, serving, succeeds, until


async def discover_shows_the_registered_priority_capacity_and_load(nrf: Standard) -> None:
    values = ("--priority", "5", "--capacity", "300", "--load", "70")
    async with serving(nrf) as root, sandbox("--register", root, "--heartbeat", "2s", *values):
        # A heartbeat can change the load, so one must have come.
        await until("it beats", lambda: nrf.count("PATCH"))
        table = await succeeds("discover", root)
    assert table.splitlines()[1].split()[1:5] == ["REGISTERED", "5", "300", "70%"], table
    assert not nrf.faults, nrf.faults


async def a_standby_gets_calls_only_while_there_is_no_primary(contract: Contract, program: str) -> None:
    nrf = Open5gs(contract)
    # The caller can then learn of a new GMLC only by the NRF's notification.
    nrf.validity = 3600
    standby, primary, successor = (str(uuid.uuid4()) for _ in range(3))
    async with serving(nrf) as root:

        def flags(instance: str, priority: int) -> list[str]:
            return ["--register", root, "--instance-id", instance, "--priority", str(priority)]

        async with sandbox(*flags(standby, 5)), sandbox(*flags(primary, 1)) as first:
            await until("both are registered", lambda: len(nrf.profiles) == 2)
            async with steady_calls(program, root) as caller:
                await until("it has subscribed", lambda: nrf.subscriptions)
                await caller.shares(200)
                assert (totals := await caller.totals()).keys() == {primary}, totals
                assert await first.stop() == 0
                await caller.reaches(standby)
                async with sandbox(*flags(successor, 1)):
                    await caller.reaches(successor)
                    # These include the calls that were in flight to the standby.
                    await caller.shares(200)
                    assert (shares := await caller.shares(200)).keys() == {successor}, shares
    assert not nrf.faults, nrf.faults


async def a_gmlc_that_a_restarted_nrf_forgot_soon_gets_calls(contract: Contract, program: str) -> None:
    nrf = Open5gs(contract)
    nrf.validity = 1
    early, late = (str(uuid.uuid4()) for _ in range(2))
    held_back: set[str] = set()

    async def handle(request: Request) -> Reply:
        # Without a subscription, the caller must find out by searching.
        if request.method == "POST" or request.path.rsplit("/", 1)[1] in held_back:
            return Reply(503)
        return await nrf(request)

    async with serving(handle) as root:
        flags = ("--register", root, "--heartbeat", "2s", "--instance-id")
        async with sandbox(*flags, early), sandbox(*flags, late), steady_calls(program, root) as caller:
            await caller.reaches(early)
            await caller.reaches(late)
            held_back.add(late)
            del nrf.profiles[late]
            nrf.validity = Open5gs.validity
            searches = nrf.count("GET")
            await until("it has searched again", lambda: nrf.count("GET") > searches)
            await caller.shares(200)
            held_back.clear()
            await until("the other has registered again", lambda: late in nrf.profiles)
            async with asyncio.timeout(10):
                while (await caller.shares(200)).get(late, 0) < 0.25:
                    pass


async def operation_scopes_are_registered_only_if_they_are_required(contract: Contract, keys: Path) -> None:
    """They abort Open5GS's NRF, and a conforming NRF grants none that a profile does not list."""
    tokens = ("--token-key", str(keys / "tokens.pub"))
    nrf = Open5gs(contract)
    async with serving(nrf) as root:
        async with sandbox("--register", root, *tokens):
            await until("it has sent its profile", lambda: nrf.count("PUT"))
            await succeeds("discover", root)
        async with sandbox("--register", root, *tokens, "--operation-scopes") as gmlc:
            await until("the NRF has aborted", lambda: nrf.faults == ["this profile aborts Open5GS"])
            await gmlc.logged("WARN")
            assert (await ngmlc("discover", root)).code == 1
            assert await gmlc.stop() == 0, gmlc.log()


async def free5gcs_forms_of_an_address_are_called(contract: Contract) -> None:
    """Its own NFs register a host name as `ipv4Address`, and a whole URL as `apiPrefix`. The schema allows neither."""
    nrf = Free5gc(contract)
    async with serving(nrf) as root, sandbox("--register", root, "--heartbeat", "1h") as gmlc:
        api_root = await gmlc.logged("Listening on ")
        await until("it is registered", lambda: nrf.profiles)
        [profile] = nrf.profiles.values()
        [service] = services(profile)
        [end] = service.pop("ipEndPoints")
        forms: list[tuple[Json, str]] = [
            ({"ipEndPoints": [end | {"ipv4Address": "localhost"}]}, f"http://localhost:{end['port']}"),
            ({"apiPrefix": api_root}, api_root),
        ]
        for form, expected in forms:
            profile["nfServices"] = [service | form]
            # This comes first, so that a wrong address is never called.
            table = await succeeds("discover", root)
            assert table.splitlines()[1].split()[5] == expected, table
            await succeeds("locate", *UE, "--discover", root)


async def a_set_that_the_nrf_ignores_is_not_ignored_silently(nrf: Standard) -> None:
    ours, other = (f"set{name}.gmlcset.5gc.mnc001.mcc001" for name in "ab")
    async with serving(nrf) as root, sandbox("--register", root, "--nf-set", other):
        await until("it is registered", lambda: nrf.profiles)
        outcome = await ngmlc("locate", *UE, "--discover", root, "--target-set", ours)
    assert outcome.code in (0, 1) and "nfSetIdList" in outcome.output, outcome


async def a_frozen_nrf_is_named_with_the_true_limit(*command: str) -> None:
    """`command` ends where the NRF's apiRoot belongs."""
    with frozen_origin() as frozen:
        started = time.monotonic()
        outcome = await ngmlc(*command, frozen, "--timeout", "14s")
        waited = time.monotonic() - started
    notices = re.findall(r"Still waiting for (.*), for at most ([\d.]+)s", outcome.output)
    assert outcome.code == 1 and len(notices) == 1 and "NRF" in notices[0][0], (command, outcome)
    assert -1 < waited - float(notices[0][1]) < 3, (command, waited, outcome)
