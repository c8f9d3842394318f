from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ...gui import analysis_styles
from ..analysis import REPORT, UNITS, Analysis, SheetInput
from ..base import Given
from ..inputs import Number, Switch
from ..map_inputs import LINE, POINT, POLYGON, TABLE, Features, Raster
from ..outputs import LayerOutput, TextOutput
from ..shared_terrain import DEM_OPTIONS, TRACES, dem_of

if TYPE_CHECKING:
    from ...core.report.page import Page


class PiracyRoutes(Analysis):
    """Ranks each sink's routes to the springs by gradient, and proposes its stage of development.

    Give sinks and springs. Their elevations come from a field named elevation, from a traverse with
    stations of their names, or from the DEM. A traverse can also be corrected by itself.

    A sink may have the fields spring (where it is traced to), valley_azimuth, and overflows (true
    if floods still pass it). Its stream's competence needs slope, and flow or area.

    Method: the stages run from A, drainage on the surface, through B, under the valley, and C,
    piracy, to D, complete capture. From C on, the steepest straight line wins. The margin is how
    much less steep the second is. The stage is a proposal from rules of thumb.

    Source: Coward (1975). Units: degrees clockwise from grid north, and the rest is SI or US, as
    you choose.
    """

    title = "Piracy routes"
    inputs = (
        Features("SINKS", "Sinks", POINT, POLYGON, optional=True),
        Features("SPRINGS", "Springs", POINT, optional=True),
        Raster("DEM", "DEM", optional=True),
        TRACES,
        Number("STRIKE", "Strike of the beds (degrees from north)", bounds=(0, 360)),
        Features("SHALE", "Outcrop of a shale", LINE, POLYGON, optional=True),
        Switch("BREACHED", "The shale is breached underground", False),
        SheetInput(
            "TRAVERSE",
            "Altimeter traverse",
            optional=True,
            help="Columns: station, time, reading, temperature, and elevation where it is known.",
        ),
        UNITS,
        Number(
            "ALTIMETER_TEMPERATURE",
            "Temperature for which the altimeter is made (°C)",
            10.0,
            (-30, 50),
            advanced=True,
        ),
        *DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("ROUTES", "Routes", LINE, analysis_styles.routes),
        LayerOutput("STAGES", "Stages", POINT, analysis_styles.stages),
        LayerOutput("STATIONS", "Corrected traverse", TABLE),
        REPORT,
        TextOutput("COMMONEST_STAGE", "Commonest stage"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.fieldwork.piracy_setting import Geology, Heights, setting_of
        from ...core.results.field.piracy import report_routes, report_traverse

        lacking = [given.sinks is None, given.springs is None]
        if any(lacking) and not (all(lacking) and given.traverse):
            raise InputError("Give both SINKS and SPRINGS, or only a TRAVERSE.")
        stations = given.traverse and report_traverse(
            given.traverse, given.altimeter_temperature, page, feedback
        )
        if all(lacking):
            return {"STATIONS": stations}
        heights = Heights(page.units, given.dem and dem_of(given, feedback.part(0, 0.4)), stations)
        geology = Geology(given.strike, given.shale, given.breached)
        setting = setting_of(given.sinks, given.springs, given.traces, geology, heights, feedback)
        return {"STATIONS": stations, **report_routes(setting, page, feedback.part(0.4, 1))}
