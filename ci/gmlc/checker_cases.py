"""The project's own conformance checker, run against the GMLC."""

import re

from network import Network
from ue import HERE, Ue, disallowed
from web import ngmlc

GROUP = "extgroupid-fleet@example.com"
# All that it has, so that a skip cannot hide a fault.
MIN_PASSES = 103


async def ngmlc_check_passes_in_strict_mode(network: Network) -> None:
    await network.add_core()
    ue, *related = ues = [network.add_ue() for _ in range(3)]
    network.udm.groups[GROUP] = [*ues, network.add_ue(privacy=disallowed())]
    # The checker's far area lies 9° nearer the equator, and is declined unless a cell covers it.
    far_cell = f"NR,001,01,99,99,{HERE['lat'] - 9},{HERE['lon']},750"
    gmlc = await network.start(
        tokens={"keys": [str(network.authority.public_token_key)]},
        positioning={"cells": network.cell_table(far_cell)},
        subscriber=[{"supi": it.supi, "gpsi": it.gpsi, "app_layer_id": it.app_layer_id} for it in ues],
    )
    token = network.folder / "token"
    token.write_text(network.authority.token(network.authority.identity().instance_id))
    outcome = await ngmlc(
        *("check", gmlc.api_root, "--strict", "--token-file", str(token)),
        *("--supi", ue.supi, "--gpsi", ue.gpsi, "--unknown-ue", Ue(9999).supi, "--group", GROUP, "--members", "4"),
        *(f"--related-id={it.app_layer_id}" for it in related),
    )
    remarks = "\n".join(line for line in outcome.output.splitlines() if not line.startswith("pass"))
    passes = re.search(r"(\d+) passed", remarks)
    assert outcome.code == 0 and passes and int(passes[1]) >= MIN_PASSES, remarks
