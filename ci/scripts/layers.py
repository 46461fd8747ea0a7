"""Holds the crates to their structure: no files use each other in a circle, and in sbi none uses a higher layer."""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

CRATES = ["sbi", "sdk-client", "sdk-server", "store", "sandbox", "gmlc"]
# Every other module of sbi is in the lowest layer.
LAYERS = {"tls": 2, "identity": 3, "token": 4, "send": 5, "serve": 5, "nrf": 6, "admin": 6}

Name = tuple[str, ...]


def spelled_out(tree: str) -> list[str]:
    """The paths in a tree such as `a::{b, c::{d, e}}`."""
    while group := re.search(r"([\w:]+)::\{([^{}]*)\}", tree):
        paths = ",".join(f"{group[1]}::{part.strip()}" for part in group[2].split(",") if part.strip())
        tree = tree[: group.start()] + paths + tree[group.end() :]
    return [path.split()[0].removesuffix("::self") for path in tree.split(",") if path.strip()]


class Crate:
    def __init__(self, folder: str) -> None:
        self.code: dict[Name, str] = {}
        for path in Path(folder, "src").rglob("*.rs"):
            parts = path.relative_to(Path(folder, "src")).with_suffix("").parts
            text = path.read_text().split("#[cfg(test)]\nmod tests")[0]
            self.code[parts[:-1] if parts[-1] in ("lib", "mod") else parts] = re.sub(r"//.*", "", text)
        if () not in self.code:
            sys.exit(f"{folder} has no lib.rs, so there is nothing to check")

    def absolute(self, module: Name, path: str) -> Name:
        first, *rest = path.split("::")
        if first == "crate":
            return tuple(rest)
        if first == "super":
            return self.absolute(module[:-1], "::".join(rest))
        return (*module, first, *rest)

    def definer(self, name: Name) -> Name:
        """The file that defines an item, found through the files that only export it again."""
        module = next(name[:length] for length in range(len(name), -1, -1) if name[:length] in self.code)
        item = name[len(module) :][:1]
        for tree in re.findall(r"^pub(?:\(\w+\))? use (.*?);", self.code[module], re.MULTILINE | re.DOTALL):
            for source in (self.absolute(module, path) for path in spelled_out(tree)):
                if source[-1:] == item and source[:-1] in self.code and source[:-1] != module:
                    return self.definer(source)
        return module

    def used_by(self, module: Name) -> set[Name]:
        code = re.sub(r"^\s*pub(?:\(\w+\))? use .*?;", "", self.code[module], flags=re.MULTILINE | re.DOTALL)
        paths = [path for tree in re.findall(r"\buse (.*?);", code, re.DOTALL) for path in spelled_out(tree)]
        paths += re.findall(r"(?<![\w$:])\w+(?:::\w+)+", re.sub(r"\buse .*?;", "", code, flags=re.DOTALL))
        return {self.definer(self.absolute(module, path)) for path in paths} - {module, ()}


def upward_uses(uses: dict[Name, set[Name]]) -> Iterator[str]:
    for module, used in uses.items():
        for other in used:
            ours, theirs = LAYERS.get(module[0], 1), LAYERS.get(other[0], 1)
            if theirs > ours or theirs == ours > 1 and module[0] != other[0]:
                yield f"in sbi, {'::'.join(module)} must not use {'::'.join(other)}"


def faults() -> Iterator[str]:
    for folder in CRATES:
        crate = Crate(folder)
        uses = {module: crate.used_by(module) for module in crate.code if module}
        try:
            TopologicalSorter(uses).prepare()
        except CycleError as error:
            yield f"{folder} has a circle: " + " is used by ".join("::".join(module) for module in error.args[1])
        if folder == "sbi":
            yield from upward_uses(uses)


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
