"""The water that passes from each store to each other, as in the Cane Run thesis's Table 19."""

from __future__ import annotations

import pandas as pd

from ..model.accounts import STORES
from ..model.simulation import Simulation

# Flow from one reach or node to the next stays in its store, and a cell names its own rock.
_REPEATED = {"upstream", "downstream", "rock"}


def transfer_table(simulation: Simulation) -> pd.DataFrame:
    """Means over the whole run and the whole model. A way that carries nothing has no row."""
    accounts = simulation.output.accounts
    rows = [
        (*name.split("_to_"), accounts.during(layer, name).sum() / simulation.duration_s)
        for layer in dict.fromkeys(STORES.values())
        for name in accounts.readings[layer]
        if "_to_" in name and not _REPEATED & set(name.split("_to_"))
    ]
    table = pd.DataFrame(rows, columns=["origin", "destination", "mean_flow_m3_s"])
    table = table[table["mean_flow_m3_s"] > 0].reset_index(drop=True)
    inflows = table.groupby("destination")["mean_flow_m3_s"].transform("sum")
    return table.assign(share_of_inflow=table["mean_flow_m3_s"] / inflows)
