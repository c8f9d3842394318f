"""Parameters that several algorithms have, and the reading that goes with them."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.feedback import Feedback
from ..core.files.replace import replacing
from ..gui.map_layers import MODEL_LAYERS
from .base import Given
from .inputs import GEOPACKAGES, Call, File, Number, Text
from .outputs import PackageOutput
from .series_input import SeriesInput

if TYPE_CHECKING:
    from ..core.model.tables import Model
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


class _ModelOutput(PackageOutput):
    latest = ""

    def write(self, call: Call, plain: Any, packed: Any) -> str:
        self.latest = super().write(call, plain, packed)
        return self.latest


class _ModelInput(File):
    """Its dialog starts at the model made last, which may be a temporary file with a long name."""

    def define(self, title: str) -> Any:
        definition = super().define(title)
        if MODEL_OUTPUT.latest:
            definition.setGuiDefaultValueOverride(MODEL_OUTPUT.latest)
        return definition


MODEL_OUTPUT = _ModelOutput("MODEL", "Model", MODEL_LAYERS, with_forms=True)
MODEL_INPUT = _ModelInput("MODEL", "Model", GEOPACKAGES)


def series_of(source: Any, quantity: str, feedback: Feedback, **options: Any) -> Series | None:
    from ..core.files.series_file import read_series

    return None if source is None else read_series(source, quantity, feedback, **options)


def is_gridded(source: Any) -> bool:
    from ..core.files.reading.document import opening_bytes
    from ..core.files.reading.grids import is_grid

    return isinstance(source, Path) and is_grid(opening_bytes(source, 20))


def model_series(given: Given, feedback: Feedback, land: Any = None) -> dict[str, Any]:
    """A grid of rain is averaged over each feature of `land`, and any other over all of it."""
    from ..core.files.weather_files import over_land
    from ..core.model.schema import SERIES

    series: dict[str, Any] = {}
    for done, (name, quantity) in enumerate(SERIES.items()):
        source = getattr(given, name, None)
        places = over_land(land, quantity) if land is not None and is_gridded(source) else {}
        found = series_of(source, quantity, feedback.part(done / 4, (done + 1) / 4), **places)
        zoned = [one for one in series.values() if one and one.utc_offset_s is not None]
        series[name] = found.on_clock_of(zoned[0]) if found and zoned else found
    return series


def model_settings(given: Given) -> dict[str, Any]:
    return {
        "step_s": given.step and round(given.step * 60),
        "temperature_elevation_m": given.temperature_elevation,
    }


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


def save_model(model: Model, given: Given) -> dict[str, Any]:
    from ..core.model.model_file import write_model

    write_model(model, given.model.path, given.model.styles)
    return {"MODEL": model.settings["name"]}
