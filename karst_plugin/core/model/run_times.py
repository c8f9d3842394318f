"""The steps of a run: the time that all its series cover."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..land import LAND_MODELS
from ..messages import InputError, Message, MessageList, listed
from ..series import Series, regular_times, step_text, time_text
from ..titles import quantity_word
from .tables import Model

MOST_RUN_STEPS = 5_000_000


def driving_series(model: Model) -> dict[str, Series]:
    """Those that a run uses. The first sets its steps."""
    land_model = LAND_MODELS[model.structure.land_model]
    for name in land_model.drivers:
        if name not in model.series:
            raise InputError(
                "The model has no {name}, which its land model needs. Give that series with "
                "Change model (karst:changemodel).",
                name=quantity_word(name),
            )
    others = ["temperature"] * (model.structure.snow_model != "none") + ["inflow"]
    names = (*land_model.drivers, *others)
    return {name: model.series[name] for name in names if name in model.series}


def shared_period(series: Mapping[str, Series]) -> tuple[pd.Timestamp, pd.Timestamp]:
    """The time that all the series cover."""
    records = [one.trimmed() for one in series.values()]
    start = max(one.start for one in records)
    end = min(one.end for one in records)
    if (end - start).total_seconds() < 2 * records[0].step_s:
        raise InputError(
            "The weather series do not overlap. Give series that cover the same time.\n{periods}",
            periods=MessageList(
                Message(
                    "{quantity} in '{source}': {start} to {end}",
                    quantity=one.quantity.word,
                    source=one.source,
                    start=time_text(one.start),
                    end=time_text(one.end),
                )
                for one in records
            ),
        )
    return start, end


def run_times(model: Model, feedback: Feedback) -> pd.DatetimeIndex:
    series = driving_series(model)
    start, end = shared_period(series)
    rain = next(iter(series.values())).trimmed()
    step_s = float(model.settings["step_s"])
    # Steps begin where the rain's do, so that no storm is split for the sake of another series.
    whole = pd.Timedelta(seconds=rain.step_s)
    start = rain.start + np.ceil((start - rain.start) / whole) * whole
    steps = int((end - start).total_seconds() // step_s)
    if not 2 <= steps <= MOST_RUN_STEPS:
        raise InputError(
            "The weather gives {steps:,} steps of {step}, and a run takes from 2 to {most:,}. "
            "Change the step or the length of the record.",
            steps=steps,
            step=step_text(step_s),
            most=MOST_RUN_STEPS,
        )
    if start > rain.start or end < rain.end:
        feedback.warn(
            "The run is cut to the time that all the weather covers: {start} to {end}. Shorter "
            "than the {lead} is: {others}.",
            lead=rain.quantity.word,
            others=listed(
                one.quantity.word
                for one in map(Series.trimmed, series.values())
                if one.start > rain.start or one.end < rain.end
            ),
            start=time_text(start),
            end=time_text(end),
        )
    own_step_s = LAND_MODELS[model.structure.land_model].rain_step_s
    if max(step_s, rain.step_s) > own_step_s:
        feedback.warn(
            "The land model {name} was made for rain at steps of {own}. Here it is spread evenly "
            "over {step}, which gives less surface runoff from published values.",
            name=model.structure.land_model,
            own=step_text(own_step_s),
            step=step_text(max(step_s, rain.step_s)),
        )
    return regular_times(start, steps, step_s)
