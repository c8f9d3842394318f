"""Lumped models and bare land models, set up in their customary names and units."""

from pathlib import Path

import numpy as np
import pandas as pd

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.land.interface import LAND_FLUXES, Conditions, dates_of
from karst_plugin.core.model.changing import Changes, with_changes
from karst_plugin.core.model.entered import in_fields
from karst_plugin.core.model.lumped import lumped_model
from karst_plugin.core.model.parsed import values_in
from karst_plugin.core.model.schema import Structure, parameters_of
from karst_plugin.core.series import regular_times

from .builders import series

TABLES = Path(__file__).parent / "tables"
INCH, CFS = 0.0254, 0.3048**3


def lumped(step_s, given="", preset=None, area_km2=1.0, weather=None, **options):
    """`weather` has a list for each series."""
    records = {
        name: series("discharge" if name == "inflow" else name, values, step_s)
        for name, values in weather.items()
    }
    model = lumped_model(area_km2 * 1e6, records, Feedback(), **options)
    return with_changes(model, Changes(preset, values=given), Feedback())


def land_values(name, **given):
    structure = Structure.of({"land_model": name})
    parameters = parameters_of("subbasins", structure)
    row = {one.name: one.default for one in parameters} | {"area_m2": 1e6}
    row |= in_fields(given, structure, strictly=False).get("subbasins", {})
    return values_in(pd.DataFrame([row]), parameters)


def land_units(name, step_s, karst_share=0.0, **given):
    conditions = Conditions(step_s, step_s, np.array([karst_share]))
    return LAND_MODELS[name].prepare(land_values(name, **given), conditions)


def land_fluxes(name, units, step_s, rain_in, demand_in, start="2020-01-01"):
    """In inches, with no snow."""
    water, demand = (
        INCH * np.array(one, float)[:, None] for one in np.broadcast_arrays(rain_in, demand_in)
    )
    times = regular_times(pd.Timestamp(start), len(water), step_s)
    fluxes = np.zeros(water.shape, LAND_FLUXES)
    LAND_MODELS[name].advance(units, dates_of(times), fluxes, water, demand)
    return pd.DataFrame(fluxes[:, 0], times) / INCH


def stored_in(name, units):
    return sum(LAND_MODELS[name].stored(units))[0] / INCH


def lost(fluxes):
    """All that left the land."""
    return fluxes.drop(columns="seepage").to_numpy().sum()
