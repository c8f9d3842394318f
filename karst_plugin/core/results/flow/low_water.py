"""A model's reaches at low water, cut at the outfalls, as the oxygen model takes them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from shapely.ops import substring

from ...analysis.oxygen_network import Outfall, Stretch
from ...constants import DAY
from ...feedback import Feedback
from ...messages import InputError
from ...model.graphs import upstream_first
from ...model.simulation import Simulation
from ...unit_systems import UnitSystem
from ...vector.checking import POINTS, checked
from ...vector.fields import amounts_in, feature_names, name_of
from ...vector.shapes import Layer, nearest

MOST_OUTFALLS = 200
_LOW_SHARE = 0.1  # of the time
_FARTHEST_M = 500.0
_GREATEST_EFFLUENT = (1e6, 1e9, 50)  # m3/s, kg a day, and mg/L of oxygen


@dataclass(frozen=True)
class Reaches:
    """The stretches, and for each its line and the id of its reach."""

    stretches: list[Stretch]
    outfalls: list[Outfall]
    lines: list[Any]
    ids: list[int]
    crs: Any = None


@dataclass(frozen=True)
class Effluent:
    """It serves an outfall whose own fields are empty."""

    flow: float = 0.0
    load_kg_day: float = 0.0
    oxygen: float = 0.0

    def at(self, name: str, stretch: int) -> Outfall:
        return Outfall(name, stretch, self.flow, self.load_kg_day, self.oxygen)


def one_reach(
    flow: float, length_m: float, depth: float, velocity: float, effluent: Effluent
) -> Reaches:
    stretch = Stretch(length_m, flow, -1, lambda own: (depth, own / (depth * velocity)))
    return Reaches([stretch], [effluent.at("Outfall", 0)], [], [1])


def low_flows(
    simulation: Simulation, site: str | None, design_flow: float | None, feedback: Feedback
) -> np.ndarray:
    """Of each reach: its mean over the site's driest times, scaled to the site's design flow."""
    model, output = simulation.model, simulation.output
    if model.layers["reaches"].empty:
        raise InputError("The model has no reaches. Leave MODEL empty, and describe one reach.")
    column = model.site_named(site) if site else max(model.reported_sites())
    name = model.site_names()[column]
    flows = pd.Series(output.flows[:, column])
    own = flows.groupby(flows.index // output.frame_steps).mean().to_numpy()
    is_low = own <= np.quantile(own, _LOW_SHARE)
    low = own[is_low].mean()
    reaches = output.frames.reach_flow[is_low].mean(axis=0, dtype=float)
    if design_flow is None:
        feedback.warn(
            "With no DESIGN_FLOW, it takes the driest tenth of the time at {site}.", site=name
        )
        return reaches
    feedback.info("DESIGN_FLOW is taken to be that of {site}.", site=name)
    if low <= 1e-6 * design_flow:  # the model's stream is then dry, and has no pattern to scale
        low = own.mean()
        reaches = output.frames.reach_flow.mean(axis=0, dtype=float)
    return reaches * design_flow / max(low, 1e-300)


def model_reaches(
    simulation: Simulation,
    flows: np.ndarray,
    outfalls: Layer | None,
    usual: Effluent,
    units: UnitSystem,
) -> Reaches:
    """With no layer, there is one outfall, at the top of the main stream."""
    layer, values = simulation.model.layers["reaches"], simulation.inputs.parameters["reaches"]
    downstream = simulation.inputs.layout.reach_downstream
    main = next(at for at in upstream_first(downstream) if flows[at] >= flows.max() / 4)
    sites = [("Outfall", int(main), 0.0, usual)]
    if outfalls is not None:
        sites = _placed(checked(outfalls, POINTS, layer.crs), layer, usual, units)
    pieces = [
        (row, start, end)
        for row in upstream_first(downstream)
        for cuts in [sorted({0.0, 1.0, *(share for _, at, share, _ in sites if at == row)})]
        for start, end in zip(cuts, cuts[1:])
    ]
    numbers = {(row, start): at for at, (row, start, _) in enumerate(pieces)}
    sections = [_section(values, row) for row in range(len(layer))]
    stretches = [
        Stretch(
            (end - start) * values["length_m"][row],
            flows[row],
            numbers.get((row, end), numbers.get((downstream[row], 0.0), -1)),
            sections[row],
        )
        for row, start, end in pieces
    ]
    return Reaches(
        stretches,
        [own.at(name, numbers[row, share]) for name, row, share, own in sites],
        [substring(layer.geometry.iat[row], *ends, normalized=True) for row, *ends in pieces],
        [int(layer["id"].iat[row]) for row, *_ in pieces],
        layer.crs,
    )


def _placed(
    outfalls: Layer, reaches: Layer, usual: Effluent, units: UnitSystem
) -> list[tuple[str, int, float, Effluent]]:
    """The name, reach, share of its length and effluent of each."""
    if len(outfalls) > MOST_OUTFALLS:
        raise InputError("OUTFALLS has more than {most} features.", most=MOST_OUTFALLS)

    def field(name: str, unit: str, otherwise: Any) -> np.ndarray:
        values = amounts_in(outfalls, name, unit, units)
        return np.where(np.isnan(values), otherwise, values)

    flows = field("flow", "m3_s", usual.flow)
    loads = field("load", "kg_day", field("bod", "mg_l", np.nan) * flows * DAY / 1000)
    values = np.column_stack(
        [
            flows,
            np.where(np.isnan(loads), usual.load_kg_day, loads),
            field("oxygen", "mg_l", usual.oxygen),
        ]
    )
    sites, has_bod = [], field("bod", "mg_l", 0) > 0
    for at, (name, shape) in enumerate(zip(feature_names(outfalls, "Outfall"), outfalls.geometry)):
        row, distance = nearest(reaches, shape)
        is_possible = ((values[at] >= 0) & (values[at] <= _GREATEST_EFFLUENT)).all()
        if distance > _FARTHEST_M or not is_possible or (has_bod[at] and not flows[at]):
            raise InputError(
                "Feature {feature} of '{layer}' must lie within {most:g} m of a reach, have no "
                "negative or impossibly large value, and have a flow if it has a bod.",
                feature=outfalls.index[at],
                layer=name_of(outfalls),
                most=_FARTHEST_M,
            )
        share = min(reaches.geometry.iat[row].project(shape.centroid, normalized=True), 0.999)
        sites.append((name, row, round(share, 6), Effluent(*values[at])))
    return sites


def _section(values: Any, row: int) -> Callable[[float], tuple[float, float]]:
    """By Manning's law in the reach's trapezoid."""
    bed, side = values["bed_width_m"][row], values["side_slope"][row]
    conveyance = values["bed_slope"][row] ** 0.5 / values["manning_n"][row]

    def flow_at(depth: float) -> float:
        area = (bed + side * depth) * depth
        return conveyance * area * (area / (bed + 2 * depth * np.hypot(1, side))) ** (2 / 3)

    @lru_cache
    def section(flow: float) -> tuple[float, float]:
        depth = brentq(lambda at: flow_at(at) - flow, 0, 1e9, xtol=1e-14, maxiter=500)
        width = bed + 2 * side * depth
        return (bed + side * depth) * depth / width, width

    return section
