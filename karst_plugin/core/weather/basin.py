"""The areas and gauges that a user gives, and the weights and heights that follow from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from ..vector.fields import id_key, name_of, numbers_in, require_fields
from ..vector.shapes import Layer, points_of
from .areal import weight_matrix
from .network import Network, area_ids, network_of, reporting_gauges
from .weights import METHODS, capped

_USUAL_SUMS = (0.5, 1.9)  # of weights that hold a factor for height, and are not merely relative


@dataclass(frozen=True)
class Basin:
    areas: Layer | None = None
    area_field: str | None = None
    gauges: Layer | None = None
    gauge_field: str | None = None
    weights: pd.DataFrame | None = None  # the user's own
    normalises: bool = False
    method: str = "thiessen"
    spacing_m: float | None = None
    cap: float | None = None
    cap_field: str | None = None
    area_height_field: str | None = None
    gauge_height_field: str | None = None
    heights_under: Callable[[Layer], np.ndarray] | None = None  # from a DEM


class Gauged:
    """A basin with the gauges that have records, each known by the name of its column."""

    def __init__(self, basin: Basin, records: list[Series], feedback: Feedback) -> None:
        self.basin, self._gauges = basin, None
        self.network: Network | None = None
        if basin.gauges is not None:
            self._gauges = reporting_gauges(basin.gauges, basin.gauge_field, records, feedback)
            self._gauges.attrs["name"] = name_of(basin.gauges)
        if basin.areas is not None and self._gauges is not None:
            self.network = network_of(
                basin.areas, basin.area_field, self._gauges, "column_", feedback
            )

    @property
    def places(self) -> pd.DataFrame:
        if self._gauges is None:
            return pd.DataFrame(columns=["x", "y"], dtype=float)
        return pd.DataFrame(points_of(self._gauges), self._gauges["column_"].to_numpy(), ["x", "y"])

    def field(self, name: str | None) -> pd.Series:
        """A number for each gauge; none if the field is not named."""
        if not name or self._gauges is None:
            return pd.Series(dtype=float)
        require_fields(self._gauges, name)
        return pd.Series(numbers_in(self._gauges, name), self._gauges["column_"].to_numpy())

    def matrix(self, series: Series, feedback: Feedback) -> pd.DataFrame:
        """The weight of each gauge (a column) in each area (a row)."""
        basin = self.basin
        if basin.weights is not None:
            matrix = weight_matrix(basin.weights, series, basin.normalises)
            _check_sums(matrix.sum(axis=1), name_of(basin.weights), feedback)
        elif self.network is not None:
            table = METHODS[basin.method](self.network, basin.spacing_m, feedback)
            matrix = weight_matrix(table, series)
        elif basin.method == "arithmetic" or series.values.shape[1] == 1:
            names = ["mean"] if basin.areas is None else area_ids(basin.areas, basin.area_field)
            matrix = pd.DataFrame(1 / series.values.shape[1], names, series.values.columns)
        else:
            raise InputError("Give AREAS and GAUGES, or WEIGHTS, or set METHOD to arithmetic.")
        caps = self.field(basin.cap_field).reindex(matrix.columns).fillna(basin.cap or 1.0)
        return matrix if (caps == 1).all() else _capped(matrix, caps, feedback)

    def heights(self, matrix: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
        """In metres: the mean of each area, and that of each gauge. An unused one may lack it."""
        basin = self.basin
        land = self._heights(basin.areas, basin.area_height_field)
        ids = [] if basin.areas is None else area_ids(basin.areas, basin.area_field)
        of_areas = pd.Series(land, [*map(id_key, ids)]).reindex(matrix.index.map(id_key))
        own = self._heights(self._gauges, basin.gauge_height_field)
        of_gauges = pd.Series(own, self.places.index).reindex(matrix.columns)
        lacking = [*matrix.index[of_areas.isna()], *matrix.columns[of_gauges.isna() & matrix.any()]]
        if lacking:
            raise InputError(
                "The height of {names} is not known. Give AREAS and GAUGES, with a DEM that "
                "covers them or with the fields AREA_ELEVATION and GAUGE_ELEVATION.",
                names=listed(lacking),
            )
        return of_areas.to_numpy(), of_gauges.to_numpy()

    def _heights(self, layer: Layer | None, field: str | None) -> np.ndarray:
        if layer is None:
            return np.zeros(0)
        heights = numbers_in(layer, field) if field else np.full(len(layer), np.nan)
        unknown = ~((heights >= -500) & (heights <= 9000))  # blank, or a code for that
        heights[unknown] = np.nan
        if self.basin.heights_under and unknown.any():
            heights[unknown] = self.basin.heights_under(layer[unknown])
        return heights


def own_weights(series: Series) -> pd.DataFrame:
    """For a series that has a column for each area already."""
    return pd.DataFrame(
        {"area_id": series.values.columns, "gauge_id": series.values.columns, "weight": 1.0}
    )


def weight_table(matrix: pd.DataFrame) -> pd.DataFrame:
    areas, gauges = np.nonzero(matrix.to_numpy())
    weights = matrix.to_numpy()[areas, gauges]
    return pd.DataFrame(
        {"area_id": matrix.index[areas], "gauge_id": matrix.columns[gauges], "weight": weights}
    )


def _check_sums(sums: pd.Series, layer: str, feedback: Feedback) -> None:
    odd = sums[~sums.between(*_USUAL_SUMS)]
    if len(odd):
        raise InputError(
            "The weights of {area} in '{layer}' add up to {total:g}. If they are only relative, "
            "such as areas or per cent, set NORMALISE.",
            area=odd.index[0],
            layer=layer,
            total=odd.iloc[0],
        )
    raised = sums[(sums - 1).abs() > 0.005]
    if len(raised):
        feedback.warn(
            "The weights of {areas} add up to {sums}, and are used as they are. To make them add "
            "up to 1, set NORMALISE.",
            areas=listed(raised.index),
            sums=listed(raised.round(3)),
        )


def _capped(matrix: pd.DataFrame, caps: pd.Series, feedback: Feedback) -> pd.DataFrame:
    if not ((caps > 0) & (caps <= 1)).all():
        raise InputError(
            "The cap of the gauge {ids} is not a share above 0 and up to 1. Correct it.",
            ids=listed(caps.index[(caps <= 0) | (caps > 1)]),
        )
    too_few = matrix.index[(matrix > 0).astype(float) @ caps < 1 - 1e-9]
    if len(too_few):
        feedback.warn("{areas} has too few gauges to keep to the caps.", areas=listed(too_few))
    rows = [capped(row, caps.to_numpy()) for row in matrix.to_numpy()]
    return pd.DataFrame(rows, matrix.index, matrix.columns)
