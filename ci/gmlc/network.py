"""The network functions of one case, which all stop when it ends."""

import asyncio
import uuid
from contextlib import AsyncExitStack
from pathlib import Path
from typing import Any, TypeVar

from amf import Amf
from credentials import Authority, Identity
from forwarder import Forwarder
from gmlc_process import Gmlc, gmlc_process, merged
from lmf import Session
from nef import HOURLY, Nef
from network_function import NetworkFunction
from udm import Udm
from ue import HERE, NR_CELL, TAC, Ue
from validation import Validator
from web import Json, serving, until

F = TypeVar("F", bound=NetworkFunction)
CELL_RADIUS = 750
CELL_ROW = f"NR,001,01,0x{TAC},0x{NR_CELL},{HERE['lat']},{HERE['lon']},{CELL_RADIUS}"


class Network:
    udm: Udm
    amf: Amf
    nef: Nef

    def __init__(self, validator: Validator, authority: Authority, folder: Path, database: str) -> None:
        self.validator = validator
        self.authority = authority
        self.folder = folder
        self.database = database
        self.stack = AsyncExitStack()
        self.functions: list[NetworkFunction] = []

    async def add(self, kind: type[F], identity: Identity | None = None) -> F:
        """With an identity, it demands mutual TLS."""
        certificates = identity.folder if identity else None
        function = kind(self.validator, certificates)
        function.origin = await self.stack.enter_async_context(serving(function, certificates, keeps_connections=True))
        self.functions.append(function)
        return function

    async def add_core(self, udm: type[Udm] = Udm, amf: type[Amf] = Amf, identity: Identity | None = None) -> None:
        self.udm = await self.add(udm, identity)
        self.amf = await self.add(amf, identity)
        self.nef = await self.add(Nef, identity)

    async def add_forwarder(self, scheme: str = "http") -> Forwarder:
        forwarder = Forwarder()
        server = await asyncio.start_server(forwarder, "127.0.0.1", 0)
        self.stack.callback(server.close)
        forwarder.origin = f"{scheme}://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        return forwarder

    async def add_gmlc(self, **settings: Any) -> Gmlc:
        file = self.folder / f"{uuid.uuid4()}.toml"
        return await self.stack.enter_async_context(gmlc_process(file, settings))

    async def start(self, **settings: Any) -> Gmlc:
        """Starts a GMLC in front of the core, and points the NEF at it. Adds the usual core if there is none yet."""
        if not self.functions:
            await self.add_core()
        core = {"udm": self.udm.origin, "amf": self.amf.origin, "plmns": ["001-01"], "country_code": "33"}
        gmlc = await self.add_gmlc(**merged({"core": core}, settings))
        self.nef.gmlc = gmlc.api_root
        return gmlc

    def add_ue(self, **traits: Any) -> Ue:
        """It is registered at the first AMF."""
        ue = Ue(len(self.udm.ues) + 1, **traits)
        self.udm.ues.append(ue)
        self.udm.register(ue, self.amf)
        return ue

    def cell_table(self, *more_rows: str) -> str:
        """Returns the name of a table with the cell in which the UEs are."""
        (self.folder / "cells.csv").write_text(
            "\n".join(["radio,mcc,mnc,tac,cell,lat,lon,radius", CELL_ROW, *more_rows])
        )
        return "cells.csv"

    async def open_session(self, ue: Ue, request: Json | None = None) -> tuple[str, Session]:
        """Returns the NEF's reference and the AMF's session, once that is active. It reports only when told to."""
        amf = self.udm.registrations[ue.supi]
        reference = await self.nef.open(**HOURLY | (request or {"supi": ue.supi}))
        session = amf.sessions[-1]
        await until("the session is active", lambda: session.is_active or ue.is_idle)
        return reference, session

    async def await_cancelled(self, session: Session) -> None:
        await until("the AMF has the cancellation", lambda: session.is_cancelled)

    async def __aenter__(self) -> None:
        pass

    async def __aexit__(self, *failure: Any) -> None:
        # The senders stop first, since a callback to a GMLC that is gone would count as a fault.
        for function in self.functions:
            await function.stop()
        await self.stack.__aexit__(*failure)
