"""Wrong, empty and huge values for each kind of input."""

import math
import shutil

import numpy as np
import pandas as pd
from affine import Affine
from shapely.geometry import LineString, Point, box

from karst_plugin.algorithms import inputs, map_inputs
from karst_plugin.algorithms.analysis import SheetInput
from karst_plugin.algorithms.series_input import SeriesInput

from ..builders import NORTH, WEST, valley, write_dem
from ..good_inputs import CELL
from ..toolbox import edit

_NEVER_VARIED = ("SCHEDULER",)  # it would be an address to connect to
_TEXTS = {"nonsense": "='\"<b>$x_{ {0} %s (\n;", "long": "9" * 100_000, "huge": "1e308"}
_PERIODS = {"one day": "2021-05-03/2021-05-03", "all time": "0001-01-01/9999-12-30",
            "long ago": "1000-01-01/1001-01-01"}  # fmt: skip
_MODEL_DAMAGE = {
    "newer": "UPDATE karst_format SET format_version = 99",
    "no version": "UPDATE karst_format SET format_version = NULL",
    "broken shape": "UPDATE subbasins SET geom = x'47500001ffff'",
    "no shapes": "UPDATE subbasins SET geom = NULL",
    "no rain": "DELETE FROM precipitation",
    "no settings": "DELETE FROM settings",
    "no land": "DELETE FROM subbasins",
    "null ids": "UPDATE subbasins SET id = NULL",
}


def faults_of(declared, good, site, folder):
    """Each fault by name. `good` is a sound value of this input, if there is one."""
    if declared.name in _NEVER_VARIED or isinstance(declared, inputs.Switch):
        return {}
    for kind, faults in _BY_KIND:
        if isinstance(declared, kind):
            return {"absent": None, **faults(declared, good, site, folder)}
    raise NotImplementedError(f"no faults are known for {type(declared).__name__}")


def _numbers(declared, *_):
    low, high = declared.bounds
    values = (math.nan, math.inf, 1e308, -1, 0, low, high, *[1e-300] * (low == 0))
    return {f"{value:g}": value for value in values}


def _texts(declared, *_):
    moments = {"early": "1701-01-01", "late": "2249-12-31"}
    is_moment = isinstance(declared, inputs.Moment)
    return _TEXTS | (_PERIODS if "PERIOD" in declared.name else moments if is_moment else {})


def _wrong_files(site, folder):
    (folder / "empty").write_bytes(b"")
    (folder / "binary").write_bytes(np.random.default_rng(0).bytes(5000))
    with (folder / "huge").open("wb") as sparse:
        sparse.truncate(3_000_000_000)
    own = {name: folder / name for name in ("missing", "empty", "binary", "huge")}
    others = {"raster": site["DEM"], "results": site["START_STATE"], "sheet": site["SPORES"]}
    return own | others | {"folder": folder, "long name": folder / ("x" * 300)}


