from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.fieldwork.rules import DILUTIONS, MIXING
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
from ..inputs import Number
from ..map_inputs import TABLE
from ..outputs import LayerOutput

if TYPE_CHECKING:
    from ...core.report.page import Page


_CONSTANT_RATE = (
    Number("PLATEAU", "Constant rate: plateau concentration in the stream", bounds=POSITIVE),
    Number("INJECTED", "Constant rate: concentration injected", bounds=POSITIVE),
    Number("INJECTION_RATE", "Constant rate: rate of injection (L/s)", bounds=POSITIVE),
    Number("DILUTED", "Constant rate: concentration of the diluted catch", bounds=POSITIVE),
    Number("CATCH_SECONDS", "Constant rate: time of the catch (s)", bounds=POSITIVE),
)
_BRANCH = Amount("KNOWN_BRANCH", "Flow of one branch above a junction", "m3_s", advanced=True)


class Gauging(Analysis):
    """Works out a flow from a current meter, or from a dye or salt that is diluted in the stream.

    Give one of these:

    1. The verticals of a current meter.

    2. The curve of a slug, and its mass.

    3. The plateau of a constant injection. Add either the concentration and rate injected, or the
    concentration and time of a catch from the injector that you diluted.

    4. Only the flow that you expect, to get the mixing length. Inject for longer than the water
    takes to travel that.

    Method: the midsection rule; or the tracer's mass balance.

    Source: Coward (1975). Units: SI or US, as you choose. A slug is in seconds and mg/L, unless its
    headers name units. The concentrations of a constant rate may be in any one unit.
    """

    title = "Gauging"
    inputs = (
        SheetInput(
            "VERTICALS",
            "Current meter: verticals",
            optional=True,
            help="Columns: distance, depth, velocity.",
        ),
        SheetInput(
            "SLUG",
            "Slug: curve",
            optional=True,
            help="Columns: time, and concentration or conductivity.",
        ),
        Amount("MASS", "Slug: mass injected", "g"),
        *_CONSTANT_RATE,
        Number(
            "BACKGROUND",
            "Background concentration or conductivity",
            help="For a slug it is by default the median before the tracer comes.",
        ),
        Amount("EXPECTED_FLOW", "Expected flow, for the mixing length alone", "m3_s"),
        UNITS,
        Number(
            "DILUTION_LITRES", "Volume of the diluted catch (L)", 1000.0, POSITIVE, advanced=True
        ),
        Number(
            "DENSITY",
            "Density of a slug's solution (g/mL)",
            1.0,
            (0.1, 10),
            advanced=True,
            help="Only if the concentration is in parts of that solution by volume.",
        ),
        Number("SALT_FACTOR", "Salt for 1 µS/cm (mg/L)", 0.5, POSITIVE, advanced=True),
        _BRANCH,
    )
    outputs = (
        LayerOutput("PANELS", "Panels", TABLE),
        REPORT,
        AmountOutput("DISCHARGE", "Flow", "m3_s"),
        *outputs_of(MIXING),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.field.gauging import Slug, report_slug, report_verticals

        ways = given.verticals, given.slug, given.plateau, given.expected_flow
        if sum(one is not None for one in ways) != 1:
            raise InputError("Give one of VERTICALS, SLUG, PLATEAU and EXPECTED_FLOW.")
        values = {**vars(given), "background": given.background or 0.0}
        highest = given.injected or math.inf
        if given.plateau and not values["background"] < given.plateau < highest:
            raise InputError("PLATEAU must lie above BACKGROUND, and below INJECTED.")
        results: dict[str, Any] = formula_results(DILUTIONS, values, _CONSTANT_RATE, page)
        if given.verticals:
            results = report_verticals(given.verticals, page, feedback)
        if given.slug:
            slug = Slug(given.mass, given.density, given.salt_factor, given.background)
            results = report_slug(given.slug, slug, page, feedback)
        values["discharge"] = abs(results.get("DISCHARGE", given.expected_flow))
        if (given.known_branch or 0) > values["discharge"]:
            raise InputError("KNOWN_BRANCH is more than the whole flow.")
        return results | formula_results(MIXING, values, (_BRANCH,), page)
