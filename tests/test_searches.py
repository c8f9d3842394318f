"""The searches and the sensitivity indices on functions with known answers."""

import numpy as np
import pytest
from scipy import stats

from karst_plugin.core.calibration.indices import morris, regression, sobol
from karst_plugin.core.calibration.searches import SEARCHES
from karst_plugin.core.calibration.searching import History, Space, follow
from karst_plugin.core.feedback import Feedback


def searched(name, loss, count, runs, seed=0):
    history, course = (
        History(),
        SEARCHES[name](np.full(count, 0.1), runs, np.random.default_rng(seed)),
    )
    follow(
        course,
        lambda places: (np.array([0, loss(one)]) for one in places),
        runs,
        history,
        Feedback(),
        Space(np.zeros(count), np.ones(count, bool)),
    )
    assert len(history.rows) <= runs and 0 <= np.min(history.places) <= np.max(history.places) <= 1
    return history


def ishigami(places):
    x, y, z = (2 * np.pi * places - np.pi).T
    return np.sin(x) * (1 + 0.1 * z**4) + 7 * np.sin(y) ** 2


@pytest.mark.parametrize("seed", range(3))
def test_the_global_search_follows_rosenbrocks_valley(seed):
    def rosenbrock(place):
        x = 4 * place - 2
        return np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2)

    assert searched("global", rosenbrock, 3, 2000, seed).best == pytest.approx([0.75] * 3, abs=1e-3)


@pytest.mark.parametrize("name", SEARCHES)
def test_a_search_finds_a_bound_and_steps_round_failures(name):
    def loss(place):
        return np.nan if place[0] > 0.8 else np.sum((place - [0.6, 1.2]) ** 2)

    assert searched(name, loss, 2, 400).best == pytest.approx([0.6, 1], abs=0.02)


def test_sobol_indices_of_the_ishigami_function():
    x, y, xz = (1 + 0.1 * np.pi**4 / 5) ** 2 / 2, 49 / 8, 0.01 * np.pi**8 * 8 / 225
    exact = {"first": np.array([x, y, 0]), "total": np.array([x + xz, y, xz])}
    table = sobol(ishigami, 3, 5 * 4096, np.random.default_rng(0))
    for name, variances in exact.items():
        shares = variances / (x + y + xz)
        assert table[name].tolist() == pytest.approx(shares, abs=0.01)
        assert ((table[f"{name}_low"] < shares) & (shares < table[f"{name}_high"])).all()


def test_morris_gives_the_slopes_and_shows_an_interaction():
    table = morris(
        lambda u: 3 * u[:, 0] - 2 * u[:, 1] + u[:, 2] * u[:, 3], 5, 1200, np.random.default_rng(0)
    )
    assert table["mu"].tolist() == pytest.approx([3, -2, 0.5, 0.5, 0], abs=0.06)
    assert table["mu_star"][1] == pytest.approx(2)
    assert (table["sigma"] > 0.1).tolist() == [False, False, True, True, False]


def test_the_t_test_is_that_of_scipy_and_skips_failures():
    seen = {}

    def response(places):
        seen["x"], seen["y"] = (
            places[:, 0],
            places[:, 0] + np.random.default_rng(1).normal(size=len(places)),
        )
        return np.where(np.arange(len(places)) < 3, np.nan, seen["y"])

    row = regression(response, 1, 64, np.random.default_rng(0)).iloc[0]
    theirs = stats.linregress(seen["x"][3:], seen["y"][3:])
    assert row.tolist() == pytest.approx(
        [theirs.slope / theirs.stderr, theirs.pvalue, theirs.rvalue]
    )
