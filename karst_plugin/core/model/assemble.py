"""From a model's tables to the arrays of a run."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..aquifer.prepare import AquiferLayout
from ..aquifer.sparse import plan_elimination
from ..compiled import records
from ..feedback import Feedback
from ..land import LAND_MODELS
from ..parameters import Curve, Values
from ..vector.fields import numbers_in
from .forcing import assemble_weather
from .graphs import links_to_a_spring, rows_of, upstream_first
from .inputs import PATCH, Layout, RunInputs
from .problems import require_no_error
from .review import Review
from .schema import LAYERS, parameters_of


def assemble(reviewed: Review, feedback: Feedback) -> RunInputs:
    require_no_error(reviewed.problems, feedback)
    model = reviewed.model
    layers = dict(model.layers)
    layers["banks"] = layers["banks"].iloc[
        np.argsort(rows_of(layers["banks"], "cell", layers["cells"]), kind="stable")
    ]
    land_model = model.settings["land_model"]
    parameters = {name: _values(layer, name, land_model) for name, layer in layers.items()}
    parameters["settings"] = {name: one[0].item() for name, one in parameters["settings"].items()}
    weather = assemble_weather(model, reviewed.times, reviewed.forcings, feedback)
    return RunInputs(weather, _layout(layers), LAND_MODELS[land_model], parameters)


def _values(layer: pd.DataFrame, name: str, land_model: str) -> Values:
    values = {}
    for parameter in parameters_of(name, land_model):
        parsed = [parameter.parse(stored) for stored in layer[parameter.name]]
        is_ragged = isinstance(parameter, Curve)
        values[parameter.name] = pd.Series(parsed).to_numpy() if is_ragged else np.array(parsed)
    return values


class _Links:
    """Follows a link field to the rows that it names."""

    def __init__(self, layers: dict[str, pd.DataFrame]) -> None:
        self._layers = layers

    def __call__(self, layer: str, link: str) -> np.ndarray:
        target = LAYERS[layer].all_links[link]
        return rows_of(self._layers[layer], link, self._layers[target])


def _layout(layers: dict[str, pd.DataFrame]) -> Layout:
    rows = _Links(layers)
    aquifer = _aquifer_layout(rows, len(layers["nodes"]))
    downstream = rows("reaches", "downstream")
    order = upstream_first(downstream)
    feeds_swallet = np.isin(np.arange(len(downstream)), aquifer.group_reach)
    for reach in order[::-1]:
        feeds_swallet[reach] |= downstream[reach] >= 0 and feeds_swallet[downstream[reach]]
    return Layout(
        patches=_patches(rows, layers),
        reach_downstream=downstream,
        reaches_before=order[feeds_swallet[order]],
        reaches_after=order[~feeds_swallet[order]],
        outlet_reach=rows("outlets", "reach"),
        aquifer=aquifer,
    )


def _patches(rows: _Links, layers: dict[str, pd.DataFrame]) -> np.ndarray:
    """The overlaps, merged where their water goes the same ways."""
    unit_reach, unit = rows("subbasins", "reach"), rows("overlaps", "subbasin")
    area, is_plugged = numbers_in(layers["overlaps"], "area_m2"), layers["sinkholes"]["is_plugged"]
    sinkhole, reach = _past_plugs(rows, is_plugged.to_numpy(bool))
    pieces = pd.DataFrame(
        {
            "unit": unit,
            "cell": rows("overlaps", "cell"),
            "sink_cell": np.append(rows("sinkholes", "cell"), -1)[sinkhole],
            "reach": np.where(sinkhole < 0, np.where(reach < 0, unit_reach[unit], reach), -1),
            "share": area,
        }
    )[area > 0]
    plain = np.setdiff1d(np.arange(len(unit_reach)), pieces["unit"])
    whole = {"unit": plain, "cell": -1, "sink_cell": -1, "reach": unit_reach[plain], "share": 1.0}
    pieces = pd.concat([pieces, pd.DataFrame(whole)])
    merged = pieces.groupby(["unit", "cell", "sink_cell", "reach"], as_index=False).sum()
    merged["share"] /= merged.groupby("unit")["share"].transform("sum")
    return records(PATCH, len(merged), **merged)


def _past_plugs(rows: _Links, is_plugged: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each overlap, the open sinkhole that takes its water, and the reach where none does."""
    sinkhole, reach = rows("overlaps", "sinkhole"), rows("overlaps", "reach")
    next_sinkhole, next_reach = (
        rows("sinkholes", f"overflow_{to}") for to in ("sinkhole", "reach")
    )
    while (spills := np.append(is_plugged, False)[sinkhole]).any():
        beyond = next_reach[sinkhole[spills]]
        reach[spills] = np.where(beyond < 0, reach[spills], beyond)
        sinkhole[spills] = next_sinkhole[sinkhole[spills]]
    return sinkhole, reach


def _aquifer_layout(rows: _Links, node_count: int) -> AquiferLayout:
    starts, ends = rows("conduits", "from_node"), rows("conduits", "to_node")
    remoteness = links_to_a_spring(node_count, starts, ends, rows("springs", "node"))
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
        spring_node=rows("springs", "node"),
        spring_reach=rows("springs", "reach"),
        well_cell=rows("wells", "cell"),
        elimination=elimination,
    )
