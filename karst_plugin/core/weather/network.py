"""Gauges and areas on one map, in true units of length."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from ..vector.checking import POINTS, POLYGONS, checked
from ..vector.fields import feature_names, id_key, name_of, unique_ids
from ..vector.projections import metric_crs, unit_length
from ..vector.shapes import Layer, points_of

MOST_PAIRS = 50_000_000  # of an area and a gauge


@dataclass(frozen=True)
class Network:
    """Gauges in one place are one site, and share its weight."""

    areas: Layer
    area_ids: list[str]
    sites: np.ndarray
    gauges_at: list[list[str]]
    metres_per_unit: float

    def table(self, shares: np.ndarray) -> pd.DataFrame:
        """The weights, from each site's share of each area."""
        weights = shares / shares.sum(axis=1, keepdims=True)
        rows = [
            (self.area_ids[area], gauge, weights[area, site] / len(self.gauges_at[site]))
            for area, site in zip(*np.nonzero(weights))
            for gauge in self.gauges_at[site]
        ]
        return pd.DataFrame(rows, columns=["area_id", "gauge_id", "weight"])

    @property
    def site_names(self) -> np.ndarray:
        return np.array([", ".join(together) for together in self.gauges_at], object)


def network_of(
    areas: Layer, area_field: str | None, gauges: Layer, gauge_field: str, feedback: Feedback
) -> Network:
    areas, metres = true_areas(areas)
    gauges = checked(gauges, POINTS, areas.crs)
    if len(areas) * len(gauges) > MOST_PAIRS:
        raise InputError(
            "{areas:,} areas and {gauges:,} gauges make more than {most:,} pairs. Select fewer.",
            areas=len(areas),
            gauges=len(gauges),
            most=MOST_PAIRS,
        )
    places = dict(zip(unique_ids(gauges, gauge_field), points_of(gauges).round(6).tolist()))
    gauges_at: dict[tuple[float, ...], list[str]] = {}
    # In order of id, so that a tie goes the same way however the layer is sorted.
    for gauge in sorted(places, key=lambda id_: re.sub(r"\d+", lambda n: n[0].zfill(20), id_)):
        gauges_at.setdefault(tuple(places[gauge]), []).append(gauge)
    for together in gauges_at.values():
        if len(together) > 1:
            feedback.warn(
                "The gauges {ids} are in one place, and share its weight.", ids=listed(together)
            )
    ids = area_ids(areas, area_field)
    return Network(areas, ids, np.array(list(gauges_at)), list(gauges_at.values()), metres)


def area_ids(areas: Layer, field: str | None) -> list[str]:
    return unique_ids(areas, field) if field else feature_names(areas, "Area")


def reporting_gauges(
    gauges: Layer, field: str | None, records: list[Series], feedback: Feedback
) -> Layer:
    """Those that have values, in metres, with the name of their column in the field `column_`."""
    if not field:
        raise InputError("Set GAUGE_ID to the field that matches the columns of the rain file.")
    gauges = checked(gauges, POINTS)
    gauges, ids = checked(gauges, POINTS, metric_crs(gauges)), unique_ids(gauges, field)
    sites = [site for one in records for site in one.values.columns[one.values.notna().any()]]
    columns = pd.Series(ids).map(site_finder(sites))
    where = {"ids": listed(np.array(ids)[columns.isna()]), "source": records[0].source}
    if columns.isna().all():
        raise InputError(
            "No gauge ({ids}) has a column in '{source}'. Choose the GAUGE_ID that matches the "
            "columns' names.",
            **where,
        )
    if columns.dropna().duplicated().any():
        raise InputError(
            "The gauges {ids} match one column of '{source}'. Give them ids that differ by more "
            "than case or leading zeros.",
            ids=listed(np.array(ids)[columns.duplicated(keep=False) & columns.notna()]),
            source=where["source"],
        )
    if columns.isna().any():
        feedback.warn("The gauge {ids} has no values in '{source}', and is left out.", **where)
    unplaced = [site for site in sites if site not in set(columns)]
    if unplaced:
        feedback.warn(
            "The column {columns} matches no gauge of '{layer}', so it has no place on the map.",
            columns=listed(unplaced),
            layer=name_of(gauges),
        )
    return gauges.assign(column_=columns.to_numpy())[columns.notna().to_numpy()]


def site_finder(sites: Sequence[str]) -> Callable[[str], str | None]:
    """Gives the column of a gauge: that of its very id, or else in any case or with any zeros."""
    by_key = {_header_key(site): site for site in sites}
    return lambda gauge: gauge if gauge in sites else by_key.get(_header_key(gauge))


def _header_key(name: str) -> str:
    """The reader gives a header on one line, and with one spelling of each letter."""
    return id_key(" ".join(unicodedata.normalize("NFKC", name).split()))


def true_areas(areas: Layer) -> tuple[Layer, float]:
    """On a map whose lengths are true, with the metres in its unit."""
    areas = checked(areas, POLYGONS)
    # Weights are shares, so a map that is nearly true keeps its own axes, even in feet, and the
    # grid is where the user expects it.
    west, south = areas.total_bounds[:2]
    metres = unit_length(areas.crs, west, south, tolerance=0.02)
    if metres is None:
        areas = checked(areas, POLYGONS, metric_crs(areas))
        metres = 1.0
    if (areas.area == 0).any():
        raise InputError(
            "Feature {features} of '{layer}' has no area. Redraw or delete it.",
            features=listed(areas.index[areas.area == 0]),
            layer=name_of(areas),
        )
    return areas, metres
