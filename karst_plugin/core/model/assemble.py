"""From a model's tables to the arrays of a run."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..aquifer.prepare import AquiferLayout
from ..aquifer.sparse import plan_elimination
from ..feedback import Feedback
from ..land import LAND_MODELS
from ..land.snow import SNOW_MODELS
from .forcing import assemble_weather
from .graphs import Links, links_to_a_spring, rows_of, upstream_first
from .inputs import Layout, RunInputs
from .parsed import values_in
from .problems import require_no_error
from .review import Review
from .schema import parameters_of
from .sinks import patches_and_sinks


def assemble(reviewed: Review, feedback: Feedback) -> RunInputs:
    require_no_error(reviewed.problems, feedback)
    model = reviewed.model
    layers = dict(model.layers)
    layers["banks"] = layers["banks"].iloc[
        np.argsort(rows_of(layers["banks"], "cell", layers["cells"]), kind="stable")
    ]
    structure = model.structure
    parameters = {
        name: values_in(one, parameters_of(name, structure)) for name, one in layers.items()
    }
    parameters["settings"] = {name: one[0].item() for name, one in parameters["settings"].items()}
    weather = assemble_weather(model, reviewed.times, reviewed.forcings, feedback)
    snow = structure.snow_model if "temperature" in weather.forcings else "none"
    models = LAND_MODELS[structure.land_model], SNOW_MODELS[snow]
    return RunInputs(weather, _layout(layers), *models, parameters)


def _layout(layers: dict[str, pd.DataFrame]) -> Layout:
    rows = Links(layers)
    aquifer = _aquifer_layout(rows, len(layers["nodes"]))
    downstream = rows("reaches", "downstream")
    order = upstream_first(downstream)
    feeds_swallet = np.isin(np.arange(len(downstream)), aquifer.group_reach)
    for reach in order[::-1]:
        feeds_swallet[reach] |= downstream[reach] >= 0 and feeds_swallet[downstream[reach]]
    return Layout(
        *patches_and_sinks(layers),
        reach_downstream=downstream,
        reaches_before=order[feeds_swallet[order]],
        reaches_after=order[~feeds_swallet[order]],
        outlet_reach=rows("outlets", "reach"),
        aquifer=aquifer,
        reservoir_spring=rows("reservoirs", "spring"),
    )


def _aquifer_layout(rows: Links, node_count: int) -> AquiferLayout:
    starts, ends = rows("conduits", "from_node"), rows("conduits", "to_node")
    spring_node = rows("springs", "node")  # a reservoir's spring has none
    remoteness = links_to_a_spring(node_count, starts, ends, spring_node[spring_node >= 0])
    elimination, pipe_link = plan_elimination(node_count, starts, ends)
    pairs, group = np.unique(
        rows("swallets", "reach") * node_count + rows("swallets", "node"), return_inverse=True
    )
    group_reach, group_node = np.divmod(pairs, max(node_count, 1))
    return AquiferLayout(
        cell_node=rows("cells", "node"),
        cell_overflow_reach=rows("cells", "overflow_reach"),
        bank_cell=rows("banks", "cell"),
        bank_reach=rows("banks", "reach"),
        pipe_start=starts,
        pipe_end=ends,
        pipe_upper=np.where(remoteness[starts] >= remoteness[ends], starts, ends),
        pipe_link=pipe_link,
        swallet_group=group,
        group_node=group_node,
        group_reach=group_reach,
        spring_node=spring_node,
        spring_reach=rows("springs", "reach"),
        well_cell=rows("wells", "cell"),
        elimination=elimination,
    )
