"""Tying observed flows to the springs and outlets where they were measured."""

from __future__ import annotations

import numpy as np

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from ..vector.fields import numbers_in
from .graphs import rows_of
from .tables import Model, site_key


def name_observed(model: Model, observed: Series, at: str | None, feedback: Feedback) -> Series:
    """The series with each column named after its spring or outlet."""
    sites = list(model.reported_sites().values())
    by_key = {site_key(site): site for site in sites}
    values = observed.values
    matched = {one: by_key[site_key(one)] for one in values.columns if site_key(one) in by_key}
    if at and (site_key(at) not in by_key or values.shape[1] > 1):
        raise InputError(
            "OBSERVED_AT needs a file with one column of flow, and one of these names: {sites}.",
            sites=listed(sites),
        )
    if at:
        matched = {values.columns[0]: by_key[site_key(at)]}
    elif not matched and values.shape[1] == 1 and sites:
        matched = {values.columns[0]: _main_site(model)}
        if len(sites) > 1:
            feedback.warn(
                "The flows in '{source}' are taken to be those of '{site}'. If they are not, set "
                "OBSERVED_AT to one of: {sites}.",
                source=observed.source,
                site=_main_site(model),
                sites=listed(sites),
            )
    if not matched:
        raise InputError(
            "No column of '{source}' is named after a spring or outlet. Head them with: {sites}.",
            source=observed.source,
            sites=listed(sites),
        )
    if len(matched) < values.shape[1]:
        feedback.warn(
            "The column {columns} of '{source}' names no spring or outlet, and is left out.",
            columns=listed(values.columns.drop(list(matched))),
            source=observed.source,
        )
    return observed.with_values(values[list(matched)].rename(columns=matched))


def _main_site(model: Model) -> str:
    """The lowest of the springs, or if there are none, of the outlets."""
    springs, outlets, reaches = (model.layers[name] for name in ("springs", "outlets", "reaches"))
    springs = springs[model.is_reported()[: len(springs)]]
    if len(springs):
        return str(springs["name"].iloc[np.argmin(numbers_in(springs, "elevation_m"))])
    beds = numbers_in(reaches, "bed_elevation_m")[rows_of(outlets, "reach", reaches)]
    return str(outlets["name"].iloc[np.argmin(beds)])
