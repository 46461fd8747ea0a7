"""Client credentials assertions against PyJWT, in both directions (TS 29.500 clauses 5.2.3.2.11 and 6.7.5).

Usage: assertions.py SCRATCH-FOLDER
"""

import asyncio
import base64
import hmac
import json
import select
import socket
import sys
import time
import uuid
from pathlib import Path
from typing import Any

import jwt
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509.verification import PolicyBuilder, Store
from http2 import send
from pki import Identity, issue, new_key, public_pem
from web import Json, Reply, Request, sandbox, serving, succeeds

HEADER = "3gpp-sbi-client-credentials"
UE = "imsi-001010000000001"
NEF, OTHER_NEF = str(uuid.uuid4()), str(uuid.uuid4())
ACCEPTED = (200, None)
REJECTED = (403, "CCA_VERIFICATION_FAILURE")


class Parties:
    """A root, an intermediate authority, a NEF and an NRF, whose keys are all for one algorithm."""

    def __init__(self, algorithm: str, folder: Path) -> None:
        self.algorithm = algorithm
        self.root = issue("root", new_key(algorithm), None)
        self.intermediate = issue("intermediate", new_key(algorithm), self.root)
        self.nef = issue("nef", new_key(algorithm), self.intermediate, NEF)
        self.nrf_key = new_key(algorithm)
        self.ca_flags = ["--ca", self.root.write_chain(folder / "ca.pem")]
        self.nef_flags = ["--assertions", "--instance-id", NEF, "--cert", self.nef.write_chain(folder / "nef.pem")]
        self.nef_flags += ["--key", self.nef.write_key(folder / "nef.key")]
        (folder / "nrf.pub").write_bytes(public_pem(self.nrf_key))
        self.token_flags = ["--token-key", str(folder / "nrf.pub")]

    def assertion(self, signer: Identity | None = None, header: Json | None = None, **changes: Any) -> str:
        """By default it is valid. A claim that is changed to `None` is left out."""
        signer = signer or self.nef
        kept = {name: value for name, value in (valid_claims() | changes).items() if value is not None}
        return jwt.encode(kept, signer.key, self.algorithm, header or {"x5c": signer.x5c()})

    def token(self, subject: str) -> str:
        claims = {"iss": str(uuid.uuid4()), "sub": subject, "aud": "GMLC", "scope": "ngmlc-loc"}
        return jwt.encode(claims | {"exp": int(time.time()) + 600}, self.nrf_key, self.algorithm)


def valid_claims() -> Json:
    now = int(time.time())
    return {"sub": NEF, "aud": ["GMLC"], "iat": now, "exp": now + 600}


def verified_claims(parties: Parties, assertion: str) -> Json:
    """Verifies the chain with cryptography, and the signature, the subject and the times with PyJWT."""
    x5c = jwt.get_unverified_header(assertion)["x5c"]
    leaf, *issuers = (x509.load_der_x509_certificate(base64.b64decode(it, validate=True)) for it in x5c)
    verified = PolicyBuilder().store(Store(parties.root.path)).build_client_verifier().verify(leaf, issuers)
    assert verified.chain == parties.nef.path
    key = leaf.public_key()
    assert isinstance(key, ec.EllipticCurvePublicKey | rsa.RSAPublicKey)
    options: Any = {"require": ["sub", "aud", "iat", "exp"]}
    return jwt.decode(assertion, key, [parties.algorithm], options, audience="GMLC", subject=NEF)


async def pyjwt_accepts_ours(parties: Parties) -> None:
    seen: list[Request] = []

    async def capture(request: Request) -> Reply:
        seen.append(request)
        return Reply(200, {"locationEstimate": {"shape": "POINT", "point": {"lat": 1, "lon": 2}}})

    async with serving(capture) as peer:
        # An SCP that searches for us presents the assertion to the NRF too.
        for route, audience in ((["--gmlc", peer], ["GMLC"]), (["--scp", peer, "--delegate"], ["GMLC", "NRF"])):
            started = int(time.time())
            await succeeds("locate", "--supi", UE, *route, *parties.nef_flags)
            request = seen.pop()
            assert request.http_version == "2" and not seen, request
            claims = verified_claims(parties, request.headers[HEADER])
            assert sorted(claims["aud"]) == audience, claims
            assert isinstance(claims["iat"], int) and isinstance(claims["exp"], int), claims
            assert started <= claims["iat"] < claims["exp"] <= claims["iat"] + 300, claims


