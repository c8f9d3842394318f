"""The user's sinkholes on the DEM: which are kept, and the cells where their water ends."""

from __future__ import annotations

import math

import numpy as np

from ..constants import KM2
from ..feedback import Feedback
from ..messages import listed
from ..vector.fields import flags_in, keywords_in, name_of
from ..vector.shapes import Layer
from .dem import Dem
from .depressions import find_depressions
from .flow import route
from .snapping import CHANNEL_AREA_M2
from .zones import cells_within_each

_LEAST_HOLLOW_M = 0.3  # a mapped point does not move to anything shallower
_LOOK_AROUND = 4  # times the snap distance: a hollow must close within that to be seen


def is_kept(sinkholes: Layer) -> np.ndarray:
    """Every sinkhole is kept, unless it has a field `keep` that says no."""
    return flags_in(sinkholes, "keep", True)


def sinkhole_ids(sinkholes: Layer) -> np.ndarray:
    """The layer's own ids if they are distinct positive numbers, else 1, 2, 3 and so on."""
    texts = keywords_in(sinkholes, "id")
    ids = {int(text): None for text in texts if text.isdecimal() and 0 < int(text) < 2**31}
    usable = len(ids) == len(sinkholes)
    return np.array(list(ids), int) if usable else np.arange(1, len(sinkholes) + 1)


def default_inventory_snap_m(dem: Dem) -> float:
    return max(30.0, 1.5 * dem.cell_size_m)


def kept_sinks(
    dem: Dem, sinkholes: Layer, feedback: Feedback, snap_m: float | None = None
) -> dict[int, np.ndarray]:
    """The cells of each kept sinkhole on the DEM, by id, the lowest first. Points are snapped."""
    kept = is_kept(sinkholes)
    shapes = sinkholes[kept]
    sinks = [
        cells[np.argsort(dem.heights[cells], kind="stable")]
        for cells in cells_within_each(dem, shapes, feedback.part(0, 0.5))
    ]
    is_on = np.array([len(cells) > 0 for cells in sinks], bool)
    if not is_on.all():
        feedback.warn(
            "Feature {features} of '{layer}' lies off the DEM and drains no land.",
            features=listed(shapes.index[~is_on]),
            layer=name_of(sinkholes),
        )
    points = np.flatnonzero(is_on & (shapes.geom_type == "Point").to_numpy())
    mapped = np.array([sinks[row][0] for row in points], int)
    for row, cell in zip(points, snapped(dem, mapped, snap_m, feedback.part(0.5, 1))):
        sinks[row] = np.array([cell])
    ids = sinkhole_ids(sinkholes)[kept].tolist()
    return {number: cells for number, cells in zip(ids, sinks) if len(cells)}


def snapped(dem: Dem, cells: np.ndarray, snap_m: float | None, feedback: Feedback) -> np.ndarray:
    """Each mapped cell moved to the low point of the nearest hollow, if there is one in reach.

    The point that is nearest to a hollow gets it, and any other stays where it is. So does one
    beside a hollow on a stream: a small move must not hand it a whole valley.
    """
    snap_m = default_inventory_snap_m(dem) if snap_m is None else snap_m
    offers = []
    for row, cell in enumerate(cells if snap_m else ()):
        feedback.progress(row / len(cells) / 2)
        if (cell, snap_m) not in dem.hollows_seen:
            dem.hollows_seen[cell, snap_m] = _nearest_hollow(dem, int(cell), snap_m)
        offers += [(*offer, row) for offer in dem.hollows_seen[cell, snap_m]]
    moved, taken = cells.copy(), set(cells.tolist())
    from_outside = np.zeros(len(cells), bool)
    for gap, _, low, row in sorted(offers):
        if low not in taken:
            moved[row], from_outside[row] = low, gap > dem.cell_size_m / 2
            taken.add(low)
    if from_outside.any() and dem.cell_area_m2.sum() * dem.columns > CHANNEL_AREA_M2:
        areas = route(dem, moved[:, None], feedback.part(0.5, 1)).upstream_area_m2[moved]
        for row in np.flatnonzero(from_outside & (areas > CHANNEL_AREA_M2)):
            moved[row], (x, y) = cells[row], dem.centres(cells[[row]])[0]
            feedback.warn(
                "The sinkhole at {x:.8g}, {y:.8g} lies beside a hollow that drains {area:.3g} km2, "
                "and stays where it is. If that stream sinks, move the point into the hollow.",
                x=x,
                y=y,
                area=areas[row] / KM2,
            )
    if len(cells) and snap_m:
        feedback.info(
            "{near} of {count} mapped sinkholes lie within {distance:g} m of a closed depression, "
            "and {moved} move to its low point. The others stay where they are.",
            near=len(offers),
            count=len(cells),
            distance=round(snap_m, 1),
            moved=int((moved != cells).sum()),
        )
    return moved


def _nearest_hollow(dem: Dem, cell: int, snap_m: float) -> list[tuple[float, float, int]]:
    """None or one: the distance to its edge and to its low point, and that point's cell."""
    reach = math.ceil(_LOOK_AROUND * snap_m / dem.cell_size_m)
    row, column = divmod(cell, dem.columns)
    top, left = max(row - reach, 0), max(column - reach, 0)
    around = dem.window(slice(top, row + reach + 1), slice(left, column + reach + 1))
    found = find_depressions(around, _LEAST_HOLLOW_M, Feedback())
    x, y = dem.centres(np.array([cell]))[0]
    near, distances = around.cells_near(x, y, snap_m)
    hollows = found.labels[near]
    if not hollows.any():
        return []
    first = np.flatnonzero(hollows)[0]
    inner = found.table[hollows[first] : found.table["last"][hollows[first]] + 1]
    lows = inner["low_cell"][inner["last"] == hollows[first] + np.arange(len(inner))]
    gaps = np.hypot(*around.offsets_m(lows, int(near[0])))
    low_row, low_column = divmod(int(lows[gaps.argmin()]), around.columns)
    low = (top + low_row - 1) * dem.columns + left + low_column - 1
    return [(float(distances[first]), float(gaps.min()), low)]
