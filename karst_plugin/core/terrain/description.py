"""The measures of a basin that hydrograph formulas and routing use."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.spatial.distance import pdist
from shapely.geometry import LineString

from ..constants import HOUR, KM2, MINUTE
from ..feedback import Feedback
from ..vector.checking import POLYGONS, checked_or_empty
from ..vector.shapes import Layer, new_layer
from .dem import Dem
from .flow import Flow
from .reaches import Reach, reach_layer, trace_reaches
from .relief import gradients
from .surface import Surface
from .zones import mask_of, trace_zones

_SAMPLE_CELLS = 2_000_000
_UPLAND_M = 30.48  # Ford's 100 ft above the channel
_MOST_BINS = 2000


@dataclass(frozen=True)
class Description:
    basins: Layer
    longest_paths: Layer
    hypsometry: pd.DataFrame
    travel_times: pd.DataFrame


def kirpich_time_s(length_m: float, fall_m: float) -> float:
    """Kirpich (1940): 0.0195 L^0.77 S^-0.385 minutes, with the slope at least 0.0001."""
    return float(0.0195 * length_m**0.77 * max(fall_m / length_m, 1e-4) ** -0.385 * MINUTE)


def describe_basins(
    surface: Surface,
    limestone: Layer | None,
    bin_s: float | None,
    speed_m_s: float | None,
    feedback: Feedback,
) -> Description:
    """Each outlet's whole basin, with that of any outlet above it."""
    dem, count = surface.flow.dem, len(surface.outlet_cells)
    limestone = checked_or_empty(limestone, POLYGONS, dem.crs)
    is_soluble = None if limestone.empty else mask_of(dem, limestone)
    rows, outlines, paths, curves, times = [], [], [], [], []
    for done, (name, outlet) in enumerate(zip(surface.outlet_names, surface.outlet_cells)):
        basin = _Basin(surface, int(outlet), feedback.part(done / count, (done + 1) / count))
        row = {"name": name, **basin.shape(), **basin.relief(), **basin.streams()}
        row["limestone_share"] = (
            math.nan if is_soluble is None else basin.mean(is_soluble[basin.cells])
        )
        length, fall = row["longest_path_m"], row["path_slope"] * row["longest_path_m"]
        time_s = length / speed_m_s if speed_m_s else kirpich_time_s(length, fall)
        rows.append(row | {"concentration_time_h": time_s / HOUR})
        outlines.append(basin.outline)
        paths.append(LineString(dem.centres(np.resize(basin.path, max(len(basin.path), 2)))))
        curves.append(basin.hypsometry().assign(name=name))
        times.append(basin.travel_times(time_s, bin_s).assign(name=name))
    table = pd.DataFrame(rows)
    return Description(
        new_layer(outlines, dem.crs, **table),
        new_layer(paths, dem.crs, name=table["name"], length_m=table["longest_path_m"]),
        *(pd.concat(parts).set_index("name").reset_index() for parts in (curves, times)),
    )


