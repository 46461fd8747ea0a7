"""Audits the Rust dependencies: their licences, second versions of heavy ones, and how many each SDK brings."""

import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from license_expression import Licensing

PERMISSIVE = {"Apache-2.0", "BSD-3-Clause", "CDLA-Permissive-2.0", "ISC", "MIT", "Unicode-3.0", "Zlib"}
# MPL-2.0 binds only those who change these crates' own files. progenitor and dropshot bring them.
MOZILLA = {"progenitor", "progenitor-client", "progenitor-impl", "slog-bunyan"}
# A second version of one of these costs minutes of building, or a second runtime or TLS stack.
HEAVY = {
    *("aws-lc-rs", "aws-lc-sys", "axum", "chrono", "clap", "dropshot", "geo", "h2", "http", "hyper", "rasn", "regex"),
    *("reqwest", "rustls", "rustls-webpki", "schemars", "serde", "serde_json", "tokio", "tokio-postgres", "toml"),
}
# aws-lc-rs does their work.
UNWANTED = {"native-tls", "openssl-sys", "ring"}
BUDGETS = {"ngmlc-client": 133, "ngmlc-client --no-default-features": 118, "ngmlc-server --no-default-features": 135}


class Crate(NamedTuple):
    name: str
    version: str
    licence: str


def crates(selection: str) -> set[Crate]:
    """What a user builds, without our own crates."""
    command = ["cargo", "tree", "--locked", "--edges=normal,build", "--prefix=none", "--format={p}|{l}"]
    output = subprocess.run(command + selection.split(), check=True, stdout=subprocess.PIPE, text=True).stdout
    rows = re.findall(r"^(\S+) v([^ |]+).*\|(.*?)(?: \(\*\))?$", output, re.MULTILINE)
    found = {Crate(*row) for row in rows if not row[0].startswith("ngmlc-") and row[0] != "xtask"}
    if not found:
        sys.exit(f"cargo tree {selection} named no crate")
    return found


def is_allowed(crate: Crate) -> bool:
    allowed = PERMISSIVE | ({"MPL-2.0"} if crate.name in MOZILLA else set())
    licensing = Licensing()
    # Old manifests write a slash for OR.
    expression = licensing.parse(crate.licence.replace("/", " OR "))
    if expression is None:
        return False
    symbols = licensing.license_symbols(expression, decompose=False)
    verdicts = {symbol: licensing.TRUE if str(symbol) in allowed else licensing.FALSE for symbol in symbols}
    return bool(expression.subs(verdicts, simplify=True) == licensing.TRUE)


def faults(everything: set[Crate]) -> Iterator[str]:
    versions = defaultdict(list)
    for crate in sorted(everything):
        versions[crate.name].append(crate.version)
        if not is_allowed(crate):
            yield f"{crate.name} has the licence '{crate.licence}', which is not on the list"
    yield from (f"{name} is built as {versions[name]}" for name in sorted(HEAVY) if len(versions[name]) > 1)
    yield from (f"{name} is a second cryptography library" for name in sorted(UNWANTED) if versions[name])


def over_budget() -> Iterator[str]:
    for package, budget in BUDGETS.items():
        count = len(crates(f"--package {package}"))
        print(f"{package}: {count} dependencies, of {budget} at most")
        if count > budget:
            yield f"{package} has too many dependencies"


def check_the_audit() -> None:
    bad = [("h2", "1", "MIT"), ("h2", "2", "MIT"), ("ring", "1", "ISC"), ("a", "1", "MIT AND GPL-3.0"), ("b", "1", "")]
    good = [("c", "1", "GPL-3.0 OR MIT"), ("d", "1", "MIT/Unlicense")]
    named = [fault.split()[0] for fault in faults({Crate(*row) for row in bad + good})]
    if named != ["a", "b", "h2", "ring"]:
        sys.exit(f"of the made-up crates, the audit names {named}")


if __name__ == "__main__":
    check_the_audit()
    sys.exit("\n".join([*faults(crates("--workspace --all-features --target=all")), *over_budget()]) or None)
