"""The variables of a weather station, from one file or several."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..feedback import Feedback
from ..messages import listed
from ..series import Series
from ..vector.checking import POLYGONS, checked
from ..vector.fields import field_named
from ..vector.shapes import Layer, new_layer, outline_of
from ..weather.evaporation.station import VARIABLES
from .reading.document import Document, opening_bytes
from .reading.grids import is_grid
from .series_file import SeriesFile


def is_gridded(source: Any) -> bool:
    return isinstance(source, Path) and is_grid(opening_bytes(source, 20))


def over_land(land: Layer, quantity: str) -> dict[str, Any]:
    """The reader's options for a grid. Only rain is told apart from one feature to the next."""
    if quantity == "precipitation" and field_named(land, "id"):
        return {"areas": land, "area_id": "id"}
    return {"areas": new_layer([outline_of(checked(land, POLYGONS))], land.crs, name=["land"])}


class WeatherFiles(Mapping[str, Series]):
    """Each variable comes from the first file that names it, and is read only if it is used."""

    def __init__(
        self,
        sources: Sequence[Path | Document | None],
        feedback: Feedback,
        temperature: Series | None = None,
    ) -> None:
        """`temperature` is given if it has been read already."""
        self._feedback = feedback
        self._read = {} if temperature is None else {"temperature": temperature}
        opening = feedback if temperature is None else feedback.quietly()
        files = [SeriesFile(source, opening) for source in sources if source]
        self._files: dict[str, SeriesFile] = {}
        for file in files:
            for key in VARIABLES:
                if key not in self._files and self._has(file, key):
                    self._files[key] = file
        # A column that is headed with a site's name does not say what it holds.
        if files and not self._files.keys() & {"temperature", "pan_evaporation"}:
            self._files["temperature"] = files[0]

    def __getitem__(self, key: str) -> Series:
        if key not in self._read:
            statistic, _, quantity = key.rpartition(" ")
            self._read[key] = self._files[key].read(quantity, self._feedback, statistic)
        return self._read[key]

    def __contains__(self, key: object) -> bool:
        return key in self._files

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    def _has(self, file: SeriesFile, key: str) -> bool:
        statistic, _, quantity = key.rpartition(" ")
        headings = file.headings_of(quantity, statistic or None)
        if quantity == "temperature":  # without a unit, reading it will say so
            return bool(headings)
        if not statistic and {one.statistic for one in headings} in ({"min"}, {"max"}):
            return False  # the day's strongest wind is not its mean
        unitless = [one.header for one in headings if one.unit is None]
        if unitless:
            self._feedback.warn(
                "The column {columns} of '{file}' does not state its unit, and is not used.",
                columns=listed(unitless),
                file=file.name,
            )
        return bool(headings) and not unitless
