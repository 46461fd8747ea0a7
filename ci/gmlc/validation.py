"""Holds whole requests and responses against the operations in 3GPP's files."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qsl, unquote

from contract import Contract
from web import Json, Reply, Request

GMLC = "TS29515_Ngmlc_Location.yaml"
AMF = "TS29518_Namf_Location.yaml"
LMF = "TS29572_Nlmf_Location.yaml"
SDM = "TS29503_Nudm_SDM.yaml"
UECM = "TS29503_Nudm_UECM.yaml"
PREFIXES = {"/ngmlc-loc/v1": GMLC, "/namf-loc/v1": AMF, "/nudm-sdm/v2": SDM, "/nudm-uecm/v1": UECM}


@dataclass(frozen=True)
class Node:
    """A place in one of the files."""

    contract: Contract
    file: str
    keys: tuple[str, ...] = ()

    @property
    def value(self) -> Any:
        value = self.contract.load(self.file).contents
        for key in self.keys:
            value = value[int(key) if isinstance(value, list) else key]
        return value

    def __truediv__(self, key: str | int) -> "Node":
        """Steps down, and follows a reference that is there."""
        node = Node(self.contract, self.file, (*self.keys, str(key)))
        while isinstance(node.value, dict) and "$ref" in node.value:
            file, pointer = node.value["$ref"].split("#/")
            node = Node(self.contract, file or node.file, tuple(pointer.split("/")))
        return node

    def children(self, key: str) -> Iterator["Node"]:
        return (self / key / index for index in range(len(self.value.get(key, []))))

    def attributes(self) -> set[str]:
        parts = (part.attributes() for key in ("allOf", "oneOf") for part in self.children(key))
        return set(self.value.get("properties", {})).union(*parts)

    def faults(self, value: Any) -> list[str]:
        pointer = "/".join(key.replace("/", "~1") for key in self.keys)
        faults = self.contract.faults(f"{self.file}#/{pointer}", value)
        # The schemas allow any further attribute, so they would let a misspelt one pass.
        unknown = value.keys() - self.attributes() if isinstance(value, dict) else set()
        return faults + [f"there is no attribute {name}" for name in unknown]


def mend(contract: Contract) -> None:
    # As published, `LocationDataExt` is both an object and an array, so that no answer could be valid.
    schemas = contract.load(GMLC).contents["components"]["schemas"]
    schemas["AddLocationDatas"] = {"type": "object", "properties": {"addLocationDatas": schemas["AddLocationDatas"]}}
    # Without the discriminator, any shape that has a centre would pass as a `Point`.
    schemas = contract.load(LMF).contents["components"]["schemas"]
    schemas["GeographicArea"]["discriminator"] = schemas["GADShape"]["discriminator"]


@dataclass
class Call:
    """A request, with the operation that it belongs to."""

    operation: Node
    request: Request
    # Those of the path and those of the query.
    parameters: Json
    body: Any

    @property
    def name(self) -> str:
        return str(self.operation.value.get("operationId"))


class Validator:
    """Collects faults instead of raising them, since most are found in a server's task."""

    def __init__(self, contract: Contract) -> None:
        self.contract = contract
        self.faults: list[str] = []

    def note(self, where: str, faults: list[str]) -> None:
        self.faults += [f"{where}: {fault}" for fault in faults]

    def schema(self, file: str, name: str) -> Node:
        return Node(self.contract, file) / "components" / "schemas" / name

    def callback(self, file: str, path: str, name: str) -> Node:
        expressions = Node(self.contract, file) / "paths" / path / "post" / "callbacks" / name
        expression: str = next(iter(expressions.value))
        return expressions / expression / "post"

    def route(self, request: Request) -> tuple[Node, Json]:
        """Finds the operation and the parameters of the path."""
        for prefix, file in PREFIXES.items():
            if not request.path.startswith(prefix):
                continue
            paths = Node(self.contract, file) / "paths"
            # A literal path goes before a template that matches it too.
            for template in sorted(paths.value, key=lambda it: it.count("{")):
                match = re.fullmatch(prefix + re.sub(r"{(\w+)}", r"(?P<\1>[^/]+)", template), request.path)
                if match and request.method.lower() in paths.value[template]:
                    parameters = {name: unquote(text) for name, text in match.groupdict().items()}
                    return paths / template / request.method.lower(), parameters
        raise LookupError(f"there is no operation {request.method} {request.path}")

    def request(self, request: Request, callback: Node | None = None) -> Call:
        operation, parameters = (callback, {}) if callback else self.route(request)
        parameters |= dict(parse_qsl(request.query, keep_blank_values=True))
        declared = {it.value["name"]: it for it in operation.children("parameters") if it.value["in"] != "header"}
        faults = [f"there is no parameter {name}" for name in parameters.keys() - declared.keys()]
        faults += [] if request.http_version == "2" else ["it is not HTTP/2"]
        for name, parameter in declared.items():
            if name in parameters:
                if (parameter / "schema").value.get("type") == "boolean":
                    parameters[name] = json.loads(parameters[name])
                faults += (parameter / "schema").faults(parameters[name])
            elif parameter.value.get("required"):
                faults.append(f"{name} is missing")
        body = json.loads(request.body or "null")
        if "requestBody" in operation.value:
            faults += content_faults(operation / "requestBody", request.headers.get("content-type"), body)
        elif request.body:
            faults.append("it has a body")
        self.note(f"{request.method} {request.path}", faults)
        return Call(operation, request, parameters, body)

    def response(self, call: Call, reply: Reply) -> None:
        """The reply's body is parsed JSON."""
        responses, status = call.operation / "responses", str(reply.status)
        media_type = reply.headers.get("content-type", "application/json")
        if status in responses.value and "content" in (responses / status).value and reply.body is not None:
            faults = content_faults(responses / status, media_type, reply.body)
        elif reply.status >= 400:
            faults = self.schema("TS29571_CommonData.yaml", "ProblemDetails").faults(reply.body)
            faults += [] if media_type == "application/problem+json" else [f"an error as {media_type}"]
        elif status in responses.value:
            faults = [] if reply.body is None and status != "200" else ["its body is missing or unexpected"]
        else:
            faults = ["the operation has no such status"]
        self.note(f"{status} to {call.request.method} {call.request.path}", faults)


def content_faults(message: Node, media_type: str | None, body: Any) -> list[str]:
    if media_type is None or media_type not in message.value["content"]:
        return [f"the media type is {media_type}"]
    return (message / "content" / media_type / "schema").faults(body)
