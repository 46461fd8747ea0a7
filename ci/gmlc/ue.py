"""A subscriber, and the privacy data that the cases give it."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any

from web import Json

HOME = {"mcc": "001", "mnc": "01"}
ABROAD = {"mcc": "001", "mnc": "02"}
# Both are above 60, so that the seconds of a timestamp in a log cannot be mistaken for them.
HERE = {"lat": 61.498101, "lon": 73.761025}
ELSEWHERE = {"lat": 62.498101, "lon": 73.761025}
# Digits that every SUPI, GPSI, PEI and position of the cases contains.
PERSONAL_DATA = ("0010100000", "1555010", "4901542032", "61.4981", "62.4981", "73.7610")
TAC, NR_CELL = "00002a", "0000a1b2c"

SILENTLY = "LOCATION_ALLOWED_WITHOUT_NOTIFICATION"
WITH_NOTIFICATION = "LOCATION_ALLOWED_WITH_NOTIFICATION"
UNLESS_REFUSED = "LOCATION_ALLOWED_WITHOUT_RESPONSE"
ONLY_IF_GRANTED = "LOCATION_RESTRICTED_WITHOUT_RESPONSE"
NEVER = "LOCATION_NOT_ALLOWED"


def timestamp(seconds_from_now: float = 0) -> str:
    return (datetime.now(UTC) + timedelta(seconds=seconds_from_now)).isoformat(timespec="milliseconds")


def seconds_until(time: str) -> float:
    return (datetime.fromisoformat(time) - datetime.now(UTC)).total_seconds()


def circle(centre: Json, radius: float) -> Json:
    return {"shape": "POINT_UNCERTAINTY_CIRCLE", "point": centre, "uncertainty": radius}


def by_default(action: str, **conditions: Any) -> Json:
    """Privacy data that treats all value-added clients alike."""
    return {"unrelatedClass": {"defaultUnrelatedClass": {"privacyCheckRelatedAction": action} | conditions}}


def only_here(action: str) -> Json:
    return by_default(action, allowedGeographicArea=[circle(HERE, 1000)])


def disallowed() -> Json:
    """The indication must outweigh the class."""
    return by_default(SILENTLY) | {"lpi": {"locationPrivacyInd": "LOCATION_DISALLOWED"}}


@dataclass
class Ue:
    number: int
    # Without any, the UDM answers DATA_NOT_FOUND.
    privacy: Json | None = field(default_factory=lambda: by_default(SILENTLY))
    position: Json = field(default_factory=lambda: HERE)
    # What its user answers when asked.
    verdict: str = "LOCATION_ALLOWED"
    is_idle: bool = False
    allows_ranging: bool = True

    @property
    def supi(self) -> str:
        return f"imsi-00101{self.number:010}"

    @property
    def gpsi(self) -> str:
        return f"msisdn-1555010{self.number:04}"

    @property
    def pei(self) -> str:
        return f"imei-4901542032{self.number:05}"

    @property
    def app_layer_id(self) -> str:
        return f"ue-{self.number}"
