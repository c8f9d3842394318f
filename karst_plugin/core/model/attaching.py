"""Giving a model its series, each tied to the features that it belongs to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from ..constants import KM2
from ..feedback import Feedback
from ..land import LAND_MODELS
from ..messages import InputError, listed
from ..series import Series, step_text
from ..vector.fields import as_text, numbers_in
from .land_units import subbasin_ids
from .observed import name_observed
from .schema import EXTERNAL
from .tables import Model

_SAME_AREA = 0.1  # two outlines of one subbasin differ by less than this


def with_series(
    model: Model,
    given: Mapping[str, Series],
    feedback: Feedback,
    observed_at: str | None = None,
    inflow_at: int | None = None,
) -> Model:
    series = dict(given)
    if "observed" in series:
        series["observed"] = name_observed(model, series["observed"], observed_at, feedback)
    if "inflow" in series:
        series["inflow"] = _at_reaches(series["inflow"], model.layers["reaches"], inflow_at)
    for name in series.keys() & EXTERNAL:
        series[name] = _on_land(series[name], model.layers["subbasins"], feedback)
    model = replace(model, series=model.series | series)
    drivers = LAND_MODELS[model.structure.land_model].drivers
    if "percolation" in series and "percolation" not in drivers:
        feedback.warn("EXTERNAL has no effect until LAND_MODEL is external.")
    step_s = float(numbers_in(model.layers["settings"], "step_s")[0])
    if drivers[0] in series and series[drivers[0]].step_s < step_s:
        feedback.info(
            "The {quantity} has a step of {fine}, and is summed over the model's STEP of {coarse}.",
            quantity=series[drivers[0]].quantity.word,
            fine=step_text(series[drivers[0]].step_s),
            coarse=step_text(step_s),
        )
    return model


def _at_reaches(inflow: Series, reaches: pd.DataFrame, reach: int | None) -> Series:
    ids = [as_text(one) for one in reaches["id"]]
    columns = list(inflow.values.columns)
    if len(columns) == 1 and (reach is not None or len(ids) == 1):
        columns = [ids[0] if reach is None else str(reach)]
    if not set(columns) <= set(ids):
        raise InputError(
            "It is not clear which reach the flow in '{source}' enters. Set INFLOW_AT, or head "
            "each column with a reach's id: {ids}.",
            source=inflow.source,
            ids=listed(ids) or "–",
        )
    return inflow.with_values(inflow.values.set_axis(columns, axis=1))


def _on_land(depths: Series, land: pd.DataFrame, feedback: Feedback) -> Series:
    """A column for each subbasin, or one for all. Where the file has areas, volumes are kept."""
    ids = np.array(subbasin_ids(land))
    ours = pd.Series(numbers_in(land, "area_m2") / KM2).groupby(ids, sort=False).sum()
    theirs = pd.Series(depths.areas_km2, dtype=float)
    values = depths.values
    if values.shape[1] == 1 or (len(ours) == 1 and len(theirs) == values.shape[1]):
        return depths.with_values(_as_one(depths, theirs, ours.sum(), feedback).to_frame("land"))
    if len(ours) == 1:
        raise InputError(
            "'{source}' has several subbasins but not their areas, and the model has one. Give "
            "their mean as one column of each kind.",
            source=depths.source,
        )
    has_reach = pd.Series(land["reach"].notna().to_numpy()).groupby(ids, sort=False).any()
    lacking = ours.index.difference(values.columns, sort=False)
    if has_reach[lacking].any() or (len(lacking) and not has_reach.any()):
        raise InputError(
            "'{source}' has the subbasins {theirs}, and lacks the model's {ids}. Build the model "
            "on the same subbasins, with the same ids.",
            source=depths.source,
            theirs=listed(values.columns),
            ids=listed(lacking),
        )
    if len(spare := values.columns.difference(ours.index, sort=False)):
        feedback.warn(
            "The model lacks subbasin {ids} of '{source}', whose water is left out.",
            ids=listed(spare),
            source=depths.source,
        )
    own = values.reindex(columns=ours.index) * _area_ratios(theirs, ours, depths.source)
    if len(lacking):
        feedback.warn(
            "'{source}' lacks the land {ids}, which drains to no reach. That gets the mean of the "
            "rest.",
            ids=listed(lacking),
            source=depths.source,
        )
        known = ours.drop(lacking)
        own[lacking] = np.outer(own[known.index] @ known / known.sum(), np.ones(len(lacking)))
    return depths.with_values(own)


def _area_ratios(theirs: pd.Series, ours: pd.Series, source: str) -> pd.Series:
    ratios = (theirs.reindex(ours.index) / ours).fillna(1.0)
    wrong = ratios.index[(ratios - 1).abs() > _SAME_AREA]
    if len(wrong):
        raise InputError(
            "The areas of subbasin {ids} are not those in '{source}': the first has {ours:.4g} km2 "
            "here and {theirs:.4g} km2 there. Check that the ids mean the same subbasins.",
            ids=listed(wrong),
            source=source,
            ours=ours[wrong[0]],
            theirs=theirs[wrong[0]],
        )
    return ratios


def _as_one(depths: Series, theirs: pd.Series, area_km2: float, feedback: Feedback) -> pd.Series:
    if theirs.empty:
        return depths.values.iloc[:, 0]
    volumes = depths.values @ theirs[depths.values.columns]
    if abs(theirs.sum() / area_km2 - 1) <= _SAME_AREA:
        return volumes / area_km2
    feedback.warn(
        "'{source}' covers {theirs:.5g} km2 and the model {ours:.5g} km2. The model takes its mean "
        "depths, and so other volumes.",
        source=depths.source,
        theirs=theirs.sum(),
        ours=area_km2,
    )
    return volumes / theirs.sum()
