"""Compares NGAP bytes with pycrate, in both directions.

`ngap/tests/ngap/vectors.json` holds the bytes of the messages below. The crate's tests check that it writes exactly
those bytes from its own types, and reads them back as those types. This checks the same of pycrate, from values
written here in its notation. pycrate lacks the aerial IEs of Release 19, so those are checked by round trip only.

With --write, it writes the file.
"""

import json
import sys
from pathlib import Path
from typing import Any

from pycrate_asn1dir import NGAP

VECTORS = Path("ngap/tests/ngap/vectors.json")
PDU = NGAP.NGAP_PDU_Descriptions.NGAP_PDU
Value = dict[str, Any]

# 310-410 and 310-01, in the digit order of TS 38.413 clause 9.3.3.5.
LONG_MNC, SHORT_MNC = bytes.fromhex("134001"), bytes.fromhex("13f010")
TAI = {"pLMNIdentity": LONG_MNC, "tAC": bytes.fromhex("000001")}
NR = {"pLMNIdentity": LONG_MNC, "nRCellIdentity": (0xABC, 36)}
EUTRA = {"pLMNIdentity": SHORT_MNC, "eUTRACellIdentity": (0xABCDEF1, 28)}
IPV4 = (0xC0000201, 32)
PORT = (4500).to_bytes(2, "big")
TACS = [code.to_bytes(3, "big") for code in (7, 8)]
NTN = {"servingPLMN": LONG_MNC, "tACListInNRNTN": TACS, "uELocationDerivedTACInNRNTN": TACS[1]}
# 2025-01-02T03:04:05Z, in seconds since 1900.
TIME = (1735787045 + 2208988800).to_bytes(4, "big")


def ie(code: int, name: str, value: Any, criticality: str = "ignore") -> Value:
    return {"id": code, "criticality": criticality, "value": (name, value)}


def extension(code: int, name: str, value: Any, criticality: str = "ignore") -> Value:
    return {"id": code, "criticality": criticality, "extensionValue": (name, value)}


def message(procedure: int, name: str, *ies: Value) -> tuple[str, Value]:
    criticality = "ignore" if procedure == 52 else "reject"
    ids = [ie(10, "AMF-UE-NGAP-ID", 2**40 - 1, criticality), ie(85, "RAN-UE-NGAP-ID", 7, criticality)]
    value = (name, {"protocolIEs": [*ids, *ies]})
    return "initiatingMessage", {"procedureCode": procedure, "criticality": "ignore", "value": value}


def request(event: str, **more: Any) -> Value:
    members = {name.replace("_", "-"): value for name, value in more.items()}
    return ie(33, "LocationReportingRequestType", {"eventType": event, "reportArea": "cell", **members})


def control(event: str, **more: Any) -> tuple[str, Value]:
    return message(16, "LocationReportingControl", request(event, **more))


def report(kind: str, location: Value, *more: Value) -> tuple[str, Value]:
    return message(18, "LocationReport", ie(121, "UserLocationInformation", (kind, location)), *more, request("direct"))


