"""A run: a pure function of arrays and parameters, safe to call from several threads at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..aquifer.prepare import prepare_aquifer, spans
from ..aquifer.state import SPRING_PATHWAYS, SPRING_SOURCES, Aquifer
from ..channel.reach import STREAM_PATHWAYS, prepare_reaches
from ..compiled import records
from ..land.interface import LAND_FLUXES, Conditions
from ..land.snow import pass_through_snow, prepare_snow
from .accounts import Accounts, Ledger
from .inputs import RunInputs, Weather
from .stepping import HANDOVER, SOLVER, Frames, Streams, advance

# The land runs ahead by a block of steps. This bounds its memory and the wait for a cancel.
_VALUES_IN_A_BLOCK = 100_000
_MOST_FRAME_VALUES = 25_000_000


@dataclass(frozen=True)
class RunOutput:
    flows: np.ndarray  # m3/s by [step, site]: the springs, then the outlets
    accounts: Accounts
    frames: Frames
    frame_steps: int
    iterations: int
    failed_steps: int
    least_store_m3: float
    kinds_of_land: int  # how many land units had to be simulated


def run(
    inputs: RunInputs,
    period_ends: Sequence[int] = (),
    keep_frames: bool = False,
    progress: Callable[[float], None] = lambda fraction: None,
) -> RunOutput:
    """Run the whole weather record. The accounts are also closed at each of `period_ends`."""
    weather, land_model = inputs.weather, inputs.land_model
    step_s, steps = weather.step_s, len(weather.months)
    subbasins = inputs.parameters["subbasins"]
    karst_share, handovers = _handovers(inputs.layout.patches, subbasins["area_m2"])
    snow = prepare_snow(subbasins, inputs.parameters["settings"], step_s)
    units = land_model.prepare(subbasins, Conditions(step_s, weather.rain_step_s, karst_share))
    firsts, kinds = _distinct(units, snow, weather)
    units, snow = units[firsts], snow[firsts]
    streams, sinks = _streams(inputs), inputs.layout.sinks.copy()
    sinks["capacity"] = inputs.parameters["sinkholes"]["capacity_m3_s"][sinks["row"]]
    aquifer = prepare_aquifer(inputs.layout.aquifer, inputs.parameters, step_s)

    solver = records(SOLVER, 1, least_store=np.inf)
    flows = np.empty((steps, len(aquifer.springs) + len(streams.outlet_reach)))
    frames, frame_steps = _empty_frames(streams, aquifer, steps if keep_frames else 0)
    ledger = Ledger(subbasins["area_m2"], kinds, handovers, sinks, snow, streams.reaches, aquifer)
    handovers = handovers.copy()
    handovers["unit"] = kinds[handovers["unit"]]
    ledger.close_period(*land_model.stored(units))

    block = max(_VALUES_IN_A_BLOCK // (len(units) + len(aquifer.nodes)), 1)
    fluxes = np.empty((min(block, steps), len(units)), LAND_FLUXES)
    closings = {*period_ends, steps}
    stops = sorted({*closings, *range(block, steps, block)})
    for start, stop in zip([0, *stops], stops):
        progress(start / steps)
        water = weather.precipitation.for_units(firsts, start, stop)
        demand = weather.evaporation.for_units(firsts, start, stop)
        land = fluxes[: stop - start]
        pass_through_snow(snow, weather.temperature.for_units(firsts, start, stop), water, demand)
        land_model.advance(units, water, demand, weather.months[start:stop], land)
        advance(
            start,
            step_s,
            land,
            handovers,
            sinks,
            streams,
            aquifer,
            solver,
            flows,
            frames,
            frame_steps,
        )
        ledger.add_land_fluxes(land)
        if stop in closings:
            ledger.close_period(*land_model.stored(units))

    _take_means(frames, frame_steps, steps)
    accounts = ledger.accounts()
    least_store = min(float(solver["least_store"][0]), accounts.least_store_m3())
    iterations, failed_steps = int(solver["iterations"][0]), int(solver["failed_steps"][0])
    return RunOutput(
        flows, accounts, frames, frame_steps, iterations, failed_steps, least_store, len(units)
    )


def is_compiled() -> bool:
    """Whether this process has the engine at hand, or must first load or compile it."""
    return bool(getattr(advance, "signatures", True))


def _distinct(
    units: np.ndarray, snow: np.ndarray, weather: Weather
) -> tuple[np.ndarray, np.ndarray]:
    """Equal units with equal weather are run once: the first of each kind, and all the kinds."""
    sites = [one.site for one in (weather.precipitation, weather.evaporation, weather.temperature)]
    kind_of: dict[tuple, int] = {}
    kinds = [
        kind_of.setdefault((unit.tobytes(), pack.tobytes(), *site), len(kind_of))
        for unit, pack, *site in zip(units, snow, *sites)
    ]
    return np.unique(kinds, return_index=True)[1], np.array(kinds)


def _handovers(patches: np.ndarray, unit_area: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The share of each unit that lies over cells, and its patches with their areas."""
    unit, is_karst = patches["unit"], patches["cell"] >= 0
    over_cells = np.bincount(unit, patches["share"] * is_karst, len(unit_area))
    elsewhere = np.bincount(unit, patches["share"] * ~is_karst, len(unit_area))
    area = patches["share"] * unit_area[unit]
    area_of_its_kind = area / np.where(is_karst, over_cells[unit], elsewhere[unit])
    return over_cells / (over_cells + elsewhere), records(
        HANDOVER,
        len(patches),
        area=area,
        recharge_area=area_of_its_kind * is_karst,
        baseflow_area=area_of_its_kind * ~is_karst,
        **{link: patches[link] for link in ("unit", "cell", "sink", "sink_cell", "reach")},
    )


def _streams(inputs: RunInputs) -> Streams:
    layout = inputs.layout
    values = inputs.parameters["reaches"]
    reaches = prepare_reaches(values, layout.reach_downstream, inputs.weather.step_s)
    reaches["first_swallet"], reaches["last_swallet"] = spans(
        layout.aquifer.group_reach, len(reaches)
    )
    return Streams(reaches, layout.reaches_before, layout.reaches_after, layout.outlet_reach)


def _empty_frames(streams: Streams, aquifer: Aquifer, steps: int) -> tuple[Frames, int]:
    """A frame for each step, or for as few steps as memory allows."""
    springs = len(aquifer.springs)
    shapes = {
        "reach_flow": streams.reaches.shape,
        "reach_depth": streams.reaches.shape,
        "conduit_flow": aquifer.pipes.shape,
        "swallet_flow": aquifer.swallets.shape,
        "node_head": aquifer.nodes.shape,
        "fracture_height": aquifer.cells.shape,
        "hillside_flow": aquifer.cells.shape,
        "spring_pathways": (springs, len(SPRING_PATHWAYS)),
        "spring_sources": (springs, len(SPRING_SOURCES)),
        "outlet_pathways": (len(streams.outlet_reach), len(STREAM_PATHWAYS)),
    }
    frame_steps = math.ceil(steps * sum(map(math.prod, shapes.values())) / _MOST_FRAME_VALUES)
    count = math.ceil(steps / frame_steps) if frame_steps else 0
    arrays = {name: np.zeros((count, *shape), np.float32) for name, shape in shapes.items()}
    return Frames(**arrays), frame_steps


def _take_means(frames: Frames, frame_steps: int, steps: int) -> None:
    if frame_steps > 1:
        for sums in frames:
            sums[:-1] /= frame_steps
            sums[-1] /= steps - frame_steps * (len(sums) - 1)
