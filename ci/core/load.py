"""Three GMLCs under load: shares, leaving and joining, and overload."""

import asyncio
import json
import uuid
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager

from http2 import send
from nrf import Standard
from replay import Recording
from web import PATIENCE, Json, Reply, Request, Running, sandbox, serving, until

CALLS = 3000


class Caller:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        self.process = process

    async def totals(self) -> Counter[str]:
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(b"\n")
        totals: Counter[str] = Counter(json.loads(await self.process.stdout.readline()))
        assert not [name for name in totals if name.startswith("failed")], totals
        return totals

    async def reaches(self, instance: str) -> None:
        async with asyncio.timeout(PATIENCE):
            while instance not in await self.totals():
                await asyncio.sleep(0.05)

    async def shares(self, calls: int = CALLS) -> dict[str, float]:
        """Of the next calls."""
        before = await self.totals()
        async with asyncio.timeout(2 * PATIENCE):
            while (counts := await self.totals() - before).total() < calls:
                await asyncio.sleep(0.05)
        return {instance: count / counts.total() for instance, count in counts.items()}


@asynccontextmanager
async def steady_calls(program: str, nrf: str) -> AsyncIterator[Caller]:
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(program, nrf, stdin=pipe, stdout=pipe)
    try:
        yield Caller(process)
    finally:
        process.kill()
        await process.wait()


def check_shares(what: str, shares: dict[str, float], capacities: dict[str, int]) -> None:
    ratios = [
        shares.get(instance, 0) * sum(capacities.values()) / capacity for instance, capacity in capacities.items()
    ]
    print(f"{what}: each has {', '.join(f'{ratio:.1%}' for ratio in ratios)} of what its capacity is due.")
    assert shares.keys() == capacities.keys() and all(0.9 <= ratio <= 1.1 for ratio in ratios), shares


async def under_load(nrf: Standard, recording: Recording, program: str) -> None:
    """The NRF's results last for an hour, so the caller learns of each change by a notification, or by a failure."""
    nrf.validity = 3600
    nrf.timer = 60
    subscriptions: list[Json] = []

    async def with_recorded_subscription(request: Request) -> Reply:
        reply = await nrf(request)
        if request.method != "POST":
            return reply
        subscriptions.append(json.loads(request.body))
        return recording.reply("subscribe")

    async def notify(name: str) -> None:
        recorded = recording.exchanges[name]["request"]
        host, _, path = subscriptions[0]["nfStatusNotificationUri"].removeprefix("http://").partition("/")
        request = Request("POST", "/" + path, "", recorded["headers"], json.dumps(recorded["body"]).encode())
        assert (await send(f"http://{host}", request)).status == 204

    async with AsyncExitStack() as stack:
        root = await stack.enter_async_context(serving(with_recorded_subscription))
        capacities: dict[str, int] = {}
        gmlcs: dict[str, Running] = {}

        async def join(capacity: int, *flags: str) -> str:
            instance = str(uuid.uuid4())
            started = sandbox("--register", root, "--instance-id", instance, "--capacity", str(capacity), *flags)
            gmlcs[instance] = await stack.enter_async_context(started)
            await until("it is registered", lambda: instance in nrf.profiles)
            capacities[instance] = capacity
            return instance

        async def leave(instance: str) -> None:
            assert await gmlcs[instance].stop() == 0 and instance not in nrf.profiles
            del capacities[instance]

        first, second, _ = [await join(capacity) for capacity in (100, 200, 300)]
        caller = await stack.enter_async_context(steady_calls(program, root))
        await until("it has subscribed", lambda: subscriptions)
        check_shares("Three GMLCs", await caller.shares(), capacities)

        await leave(second)
        await caller.shares()
        newcomer = await join(400)
        await notify("notify-registered")
        await caller.reaches(newcomer)
        check_shares("After one has left and one has joined", await caller.shares(), capacities)

        await leave(first)
        await notify("notify-deregistered")
        overloaded = await join(300, "--overload", "50")
        await notify("notify-registered")
        await caller.reaches(overloaded)
        diverted = 1 - (await caller.shares())[overloaded] / (capacities[overloaded] / sum(capacities.values()))
        print(f"A 50% OCI diverts {diverted:.1%}. None of {(await caller.totals()).total()} calls failed.")
        assert 0.45 <= diverted <= 0.55
