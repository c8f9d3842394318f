"""Parameters that several algorithms have, and the reading that goes with them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.feedback import Feedback
from ..gui.map_layers import MODEL_LAYERS
from .base import Given
from .inputs import GEOPACKAGES, Call, File, Number, Text
from .outputs import PackageOutput

if TYPE_CHECKING:
    from ..core.model.tables import Model
    from ..core.series import Series

PRECIPITATION = File("PRECIPITATION", "Precipitation")
TEMPERATURE = File("TEMPERATURE", "Air temperature", optional=True)
OBSERVED = File("OBSERVED", "Observed flow", optional=True)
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


def series_of(path: Path | None, quantity: str, feedback: Feedback) -> Series | None:
    from ..core.files.series_file import read_series

    return None if path is None else read_series(path, quantity, feedback)


def model_series(given: Given, feedback: Feedback) -> dict[str, Any]:
    from ..core.model.schema import SERIES

    return {
        name: series_of(
            getattr(given, name, None), quantity, feedback.part(done / 4, (done + 1) / 4)
        )
        for done, (name, quantity) in enumerate(SERIES.items())
    }


def model_settings(given: Given) -> dict[str, Any]:
    return {
        "step_s": given.step and round(given.step * 60),
        "temperature_elevation_m": given.temperature_elevation,
    }


def save_series(series: Series, path: Path, feedback: Feedback) -> None:
    from ..core.files.replace import replacing
    from ..core.files.series_file import write_series

    with replacing(path) as temporary:
        write_series(series, temporary)
        feedback.progress(1.0)


def save_model(model: Model, given: Given) -> dict[str, Any]:
    from ..core.model.model_file import write_model

    write_model(model, given.model.path, given.model.styles)
    return {"MODEL": model.settings["name"]}
