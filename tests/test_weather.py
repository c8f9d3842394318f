import numpy as np
import pandas as pd
import pytest
from shapely.geometry import box

from karst_plugin.core.messages import InputError
from karst_plugin.core.series import regular_times
from karst_plugin.core.vector.shapes import new_layer, point_layer
from karst_plugin.core.weather import evaporation
from karst_plugin.core.weather.areal import areal_series, weight_matrix
from karst_plugin.core.weather.weights import grid_point_weights, quadrant_shares, thiessen_weights

from .builders import NORTH, UTM, WEST, series
from .toolbox import flows_in, memory_layer, points, run

# The worked example of DeVries and Kincannon, Tables VIII to X: x, y and inches of rain.
STATIONS = {
    "A": (10, 9, 1.0), "B": (1, 8, 0.2), "C": (7, 7, 4.6), "D": (2, 6, 1.0),
    "E": (5, 5, 3.2), "F": (2, 2, 1.9), "G": (6, 2, 2.1), "H": (9, 1, 1.0),
}  # fmt: skip
GRID_COLUMNS = {1: (2, 3), 2: (1, 4), 3: (1, 5), 4: (2, 6), 5: (2, 8), 6: (2, 8), 7: (2, 9),
                8: (4, 9), 9: (6, 8)}  # fmt: skip


def km(x, y):
    return WEST + 1000 * x, NORTH + 1000 * y


@pytest.mark.parametrize(
    ("method", "inches"), [("gridpointweights", 2.764), ("thiessenweights", 3.03)]
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_devries_example(method, inches, order, tmp_path):
    strips = [
        box(*km(x - 0.5, y0 - 0.5), *km(x + 0.5, y1 + 0.5)) for x, (y0, y1) in GRID_COLUMNS.items()
    ]
    basin = new_layer(strips, UTM).dissolve().geometry[0]
    names = list(STATIONS)[::order]
    weights = run(
        method,
        AREAS=memory_layer("Polygon", UTM, [basin.wkt], title="basin", code=["Watts"]),
        AREA_ID="code",
        GAUGES=points(UTM, [km(*STATIONS[name][:2]) for name in names], code=names),
        GAUGE_ID="code",
        SPACING=1000,
    )
    storm = pd.DataFrame({f"{name} [in]": [rain, 0] for name, (*_, rain) in STATIONS.items()})
    storm.set_axis(["1970-01-01", "1970-01-02"]).to_csv(tmp_path / "rain.csv", index_label="date")
    areal = run(
        "arealprecipitation", PRECIPITATION=tmp_path / "rain.csv", WEIGHTS=weights.layer("WEIGHTS")
    )
    assert flows_in(areal["OUTPUT"])["Watts [mm]"].iloc[0] / 25.4 == pytest.approx(
        inches, abs=0.003
    )


def test_the_quadrant_weights_of_the_printed_point():
    offsets = np.array([place[:2] for place in STATIONS.values()], float) - (2, 4)
    shares = dict(zip(STATIONS, quadrant_shares(offsets[None, :, 0], offsets[None, :, 1])[0]))
    assert [shares[name] for name in "DBFG"] == pytest.approx(
        [0.411, 0.096, 0.411, 0.082], abs=0.001
    )


def weigh(method, places, feedback, crs=UTM):
    area = new_layer([box(*km(0, 0), *km(4, 2))], UTM, id=[1]).to_crs(crs)
    gauges = point_layer(np.array([km(*place) for place in places]), UTM, id=range(len(places)))
    return (
        method(area, "id", gauges, "id", None, feedback).set_index("gauge_id")["weight"].to_dict()
    )


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([(9, 9)], {"0": 1}),
        ([(0, 1), (2, 1)], {"0": 0.25, "1": 0.75}),
        ([(0, 1), (2, 1), (4, 1)], {"0": 0.25, "1": 0.5, "2": 0.25}),
        ([(0, 1), (2, 1), (2, 1)], {"0": 0.25, "1": 0.375, "2": 0.375}),
        ([(-7, 1), (13, 1), (2, 90)], {"0": 0.75, "1": 0.25}),
    ],
    ids=["one", "two", "collinear", "duplicate", "all outside"],
)
def test_awkward_gauges(places, expected, feedback):
    assert weigh(thiessen_weights, places, feedback) == pytest.approx(expected)
    assert weigh(thiessen_weights, places, feedback, "EPSG:4326") == pytest.approx(expected)
    assert sum(weigh(grid_point_weights, places, feedback).values()) == pytest.approx(1)


