"""Running a model, and the run together with the names and times that explain it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..constants import MM
from ..feedback import Feedback
from ..messages import Message
from ..quantities import QUANTITIES
from ..series import Series
from .assemble import assemble
from .engine import RunOutput, is_compiled, run
from .inputs import RunInputs
from .review import Review, review
from .tables import Model


@dataclass(frozen=True)
class Simulation:
    model: Model
    inputs: RunInputs
    times: pd.DatetimeIndex
    period_starts: np.ndarray  # the first step of each calendar month
    output: RunOutput
    warnings: list[Message]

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
        rain, area = (
            self.inputs.weather.precipitation,
            self.inputs.parameters["subbasins"]["area_m2"],
        )
        mean = rain.values @ np.bincount(rain.site, area) / (area.sum() * MM)
        return Series(pd.DataFrame({"land": mean}, self.times), QUANTITIES["precipitation"], "run")


def simulate(model: Model, feedback: Feedback) -> Simulation:
    return simulate_reviewed(review(model), feedback)


def simulate_reviewed(reviewed: Review, feedback: Feedback) -> Simulation:
    inputs = assemble(reviewed, feedback)
    starts = np.flatnonzero(np.diff(inputs.weather.months, prepend=-1))
    if not is_compiled():
        feedback.info(
            "Loading the engine. The very first run compiles it, for about half a minute."
        )
    output = run(inputs, starts[1:].tolist(), True, feedback.progress)
    if output.failed_steps:
        feedback.warn(
            "The conduit heads did not converge in {count} steps. Water is conserved, but the "
            "flows in those steps are approximate.",
            count=output.failed_steps,
        )
    shortfall = float(output.accounts.during("cells", "pumping_shortfall").sum())
    if shortfall > 1e-6:
        feedback.warn(
            "The wells could not pump {volume:,.0f} m3 ({percent:.3g} % of their demand), because "
            "their cells ran dry.",
            volume=shortfall,
            percent=100 * shortfall / (shortfall + output.accounts.boundary["wells"].sum()),
        )
    totals = {name: volumes.sum() for name, volumes in output.accounts.boundary.items()}
    if totals["to_other_basins"] > totals["springs"] + totals["streams"]:
        feedback.warn(
            "More water leaves the model than reaches its springs and outlets: by runoff, by "
            "sinkholes outside the cells or from overflowing cells. Check that the springs lie "
            "below their springshed."
        )
    return Simulation(reviewed.model, inputs, reviewed.times, starts, output, feedback.warnings)
