"""Drives all five operations of the sandbox through the client that openapi-generator wrote from the contract."""

import json
import socket
import sys
from typing import Any

import generated

UE = "imsi-001010000000001"


def main(api_root: str, callback: str) -> None:
    api = generated.DefaultApi(generated.ApiClient(generated.Configuration(host=f"{api_root}/ngmlc-loc/v1")))

    def locate(**members: Any) -> Any:
        request = {"supi": UE, "externalClientType": "VALUE_ADDED_SERVICES", **members}
        return api.request_location(generated.InputData.from_dict(request))

    fix = locate(supportedGADShapes=["POINT"]).to_dict()
    assert fix["supi"] == UE and abs(fix["locationEstimate"]["point"]["lat"] - 48.857) < 0.01, fix
    try:
        locate(supi="imsi-001010000000002")
        raise AssertionError("UE 2 was located")
    except generated.ApiException as refusal:
        assert (refusal.status, json.loads(refusal.body)["cause"]) == (403, "POSITIONING_DENIED"), refusal

    periodic = {"reportingAmount": 9, "reportingInterval": 3600}
    accepted = locate(ldrType="PERIODIC", periodicEventInfo=periodic, eventNotificationUri=callback)
    cancel = {"supi": UE, "hgmlcCallBackUri": callback, "ldrReference": accepted.ldr_reference}
    subscription = {
        "nfInstanceId": "00000000-0000-4000-8000-000000000001",
        "notifURI": callback,
        "gpsi": "msisdn-15550100005",
    }
    update = {
        "supi": UE,
        "locationRequestType": "MO_LR",
        "locationEstimate": fix["locationEstimate"],
        "ageOfLocationEstimate": 0,
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "lcsQosClass": "BEST_EFFORT",
    }
    answers = [
        api.cancel_location_with_http_info(generated.CancelLocData.from_dict(cancel)),
        api.location_update_subcribe_with_http_info(generated.LocUpdateSubs.from_dict(subscription)),
        api.update_location_with_http_info(generated.LocUpdateData.from_dict(update)),
    ]
    assert [answer.status_code for answer in answers] == [204, 204, 204]

    mapping = generated.PrivacyCheckIdMappingReqData.from_dict({"gpsiList": ["msisdn-15550100001"]})
    assert api.privacy_check_id_mapping(mapping).app_layer_ids == ["ue-1"]
    print("The generated client drove all five operations.")


if __name__ == "__main__":
    # A port of our own that takes connections and never answers, so that the session lives until it is cancelled.
    with socket.create_server(("127.0.0.1", 0)) as receiver:
        main(sys.argv[1], f"http://127.0.0.1:{receiver.getsockname()[1]}/callback")
