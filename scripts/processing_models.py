"""Writes resources/models/*.model3. Usage: python3 -m scripts.processing_models

Run it with the oldest supported QGIS, whose files the newer ones read.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from karst_plugin import classFactory
from karst_plugin.algorithms import shared, shared_terrain
from karst_plugin.algorithms.inputs import GEOPACKAGES, Field, File, Input, Number, Text
from karst_plugin.algorithms.map_inputs import POINT, POLYGON, Features
from karst_plugin.algorithms.series_input import SeriesInput
from karst_plugin.core.resources import RESOURCES

_COLUMN, _ROW = 250, 95


@dataclass(frozen=True)
class Step:
    """A source is the name of an input of the model, "step.OUTPUT", or a fixed value in a list."""

    algorithm: str
    place: tuple[float, float]
    sources: dict[str, Any]
    results: tuple[str, ...] = ()


def dem_to_hydrograph() -> QgsProcessingModelAlgorithm:
    def same(*names: str) -> dict[str, str]:
        return {name.split(".")[-1]: name for name in names}

    sinkholes, nodes, cells = (
        "detectsinkholes.SINKHOLES",
        "conduitnetwork.NODES",
        "groundwatercells.CELLS",
    )
    reaches, land = "delineatesubbasins.REACHES", "mapkarstfeatures.LAND"
    inputs = {
        shared_terrain.DEM: (0, 0),
        Features("OUTLETS", "Stream outlets", POINT): (0, 1.5),
        Features("SPRINGS", "Springs", POINT): (0, 2.5),
        Features("SPRINGSHED", "Springshed", POLYGON): (0, 3.5),
        Features("GAUGES", "Rain gauges", POINT): (0, 4.7),
        Field("GAUGE_ID", "Gauge id field", of="GAUGES"): (0, 5.4),
        shared.PRECIPITATION: (0, 6.1),
        SeriesInput("TEMPERATURE", "Air temperature"): (0, 6.8),
        Number("LATITUDE", "Latitude (degrees)", bounds=(-90, 90)): (0, 7.5),
    }
    steps = [
        Step("detectsinkholes", (1.2, 0.5), same("DEM")),
        Step("delineatesubbasins", (2.2, 1.5), same("DEM", "OUTLETS", sinkholes)),
        Step("conduitnetwork", (1.2, 2.5), same("DEM", "SPRINGS", "SPRINGSHED", sinkholes)),
        Step("groundwatercells", (2.2, 3.0), same("DEM", "SPRINGSHED", nodes)),
        Step(
            "mapkarstfeatures",
            (3.2, 3.8),
            same(
                "DEM",
                cells,
                nodes,
                reaches,
                sinkholes,
                "delineatesubbasins.SUBBASINS",
                "delineatesubbasins.DRAINAGE",
            ),
        ),
        Step(
            "thiessenweights",
            (3.2, 5.3),
            {"AREAS": land, "AREA_ID": ["id"], **same("GAUGES", "GAUGE_ID")},
        ),
        Step("potentialevaporation", (1.2, 7.7), same("TEMPERATURE", "LATITUDE")),
        Step(
            "buildmodel",
            (3.7, 6.9),
            {
                "SUBBASINS": land,
                "SINKHOLES": "mapkarstfeatures.MAPPED_SINKHOLES",
                "EVAPORATION": "potentialevaporation.OUTPUT",
                "OPEN_LAYERS": [False],
                **same(
                    reaches, cells, nodes, "conduitnetwork.CONDUITS", "mapkarstfeatures.OVERLAPS"
                ),
                **same("DEM", "PRECIPITATION", "TEMPERATURE", "thiessenweights.WEIGHTS"),
            },
            ("MODEL",),
        ),
        Step(
            "simulate", (3.7, 8.4), same("buildmodel.MODEL"), ("RESULTS", "HYDROGRAPHS", "REPORT")
        ),
    ]
    return _model(
        "DEM to hydrograph",
        "The single steps from a DEM to a run, as a starting point for a chain of your own. "
        "Method and sources: see each step. Units: SI.",
        inputs,
        steps,
    )


def gauges_to_basin_rainfall() -> QgsProcessingModelAlgorithm:
    inputs = {
        Features("AREAS", "Basins", POLYGON): (0, 0),
        Field("AREA_ID", "Basin id field", of="AREAS"): (0, 0.8),
        Features("GAUGES", "Rain gauges", POINT): (0, 1.6),
        Field("GAUGE_ID", "Gauge id field", of="GAUGES"): (0, 2.4),
        shared.PRECIPITATION: (0, 3.4),
    }
    places = {name: name for name in ("AREAS", "AREA_ID", "GAUGES", "GAUGE_ID")}
    rain = {"WEIGHTS": "gridpointweights.WEIGHTS"}
    rain |= {name: name for name in ("PRECIPITATION", "GAUGES", "GAUGE_ID")}
    return _model(
        "Gauges to basin rainfall",
        "The mean precipitation over each basin. Method: grid-point weights. Source: DeVries and "
        "Kincannon. Units: mm in a step.",
        inputs,
        [
            Step("gridpointweights", (1.3, 1.6), places, ("WEIGHTS",)),
            Step("arealprecipitation", (1.3, 3.8), rain, ("OUTPUT",)),
        ],
    )


def low_flow_to_oxygen_sag() -> QgsProcessingModelAlgorithm:
    inputs = {
        File("MODEL", "Model", GEOPACKAGES): (0, 0),
        Text("SITE", "Site of the design flow", optional=True): (0, 1.8),
        Features("OUTFALLS", "Outfalls", POINT): (0, 3.2),
        Number("WATER_TEMPERATURE", "Water temperature (°C)", 20.0, (0, 40)): (0, 4.0),
    }
    sag = {name: name for name in ("MODEL", "OUTFALLS", "WATER_TEMPERATURE")}
    sag |= {"DESIGN_FLOW": "lowflow.DESIGN_FLOW", "SITE": "lowflow.SITE_NAME"}
    return _model(
        "Low flow to oxygen sag",
        "Runs a model, finds its seven-day flow of one year in ten, and follows the oxygen below "
        "the outfalls at that flow. Method: see each step. Source: DeVries and Kincannon. Units: "
        "SI.",
        inputs,
        [
            Step("simulate", (1.3, 0.4), {"MODEL": "MODEL", "OPEN_LAYERS": [False]}),
            Step(
                "lowflow", (1.3, 1.8), {"FLOW": "simulate.HYDROGRAPHS", "SITE": "SITE"}, ("MINIMA",)
            ),
            Step("oxygensag", (1.3, 3.6), sag, ("PROFILE", "CRITICAL_POINT", "LOADS", "REPORT")),
        ],
    )


def _model(
    title: str, description: str, inputs: dict[Input, tuple[float, float]], steps: list[Step]
) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(title, "Chains", "chains")
    model.setHelpContent({"ALG_DESC": description, "SHORT_DESCRIPTION": description})
    for one, place in inputs.items():
        box = QgsProcessingModelParameter(one.name)
        box.setPosition(_point(*place))
        model.addModelParameter(one.define(one.title), box)
    model.setParameterOrder([one.name for one in inputs])
    for step in steps:
        model.addChildAlgorithm(_child(step))
    model.updateDestinationParameters()
    return model


def _child(step: Step) -> QgsProcessingModelChildAlgorithm:
    child = QgsProcessingModelChildAlgorithm(f"karst:{step.algorithm}")
    child.setChildId(step.algorithm)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(_point(*step.place))
    # The designer marks a step as invalid unless even its defaults are filled in.
    defaults = {
        one.name(): [one.defaultValue()]
        for one in child.algorithm().parameterDefinitions()
        if one.defaultValue() is not None
    }
    for name, source in (defaults | step.sources).items():
        child.addParameterSources(name, [_source(source)])
    outputs = {}
    for row, name in enumerate(step.results):
        title = child.algorithm().parameterDefinition(name).description()
        output = outputs[title] = QgsProcessingModelOutput(title, title)
        output.setChildId(step.algorithm)
        output.setChildOutputName(name)
        output.setPosition(_point(step.place[0] + 1.1, step.place[1] + 0.5 * (row + 1)))
    child.setModelOutputs(outputs)
    return child


def _source(source: Any) -> Source:
    if isinstance(source, list):
        return Source.fromStaticValue(source[0])
    if "." in source:
        return Source.fromChildOutput(*source.split("."))
    return Source.fromModelParameter(source)


def _point(column: float, row: float) -> QPointF:
    return QPointF(130 + _COLUMN * column, 50 + _ROW * row)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    for build in (dem_to_hydrograph, gauges_to_basin_rainfall, low_flow_to_oxygen_sag):
        build().toFile(str(RESOURCES / "models" / f"{build.__name__}.model3"))
    plugin.unload()
