import numpy as np
import pytest
from scipy.optimize import brentq

from karst_plugin.core.aquifer.state import SWALLET
from karst_plugin.core.channel.reach import deliver_from_land, loop_rating, prepare_reaches
from karst_plugin.core.channel.routing import route_reach, try_depth
from karst_plugin.core.compiled import records

REACH = {"length_m": 2000, "bed_width_m": 5, "side_slope": 2.5, "bed_slope": 0.0004,
         "manning_n": 0.05, "flood_wave_coefficient": 0.325}  # fmt: skip


def manning(depth):
    area = (5 + 2.5 * depth) * depth
    return area * (area / (5 + 2 * depth * np.sqrt(7.25))) ** (2 / 3) * np.sqrt(0.0004) / 0.05


def route(inflows, step_s, weirs=(), **changes):
    reaches = prepare_reaches(REACH | changes, np.array([-1]), step_s)
    swallets = records(SWALLET, len(weirs), weir=weirs, room=np.inf)
    reaches["last_swallet"] = len(weirs)
    history = []
    for inflow in inflows:
        try_depth(reaches[0], swallets, float(step_s))
        deliver_from_land(reaches[0], inflow * step_s, 0.0, 0.0)
        route_reach(reaches, 0, swallets, float(step_s))
        history.append(
            (*reaches[["mean_flow", "end_flow", "depth", "volume"]][0], swallets["offer"].sum())
        )
    return dict(zip(("mean", "end", "depth", "volume", "intake"), np.array(history).T))


@pytest.mark.parametrize("step_s", [300, 3600, 86400])
def test_steady_flow_stands_at_normal_depth(step_s):
    routed = route(np.full(2000, 3.0), step_s)
    assert routed["depth"][-1] == pytest.approx(brentq(lambda y: manning(y) - 3, 0, 9), rel=1e-6)
    assert routed["mean"][-1] == pytest.approx(3)


def test_a_swallet_takes_its_weir_flow():
    routed = route(np.full(200, 3.0), 3600, weirs=[0.85 * np.pi * 0.45])
    depth = brentq(lambda y: manning(y) + 0.85 * np.pi * 0.45 * y**1.5 - 3, 0, 9)
    assert routed["intake"][-1] == pytest.approx(3 - manning(depth), rel=1e-6)


def test_the_loop_rating_is_jones_formula():
    reaches = prepare_reaches(REACH, np.array([-1]), 600)
    reaches["depth"] = 0.95
    celerity = 5 / 3 * manning(1.0) / 7.5
    expected = manning(1.0) * np.sqrt(1 + 0.05 / 600 / (celerity * 0.0004))
    assert loop_rating(reaches[0], 1.0, 600.0)[0] == pytest.approx(expected)


def test_a_flood_runs_above_the_steady_rating_as_it_rises_and_below_as_it_falls():
    routed = route(1 + 20 * np.exp(-(((np.arange(400) - 200) / 30) ** 2)), 300)
    ratio, peak = routed["end"] / manning(routed["depth"]), routed["depth"].argmax()
    assert ratio[peak - 30] > 1.05
    assert ratio[peak + 30] < 0.95
    assert routed["mean"].max() < 21


@pytest.mark.parametrize("seed", range(30))
def test_dry_storm_dry_conserves_water_and_recedes_without_oscillating(seed):
    random = np.random.default_rng(seed)
    step_s, inflows = random.choice([300, 3600, 86400]), np.zeros(200)
    inflows[20:25] = 10 ** random.uniform(-4, 3)
    routed = route(
        inflows,
        step_s,
        weirs=random.uniform(0, 5, random.integers(3)),
        length_m=10 ** random.uniform(0, 4),
        bed_slope=10 ** random.uniform(-4, 0),
        flood_wave_coefficient=random.uniform(0, 0.6),
    )
    left = (routed["mean"] + routed["intake"]).sum() * step_s
    assert left + routed["volume"][-1] == pytest.approx(inflows.sum() * step_s, rel=1e-12)
    assert min(one.min() for one in routed.values()) >= 0
    assert (np.diff(routed["volume"][24:]) <= 0).all()
