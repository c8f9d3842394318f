"""Charts of basins."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from shapely.geometry.polygon import orient

from ..messages import translated
from ..vector.shapes import Layer, parts_of, points_of
from .figures import Sheet


def basin_chart(hypsometry: pd.DataFrame, travel_times: pd.DataFrame) -> Figure:
    sheet = Sheet(3.2)
    figure = sheet.figure()
    curve, bars = figure.subplots(1, 2)
    figure.subplots_adjust(0.08, 0.17, 0.98, 0.96, wspace=0.25)
    curve.plot(100 * (1 - hypsometry["share_below"]), hypsometry["elevation_m"], color=sheet.blue)
    sheet.finish(
        curve,
        xlabel=translated("Area above (%)"),
        ylabel=translated("Elevation (m)"),
        xlim=(0, 100),
    )
    edges = np.append(travel_times["start_h"], travel_times["end_h"].max())
    bars.stairs(100 * travel_times["share"], edges, fill=True, color=sheet.blue)
    sheet.finish(
        bars, xlabel=translated("Travel time (h)"), ylabel=translated("Share of the area (%)")
    )
    return figure


def catchment_map(catchments: Layer, titles: list[str], spring: Layer) -> Figure:
    """The first as an outline, over the others as fills with the last at the back. In metres."""
    sheet, (origin,) = Sheet(4.5), points_of(spring)
    figure = sheet.figure()
    axes, entries = figure.subplots(), {}
    styles = [
        {"fill": False, "edgecolor": sheet.ink, "linestyle": "--", "zorder": 3},
        {"facecolor": sheet.blue, "linewidth": 0, "zorder": 2},
        {"facecolor": "#b9d7f0", "linewidth": 0, "zorder": 1},
    ]
    for outline, title, style in zip(catchments.geometry, titles, styles):
        polygons = map(orient, parts_of(outline))
        rings = [
            np.asarray(ring.coords) for one in polygons for ring in (one.exterior, *one.interiors)
        ]
        if rings:
            path = Path.make_compound_path(
                *(Path((ring - origin) / 1000, closed=True) for ring in rings)
            )
            entries[title] = axes.add_artist(PathPatch(path, **style))
            axes.update_datalim(path.vertices)
    entries[translated("Spring")] = axes.plot(0, 0, "o", color="#e69f00", zorder=4)[0]
    axes.set_aspect("equal", "datalim")
    sheet.finish(
        axes,
        xlabel=translated("East of the spring (km)"),
        ylabel=translated("North of the spring (km)"),
    )
    sheet.add_legend(figure, entries)
    return figure
