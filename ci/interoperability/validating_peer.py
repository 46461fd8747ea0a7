"""A hypercorn server that holds every body against the contract, with openapi-schema-validator.

Our client calls it as a GMLC, and the sandbox's notifier calls it as a NEF.
"""

import asyncio
import json
import os
import sys
from pathlib import Path
from typing import Any

from openapi_schema_validator import OAS30Validator, oas30_format_checker
from web import Json, Reply, Request, serving

UE = "imsi-001010000000001"
POINT = {"lat": 48.8584, "lon": 2.2945}
ANSWERS: dict[str, Json] = {
    "/provide-location": {
        "locationEstimate": {"shape": "POINT_UNCERTAINTY_CIRCLE", "point": POINT, "uncertainty": 0.1},
        "addLocationDatas": [{"ueVelocity": {"hSpeed": 1, "bearing": 2, "hUncertainty": 3}}],
    },
    "/perform-privacy-check-id-mapping": {"appLayerIds": ["ue-1"]},
}
CALLBACKS = {"/events": "EventNotifyDataExt", "/updates": "LocUpdateNotification"}
OPERATIONS = {
    "InputData": "provide-location",
    "CancelLocData": "cancel-location",
    "LocUpdateData": "location-update",
    "LocUpdateSubs": "loc-update-subs",
    "PrivacyCheckIdMappingReqData": "perform-privacy-check-id-mapping",
}


class Peer:
    def __init__(self, contract: Json) -> None:
        self.contract = contract
        # The validator follows a discriminator from a part back to the whole, without end. `faults` applies it instead.
        self.shapes = contract["components"]["schemas"]["GADShape"].pop("discriminator")["mapping"]
        self.taken: asyncio.Queue[tuple[str, Json, list[str]]] = asyncio.Queue()

    def faults(self, reference: str, body: Any) -> list[str]:
        schema = {"$ref": reference, "components": self.contract["components"]}
        return [
            error.message for error in OAS30Validator(schema, format_checker=oas30_format_checker).iter_errors(body)
        ]

    def shape_faults(self, value: Any) -> list[str]:
        children = value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
        reference = self.shapes.get(value.get("shape")) if isinstance(value, dict) else None
        own = self.faults(reference, value) if reference else []
        return own + [fault for child in children for fault in self.shape_faults(child)]

    def reference(self, path: str) -> str:
        if path in CALLBACKS:
            return f"#/components/schemas/{CALLBACKS[path]}"
        return str(self.contract["paths"][path]["post"]["requestBody"]["content"]["application/json"]["schema"]["$ref"])

    async def __call__(self, request: Request) -> Reply:
        path, body = request.path.removeprefix("/ngmlc-loc/v1"), json.loads(request.body)
        faults = self.faults(self.reference(path), body) + self.shape_faults(body)
        if request.http_version != "2" or request.headers["content-type"] != "application/json":
            faults.append("not JSON over HTTP/2")
        self.taken.put_nowait((path, body, faults))
        answer = ANSWERS.get(path)
        return Reply(200 if answer else 204, answer)

    async def next(self, expected_path: str) -> Json:
        path, body, faults = await asyncio.wait_for(self.taken.get(), 20)
        assert path == expected_path and not faults, (path, body, faults)
        return body


async def call(api_root: str, operation: str, request: Json) -> Any:
    command = [os.environ["NGMLC"], "call", operation, "-", "--json", "--gmlc", api_root]
    process = await asyncio.create_subprocess_exec(
        *command, stdin=asyncio.subprocess.PIPE, stdout=asyncio.subprocess.PIPE
    )
    output, _ = await process.communicate(json.dumps(request).encode())
    assert process.returncode == 0, (request, output)
    return json.loads(output) if output else None


async def our_client(peer: Peer, root: str) -> int:
    cases = [json.loads(line) for line in Path("gen/tests/messages.jsonl").read_text().splitlines()]
    cases = [case for case in cases if case["type"] in OPERATIONS and "cause" not in case]
    cases.append({"type": "CancelLocData", "body": {"supi": UE, "hgmlcCallBackUri": root, "ldrReference": "0a"}})
    cases.append({"type": "PrivacyCheckIdMappingReqData", "body": {"gpsiList": ["msisdn-15550100001"]}})
    assert {case["type"] for case in cases} == set(OPERATIONS)
    for case in cases:
        path = "/" + OPERATIONS[case["type"]]
        assert await call(root, path[1:], case["body"]) == ANSWERS.get(path)
        assert await peer.next(path) == case.get("out", case["body"])
    return len(cases)


async def our_notifier(peer: Peer, root: str, sandbox: str) -> int:
    periodic = {
        "externalClientType": "VALUE_ADDED_SERVICES",
        "eventNotificationUri": f"{root}/events",
        "ldrReference": "0a01",
        "ldrType": "PERIODIC",
        "periodicEventInfo": {"reportingAmount": 1, "reportingInterval": 1},
        "velocityRequested": "VELOCITY_IS_REQUESTED",
        "integrityRequirements": {"targetIntegrityRisk": 50},
    }
    related = [{"appLayerId": name, "relatedUeType": "REFERENCE_UE"} for name in ("ue-5", "ue-6")]
    variations: list[Json] = [{"supi": UE, "supportedGADShapes": [shape]} for shape in peer.shapes]
    variations.append({"extGroupId": "extgroupid-fleet@example.com"})
    variations.append(
        {"supi": UE, "relatedUes": related, "requestedRangingSlResult": ["RELATIVE_LOCATION", "RELATIVE_VELOCITY"]}
    )
    for variation in variations:
        await call(sandbox, "provide-location", periodic | variation)
        activation, report = await peer.next("/events"), await peer.next("/events")
        assert (activation["eventNotifyDataType"], report["eventNotifyDataType"]) == (
            "ACTIVATION_OF_DEFERRED_LOCATION",
            "PERIODIC",
        )

    subscription = {"nfInstanceId": "00000000-0000-4000-8000-000000000001", "notifURI": f"{root}/updates", "supi": UE}
    update = {
        "supi": UE,
        "locationRequestType": "MO_LR",
        "locationEstimate": {"shape": "POINT", "point": POINT},
        "ageOfLocationEstimate": 0,
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "lcsQosClass": "BEST_EFFORT",
    }
    await call(sandbox, "loc-update-subs", subscription)
    await call(sandbox, "location-update", update)
    assert (await peer.next("/updates"))["locationEstimate"] == update["locationEstimate"]
    return 2 * len(variations) + 1


async def main(contract: Path, sandbox: str) -> None:
    peer = Peer(json.loads(contract.read_text()))
    assert peer.faults("#/components/schemas/InputData", {"supi": ""}), "the validator refuses nothing"
    assert peer.shape_faults([{"shape": "POINT_UNCERTAINTY_CIRCLE", "point": POINT}]), "the validator refuses no shape"

    async with serving(peer) as root:
        requests, notifications = await our_client(peer, root), await our_notifier(peer, root, sandbox)
        print(f"{requests} requests and {notifications} notifications were valid.")


if __name__ == "__main__":
    asyncio.run(main(Path(sys.argv[1]), sys.argv[2]))
