"""The `external` land model: the runoff, lateral flow and percolation of another program.

This is how the Cane Run thesis gave a SWAT model its karst aquifer.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel, record_type, records
from ..parameters import Values
from . import groundwater
from .groundwater import GROUNDWATER, percolate
from .interface import Conditions, LandModel

_UNIT = record_type(groundwater.FIELDS)


def _prepare(values: Values, conditions: Conditions) -> np.ndarray:
    units = records(_UNIT, len(conditions.karst_share))
    groundwater.set_groundwater(units, values, conditions)
    return units


@kernel
def _advance(
    units: np.ndarray,
    dates: np.ndarray,
    fluxes: np.ndarray,
    runoff: np.ndarray,
    interflow: np.ndarray,
    percolation: np.ndarray,
) -> None:
    for step in range(len(dates)):
        for index in range(len(units)):
            flux = fluxes[step, index]
            flux.runoff, flux.interflow = runoff[step, index], interflow[step, index]
            flux.evaporation = 0.0
            percolate(units[index], percolation[step, index], flux)


def _stored(units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.zeros(len(units)), units["groundwater"]


MODEL = LandModel(
    (GROUNDWATER,), _prepare, _advance, _stored, ("runoff", "interflow", "percolation"), "none"
)
