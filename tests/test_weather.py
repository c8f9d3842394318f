"""The weights of gauges."""

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from shapely.geometry import box

from karst_plugin.core.messages import InputError
from karst_plugin.core.series import regular_times
from karst_plugin.core.vector.shapes import new_layer, point_layer
from karst_plugin.core.weather.areal import areal_series, weight_matrix
from karst_plugin.core.weather.network import network_of
from karst_plugin.core.weather.quadrants import quadrant_weights
from karst_plugin.core.weather.summary import monthly_totals
from karst_plugin.core.weather.weights import METHODS, capped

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


def devries_places(order=1):
    strips = [
        box(*km(x - 0.5, y0 - 0.5), *km(x + 0.5, y1 + 0.5)) for x, (y0, y1) in GRID_COLUMNS.items()
    ]
    basin, names = new_layer(strips, UTM).dissolve().geometry[0], list(STATIONS)[::order]
    return {
        "AREAS": memory_layer("Polygon", UTM, [basin.wkt], title="basin", code=["Watts"]),
        "AREA_ID": "code",
        "GAUGES": points(UTM, [km(*STATIONS[name][:2]) for name in names], code=names),
        "GAUGE_ID": "code",
    }


@pytest.mark.parametrize(("method", "inches"), [("grid-point", 2.764), ("thiessen", 3.03)])
@pytest.mark.parametrize("order", [1, -1])
def test_the_devries_example(method, inches, order, tmp_path):
    places = devries_places(order)
    weights = run(f"{method.replace('-', '')}weights", **places, SPACING=1000)
    storm = pd.DataFrame({f"{name} [in]": [rain, 0] for name, (*_, rain) in STATIONS.items()})
    storm.set_axis(["1970-01-01", "1970-01-02"]).to_csv(tmp_path / "rain.csv", index_label="date")
    for given in (
        {"WEIGHTS": weights.layer("WEIGHTS")},
        {**places, "METHOD": method, "SPACING": 1000},
    ):
        areal = flows_in(
            run("arealprecipitation", PRECIPITATION=tmp_path / "rain.csv", **given)["OUTPUT"]
        )
        assert areal["Watts [mm]"].iloc[0] / 25.4 == pytest.approx(inches, abs=0.003)


def test_the_quadrant_weights_of_the_printed_point():
    (chosen,), (weights,) = quadrant_weights((2, 4), [place[:2] for place in STATIONS.values()])
    shares = {list(STATIONS)[gauge]: weight for gauge, weight in zip(chosen, weights)}
    assert shares == pytest.approx({"D": 0.411, "B": 0.096, "F": 0.411, "G": 0.082}, abs=0.001)


def test_the_devries_example_as_layers():
    made = run(
        "thiessenweights",
        **devries_places(),
        SPACING=1000,
        POLYGONS="memory:",
        GRID_POINTS="memory:",
    )
    grid, polygons = made.table("GRID_POINTS"), made.table("POLYGONS")
    counts = {"A": 2, "C": 16, "D": 3, "E": 10, "F": 9, "G": 7}
    assert grid["gauge_id"].value_counts().to_dict() == counts
    quadrants = [
        grid.groupby(f"gauge_{one}")[f"weight_{one}"].sum() for one in ("ne", "nw", "sw", "se")
    ]
    printed = [0.0701, 0.0119, 0.2619, 0.0581, 0.2202, 0.1900, 0.1597, 0.0281]
    assert (pd.concat(quadrants, axis=1).sum(axis=1).sort_index() / 47).tolist() == pytest.approx(
        printed, abs=0.0025
    )
    areas_km2 = [one.geometry().area() / 1e6 for one in made.layer("POLYGONS").getFeatures()]
    assert sum(areas_km2) == pytest.approx(47)
    assert areas_km2 == pytest.approx((47 * polygons["weight"]).tolist())


def weigh(method, places, feedback, crs=UTM):
    area = new_layer([box(*km(0, 0), *km(4, 2))], UTM, id=[1]).to_crs(crs)
    gauges = point_layer(np.array([km(*place) for place in places]), UTM, id=range(len(places)))
    weights = METHODS[method](network_of(area, "id", gauges, "id", feedback), None, feedback)
    return weights.set_index("gauge_id")["weight"].to_dict()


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
    assert weigh("thiessen", places, feedback) == pytest.approx(expected)
    assert weigh("thiessen", places, feedback, "EPSG:4326") == pytest.approx(expected)
    for method in METHODS:
        weights = weigh(method, places, feedback).values()
        assert (sum(weights), min(weights) > 0) == (pytest.approx(1), True)


