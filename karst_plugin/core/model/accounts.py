"""The water balance: each store's volume and each flux's total, feature by feature.

A total named `a_to_b` is an outflow of the store `a` and an inflow of the store `b`. The whole
model's balance uses only the stores and the fluxes over its boundary, so water that is dropped
or doubled between two parts shows as an error.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..aquifer.reservoirs.state import RESERVOIR_ACCOUNTS, RESERVOIR_STORES
from ..aquifer.state import CELL_ACCOUNTS, CELL_STORES, NODE_ACCOUNTS
from ..channel.reach import REACH_ACCOUNTS
from ..land.interface import LAND_FLUXES
from .prepare import Parts

# Each store, and the layer whose features hold it.
STORES = {
    "snow": "subbasins",
    "soil": "subbasins",
    "groundwater": "subbasins",
    **dict.fromkeys(CELL_STORES, "cells"),
    "conduits": "nodes",
    **dict.fromkeys(RESERVOIR_STORES, "reservoirs"),
    "channel": "reaches",
}
INFLOWS = (
    "precipitation",
    "spring_backflow",
    "external_supply",
    "upstream_inflow",
    "from_other_basins",
)
OUTFLOWS = ("evaporation", "springs", "streams", "wells", "deep_loss", "to_other_basins")

_LAND_ACCOUNTS = {
    "runoff": "soil_to_runoff",
    "interflow": "soil_to_interflow",
    "recharge": "soil_to_recharge",
    "seepage": "soil_to_groundwater",
    "baseflow": "groundwater_to_baseflow",
    "evaporation": "soil_to_air",
    "groundwater_evaporation": "groundwater_to_air",
    "deep_loss": "soil_to_depth",
}
_COPIED = {
    "cells": [
        *CELL_ACCOUNTS.split(),
        *CELL_STORES,
        *(f"{store}_held" for store in CELL_STORES),
        "pumping_shortfall",
        "least",
    ],
    "nodes": [*NODE_ACCOUNTS.split(), "conduits", "conduits_held", "least"],
    "reaches": [*REACH_ACCOUNTS.split(), "channel_held", "beyond_rating"],
    "reservoirs": [*RESERVOIR_ACCOUNTS.split(), *RESERVOIR_STORES],
    "swallets": ["swallets_held", "throughput"],
    "sinks": ["lost"],
    "springs": ["discharged", "backflow"],
}


def is_running_total(part: str, field: str) -> bool:
    return field in _COPIED.get(part, ()) and field not in STORES


@dataclass(frozen=True)
class StoreBalance:
    """m3 by [period, feature]."""

    start: np.ndarray
    inflow: np.ndarray
    outflow: np.ndarray
    end: np.ndarray


@dataclass(frozen=True)
class Accounts:
    """`readings[layer][name]` is m3 by [closing, feature]; the first closing is the start."""

    readings: dict[str, dict[str, np.ndarray]]
    boundary: dict[str, np.ndarray]  # m3 by period, for each of INFLOWS and OUTFLOWS

    def during(self, layer: str, name: str) -> np.ndarray:
        """A total by [period, feature]."""
        return np.diff(self.readings[layer][name], axis=0)

    def balance(self, store: str) -> StoreBalance:
        layer = STORES[store]
        names, volumes = self.readings[layer], self.readings[layer][store]
        inflow = sum(self.during(layer, name) for name in names if name.endswith(f"_to_{store}"))
        outflow = sum(self.during(layer, name) for name in names if name.startswith(f"{store}_to_"))
        return StoreBalance(volumes[:-1], inflow, outflow, volumes[1:])

    def stored_m3(self) -> np.ndarray:
        """In the whole model, at each closing."""
        return sum(self.readings[layer][store].sum(axis=1) for store, layer in STORES.items())

    def least_store_m3(self) -> float:
        """Of the aquifer's stores in any step, and of the others at the closings."""
        volumes = [self.readings[layer][store] for store, layer in STORES.items()]
        volumes += (self.readings[layer]["least"] for layer in ("cells", "nodes"))
        return min(float(volume.min(initial=np.inf)) for volume in volumes)

    def error(self) -> float:
        """The unexplained share of all input; in a run with none, of the water at the start."""
        stored = self.stored_m3()
        inflow = sum(self.boundary[name].sum() for name in INFLOWS)
        outflow = sum(self.boundary[name].sum() for name in OUTFLOWS)
        return float(abs(inflow - outflow - (stored[-1] - stored[0])) / (inflow or stored[0] or 1))


