"""A small site, with input that is good for every algorithm."""

import numpy as np
import pandas as pd
from qgis.core import QgsVectorFileWriter, QgsVectorLayer
from shapely.geometry import LineString, box

from karst_plugin.core.resources import RESOURCES
from karst_plugin.core.vector.shapes import new_layer, point_layer

from .builders import NORTH, UTM, WEST, at_cells, valley, write_dem
from .toolbox import layer_in, run

CELL = 50
SHEETS = {path.stem.upper(): path for path in (RESOURCES / "examples" / "sheets").glob("*.csv")}
# The inputs that each algorithm is given. Each further entry is another way to use it.
USES = {
    "example": [""],
    "checkinstallation": [""],
    "detectsinkholes": ["DEM"],
    "conditiondem": ["DEM"],
    "delineatesubbasins": ["DEM OUTLETS"],
    "karstcatchments": ["DEM SPRINGS SINKHOLES SWALLETS"],
    "describebasin": ["DEM OUTLETS"],
    "landunits": [
        "SUBBASINS DEM",
        "SUBBASINS DEM COVER_POLYGONS COVER_FIELD SOIL_POLYGONS SOIL_FIELD",
    ],
    "importseries": ["INPUT"],
    "comparegauges": ["PRECIPITATION=GAUGED"],
    "gaugesites": ["AREAS"],
    "thiessenweights": ["AREAS AREA_ID GAUGES GAUGE_ID"],
    "gridpointweights": ["AREAS AREA_ID GAUGES GAUGE_ID"],
    "arealprecipitation": [
        "PRECIPITATION=GAUGED AREAS AREA_ID GAUGES GAUGE_ID",
        "PRECIPITATION=GAUGED WEIGHTS",
    ],
    "arealtemperature": ["TEMPERATURE=STATIONS AREAS AREA_ID GAUGES GAUGE_ID DEM"],
    "potentialevaporation": ["TEMPERATURE LATITUDE"],
    "conduitnetwork": ["DEM SPRINGS SINKHOLES SWALLETS SPRINGSHED"],
    "groundwatercells": ["DEM NODES SPRINGSHED"],
    "mapkarstfeatures": ["CELLS NODES SUBBASINS REACHES SINKHOLES DRAINAGE SWALLETS DEM"],
    "modelfromdem": ["DEM SPRINGS OUTLETS SPRINGSHED PRECIPITATION EVAPORATION"],
    "lumpedmodel": ["AREA_KM2 PRECIPITATION EVAPORATION"],
    "buildmodel": [
        "SUBBASINS=LAND REACHES CELLS NODES CONDUITS OVERLAPS SINKHOLES=MAPPED_SINKHOLES "
        "SWALLETS=MAPPED_SWALLETS PRECIPITATION EVAPORATION"
    ],
    "changemodel": ["MODEL"],
    "checkmodel": ["MODEL"],
    "simulate": ["MODEL"],
    "comparescenarios": ["MODEL RAIN_CHANGE"],
    "outlook": ["MODEL"],
    "calibrate": ["MODEL=LUMPED RUNS THREADS FREE PROPOSE"],
    "sensitivity": ["MODEL=LUMPED RUNS THREADS FREE PROPOSE"],
    "evaluate": ["SIMULATED=FLOW OBSERVED"],
    "baseflow": ["FLOW"],
    "recession": ["FLOW"],
    "springsignature": ["FLOW"],
    "stormevents": ["FLOW PRECIPITATION AREA"],
    "stormhydrograph": ["FLOW PRECIPITATION AREA STORM_DEPTH"],
    "lowflow": ["FLOW=LONG_FLOW"],
    "curvenumber": ["KNOWN_CURVE_NUMBER STORM_DEPTH", "PRECIPITATION FLOW AREA"],
    "soilparameters": ["SOIL_DEPTH STORM_DEPTH"],
    "oxygensag": ["DESIGN_FLOW DEPTH VELOCITY LENGTH LOAD", "MODEL DESIGN_FLOW OUTFALLS"],
    "tracespill": ["MODEL POINT"],
    "tracertest": ["CURVE MASS DISCHARGE DISTANCE"],
    "ratingcurve": ["GAUGINGS"],
    "gauging": ["SLUG MASS"],
    "pulsetest": ["POOLS VOLUME ANTECEDENT_FLOW", "PULSE VOLUME WIDTH MOST_POOLS"],
    "erosionrate": ["METER HEIGHT"],
    "piracyroutes": ["SINKS SPRINGS DEM"],
}
_PLAIN = {
    "AREA_ID": "name", "GAUGE_ID": "name", "COVER_FIELD": "code", "SOIL_FIELD": "code",
    "LATITUDE": 45, "AREA_KM2": 6, "AREA": 6, "RAIN_CHANGE": 10, "RUNS": 12,
    "THREADS": 1, "PROPOSE": False,
    "FREE": "soil_depth_m=0.2 2", "STORM_DEPTH": 50,
    "KNOWN_CURVE_NUMBER": 80, "SOIL_DEPTH": 500, "DESIGN_FLOW": 0.1,
    "DEPTH": 0.5, "VELOCITY": 0.2, "LENGTH": 10, "LOAD": 20, "MASS": 500, "DISCHARGE": 0.3,
    "DISTANCE": 2000, "VOLUME": 50, "ANTECEDENT_FLOW": 0.02,
    "WIDTH": 1, "MOST_POOLS": 2, "HEIGHT": 3,
    "POINT": f"{WEST + 525},{NORTH - 1025} [{UTM}]",
}  # fmt: skip
_written = {}


