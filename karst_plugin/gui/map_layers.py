"""The layers that a model and its results open with, from the top of the legend down."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from . import styles
from .forms import add_form
from .symbols import Style

if TYPE_CHECKING:
    from ..core.model.schema import Structure


@dataclass(frozen=True)
class MapLayer:
    table: str
    title: str
    geometry: str
    style: Style | None
    is_shown: bool = True
    is_drawn_in: bool = False  # it then opens even when it is empty


MODEL_LAYERS = (
    MapLayer("springs", "Springs", "Point", styles.springs, is_drawn_in=True),
    MapLayer("outlets", "Outlets", "Point", styles.outlets),
    MapLayer("swallets", "Swallets", "Point", styles.swallets, is_drawn_in=True),
    MapLayer("sinkholes", "Sinkholes", "Point", styles.sinkholes, is_drawn_in=True),
    MapLayer("wells", "Wells", "Point", styles.wells, is_drawn_in=True),
    MapLayer("reservoirs", "Reservoirs", "Point", styles.reservoirs),
    MapLayer("nodes", "Conduit nodes", "Point", styles.nodes, is_drawn_in=True),
    MapLayer("reaches", "Reaches", "LineString", styles.reaches),
    MapLayer("conduits", "Conduits", "LineString", styles.conduits, is_drawn_in=True),
    MapLayer("cells", "Groundwater cells", "Polygon", styles.cells),
    MapLayer("overlaps", "Overlaps", "Polygon", styles.overlaps),
    MapLayer("subbasins", "Subbasins", "Polygon", styles.subbasins),
    MapLayer("settings", "Model settings", "None", None),
)
OVER_TIME = (
    MapLayer("swallets_over_time", "Swallets over time", "Point", styles.swallets_over_time, False),
    MapLayer("hydrographs", "Hydrographs", "Point", styles.hydrographs, False),
    MapLayer(
        "reaches_over_time", "Reaches over time", "LineString", styles.reaches_over_time, False
    ),
    MapLayer(
        "conduits_over_time", "Conduits over time", "LineString", styles.conduits_over_time, False
    ),
    MapLayer("cells_over_time", "Levels over time", "Polygon", styles.cells_over_time, False),
)
RESULT_LAYERS = (
    MapLayer("springs", "Springs: mean flow", "Point", styles.spring_flows),
    MapLayer("outlets", "Outlets: mean flow", "Point", styles.outlet_flows),
    MapLayer("swallets", "Swallets: mean intake", "Point", styles.swallet_flows),
    MapLayer("reservoirs", "Reservoirs: residence time", "Point", styles.reservoir_residence),
    MapLayer("reaches", "Reaches: mean flow", "LineString", styles.reach_flows),
    MapLayer("conduits", "Conduits: mean flow", "LineString", styles.conduit_flows),
    MapLayer("cells", "Cells: residence time", "Polygon", styles.cell_residence),
    MapLayer("subbasins", "Subbasins: recharge", "Polygon", styles.subbasin_recharge, False),
    *OVER_TIME,
)
DIFFERENCE_LAYERS = (
    MapLayer("springs", "Springs: change in mean flow", "Point", styles.site_changes),
    MapLayer("outlets", "Outlets: change in mean flow", "Point", styles.site_changes),
    MapLayer("reaches", "Reaches: change in mean flow", "LineString", styles.reach_changes),
    MapLayer("conduits", "Conduits: change in mean flow", "LineString", styles.conduit_changes),
    MapLayer("cells", "Cells: change in mean level", "Polygon", styles.level_changes),
)


def style_documents(
    layers: tuple[MapLayer, ...], with_forms: bool, structure: Structure | None = None
) -> dict[str, str]:
    """The QML of each layer, made on a stand-in so that the real file is not opened."""
    category = QgsMapLayer.StyleCategory
    categories = category.Symbology | category.Labeling | category.Temporal
    if with_forms:
        categories |= category.Fields | category.Forms
    documents = {}
    for layer in layers:
        stand_in = QgsVectorLayer(layer.geometry, layer.table, "memory")
        document = QDomDocument()
        if with_forms:
            add_form(stand_in, layer.table, structure)
        if layer.style:
            layer.style(stand_in)
        stand_in.exportNamedStyle(document, QgsReadWriteContext(), categories)
        _forget_fonts(document)
        documents[layer.table] = document.toString()
    return documents


def _forget_fonts(document: QDomDocument) -> None:
    """Labels then take the font of the QGIS that opens them, which warns of any that it lacks."""
    texts = document.elementsByTagName("text-style")
    for row in range(texts.count()):
        texts.at(row).toElement().removeAttribute("fontFamily")
