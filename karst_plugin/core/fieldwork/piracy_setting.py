"""From the user's layers to the sinks and springs of `piracy`, with heights and valleys."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from shapely.ops import unary_union

from ..feedback import Feedback
from ..messages import InputError, listed, translated
from ..terrain.dem import Dem
from ..terrain.relief import ground_heights
from ..terrain.traces import joined_sinks, spring_rows, with_traces
from ..unit_systems import UnitSystem
from ..vector.checking import LINES, POINTS, POLYGONS, checked
from ..vector.fields import amounts_in, feature_names, name_of, numbers_in
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer, point_layer, points_of
from .piracy import Setting

_VALLEY_RADIUS_M = 500.0
_OUTCROP_POINTS = 2000


@dataclass(frozen=True)
class Heights:
    """A point's own field comes first, then a station of its name, and then the DEM."""

    units: UnitSystem
    dem: Dem | None = None
    stations: pd.DataFrame | None = None

    def on_dem(self, points: Layer) -> np.ndarray:
        if self.dem is None:
            return np.full(len(points), np.nan)
        return ground_heights(self.dem, points)

    def named(self, layer: Layer, kind: str) -> Layer:
        names = feature_names(layer, kind)
        heights = pd.Series(amounts_in(layer, "elevation", "m", self.units))
        if self.stations is not None:
            heights = heights.fillna(
                pd.Series(names).map(self.stations.groupby("station")["elevation_m"].mean())
            )
        heights = heights.fillna(pd.Series(self.on_dem(layer))).to_numpy()
        if np.isnan(heights).any():
            raise InputError(
                "Feature {features} of '{layer}' has no elevation. Fill the field elevation, or "
                "give a DEM that covers it.",
                features=listed(layer.index[np.isnan(heights)]),
                layer=name_of(layer),
            )
        return layer.assign(name=names, elevation_m=heights)

    def valleys(self, sinks: Layer) -> np.ndarray:
        """Unless it is given, the azimuth of the lowest ground on a ring about each."""
        azimuths = numbers_in(sinks, "valley_azimuth")
        angles = np.arange(0, 360, 5.0)
        ring = _VALLEY_RADIUS_M * np.column_stack(
            [np.sin(np.radians(angles)), np.cos(np.radians(angles))]
        )
        rows = np.flatnonzero(np.isnan(azimuths) & (self.dem is not None))
        around = point_layer((points_of(sinks)[rows, None] + ring).reshape(-1, 2), sinks.crs)
        for row, heights in zip(rows, self.on_dem(around).reshape(-1, len(ring))):
            azimuths[row] = np.nan if np.isnan(heights).all() else angles[np.nanargmin(heights)]
        return azimuths


@dataclass(frozen=True)
class Geology:
    strike: float | None
    shale: Layer | None
    is_breached: bool


def setting_of(
    sinks: Layer, springs: Layer, traces: pd.DataFrame | None, geology: Geology, heights: Heights,
    feedback: Feedback,
) -> Setting:  # fmt: skip
    crs = metric_crs(checked(sinks, POINTS + POLYGONS))
    sinks = heights.named(checked(sinks, POINTS + POLYGONS, crs), "Sinkhole")
    springs = heights.named(checked(springs, POINTS, crs), "Spring")
    traced = with_traces(joined_sinks(sinks, new_layer([], crs)), traces, springs, feedback)
    traced = spring_rows(traced.iloc[: len(sinks)], list(springs["name"]))
    sinks = sinks.assign(traced=traced, valley_deg=heights.valleys(sinks))
    sinks = sinks.set_geometry(sinks.representative_point())
    if geology.shale is None:
        return Setting(sinks, springs, geology.strike)
    shale = unary_union(list(checked(geology.shale, LINES + POLYGONS, crs).geometry))
    outcrop = None
    if not shale.length:
        raise InputError(
            "'{layer}' has no length or area. Draw the outcrop.", layer=name_of(geology.shale)
        )
    if not geology.is_breached and heights.dem is not None:
        edge = shale.boundary if shale.geom_type.endswith("Polygon") else shale
        points = new_layer(
            (edge.interpolate(at, normalized=True) for at in np.linspace(0, 1, _OUTCROP_POINTS)),
            crs,
        )
        outcrop = points.assign(
            name=translated("Top of the shale"), elevation_m=heights.on_dem(points)
        ).dropna()
    return Setting(sinks, springs, geology.strike, shale, geology.is_breached, outcrop)
