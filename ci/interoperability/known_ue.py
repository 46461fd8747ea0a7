"""A schemathesis hook that makes each body name a UE of the sandbox, so that it reaches the simulation."""

import os
from typing import Any

import schemathesis


def before_call(_context: Any, case: Any, **_options: Any) -> None:
    body = case.body
    if not isinstance(body, dict):
        return
    for member in ("gpsi", "appLayerId", "extGroupId", "intGroupId", "scheduledLocTime"):
        body.pop(member, None)
    body["supi"] = "imsi-001010000000001"
    body["appLayerIds"] = ["ue-1"]
    for related in body.get("relatedUes", []):
        related.update(supi="imsi-001010000000005", gpsi="msisdn-15550100005", appLayerId="ue-5")
    # The sandbox itself stands in for the receiver, and answers 404.
    for member in ("eventNotificationUri", "hgmlcCallBackUri", "notifURI"):
        body[member] = f"{os.environ['SANDBOX']}/callback"


schemathesis.hook(before_call)
