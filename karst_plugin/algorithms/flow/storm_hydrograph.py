from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.analysis.basin_formulas import STORM_FORMULAS
from ...core.feedback import Feedback
from ...core.messages import InputError
from ..analysis import (
    POSITIVE,
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SeriesOutput,
    formula_results,
    outputs_of,
)
from ..base import Given
from ..inputs import Choice, Number
from ..map_inputs import TABLE
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import PERIOD, series_of
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


_FORMULA_INPUTS = (
    Amount("STREAM_LENGTH", "Lag: length of the main stream", "km", advanced=True),
    Amount("CENTRE_LENGTH", "Lag: length to the basin's centre", "km", advanced=True),
    Number("STREAM_SLOPE", "Lag: slope of the stream (m/m)", bounds=POSITIVE, advanced=True),
    Number("SNYDER", "Lag: Snyder's Ct, for miles", bounds=POSITIVE, advanced=True),
    Number("BELL_KAR", "Lag: Bell and Kar's M, 0.6 to 2.05", bounds=POSITIVE, advanced=True),
    Number("RUNOFF_COEFFICIENT", "Rational peak: coefficient", bounds=(0, 1), advanced=True),
    Amount("INTENSITY", "Rational peak: intensity", "mm_h", advanced=True),
    Amount("FIRST_CAPACITY", "Horton: first capacity", "mm_h", advanced=True),
    Amount("LAST_CAPACITY", "Horton: last capacity", "mm_h", bounds=(0, 1e6), advanced=True),
    Number("CAPACITY_DECAY", "Horton: decay (1/h)", advanced=True),
    Amount("SHEET_DEPTH", "Sheet flow: depth", "mm", advanced=True),
    Number("GROUND_SLOPE", "Sheet flow: slope (m/m)", advanced=True),
    Number("ROUGHNESS", "Sheet flow: Manning's n", bounds=POSITIVE, advanced=True),
    Amount("CONDUCTIVITY", "Darcy: conductivity", "m_h", advanced=True),
    Number("GRADIENT", "Darcy: gradient (m/m)", advanced=True),
    Amount("TOTAL_RAIN", "Balance: precipitation", "mm", bounds=(0, 1e9), advanced=True),
    Amount("TOTAL_EVAPORATION", "Balance: evaporation", "mm", bounds=(0, 1e9), advanced=True),
    Amount("TOTAL_RUNOFF", "Balance: runoff", "mm", bounds=(0, 1e9), advanced=True),
)


class StormHydrograph(Analysis):
    """Predicts the peak and the hydrograph of a storm, from relations fitted to your own storms.

    Give records of flow and precipitation with five storms or more. Then give the storm to predict,
    as a depth and a duration or as a series. Ford's own coefficients need only the area, but they
    are those of one subarctic basin, and are for comparison only.

    The advanced inputs hold textbook formulas for lag, peak and infiltration. Each is worked out if
    you give all that it needs, with or without a record.

    Method: a straight rise and an exponential fall hold the storm's runoff. The form ford recedes
    on the master curve, and does not keep that volume; the form conserving does.

    Source: Ford (1973). Units: hours, and the rest is SI or US, as you choose. Series files are in
    mm and m3/s.
    """

    title = "Storm hydrograph"
    inputs = (
        shared.OPTIONAL_FLOW,
        shared.PRECIPITATION,
        shared.AREA,
        PERIOD,
        shared.SITE,
        Choice(
            "COEFFICIENTS",
            "Coefficients",
            ("fitted", "ford-1970", "ford-1971"),
            help="Fitted to your records, or Ford's for a dry year and for one after deep snow.",
        ),
        shared.STORM_DEPTH,
        Number("STORM_DURATION", "Duration of the storm (h)", 24.0, (0.01, 1000)),
        SeriesInput("STORM", "Storm as a series, in place of those two", optional=True),
        Amount(
            "ANTECEDENT_FLOW",
            "Flow before the storm",
            "m3_s",
            bounds=(0, 1e9),
            help="By default the median before your storms, or none.",
        ),
        Choice("FORM", "Form of the recession", ("ford", "conserving")),
        UNITS,
        shared.PRECIPITATION_SITE,
        *shared.STORM_RULES,
        *_FORMULA_INPUTS,
    )
    outputs = (
        SeriesOutput("OUTPUT", "Hydrograph"),
        LayerOutput("VERIFICATION", "Predicted and observed storms", TABLE),
        REPORT,
        AmountOutput("PEAK_FLOW", "Peak flow", "m3_s"),
        AmountOutput("RUNOFF_VOLUME", "Storm runoff", "m3"),
        AmountOutput("DRAWN_VOLUME", "Storm runoff as drawn", "m3"),
        AmountOutput("PEAK_CORRELATION", "Correlation of the peaks"),
        *outputs_of(STORM_FORMULAS),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis import storm_synthesis as synthesis
        from ...core.analysis.record import first_record
        from ...core.results.flow.storm_hydrograph import report_floods, report_verification

        has_record = given.flow is not None and given.precipitation is not None
        events = shared.events_of(given, feedback.part(0, 0.8)) if has_record else None
        if given.coefficients == "fitted":
            law = events and synthesis.fitted_coefficients(events, given.area, feedback)
        else:
            law = given.area and synthesis.fords_coefficients(given.coefficients, given.area)
            feedback.warn("Ford's coefficients are those of one small subarctic basin.")
        results: dict[str, Any] = {}
        if law:
            storm = series_of(given.storm, "precipitation", feedback.part(0.8, 0.8))
            if storm is None:
                storm = synthesis.uniform_storm(given.storm_depth, given.storm_duration)
            storm = first_record(storm, feedback)
            before = given.antecedent_flow
            if before is None:
                before = events.table["antecedent_m3_s"].median() if events else 0.0
            options = synthesis.Synthesis(law, before, given.form == "conserving", given.dry_gap)
            results = report_floods(storm, options, page, feedback)
            if events:
                results |= report_verification(events, storm, options, page, feedback)
        results |= formula_results(STORM_FORMULAS, vars(given), _FORMULA_INPUTS, page)
        if not law and (not results or given.flow or given.coefficients != "fitted"):
            raise InputError("Give both FLOW and PRECIPITATION, or Ford's COEFFICIENTS and AREA.")
        return results
