"""Steady flow through a model's conduits, for comparing with closed forms and with SWMM."""

from __future__ import annotations

import numpy as np

from karst_plugin.core.aquifer.prepare import datum_of, prepare_aquifer
from karst_plugin.core.aquifer.step import advance_aquifer
from karst_plugin.core.channel.reach import prepare_reaches
from karst_plugin.core.constants import DAY
from karst_plugin.core.model.inputs import RunInputs


def steady_heads(inputs: RunInputs, inflow_m3_s: np.ndarray) -> np.ndarray:
    """The head at each node, when each cell passes a given inflow to its node and nothing else."""
    sealed = (
        inputs.with_parameters("swallets", diameter_m=0.0)
        .with_parameters("wells", rate_m3_s=0.0)
        .with_parameters("banks", length_m=0.0)
        .with_parameters("cells", matrix_conductivity_m_s=1e-13, epikarst_base_height_m=5000.0)
    )
    aquifer = prepare_aquifer(sealed.layout.aquifer, sealed.parameters, DAY)
    reaches = prepare_reaches(sealed.parameters["reaches"], sealed.layout.reach_downstream, DAY)
    aquifer.cells["seepage_limit"] = aquifer.cells["exchange"] = 0.0
    for _ in range(3000):
        aquifer.cells["sinking"] = inflow_m3_s * DAY
        advance_aquifer(aquifer, reaches, DAY, False)
    return aquifer.nodes["head"] + datum_of(sealed.parameters)
