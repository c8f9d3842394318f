"""No snow: all precipitation is rain."""

from __future__ import annotations

import numpy as np

from ...parameters import Values
from .bands import SnowModel, new_packs, pack_type

_PACK = pack_type("")


def _prepare(subbasins: Values, settings: Values, step_s: float) -> np.ndarray:
    return new_packs(_PACK, subbasins, settings)


def _advance(packs: np.ndarray, temperature: object, water: np.ndarray, demand: np.ndarray) -> None:
    packs["rain"] += water.sum(axis=0)


MODEL = SnowModel((), _prepare, _advance)
