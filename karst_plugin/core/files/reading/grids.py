"""Gridded weather, in NetCDF or a stack of raster bands, as a series for each area."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import rasterio

from ...feedback import Feedback
from ...flags import Flag
from ...messages import InputError, listed
from ...quantities import Quantity, quantity_named
from ...rasters import open_raster
from ...read_options import Options
from ...repair.readings import Readings
from ...series import require_few_values
from ...units import METRES_OF_WATER, UNITS, find_unit
from ...vector.fields import feature_names, unique_ids
from ..band_texts import band_unit
from ..netcdf_header import CLASSIC_OPENINGS, require_whole_netcdf
from .choosing import unit_of
from .columns import Heading
from .grid_cells import Overlap, overlaps
from .grid_times import band_times
from .netcdf import is_marked_missing
from .numbers import is_code

_OPENINGS = (*CLASSIC_OPENINGS, b"\x89HDF", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+",
             b"EHFA_HEADER", b"<VRTDataset")  # fmt: skip
_VALUES_AT_ONCE = 5_000_000
_LEAST_SHARE = 0.5  # of an area, that must have values for its mean to count


def is_grid(opening: bytes) -> bool:
    return opening.startswith(_OPENINGS)


class Grids:
    """Each variable of the file is a heading."""

    def __init__(self, path: Path, options: Options) -> None:
        self.name, self._options = path.name, options
        self._sources, self.headings = [], []
        require_whole_netcdf(path)
        with open_raster(str(path)) as whole:
            sources = [str(path)] if whole.count else whole.subdatasets
        for source in sources:
            with open_raster(_quoted(source)) as raster:
                if raster.count > 1:
                    self._sources.append(_quoted(source))
                    self.headings.append(_heading(raster, path.stem))
        if not self.headings:
            raise InputError(
                "'{file}' has no grid with several times. Give a NetCDF file, or a raster with "
                "a band for each step.",
                file=self.name,
            )

    def read(
        self, chosen: Sequence[int], quantity: Quantity, feedback: Feedback
    ) -> list[tuple[Heading, Readings]]:
        areas, field = self._options.areas, self._options.area_id
        if areas is None:
            raise InputError(
                "'{file}' is a grid. Run Import series (karst:importseries) and set AREAS, to "
                "average it over them.",
                file=self.name,
            )
        names = unique_ids(areas, field) if field else feature_names(areas, "Area")
        sites = []
        for number, at in enumerate(chosen):
            heading = self.headings[at]
            part = feedback.part(number / len(chosen), (number + 1) / len(chosen))
            unit = unit_of(heading, quantity, self._options, self.name, feedback)
            with open_raster(self._sources[at]) as raster:
                require_few_values(self.name, raster.count, len(names))
                times = band_times(raster, self._options, self.name)
                windows = overlaps(raster, areas, self.name, part.part(0, 0.3))
                means, known = self._means(raster, windows, len(names), quantity, part.part(0.3, 1))
            self._check_cover(known, names, feedback)
            means[known < _LEAST_SHARE] = np.nan
            flags = np.uint32(Flag.INCOMPLETE) * (known < 0.999) * (known >= _LEAST_SHARE)
            for name, values, own_flags in zip(names, means, flags):
                label = name if len(chosen) == 1 else f"{name} {heading.name}"
                own = Readings(label, heading.header, times, values, own_flags, unit)
                sites.append((replace(heading, site=name), own))
        return sites

    def _means(
        self,
        raster: rasterio.DatasetReader,
        windows: list[Overlap],
        areas: int,
        quantity: Quantity,
        feedback: Feedback,
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each area and band: the mean of the cells that have a value, and their share."""
        sums, known = np.zeros((2, areas, raster.count))
        scales, offsets = np.array(raster.scales), np.array(raster.offsets)
        for overlap in windows:
            at_once = int(np.clip(_VALUES_AT_ONCE // overlap.shares.shape[1], 1, 500))
            for first in range(0, raster.count, at_once):
                feedback.progress(first / raster.count)
                bands = np.arange(first, min(first + at_once, raster.count))
                stored = raster.read((bands + 1).tolist(), window=overlap.window, masked=True)
                is_single = stored.dtype == np.float32
                stored[is_marked_missing(raster, stored.data)] = np.ma.masked
                stored = stored.astype(float).filled(np.nan).reshape(len(bands), -1)
                values = stored.T * scales[bands] + offsets[bands]
                as_written = values.ravel().astype(np.float32 if is_single else float)
                coded = is_code(as_written, quantity, self._options).reshape(values.shape)
                has_value = np.isfinite(values) & ~coded
                sums[:, bands] += overlap.shares @ np.where(has_value, values, 0.0)
                known[:, bands] += overlap.shares @ has_value.astype(float)
        means = sums / np.where(known > 0, known, np.nan)
        if quantity.is_total:  # packing into integers leaves a dry cell a hair below zero
            means[(means < 0) & (means > -np.abs(scales) * (scales != 1))] = 0.0
        return means, known

    def _check_cover(self, known: np.ndarray, names: list[str], feedback: Feedback) -> None:
        best = known.max(axis=1)
        if (best < _LEAST_SHARE).any():
            raise InputError(
                "The grid '{file}' has no values over most of {areas}. Check the CRS of both, "
                "and that the grid's axes are time, north and east, in that order.",
                file=self.name,
                areas=listed(np.array(names)[best < _LEAST_SHARE]),
            )
        if (best < 0.999).any():
            feedback.warn(
                "The grid '{file}' covers only a part of {areas}, whose mean is of that part.",
                file=self.name,
                areas=listed(np.array(names)[best < 0.999]),
            )


def _quoted(source: str) -> str:
    """rasterio drops the quotes that GDAL needs around a path with a colon in it."""
    return re.sub(r"(?i)^netcdf:(?!\")(.+):([^:\\]+)$", r'NETCDF:"\1":\2', source)


def _heading(raster: rasterio.DatasetReader, stem: str) -> Heading:
    tags = raster.tags(1)
    name = tags.get("NETCDF_VARNAME", stem)
    unit = find_unit(band_unit(raster) or tags.get("units", ""))
    texts = [name, *(tags.get(key, "") for key in ("standard_name", "long_name"))]
    if unit is UNITS["m"]:  # as a reanalysis gives rain
        unit = METRES_OF_WATER
    quantity = next(filter(None, (quantity_named(text, unit) for text in texts)), "")
    extreme = re.search(r"(?i)\b(min|max)imum", " ".join(texts))
    return Heading(name, f"{name} {extreme[1]}" if extreme else name, unit, quantity)
