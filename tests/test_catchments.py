"""Dye traces across a divide: on the map, and in the engine."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from shapely.geometry import LineString

from karst_plugin.core.constants import DAY
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.from_dem import Records, Site, model_from_dem
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.terrain.catchments import karst_catchments
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.terrain.surface import Routing
from karst_plugin.core.vector.shapes import new_layer, point_layer

from .builders import UTM, at_cells, dem_of, karst_model, series, valley, write_dem
from .toolbox import memory_layer, points, run

BASIN_KM2, SINK_KM2, LOWER_KM2 = 60 * 41e-4, 20 * 41e-4, 15 * 41e-4
TWO_VALLEYS = np.hstack([valley(), valley()])
SPRINGS = point_layer(at_cells((59, 20), (59, 61)), UTM, name=["West", "East"])
SINKS = point_layer(at_cells((19, 20), (34, 20)), UTM, id=[1, 2], name=["Upper", "Lower"])
FLOOD_M_S = 0.05 / DAY


def catchments(folder, traces, sinks=SINKS, springs=SPRINGS, swallets=None, heights=TWO_VALLEYS):
    found = karst_catchments(
        dem_of(folder, heights),
        springs,
        (sinks, swallets),
        traces,
        (0, FLOOD_M_S),
        Routing(),
        Feedback(),
    )
    return found.areas.set_index(["spring", "state"]), found


@pytest.mark.parametrize(
    "traces",
    [
        pd.DataFrame({"Sink": ["upper"], "Spring": ["EAST"]}),
        pd.DataFrame({"sink": [1], "spring": ["East"]}),
        new_layer([LineString(at_cells((58, 62), (18, 21)))], UTM).to_crs(4326),
    ],
)
def test_a_trace_moves_exactly_the_sinks_land(traces, tmp_path, feedback):
    areas, found = catchments(tmp_path, traces)
    fields = ["area_km2", "gained_km2", "lost_km2"]
    assert areas["area_km2"].xs("topographic", level=1).tolist() == pytest.approx([BASIN_KM2] * 2)
    assert areas.loc[("West", "low water"), fields].tolist() == pytest.approx(
        [BASIN_KM2 - SINK_KM2, 0, SINK_KM2]
    )
    assert areas.loc[("East", "low water"), fields].tolist() == pytest.approx(
        [BASIN_KM2 + SINK_KM2, SINK_KM2, 0]
    )
    gained = areas.geometry["East", "low water"] - areas.geometry["East", "topographic"]
    drainage = delineate(dem_of(tmp_path, TWO_VALLEYS), None, SINKS, feedback).drainage
    assert gained.equals(drainage.geometry[0])
    assert areas["untraced_km2"]["West", "low water"] == pytest.approx(LOWER_KM2)
    assert found.springshed.area.sum() == pytest.approx(2e6 * BASIN_KM2)


def test_a_flood_above_the_capacities_spills_from_sink_to_sink_to_the_first_spring(tmp_path):
    upper, lower = (1e6 * FLOOD_M_S * km2 for km2 in (SINK_KM2, LOWER_KM2))
    traces = pd.DataFrame({"sink": [1, 2], "spring": "East", "capacity_m3_s": [upper / 4, lower]})
    areas, _ = catchments(tmp_path, traces)
    assert areas["area_km2"]["West"].tolist() == pytest.approx(
        [BASIN_KM2, BASIN_KM2 - SINK_KM2 - LOWER_KM2, BASIN_KM2]
    )
    taken = SINK_KM2 / 4 + LOWER_KM2
    assert areas["effective_km2"].xs("high water", level=1).tolist() == pytest.approx(
        [BASIN_KM2 - taken, BASIN_KM2 + taken]
    )


@pytest.mark.parametrize(
    ("traces", "message"),
    [
        ({"sink": ["Middle"], "spring": ["East"]}, "trace from 'Middle'.*Upper, Lower"),
        ({"sink": [1], "spring": ["North"]}, "names no spring.*West, East"),
        ({"from": [1], "spring": ["East"]}, "lacks the field sink"),
        ({"sink": [1], "spring": ["East"], "capacity_m3_s": [-1]}, "Upper is negative"),
        ({"sink": [2], "spring": ["High"]}, "in a circle"),
    ],
)
def test_a_faulty_trace_is_named(traces, message, tmp_path):
    springs = point_layer(
        at_cells((59, 20), (59, 61), (25, 20)), UTM, name=["West", "East", "High"]
    )
    with pytest.raises(InputError, match=message):
        catchments(tmp_path, pd.DataFrame(traces), springs=springs)


TO_EAST = pd.DataFrame({"sink": ["Ponor"], "spring": ["East"]})
BESIDE_THE_STREAM = point_layer(at_cells((19, 21)), UTM, name=["Ponor"])


@pytest.mark.parametrize("how", ["swallet", "line", "in a sinkhole"])
def test_a_trace_from_beside_a_stream_or_inside_a_sinkhole_takes_its_water(how, tmp_path):
    given = {"traces": TO_EAST, "sinks": None, "swallets": BESIDE_THE_STREAM}
    if how == "line":
        given = {
            "traces": new_layer([LineString(at_cells((19, 21), (59, 61)))], UTM),
            "sinks": None,
        }
    elif how == "in a sinkhole":
        given["sinks"] = new_layer([LineString(at_cells((19, 20), (19, 21))).buffer(4)], UTM)
    areas, _ = catchments(tmp_path, **given)
    assert areas["gained_km2"]["East", "low water"] == pytest.approx(SINK_KM2)


def test_a_number_that_two_sinks_share_is_refused_and_their_own_ids_are_used(tmp_path):
    sinks = SINKS.drop(columns="name").assign(id=[2, 1])
    traces = pd.DataFrame({"sink": [2], "spring": ["East"]})
    assert catchments(tmp_path, traces, sinks)[0]["gained_km2"].max() == pytest.approx(SINK_KM2)
    with pytest.raises(InputError, match=r"2 sinks have .* Sinkhole 2, Swallet 2"):
        catchments(tmp_path, traces, sinks, swallets=BESIDE_THE_STREAM.assign(name="2"))


def test_a_ponor_spills_past_the_spring_in_its_own_polje(tmp_path):
    heights = TWO_VALLEYS.copy()
    heights[36, :41] += 4
    springs = point_layer(at_cells((59, 20), (59, 61), (30, 20)), UTM, name=["West", "East", "In"])
    ponor = point_layer(at_cells((35, 20)), UTM, name=["Ponor"])
    areas, _ = catchments(tmp_path, TO_EAST, ponor, springs, heights=heights)
    assert areas["area_km2"]["West", "topographic"] == pytest.approx(BASIN_KM2)
    assert areas["gained_km2"]["East", "low water"] == pytest.approx(36 * 41e-4, rel=0.03)


def test_a_swallet_that_is_traced_out_of_the_area_takes_its_capacity_from_the_stream(tmp_path):
    traces = TO_EAST.assign(spring="elsewhere", capacity_m3_s=0.01)
    flows = paved_run(
        tmp_path, 2.0, Site(outlets=SPRINGS, swallets=BESIDE_THE_STREAM, traces=traces)
    )
    assert flows["East"] - flows["West"] == pytest.approx(0.01, abs=1e-4)


def test_the_observed_flow_gives_the_area_that_made_it(tmp_path):
    rain, demand, km2 = 1200, 500, BASIN_KM2 + SINK_KM2
    flow = (rain - rain * demand / 1300) / 1000 * km2 * 1e6 / (365.25 * DAY)
    days = pd.date_range("2020-01-01", periods=400)
    pd.DataFrame({"East [m3/s]": flow}, days).to_csv(tmp_path / "flow.csv")
    pd.DataFrame({"rain [mm]": rain / 365.25}, days).to_csv(tmp_path / "rain.csv")
    found = run(
        "karstcatchments",
        DEM=write_dem(tmp_path / "dem.tif", TWO_VALLEYS),
        SPRINGS=points(UTM, at_cells((59, 20), (59, 61)), name=["West", "East"]),
        SINKHOLES=points(UTM, at_cells((19, 20))),
        TRACES=memory_layer("None", UTM, [""], sink=[1], spring=["East"]),
        OBSERVED=tmp_path / "flow.csv",
        PRECIPITATION=tmp_path / "rain.csv",
        YEARLY_EVAPORATION=demand,
    )
    east = found.table("CATCHMENTS").set_index(["spring", "state"]).loc["East", "low water"]
    assert east["balance_km2"] == pytest.approx(east["area_km2"], rel=1e-3)
    assert found.table("TRACED_SINKS")["spring"].tolist() == ["East"]
    assert "The observed flow needs 0.328 km²" in Path(found["REPORT"]).read_text()


def paved_run(folder, rain_mm_h, site):
    """All rain runs off, so in the end the flows are the rain on each area."""
    records = Records(
        series("precipitation", [rain_mm_h] * 2000), evaporation=series("evaporation", [0] * 2000)
    )
    model = model_from_dem(dem_of(folder, TWO_VALLEYS), site, records, Feedback())
    ran = simulate(model.with_fields("subbasins", impervious_share=1.0), Feedback())
    assert ran.output.accounts.error() < 1e-9
    return ran.hydrographs.values.iloc[-1]


@pytest.mark.parametrize("rain_mm_h", [0.2, 2.0])
def test_the_engine_honours_the_same_traces_and_capacities(rain_mm_h, tmp_path):
    per_km2 = rain_mm_h / 3.6
    to_east = min(SINK_KM2 * per_km2, 0.01)
    away = min((SINK_KM2 + LOWER_KM2) * per_km2 - to_east, 0.02)
    traces = pd.DataFrame(
        {"sink": [1, 2], "spring": ["East", "elsewhere"], "capacity_m3_s": [0.01, 0.02]}
    )
    flows = paved_run(tmp_path, rain_mm_h, Site(outlets=SPRINGS, sinkholes=SINKS, traces=traces))
    assert flows["East"] == pytest.approx(BASIN_KM2 * per_km2 + to_east, abs=1e-4)
    assert flows["West"] == pytest.approx(BASIN_KM2 * per_km2 - to_east - away, abs=1e-4)


def test_a_swallet_takes_no_more_than_its_capacity(feedback):
    model = karst_model([103], [(1, 2)], {2: 100.0}, [10.0] * 48, swallets=[1])
    model = model.with_fields("subbasins", impervious_share=1.0)
    free, capped = (
        simulate(
            model.with_fields("swallets", capacity_m3_s=capacity), feedback
        ).swallet_flows.max()
        for capacity in (1e6, 0.01)
    )
    assert free > 5 * capped == pytest.approx(0.05)