AREA = {
    "areaOfInterestTAIList": [{"tAI": TAI}],
    "areaOfInterestCellList": [{"nGRAN-CGI": ("nR-CGI", NR)}, {"nGRAN-CGI": ("eUTRA-CGI", EUTRA)}],
    "areaOfInterestRANNodeList": [
        {"globalRANNodeID": ("globalGNB-ID", {"pLMNIdentity": SHORT_MNC, "gNB-ID": ("gNB-ID", (5, 22))})}
    ],
}
PRESENCE = [{"locationReportingReferenceID": n, "uEPresence": it} for n, it in [(1, "in"), (2, "out"), (64, "unknown")]]
ALSO_CANCELLED = [{"locationReportingReferenceIDToBeCancelled": n} for n in (2, 64)]
PRIVATE = [extension(149, "NGRAN-CGI", ("eUTRA-CGI", EUTRA)), extension(263, "NID", (0x0123456789A, 44), "reject")]
USAGE = [{"pDUSessionID": 5, "secondaryRATDataUsageReportTransfer": ("SecondaryRATDataUsageReportTransfer", {})}]
MESSAGES = {
    "direct": control("direct"),
    "cell change with PSCell": control(
        "change-of-serve-cell", iE_Extensions=[extension(170, "LocationReportingAdditionalInfo", "includePSCell")]
    ),
    "presence": control(
        "ue-presence-in-area-of-interest",
        areaOfInterestList=[{"areaOfInterest": AREA, "locationReportingReferenceID": 64}],
    ),
    "stop cell change": control("stop-change-of-serve-cell"),
    "stop presence": control(
        "stop-ue-presence-in-area-of-interest",
        locationReportingReferenceIDToBeCancelled=1,
        iE_Extensions=[extension(368, "AdditionalCancelledlocationReportingReferenceIDList", ALSO_CANCELLED, "reject")],
    ),
    "cancel": control("cancel-location-reporting-for-the-ue"),
    "NR": report(
        "userLocationInformationNR",
        {"nR-CGI": NR, "tAI": TAI, "timeStamp": TIME, "iE-Extensions": PRIVATE},
        ie(116, "UEPresenceInAreaOfInterestList", PRESENCE),
    ),
    "E-UTRA": report("userLocationInformationEUTRA", {"eUTRA-CGI": EUTRA, "tAI": TAI}),
    "N3IWF": report("userLocationInformationN3IWF-with-PortNumber", {"iPAddress": IPV4, "portNumber": PORT}),
    "TNGF": report(
        "choice-Extensions", ie(244, "UserLocationInformationTNGF", {"tNAP-ID": b"\1\2", "iPAddress": IPV4})
    ),
    "N3IWF without a port": report(
        "choice-Extensions", ie(439, "UserLocationInformationN3IWF-without-PortNumber", {"iPAddress": IPV4})
    ),
    "TWIF": report(
        "choice-Extensions",
        ie(248, "UserLocationInformationTWIF", {"tWAP-ID": b"\3", "iPAddress": IPV4, "portNumber": PORT}),
    ),
    "cable": report(
        "choice-Extensions",
        ie(243, "UserLocationInformationW-AGF", ("choice-Extensions", ie(275, "GlobalCable-ID", b"\6\7"))),
    ),
    "satellite": report(
        "userLocationInformationNR",
        {"nR-CGI": NR, "tAI": {**TAI, "tAC": TACS[1]}, "iE-Extensions": [extension(287, "NRNTNTAIInformation", NTN)]},
    ),
    "wireline": report(
        "choice-Extensions",
        ie(243, "UserLocationInformationW-AGF", ("globalLine-ID", {"globalLineIdentity": b"\4", "lineType": "pon"})),
    ),
    "failure": message(
        17,
        "LocationReportingFailureIndication",
        ie(15, "Cause", ("radioNetwork", "multiple-location-reporting-reference-ID-instances")),
    ),
    "secondary RAT usage": message(
        52,
        "SecondaryRATDataUsageReport",
        ie(142, "PDUSessionResourceSecondaryRATUsageList", USAGE),
        ie(121, "UserLocationInformation", ("userLocationInformationNR", {"nR-CGI": NR, "tAI": TAI})),
    ),
}


def main() -> None:
    written = {name: PDU.to_aper(value).hex() for name, value in MESSAGES.items()}
    if sys.argv[1:] == ["--write"]:
        VECTORS.write_text(json.dumps(written, indent=2) + "\n")
    ours = json.loads(VECTORS.read_text())
    assert ours == written, {name: data for name, data in written.items() if ours.get(name) != data}
    for name, value in MESSAGES.items():
        PDU.from_aper(bytes.fromhex(ours[name]))
        assert PDU.get_val() == value, (name, PDU.get_val())
    print(f"pycrate writes and reads the same bytes for {len(ours)} messages.")


if __name__ == "__main__":
    main()
