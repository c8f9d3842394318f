"""The layers of a model: their geometry, their links to each other and their parameters."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..aquifer.parameters import TABLES as AQUIFER_TABLES
from ..channel.parameters import CHANNEL
from ..constants import DAY, MINUTE
from ..land import LAND_MODELS
from ..land.interface import TERRAIN
from ..land.snow import LAPSE, SNOW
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
    "subbasins": LayerSchema("MultiPolygon", optional_links={"reach": "reaches"}),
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
    "banks": LayerSchema(None, {"cell": "cells", "reach": "reaches"}),
}
GEOMETRIES = {name: layer.geometry for name, layer in LAYERS.items() if layer.geometry}
# Each series table, and the quantity it holds.
SERIES = {
    "precipitation": "precipitation",
    "evaporation": "evaporation",
    "temperature": "temperature",
    "observed": "discharge",
}

# fmt: off
RUN = ParameterTable("Run", "settings", (
    Choice("land_model", "Land model", tuple(LAND_MODELS),
           "What turns rain into runoff and recharge."),
    Parameter("step_s", "Time step", "s", None, 5 * MINUTE, DAY, "From 5 minutes to a day."),
))
OVERLAP = ParameterTable("Overlap", "overlaps", (
    Parameter("area_m2", "Area", "m2", None, 0, 1e13,
              "Of the subbasin's piece. The pieces share the subbasin's water in proportion."),
))
# fmt: on


def parameter_tables(land_model: str) -> list[ParameterTable]:
    land = LAND_MODELS[land_model].tables if land_model in LAND_MODELS else ()
    return [RUN, TERRAIN, *land, SNOW, LAPSE, CHANNEL, *AQUIFER_TABLES, OVERLAP]


def parameters_of(layer: str, land_model: str) -> list[Parameter]:
    tables = (table for table in parameter_tables(land_model) if table.layer == layer)
    return [parameter for table in tables for parameter in table]
