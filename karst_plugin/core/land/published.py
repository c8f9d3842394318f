"""The published parameter sets of a land model, in their customary names and units."""

from __future__ import annotations

import pandas as pd

from ..resources import RESOURCES
from .interface import Preset


def published_table(land_model: str) -> pd.DataFrame:
    return pd.read_csv(RESOURCES / "presets" / f"{land_model}.csv", index_col=0, dtype=str)


def presets_in(table: pd.DataFrame) -> dict[str, Preset]:
    """One for each row."""

    def preset(row: pd.Series) -> Preset:
        return lambda land: row.dropna().to_dict()

    return {name: preset(row) for name, row in table.iterrows()}
