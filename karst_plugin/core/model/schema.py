"""The layers of a model: their geometry, their links to each other and their parameters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..aquifer.parameters import TABLES as AQUIFER_TABLES
from ..aquifer.reservoirs.parameters import TABLES as RESERVOIR_TABLES
from ..channel.parameters import TABLES as REACH_TABLES
from ..constants import DAY, MINUTE
from ..land import LAND_MODELS
from ..land.interface import TERRAIN
from ..land.snow import SNOW_MODELS
from ..land.snow.bands import LAPSE, WEATHER
from ..parameters import Choice, Parameter, ParameterTable

RECORD = "link_record"  # see editing/draft.py


@dataclass(frozen=True)
class LayerSchema:
    """A link is a field that holds the `id` of a feature in the layer named."""

    geometry: str | None
    links: dict[str, str] = field(default_factory=dict)
    optional_links: dict[str, str] = field(default_factory=dict)
    labels: tuple[str, ...] = ()
    worked_out: tuple[str, ...] = ()  # the fields that follow a feature when it moves

    @property
    def all_links(self) -> dict[str, str]:
        return self.links | self.optional_links


LAYERS = {
    "settings": LayerSchema(None, labels=("name", "description")),
    "subbasins": LayerSchema("MultiPolygon", {}, {"reach": "reaches", "reservoir": "reservoirs"}),
    "reaches": LayerSchema("LineString", optional_links={"downstream": "reaches"}),
    "outlets": LayerSchema("Point", {"reach": "reaches"}, labels=("name",)),
    "sinkholes": LayerSchema(
        "Point",
        {},
        {"cell": "cells", "overflow_sinkhole": "sinkholes", "overflow_reach": "reaches"},
        ("name", "note"),
        ("cell", "overflow_sinkhole", "overflow_reach", "drainage_m2"),
    ),
    "swallets": LayerSchema(
        "Point",
        {"reach": "reaches", "node": "nodes"},
        labels=("name",),
        worked_out=("reach", "node", "offset_m", "position"),
    ),
    "cells": LayerSchema("MultiPolygon", {"node": "nodes"}, {"overflow_reach": "reaches"}),
    "nodes": LayerSchema("Point", labels=("kind",)),
    "conduits": LayerSchema(
        "LineString",
        {"from_node": "nodes", "to_node": "nodes"},
        worked_out=("from_node", "to_node", "length_m"),
    ),
    "springs": LayerSchema(
        "Point", {"node": "nodes"}, {"reach": "reaches"}, ("name",), ("node", "reach")
    ),
    "wells": LayerSchema("Point", {"cell": "cells"}, labels=("name",), worked_out=("cell",)),
    "overlaps": LayerSchema(
        "MultiPolygon",
        {"subbasin": "subbasins"},
        {"cell": "cells", "sinkhole": "sinkholes", "reach": "reaches"},
    ),
    "reservoirs": LayerSchema("Point", {"spring": "springs"}, labels=("name",)),
    "banks": LayerSchema(None, {"cell": "cells", "reach": "reaches"}),
}
GEOMETRIES = {name: layer.geometry for name, layer in LAYERS.items() if layer.geometry}
FITTED = "fitted_values"
BAND = ("band_low", "band_high")  # of the runs that a calibration accepted
EXTERNAL = ("runoff", "interflow", "percolation")  # as another program computed them
# Each series table, and the quantity it holds.
SERIES = {
    "precipitation": "precipitation",
    "evaporation": "evaporation",
    "temperature": "temperature",
    "observed": "discharge",
    "inflow": "discharge",
    **dict.fromkeys(BAND, "discharge"),
    **{name: name for name in EXTERNAL},
}

# fmt: off
RUN = ParameterTable("Run", "settings", (
    Choice("land_model", "Land model", tuple(LAND_MODELS),
           "What turns rain into runoff and recharge."),
    Choice("snow_model", "Snow model", ("auto", *SNOW_MODELS), "auto is the land model's own."),
    Parameter("step_s", "Time step", "s", None, 5 * MINUTE, DAY, "From 5 minutes to a day."),
))
OVERLAP = ParameterTable("Overlap", "overlaps", (
    Parameter("area_m2", "Area", "m2", None, 0, 1e13,
              "Of the subbasin's piece. The pieces share the subbasin's water in proportion."),
))
# fmt: on


@dataclass(frozen=True)
class Structure:
    """The choices that decide which parameters a model has."""

    land_model: str = RUN["land_model"].default
    snow_model: str = LAND_MODELS[RUN["land_model"].default].snow

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> Structure:
        """A name that is unknown gives the default here, and an error in the checks."""
        land, snow = str(settings.get("land_model")), str(settings.get("snow_model"))
        land = land if land in LAND_MODELS else cls.land_model
        takes_choice = snow in SNOW_MODELS and LAND_MODELS[land].takes_weather
        return cls(land, snow if takes_choice else LAND_MODELS[land].snow)

    @property
    def own_tables(self) -> tuple[ParameterTable, ...]:
        return (*LAND_MODELS[self.land_model].tables, *SNOW_MODELS[self.snow_model].tables)


DEFAULT_STRUCTURE = Structure()


def every_structure() -> list[Structure]:
    choices = ({"land_model": a, "snow_model": b} for a in LAND_MODELS for b in SNOW_MODELS)
    return list(dict.fromkeys(map(Structure.of, choices)))


def parameter_tables(structure: Structure = DEFAULT_STRUCTURE) -> list[ParameterTable]:
    land = (TERRAIN, *structure.own_tables, WEATHER, LAPSE)
    return [RUN, *land, *REACH_TABLES, *AQUIFER_TABLES, *RESERVOIR_TABLES, OVERLAP]


def parameters_of(layer: str, structure: Structure = DEFAULT_STRUCTURE) -> list[Parameter]:
    tables = (table for table in parameter_tables(structure) if table.layer == layer)
    return [parameter for table in tables for parameter in table]
