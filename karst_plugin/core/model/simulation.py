"""Running a model, and the run together with the names and times that explain it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..constants import MM
from ..feedback import Feedback
from ..messages import InputError, Message, listed
from ..periods import Period, parse_periods
from ..quantities import QUANTITIES
from ..series import Series, time_text
from .assemble import assemble
from .engine import RunOutput, run
from .inputs import RunInputs
from .review import Review, review
from .state import State, restored, state_of
from .tables import Model


@dataclass(frozen=True)
class Simulation:
    model: Model
    inputs: RunInputs
    times: pd.DatetimeIndex
    period_starts: np.ndarray  # the first step of each calendar month
    output: RunOutput
    warnings: list[Message]
    start_state: State | None = None

    @property
    def step_s(self) -> float:
        return self.inputs.weather.step_s

    @property
    def frame_s(self) -> float:
        return self.output.frame_steps * self.step_s

    @property
    def duration_s(self) -> float:
        return len(self.times) * self.step_s

    @property
    def period_s(self) -> np.ndarray:
        return np.diff(self.period_starts, append=len(self.times)) * self.step_s

    @property
    def land_area_m2(self) -> float:
        return float(self.inputs.parameters["subbasins"]["area_m2"].sum())

    def has_the_flows_of(self, other: Simulation) -> bool:
        return bool(np.array_equal(self.output.flows, other.output.flows))

    @cached_property
    def hydrographs(self) -> Series:
        flows = pd.DataFrame(self.output.flows, self.times, self.model.site_names())
        return Series(flows.loc[:, self.model.is_reported()], QUANTITIES["discharge"], "run")

    @property
    def swallet_flows(self) -> np.ndarray:
        """By [frame, swallet]. A group's flow is shared among its swallets by their capacity."""
        group = self.inputs.layout.aquifer.swallet_group
        capacity = self.inputs.parameters["swallets"]["diameter_m"] ** 2.5
        share = capacity / np.maximum(np.bincount(group, capacity)[group], 1e-30)
        return self.output.frames.swallet_flow[:, group] * share.astype(np.float32)

    @property
    def cell_levels(self) -> np.ndarray:
        """The elevation of the water in the fractures, by [frame, cell]."""
        base = self.inputs.parameters["nodes"]["elevation_m"][self.inputs.layout.aquifer.cell_node]
        return base + self.output.frames.fracture_height

    @cached_property
    def mean_precipitation(self) -> Series:
        """For a land model that takes no weather, all the water that it is given."""
        land_model, land = self.inputs.land_model, self.inputs.parameters["subbasins"]
        names, share = land_model.drivers, land["area_m2"] / (self.land_area_m2 * MM)
        if land_model.takes_weather:
            names, share = names[:1], share * land["precipitation_factor"]
        forcings = (self.inputs.weather.forcings[name] for name in names)
        mean = sum(one.values @ np.bincount(one.site, share) for one in forcings)
        return Series(pd.DataFrame({"land": mean}, self.times), QUANTITIES[names[0]], "run")

    @property
    def final_state(self) -> State:
        end = self.times[-1] + pd.Timedelta(seconds=self.step_s)
        return state_of(self.output.end, self.model, self.inputs, end)


def run_period(text: str | None) -> Period | None:
    periods = parse_periods(text, "PERIOD")
    if len(periods) > 1:
        raise InputError("PERIOD has several parts, and a run cannot skip time. Give one.")
    return next(iter(periods), None)


def simulate(
    model: Model, feedback: Feedback, period: Period | None = None, state: State | None = None
) -> Simulation:
    return simulate_reviewed(review(model), feedback, period, state)


def simulate_reviewed(
    reviewed: Review, feedback: Feedback, period: Period | None = None, state: State | None = None
) -> Simulation:
    """With a state, the run starts at the time of that."""
    inputs = assemble(reviewed, feedback)
    first, stop = _steps_to_run(reviewed.times, period, state)
    inputs = replace(inputs, weather=inputs.weather.part(first, stop))
    start = restored(state, reviewed.model, inputs) if state else None
    starts = np.flatnonzero(np.diff(inputs.weather.dates["month"], prepend=-1))
    output = run(inputs, starts[1:].tolist(), True, feedback.progress, start)
    warn_of(output, reviewed.model, feedback)
    times = reviewed.times[first:stop]
    return Simulation(reviewed.model, inputs, times, starts, output, feedback.warnings, state)


def _steps_to_run(
    times: pd.DatetimeIndex, period: Period | None, state: State | None
) -> tuple[int, int]:
    span = {"start": time_text(times[0]), "end": time_text(times[-1] + (times[1] - times[0]))}
    first, stop = 0, len(times)
    if period:
        first, stop = np.searchsorted(times.to_numpy("M8[s]"), np.array(period, "M8[s]")).tolist()
    if state:
        if state.time not in times[:-1]:
            raise InputError(
                "The state in '{source}' is that of {time}, and the weather runs from {start} to "
                "{end}. Give the model weather that goes on from then, or run Outlook.",
                source=state.source,
                time=time_text(state.time),
                **span,
            )
        if first > times.get_loc(state.time):
            raise InputError(
                "PERIOD starts after the state's time, {time}. Start it then.",
                time=time_text(state.time),
            )
        first = times.get_loc(state.time)
    if stop - first < 2:
        raise InputError(
            "PERIOD leaves fewer than two steps to run. The weather is from {start} to {end}.",
            **span,
        )
    return first, stop


def warn_of(output: RunOutput, model: Model, feedback: Feedback) -> None:
    accounts = output.accounts
    if output.failed_steps:
        feedback.warn(
            "The conduit heads did not converge in {count} steps. Water is conserved, but the "
            "flows in those steps are approximate.",
            count=output.failed_steps,
        )
    shortfall = sum(
        accounts.during(one, "pumping_shortfall").sum() for one in ("cells", "reservoirs")
    )
    if shortfall > 1e-6:
        feedback.warn(
            "The wells could not pump {volume:,.0f} m3 ({percent:.3g} % of their demand), because "
            "their stores ran dry.",
            volume=shortfall,
            percent=100 * shortfall / (shortfall + accounts.boundary["wells"].sum()),
        )
    beyond = accounts.during("reaches", "beyond_rating").any(axis=0)
    if beyond.any():
        feedback.warn(
            "The flow in reach {ids} rose above its FTABLE, which was extended. Check its "
            "ftable_area_km2.",
            ids=listed(model.layers["reaches"]["id"][beyond]),
        )
    totals = {name: volumes.sum() for name, volumes in accounts.boundary.items()}
    has_conduits = not model.layers["nodes"].empty
    if has_conduits and totals["to_other_basins"] > totals["springs"] + totals["streams"]:
        feedback.warn(
            "More water leaves the model than reaches its springs and outlets: by runoff, by "
            "sinkholes outside the cells or from overflowing cells. Check that the springs lie "
            "below their springshed."
        )
