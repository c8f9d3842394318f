"""Trials of the engine with wild values. The tests take a few, and the release's checks many."""

import numpy as np
from scipy.stats import qmc

from karst_plugin.core.calibration.workers import Threads
from karst_plugin.core.constants import DAY
from karst_plugin.core.examples.cane_run import THESIS_PARAMETERS, thesis_table
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.simulation import simulate

from .builders import karst_model


def faults_of(output):
    holds = {
        "convergence": output.failed_steps == 0,
        "no negative store": output.accounts.least_store_m3() >= 0,
        "balance": output.accounts.error() <= 1e-9,
        "finite flows": np.isfinite(output.flows).all(),
    }
    return [name for name, is_met in holds.items() if not is_met]


def assert_sobol_sets_are_sound(inputs, ranges, count):
    """`ranges` are the thesis's initial or final ones."""
    table = thesis_table("parameters")
    sample = qmc.Sobol(len(table), seed=1).random(2048)[:count]
    sets = qmc.scale(sample, table[f"{ranges}_min"], table[f"{ranges}_max"])

    def faults_with(values):
        changed = inputs
        for name, value in zip(table["parameter"], values):
            layer, field = THESIS_PARAMETERS[name]
            changed = changed.with_parameters(layer, **{field: value})
        output = run(changed)
        return faults_of(output) + ["no negative flow"] * int(output.flows.min() < 0)

    faults = list(Threads().map(faults_with, sets))
    assert len(faults) == count
    assert {number: own for number, own in enumerate(faults) if own} == {}


def assert_a_random_network_is_sound(seed):
    """In drought, in flood and over-pumped."""
    random = np.random.default_rng(seed)
    count, relief = int(random.integers(1, 12)), random.choice([5, 50, 800])
    springs = {
        count + 1 + n: 100 + relief * random.random() / 4 for n in range(random.integers(1, 4))
    }
    pipes = [(n, int(random.integers(n + 1, count + 2))) for n in range(1, count + 1)]
    pipes += [
        tuple(random.choice(count + len(springs), 2, False) + 1) for _ in range(random.integers(6))
    ]
    rain = random.exponential(15, 600) * (random.random(600) < 0.15) * (np.arange(600) % 300 < 150)
    some = lambda: random.integers(1, count + 1, random.integers(4))  # noqa: E731
    step_s = int(random.choice([300, 3600, DAY]))
    model = karst_model(
        95 + relief * random.random(count), pipes, springs, rain, step_s, some(), some()
    )

    def spread(layer, low, high):
        return np.exp(random.uniform(np.log(low), np.log(high), len(model.layers[layer])))

    model = (
        model.with_fields(
            "conduits", diameter_m=spread("conduits", 0.05, 8), length_m=spread("conduits", 1, 5000)
        )
        .with_fields("wells", rate_m3_s=spread("wells", 1e-3, 1))
        .with_fields("swallets", diameter_m=spread("swallets", 0.05, 3))
        .with_fields("springs", is_submerged=random.random(len(springs)) < 0.2)
        .with_fields(
            "cells",
            fracture_aperture_m=spread("cells", 1e-4, 0.05),
            fracture_density_per_m=spread("cells", 0.01, 5),
            fracture_distance_factor=spread("cells", 0.01, 1),
            matrix_conductivity_m_s=spread("cells", 1e-10, 5e-6),
            aquitard_height_m=random.choice([0, 15], count),
            initial_fill=random.random(count),
        )
    )
    output = simulate(model, Feedback()).output
    assert faults_of(output) == []
    flows = output.flows
    assert flows[:, : len(springs)][:, ~model.layers["springs"]["is_submerged"]].min(initial=0) >= 0
