"""Holds messages against 3GPP's own files."""

import json
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import yaml
from openapi_schema_validator import OAS30Validator, oas30_format_checker
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT4

MANAGEMENT = "TS29510_Nnrf_NFManagement.yaml"
DISCOVERY = "TS29510_Nnrf_NFDiscovery.yaml"


class Contract:
    def __init__(self, folder: Path) -> None:
        @cache
        def load(name: str) -> Resource[Any]:
            # Some of the files have tabs where YAML allows none.
            text = (folder / name).read_text().replace("\t", " ")
            return DRAFT4.create_resource(yaml.load(text, yaml.CSafeLoader))

        self.load = load
        self.registry: Registry[Any] = Registry(retrieve=load)  # type: ignore[call-arg]

    def faults(self, reference: str, value: Any) -> list[str]:
        validator = OAS30Validator({"$ref": reference}, registry=self.registry, format_checker=oas30_format_checker)
        return [f"{error.json_path}: {error.message}" for error in validator.iter_errors(value)]

    def of(self, name: str, value: Any, file: str = MANAGEMENT) -> list[str]:
        return self.faults(f"{file}#/components/schemas/{name}", value)

    def enumeration(self, name: str, file: str = MANAGEMENT) -> set[str]:
        """The values that an extensible enumeration lists."""
        return set(self.load(file).contents["components"]["schemas"][name]["anyOf"][0]["enum"])

    def of_search(self, query: dict[str, str]) -> list[str]:
        """The values are as they were on the wire."""
        parameters = self.load(DISCOVERY).contents["paths"]["/nf-instances"]["get"]["parameters"]
        unknown = query.keys() - {parameter["name"] for parameter in parameters}
        faults = [f"there is no parameter {name}" for name in unknown]
        for index, parameter in enumerate(parameters):
            place = f"{DISCOVERY}#/paths/~1nf-instances/get/parameters/{index}"
            text = query.get(parameter["name"])
            if text is None:
                faults += [f"{parameter['name']} is missing"] if parameter.get("required") else []
            elif "content" in parameter:
                faults += self.faults(f"{place}/content/application~1json/schema", json.loads(unquote(text)))
            else:
                is_list = parameter["schema"].get("type") == "array"
                faults += self.faults(
                    f"{place}/schema", [unquote(it) for it in text.split(",")] if is_list else unquote(text)
                )
        return faults
