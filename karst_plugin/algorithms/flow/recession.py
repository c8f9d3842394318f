from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.analysis.basin_formulas import LAYER_FORMULAS, porosity_of
from ...core.feedback import Feedback
from ..analysis import (
    POSITIVE,
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    formula_results,
    outputs_of,
)
from ..base import Given
from ..inputs import GEOPACKAGES, Count, File, Number, Switch
from ..map_inputs import TABLE
from ..outputs import OPEN_LAYERS, LayerOutput
from ..shared import PERIOD
from ..shared_model import CHANGED_IF_GIVEN, save_model
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


_LAYER = (
    Amount("CONDUCTIVITY", "Porous layer: conductivity", "m_h", advanced=True),
    Number("SLOPE", "Porous layer: slope", bounds=POSITIVE, advanced=True),
    Amount("LENGTH", "Porous layer: length of flow", "m", advanced=True),
    Number("POROSITY", "Porous layer: porosity", bounds=(1e-6, 1), advanced=True),
    Number(
        "BULK_DENSITY",
        "Porous layer: bulk density, in place of porosity",
        bounds=POSITIVE,
        advanced=True,
    ),
    Number(
        "PARTICLE_DENSITY",
        "Porous layer: particle density, in the same unit",
        bounds=POSITIVE,
        advanced=True,
    ),
)


class Recession(Analysis):
    """Finds the falling limbs of a flow record, and gives its rates of recession and its storage.

    With precipitation, rain also ends a limb. Rates change between wet and dry years, so try
    several periods. Give a model to get a copy of it whose stores drain at these rates. The
    advanced inputs of a porous layer give the rate at which such a layer would drain.

    Method: the logarithm of flow on each limb gets one straight line, or two that meet at a break.
    The master curve is their mean; where few show a break, the limbs are pieced together first.
    Mangin's model of the longest floods gives the dynamic volume.

    Sources: Ford (1973); Maillet (1905); Mangin (1975). Units: rates are per day, and the rest is
    SI or US, as you choose.
    """

    title = "Recession"
    inputs = (
        shared.FLOW,
        shared.PRECIPITATION,
        PERIOD,
        shared.SITE,
        shared.AREA,
        File("MODEL", "Model that is to take these rates", GEOPACKAGES, optional=True),
        UNITS,
        shared.PRECIPITATION_SITE,
        shared.LEAST_DAYS,
        Number(
            "NOISE",
            "Rise that does not end a limb (%)",
            bounds=(0, 100),
            advanced=True,
            help="By default none in a daily record, and the logger's noise in a finer one.",
        ),
        Count("SLOPES", "Most slopes of a limb", 2, (1, 2), advanced=True),
        Switch("MATCHING_STRIP", "Always piece the limbs together", False, advanced=True),
        *_LAYER,
        OPEN_LAYERS,
    )
    outputs = (
        LayerOutput("LIMBS", "Falling limbs", TABLE),
        CHANGED_IF_GIVEN,
        REPORT,
        AmountOutput("EARLY_RATE", "Early rate of recession", "per_day"),
        AmountOutput("LATE_RATE", "Late rate of recession", "per_day"),
        AmountOutput("LATE_RATIO", "Late flow over that of a day before"),
        AmountOutput("BREAK_FLOW", "Flow at the break", "m3_s"),
        AmountOutput("ALPHA", "Maillet's mean coefficient", "per_day"),
        AmountOutput("DYNAMIC_VOLUME", "Greatest dynamic volume", "m3"),
        *outputs_of(LAYER_FORMULAS),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.recession import LimbRules, recessions_of
        from ...core.model.changing import with_recession
        from ...core.model.model_file import read_model
        from ...core.model.review import require_whole
        from ...core.results.flow.recession import report_recessions

        flow, rain = shared.flow_and_rain(given, feedback.part(0, 0.4))
        rules = LimbRules(
            given.least_days, given.noise and given.noise / 100, given.slopes, given.matching_strip
        )
        found = recessions_of(flow, rain, rules, feedback.part(0.4, 0.7))
        results = report_recessions(found, page, feedback)
        curve = found.master
        values = {**vars(given), "late_rate": curve.late, "mean_flow": flow.first.mean()}
        values["porosity"] = porosity_of(given.porosity, given.bulk_density, given.particle_density)
        results |= formula_results(LAYER_FORMULAS, values, _LAYER[:4], page)
        if given.model:
            model = require_whole(read_model(given.model))
            model = with_recession(model, curve.early, curve.late, feedback)
            results["CHANGED"] = save_model(model, given.changed)
        return results
