from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.fieldwork.rules import PULSES
from ...core.messages import InputError
from ..analysis import (
    POSITIVE,
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SheetInput,
    formula_results,
    outputs_of,
)
from ..base import Given
from ..inputs import (
    TABLE,
    Count,
    Moment,
    Number,
)
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import series_of

if TYPE_CHECKING:
    from ...core.report.page import Page


_FORMULA_INPUTS = (
    Amount("DISCHARGE", "Chemical pulse: mean flow", "m3_s"),
    Number("HOURS", "Time for which stored water came out (h)", bounds=POSITIVE),
    Amount("LENGTH", "Length of the conduit", "m"),
    Number("FLOOD_HOURS", "Travel time of a flood (h)", bounds=POSITIVE),
    Number("DYE_HOURS", "Travel time of a dye (h)", bounds=POSITIVE),
)


class PulseTest(Analysis):
    """Reads a cave's inside from the pulses that pass through it: pools, volume and saturation.

    Give a released volume with surveyed pools to route it, or with the measured flow to fit their
    number and sizes. A flow shows only a pool's weir against its area, so the areas rest on the
    widths that you give. The other parts are worked out if you give what they need.

    Method: pools behind weirs, by least squares; the index by the extended Debye-Hückel law.
    Sources: Coward (1975); Plummer and Busenberg (1982). Units: a sheet's header may name one;
    otherwise minutes, mg/L with alkalinity as CaCO3, and °C; the others follow UNITS.
    """

    title = "Pulse test"
    inputs = (
        SheetInput(
            "PULSE",
            "Measured flood pulse",
            optional=True,
            help="Columns: time since the release, flow.",
        ),
        SheetInput("POOLS", "Surveyed pools", optional=True, help="Columns: area, width."),
        Amount("VOLUME", "Volume released", "m3", help="By default that of the measured pulse."),
        Amount(
            "BASE_FLOW",
            "Flow before it",
            "m3_s",
            bounds=(0, 1e6),
            help="By default the first measured.",
        ),
        *_FORMULA_INPUTS,
        SheetInput(
            "ANALYSES",
            "Water analyses",
            optional=True,
            help="Columns: calcium, magnesium, alkalinity or bicarbonate, pH, temperature.",
        ),
        UNITS,
        Count("MOST_POOLS", "Most pools", 10, (1, 20), advanced=True),
        Amount("WIDTH", "Width of a weir that is not surveyed", "m", 1.0, advanced=True),
        SeriesInput(
            "FLOW",
            "Chemical pulse: a record, in place of the mean flow",
            optional=True,
            advanced=True,
        ),
        Moment(
            "TIME", "Start of the chemical pulse", "As in 2020-12-31 14:30, with a record of flow."
        ),
    )
    outputs = (
        LayerOutput("FITTED_POOLS", "Fitted pools", TABLE),
        LayerOutput("ROUTED", "Routed pulse", TABLE),
        LayerOutput("INDICES", "Saturation indices", TABLE),
        REPORT,
        AmountOutput("POOL_COUNT", "Number of pools"),
        AmountOutput("PEAK", "Peak", "m3_s"),
        AmountOutput("PEAK_TIME", "Time of the peak", "min"),
        AmountOutput("SATURATION_INDEX", "Mean saturation index"),
        *outputs_of(PULSES),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.field import pulses

        results: dict[str, Any] = {}
        if given.pulse or given.pools:
            known = pulses.Known(given.volume, given.base_flow, given.width, given.most_pools)
            results = pulses.report_pools(given.pulse, given.pools, known, page, feedback)
        if record := series_of(given.flow, "discharge", feedback.part(0, 0)):
            given.discharge = pulses.mean_flow(record, given.time, given.hours)
        results |= formula_results(PULSES, vars(given), _FORMULA_INPUTS, page)
        if "DYE_OVER_FLOOD" in results:
            pulses.report_passage(results["DYE_OVER_FLOOD"], page)
        results |= pulses.report_saturation(given.analyses, page) if given.analyses else {}
        if not results:
            raise InputError(
                "Give a sheet, or the values of a chemical pulse, or two travel times."
            )
        return results
