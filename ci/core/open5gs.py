"""The NRF of Open5GS 2.8.0, as it was seen to behave."""

import time

from nrf import Standard, services
from web import Json, Reply, Request, problem


class Open5gs(Standard):
    """Has no tokens, drops much of a profile, ignores patches, and returns a profile whatever its status."""

    validity = 30
    PLMN = {"mcc": "001", "mnc": "01"}

    def token(self, form: dict[str, str]) -> Reply:
        self.faults.append("a token was asked of Open5GS")
        return problem(400, "cannot parse HTTP message")

    def expire(self) -> None:
        now = time.monotonic()
        self.profiles = {
            name: it for name, it in self.profiles.items() if now - self.heard[name] < it["heartBeatTimer"] + 1
        }

    def objection(self, profile: Json) -> str | None:
        if any(name.startswith("allowedOperationsPerNf") for service in services(profile) for name in service):
            self.faults.append("this profile aborts Open5GS")
        return None if self.PLMN in profile.get("plmnList", [self.PLMN]) else "PLMN-ID not allowed"

    def location(self, request: Request) -> str:
        return request.path

    def keep(self, profile: Json) -> Json:
        of_service = {
            "serviceInstanceId",
            "serviceName",
            "versions",
            "scheme",
            "fqdn",
            "allowedNfTypes",
            "priority",
            "capacity",
            "load",
        }
        kept_services = [
            {name: value for name, value in service.items() if name in of_service}
            | {"nfServiceStatus": "REGISTERED"}
            | (
                {"ipEndPoints": ends}
                if (ends := [it for it in service.get("ipEndPoints", []) if it.keys() - {"port", "transport"}])
                else {}
            )
            for service in services(profile)
        ]
        of_profile = {"nfInstanceId", "nfType", "nfStatus", "heartBeatTimer", "fqdn", "ipv4Addresses", "ipv6Addresses"}
        of_profile |= {"plmnList", "sNssais", "allowedNfTypes", "priority", "capacity", "load"}
        defaults = {"heartBeatTimer": 10, "priority": 0, "capacity": 100, "load": 0, "plmnList": [self.PLMN]}
        return (
            defaults
            | {name: value for name, value in profile.items() if name in of_profile}
            | {"nfServices": kept_services}
        )

    def echo(self, sent: Json, kept: Json) -> Json:
        return sent | {"heartBeatTimer": kept["heartBeatTimer"]}

    def patch(self, profile: Json, items: list[Json]) -> Reply:
        return Reply(204)

    def offers(self, profile: Json, query: dict[str, str]) -> Json | None:
        if query.get("requester-features") != "20":
            return profile
        listed = {service["serviceInstanceId"]: service for service in profile["nfServices"]}
        return {name: value for name, value in profile.items() if name != "nfServices"} | {"nfServiceList": listed}
