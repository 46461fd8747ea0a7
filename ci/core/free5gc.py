"""The NRF of free5GC 1.4.5, as its source reads."""

from nrf import Standard, services
from web import Json, Reply, Request, problem


class Free5gc(Standard):
    """Keeps only the array of services, sets no timer, and gives tokens only to those that are registered."""

    validity = 100

    def expire(self) -> None:
        pass

    def authorize(self, request: Request) -> Reply | None:
        refused = request.method != "PUT" and super().authorize(request)
        return Reply(401, {"error": "verify OAuth Authorization header invalid"}) if refused else None

    def claims(self, form: dict[str, str]) -> Json:
        return {"iss": "", "aud": form.get("targetNfInstanceId", "")}

    def token(self, form: dict[str, str]) -> Reply:
        needed = {"nfInstanceId", "nfType", "targetNfType"}
        if not self.key or not needed <= form.keys() <= needed | {"grant_type", "targetNfInstanceId", "scope"}:
            return Reply(400, {"error": "invalid_request"})
        if self.profiles.get(form["nfInstanceId"], {}).get("nfType") != form["nfType"]:
            return Reply(400, {"error": "invalid_client"})
        if not self.grantable_scopes(form["nfType"], form["targetNfType"]).issuperset(form["scope"].split()):
            return Reply(400, {"error": "invalid_scope"})
        return super().token(form)

    def grantable_scopes(self, requester: str, target: str) -> set[str]:
        """These are the service names of the first NF of the target's type, so never an operation's scope."""
        if target == "NRF":
            return {"nnrf-nfm", "nnrf-disc"}
        first = next((profile for profile in self.profiles.values() if profile["nfType"] == target), {})
        return {it["serviceName"] for it in services(first) if requester in it.get("allowedNfTypes", [requester])}

    def objection(self, profile: Json) -> str | None:
        return "heartBeatTimer is out of range" if profile.get("heartBeatTimer", 1) > 3600 else None

    def location(self, request: Request, is_new: bool) -> str | None:
        return request.origin + request.path

    def keep(self, profile: Json) -> Json:
        dropped = ("nfServiceList", "gmlcInfo", "nfSetIdList")
        kept = {name: value for name, value in profile.items() if name not in dropped}
        return {"plmnList": [{"mcc": "208", "mnc": "93"}]} | kept

    def echo(self, sent: Json, kept: Json) -> Json:
        return kept | {"customInfo": {"oauth2": bool(self.key)}}

    def patch(self, profile: Json, items: list[Json]) -> Reply:
        refusal = super().patch(profile, items)
        return Reply(200, profile) if refusal.status == 204 else refusal

    def subscribe(self, request: Request, data: Json) -> Reply:
        """The response has no `Location`, and no notification ever reaches the subscriber."""
        return Reply(201, super().subscribe(request, data).body)

    def search(self, query: dict[str, str]) -> Reply:
        if query["requester-nf-type"] == "SCP" or not query.get("supi", "imsi-").startswith("imsi-"):
            return problem(400, "invalid parameter")
        return super().search(query)

    def offers(self, profile: Json, query: dict[str, str]) -> Json | None:
        """It ignores the profile's status, and takes the preferred locality as a condition."""
        if query.get("preferred-locality", profile.get("locality")) != profile.get("locality"):
            return None
        if names := query.get("service-names"):
            registered = {it["serviceName"] for it in services(profile) if it["nfServiceStatus"] == "REGISTERED"}
            if registered.isdisjoint(names.split(",")):
                return None
        features = query.get("supported-features")
        if features and all(service.get("supportedFeatures") != features for service in services(profile)):
            return None
        return profile
