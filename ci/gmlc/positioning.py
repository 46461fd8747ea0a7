"""The location that the LMF finds for a request."""

from ue import Ue, circle, timestamp
from web import Json

ACCURACY = 12
ALTITUDE = 110
ELLIPSE = {"semiMajor": ACCURACY, "semiMinor": 8, "orientationMajor": 30}


def shapes(point: Json) -> dict[str, Json]:
    """The most usual comes first."""
    corners = [
        {"lat": point["lat"] + north, "lon": point["lon"] + east}
        for north, east in ((1e-4, 0), (-5e-5, 1e-4), (-5e-5, -1e-4))
    ]
    ellipse = {"point": point, "uncertaintyEllipse": ELLIPSE, "confidence": 68}
    arc = {"innerRadius": 0, "uncertaintyRadius": ACCURACY, "offsetAngle": 0, "includedAngle": 360, "confidence": 68}
    return {
        "POINT_UNCERTAINTY_CIRCLE": circle(point, ACCURACY),
        "POINT_UNCERTAINTY_ELLIPSE": ellipse,
        "POINT_ALTITUDE_UNCERTAINTY": ellipse | {"altitude": ALTITUDE, "uncertaintyAltitude": 5},
        "POINT_ALTITUDE": {"point": point, "altitude": ALTITUDE},
        "ELLIPSOID_ARC": {"point": point} | arc,
        "POLYGON": {"pointList": corners},
        "POINT": {"point": point},
    }


def fix(ue: Ue, request: Json) -> Json:
    """The attributes that an answer and a report have in common."""
    supported = [request.get("lcsSupportedGADShapes"), *request.get("additionalLcsSuppGADShapes", [])]
    drawn = shapes(ue.position)
    shape = next((name for name in drawn if name in supported), "POINT_UNCERTAINTY_CIRCLE")
    result: Json = {
        "locationEstimate": drawn[shape] | {"shape": shape},
        "ageOfLocationEstimate": 0,
        "timestampOfLocationEstimate": timestamp(),
    }
    if request.get("velocityRequested") == "VELOCITY_IS_REQUESTED":
        result["velocityEstimate"] = {"hSpeed": 0, "bearing": 0}
    if request.get("lcsQoS", {}).get("verticalRequested"):
        result["altitude"] = ALTITUDE
    return result


def fulfilment(request: Json) -> Json:
    """Even for ASSURED it gives a fix that misses the accuracy, and leaves it to the GMLC to withhold that."""
    qos = request.get("lcsQoS", {})
    levels = [qos, *qos.get("minorLocQoses", [])]
    met = next((level for level in levels if level.get("hAccuracy", ACCURACY) >= ACCURACY), None)
    result: Json = {"accuracyFulfilmentIndicator": f"REQUESTED_ACCURACY_{'NOT_' if met is None else ''}FULFILLED"}
    if met and qos.get("lcsQosClass") == "MULTIPLE_QOS":
        result["achievedQos"] = {"hAccuracy": met["hAccuracy"]}
    return result


def ranges(request: Json, in_range: list[Ue]) -> list[Json]:
    """One result for each related UE that is in range."""
    known = {ue.app_layer_id for ue in in_range}
    return [
        {
            "relatedApplicationlayerId": related["applicationlayerId"],
            "distanceDirection": {"distance": 25, "azimuthDirection": 90},
        }
        for related in request.get("relatedUes", [])
        if related["applicationlayerId"] in known
    ]
