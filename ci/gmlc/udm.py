"""A UDM with the parts of Nudm_SDM and Nudm_UECM (TS 29.503) that a GMLC uses."""

import uuid
from pathlib import Path

from amf import Amf
from network_function import NetworkFunction, error, json_post
from ue import HOME, Ue, seconds_until, timestamp
from validation import SDM, Call, Validator
from web import Json, Reply


class Udm(NetworkFunction):
    def __init__(self, validator: Validator, certificates: Path | None) -> None:
        super().__init__(validator, certificates)
        self.ues: list[Ue] = []
        self.groups: dict[str, list[Ue]] = {}
        # By SUPI.
        self.registrations: dict[str, Amf] = {}
        # By their id.
        self.subscriptions: dict[str, tuple[Ue, Json]] = {}
        # The seconds to which it cuts the life of a new subscription.
        self.max_lifetime: int | None = None

    def register(self, ue: Ue, amf: Amf) -> None:
        """The UE's previous AMF forgets it."""
        if previous := self.registrations.get(ue.supi):
            previous.ues.remove(ue)
        self.registrations[ue.supi] = amf
        amf.ues.append(ue)

    async def change_privacy(self, ue: Ue, privacy: Json) -> None:
        ue.privacy = privacy
        subscriptions = {name: data for name, (owner, data) in self.subscriptions.items() if owner is ue}
        assert subscriptions, "nobody has subscribed to the UE's privacy data"
        callback = self.validator.callback(SDM, "/{ueId}/sdm-subscriptions", "datachangeNotification")
        for name, data in subscriptions.items():
            changes = [{"op": "REPLACE", "path": f"/{key}", "newValue": value} for key, value in privacy.items()]
            item = {"resourceId": data["monitoredResourceUris"][0], "changes": changes}
            uri, body = data["callbackReference"], {"notifyItems": [item], "subscriptionId": name}
            request = json_post(uri, body, {"3gpp-sbi-callback": "Nudm_SDM_Notification"})
            reply = await self.deliver(uri, self.validator.request(request, callback))
            assert reply.status == 204, reply

    async def respond(self, call: Call) -> Reply:
        if call.name == "GetGroupIdentifiers":
            return self.group(call.parameters)
        identity = call.parameters.get("ueId") or call.parameters["supi"]
        ue = next((ue for ue in self.ues if identity in (ue.supi, ue.gpsi)), None)
        if ue is None:
            return error(404, "USER_NOT_FOUND")
        match call.name:
            case "GetSupiOrGpsi":
                return Reply(200, {"supi": ue.supi, "gpsi": ue.gpsi})
            case "GetLcsPrivacyData":
                return error(404, "DATA_NOT_FOUND") if ue.privacy is None else Reply(200, ue.privacy)
            case "GetRangingSlPrivacyData":
                action = "RANGINGSL_ALLOWED_WITHOUT_NOTIFICATION" if ue.allows_ranging else "RANGINGSL_NOT_ALLOWED"
                default = {"rangingSlDefaultUnrelatedClass": {"rangingSlPrivacyCheckRelatedAction": action}}
                return Reply(200, {"rangingSlUnrelatedClass": default})
            case "GetLcsSubscriptionData":
                return error(404, "DATA_NOT_FOUND")
            case "GetLocationInfo" | "Get3GppRegistration":
                return self.registration(ue, call.name)
            case "Subscribe":
                return self.subscribe(ue, call)
            case "Modify" | "Unsubscribe":
                return self.change_subscription(call)
        raise LookupError(f"a GMLC has no use for {call.name}")

    def group(self, query: Json) -> Reply:
        name = query.get("ext-group-id") or query["int-group-id"]
        if name not in self.groups:
            return error(404, "GROUP_IDENTIFIER_NOT_FOUND")
        group: Json = {"extGroupId" if "ext-group-id" in query else "intGroupId": name}
        if query.get("ue-id-ind"):
            group["ueIdList"] = [{"supi": ue.supi, "gpsiList": [ue.gpsi]} for ue in self.groups[name]]
        return Reply(200, group)

    def registration(self, ue: Ue, operation: str) -> Reply:
        amf = self.registrations.get(ue.supi)
        if amf is None:
            return error(404, "CONTEXT_NOT_FOUND")
        entry: Json = {"amfInstanceId": amf.instance_id, "guami": {"plmnId": amf.plmn, "amfId": amf.amf_id}}
        if operation == "Get3GppRegistration":
            return Reply(200, entry | {"deregCallbackUri": f"{amf.origin}/deregistered", "ratType": "NR"})
        if amf.plmn != HOME:
            entry |= {"plmnId": amf.plmn, "vgmlcAddress": {"vgmlcAddressIpv4": "127.0.0.1"}}
        return Reply(200, {"registrationLocationInfoList": [entry | {"accessTypeList": ["3GPP_ACCESS"]}]})

    def subscribe(self, ue: Ue, call: Call) -> Reply:
        assert seconds_until(call.body["expires"]) > 0, call.body
        resources = tuple(f"/nudm-sdm/v2/{identity}/lcs-privacy-data" for identity in (ue.supi, ue.gpsi))
        assert all(uri.endswith(resources) for uri in call.body["monitoredResourceUris"]), call.body
        name = str(uuid.uuid4())
        granted = call.body | ({"expires": timestamp(self.max_lifetime)} if self.max_lifetime else {})
        self.subscriptions[name] = (ue, granted)
        return Reply(201, granted | {"subscriptionId": name}, {"location": f"{self.origin}{call.request.path}/{name}"})

    def change_subscription(self, call: Call) -> Reply:
        name = call.parameters["subscriptionId"]
        if name not in self.subscriptions:
            return error(404, "SUBSCRIPTION_NOT_FOUND")
        if call.name == "Unsubscribe":
            del self.subscriptions[name]
            return Reply(204)
        _, data = self.subscriptions[name]
        data.update(call.body)
        return Reply(200, data)