def test_the_arithmetic_mean_is_of_the_gauges_inside(feedback):
    assert weigh("arithmetic", [(1, 1), (3.9, 1), (4.1, 1)], feedback) == {"0": 0.5, "1": 0.5}


def test_isohyetal_weights_give_the_mean_of_the_bands(feedback):
    """Ford's sum of band area times mean isohyet, with matplotlib's bands."""
    places = np.array([(0, 0), (4, 0), (4, 2), (0, 2), (1.3, 0.8), (2.9, 1.3)])
    depths = np.array([10, 14, 30, 12, 40, 5.0])
    bands = Figure().subplots().tricontourf(*places.T, depths, np.arange(5, 40.1, 0.5))
    areas = [
        sum((x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 for x, y in map(np.transpose, rings))
        for rings in rings_of(bands)
    ]
    expected = np.average(np.arange(5.25, 40, 0.5), weights=areas)
    assert np.dot([*weigh("isohyetal", places, feedback).values()], depths) == pytest.approx(
        expected, rel=0.005
    )


def rings_of(bands):
    if hasattr(bands, "get_paths"):
        return [path.to_polygons() for path in bands.get_paths()]
    return [
        [ring for path in band.get_paths() for ring in path.to_polygons()]
        for band in bands.collections
    ]


@pytest.mark.parametrize(
    ("weights", "caps", "expected"),
    [
        ([0.4, 0.35, 0.25], [1, 1, 0.2], [0.4 * 0.8 / 0.75, 0.35 * 0.8 / 0.75, 0.2]),
        ([0.6, 0.3, 0.1, 0], [0.4] * 4, [0.4, 0.4, 0.2, 0]),
        ([0.9, 0.1], [0.2, 0.2], [0.5, 0.5]),
    ],
)
def test_the_excess_over_a_cap_goes_to_the_others(weights, caps, expected):
    assert capped(np.array(weights), np.array(caps)) == pytest.approx(expected)


def test_fords_five_sites():
    made = run(
        "gaugesites",
        AREAS=memory_layer("Polygon", UTM, [box(*km(0, 0), *km(4, 2)).wkt], name=["Mill"]),
    )
    sites = {
        one["name"]: tuple(one.geometry().asPoint()) for one in made.layer("SITES").getFeatures()
    }
    expected = {"C": (2, 1), "NE": (3, 1.5), "SE": (3, 0.5), "SW": (1, 0.5), "NW": (1, 1.5)}
    assert sites == {f"Mill {name}": pytest.approx(km(*place)) for name, place in expected.items()}


def test_a_grid_that_is_too_fine_is_refused(feedback):
    area = new_layer([box(*km(0, 0), *km(40, 20))], UTM, id=[1])
    network = network_of(area, "id", point_layer(np.array([km(1, 1)]), UTM, id=[1]), "id", feedback)
    with pytest.raises(InputError, match="SPACING"):
        METHODS["grid-point"](network, 0.1, feedback)


def test_a_missing_gauge_is_not_zero(feedback):
    rain = series("precipitation", {"a": [4, np.nan, np.nan], "b": [8, 8, np.nan]})
    weights = pd.DataFrame({"area_id": [1, 1], "gauge_id": ["b", "a"], "weight": [0.25, 0.75]})
    areal = areal_series(rain, weight_matrix(weights, rain), feedback)
    assert areal.values["1"].tolist() == pytest.approx([5, 8, np.nan], nan_ok=True)
    assert "In 1 steps" in str(feedback.warnings[0])
    with pytest.raises(InputError, match="gauge c has a weight but no column"):
        weight_matrix(weights.assign(gauge_id=["a", "c"]), rain)


@pytest.mark.parametrize("seed", range(10))
def test_resampling_conserves_totals(seed):
    random = np.random.default_rng(seed)
    old, new = random.choice([300, 900, 3600, 21600, 86400], 2).tolist()
    rain = series("precipitation", random.exponential(1, 3 * 86400 // old), old)
    resampled = rain.resampled(regular_times(rain.start, 3 * 86400 // new, new), new)
    assert resampled.values["site"].sum() == pytest.approx(rain.values["site"].sum())
    assert resampled.values["site"].min() >= 0


def test_monthly_totals_leave_out_a_month_with_a_gap():
    rain = pd.Series(2.0, pd.date_range("2020-01-15", "2020-04-30"))
    rain["2020-03-07"] = np.nan
    assert monthly_totals(rain, 86400).loc[2020].dropna().to_dict() == {2: 58, 4: 60}
