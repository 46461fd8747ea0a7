"""The attributes of a request reach the AMF, and those of its answer reach the NEF, under each side's names."""

from amf import LOCATE
from nef import CLIENT
from network import Network
from ue import HERE, HOME, NR_CELL, SILENTLY, by_default, circle
from web import Json, Reply


async def a_request_reaches_the_amf_with_nothing_lost_and_nothing_more(network: Network) -> None:
    await network.start()
    ue = network.add_ue(privacy=by_default(SILENTLY, codeWordInd="CODEWORD_CHECK_IN_UE"))
    qos = {"hAccuracy": 50, "verticalRequested": True, "responseTime": "LOW_DELAY"}
    same: Json = {
        "supi": ue.supi,
        "priority": "HIGHEST_PRIORITY",
        "velocityRequested": "VELOCITY_IS_REQUESTED",
        "reliableLocReq": True,
        "integrityRequirements": {"timeToAlert": 10},
        "codeWord": "sesame",
    }
    await network.nef.locate(
        **same,
        afId="not-a-uuid",
        locationQoS=qos,
        servingLmfId="lmf-7",
        supportedGADShapes=["POLYGON", "POINT", "ELLIPSOID_ARC"],
        locationTypeRequested="CURRENT_OR_LAST_KNOWN_LOCATION",
    )
    [request] = network.amf.bodies(LOCATE)
    assert request.pop("uePrivacyRequirements")["codeWordCheck"], request
    optional = ("gpsi", "supportedFeatures", "locationNotificationUri")
    assert {name: value for name, value in request.items() if name not in optional} == same | {
        "lcsClientType": "VALUE_ADDED_SERVICES",
        "externalClientIdentification": CLIENT,
        "lcsQoS": qos,
        "lmfId": "lmf-7",
        "lcsSupportedGADShapes": "POLYGON",
        "additionalLcsSuppGADShapes": ["POINT", "ELLIPSOID_ARC"],
        "lcsLocation": "CURRENT_OR_LAST_KNOWN_LOCATION",
    }, request


async def an_answer_reaches_the_nef_without_what_ngmlc_has_no_place_for(network: Network) -> None:
    await network.start()
    ue = network.add_ue()
    velocity = {"hSpeed": 30, "bearing": 90}
    same: Json = {
        "locationEstimate": circle(HERE, 12),
        "altitude": 110,
        "ageOfLocationEstimate": 0,
        "timestampOfLocationEstimate": "2030-01-01T12:00:00Z",
        "civicAddress": {"country": "FR"},
        "positioningDataList": [{"method": "ECID", "mode": "CONVENTIONAL", "usage": "UNSUCCESS"}],
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "servingLMFIdentification": "lmf-7",
        "indoorOutdoorInd": "INDOOR",
    }
    dropped = {
        "ncgi": {"plmnId": HOME, "nrCellId": NR_CELL},
        "barometricPressure": 99000,
        "gnssPositioningDataList": [],
    }
    network.amf.scripted[LOCATE] = [Reply(200, same | dropped | {"velocityEstimate": velocity})]
    answer = (await network.nef.locate(supi=ue.supi, velocityRequested="VELOCITY_IS_REQUESTED")).body
    answer.pop("gpsi", None)
    assert answer == same | {"supi": ue.supi, "ueVelocity": velocity}, answer