def invalid_assertions(parties: Parties, x5u: str) -> dict[str, tuple[str, str]]:
    """Each has one defect, and comes with words that the rejection's detail must have."""
    now = int(time.time())
    nef, signed = parties.nef, parties.assertion
    chain = {"x5c": nef.x5c()}
    # Its authorities have the names of the trusted ones.
    other_key = new_key(parties.algorithm)
    untrusted = issue("nef", nef.key, issue("intermediate", other_key, issue("root", other_key, None)), NEF)
    head, _, signature = signed().split(".")
    other_claims = signed(exp=now + 900).split(".")[1]
    # A verifier that trusts `alg` would take the public key for the shared secret. PyJWT refuses to sign with it.
    unsigned = jwt.encode(valid_claims(), bytes(32), "HS256", chain).rpartition(".")[0]
    mac = base64.urlsafe_b64encode(hmac.digest(public_pem(nef.key), unsigned.encode(), "sha256")).decode().rstrip("=")
    return {
        "expired": (signed(iat=now - 180, exp=now - 120), "has expired"),
        "from the future": (signed(iat=now + 300), "not valid yet"),
        "no exp": (signed(exp=None), "exp"),
        "no iat": (signed(iat=None), "iat"),
        "another audience": (signed(aud=["NRF"]), "audience"),
        "another subject": (signed(sub=OTHER_NEF), "subject"),
        "an untrusted chain": (signed(untrusted), "trusted authority"),
        "an untrusted chain with its root": (signed(Identity(nef.key, untrusted.path + nef.path[-1:])), "trusted"),
        "no intermediate": (signed(header={"x5c": nef.x5c()[:1]}), "trusted authority"),
        "issued by an NF": (signed(issue("other", other_key, nef, OTHER_NEF), sub=OTHER_NEF), "trusted authority"),
        "an expired certificate": (signed(issue("nef", nef.key, parties.intermediate, NEF, days=-1)), "expired"),
        "another key": (signed(Identity(other_key, nef.path)), "not signed"),
        "changed claims": (f"{head}.{other_claims}.{signature}", "not signed"),
        "alg none": (jwt.encode(valid_claims(), "", "none", chain), ""),
        "HS256": (f"{unsigned}.{mac}", ""),
        "only an x5u": (signed(header={"x5u": x5u}), "x5u"),
    }


async def expect(
    api_root: str, what: str, assertion: str | None, outcome: tuple[int, str | None], token: str | None = None
) -> str:
    """Asks for a location, checks the status and the cause, and returns the detail."""
    headers = {"content-type": "application/json", "user-agent": "NEF"}
    headers |= {HEADER: assertion} if assertion else {}
    headers |= {"authorization": f"Bearer {token}"} if token else {}
    body = json.dumps({"supi": UE, "externalClientType": "VALUE_ADDED_SERVICES"}).encode()
    request = Request("POST", "/ngmlc-loc/v1/provide-location", "", headers, body)
    reply = await asyncio.wait_for(send(api_root, request), 30)
    answer = json.loads(reply.body or "{}")
    assert (reply.status, answer.get("cause")) == outcome, (what, reply)
    return str(answer.get("detail"))


async def the_sandbox_judges_pyjwts(parties: Parties, mode: str) -> int:
    with socket.create_server(("127.0.0.1", 0)) as repository:
        x5u = f"http://127.0.0.1:{repository.getsockname()[1]}/nef.pem"
        invalid = invalid_assertions(parties, x5u)
        async with sandbox(mode, *parties.ca_flags) as gmlc:
            api_root = await gmlc.logged("Listening on ")
            await expect(api_root, "valid", parties.assertion(), ACCEPTED)
            await expect(api_root, "two audiences", parties.assertion(aud=["NRF", "GMLC"]), ACCEPTED)
            both = parties.assertion(header={"x5c": parties.nef.x5c(), "x5u": x5u})
            await expect(api_root, "an x5u beside the x5c", both, ACCEPTED)
            await expect(api_root, "none", None, REJECTED if mode == "--require-assertions" else ACCEPTED)
            for what, (assertion, words) in invalid.items():
                detail = await expect(api_root, what, assertion, REJECTED)
                assert words in detail, (what, detail)
            assert await gmlc.stop() == 0, gmlc.log()
        # Nothing accepts here, so any connection would still be in the queue.
        assert not select.select([repository], [], [], 0)[0], "the sandbox has connected to an x5u"
    return len(invalid)


async def a_token_must_have_the_assertions_subject(parties: Parties, binds: bool) -> None:
    flags = ["--verify-assertions", *parties.ca_flags, *parties.token_flags, *(["--bind-tokens"] if binds else [])]
    async with sandbox(*flags) as gmlc:
        api_root = await gmlc.logged("Listening on ")
        assertion = parties.assertion()
        await expect(api_root, "its own token", assertion, ACCEPTED, parties.token(NEF))
        await expect(api_root, "another's token", assertion, (403, "TOKEN_CCA_MISMATCH"), parties.token(OTHER_NEF))
        # A bound token must not get past the comparison by coming alone.
        await expect(api_root, "only a token", None, (401, None) if binds else ACCEPTED, parties.token(NEF))


async def main(scratch: Path) -> None:
    for algorithm in ("ES256", "RS256"):
        parties = Parties(algorithm, scratch)
        await pyjwt_accepts_ours(parties)
        await the_sandbox_judges_pyjwts(parties, "--verify-assertions")
        count = await the_sandbox_judges_pyjwts(parties, "--require-assertions")
        for binds in (False, True):
            await a_token_must_have_the_assertions_subject(parties, binds)
        print(f"{algorithm}: PyJWT accepts ours. The sandbox accepts PyJWT's, and rejects {count} invalid kinds.")


if __name__ == "__main__":
    asyncio.run(main(Path(sys.argv[1])))
