"""Runs the deployments and the rows of the connection table side by side, and prints each failure."""

import sys
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from connection_table import IPV6, ROWS, Row
from deployments import CASES
from oracle import Oracle, has_ipv6


def is_selected(name: str) -> bool:
    return len(sys.argv) == 1 or any(word in name for word in sys.argv[1:])


def report_failure(name: str, error: Exception) -> None:
    print(f"FAILED {name}\n  {''.join(traceback.format_exception_only(error))}", flush=True)


def case_passes(case: Callable[[ExitStack], None]) -> bool:
    started = time.monotonic()
    try:
        with ExitStack() as stack:
            case(stack)
    except Exception as error:
        report_failure(case.__name__, error)
        return False
    print(f"{case.__name__} passed in {time.monotonic() - started:.0f} s", flush=True)
    return True


def row_passes(oracle: Oracle, row: Row) -> bool:
    try:
        oracle.check(row)
    except Exception as error:
        report_failure(str(row), error)
        return False
    return True


def check_table() -> list[bool]:
    if not has_ipv6():
        print("This machine has no ::1, so the rows for IPv6 are left out.")
    rows = [row for row in ROWS + (IPV6 if has_ipv6() else []) if is_selected(str(row))]
    if not rows:
        return []
    with ExitStack() as stack:
        oracle = Oracle(stack)
        with ThreadPoolExecutor(3) as pool:
            results = list(pool.map(lambda row: row_passes(oracle, row), rows))
    print(f"{sum(results)} of {len(rows)} connection settings passed", flush=True)
    return results


def main() -> None:
    with ThreadPoolExecutor(4) as pool:
        cases = pool.map(case_passes, [case for case in CASES if is_selected(case.__name__)])
        results = check_table() + list(cases)
    if not results:
        sys.exit("error: nothing was selected")
    if not all(results):
        sys.exit(f"error: {results.count(False)} of {len(results)} failed")


if __name__ == "__main__":
    main()