def test_a_grid_that_is_too_fine_is_refused(feedback):
    area = new_layer([box(*km(0, 0), *km(40, 20))], UTM, id=[1])
    with pytest.raises(InputError, match="SPACING"):
        grid_point_weights(
            area, "id", point_layer(np.array([km(1, 1)]), UTM, id=[1]), "id", 0.1, feedback
        )


def test_a_missing_gauge_is_not_zero(feedback):
    rain = series("precipitation", {"a": [4, np.nan, np.nan], "b": [8, 8, np.nan]})
    weights = pd.DataFrame({"area_id": [1, 1], "gauge_id": ["b", "a"], "weight": [0.25, 0.75]})
    areal = areal_series(rain, weight_matrix(weights, rain), feedback)
    assert areal.values["1"].tolist() == pytest.approx([5, 8, np.nan], nan_ok=True)
    assert "In 1 steps" in str(feedback.warnings[0])
    with pytest.raises(InputError, match="gauge c has a weight but no column"):
        weight_matrix(weights.assign(gauge_id=["a", "c"]), rain)


def test_radiation_matches_example_8_of_fao_56():
    assert evaporation.extraterrestrial_radiation(246, -20) == pytest.approx(32.2, abs=0.05)
    assert evaporation.extraterrestrial_radiation(355, 80) == 0


@pytest.mark.parametrize("steps_a_day", [1, 24])
def test_oudin_at_any_step(steps_a_day):
    days = series(
        "temperature", np.repeat([15.0, -9.0], steps_a_day), 86400 / steps_a_day, "2019-09-03"
    )
    daily = evaporation.from_temperature(days, -20).values.to_numpy().reshape(2, -1).sum(axis=1)
    assert daily == pytest.approx([32.2 / 2.45 * 0.2, 0], abs=0.005)


def test_normals_and_yearly_totals_add_up(tmp_path):
    days = regular_times(pd.Timestamp("2020-01-01"), 366, 86400)
    pd.DataFrame({"rain [mm]": 0}, days).to_csv(tmp_path / "rain.csv")

    def monthly(**given):
        made = run("potentialevaporation", PRECIPITATION=tmp_path / "rain.csv", **given)
        return flows_in(made["OUTPUT"]).groupby(days.month).sum().iloc[:, 0].to_numpy()

    for text in (
        "1 2 3 4 5 6 7 8 9 10 11 12",
        "1,2,3,4,5,6,7,8,9,10,11,12",
        "1,0;2;3;4;5;6;7;8;9;10;11;12",
    ):
        assert monthly(EVAPORATION_NORMALS=text) == pytest.approx(np.arange(1, 13))
    south = monthly(YEARLY_EVAPORATION=800, LATITUDE=-40)
    assert south.sum() == pytest.approx(800)
    assert (south.argmax(), south.argmin()) == (11, 5)
    with pytest.raises(InputError, match="twelve"):
        evaporation.parse_normals("1 2 3")


@pytest.mark.parametrize("seed", range(10))
def test_resampling_conserves_totals(seed):
    random = np.random.default_rng(seed)
    old, new = random.choice([300, 900, 3600, 21600, 86400], 2).tolist()
    rain = series("precipitation", random.exponential(1, 3 * 86400 // old), old)
    resampled = rain.resampled(regular_times(rain.start, 3 * 86400 // new, new), new)
    assert resampled.values["site"].sum() == pytest.approx(rain.values["site"].sum())
    assert resampled.values["site"].min() >= 0
