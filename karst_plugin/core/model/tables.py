"""A model in memory: the same tables as its file."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from ..messages import InputError, listed
from ..series import Series
from ..site_names import site_key
from .schema import Structure


@dataclass(frozen=True)
class Model:
    layers: dict[str, pd.DataFrame]  # every layer of the schema, though it may be empty
    series: dict[str, Series]
    gauge_weights: pd.DataFrame
    flow_directions: pd.DataFrame | None = None  # packed; see terrain/directions.py
    fitted: pd.DataFrame | None = None  # see calibration/stored.py

    @property
    def settings(self) -> pd.Series:
        return self.layers["settings"].iloc[0]

    @property
    def structure(self) -> Structure:
        return Structure.of(self.settings)

    def with_fields(self, layer: str, **fields: Any) -> Model:
        return replace(self, layers={**self.layers, layer: self.layers[layer].assign(**fields)})

    def site_names(self) -> list[str]:
        """The springs and then the outlets, as a run orders its flows."""
        return [
            str(name) for layer in ("springs", "outlets") for name in self.layers[layer]["name"]
        ]

    def reported_sites(self) -> dict[int, str]:
        """The name of each, by its column among the flows."""
        return {
            at: name
            for at, (name, own) in enumerate(zip(self.site_names(), self.is_reported()))
            if own
        }

    def site_named(self, name: str) -> int:
        sites = self.reported_sites()
        for at, own in sites.items():
            if site_key(own) == site_key(name):
                return at
        raise InputError(
            "The model has no site '{site}'. It has: {sites}.",
            site=name,
            sites=listed(sites.values()),
        )

    def is_reported(self) -> list[bool]:
        """For each site, whether it is a place of its own.

        A spring marked `is_return` only stands for the groundwater that returns at an outlet.
        """
        springs = self.layers["springs"]
        returns = springs["is_return"] if "is_return" in springs else [False] * len(springs)
        return [flag != 1 for flag in returns] + [True] * len(self.layers["outlets"])