def good_inputs(folder):
    """By name: a frame for a layer, a path for a file, or a plain value."""
    heights = valley()
    heights[20, 10] -= 8
    heights[35, 30] -= 8
    good = {"DEM": write_dem(folder / "dem.tif", heights, CELL), **_PLAIN, **SHEETS}
    good |= _layers() | _records(folder)
    for algorithm, names, outputs in (
        ("delineatesubbasins", "DEM OUTLETS SINKHOLES STREAM_AREA", "SUBBASINS REACHES DRAINAGE"),
        ("conduitnetwork", USES["conduitnetwork"][0], "CONDUITS NODES"),
        ("groundwatercells", USES["groundwatercells"][0], "CELLS"),
        (
            "mapkarstfeatures",
            USES["mapkarstfeatures"][0],
            "LAND OVERLAPS MAPPED_SINKHOLES MAPPED_SWALLETS",
        ),
    ):
        files = {name: folder / f"{name}.gpkg" for name in outputs.split()}
        run(algorithm, **saved(chosen(good | {"STREAM_AREA": 1}, names), folder), **files)
        good |= {name: layer_in(path, name) for name, path in files.items()}
    for name, algorithm in (("MODEL", "buildmodel"), ("LUMPED", "lumpedmodel")):
        given = saved(chosen(good, USES[algorithm][0] + " OBSERVED"), folder)
        good[name] = folder / f"{name}.gpkg"
        run(algorithm, MODEL=good[name], **given)
    good["START_STATE"] = folder / "results.gpkg"
    run("simulate", MODEL=good["MODEL"], RESULTS=good["START_STATE"])
    return good | {"LAND_UNITS": good["LAND"], "FITTED": good["LUMPED"]}


def chosen(good, names):
    return {one.partition("=")[0]: good[one.rpartition("=")[2]] for one in names.split()}


def saved(given, folder):
    """With each frame as a file, and each path as a text."""
    return {name: _saved(value, folder / f"given-{name}") for name, value in given.items()}


def _saved(value, stem):
    if isinstance(value, list):
        return list(map(str, value))
    if not isinstance(value, pd.DataFrame):
        return str(value) if hasattr(value, "suffix") else value
    path = stem.with_name(f"{stem.name}-{id(value)}.{'gpkg' if 'geometry' in value else 'csv'}")
    if path in _written:
        return str(path)
    _written[path] = value  # which keeps its id from being used again
    if "geometry" not in value:
        value.to_csv(path, index=False)
    elif value.empty:
        empty = QgsVectorLayer(f"{value.attrs['kind']}?crs={value.crs.to_string()}", "", "memory")
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(
            empty, str(path), empty.transformContext(), options
        )
        assert path.exists()
    else:
        value.to_file(path)
    return str(path)


