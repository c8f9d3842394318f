"""The oxygen along a stream, its critical point, and the load that each outfall may have."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from shapely.ops import substring

from ...analysis.oxygen_network import Conditions, Flowing, Stream
from ...feedback import Feedback
from ...messages import InputError
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...vector.shapes import new_layer
from .low_water import Reaches

_PIECES = 12  # of a stretch, on the map


def report_sag(
    reaches: Reaches, conditions: Conditions, page: Page, feedback: Feedback
) -> dict[str, Any]:
    if conditions.standard >= conditions.saturation:
        raise InputError(
            "STANDARD must be below the saturation, {most:.2f} mg/L.", most=conditions.saturation
        )
    stream = Stream(reaches.stretches, reaches.outfalls, conditions)
    solved = stream.solved()
    courses = [list(stream.course(one.stretch, solved)) for one in stream.outfalls]
    worst = min((at for one in courses for at in one), key=lambda at: solved[at].least_oxygen)
    course = max((one for one in courses if worst in one), key=len)
    water = solved[worst]
    starts = np.cumsum([0, *(stream.stretches[at].length_m for at in course)]) / 1000
    number = course.index(worst)
    critical_km = starts[number] + water.critical_share * (starts[number + 1] - starts[number])
    least = max(water.least_oxygen, 0)
    _warn_of(water, worst == course[-1], conditions, feedback)
    loads = _load_table(stream, solved, feedback.part(0, 0.8))
    page.facts(
        Fact("Least oxygen", least, "mg_l"),
        Fact("Distance from the outfall to the least oxygen", critical_km, "km"),
        Fact("Flow there", water.flow, "m3_s"),
        Fact("Mean depth there", water.depth, "m"),
        Fact("Reaeration rate there", water.sag.reaeration, "per_day"),
        Fact("Deoxygenation rate", conditions.deoxygenation, "per_day"),
        Fact("Saturation", conditions.saturation, "mg_l"),
    )
    shares = np.linspace(0, 1, 200) ** 2
    km = np.concatenate([a + shares * (b - a) for a, b in zip(starts, starts[1:])])
    oxygen = [max(solved[at].oxygen_at(share), 0) for at in course for share in shares]
    page.plot(
        "Along the stream",
        Axis("Distance", "km"),
        Axis("Oxygen", "mg_l"),
        Mark("Oxygen", km, oxygen),
        Mark("Critical point", [critical_km], [least], "dots"),
        Mark("Saturation", km[[0, -1]], [conditions.saturation] * 2, "dashed"),
        Mark("Standard", km[[0, -1]], [conditions.standard] * 2, "dashed"),
    )
    page.rows(
        loads,
        Shown("name", "Outfall"),
        Shown("load_kg_day", "Load"),
        Shown("allowable_kg_day", "Allowable load"),
        Shown("busch_kg_day", "Busch's capacity"),
        Shown("stream_below_km", "Stream below"),
        Shown("equivalent_km", "Equivalent length"),
    )
    page.paragraph(
        "Busch's capacity is for a load that is spread evenly. For a point load it is unsafe on "
        "any stream longer than the equivalent length."
    )
    first = loads.iloc[courses.index(course)]
    return {
        "LOADS": loads,
        "LEAST_OXYGEN": least,
        "CRITICAL_DISTANCE": critical_km,
        "ALLOWABLE_LOAD": first["allowable_kg_day"],
        "BUSCH_CAPACITY": first["busch_kg_day"],
        "EQUIVALENT_LENGTH": first["equivalent_km"],
        "REAERATION_RATE": water.sag.reaeration,
        "DEOXYGENATION_RATE": conditions.deoxygenation,
        **(_layers(reaches, solved, worst, conditions.standard) if reaches.lines else {}),
    }


def _warn_of(water: Flowing, is_last: bool, conditions: Conditions, feedback: Feedback) -> None:
    if water.least_oxygen < 0:
        feedback.warn("The stream runs out of oxygen. The equations do not hold beyond that.")
    elif water.least_oxygen < conditions.standard - 1e-6:
        feedback.warn("The oxygen falls below the standard.")
    if is_last and water.critical_share == 1:
        feedback.warn("The oxygen still falls where the stream ends, so the sag goes on below.")


def _load_table(stream: Stream, solved: dict[int, Flowing], feedback: Feedback) -> pd.DataFrame:
    rows = []
    for number, one in enumerate(stream.outfalls):
        feedback.progress(number / len(stream.outfalls))
        allowable = stream.allowable_load(number)
        capacity, metres = stream.busch(one.stretch, solved)
        km = metres / 1000
        rows.append((one.name, one.load_kg_day, allowable, capacity, km, allowable / capacity * km))
    fields = [
        "name",
        "load_kg_day",
        "allowable_kg_day",
        "busch_kg_day",
        "stream_below_km",
        "equivalent_km",
    ]
    return pd.DataFrame(rows, columns=fields)


def _layers(
    reaches: Reaches, solved: dict[int, Flowing], worst: int, standard: float
) -> dict[str, Any]:
    rows = []
    lines = []
    edges = np.linspace(0, 1, _PIECES + 1)
    for at, water in solved.items():
        for ends in zip(edges, edges[1:]):
            share = float(np.clip(water.critical_share, *ends))
            least = max(water.oxygen_at(share), 0)
            demand = water.sag.demand_at(share * water.days)
            lines.append(substring(reaches.lines[at], *ends, normalized=True))
            rows.append((reaches.ids[at], water.flow, least, demand, least < standard - 1e-6))
    table = pd.DataFrame(
        rows, columns=["reach", "flow_m3_s", "oxygen_mg_l", "bod_mg_l", "is_below"]
    )
    water = solved[worst]
    point = reaches.lines[worst].interpolate(water.critical_share, normalized=True)
    fields = {"reach": [reaches.ids[worst]], "oxygen_mg_l": [max(water.least_oxygen, 0)]}
    return {
        "PROFILE": new_layer(lines, reaches.crs, **table),
        "CRITICAL_POINT": new_layer([point], reaches.crs, **fields),
    }
