"""Usage: runner.py 3GPP-FOLDER SCRATCH-FOLDER DATABASE-URL [WORD...]

A case is a coroutine in a module `*_cases` that takes a `Network` and returns nothing. It raises if the behaviour that
its name states is missing. It also fails if any message in its network has broken the contract.
"""

import asyncio
import importlib
import inspect
import logging
import sys
import tempfile
import time
import traceback
from collections.abc import Awaitable, Callable
from pathlib import Path

from contract import Contract
from credentials import Authority
from network import Network
from validation import AMF, GMLC, LMF, SDM, UECM, Validator, mend
from web import Request

Case = Callable[[Network], Awaitable[None]]
MAX_CONCURRENT_CASES = 4
# `ngmlc check` judges the pace of reports, which other cases would upset by keeping the event loop busy.
RUNS_ALONE = "checker_cases"
# It takes longest, much of it waiting for the killed replica's leases to expire.
STARTS_FIRST = "replica_cases"


def find_cases(words: list[str]) -> list[Case]:
    modules = [importlib.import_module(file.stem) for file in sorted(Path(__file__).parent.glob("*_cases.py"))]
    return [
        function
        for module in modules
        for name, function in inspect.getmembers(module, inspect.iscoroutinefunction)
        if function.__annotations__ == {"network": Network, "return": None}
        and (not words or any(word in f"{module.__name__}.{name}" for word in words))
    ]


def assert_the_validator_finds_faults(contract: Contract) -> None:
    json = {"content-type": "application/json"}
    locate = "/namf-loc/v1/imsi-001010000000001/provide-pos-info"
    valid = b'"lcsClientType": "EMERGENCY_SERVICES", "lcsLocation": "CURRENT_LOCATION"'
    for request in (
        Request("POST", locate, "", json, b"{}"),
        Request("POST", locate, "", {}, b"{%b}" % valid),
        Request("POST", locate, "", json, b'{%b, "afID": "no-uuid"}' % valid),
        Request("POST", locate, "", json, b'{%b, "hgmlcCallBackUri": "misspelt"}' % valid),
        Request("GET", "/nudm-sdm/v2/group-data/group-identifiers", "ext-group-id=fleet"),
        Request("GET", "/nudm-uecm/v1/imsi-001010000000001/registrations/location", "unknown=1"),
    ):
        validator = Validator(contract)
        validator.request(request)
        assert validator.faults, f"the validator takes {request}"
    without_radius = {"shape": "POINT_UNCERTAINTY_CIRCLE", "point": {"lat": 0, "lon": 0}}
    assert contract.of("GeographicArea", without_radius, LMF), "the validator ignores the shape"


async def main(files: Path, scratch: Path, database: str, words: list[str]) -> None:
    contract = Contract(files)
    # Parsing a file takes long enough to delay a report, so none is left for later.
    for file in (AMF, GMLC, LMF, SDM, UECM):
        contract.load(file)
    mend(contract)
    assert_the_validator_finds_faults(contract)
    authority = Authority(scratch)
    slots = asyncio.Semaphore(MAX_CONCURRENT_CASES)

    async def passes(case: Case) -> bool:
        network = Network(Validator(contract), authority, Path(tempfile.mkdtemp(dir=scratch)), database)
        problems = []
        async with slots:
            started = time.monotonic()
            try:
                async with network:
                    await case(network)
            except Exception:
                problems.append(traceback.format_exc())
        problems += list(dict.fromkeys(network.validator.faults))[:10]
        name = f"{case.__module__.removesuffix('_cases')}: {case.__name__.replace('_', ' ')}"
        print(
            f"{'FAILED' if problems else 'Passed'} in {time.monotonic() - started:4.1f} s  {name}", *problems, sep="\n"
        )
        return not problems

    cases = sorted(find_cases(words), key=lambda case: case.__module__ != STARTS_FIRST)
    assert cases, f"no case has any of {words} in its name"
    results = [await passes(case) for case in cases if case.__module__ == RUNS_ALONE]
    results += await asyncio.gather(*(passes(case) for case in cases if case.__module__ != RUNS_ALONE))
    print(f"{sum(results)} of {len(results)} cases have passed.")
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    # Hypercorn complains of each connection whose GMLC was killed. What goes wrong in our own tasks becomes a fault.
    logging.getLogger("asyncio").setLevel(logging.CRITICAL)
    asyncio.run(main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3], sys.argv[4:]))
