"""The engine over the whole of the study's ranges, and on many networks. About ten core-minutes."""

import pytest

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.simulation import simulate
from tests.stress import assert_a_random_network_is_sound, assert_sobol_sets_are_sound


@pytest.mark.parametrize(("ranges", "count"), [("initial", 2000), ("final", 200)])
def test_sobol_sets_over_seven_years(ranges, count, cane_run_model):
    assert_sobol_sets_are_sound(simulate(cane_run_model, Feedback()).inputs, ranges, count)


@pytest.mark.parametrize("seed", range(40, 540))
def test_random_networks(seed):
    assert_a_random_network_is_sound(seed)
