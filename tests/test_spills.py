"""Spills, against the advection-dispersion equation and the flows that carry them."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import rasterio
from shapely.geometry import Point

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.conform import conformed
from karst_plugin.core.model.editing.relink import with_records
from karst_plugin.core.model.model_file import read_model, write_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.resources import RESOURCES
from karst_plugin.core.results.spill.curves import arrivals_of, breakthrough_series, mass_balance
from karst_plugin.core.transport.breakthrough import Breakthrough
from karst_plugin.core.transport.entries import at_place
from karst_plugin.core.transport.graph import Channel, Graph, Place
from karst_plugin.core.transport.particles import Swarm
from karst_plugin.core.transport.spill import Release, trace_spill
from karst_plugin.core.vector.shapes import new_layer

from .builders import NORTH, UTM, WEST, karst_model, series
from .flows import DAY, HOUR, page_of
from .lumps import lumped
from .toolbox import RefusedError, flows_in, run, table_in

NODE = f"{WEST + 500},{NORTH + 300} [{UTM}]"
WHEN = "2020-03-01 00:00"


def fed_steadily(model, flow, days=90):
    """All its water falls on the first cell, and runs down the conduits."""
    land = model.layers["subbasins"].iloc[:1].assign(area_m2=1e6, impervious_share=1.0, reach=None)
    cells = (
        model.layers["cells"]
        .iloc[:1]
        .assign(
            overflow_reach=None,
            fracture_aperture_m=0.02,
            fracture_density_per_m=0.01,
            epikarst_base_height_m=500.0,
            initial_fill=0.0,
        )
    )
    first = {
        "id": 1,
        "subbasin": land["id"].iloc[0],
        "cell": cells["id"].iloc[0],
        "sinkhole": 1,
        "reach": None,
    }
    holes = new_layer([cells.geometry.iloc[0].centroid], land.crs, id=[1], cell=cells["id"])
    kept = {
        "subbasins": land,
        "cells": cells,
        "sinkholes": conformed(holes, "sinkholes"),
        "overlaps": conformed(
            new_layer(land.geometry, land.crs, area_m2=[1e6], **first), "overlaps"
        ),
        "springs": model.layers["springs"].assign(reach=None),
        **{
            name: model.layers[name].iloc[:0]
            for name in ("reaches", "outlets", "swallets", "wells", "banks")
        },
    }
    rain = np.full(24 * days, 3.6 * flow)
    weather = {
        "precipitation": series("precipitation", rain),
        "evaporation": series("evaporation", 0 * rain),
    }
    return with_records(
        replace(
            model, layers=model.layers | kept, series=weather, gauge_weights=model.gauge_weights[:0]
        )
    )


@pytest.fixture(scope="module")
def one_conduit(tmp_path_factory):
    model = fed_steadily(karst_model([100], [(1, 2)], {2: 100}, [0] * 9), 0.2)
    path = tmp_path_factory.mktemp("spill") / "model.gpkg"
    write_model(
        model.with_fields("conduits", diameter_m=2.0, tortuosity=1.5, is_inferred=True), path
    )
    return path


VOLUME, LENGTH = np.pi * 1500, 1500


@pytest.mark.parametrize("dispersivity", [3, 20, 100])
def test_one_conduit_gives_the_analytical_curve_and_back_its_volume(dispersivity, one_conduit):
    made = run(
        "tracespill",
        MODEL=one_conduit,
        POINT=NODE,
        TIME=WHEN,
        ENTRY="conduit",
        MASS=2,
        DISPERSIVITY=dispersivity,
        DAYS=20,
    )
    velocity, seconds = 0.2 / np.pi, np.arange(10, 1e5, 10)
    spread = 4 * dispersivity * velocity * seconds
    exact = (
        2000
        / 0.2
        * LENGTH
        / seconds
        / np.sqrt(np.pi * spread)
        * np.exp(-((LENGTH - velocity * seconds) ** 2) / spread)
    )
    written = flows_in(made["BREAKTHROUGH"]).iloc[:, 0]
    assert (made["PEAK"], written.max()) == pytest.approx([exact.max()] * 2, rel=0.02)
    assert made["PEAK_TIME"] * HOUR == pytest.approx(seconds[exact.argmax()], rel=0.02)
    assert made["RECOVERY"] == pytest.approx(
        100
    ) and "100% of the spill passes inferred" in page_of(made)
    back = run(
        "tracertest",
        CURVE=made["BREAKTHROUGH"],
        TIME=WHEN,
        MASS=2000,
        DISCHARGE=0.2,
        DISTANCE=1000,
        SINUOSITY=1.5,
    )
    assert (back["CONDUIT_VOLUME"], back["DIAMETER"], back["RECOVERY"]) == pytest.approx(
        (VOLUME, 2, 100), rel=0.02
    )
    assert back["DISPERSIVITY"] == pytest.approx(dispersivity, rel=0.05)


def test_decay_and_a_test_that_sizes_the_conduit(one_conduit):
    given = {"POINT": NODE, "TIME": WHEN, "ENTRY": "conduit", "DAYS": 20}
    made = run("tracespill", MODEL=one_conduit, HALF_LIFE=0.25, **given)
    rate, peclet = np.log(2) / (DAY / 4), LENGTH / 20
    exact = np.exp(peclet / 2 * (1 - np.sqrt(1 + 4 * rate * VOLUME / 0.2 / peclet)))
    assert made["RECOVERY"] == pytest.approx(100 * exact, rel=0.005)
    curve = RESOURCES / "examples" / "sheets" / "curve.csv"
    sized = run("tracertest", CURVE=curve, DISCHARGE=0.2, MODEL=one_conduit, POINT=NODE)
    again = run("tracespill", MODEL=sized["CHANGED"], CURVE=curve, **given)
    assert (
        again["MEAN_TIME"] == pytest.approx(14, rel=0.02)
        and table_in(sized["CHANGED"], "conduits")["diameter_m"][0] > 2
    )


def test_the_map_and_its_zones(one_conduit):
    made = run(
        "tracespill", MODEL=one_conduit, POINT=NODE, TIME=WHEN, LEADING_SHARE=0.01, ZONES="0.3 5"
    )
    with rasterio.open(made["TRAVEL_TIME"]) as raster:
        days = next(raster.sample([(WEST + 800, NORTH + 900)]))
    assert days * DAY == pytest.approx([500 / 0.1 + VOLUME / 0.2] * 3, rel=0.01)
    inner = next(one for one in made.layer("CONTOURS").getFeatures() if one["days"] == 0.3)
    assert inner.geometry().boundingBox().width() / 2 == pytest.approx(
        (0.3 * DAY - VOLUME / 0.2) * 0.1, rel=0.03
    )
    plume = made.table("PLUME")
    assert plume.groupby("time")["share"].sum().iloc[0] == pytest.approx(1)
    assert {"fractures", "conduits"} <= set(plume["place"])


def test_cane_runs_conduit_takes_10_8_hours(cane_run_model):
    model = fed_steadily(cane_run_model, 0.695)
    nodes = model.layers["nodes"]
    top = nodes[nodes["id"] == model.layers["cells"]["node"].iloc[0]]
    spill = trace_spill(
        model, Release(top, pd.Timestamp(WHEN), entry="conduit", days=5), Feedback()
    )
    found = arrivals_of(spill)[0].summary()
    assert found["mean_h"] == pytest.approx(10.8, abs=0.05)
    assert found["first_h"] < found["peak_h"] < found["mean_h"]


@pytest.mark.parametrize("entry", ["surface", "soil", "conduit", "stream"])
def test_storms_with_reversing_swallets_keep_the_mass(entry):
    rain = np.tile(np.r_[[12.0] * 8, [0.6] * 40], 15)
    model = karst_model(
        [120, 110, 100], [(1, 2), (2, 3), (3, 4)], {4: 100}, rain, swallets=[1, 2, 3], wells=[2]
    )
    model = model.with_fields("subbasins", impervious_share=0.2).with_fields(
        "conduits", diameter_m=[1.0, 0.6, 0.5]
    )
    flows = simulate(model, Feedback()).swallet_flows
    assert ((flows.min(axis=0) < -0.01) & (flows.max(axis=0) > 0.01)).any()
    point = new_layer([Point(WEST + 400, NORTH + 500)], UTM)
    spill = trace_spill(
        model, Release(point, pd.Timestamp("2020-01-08 23:00"), 3, entry), Feedback()
    )
    found, ends = arrivals_of(spill), mass_balance(spill).set_index("place")
    curves = breakthrough_series(spill, found)
    assert (curves.values >= 0).all(axis=None) and ends["mass_kg"].sum() == pytest.approx(
        3, rel=1e-9
    )
    # The curves, times the water of an ordinary run, give what left by the springs and the stream.
    water = simulate(model, Feedback()).hydrographs.resampled(curves.values.index, curves.step_s, 0)
    carried = (curves.values * water.values).sum().sum() * curves.step_s / 1000
    assert carried == pytest.approx(ends["mass_kg"].reindex(["springs", "streams"]).sum(), rel=0.01)


def test_a_flow_that_turns_carries_particles_back():
    graph, volume = Graph(np.ones(10)), np.r_[[1.0] * 3, [-1.0] * 7]
    for name in "ab":
        graph.add(name, Place("conduits"))
    graph.join_by(Channel("conduits", 100, 10 * volume, None), "a", "b", volume)
    graph.join("a", "springs", -volume, site=0)
    fates = Swarm(graph, at_place(graph.numbers["a"]), (1.0, 10.0), 0.01, 1).follow(100, Feedback())
    assert fates.arrivals[:, 0] == pytest.approx(5, abs=1e-3)


def test_mixed_stores_share_by_their_flows():
    weather = {
        "percolation": np.full(900, 5.0),
        "runoff": np.zeros(900),
        "interflow": np.zeros(900),
    }
    model = lumped(DAY, "outflow_factor=0.8", weather=weather, land_model="external")
    spill = trace_spill(
        model, Release(None, pd.Timestamp("2020-09-01"), entry="soil", days=650), Feedback()
    )
    found = arrivals_of(spill)[0].summary()
    assert found["recovery_percent"] == pytest.approx(80, rel=0.01)
    assert found["mean_h"] / 24 == pytest.approx(1 / 0.2 + (1 / 0.5 + 1 / 0.015) / 2, rel=0.02)


def test_two_pulses_stay_apart():
    volumes = np.random.default_rng(0).normal([100, 300], 5, (20_000, 2)).ravel()
    passed = Breakthrough(volumes).passed(np.array([80, 100, 130, 270, 300, 330.0]))
    assert passed == pytest.approx([0, 0.25, 0.5, 0.5, 0.75, 1], abs=0.012)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"POINT": f"{WEST - 5000},{NORTH} [{UTM}]"}, "outside the model's land"),
        ({"POINT": None}, "Give POINT"),
        ({"TIME": "2030-01-01"}, "outside the run"),
        ({"TIME": "3/1/2020"}, "Write it like"),
        ({"SITE": "nowhere"}, "no site 'nowhere'"),
    ],
)
def test_a_spill_that_cannot_be_is_named(options, words, one_conduit):
    with pytest.raises(RefusedError, match=words):
        run("tracespill", **{"MODEL": one_conduit, "POINT": NODE} | options)


def test_a_spill_in_the_landscape_with_defaults(landscape):
    hole = (
        read_model(landscape / "model.gpkg")
        .layers["sinkholes"]
        .dropna(subset=["cell"])
        .to_crs(4326)
        .geometry.iloc[0]
    )
    made = run("tracespill", MODEL=landscape / "model.gpkg", POINT=f"{hole.x},{hole.y} [EPSG:4326]")
    assert 0 < made["FIRST_ARRIVAL"] < made["MEAN_TIME"] and made["RECOVERY"] > 10
    assert made["BALANCE_ERROR"] < 1e-9 and "rests on inferred conduits" in made.log


def test_only_the_runoff_that_sinks_carries_a_spill_and_only_for_its_days():
    weather = {"percolation": np.full(90, 5.0), "runoff": np.ones(90), "interflow": np.zeros(90)}
    model = lumped(DAY, "sinking_share=0.3", weather=weather, land_model="external")
    spill = trace_spill(model, Release(None, days=0.5), Feedback())
    recovery = arrivals_of(spill)[0].summary()["recovery_percent"]
    assert recovery == pytest.approx(30 * (1 - np.exp(-0.25)), rel=0.07)
