"""The NRF of free5GC 1.4.5, as its source reads."""

from nrf import Standard, services
from web import Json, Reply, Request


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
        known = {"grant_type", "nfInstanceId", "nfType", "targetNfType", "targetNfInstanceId", "scope"}
        if form.keys() - known or form["scope"] not in ("nnrf-nfm", "nnrf-disc", "ngmlc-loc"):
            return Reply(400, {"error": "invalid_scope"})
        if self.profiles.get(form["nfInstanceId"], {}).get("nfType") != form.get("nfType"):
            return Reply(400, {"error": "invalid_client"})
        return super().token(form)

    def location(self, request: Request, is_new: bool) -> str | None:
        return request.origin + request.path

    def keep(self, profile: Json) -> Json:
        return {
            name: value for name, value in profile.items() if name not in ("nfServiceList", "gmlcInfo", "nfSetIdList")
        }

    def echo(self, sent: Json, kept: Json) -> Json:
        return kept | {"customInfo": {"oauth2": bool(self.key)}}

    def patch(self, profile: Json, items: list[Json]) -> Reply:
        refusal = super().patch(profile, items)
        return Reply(200, profile) if refusal.status == 204 else refusal

    def offers(self, profile: Json, query: dict[str, str]) -> Json | None:
        is_here = query.get("preferred-locality", profile.get("locality")) == profile.get("locality")
        return profile if is_here and any(it["nfServiceStatus"] == "REGISTERED" for it in services(profile)) else None
