"""From the arguments of a script to what the core takes. The toolbox's inputs do this in QGIS."""

from __future__ import annotations

import logging
import os
from collections.abc import Collection
from pathlib import Path
from typing import Any, Union

import geopandas as gpd
import pandas as pd

from ..core.feedback import Feedback, Watcher
from ..core.files.reading.document import Document, table_document
from ..core.messages import InputError, Message
from ..core.periods import Period, parse_periods
from ..core.quantities import QUANTITIES
from ..core.vector.shapes import Layer

FilePath = Union[str, "os.PathLike[str]"]
SeriesLike = Union[FilePath, pd.Series, pd.DataFrame]
LayerLike = Union[FilePath, gpd.GeoDataFrame]


class _Logger(Watcher):
    def show_message(self, message: Message, is_warning: bool) -> None:
        level = logging.WARNING if is_warning else logging.INFO
        logging.getLogger("karst_plugin").log(level, "%s", message)


def logged() -> Feedback:
    return Feedback(_Logger())


def one_of(options: Collection[str], value: str, name: str) -> str:
    if value not in options:
        raise _refusal(name, value, Message("one of {options}", options=", ".join(options)))
    return value


def within(low: float, high: float, value: Any, name: str) -> Any:
    """None stands for the default, and passes."""
    if value is not None and not (pd.api.types.is_number(value) and low <= value <= high):
        raise _refusal(
            name, value, Message("a number from {low:g} to {high:g}", low=low, high=high)
        )
    return value


def text_or_none(value: Any, name: str) -> str | None:
    if not (value is None or isinstance(value, str)):
        raise _refusal(name, value, Message("a text, written as in the toolbox"))
    return value


def periods_in(value: Any, name: str) -> list[Period]:
    return list(parse_periods(text_or_none(value, name), name))


def _refusal(name: str, value: Any, allowed: Message) -> InputError:
    return InputError(
        "{field} is {value}. Enter {allowed}.", field=name, value=repr(value), allowed=allowed
    )


def series_source(given: SeriesLike | None, quantity: str, name: str) -> Path | Document | None:
    """A pandas table goes through the same reader and the same repairs as a file."""
    if given is None:
        return None
    if isinstance(given, (str, os.PathLike)):
        return Path(given)
    table = given.to_frame(given.name or name) if isinstance(given, pd.Series) else given
    if not isinstance(table, pd.DataFrame) or pd.api.types.is_numeric_dtype(table.index):
        raise InputError("The table '{layer}' needs its times as its index.", layer=name)
    if isinstance(table.index, pd.PeriodIndex):
        table = table.to_timestamp()
    unit = QUANTITIES[quantity].unit
    headers = [str(one) if "[" in str(one) else f"{one} [{unit}]" for one in table.columns]
    cells = table.astype(object).where(table.notna(), None)
    return table_document(name, [["time", *headers], *cells.itertuples()])


def layer_of(given: LayerLike | None, name: str) -> Layer | None:
    """A file may name its layer as QGIS does: site.gpkg|layername=springs."""
    if given is None:
        return None
    if isinstance(given, gpd.GeoDataFrame):
        layer = given.reset_index(drop=True)
        if layer.geometry.name != "geometry":
            layer = layer.rename_geometry("geometry")
    elif isinstance(given, pd.DataFrame):
        raise InputError("The table '{layer}' needs shapes. Give a GeoDataFrame.", layer=name)
    else:
        file, _, table = os.fspath(given).partition("|layername=")
        if not Path(file).exists():
            raise InputError("There is no file '{file}'. Check its name.", file=file)
        try:
            layer = gpd.read_file(file, layer=table or None)
            name = table or Path(file).stem
        except Exception as error:  # fiona and pyogrio each have errors of their own
            raise InputError(
                "Cannot read '{file}': {reason}. Check its name.", file=given, reason=error
            ) from error
        return layer_of(layer, name)
    layer.attrs["name"] = name
    return layer
