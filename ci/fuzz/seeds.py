"""Writes a fuzz target's first inputs into a folder, and its dictionary beside that."""

import json
import re
import sys
from pathlib import Path


def messages() -> tuple[list[bytes], list[str]]:
    cases = [json.loads(line) for line in Path("gen/tests/messages.jsonl").read_text().splitlines()]
    names = re.findall(r'"[\w-]+"', Path("spec/ngmlc.openapi.json").read_text())
    return [case.get("text", json.dumps(case.get("body"))).encode() for case in cases], sorted(set(names))


def headers() -> tuple[list[bytes], list[str]]:
    seeds = [
        "24",
        "Ngmlc_Location_EventNotify; apiversion=1",
        "https://[::1]:8443/a/b/",
        "nfinst=00000000-0000-4000-8000-000000000001; nfservinst=7",
        "Sun, 04 Aug 2019 08:49:37.845 GMT",
        "Sun, 04 Aug 2019 08:49:37 GMT",
        "no-retry=true",
        'Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT"; Load-Metric: 25%; NF-Service-Instance: 7; NF-Inst: a1',
        'Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT"; Period-of-Validity: 75s; Overload-Reduction-Metric: 50%; '
        'Callback-Uri: "http://a.example/x" & "https://[::1]/"',
        'bl=nf-set; nfset=s; scope=callback; callback-uri-prefix="/p", bl=nf-instance; nfinst=a1; nr=http://a/n',
        "application/json; charset=utf-8",
    ]
    return [seed.encode() for seed in seeds], [
        "http://",
        "nfset=",
        "%2e",
        "xn--",
        "NFC-Set: ",
        "; Service-Name: ",
        "SCP-FQDN: ",
    ]


def ngap() -> tuple[list[bytes], list[str]]:
    vectors = json.loads(Path("ngap/tests/ngap/vectors.json").read_text())
    return [bytes.fromhex(text) for text in vectors.values()], ["@"]


if __name__ == "__main__":
    inputs, words = {"messages": messages, "headers": headers, "ngap": ngap}[sys.argv[1]]()
    folder = Path(sys.argv[2])
    folder.mkdir(parents=True, exist_ok=True)
    for index, data in enumerate(inputs):
        (folder / f"seed-{index}").write_bytes(data)
    folder.with_suffix(".dict").write_text("".join(json.dumps(word) + "\n" for word in words))
