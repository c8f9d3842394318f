"""A small generated karst landscape, as the files that a user would bring."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path

import numpy as np
import pandas as pd
import rasterio
from affine import Affine
from scipy.ndimage import gaussian_filter
from shapely.geometry import Polygon

from ..feedback import Feedback
from ..files.dem_file import read_dem
from ..files.geopackage import write_geopackage
from ..files.replace import replacing
from ..files.series_csv import write_series
from ..files.series_file import read_series
from ..messages import Message, translated
from ..model.from_dem import Records, Site, model_from_dem
from ..model.tables import Model
from ..vector.shapes import Layer, new_layer, point_layer, polygonal
from .weather import hourly_times, synthetic_rain, synthetic_temperature

_CRS = "EPSG:32633"
_CORNER = np.array([450_000.0, 5_060_000.0])  # south-west
_WIDTH_M, _LENGTH_M, _CELL_M = 4400, 5200, 10
_SINKHOLES = 22
_GAUGES = {"North": (2000, 4500, 1.1), "West": (700, 2200, 1.0), "South": (2900, 700, 0.9)}
_DESCRIPTION = Message("A generated landscape with synthetic weather. It is no real place.")


def landscape(folder: Path, feedback: Feedback) -> Model:
    """Write the landscape's files into a folder, and build the model from them."""
    write_landscape(folder)
    feedback.info("The landscape's DEM, features and weather are in '{folder}'.", folder=folder)
    records = Records(
        read_series(folder / "rain.csv", "precipitation", feedback.part(0.1, 0.2)),
        read_series(folder / "temperature.csv", "temperature", feedback.part(0.2, 0.3)),
    )
    return model_from_dem(
        read_dem(str(folder / "dem.tif"), "m", feedback.part(0.3, 0.3)),
        Site(**_features(), gauge_field="name"),
        records,
        feedback.part(0.3, 1),
        name=translated("Generated landscape (synthetic)"),
        description=str(_DESCRIPTION),
    )


def write_landscape(folder: Path) -> None:
    features, times = _features(), hourly_times(2021, 3)
    rain = synthetic_rain(times, 1300.0, seed=3)
    scatter = np.random.RandomState(4).gamma(20, 1 / 20, (len(times), len(_GAUGES)))
    depths = rain.values.to_numpy() * scatter * [wetness for *_, wetness in _GAUGES.values()]
    names = ("dem.tif", "features.gpkg", "rain.csv", "temperature.csv")
    with ExitStack() as files:
        dem, layers, rain_file, temperature = (
            files.enter_context(replacing(folder / name)) for name in names
        )
        _write_dem(dem)
        kinds = dict.fromkeys(features, "Point") | {"springshed": "MultiPolygon"}
        write_geopackage(layers, features, kinds)
        write_series(
            rain.with_values(pd.DataFrame(depths.round(2), times, list(_GAUGES))), rain_file
        )
        write_series(synthetic_temperature(times, 9.0, seed=5), temperature)


def _valley_x(y: np.ndarray | float) -> np.ndarray:
    return 2700 + 220 * np.sin(np.asarray(y) / 650)


def _sinkholes() -> np.ndarray:
    """x, y, radius and depth. They lie on the western plateau, apart from each other."""
    generator = np.random.RandomState(6)
    spots = np.array([(x, y) for x in range(800, 1900, 300) for y in range(1300, 4300, 350)])
    xy = spots[generator.choice(len(spots), _SINKHOLES, replace=False)]
    xy = xy + generator.uniform(-70, 70, xy.shape)
    return np.column_stack([xy, generator.uniform((40, 10), (70, 16), (_SINKHOLES, 2))])


def _features() -> dict[str, Layer]:
    def points(xy: object, names: list[str]) -> Layer:
        return point_layer(_CORNER + np.array(xy), _CRS, name=names)

    rim = [(2450, 850), (900, 950), (550, 1700), (500, 3600), (800, 4550), (2800, 4500),
           (3400, 3300), (3150, 1700), (2950, 850)]  # fmt: skip
    return {
        "springs": points([(_valley_x(900) - 30, 900)], ["Mill Spring"]),
        "outlets": points([(_valley_x(300), 300)], ["Bridge gauge"]),
        "sinkholes": points(_sinkholes()[:, :2], [f"Doline {n + 1}" for n in range(_SINKHOLES)]),
        "swallets": points([(_valley_x(y), y) for y in (3400, 2500)], ["Upper sink", "Lower sink"]),
        "springshed": new_layer([polygonal(Polygon(_CORNER + rim))], _CRS, name=["Springshed"]),
        "gauges": points([place[:2] for place in _GAUGES.values()], list(_GAUGES)),
    }


def _write_dem(path: Path) -> None:
    """A valley with side valleys, inside a rim that falls away to the edges."""
    x = np.arange(_CELL_M / 2, _WIDTH_M, _CELL_M)
    y = np.arange(_LENGTH_M - _CELL_M / 2, 0, -_CELL_M)[:, None]
    aside = np.abs(x - _valley_x(y))
    side_valleys = 1 + 0.22 * np.cos((y - 0.5 * aside) / 150 + 2 * (x > _valley_x(y)))
    heights = 420 + 0.014 * y + 45 * np.tanh(aside / 600) * side_valleys + 0.008 * aside
    beyond_rim = np.hypot((x - 2200) / 1950, np.maximum(y - 2400, 0) / 2550) - 1
    heights -= 350 * np.maximum(beyond_rim, 0) ** 1.3
    rough = gaussian_filter(np.random.RandomState(7).normal(size=heights.shape), 9)
    heights += 1.2 * rough / rough.std() * np.tanh(aside / 250)
    for east, north, radius, depth in _sinkholes():
        heights -= depth * np.exp(-((x - east) ** 2 + (y - north) ** 2) / radius**2)
    transform = Affine(_CELL_M, 0, _CORNER[0], 0, -_CELL_M, _CORNER[1] + _LENGTH_M)
    size = {"height": heights.shape[0], "width": heights.shape[1], "count": 1, "dtype": "float32"}
    with rasterio.open(path, "w", "GTiff", crs=_CRS, transform=transform, **size) as raster:
        raster.write(heights.astype(np.float32), 1)
