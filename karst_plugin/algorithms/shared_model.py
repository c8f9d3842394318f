"""What the algorithms that make or take a model have in common."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.channel.parameters import ROUTINGS
from ..core.feedback import Feedback
from ..core.land import LAND_MODELS
from ..gui.map_layers import MODEL_LAYERS, style_documents
from .base import Given
from .inputs import GEOPACKAGES, Call, Choice, Count, File, Number, Text
from .outputs import FileOutput, Package, PackageOutput
from .series_input import SeriesInput

if TYPE_CHECKING:
    from ..core.model.from_files import Sources
    from ..core.model.schema import Structure
    from ..core.model.tables import Model
    from ..core.series import Series

LAND_MODEL = Choice("LAND_MODEL", "Land model", list(LAND_MODELS))
PRECIPITATION = SeriesInput(
    "PRECIPITATION", "Precipitation", optional=True, help="Every land model but external needs it."
)
EVAPORATION = SeriesInput("EVAPORATION", "Potential evaporation", optional=True)
EXTERNAL = SeriesInput(
    "EXTERNAL",
    "Runoff and percolation, for the land model external",
    optional=True,
    help="SWAT's output.sub, or a table with runoff, lateral flow and percolation in mm.",
)
FIRST_DATE = Text(
    "FIRST_DATE",
    "First year of SWAT's output",
    optional=True,
    advanced=True,
    help="A daily output.sub does not say it.",
)
INFLOW = SeriesInput("INFLOW", "Observed inflow from upstream", optional=True, advanced=True)
INFLOW_AT = Count(
    "INFLOW_AT",
    "Id of the reach that the inflow enters",
    advanced=True,
    help="Not needed if the file's columns are headed with the reaches' ids.",
)
PRESET = Text(
    "PRESET",
    "Published parameter set",
    optional=True,
    help="For coward: clastic, karst, by-limestone, swago, locust-1 to 3, spring-1, spring-2, "
    "wildcat. For stanford: watts, tahlequah. For hspf: by-land-cover, forest, pasture, urban, "
    "mined, barren, water, row-crop, wetland and more.",
)
LIMESTONE = Number(
    "LIMESTONE",
    "Limestone share of the land (%)",
    bounds=(0, 100),
    advanced=True,
    help="It blends Coward's clastic and karst values.",
)
VALUES = Text(
    "VALUES",
    "Parameter values",
    optional=True,
    help="As in UZSN=1.1; TIMET=0.5 0.5; sinking_share=0.8. A customary name takes its customary "
    "unit, such as inches, and a field's name the field's unit.",
)
START_STATE = File(
    "START_STATE",
    "Results to go on from",
    GEOPACKAGES,
    optional=True,
    help="The RESULTS of an earlier run of this model. The stores start as that run left them.",
)


@dataclass(frozen=True)
class _ModelPackage(Package):
    land_styles: dict[Structure, dict[str, str]]


class _ModelOutput(PackageOutput):
    latest = ""

    def read(self, call: Call) -> Package:
        """Forms are made on this thread, before it is known which land model there will be."""
        from ..core.model.schema import every_structure

        land = tuple(one for one in self.layers if one.table == "subbasins")
        return _ModelPackage(
            FileOutput.read(self, call),
            style_documents(self.layers, with_forms=True),
            {one: style_documents(land, True, one) for one in every_structure()},
        )

    def write(self, call: Call, plain: Any, packed: Any) -> str:
        _ModelOutput.latest = super().write(call, plain, packed)
        return self.latest


class _OptionalModelOutput(_ModelOutput):
    """It is written only if a model was given."""

    def read(self, call: Call) -> Any:
        return None if call.is_blank("MODEL") else super().read(call)

    def paths(self, plain: Any) -> list[Path]:
        return super().paths(plain) if plain else []

    def write(self, call: Call, plain: Any, packed: Any) -> Any:
        return plain and super().write(call, plain, packed)


class _ModelInput(File):
    """Its dialog starts at the model made last, which may be a temporary file with a long name."""

    def define(self, title: str) -> Any:
        definition = super().define(title)
        if MODEL_OUTPUT.latest:
            definition.setGuiDefaultValueOverride(MODEL_OUTPUT.latest)
        return definition


MODEL_OUTPUT = _ModelOutput("MODEL", "Model", MODEL_LAYERS)
MODEL_INPUT = _ModelInput("MODEL", "Model", GEOPACKAGES)
CALIBRATED_OUTPUT = _ModelOutput("CALIBRATED", "Calibrated model", MODEL_LAYERS)
CHANGED_OUTPUT = _ModelOutput("CHANGED", "Changed model", MODEL_LAYERS)
CHANGED_IF_GIVEN = _OptionalModelOutput("CHANGED", "Changed model", MODEL_LAYERS)


def sources_of(given: Given) -> Sources:
    from ..core.model.from_files import Sources

    return Sources(**{one.name: getattr(given, one.name, None) for one in fields(Sources)})


def model_series(given: Given, feedback: Feedback, land: Any = None) -> dict[str, Series]:
    return sources_of(given).read(feedback, land)


def model_settings(given: Given) -> dict[str, Any]:
    return {
        "land_model": given.land_model,
        "step_s": given.step and round(given.step * 60),
        "temperature_elevation_m": given.temperature_elevation,
    }


def with_given_values(model: Model, given: Given, feedback: Feedback) -> Model:
    """Changed as the parameters ask, and checked."""
    from ..core.model.changing import Changes, with_changes
    from ..core.model.review import require_sound

    only, routing = (getattr(given, name, None) for name in ("only", "routing"))
    routing = routing if routing in ROUTINGS else None
    changes = Changes(given.preset, given.limestone, given.values, only, routing)
    model = with_changes(model, changes, feedback)
    require_sound(model, feedback)
    return model


def save_model(model: Model, package: _ModelPackage) -> str:
    """Returns the name of its group on the map."""
    from ..core.model.model_file import write_model

    write_model(model, package.path, package.styles | package.land_styles[model.structure])
    return str(model.settings["name"])
