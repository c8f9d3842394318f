"""A run's pathways, balances and residence times as tables."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..aquifer.reservoirs.state import RESERVOIR_STORES
from ..aquifer.state import CELL_STORES, SPRING_PATHWAYS, SPRING_SOURCES
from ..channel.reach import STREAM_PATHWAYS
from ..constants import DAY, MM
from ..messages import marked
from ..model.accounts import INFLOWS, OUTFLOWS, STORES, StoreBalance
from ..model.simulation import Simulation

SEASONS = (marked("Dec-Feb"), marked("Mar-May"), marked("Jun-Aug"), marked("Sep-Nov"))
_SUBBASIN_FLUXES = {
    "rain_mm": "sky_to_soil",
    "snowfall_mm": "sky_to_snow",
    "external_supply_mm": "outside_to_soil",
    "evaporation_mm": "soil_to_air",
    "groundwater_evaporation_mm": "groundwater_to_air",
    "runoff_mm": "soil_to_runoff",
    "interflow_mm": "soil_to_interflow",
    "recharge_mm": "soil_to_recharge",
    "baseflow_mm": "groundwater_to_baseflow",
    "deep_loss_mm": "soil_to_depth",
}


def frame_mean(simulation: Simulation, frames: np.ndarray) -> np.ndarray:
    """The mean over the run. The last frame may be shorter than the others."""
    size = simulation.output.frame_steps
    steps = len(simulation.times)
    missing = size * len(frames) - steps
    return (frames.sum(axis=0, dtype=float) * size - frames[-1] * missing) / steps


def pathway_table(simulation: Simulation) -> pd.DataFrame:
    """Each site's mean flow by `pathway` (the fluxes of the moment), and a spring's by `source`."""
    frames, layers = simulation.output.frames, simulation.model.layers
    rows = [
        (site, split, part, flow, flow / flows.sum() if flows.sum() else np.nan)
        for layer, split, parts, values in (
            ("springs", "pathway", SPRING_PATHWAYS, frames.spring_pathways),
            ("springs", "source", SPRING_SOURCES, frames.spring_sources),
            ("outlets", "pathway", STREAM_PATHWAYS, frames.outlet_pathways),
        )
        for site, flows in zip(layers[layer]["name"], frame_mean(simulation, values))
        for part, flow in zip(parts, flows)
        if split == "pathway" or layers["reservoirs"].empty  # those do not follow sources
    ]
    return pd.DataFrame(rows, columns=["site", "split", "part", "mean_flow_m3_s", "share"])


def model_balance(simulation: Simulation) -> pd.DataFrame:
    """What crosses the model's boundary in each month."""
    accounts = simulation.output.accounts
    change = np.diff(accounts.stored_m3())
    net = sum(accounts.boundary[name] for name in INFLOWS)
    net = net - sum(accounts.boundary[name] for name in OUTFLOWS)
    return pd.DataFrame(
        {
            "period": _months(simulation),
            **{f"{name}_m3": volume for name, volume in accounts.boundary.items()},
            "storage_change_m3": change,
            "error_m3": net - change,
        }
    )


def balance_by_period(simulation: Simulation) -> pd.DataFrame:
    """Each store in each month. Flow from one feature of a store to the next counts both ways."""
    tables = []
    for store in STORES:
        volumes = vars(simulation.output.accounts.balance(store)).values()
        summed = StoreBalance(*(volume.sum(axis=1) for volume in volumes))
        tables.append(_balance_rows(summed, period=_months(simulation), store=store))
    return pd.concat(tables, ignore_index=True)


def balance_by_feature(simulation: Simulation) -> pd.DataFrame:
    """Each store of each subbasin, cell, node and reach, over the whole run."""
    tables = []
    for store, layer in STORES.items():
        months = simulation.output.accounts.balance(store)
        whole = StoreBalance(
            months.start[0], months.inflow.sum(axis=0), months.outflow.sum(axis=0), months.end[-1]
        )
        ids = simulation.model.layers[layer]["id"].to_numpy(int)
        tables.append(_balance_rows(whole, layer=layer, feature=ids, store=store))
    return pd.concat(tables, ignore_index=True)


def subbasin_balance(simulation: Simulation) -> pd.DataFrame:
    """The land's balance in mm, for each subbasin in each calendar year."""
    accounts = simulation.output.accounts
    volumes = {
        field: accounts.during("subbasins", name) for field, name in _SUBBASIN_FLUXES.items()
    }
    volumes["storage_change_mm"] = sum(
        accounts.during(layer, store) for store, layer in STORES.items() if layer == "subbasins"
    )
    years, first = np.unique(simulation.times[simulation.period_starts].year, return_index=True)
    ids = simulation.model.layers["subbasins"]["id"].to_numpy(int)
    m3_per_mm = simulation.inputs.parameters["subbasins"]["area_m2"] * MM
    depths = {name: np.add.reduceat(one, first) / m3_per_mm for name, one in volumes.items()}
    return pd.DataFrame(
        {
            "subbasin": np.tile(ids, len(years)),
            "year": np.repeat(years, len(ids)),
            **{name: depth.ravel() for name, depth in depths.items()},
        }
    )


def held_and_drained(simulation: Simulation, store: str) -> tuple[np.ndarray, np.ndarray]:
    """By [period, feature]: the store's volume summed over time, and the water that left it."""
    accounts = simulation.output.accounts
    if store == "swallets":
        return accounts.during(store, "swallets_held"), accounts.during(store, "throughput")
    return accounts.during(STORES[store], f"{store}_held"), accounts.balance(store).outflow


def residence_days(held: np.ndarray, drained: np.ndarray) -> np.ndarray:
    """Mean storage over mean outflow, or NaN where nothing flows."""
    return np.asarray(held) / np.where(drained > 1e-6, drained, np.nan) / DAY


def residence_table(simulation: Simulation) -> pd.DataFrame:
    """The storage and residence time of each store as a whole, by season."""
    accounts = simulation.output.accounts
    season_of = simulation.times[simulation.period_starts].month.to_numpy() % 12 // 3
    seasons = {"all": season_of >= 0, **{name: season_of == n for n, name in enumerate(SEASONS)}}
    rows = []
    for store in ("channel", "swallets", *CELL_STORES, "conduits", *RESERVOIR_STORES):
        held, drained = (volumes.sum(axis=1) for volumes in held_and_drained(simulation, store))
        if store in ("channel", "conduits"):  # what passes to the next feature has not left
            drained = drained - accounts.during(STORES[store], f"upstream_to_{store}").sum(axis=1)
        rows += [
            (
                store,
                season,
                held[months].sum() / simulation.period_s[months].sum(),
                float(residence_days(held[months].sum(), drained[months].sum())),
            )
            for season, months in seasons.items()
            if months.any() and held.any()
        ]
    return pd.DataFrame(rows, columns=["store", "season", "mean_storage_m3", "residence_days"])


def _months(simulation: Simulation) -> pd.Index:
    return simulation.times[simulation.period_starts].strftime("%Y-%m")


def _balance_rows(balance: StoreBalance, **labels: object) -> pd.DataFrame:
    return pd.DataFrame(
        {
            **labels,
            **{f"{name}_m3": volume for name, volume in vars(balance).items()},
            "error_m3": balance.start + balance.inflow - balance.outflow - balance.end,
        }
    )
