"""Everything a run needs, as arrays. A run reads these and never changes them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..aquifer.prepare import AquiferLayout
from ..compiled import kernel, record_type
from ..land.interface import LandModel
from ..land.snow.bands import SnowModel
from ..parameters import Values

# A piece of a land unit. `cell` or `reservoir` takes its recharge. Its other water goes to `sink`,
# or down a sinkhole into `sink_cell`, or else to `reach`, or else out of the model. -1 is none.
PATCH = record_type("share", "unit cell reservoir sink sink_cell reach")
# The sinkhole in `row`, which feeds `cell`. The excess goes to the `next` sink, or else to `reach`.
SINK = record_type("capacity inflow lost taken spilled", "row cell next reach")


@dataclass(frozen=True)
class Forcing:
    """Values by [step, site], and the site of each land unit; for an inflow, each site's reach."""

    values: np.ndarray
    site: np.ndarray

    def for_units(self, units: np.ndarray, start: int, stop: int, factors: Any = 1.0) -> np.ndarray:
        """By [step, unit], each unit's values times its factor."""
        scaled = np.empty((stop - start, len(units)))
        values = self.values[start:stop]
        _spread(
            np.array(values, float, order="C"),
            self.site[units],
            np.full(len(units), factors),
            scaled,
        )
        return scaled


@kernel
def _spread(values: np.ndarray, sites: np.ndarray, factors: np.ndarray, scaled: np.ndarray) -> None:
    for step in range(len(scaled)):
        for unit in range(len(sites)):
            scaled[step, unit] = values[step, sites[unit]] * factors[unit]


@dataclass(frozen=True)
class Weather:
    step_s: float
    rain_step_s: float
    dates: np.ndarray  # of `DATE`
    forcings: Mapping[str, Forcing]  # by the series' name: m a step, degC, or m3/s

    def part(self, start: int, stop: int) -> Weather:
        parts = {
            name: Forcing(one.values[start:stop], one.site) for name, one in self.forcings.items()
        }
        return replace(self, dates=self.dates[start:stop], forcings=parts)


@dataclass(frozen=True)
class Layout:
    """What is joined to what, as row numbers; -1 is nothing."""

    patches: np.ndarray
    sinks: np.ndarray
    reach_downstream: np.ndarray
    # Both from upstream down. Reaches that lead to a swallet are routed before the aquifer and
    # the others after it, so that water passes on within the step wherever it can.
    reaches_before: np.ndarray
    reaches_after: np.ndarray
    outlet_reach: np.ndarray
    aquifer: AquiferLayout
    reservoir_spring: np.ndarray


@dataclass(frozen=True)
class RunInputs:
    weather: Weather
    layout: Layout
    land_model: LandModel
    snow_model: SnowModel
    parameters: Mapping[str, Values]  # by layer

    def with_parameters(self, layer: str, **values: Any) -> RunInputs:
        """A copy with other values: one for all of a layer's features, or one for each."""
        old = self.parameters[layer]
        new = {
            name: np.broadcast_to(value, np.shape(old[name])) if np.ndim(old[name]) else value
            for name, value in values.items()
        }
        return replace(self, parameters={**self.parameters, layer: {**old, **new}})
