"""A linear store for the percolation of land that lies over no aquifer."""

from __future__ import annotations

import numpy as np

from ..compiled import Record, kernel
from ..constants import DAY
from ..parameters import Fit, Parameter, ParameterTable, Values
from .interface import Conditions

# fmt: off
GROUNDWATER = ParameterTable("Groundwater outside the karst", "subbasins", (
    Parameter("baseflow_time_days", "Baseflow time constant", "days", 20.0, 0.1, 10000,
              "Of the linear store under land that lies outside every groundwater cell.",
              fit=Fit(3, 300, "slow")),
    Parameter("deep_loss_share", "Deep loss", "", 0.0, 0, 1,
              "Share of all percolation that leaves the model (RCHRG_DP).",
              "Neitsch et al. (2011)"),
))
# fmt: on
# The fields that a unit needs for it.
FIELDS = "groundwater karst_share deep_loss baseflow_release baseflow_passing"
_NEGLIGIBLE_M = 1e-15


def set_groundwater(units: np.ndarray, values: Values, conditions: Conditions) -> None:
    units["karst_share"], units["deep_loss"] = conditions.karst_share, values["deep_loss_share"]
    units["baseflow_release"], units["baseflow_passing"] = linear_store(
        conditions.step_s / (values["baseflow_time_days"] * DAY)
    )


def linear_store(steps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The shares of its content and of a steady inflow that a linear store sheds in a step.

    `steps` is the step over the store's time constant.
    """
    shed = -np.expm1(-steps)
    return shed, np.maximum(1 - shed / steps, 0.0)


@kernel
def release(held: float, share: float) -> tuple[float, float]:
    # Left to decay for ever, a store reaches the subnormal numbers, which are very slow.
    released = held * share if held > _NEGLIGIBLE_M else held
    return held - released, released


@kernel
def percolate(unit: Record, percolation: float, flux: Record) -> None:
    flux.deep_loss = percolation * unit.deep_loss
    flux.recharge = (percolation - flux.deep_loss) * unit.karst_share
    flux.seepage = percolation - flux.deep_loss - flux.recharge
    kept, released = release(unit.groundwater, unit.baseflow_release)
    flux.baseflow = released + flux.seepage * unit.baseflow_passing
    flux.groundwater_evaporation = 0.0
    unit.groundwater = kept + flux.seepage * (1 - unit.baseflow_passing)
