"""Places that fill the unit cube evenly."""

from __future__ import annotations

import numpy as np
from scipy.stats import qmc


def sobol_places(count: int, dimensions: int, generator: np.random.Generator) -> np.ndarray:
    power = int(np.ceil(np.log2(max(count, 1))))
    return qmc.Sobol(dimensions, seed=int(generator.integers(2**31))).random_base2(power)[:count]
