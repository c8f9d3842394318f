"""Parameters that several algorithms have, and the reading that goes with them."""

from __future__ import annotations

import math
import re
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.feedback import Feedback
from ..core.files.replace import replacing
from ..core.messages import InputError
from .inputs import Choice, Number, Text
from .series_input import SeriesInput

if TYPE_CHECKING:
    from ..core.series import Series

PRECIPITATION = SeriesInput("PRECIPITATION", "Precipitation")
TEMPERATURE = SeriesInput("TEMPERATURE", "Air temperature", optional=True)
OBSERVED = SeriesInput("OBSERVED", "Observed flow", optional=True)
EVAPORATION_NORMALS = Text(
    "EVAPORATION_NORMALS",
    "Monthly normals of potential evaporation (mm)",
    optional=True,
    help="Twelve totals from January, separated by spaces.",
)
YEARLY_EVAPORATION = Number(
    "YEARLY_EVAPORATION", "Yearly total of potential evaporation (mm)", bounds=(0, 5000)
)
LATITUDE = Number("LATITUDE", "Latitude (degrees north)", bounds=(-90, 90))
OBSERVED_AT = Text(
    "OBSERVED_AT",
    "Spring or outlet where the flow was observed",
    optional=True,
    advanced=True,
    help="Its name. Not needed if the file's columns are named after the springs and outlets.",
)
STEP = Number(
    "STEP",
    "Time step (minutes)",
    bounds=(5, 1440),
    advanced=True,
    help="By default the step of the precipitation, or for a run, that of the model.",
)
TEMPERATURE_ELEVATION = Number(
    "TEMPERATURE_ELEVATION",
    "Elevation of the temperature record (m)",
    bounds=(-500, 9000),
    advanced=True,
    help="By default the mean elevation of the land, which suits a basin mean.",
)
TEXTURE = Choice(
    "TEXTURE",
    "Soil texture",
    ("silt-loam", "sand", "loamy-sand", "sandy-loam", "loam", "sandy-clay-loam", "silty-clay-loam",
     "clay-loam", "silty-clay", "sandy-clay", "clay"),
)  # fmt: skip
PERIOD = Text(
    "PERIOD", "Period", optional=True, help="As in 2006-01-01/2008-12-31; commas join several."
)


def series_of(source: Any, quantity: str, feedback: Feedback, **options: Any) -> Series | None:
    from ..core.files.series_file import read_series

    return None if source is None else read_series(source, quantity, feedback, **options)


def save_series(
    series: Series,
    path: Path,
    feedback: Feedback,
    flagged: tuple[Series, Path] | None = None,
    report: tuple[str, Path] | None = None,
) -> None:
    """With the files that go with it: all are replaced, or none."""
    from ..core.files.series_csv import write_series

    with ExitStack() as files:
        write_series(series, files.enter_context(replacing(path)))
        feedback.progress(0.5)
        if flagged:
            write_series(flagged[0], files.enter_context(replacing(flagged[1])), with_flags=True)
        if report:
            files.enter_context(replacing(report[1])).write_text(report[0], encoding="utf-8")
        feedback.progress(1.0)


def numbers_in_text(text: str | None, parameter: str) -> list[float]:
    try:
        numbers = [float(word) for word in re.split(r"[\s;]+|,\s+", text)] if text else []
        if all(0 <= one < math.inf for one in numbers):
            return numbers
    except ValueError:
        pass
    raise InputError(
        "{parameter} has '{text}'. Write numbers that are not negative, with a decimal point.",
        parameter=parameter,
        text=str(text)[:80],
    )