def _packages(_, good, site, folder):
    files = _wrong_files(site, folder) | {"foreign": site["MODEL"].with_name("CELLS.gpkg")}
    whole = (good or site["MODEL"]).read_bytes()
    for name, content in (
        ("cut", whole[: len(whole) // 2]),
        ("holed", whole[:9000].ljust(len(whole))),
    ):
        files[name] = folder / f"{name}.gpkg"
        files[name].write_bytes(content)
    for name, script in _MODEL_DAMAGE.items():
        files[name] = shutil.copy(site["MODEL"], folder / f"{name}.gpkg")
        edit(files[name], script)
    return files


def _several_files(declared, good, site, folder):
    files = (_series if good else _packages)(declared, good, site, folder)
    return {name: [path] for name, path in files.items()}


def _with_numbers(table, change):
    return table.assign(**{name: change(table[name]) for name in table.select_dtypes("number")})


def _tables(table):
    return {
        "no rows": table[:0],
        "one row": table[:1],
        "twice": pd.concat([table, table], ignore_index=True),
        "zeros": _with_numbers(table, lambda one: one * 0),
        "negative": _with_numbers(table, lambda one: -one),
        "1e18": _with_numbers(table, lambda one: one * 1e18),
        "1e308": _with_numbers(table, lambda one: one * 0 + 1e308),
        "null": _with_numbers(table, lambda one: one * np.nan),
        "words": _with_numbers(table, lambda one: "word"),
    }


def _sheets(_, good, site, folder):
    return _wrong_files(site, folder) | _tables(pd.read_csv(good, comment="#"))


def _series(_, good, site, folder):
    table = pd.read_csv(good or site["FLOW"])
    steps = {"long ago": ("1800", "D"), "minutes": ("2021", "min"), "weeks": ("2001", "7D")}
    times = {
        name: pd.date_range(at, periods=len(table), freq=by) for name, (at, by) in steps.items()
    }
    made = _tables(table) | {name: table.assign(time=own) for name, own in times.items()}
    made |= {
        "two rows": table[-2:],
        "constant": _with_numbers(table, lambda one: one * 0 + 1),
        "gaps": _with_numbers(table, lambda one: one.where(one.index % 3 > 0)),
        "five centuries": table.assign(time=["1700-01-01", *table["time"][1:-1], "2250-01-01"]),
    }
    del made["words"], made["1e308"]  # both are read as missing
    files = _wrong_files(site, folder)
    for name, own in made.items():
        files[name] = folder / f"{name}.csv"
        own.to_csv(files[name], index=False)
    return files


def _rasters(_, good, site, folder):
    def raster(name, heights, **options):
        return write_dem(folder / f"{name}.tif", heights, **{"cell": CELL, **options})

    (folder / "cut.tif").write_bytes(site["DEM"].read_bytes()[:3000])
    (folder / "vast.vrt").write_text(
        '<VRTDataset rasterXSize="900000" rasterYSize="900000"><SRS>EPSG:32633</SRS>'
        f"<GeoTransform>{WEST},0.1,0,{NORTH},0,-0.1</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    return {
        "missing": folder / "missing.tif",
        "cut": folder / "cut.tif",
        "vast": folder / "vast.vrt",
        "no crs": raster("bare", valley(), crs=None),
        "metres as degrees": raster("degrees", valley(), crs="EPSG:4326"),
        "local crs": raster("local", valley(), crs='LOCAL_CS["site",UNIT["metre",1]]'),
        "no data": raster("void", valley() * np.nan),
        "flat": raster("flat", valley() * 0),
        "1e38": raster("high", valley() * 1e36),
        "one cell": raster("cell", valley(1, 1), cell=3000),
        "one row": raster("row", valley(1, 41), transform=Affine(CELL, 0, WEST, 0, -3000, NORTH)),
        "elsewhere": raster("far", valley(), transform=Affine(CELL, 0, 3e5, 0, -CELL, 1e6)),
    }


def _layers(declared, good, site, folder):
    good = pd.read_csv(site["FLOW"]) if good is None else good
    made = {"missing": folder / "missing.gpkg", **_tables(good)}
    if "geometry" not in good:
        return made | {"other fields": site["STREAMS"], "no values": good.where(good != good)}
    made["no rows"].attrs["kind"] = good.geom_type.iloc[0]
    if good.select_dtypes("number").empty:
        made = {name: made[name] for name in ("missing", "no rows", "one row", "twice")}

    def shaped(shape):
        return good.set_geometry([shape] * len(good), crs=good.crs)

    x, y = WEST + 500, NORTH - 500
    points = {"Point": Point(x, y), "Line": LineString([(x, y)] * 2), "Polygon": box(x, y, x, y)}
    own = next(kind for kind in points if kind in good.geom_type.iloc[0])
    others = {"Point": "STREAMS", "Line": "AREAS", "Polygon": "GAUGES"}
    bare, texts = good.copy(), good.select_dtypes(object)
    bare.crs = None
    return made | {
        "table": site["TRACES"],
        "wrong geometry": site[others[own]],
        "no geometry": shaped(None),
        "collapsed": shaped(points[own]),
        "no crs": bare,
        "metres as degrees": good.set_crs("EPSG:4326", allow_override=True),
        "far away": good.set_geometry(good.translate(-2e5, -3e6)),
        "vast": good.set_geometry(good.scale(300, 300, origin=(WEST + 1000, NORTH - 1500))),
        "1e300": good.set_geometry(good.scale(1e294, 1e294, origin=(0, 0))),
        **({"no fields": good[["geometry"]]} if good.shape[1] > 1 else {}),
        **({"no names": good.assign(**dict.fromkeys(texts))} if texts.shape[1] else {}),
    }


def _places(declared, *_):
    if isinstance(declared, map_inputs.MapPoint):
        return {"words": "here", "far": "0,0 [EPSG:4326]", "huge": "1e308,1e308", "nan": "nan,nan"}
    return {"words": "here", "far": "0,1,0,1", "huge": "-1e308,1e308,-1e308,1e308",
            "tiny": f"{WEST + 9},{WEST + 10},{NORTH - 10},{NORTH - 9}"}  # fmt: skip


_BY_KIND = (
    (inputs.Number, _numbers),
    (inputs.Text, _texts),
    (inputs.Choice, lambda declared, *_: {"unknown": "magic"}),
    (inputs.Field, lambda *_: {"unknown": "magic", "text": "name", "shape": "geometry"}),
    ((map_inputs.Extent, map_inputs.MapPoint), _places),
    (SheetInput, _sheets),
    (SeriesInput, _series),
    (inputs.File, _packages),
    (inputs.Files, _several_files),
    (map_inputs.Raster, _rasters),
    (map_inputs.Features, _layers),
)
