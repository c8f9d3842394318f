"""One step of a segment, in the order of Coward's listing. Every rate is scaled to the step."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import Record, kernel, record_type, records
from ...constants import DAY, MM
from ...parameters import Values
from ..groundwater import release
from ..interface import Conditions
from ..laws import excess

# Metres. `groundwater` is that of the part of the unit which lies over no aquifer.
_SEGMENT = record_type(
    "canopy upper_zone lower_zone groundwater "
    "outside pervious open_water caught canopy_capacity decaying_capacity least_capacity decay "
    "upper_nominal lower_nominal upper_percolation lower_percolation interflow_release "
    "baseflow_release demand_factor opportunity groundwater_demand"
)


def prepare_segments(values: Values, conditions: Conditions) -> np.ndarray:
    days = conditions.step_s / DAY
    return records(
        _SEGMENT,
        len(conditions.karst_share),
        canopy=values["coward_initial_canopy_mm"] * MM,
        upper_zone=values["coward_initial_upper_mm"] * MM,
        lower_zone=values["coward_initial_lower_mm"] * MM,
        groundwater=values["coward_initial_groundwater_mm"] * MM,
        outside=1 - conditions.karst_share,
        pervious=1 - values["coward_impervious_share"],
        open_water=values["coward_open_water_share"],
        caught=1 - values["coward_throughfall_share"],
        canopy_capacity=values["coward_canopy_mm"] * MM,
        decaying_capacity=values["coward_infiltration_mm_day"] * MM * days,
        least_capacity=values["coward_least_infiltration_mm_day"] * MM * days,
        decay=values["coward_infiltration_decay"],
        upper_nominal=values["coward_upper_zone_mm"] * MM,
        lower_nominal=values["coward_lower_zone_mm"] * MM,
        upper_percolation=values["coward_upper_percolation_per_day"] * days,
        lower_percolation=values["coward_lower_percolation_per_day"] * days,
        interflow_release=values["coward_interflow_per_day"] * days,
        baseflow_release=days / values["coward_baseflow_time_days"],
        demand_factor=values["coward_demand_factor"],
        opportunity=values["coward_soil_evaporation_mm_day"] * MM * days,
        groundwater_demand=values["coward_groundwater_evaporation"],
    )


def stored_in_segments(units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    above = units["canopy"] + units["upper_zone"] + units["lower_zone"]
    return above, units["groundwater"] * units["outside"]


@kernel
def advance_segments(
    units: np.ndarray, dates: np.ndarray, fluxes: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for step in range(len(dates)):
        for index in range(len(units)):
            unit, flux = units[index], fluxes[step, index]
            caught = min(
                unit.caught * water[step, index], max(unit.canopy_capacity - unit.canopy, 0)
            )
            wanted = unit.demand_factor * demand[step, index]
            flux.evaporation = min(unit.canopy + caught, wanted)
            unit.canopy += caught
            unit.canopy -= flux.evaporation
            _drain(unit, water[step, index] - caught, flux)
            _evaporate(unit, wanted - flux.evaporation, flux)


@kernel
def _drain(unit: Record, throughfall: float, flux: Record) -> None:
    supply, entering = unit.pervious * throughfall, 0.0
    if supply > 0:
        wetness = unit.upper_zone / unit.upper_nominal
        capacity = unit.decaying_capacity * math.exp(-unit.decay * wetness) + unit.least_capacity
        entering = supply - excess(supply, 0.0, capacity)
    flux.runoff = throughfall - entering
    upper = unit.upper_zone + entering
    unit.upper_zone, sinking = release(
        upper, min(unit.upper_percolation * upper / unit.upper_nominal, 1)
    )
    lower = unit.lower_zone + sinking
    lower, percolation = release(lower, min(unit.lower_percolation * lower / unit.lower_nominal, 1))
    unit.lower_zone, flux.interflow = release(lower, unit.interflow_release)
    unit.groundwater, baseflow = release(unit.groundwater + percolation, unit.baseflow_release)
    flux.seepage, flux.baseflow = percolation * unit.outside, baseflow * unit.outside
    flux.recharge, flux.deep_loss = percolation - flux.seepage, 0.0


@kernel
def _evaporate(unit: Record, demand: float, flux: Record) -> None:
    """From the streams, then groundwater, then the upper zone."""
    flow = flux.runoff + flux.interflow + flux.baseflow
    from_streams = min(unit.open_water * demand, flow)
    taken = from_streams / flow if flow > 0 else 0.0
    from_ground = min(unit.groundwater_demand * demand, unit.groundwater, demand - from_streams)
    unit.groundwater -= from_ground
    demand = max(demand - from_streams - from_ground * unit.outside, 0.0)
    opportunity = unit.opportunity * unit.upper_zone / unit.upper_nominal
    from_soil = min(demand - excess(demand, 0.0, opportunity), unit.upper_zone)
    unit.upper_zone -= from_soil
    flux.evaporation += from_soil + taken * (flux.runoff + flux.interflow)
    flux.groundwater_evaporation = from_ground * unit.outside + taken * flux.baseflow
    flux.runoff *= 1 - taken
    flux.interflow *= 1 - taken
    flux.baseflow *= 1 - taken
