"""Holds the documents against the code: links lead somewhere, tests exist, and examples are the compiled ones."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

LINE_LIMITS = {"sdk-client/examples/locate.rs": 30, "sdk-server/examples/gmlc.rs": 45}


def anchors(page: Path) -> set[str]:
    """The fragment that GitHub gives each heading."""
    headings = re.findall(r"^#+ (.*)$", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults() -> Iterator[str]:
    for page in [*Path().glob("*.md"), *Path("docs").glob("*.md")]:
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            linked = page.parent / target if target else page
            if not linked.exists():
                yield f"{page} links to {target}, which does not exist"
            elif anchor and anchor not in anchors(linked):
                yield f"{page} links to {target}#{anchor}, which is no heading"

    folders = [*Path().glob("*/src"), *Path().glob("*/tests"), Path("tests")]
    sources = "".join(path.read_text() for folder in folders for path in folder.rglob("*.rs"))
    tests = re.findall(r"`(?:\w+::)+([a-z0-9_]+)`", Path("docs/conformance.md").read_text())
    if len(tests) < 30:
        yield "docs/conformance.md names too few tests"
    yield from (f"docs/conformance.md names {test}, which is no test" for test in tests if f"fn {test}(" not in sources)

    for example, limit in LINE_LIMITS.items():
        text = Path(example).read_text()
        if len(text.splitlines()) > limit:
            yield f"{example} has more than {limit} lines"
        if text.split("\n\n", 1)[1] not in Path("README.md").read_text():
            yield f"the README's copy of {example} differs from it"


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
