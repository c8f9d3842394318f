"""Tying observed flows to the springs and outlets where they were measured."""

from __future__ import annotations

import numpy as np

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from ..site_names import matching_site, under_site_names
from ..vector.fields import numbers_in
from .graphs import rows_of
from .tables import Model


def name_observed(model: Model, observed: Series, at: str | None, feedback: Feedback) -> Series:
    """The series with each column named after its spring or outlet."""
    sites = list(model.reported_sites().values())
    columns = observed.values.columns
    if at:
        site = matching_site(at, sites)
        if site is None or len(columns) > 1:
            raise InputError(
                "OBSERVED_AT needs a file with one column of flow, and one of these names: "
                "{sites}.",
                sites=listed(sites),
            )
        return observed.with_values(observed.values.set_axis([site], axis=1))
    is_in_doubt = bool(sites) and matching_site(columns[0], sites) is None
    named = under_site_names(observed, sites, _main_site(model) if is_in_doubt else None)
    unmatched = [one for one in columns if matching_site(one, sites) is None]
    if unmatched and len(columns) > 1:
        feedback.warn(
            "The column {columns} of '{source}' names no spring or outlet, and is left out.",
            columns=listed(unmatched),
            source=observed.source,
        )
    elif unmatched and len(sites) > 1:
        feedback.warn(
            "The flows in '{source}' are taken to be those of '{site}'. If they are not, set "
            "OBSERVED_AT to one of: {sites}.",
            source=observed.source,
            site=named.first.name,
            sites=listed(sites),
        )
    return named


def _main_site(model: Model) -> str:
    """The lowest of the springs, or if there are none, of the outlets."""
    springs, outlets, reaches = (model.layers[name] for name in ("springs", "outlets", "reaches"))
    springs = springs[model.is_reported()[: len(springs)]]
    if len(springs):
        return str(springs["name"].iloc[np.argmin(numbers_in(springs, "elevation_m"))])
    beds = numbers_in(reaches, "bed_elevation_m")[rows_of(outlets, "reach", reaches)]
    return str(outlets["name"].iloc[np.argmin(beds)])
