"""Tables that turn the classes of a land-cover or a soil map into parameters."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..land import LAND_MODELS
from ..land.snow import SNOW_MODELS
from ..land.snow.bands import WEATHER
from ..messages import InputError, listed
from ..resources import RESOURCES
from ..vector.fields import as_text, field_named, id_key, name_of, require_fields

SOIL_GROUPS = ("a", "b", "c", "d")
_DEFAULT_GROUP = "b"


def cover_table(scheme: str, is_southern: bool = False) -> pd.DataFrame:
    """A row for each code of `nlcd`, `corine` or `worldcover`."""
    codes = built_in("cover-codes")
    codes = codes[codes.pop("scheme") == scheme]
    table = codes.merge(built_in("covers"), how="left", on="cover")
    if is_southern:
        months = table["leaf_area_index"].str.split()
        table["leaf_area_index"] = [" ".join(one[6:] + one[:6]) for one in months]
    table.attrs["name"] = scheme
    return table.rename(columns={"cover": "name"})


def soil_table() -> pd.DataFrame:
    return built_in("soils")


def rows_for(codes: list[str], table: pd.DataFrame, source: str, parameter: str) -> np.ndarray:
    """The row of the table that has each code, or else that name. -1 for the code ""."""
    require_fields(table, "code")
    columns = filter(None, (field_named(table, field) for field in ("name", "code")))
    rows = {
        id_key(key): row for column in columns for row, key in reversed([*enumerate(table[column])])
    }
    rows[""] = -1
    found = [rows.get(id_key(code)) for code in codes]
    if None in found:
        raise InputError(
            "'{source}' has the class {codes}, which the table '{table}' lacks. Choose the right "
            "scheme, or add a row to a copy of the table and give that as {parameter}.",
            source=source,
            codes=listed(code for code, row in zip(codes, found) if row is None),
            table=name_of(table),
            parameter=parameter,
        )
    return np.array(found, int)


def parameters_for(cover: pd.DataFrame, soil: pd.DataFrame, feedback: Feedback) -> pd.DataFrame:
    """From a row of each table for each unit. The soil's group chooses the cover's curve number."""
    cover, soil = (one.rename(columns=str.lower).reset_index(drop=True) for one in (cover, soil))
    # Of a dual group such as B/D, the last is the soil undrained.
    groups = [
        as_text(one).lower()[-1:] or _DEFAULT_GROUP for one in soil.get("group", [""] * len(soil))
    ]
    if set(groups) - set(SOIL_GROUPS):
        raise InputError("The soil table's field group must hold A, B, C or D. Correct it.")
    by_group = [f"cn_{group}" for group in SOIL_GROUPS]
    if set(by_group) <= set(cover):
        cover["curve_number"] = [cover[f"cn_{one}"][row] for row, one in enumerate(groups)]
    own = ["code", "name", "fid", "id", "geometry", "group", "texture", *by_group]
    cover, soil = (one.drop(columns=own, errors="ignore") for one in (cover, soil))
    values = cover.combine_first(soil)
    tables = [WEATHER, *(table for model in LAND_MODELS.values() for table in model.tables)]
    tables += (table for model in SNOW_MODELS.values() for table in model.tables)
    fields = {field_named(values, one.name): one.name for table in tables for one in table}
    if set(values) - set(fields):
        feedback.warn(
            "The field {fields} of the tables is no parameter of the land, and is left out.",
            fields=listed(sorted(set(values) - set(fields))),
        )
    return values[[field for field in fields if field]].rename(columns=fields)


def built_in(name: str) -> pd.DataFrame:
    table = pd.read_csv(RESOURCES / "tables" / f"{name}.csv", dtype={"code": str})
    table.attrs["name"] = name
    return table