class Ledger:
    """Reads the running totals of a run's records whenever a period ends."""

    def __init__(self, unit_area: np.ndarray, unit_kind: np.ndarray, parts: Parts) -> None:
        self._unit_area, self._handovers = unit_area, parts.handovers
        self._unit_kind = unit_kind  # the row of `snow` and of the land's fluxes
        self._records = parts.by_name()
        self._land_totals = np.zeros((len(parts.snow), len(LAND_FLUXES)))
        self._supply = np.zeros(len(parts.snow))
        self._closings: dict[str, list[bytes]] = {part: [] for part in (*_COPIED, "snow")}
        self._land: list[np.ndarray] = []

    def add_supply(self, depths: list[np.ndarray]) -> None:
        """What another model hands to the land, in place of the weather."""
        self._supply += sum(depth.sum(axis=0) for depth in depths)

    def add_land_fluxes(self, fluxes: np.ndarray) -> None:
        self._land_totals += fluxes.view(float).sum(axis=0).reshape(self._land_totals.shape)

    def close_period(self, soil_m: np.ndarray, groundwater_m: np.ndarray) -> None:
        """As bytes, since numpy copies records field by field."""
        for part, closings in self._closings.items():
            closings.append(self._records[part].tobytes())
        self._land.append(np.array([soil_m, groundwater_m, self._supply, *self._land_totals.T]))

    def accounts(self) -> Accounts:
        closed = {
            part: np.frombuffer(b"".join(closings), self._records[part].dtype).reshape(
                len(closings), len(self._records[part])
            )
            for part, closings in self._closings.items()
        }
        readings = {
            layer: {name: closed[layer][name].copy() for name in names}
            for layer, names in _COPIED.items()
        }
        reaches, reservoirs = closed["reaches"], closed["reservoirs"]
        readings["reaches"]["channel"] = (
            reaches["volume"] + reaches["inflow"] + reaches["in_transit"]
        )
        for store, water in (("epikarst_store", "recharge"), ("conduit_store", "sinking")):
            readings["reservoirs"][store] += reservoirs[f"{water}_on_the_way"].sum(axis=-1)
        for depth in readings["reservoirs"].values():
            depth *= reservoirs["area"]
        readings["subbasins"] = self._land_readings(closed["snow"])
        totals = self._crossing_boundary(readings)
        return Accounts(readings, {name: np.diff(total) for name, total in totals.items()})

    def _land_readings(self, snow: np.ndarray) -> dict[str, np.ndarray]:
        fluxes = (_LAND_ACCOUNTS[flux] for flux in LAND_FLUXES.names)
        names = ("soil", "groundwater", "outside_to_soil", *fluxes)
        depths = {
            "snow": snow["depth"],
            "sky_to_snow": snow["snowfall"],
            "sky_to_soil": snow["rain"],
            "snow_to_soil": snow["melt"],
            **dict(zip(names, np.stack(self._land, axis=1))),
        }
        return {name: one[:, self._unit_kind] * self._unit_area for name, one in depths.items()}

    def _crossing_boundary(
        self, readings: dict[str, dict[str, np.ndarray]]
    ) -> dict[str, np.ndarray]:
        land, cells, springs = readings["subbasins"], readings["cells"], readings["springs"]
        ways = [self._handovers[way] for way in ("sink", "sink_cell", "reach")]
        lost = self._handovers[np.max(ways, axis=0) < 0]
        quick = (land["soil_to_runoff"] + land["soil_to_interflow"]) / self._unit_area
        slow = land["groundwater_to_baseflow"] / self._unit_area
        overflow = sum(volume for name, volume in cells.items() if name.endswith("_to_overflow"))

        def of_reservoirs(part: str) -> np.ndarray:
            totals = readings["reservoirs"].items()
            return sum(volume.sum(axis=1) for name, volume in totals if part in name)

        return {
            "precipitation": (land["sky_to_snow"] + land["sky_to_soil"]).sum(axis=1),
            "spring_backflow": springs["backflow"].sum(axis=1),
            "external_supply": land["outside_to_soil"].sum(axis=1),
            "upstream_inflow": readings["reaches"]["outside_to_channel"].sum(axis=1),
            "from_other_basins": of_reservoirs("basins_to_"),
            "evaporation": (land["soil_to_air"] + land["groundwater_to_air"]).sum(axis=1),
            "springs": springs["discharged"] @ (self._records["springs"]["reach"] < 0),
            "streams": readings["reaches"]["channel_to_downstream"]
            @ (self._records["reaches"]["downstream"] < 0),
            "wells": (cells["matrix_to_wells"] + cells["fractures_to_wells"]).sum(axis=1)
            + of_reservoirs("_to_wells"),
            "deep_loss": land["soil_to_depth"].sum(axis=1),
            "to_other_basins": quick[:, lost["unit"]] @ lost["area"]
            + slow[:, lost["unit"]] @ lost["baseflow_area"]
            + readings["sinks"]["lost"].sum(axis=1)
            + of_reservoirs("_to_basins")
            + overflow @ (self._records["cells"]["overflow_reach"] < 0),
        }
