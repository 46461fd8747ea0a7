"""Exchanges that were recorded with Open5GS: first against our model of it, and then against the command."""

import json
from collections.abc import Awaitable, Callable
from pathlib import Path

from contract import Contract
from open5gs import Open5gs
from web import Json, Reply, Request, ngmlc, sandbox, serving, until

UE = ("--supi", "imsi-001010000000001")
GMLC = "11111111-1111-4111-8111-111111111111"
# The exchanges for which the model must give the recorded body, and not only the status.
SAME_BODY = {"register-minimal", "replace", "register-changes-only", "changes-only-with-timer", "get-full"}
SAME_BODY |= {"discover", "discover-service-map", "discover-not-allowed", "discover-undiscoverable"}


class Recording:
    def __init__(self, path: Path) -> None:
        self.exchanges: dict[str, Json] = {it["name"]: it for it in map(json.loads, path.read_text().splitlines())}

    def reply(self, name: str) -> Reply:
        response = self.exchanges[name]["response"]
        return Reply(response["status"], response["body"], response["headers"])

    def answering(self, seen: list[Request], **by_method: str) -> Callable[[Request], Awaitable[Reply]]:
        """Gives the recorded answer, if the request has the form of the recorded one."""

        async def answer(request: Request) -> Reply:
            recorded = self.exchanges[by_method[request.method]]["request"]
            assert request.path == recorded["path"].split("?")[0], request
            for name, value in recorded["headers"].items():
                assert request.headers[name].startswith(value), (name, request)
            seen.append(request)
            return self.reply(by_method[request.method])

        return answer


async def the_model_answers_as_recorded(recording: Recording, contract: Contract) -> None:
    nrf = Open5gs(contract)
    exchanges = [it for it in recording.exchanges.values() if it["peer"] == "nrf"]
    for exchange in exchanges:
        sent = exchange["request"]
        path, _, query = sent["path"].partition("?")
        # What happened between the exchanges.
        if exchange["name"] in ("register-changes-only", "heartbeat-after-expiry", "renew-after-restart"):
            nrf.restart()
        elif exchange["name"] in ("subscription-renew", "unsubscribe"):
            nrf.subscriptions[path.rsplit("/", 1)[1]] = {"subscrCond": {}}
        elif exchange["name"] in ("deregister", "discover"):
            full = recording.exchanges["register-full"]["request"]
            await nrf(Request("PUT", full["path"], "", full["headers"], json.dumps(full["body"]).encode()))
        elif exchange["name"] == "discover-undiscoverable":
            # This PUT omits the profile's priority, capacity and load, so those of the earlier one must stay.
            hidden = recording.exchanges["register-full"]["request"]
            omitted = ("heartBeatTimer", "sNssais", "allowedNfTypes", "priority", "capacity", "load")
            profile = json.loads(json.dumps(hidden["body"] | {"nfStatus": "UNDISCOVERABLE"}))
            del profile["nfServiceList"]["loc"]["allowedNfTypes"]
            profile = {name: value for name, value in profile.items() if name not in omitted}
            await nrf(Request("PUT", hidden["path"], "", hidden["headers"], json.dumps(profile).encode()))
        body = sent["body"] if isinstance(sent["body"], str) else json.dumps(sent["body"])
        reply = await nrf(Request(sent["method"], path, query, sent["headers"], body.encode()))
        recorded = recording.reply(exchange["name"])
        assert reply.status == recorded.status or {reply.status, recorded.status} == {200, 201}, (
            exchange["name"],
            reply,
        )
        if exchange["name"] in SAME_BODY:
            assert reply.body == recorded.body, (exchange["name"], reply.body, recorded.body)
        if recorded.status == reply.status == 200:
            assert recorded.headers == reply.headers | {"content-type": "application/json"}, (exchange["name"], reply)
    print(f"The model of Open5GS gives {len(exchanges)} recorded outcomes.")


async def the_command_takes_the_recorded_answers(recording: Recording) -> None:
    for put in ("register-minimal", "replace", "register-changes-only", "changes-only-with-timer", "register-full"):
        seen: list[Request] = []
        async with serving(recording.answering(seen, PUT=put, PATCH="heartbeat", DELETE="deregister")) as nrf:
            async with sandbox("--register", nrf, "--instance-id", GMLC) as gmlc:
                await gmlc.logged(" registered ")
                assert await gmlc.stop() == 0 and "WARN" not in gmlc.log(), gmlc.log()
            assert [request.method for request in seen] == ["PUT", "DELETE"]

    seen = []
    async with serving(recording.answering(seen, PUT="changes-only-with-timer", PATCH="heartbeat-after-expiry")) as nrf:
        async with sandbox("--register", nrf, "--instance-id", GMLC, "--heartbeat", "1s"):
            await until("it has registered again", lambda: [it.method for it in seen[:3]] == ["PUT", "PATCH", "PUT"])
    for put, words in (
        ("register-foreign-plmn", "PLMN-ID not allowed"),
        ("register-no-endpoint", "no usable endpoint"),
    ):
        async with (
            serving(recording.answering([], PUT=put)) as nrf,
            sandbox("--register", nrf, "--instance-id", GMLC) as gmlc,
        ):
            await gmlc.logged(words)

    # These only list, since the recorded port is not ours to call.
    for get, code, words in (
        ("discover", 0, "REGISTERED  3         50        7%    http://127.0.0.1:8080"),
        ("discover-service-map", 0, "http://127.0.0.1:8080"),
        ("discover-undiscoverable", 1, "UNDISCOVERABLE"),
        ("discover-not-allowed", 1, "names no GMLC"),
        ("discover-no-requester", 1, "No requester-nf-type"),
        ("discover-bad-encoding", 1, "cannot parse HTTP message"),
    ):
        async with serving(recording.answering([], GET=get)) as nrf:
            outcome = await ngmlc("discover", nrf)
            assert outcome.code == code and words in outcome.output, (get, outcome)
    for post, code, words in (("scp-delegated", 0, "48.857400"), ("scp-delegated-none", 1, "No NF-Instance")):
        async with serving(recording.answering([], POST=post)) as scp:
            outcome = await ngmlc("locate", *UE, "--scp", scp, "--delegate")
            assert outcome.code == code and words in outcome.output, (post, outcome)
    async with serving(recording.answering([], POST="token")) as nrf:
        outcome = await ngmlc("locate", *UE, "--gmlc", nrf, "--nrf", nrf, "--instance-id", GMLC)
        assert outcome.code == 1 and "cannot parse HTTP message" in outcome.output, outcome
    print("The command takes Open5GS's recorded answers.")