class _Basin:
    """Its distributions come from an even sample of its cells, if it has millions."""

    def __init__(self, surface: Surface, outlet: int, feedback: Feedback) -> None:
        flow, dem = surface.flow, surface.flow.dem
        self._flow, self._dem, self._outlet = flow, dem, outlet
        labels = flow.catchments([np.array([outlet])], feedback.part(0, 0.2))
        zone = trace_zones(dem, labels, 1, feedback.part(0.2, 0.4))
        self.outline, self._area, self._is_cut = zone.outlines[0], zone.area_m2[0], zone.is_cut[0]
        is_inside = labels.astype(bool)
        del labels
        self.cells = _sample(is_inside, dem)
        self._weights = dem.cell_area_m2[self.cells // dem.columns]
        self._heights = dem.heights[self.cells].astype(float)
        self._top = float(dem.heights.max(where=is_inside, initial=-np.inf))
        self._bottom = float(dem.heights.min(where=is_inside, initial=np.inf))

        ways = flow.distances_m(np.array([outlet]), feedback.part(0.4, 0.7))
        ways *= is_inside
        self._ways = ways[self.cells]
        self.path = _path(flow, int(ways.argmax()) if ways.any() else outlet, outlet)
        self._longest = max(dem.path_length_m(self.path), dem.cell_size_m)
        del ways
        self._reaches = trace_reaches(flow, [outlet], surface.stream_area_m2)
        self._above_channel = self._heights_above(self._reaches, feedback.part(0.7, 1))

    def mean(self, values: np.ndarray) -> float:
        return float(np.average(values, weights=self._weights))

    def shape(self) -> dict[str, Any]:
        """The perimeter is that of the outline without its holes and its steps."""
        dem = self._dem
        outline = new_layer([self.outline], dem.crs).to_crs(dem.metric_crs).geometry[0]
        main = max(outline.geoms, key=lambda part: part.area)
        perimeter = main.exterior.simplify(1.5 * dem.cell_size_m).length
        diameter = pdist(np.asarray(outline.convex_hull.exterior.coords)).max()
        return {
            "area_km2": self._area / KM2,
            "perimeter_km": perimeter / 1000,
            "circularity": min(4 * math.pi * self._area / perimeter**2, 1.0),
            "ruggedness_percent": 100 * (self._top - self._bottom) / diameter,
            "is_cut": bool(self._is_cut),
        }

    def relief(self) -> dict[str, Any]:
        east, north = gradients(self._dem, self.cells)
        known = ~np.isnan(east + north)
        mean = self.mean(self._heights)
        east, north = (east[known], north[known]) if known.any() else np.full((2, 1), np.nan)
        return {
            "lowest_m": self._bottom,
            "mean_elevation_m": mean,
            "highest_m": self._top,
            "hypsometric_integral": (mean - self._bottom) / (self._top - self._bottom or math.nan),
            "mean_slope": float(np.hypot(east, north).mean()),
            "aspect_deg": math.degrees(math.atan2(-east.mean(), -north.mean())) % 360,
            "upland_share": self.mean(self._above_channel > _UPLAND_M),
        }

    def streams(self) -> dict[str, Any]:
        reaches = reach_layer(self._flow, self._reaches, {})
        fall = self._dem.heights[self.path[0]] - self._dem.heights[self._outlet]
        return {
            "stream_length_km": reaches["length_m"].sum() / 1000,
            "drainage_density_km_km2": reaches["length_m"].sum() / 1000 / (self._area / KM2),
            "stream_order": int(reaches["stream_order"].max()),
            "longest_path_m": self._longest,
            "path_slope": float(fall) / self._longest,
        }

    def hypsometry(self) -> pd.DataFrame:
        """The height below which each hundredth of the area lies."""
        order = np.argsort(self._heights)
        shares = np.linspace(0, 1, 101)
        below = (np.cumsum(self._weights[order]) - self._weights[order] / 2) / self._weights.sum()
        heights = np.interp(shares, below, self._heights[order])
        heights[[0, -1]] = self._bottom, self._top
        return pd.DataFrame(
            {
                "elevation_m": heights,
                "share_below": shares,
                "area_below_km2": shares * self._area / KM2,
            }
        )

    def travel_times(self, longest_s: float, bin_s: float | None) -> pd.DataFrame:
        """At one speed everywhere: the share of the land that arrives in each step."""
        bin_s = max(bin_s or _round_bin_s(longest_s), longest_s / _MOST_BINS)
        count = math.ceil(longest_s / bin_s)
        steps = np.minimum(self._ways / self._longest * longest_s // bin_s, count - 1).astype(int)
        shares = np.bincount(steps, self._weights, count) / self._weights.sum()
        starts = np.arange(count) * bin_s / HOUR
        return pd.DataFrame({"start_h": starts, "end_h": starts + bin_s / HOUR, "share": shares})

    def _heights_above(self, reaches: list[Reach], feedback: Feedback) -> np.ndarray:
        """Above the stream cell that each cell's water first meets."""
        stream = np.concatenate([reach.cells for reach in reaches])
        met = self._flow.catchments(stream[:, None], feedback)[self.cells]
        return self._heights - self._dem.heights[stream[met - 1]]


def _sample(is_inside: np.ndarray, dem: Dem) -> np.ndarray:
    stride = int(math.sqrt(np.count_nonzero(is_inside) / _SAMPLE_CELLS)) + 1
    rows, columns = np.nonzero(is_inside.reshape(dem.rows, -1)[::stride, ::stride])
    return stride * (rows * dem.columns + columns)


def _path(flow: Flow, start: int, end: int) -> np.ndarray:
    cells = [start]
    while cells[-1] != end:
        cells.append(int(flow.downstream[cells[-1]]))
    return np.array(cells)


def _round_bin_s(longest_s: float) -> float:
    """The longest round step that gives eight or more."""
    minutes = (360, 180, 60, 30, 15, 10, 5, 2, 1)
    return next((one * MINUTE for one in minutes if 8 * one * MINUTE <= longest_s), MINUTE)
