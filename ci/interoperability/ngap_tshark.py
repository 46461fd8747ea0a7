"""Has tshark decode the NGAP vectors, and compares what it finds with what `ngmlc ngap decode` prints."""

import json
import os
import struct
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

VECTORS: dict[str, str] = json.loads(Path("ngap/tests/ngap/vectors.json").read_text())
# The first of the link types that are left to users.
USER_LINK = 147
AS_NGAP = f'uat:user_dlts:"User 0 (DLT={USER_LINK})","ngap","0","","0",""'
# Each of tshark's fields, with our members that hold the same, and the base in which we write them.
FIELDS = {
    "ngap.AMF_UE_NGAP_ID": (["amfUeNgapId"], 10),
    "ngap.RAN_UE_NGAP_ID": (["ranUeNgapId"], 10),
    "ngap.NRCellIdentity": (["nrCellId"], 16),
    "ngap.EUTRACellIdentity": (["eutraCellId"], 16),
    "ngap.tAC ngap.TAC ngap.uELocationDerivedTACInNRNTN": (["tac", "tacs", "ueTac"], 16),
    "ngap.locationReportingReferenceID": (["referenceId"], 10),
    "ngap.portNumber": (["port"], 10),
    "ngap.tNAP_ID ngap.tWAP_ID ngap.GlobalCable_ID": (["tnapId", "twapId", "globalCableId"], 16),
}


def values(tree: Any, names: list[str]) -> Iterator[Any]:
    if isinstance(tree, list):
        for item in tree:
            yield from values(item, names)
    elif isinstance(tree, dict):
        for name, value in tree.items():
            if name in names:
                yield from value if isinstance(value, list) else [value]
            else:
                yield from values(value, names)


def number(text: str, is_octets: bool) -> int:
    return int(text.replace(":", ""), 16) if is_octets else int(text, 0)


def main() -> None:
    capture = Path(sys.argv[1]) / "ngap.pcap"
    packets = [bytes.fromhex(data) for data in VECTORS.values()]
    records = [struct.pack("<4I", 0, 0, len(packet), len(packet)) + packet for packet in packets]
    capture.write_bytes(struct.pack("<IHH4I", 0xA1B2C3D4, 2, 4, 0, 0, 65535, USER_LINK) + b"".join(records))
    command = ["tshark", "-n", "-r", str(capture), "-o", AS_NGAP, "-T", "json", "--no-duplicate-keys"]
    decoded = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    compared = dict.fromkeys(FIELDS, 0)
    for (name, data), theirs in zip(VECTORS.items(), decoded, strict=True):
        assert not list(values(theirs, ["_ws.malformed", "_ws.expert"])), name
        ours = json.loads(subprocess.check_output([os.environ["NGMLC"], "ngap", "decode", data]))
        # Wireshark 4.0 passes over the PSCell.
        ours.get("location", {}).pop("pscell", None)
        for fields, (members, base) in FIELDS.items():
            found = sorted(number(text, "tNAP" in fields) for text in values(theirs, fields.split()))
            assert found == sorted(int(str(it), base) for it in values(ours, members)), (name, fields, found)
            compared[fields] += len(found)
    assert all(compared.values()), compared
    print(f"tshark reads the same {sum(compared.values())} values in {len(VECTORS)} messages.")


if __name__ == "__main__":
    main()
