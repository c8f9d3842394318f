"""Rain and temperature over areas: gaps, daily gauges, height, and gauges side by side."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from shapely.geometry import box

from benchmarks.gauges import hide_and_fill
from karst_plugin.core.weather.altitude import fitted_line

from .builders import NORTH, UTM, WEST, write_dem
from .toolbox import RefusedError, flows_in, memory_layer, points, run

FORD = Path(__file__).parent / "tables" / "ford-daily-precipitation.csv"
FOOT = 0.3048
# X is the gauge in question. B is behind A in its quadrant, and C in the opposite one.
PLACES = {"X": (0, 0), "A": (1, 1), "B": (3, 3), "C": (-2, -2)}
NAN = np.nan


def gauges(places=PLACES, **fields):
    xy = [(WEST + 1000 * x, NORTH + 1000 * y) for x, y in places.values()]
    return {"GAUGES": points(UTM, xy, code=list(places), **fields), "GAUGE_ID": "code"}


def around_x(**fields):
    square = box(WEST - 100, NORTH - 100, WEST + 100, NORTH + 100)
    return {"AREAS": memory_layer("Polygon", UTM, [square.wkt], name=["land"], **fields)}


def own_weights(**weights):
    count = len(weights)
    return memory_layer(
        "None",
        "",
        [""] * count,
        area_id=["land"] * count,
        gauge_id=[*weights],
        weight=[*map(float, weights.values())],
    )


@pytest.fixture
def file_of(tmp_path):
    def written(columns, step="1D", start="2020-01-01", unit="mm"):
        table = pd.DataFrame(columns).add_suffix(f" [{unit}]")
        table.index = pd.date_range(start, periods=len(table), freq=step, name="time")
        path = tmp_path / f"{'-'.join(columns)}.csv"
        table.to_csv(path)
        return path

    return written


def areal(**parameters):
    return flows_in(run("arealprecipitation", **parameters)["OUTPUT"]).iloc[:, 0]


def test_fords_basin_rain_by_his_plain_mean(file_of):
    table = pd.read_csv(FORD, comment="#", index_col="date", parse_dates=True).asfreq("D")
    rain = file_of(
        {name: table[f"{name}_in"].to_numpy() for name in ("c2", "c3", "main")},
        start="1970-07-01",
        unit="in",
    )
    given = {"PRECIPITATION": rain, "WEIGHTS": own_weights(c3=0.44, c2=0.37, main=0.19)}
    inches = (areal(**given, GAPS="plain-mean") / 25.4).dropna()
    assert inches[["1971-06-19", "1971-06-21"]].tolist() == pytest.approx([0.44, 0.36], abs=0.005)
    agrees = (inches - table["basin_printed_in"].fillna(0)).dropna().abs() <= 0.01 + 1e-9
    assert (len(agrees), agrees.sum()) == (184, 169)
    months = inches.groupby(inches.index.to_period("M")).sum()
    assert months.tolist() == pytest.approx([2.16, 3.44, 2.01, 1.08, 4.27, 3.90], abs=0.08)
    renormalised = areal(**given, GAPS="renormalise")["1970-07-10"] / 25.4
    assert renormalised == pytest.approx((0.44 * 0.44 + 0.19 * 0.32) / 0.63)


def test_cowards_weights_are_not_normalised(file_of):
    rain = file_of({"Marlinton": [10, NAN], "Buckeye": [20, 20]})
    swago = own_weights(Marlinton=0.5, Buckeye=0.8)
    assert areal(PRECIPITATION=rain, WEIGHTS=swago).tolist() == pytest.approx([21, 26])
    percents = own_weights(Marlinton=25, Buckeye=75)
    with pytest.raises(RefusedError, match="NORMALISE"):
        areal(PRECIPITATION=rain, WEIGHTS=percents)
    assert areal(PRECIPITATION=rain, WEIGHTS=percents, NORMALISE=True, CAP=0.6).iloc[
        0
    ] == pytest.approx(16)


def test_a_gap_is_filled_from_the_nearest_report_in_each_quadrant(file_of):
    rain = file_of(
        {
            "X": [NAN] * 4 + [1],
            "A": [5, 0, NAN, NAN, 1],
            "B": [9, 9, 13, NAN, 1],
            "C": [10, 10, 0, NAN, 1],
        }
    )
    given = {"PRECIPITATION": rain, **gauges(), **around_x()}
    made = run("arealprecipitation", **given)
    # 1/d2 is 1/2 for A, 1/18 for B and 1/8 for C. A reported zero counts.
    assert flows_in(made["OUTPUT"]).iloc[:, 0].tolist() == pytest.approx(
        [6, 2, 4, NAN, 1], nan_ok=True
    )
    assert flows_in(made["FILLED"])["X flag"].fillna("").tolist() == ["filled"] * 3 + [""] * 2
    assert areal(**given, RADIUS=2).tolist()[:3] == pytest.approx([5, 0, NAN], nan_ok=True)
    months = {
        month: [1.0] * 4
        for month in pd.date_range("2020", periods=12, freq="MS").strftime("%b").str.lower()
    }
    own = memory_layer(
        "None", "", [""] * 4, gauge_id=[*PLACES], **months | {"jan": [3.0, 1.0, 1.0, 2.0]}
    )
    assert areal(**given, CHARACTERISTICS=own).iloc[0] == pytest.approx(
        0.8 * 5 * 3 + 0.2 * 10 * 1.5
    )


def test_monthly_characteristics_are_found_in_the_record(file_of):
    days = pd.date_range("2020-01-01", "2023-12-31")
    storm = np.random.default_rng(0).exponential(5, len(days))
    true = storm * np.where(days.month < 7, 2.0, 1.2)
    rain = file_of({"X": np.where(days.year == 2021, NAN, true), "A": storm, "C": 0.5 * storm})
    assert areal(PRECIPITATION=rain, **gauges(), **around_x()).to_numpy() == pytest.approx(
        true, rel=1e-3
    )


def test_a_total_of_several_days_follows_the_other_gauges(file_of):
    rain = file_of({"X": [0, "*", "*", 12], "A": [0, 1, 0, 3], "C": [0, 0, 8, 0]})
    by_quadrants = 12 * (0.8 * np.array([0, 0.25, 0, 0.75]) + 0.2 * np.array([0, 0, 1, 0]))
    assert areal(PRECIPITATION=rain, **gauges(), **around_x()).tolist() == pytest.approx(
        by_quadrants
    )
    assert areal(PRECIPITATION=rain, WEIGHTS=own_weights(X=1)).tolist() == pytest.approx(
        [0, 1, 8, 3]
    )


def test_daily_gauges_follow_the_recorders_from_their_own_reading_hour(file_of):
    hours = np.zeros(72)
    hours[[10, 30, 31, 60]] = 1, 3, 2, 4
    recorder = file_of({"A": hours}, "1h")
    daily = file_of({"X": [8, NAN], "C": [12, 2]}, start="2020-01-02")
    places = gauges({name: PLACES[name] for name in "XAC"}, read=[7, 0, 18])
    made = run(
        "arealprecipitation",
        PRECIPITATION=recorder,
        DAILY=daily,
        READING_HOUR_FIELD="read",
        **places,
        **around_x(),
    )
    filled = flows_in(made["FILLED"]).reset_index()
    wet = {name: filled[f"{name} [mm]"][filled[f"{name} [mm]"] > 0].to_dict() for name in "XC"}
    assert wet["C"].pop(10) > 0 and filled["C flag"][10] == "filled"  # before its first day
    assert wet["C"] == pytest.approx({30: 7.2, 31: 4.8, 60: 2})
    assert wet["X"].pop(60) == pytest.approx(0.8 * 4 + 0.2 * 2)  # after its last
    # Hour 31 is from 7 to 8, and so in X's missing day, for which A has 2 mm and C 4.8.
    assert wet["X"] == pytest.approx({10: 2, 30: 6, 31: 0.8 * 2 + 0.2 * 4.8})
    assert filled["X flag"][[30, 31]].tolist() == ["spread", "spread filled"]


def test_daily_gauges_and_recorders_serve_each_other(file_of):
    hours = np.zeros(72)
    hours[5] = 1
    given = {**gauges(), **around_x()}
    several = areal(
        PRECIPITATION=file_of({"A": hours}, "1h"), DAILY=file_of({"X": ["*", "*", 12]}), **given
    )
    assert several.tolist() == pytest.approx(12 * hours)
    hours[24:48] = NAN
    gap = areal(
        PRECIPITATION=file_of({"X": hours}, "1h"), DAILY=file_of({"A": [1, 24, 0]}), **given
    )
    assert gap["2020-01-02"].sum() == pytest.approx(24)
    days = areal(PRECIPITATION=file_of({"X": [10, 20, 30]}), READING_HOUR=7, STEP=1440)
    assert (len(days), days.sum()) == (4, pytest.approx(60))


def test_daily_readings_by_cowards_fixed_curve(file_of):
    rain = file_of({"X": [102, 0]}, start="2020-01-02")
    hours = areal(PRECIPITATION=rain, READING_HOUR=7)
    assert (hours.index[0], len(hours), hours.sum()) == (
        pd.Timestamp("2020-01-01 07:00"),
        48,
        pytest.approx(102),
    )
    assert hours[
        ["2020-01-01 10:00", "2020-01-01 21:00", "2020-01-02 02:00"]
    ].tolist() == pytest.approx([10, 8, 1])
    assert areal(PRECIPITATION=rain, READING_HOUR=7, CURVE="at-reading")["2020-01-02 06:00"] == 102
    assert areal(PRECIPITATION=rain, STEP=360, CURVE="even").tolist() == pytest.approx(
        [25.5] * 4 + [0] * 4
    )


@pytest.mark.parametrize("seed", range(5))
def test_spreading_conserves_each_reading(seed, file_of):
    random = np.random.default_rng(seed)
    hours = random.exponential(1, (240, 2)) * (random.random((240, 2)) < 0.05)
    hours[random.random((240, 2)) < 0.01] = NAN
    totals, hour = random.exponential(5, 12), int(random.integers(0, 25))
    made = areal(
        PRECIPITATION=file_of(dict(zip("AC", hours.T)), "1h"),
        DAILY=file_of({"X": totals}),
        READING_HOUR=hour,
        **gauges(),
        **around_x(),
    )
    read_on = (made.index + pd.Timedelta(hours=24 - hour)).normalize()
    assert made.groupby(read_on).sum()[:"2020-01-12"].tolist() == pytest.approx(totals)


def test_cowards_gradient_and_hypsometric_factor(file_of, tmp_path):
    line = fitted_line(np.array([2100, 3450.0]), np.array([4.12, 5.9]))
    assert 100 * line.per_m / line.at(2100) == pytest.approx(0.032, abs=0.0005)
    locust_ft = np.repeat([2150, 2500, 3000, 3500, 4000, 4384], [4, 35, 28, 19, 13, 1]).reshape(
        10, 10
    )
    land = memory_layer("Polygon", UTM, [box(WEST, NORTH - 100, WEST + 100, NORTH).wkt])
    given = {
        "AREAS": land,
        "DEM": write_dem(tmp_path / "dem.tif", locust_ft),
        "Z_UNIT": "ft",
        "GAUGE_ELEVATION": "z",
    }
    factor = areal(
        PRECIPITATION=file_of({"X": [1, 1]}),
        GRADIENT=3.2 / FOOT,
        **gauges({"X": (0, 0)}, z=[2130 * FOOT]),
        **given,
    )
    assert factor.iloc[0] == pytest.approx(1.291, abs=0.005)
    two = gauges({"X": (0, 0), "B": (3, 3)}, z=[2100 * FOOT, 3450 * FOOT])
    fitted = areal(
        PRECIPITATION=file_of({"X": [4.12, 0], "B": [5.9, 0]}), FIT_GRADIENT=True, **two, **given
    )
    assert fitted.iloc[0] == pytest.approx(np.interp(locust_ft.mean(), [2100, 3450], [4.12, 5.9]))
    with pytest.raises(RefusedError, match="height of land, X is not known"):
        areal(
            PRECIPITATION=file_of({"X": [1, 1]}), GRADIENT=5, **gauges({"X": (0, 0)}), **around_x()
        )


def test_temperature_by_lapse_rate(file_of):
    heights = {"AREA_ELEVATION": "z", "GAUGE_ELEVATION": "z"}
    # Coward: a station at 2150 ft and land at 3500 ft, with 3.5 degF in 1000 ft and with -5.
    given = {
        "TEMPERATURE": file_of({"X": [32, 32]}, unit="F"),
        **gauges({"X": (0, 0)}, z=[2150 * FOOT]),
        **around_x(z=[3500 * FOOT]),
        **heights,
    }
    usual, inverted = (
        flows_in(run("arealtemperature", LAPSE_RATE=rate / 1.8 / FOOT, **given)["OUTPUT"]).iloc[
            0, 0
        ]
        for rate in (3.5, -5)
    )
    assert 1.8 * (inverted - usual) == pytest.approx(11.475)
    stations = file_of({"X": [10, NAN, 2], "A": [5, 7, -3], "C": [NAN, 14.5, 4.5]}, unit="C")
    places = gauges({name: PLACES[name] for name in "XAC"}, z=[1000, 2000, 500])
    made = run(
        "arealtemperature",
        TEMPERATURE=stations,
        FIT_LAPSE_RATE=True,
        **places,
        **around_x(z=[1400]),
        **heights,
    )
    assert made["USED_LAPSE_RATE"] == pytest.approx(5, rel=1e-4)
    assert flows_in(made["OUTPUT"]).iloc[:, 0].tolist() == pytest.approx([8, 10, 0], abs=1e-3)


def test_isohyets_lie_where_their_depth_is(file_of):
    land = memory_layer("Polygon", UTM, [box(WEST, NORTH, WEST + 4000, NORTH + 2000).wkt])
    made = run(
        "arealprecipitation",
        PRECIPITATION=file_of({"X": [4, 6], "A": [20, 30]}),
        AREAS=land,
        ISOHYETS="memory:",
        **gauges({"X": (0, 1), "A": (4, 1)}),
    )
    lines = {
        one["depth_mm"]: one.geometry().centroid().asPoint().x()
        for one in made.layer("ISOHYETS").getFeatures()
    }
    assert len(lines) > 5
    assert lines == pytest.approx({depth: WEST + 100 * (depth - 10) for depth in lines}, abs=1)


def test_the_paired_test_is_scipys_on_the_shared_days(file_of):
    table = pd.read_csv(FORD, comment="#", index_col="date", parse_dates=True).asfreq("D")
    rain = file_of(
        {name: table[f"{name}_in"].to_numpy() for name in ("c2", "c3", "main")}, unit="in"
    )
    made = run("comparegauges", PRECIPITATION=rain)
    pairs = made.table("PAIRS")
    assert len(pairs) == 3
    for pair in pairs.itertuples():
        both = table[[f"{pair.gauge_a}_in", f"{pair.gauge_b}_in"]].dropna()
        assert (pair.days, pair.t, pair.p) == pytest.approx(
            (len(both), *stats.ttest_rel(*both.to_numpy().T))
        )
    assert Path(made["REPORT"]).read_text().count("<img") == 2


def test_filling_beats_the_nearest_gauge_in_trentino(data):
    scores = hide_and_fill(data("trentino-gauges"), seed=0)
    assert scores["rmse_mm"]["default"] < scores["rmse_mm"]["nearest gauge"]
    assert abs(scores["bias"]["default"]) < 0.05


def test_a_model_is_not_stopped_by_a_gap_in_one_gauge(landscape, tmp_path):
    rain = pd.read_csv(landscape / "rain.csv")
    rain.iloc[100:300, 1] = NAN
    rain.to_csv(tmp_path / "rain.csv", index=False)
    layers = {
        name.upper(): f"{landscape / 'features.gpkg'}|layername={name}"
        for name in ("outlets", "gauges")
    }
    made = run(
        "modelfromdem",
        DEM=landscape / "dem.tif",
        PRECIPITATION=tmp_path / "rain.csv",
        GAUGE_ID="name",
        YEARLY_EVAPORATION=500,
        **layers,
    )
    assert "200 missing values" in made.log
    assert run("checkmodel", MODEL=made["MODEL"])["ERRORS"] == 0
