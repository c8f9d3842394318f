"""Matching the names that users give to those of springs and outlets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .messages import InputError, listed
from .series import Series


def site_key(name: str) -> str:
    """Names match in any case and spacing, since a series file has each on one line."""
    return " ".join(name.split()).lower()


def matching_site(name: str, sites: Iterable[str]) -> str | None:
    return next((site for site in sites if site_key(site) == site_key(name)), None)


def under_site_names(series: Series, sites: Sequence[str], otherwise: str | None) -> Series:
    """The columns that name a site, headed as it is spelt. A lone other is that of `otherwise`."""
    columns = series.values.columns
    matches = {one: site for one in columns if (site := matching_site(one, sites))}
    if not matches and otherwise and len(columns) == 1:
        matches = {columns[0]: otherwise}
    if not matches:
        raise InputError(
            "No column of '{source}' is named after a spring or outlet. Head them with: {sites}.",
            source=series.source,
            sites=listed(sites),
        )
    values = series.values[list(matches)].rename(columns=matches)
    if values.columns.has_duplicates:
        raise InputError(
            "Several columns of '{source}' are named after '{site}'. Keep one.",
            source=series.source,
            site=values.columns[values.columns.duplicated()][0],
        )
    return series.with_values(values)
