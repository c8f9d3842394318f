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
from ..inputs import Count, Moment, Number, Text
from ..map_inputs import TABLE
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import series_of

if TYPE_CHECKING:
    from ...core.report.page import Page


_CHEMICAL_PULSE = (
    Amount("DISCHARGE", "Chemical pulse: mean flow", "m3_s"),
    Number(
        "PULSE_HOURS", "Chemical pulse: time for which stored water came out (h)", bounds=POSITIVE
    ),
    Amount("LENGTH", "Chemical pulse: length of the conduit", "m"),
)
_TRAVEL_TIMES = (
    Number("FLOOD_HOURS", "Travel time of a flood (h)", bounds=POSITIVE),
    Number("DYE_HOURS", "Travel time of a dye (h)", bounds=POSITIVE),
)


class PulseTest(Analysis):
    """Reads a cave's inside from the pulses that pass through it: pools, volume and saturation.

    Each part is worked out if you give what it needs:

    1. A flood pulse. Surveyed pools route a volume that is released. A measured pulse gives the
    number and the sizes of the pools, whose areas rest on the widths that you give.

    2. A chemical pulse. The flow and the time for which stored water came out give the conduit's
    volume, and with its length, the section.

    3. The travel times of a flood and of a dye tell open from flooded passage.

    4. Water analyses give the saturation with calcite.

    Method: pools behind weirs, fitted by least squares; the index by the extended Debye-Hückel law.

    Sources: Coward (1975); Plummer and Busenberg (1982). Units: SI or US, as you choose. Sheets are
    in minutes, mg/L with alkalinity as CaCO3, and °C, unless their headers name units.
    """

    title = "Pulse test"
    inputs = (
        SheetInput(
            "PULSE",
            "Flood pulse: measured flow",
            optional=True,
            help="Columns: time since the release, flow.",
        ),
        SheetInput(
            "POOLS", "Flood pulse: surveyed pools", optional=True, help="Columns: area, width."
        ),
        Amount(
            "VOLUME",
            "Flood pulse: volume released",
            "m3",
            help="By default that of the measured pulse.",
        ),
        Amount(
            "ANTECEDENT_FLOW",
            "Flood pulse: flow before the release",
            "m3_s",
            bounds=(0, 1e6),
            help="By default the first measured.",
        ),
        *_CHEMICAL_PULSE,
        SeriesInput("FLOW", "Chemical pulse: a record, in place of the mean flow", optional=True),
        Text("SITE", "Chemical pulse: site, if that record has several", optional=True),
        Moment("TIME", "Chemical pulse: start", "As in 2020-12-31 14:30, with a record of flow."),
        *_TRAVEL_TIMES,
        SheetInput(
            "ANALYSES",
            "Water analyses",
            optional=True,
            help="Columns: calcium, magnesium, alkalinity or bicarbonate, pH, temperature.",
        ),
        UNITS,
        Count("MOST_POOLS", "Flood pulse: most pools to fit", 10, (1, 20), advanced=True),
        Amount(
            "WIDTH", "Flood pulse: width of a weir that is not surveyed", "m", 1.0, advanced=True
        ),
    )
    outputs = (
        LayerOutput("FITTED_POOLS", "Fitted pools", TABLE),
        LayerOutput("ROUTED", "Routed pulse", TABLE),
        LayerOutput("INDICES", "Saturation indices", TABLE),
        REPORT,
        AmountOutput("POOL_COUNT", "Number of pools"),
        AmountOutput("PEAK_FLOW", "Peak flow", "m3_s"),
        AmountOutput("PEAK_TIME", "Time of the peak", "min"),
        AmountOutput("SATURATION_INDEX", "Mean saturation index"),
        *outputs_of(PULSES),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.record import one_record
        from ...core.results.field import pulses
        from ...core.results.field.saturation import report_saturation

        results: dict[str, Any] = {}
        if given.pulse or given.pools:
            known = pulses.Known(given.volume, given.antecedent_flow, given.width, given.most_pools)
            results = pulses.report_pools(given.pulse, given.pools, known, page, feedback)
        if record := series_of(given.flow, "discharge", feedback.part(0, 0)):
            record = one_record(record, given.site, (), feedback)
            given.discharge = pulses.mean_flow(record, given.time, given.pulse_hours)
        results |= formula_results(PULSES, vars(given), _CHEMICAL_PULSE + _TRAVEL_TIMES, page)
        if "DYE_OVER_FLOOD" in results:
            pulses.report_passage(results["DYE_OVER_FLOOD"], page)
        results |= report_saturation(given.analyses, page) if given.analyses else {}
        if not results:
            raise InputError(
                "Give a sheet, or the values of a chemical pulse, or two travel times."
            )
        return results
