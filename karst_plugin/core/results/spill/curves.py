"""The breakthrough at each spring and outlet, and where all of the mass ends up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...constants import DAY, HOUR
from ...quantities import QUANTITIES
from ...series import Series, regular_times
from ...transport.breakthrough import Breakthrough
from ...transport.graph import ENDS
from ...transport.particles import CHANNEL_PARTS
from ...transport.spill import Spill

FIRST_SHARE = 0.001  # of what reaches a site
_FEWEST_PARTICLES = 20
_MOST_ROWS = 100_000
_ROUND_STEPS_S = (1, 10, 60, 300, 900, 3600, 6 * 3600, 86400)


@dataclass(frozen=True)
class Arrival:
    """At one site. Times are seconds since the release."""

    name: str
    is_spring: bool
    spill: Spill
    seconds: np.ndarray  # of its particles, rising
    edges: np.ndarray  # the times of the spans, and the volume given since the release by each
    curve: Breakthrough

    def concentrations(self, seconds: np.ndarray) -> np.ndarray:
        """The mg/L in the water between each of these times and the next."""
        volumes = np.interp(seconds, *self.edges)
        grams = 1000 * self.spill.release.mass_kg * len(self.seconds) / len(self.spill.fates.ends)
        grams = grams * np.diff(self.curve.passed(volumes))
        middles = (seconds[1:] + seconds[:-1]) / 2
        return grams * self.spill.surviving(middles) / np.maximum(np.diff(volumes), 1e-300)

    def detail(self) -> tuple[np.ndarray, np.ndarray]:
        """The curve, at times that resolve it."""
        some = self.seconds[np.linspace(0, len(self.seconds) - 1, 400).astype(int)]
        ends = np.interp(self.curve.volumes[::20], *self.edges[::-1])
        seconds = np.unique([*some, *ends, *np.linspace(0, some[-1] * 1.05, 200)])
        return (seconds[1:] + seconds[:-1]) / 2, self.concentrations(seconds)

    def summary(self) -> dict[str, Any]:
        seconds, concentrations = self.detail()
        weights = self.spill.surviving(self.seconds)
        share, left = weights.sum() / len(self.spill.fates.ends), weights + 1e-300
        return {
            "name": self.name,
            "first_h": np.quantile(self.seconds, FIRST_SHARE) / HOUR,
            "peak_h": seconds[concentrations.argmax()] / HOUR,
            "mean_h": np.average(self.seconds, weights=left) / HOUR,
            "peak_mg_l": concentrations.max(),
            "mass_kg": share * self.spill.release.mass_kg,
            "recovery_percent": 100 * share,
        }


def arrivals_of(spill: Spill) -> list[Arrival]:
    """Of the sites that it reaches: springs first, and each kind by its share."""
    model, found = spill.graph.model, []
    times = spill.seconds(np.arange(len(spill.graph.span_s) + 1))
    for site, (name, is_reported) in enumerate(zip(model.site_names(), model.is_reported())):
        own = spill.fates.arrivals[:, site]
        seconds = np.sort(spill.seconds(own[~np.isnan(own)]))
        if is_reported and len(seconds) >= _FEWEST_PARTICLES:
            volumes = np.append(0, spill.graph.site_volumes(site).cumsum())
            volumes = np.maximum(volumes - np.interp(0, times, volumes), 0)
            edges = np.array([times.clip(min=0), volumes])
            curve = Breakthrough(np.interp(seconds, *edges))
            found.append(
                Arrival(name, site < len(model.layers["springs"]), spill, seconds, edges, curve)
            )
    return sorted(found, key=lambda one: (not one.is_spring, -len(one.seconds)))


def breakthrough_series(spill: Spill, arrivals: Sequence[Arrival]) -> Series:
    """Means over a round step that resolves the sharpest front, until the last particle."""
    last = max((one.seconds[-1] for one in arrivals), default=DAY)
    front = min((np.ptp(np.quantile(one.seconds, [0.01, 0.1])) for one in arrivals), default=DAY)
    steps = [one for one in _ROUND_STEPS_S if last / one < _MOST_ROWS] or [round(DAY)]
    step_s = max((one for one in steps if one <= front / 5), default=steps[0])
    seconds = step_s * np.arange(last // step_s + 3)
    columns: dict[str, Any] = dict.fromkeys(spill.graph.model.reported_sites().values(), 0.0)
    columns |= {one.name: one.concentrations(seconds) for one in arrivals}
    table = pd.DataFrame(columns, regular_times(spill.time, len(seconds) - 1, step_s))
    return Series(table, QUANTITIES["concentration"], "spill")


def kinds_of_spots(spill: Spill) -> np.ndarray:
    channels = np.repeat([one.kind for one in spill.graph.channels], CHANNEL_PARTS)
    return np.array([*(one.kind for one in spill.graph.places), *channels])


def mass_balance(spill: Spill) -> pd.DataFrame:
    """At the end: what has left by each way, what is still in each kind of store, and decay."""
    fates = spill.fates
    each = spill.release.mass_kg / len(spill.fates.ends)
    ages = spill.seconds(np.nan_to_num(fates.end_times, nan=spill.end))
    alive = each * spill.surviving(ages)
    kinds = kinds_of_spots(spill)
    masses = pd.Series(np.bincount(fates.ends, alive, len(kinds))).groupby(kinds, sort=False).sum()
    masses["decay"] = (each - alive).sum()
    masses = masses[masses > 0]
    return pd.DataFrame(
        {
            "place": masses.index,
            "is_inside": ~masses.index.isin([*ENDS, "decay"]),
            "mass_kg": masses.to_numpy(),
            "share_percent": 100 * masses.to_numpy() / spill.release.mass_kg,
        }
    )
