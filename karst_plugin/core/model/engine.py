"""A run: a pure function of arrays and parameters, safe to call from several threads at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..compiled import records, unchecked
from ..land.interface import LAND_FLUXES
from .accounts import Accounts, Ledger
from .frames import Frames, new_recorder
from .handover import merged_handovers
from .inputs import RunInputs
from .log import Readings, new_log
from .prepare import Parts, prepare_parts
from .stepping import SOLVER, advance

# The land runs ahead by a block of steps. This bounds its memory and the wait for a cancel.
_VALUES_IN_A_BLOCK = 100_000


@dataclass(frozen=True)
class RunOutput:
    flows: np.ndarray  # m3/s by [step, site]: the springs, then the outlets
    accounts: Accounts
    frames: Frames
    frame_steps: int
    iterations: int
    failed_steps: int
    kinds_of_land: int  # how many land units had to be simulated
    end: Parts
    log: Readings


def run(
    inputs: RunInputs,
    period_ends: Sequence[int] = (),
    keep_frames: bool = False,
    progress: Callable[[float], None] = lambda fraction: None,
    start: Parts | None = None,
    logged_steps: Sequence[int] = (),
) -> RunOutput:
    """Run the whole weather record. The accounts are also closed at each of `period_ends`.

    `start` takes the place of the initial values, and is used up. The log has a reading after each
    of the rising `logged_steps`.
    """
    weather, land_model = inputs.weather, inputs.land_model
    parts = start or prepare_parts(inputs)
    steps = len(weather.dates)
    firsts, kinds = _distinct(parts, inputs)
    parts = replace(parts, units=parts.units[firsts], snow=parts.snow[firsts])
    ledger = Ledger(inputs.parameters["subbasins"]["area_m2"], kinds, parts)
    ledger.close_period(*land_model.stored(parts.units))
    handovers = merged_handovers(parts.handovers, kinds)

    solver = records(SOLVER, 1)
    flows = np.empty((steps, len(parts.aquifer.springs) + len(parts.streams.outlet_reach)))
    recorder = new_recorder(parts, steps if keep_frames else 0)
    log = new_log(parts.by_name(), np.array(logged_steps, int), steps)
    block = max(_VALUES_IN_A_BLOCK // (len(firsts) + len(parts.aquifer.nodes)), 1)
    fluxes = np.empty((min(block, steps), len(firsts)), LAND_FLUXES)
    closings = {*period_ends, steps}
    stops = sorted({*closings, *range(block, steps, block)})
    for first, stop in zip([0, *stops], stops):
        progress(first / steps)
        dates, land = weather.dates[first:stop], fluxes[: stop - first]
        drivers = _drivers(inputs, parts.snow, firsts, first, stop)
        ledger.add_supply([] if land_model.takes_weather else drivers)
        land_model.advance(parts.units, dates, land, *drivers)
        (unchecked(advance) if first else advance)(
            first, weather.step_s, dates, land, handovers, parts.sinks, parts.streams,
            parts.aquifer, parts.reservoirs, solver, flows, recorder, log,
        )  # fmt: skip
        ledger.add_land_fluxes(land)
        if stop in closings:
            ledger.close_period(*land_model.stored(parts.units))

    return RunOutput(
        flows,
        ledger.accounts(),
        recorder.frames(),
        recorder.frame_steps,
        int(solver["iterations"][0]),
        int(solver["failed_steps"][0]),
        len(firsts),
        replace(parts, units=parts.units[kinds], snow=parts.snow[kinds]),
        log.by_name(),
    )


def _drivers(
    inputs: RunInputs, snow: np.ndarray, units: np.ndarray, start: int, stop: int
) -> list[np.ndarray]:
    """What the land model takes. The weather first passes through the snow."""
    forcings = inputs.weather.forcings
    if not inputs.land_model.takes_weather:
        return [forcings[name].for_units(units, start, stop) for name in inputs.land_model.drivers]
    water, demand = (
        forcings[name].for_units(units, start, stop, snow[f"{name}_factor"])
        for name in inputs.land_model.drivers
    )
    air = forcings.get("temperature")
    inputs.snow_model.advance(snow, air and air.for_units(units, start, stop), water, demand)
    return [water, demand]


def _distinct(parts: Parts, inputs: RunInputs) -> tuple[np.ndarray, np.ndarray]:
    """Equal units with equal weather are run once: the first of each kind, and all the kinds."""
    sites = [one.site for name, one in inputs.weather.forcings.items() if name != "inflow"]
    kind_of: dict[tuple, int] = {}
    kinds = [
        kind_of.setdefault((unit.tobytes(), pack.tobytes(), *site), len(kind_of))
        for unit, pack, *site in zip(parts.units, parts.snow, *sites)
    ]
    return np.unique(kinds, return_index=True)[1], np.array(kinds)