def _layers():
    def points(*cells, **fields):
        return point_layer(at_cells(*cells, cell=CELL), UTM, **fields)

    def named_in_detectors(field, column):
        names = pd.read_csv(SHEETS["DETECTORS"], comment="#")[field].unique()
        return points(*((10 * row, column) for row in range(len(names))), name=names)

    def halves(**fields):
        sides = [box(WEST + x, NORTH - 3000, WEST + x + 1025, NORTH) for x in (0, 1025)]
        return new_layer(sides, UTM, **fields)

    def lines(*pairs, **fields):
        return new_layer([LineString(at_cells(*one, cell=CELL)) for one in pairs], UTM, **fields)

    sinks = points((20, 10), (35, 30), name=["a", "b"], keep=[1, 1])
    line = lines(((10, 20), (40, 20)))
    table = {path.stem: pd.read_csv(path) for path in (RESOURCES / "tables").glob("*.csv")}
    months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
    return {
        **dict.fromkeys(("SINKHOLES", "INVENTORY", "SINKS"), sinks),
        **dict.fromkeys(("STREAMS", "CULVERTS", "ROADS", "FAULTS", "SHALE"), line),
        **dict.fromkeys(("LIMESTONE", "LAKES"), halves()[:1]),
        "OUTLETS": points((59, 20), name=["Bridge"]),
        "SPRINGS": points((55, 19), name=["Mill"], elevation_m=[102.0]),
        "DYED_SINKS": named_in_detectors("sink", 10),
        "WATCHED_SPRINGS": named_in_detectors("spring", 30),
        "SWALLETS": points((30, 20), name=["c"], capacity_m3_s=[0.01]),
        "WELLS": points((25, 15), rate_m3_s=[0.001]),
        "OUTFALLS": points((45, 20), load_kg_day=[10.0], flow_m3_s=[0.01]),
        "GAUGES": points((5, 5), (30, 35), (55, 10), name=list("abc")),
        "CAVE": lines(((35, 30), (55, 19))),
        "CONTOURS": lines(((10, 0), (10, 40)), ((50, 0), (50, 40)), elevation_m=[105.0, 100.0]),
        "SPRINGSHED": new_layer([box(WEST + 50, NORTH - 2950, WEST + 2000, NORTH - 50)], UTM),
        "AREAS": halves(name=["west", "east"]),
        "COVER_POLYGONS": halves(code=[41, 82]),
        "SOIL_POLYGONS": halves(code=["sand", "loam"]),
        "PROPOSAL": halves(curve_number=[90.0, 80.0], impervious_share=[0.5, 0.1]),
        "COVER_TABLE": table["covers"].assign(code=range(35, 35 + len(table["covers"]))),
        "SOIL_TABLE": table["soils"],
        "TRACES": pd.DataFrame({"sink": ["a", "b"], "spring": ["Mill", "Mill"]}),
        "WEIGHTS": pd.DataFrame({"area_id": [1, 1], "gauge_id": ["a", "b"], "weight": [0.5, 0.5]}),
        "CHARACTERISTICS": pd.DataFrame({"gauge_id": list("abc"), **dict.fromkeys(months, 80.0)}),
    }


def _records(folder):
    random, days = np.random.default_rng(0), pd.date_range("2010-01-01", "2021-12-31", name="time")
    rain = pd.Series(random.exponential(22, len(days)) * (random.random(len(days)) < 0.12), days)
    flow = 0.02 * rain.ewm(alpha=0.5).mean() + 0.015 * rain.ewm(alpha=0.02).mean() + 0.005
    warmth = 10 - 9 * np.cos(2 * np.pi * days.dayofyear / 365)
    records = {
        "PRECIPITATION INPUT DAILY": {"rain [mm]": rain},
        "STORM": {"rain [mm]": rain.where(days == days[-1], 0) + 20 * (days == days[-3])},
        "GAUGED": {f"{name} [mm]": rain * random.uniform(0.8, 1.2, len(days)) for name in "abc"},
        "TEMPERATURE WEATHER": {"temperature [degC]": warmth},
        "STATIONS": {f"{name} [degC]": warmth + rise for rise, name in enumerate("abc")},
        "EVAPORATION": {"pet [mm]": warmth / 8},
        "FLOW OBSERVED INFLOW LONG_FLOW NEIGHBOUR": {"flow [m3/s]": flow},
        "STAGE LEVELS": {"level [m]": 0.3 + flow},
        "EXTERNAL": {"runoff [mm]": rain / 9, "percolation [mm]": rain / 3},
    }
    files = {}
    for names, columns in records.items():
        for name in names.split():
            files[name] = folder / f"{name.lower()}.csv"
            rows = slice(None) if name in ("LONG_FLOW", "NEIGHBOUR") else slice(-1096, None)
            pd.DataFrame(columns, days)[rows].to_csv(files[name], float_format="%.5g")
    return files
