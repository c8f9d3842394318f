"""Finding the falling limbs of a record."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel
from ..constants import DAY
from ..series import Series

_RAIN_THAT_ENDS_A_LIMB_MM = 2.0  # within a day
_USUAL_FEWEST_STEPS = 4


def usual_least_days(flow: Series) -> float:
    return max(7.0 if flow.step_s >= DAY else 1.0, _USUAL_FEWEST_STEPS * flow.step_s / DAY)


def noise_of(flow: Series) -> float:
    """The share by which a logger's flow wavers. In daily means every rise is taken as real."""
    logs = np.log(flow.first.where(flow.first > 0).to_numpy())
    bends = np.abs(np.diff(logs, 2))
    if flow.step_s >= DAY or np.isnan(bends).all():
        return 0.0
    return float(min(2 * np.nanpercentile(bends, 90), 0.2))


def falling_limbs(
    flow: Series, least_days: float, rain: Series | None = None, noise: float | None = None
) -> np.ndarray:
    """The first and the last row of each. A gap, a dry stream, rain or a rise ends one."""
    values = flow.first.to_numpy(float)
    noise = noise_of(flow) if noise is None else noise
    if rain is not None:
        recent = rain.first.rolling(max(round(DAY / rain.step_s), 1), min_periods=1).sum()
        is_rainy = (rain.first > 0) & (recent > _RAIN_THAT_ENDS_A_LIMB_MM)
        values = np.where(is_rainy, np.nan, values)
    limbs = np.empty((len(values) // 2 + 1, 2), np.int64)
    limbs = limbs[: _mark_limbs(np.append(values, np.nan), 1 + noise, limbs)]
    first, last = limbs.T
    is_long = last - first >= least_days * DAY / flow.step_s - 1e-9
    return limbs[is_long & (values[first] > values[last] * (1 + 2 * noise))]


@kernel
def _mark_limbs(flow: np.ndarray, rise: float, limbs: np.ndarray) -> int:
    count, top, low = 0, -1, -1
    for at in range(len(flow)):
        if top >= 0 and not 0 < flow[at] <= flow[low] * rise:
            limbs[count, 0], limbs[count, 1] = top, low
            count, top = count + (low > top), -1
        if flow[at] > 0 and (top < 0 or flow[at] >= flow[top]):
            top = low = at
        elif top >= 0 and flow[at] < flow[low]:
            low = at
    return count
