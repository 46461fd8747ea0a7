"""`ngmlc serve` as a process, with its configuration file."""

import json
import re
import signal
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path

import http2
from ue import PERSONAL_DATA
from web import Json, Request, Running, running


def merged(base: Json, changes: Json) -> Json:
    tables = {name: base[name] | table for name, table in changes.items() if isinstance(base.get(name), dict)}
    return base | changes | tables


def toml(settings: Json) -> str:
    """Each value is a table or a list of tables. What those hold is written alike in JSON and TOML."""
    lines = ["format = 1"]
    for name, tables in settings.items():
        for table in tables if isinstance(tables, list) else [tables]:
            lines.append(f"[[{name}]]" if isinstance(tables, list) else f"[{name}]")
            lines += [f"{json.dumps(key)} = {json.dumps(value)}" for key, value in table.items()]
    return "\n".join(lines) + "\n"


@dataclass
class Gmlc:
    running: Running
    file: Path
    settings: Json
    api_root: str
    admin: str

    @property
    def location_callback(self) -> str:
        """The URI that an operator configures in the AMF and the LMF."""
        return f"{self.api_root}/callbacks/location"

    def reload(self, text: str) -> None:
        self.file.write_text(text)
        self.running.process.send_signal(signal.SIGHUP)

    async def reconfigure(self, **changes: Json) -> None:
        self.reload(toml(merged(self.settings, changes)))
        await self.running.logged("Read the configuration again.")

    async def kill(self) -> None:
        self.running.process.kill()
        await self.running.process.wait()

    async def metrics(self) -> str:
        reply = await http2.send(self.admin, Request("GET", "/metrics"))
        assert reply.status == 200, reply
        return str(reply.body.decode())


def assert_impersonal(what: str, text: str) -> None:
    # A duration can have any digits.
    lines = re.sub(r"took=\S+", "", text).splitlines()
    leaks = [line for line in lines if any(digits in line for digits in PERSONAL_DATA)]
    assert not leaks, f"personal data in {what}: {leaks[:5]}"


@asynccontextmanager
async def gmlc_process(file: Path, settings: Json) -> AsyncIterator[Gmlc]:
    """Whatever the case has done, neither the verbose log nor the metrics may hold personal data afterwards."""
    settings = merged({"server": {"listen": "127.0.0.1:0", "admin": "127.0.0.1:0"}}, settings)
    file.write_text(toml(settings))
    async with running("serve", "--verbose", "--config", str(file)) as process:
        try:
            api_root, admin = await process.logged("Listening on "), await process.logged("Probes and metrics on ")
            gmlc = Gmlc(process, file, settings, api_root, admin)
            yield gmlc
            if process.process.returncode != -signal.SIGKILL:
                assert_impersonal("the metrics", await gmlc.metrics())
            assert_impersonal("the log", process.log())
            assert "panicked" not in process.log()
        except Exception as failure:
            failure.add_note("The GMLC's log ends with:\n" + "\n".join(process.log().splitlines()[-15:]))
            raise
