"""The baseline: GR4J (Perrin et al., 2003) under five bands of degree-day snow."""

from __future__ import annotations

import numba
import numpy as np
from scipy.optimize import differential_evolution

# Production store, exchange, routing store, lag; melt factor, melt temperature, spread of bands.
_BOUNDS = ((2.5, 8), (-10, 5), (1, 7.5), (0.5, 6), (1, 8), (-3, 3), (0, 14))


@numba.njit
def gr4j(values: np.ndarray, rain: np.ndarray, demand: np.ndarray, air: np.ndarray) -> np.ndarray:
    """All in mm a day. The two capacities are given as their logarithms."""
    capacity, exchange, routing, lag = np.exp(values[0]), values[1], np.exp(values[2]), values[3]
    days = np.arange(14) / lag
    slow = np.diff(np.minimum(days, 1) ** 2.5)
    fast = np.diff(np.where(days < 1, days**2.5 / 2, 1 - np.maximum(2 - days, 0) ** 2.5 / 2))
    snow, soil, store = np.zeros(5), capacity / 2, routing / 2
    effective, flows = np.zeros(len(rain) + 13), np.zeros(len(rain))
    for day in range(len(rain)):
        net = -demand[day]
        for band in range(5):
            local = air[day] + values[6] * (band - 2) / 5
            falls = rain[day] * min(max((3 - local) / 4, 0), 1)
            melt = min(snow[band] + falls, values[4] * max(local - values[5], 0))
            snow[band] += falls - melt
            net += (rain[day] - falls + melt) / 5
        full, share = soil / capacity, np.tanh(abs(net) / capacity)
        if net > 0:
            gain = capacity * (1 - full**2) * share / (1 + full * share)
        else:
            gain = -soil * (2 - full) * share / (1 + (1 - full) * share)
        seepage = (soil + gain) * (1 - (1 + (4 / 9 * (soil + gain) / capacity) ** 4) ** -0.25)
        soil += gain - seepage
        effective[day + 13] = seepage + max(net, 0) - max(gain, 0)
        routed = direct = 0.0
        for ago in range(13):
            routed += 0.9 * slow[ago] * effective[day + 13 - ago]
            direct += 0.1 * fast[ago] * effective[day + 13 - ago]
        gained = exchange * (store / routing) ** 3.5
        store = max(store + routed + gained, 0)
        outflow = store * (1 - (1 + (store / routing) ** 4) ** -0.25)
        store -= outflow
        flows[day] = outflow + max(direct + gained, 0)
    return flows


def fitted_flows(weather: list[np.ndarray], observed: np.ndarray) -> np.ndarray:
    """For the least squared error on the days that have a value."""
    known = np.flatnonzero(~np.isnan(observed))
    until = [one[: known[-1] + 1] for one in weather]

    def error(values: np.ndarray) -> float:
        return float(np.mean((gr4j(values, *until)[known] - observed[known]) ** 2))

    best = differential_evolution(error, _BOUNDS, popsize=6, maxiter=50, seed=0, tol=1e-3)
    return gr4j(best.x, *weather)
