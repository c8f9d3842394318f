"""The default search beside spotpy's SCE-UA and DDS, on the same trials at equal run counts."""

from __future__ import annotations

import contextlib
import io
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import spotpy

from karst_plugin.core.calibration.fitting import Choices, calibrate
from karst_plugin.core.calibration.searches import SEARCHES
from karst_plugin.core.calibration.searching import History, Space, follow, loss_in
from karst_plugin.core.calibration.trials import Trial
from karst_plugin.core.calibration.workers import Threads
from karst_plugin.core.constants import KM2
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.lumped import lumped_model

from .calibrated import SITES, series_until

_SEEDS = range(5)


@dataclass
class Problem:
    """What spotpy calls a setup. It notes every loss, so that the runs can be counted."""

    trial: Trial
    sign: float  # SCE-UA seeks the least, and DDS the greatest
    losses: list[float] = field(default_factory=list)

    def parameters(self) -> Any:
        names = (one.name for one in self.trial.variables)
        ranges = [spotpy.parameter.Uniform(one, 0, 1, minbound=0, maxbound=1) for one in names]
        return spotpy.parameter.generate(ranges)

    def simulation(self, place: Any) -> list[float]:
        self.losses.append(min(loss_in([self.trial(np.array(list(place)))])[0], 1e6))
        return self.losses[-1:]

    def evaluation(self) -> list[float]:
        return [0.0]

    def objectivefunction(self, simulation: Any, evaluation: Any, params: Any = None) -> float:
        return self.sign * simulation[0]


def theirs(trial: Trial, name: str, runs: int, seed: int, **options: Any) -> float:
    problem = Problem(trial, 1 if name == "sceua" else -1)
    with contextlib.redirect_stdout(io.StringIO()):
        sampler = getattr(spotpy.algorithms, name)(problem, dbformat="ram", random_state=seed)
        # Its SCE-UA counts some runs twice, so it is asked for more and cut short.
        sampler.sample(runs * (2 if name == "sceua" else 1), **options)
    return min(problem.losses[:runs])


def ours(trial: Trial, runs: int, seed: int) -> float:
    """From the middle, and with no value solved, so that only the search differs."""
    history, start = History(), np.full(len(trial.variables), 0.5)
    course = SEARCHES["global"](start, runs, np.random.default_rng(seed))
    space = Space(start, start > 0)
    follow(course, lambda places: map(trial, places), runs, history, Feedback(), space)
    return float(history.losses.min())


def main(runs: int) -> int:
    site = SITES["Appenzell"]
    model = lumped_model(site.area_km2 * KM2, series_until(site, "1984-12-31"), Feedback())
    trial = calibrate([model], Choices(runs=8), Threads(), Feedback()).trial
    with ThreadPoolExecutor(1) as pool:  # spotpy has one random state, so its runs take turns
        own = pool.map(lambda seed: ours(trial, runs, seed), _SEEDS)
        found = {
            "DDS": [theirs(trial, "dds", runs, seed) for seed in _SEEDS],
            "SCE-UA": [theirs(trial, "sceua", runs, seed, ngs=3) for seed in _SEEDS],
            "global": list(own),
        }
    print(f"The best NSE after {runs} runs of {len(trial.variables)} parameters")
    for name, losses in found.items():
        print(f"{name:7} mean {1 - np.mean(losses):.4f} of", np.round(1 - np.array(losses), 4))
    return int(np.mean(found["global"]) > min(map(np.mean, found.values())))


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 2000))
