from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...core.messages import InputError
from ..base import Given, KarstAlgorithm
from ..inputs import GEOPACKAGES, File, Text
from ..map_inputs import TABLE
from ..outputs import HTML_FILES, FileOutput, LayerOutput, NumberOutput
from ..series_input import SeriesInput
from ..shared import OBSERVED, PERIOD, numbers_in_text, series_of
from .shared_calibration import FILTERS, selection_of


class Evaluate(KarstAlgorithm):
    """Scores simulated against observed flow, and shows in which months and flows it errs.

    Give a model, which is then run, or a file of simulated flow from any program. A model's own
    observations serve unless you give others. Columns are matched by name. Nothing is left out for
    a warm-up, so set PERIOD. With several sites, the numbers that it returns are their means.

    Method: both are put on the coarser of their steps, and gaps are skipped. Sources: Nash and
    Sutcliffe (1970); Gupta et al. (2009); Coward (1975); Lamont (2006). Units: m3/s, and percent
    for the bias, which is positive where the simulation is too wet.
    """

    title = "Evaluate"
    inputs = (
        File("MODEL", "Model", GEOPACKAGES, optional=True),
        SeriesInput("SIMULATED", "Simulated flow", optional=True),
        OBSERVED,
        PERIOD,
        *FILTERS,
        Text(
            "CLASSES",
            "Limits of the flow classes (m³/s)",
            optional=True,
            advanced=True,
            help="Separated by spaces. By default they follow the observed flows.",
        ),
    )
    outputs = (
        LayerOutput("SCORES", "Scores", TABLE),
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("NSE", "Nash-Sutcliffe efficiency (NSE)"),
        NumberOutput("KGE", "Kling-Gupta efficiency (KGE)"),
        NumberOutput("BIAS", "Bias (%)"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.evaluation import pairs_by_site, score_table
        from ...core.results.evaluation_report import evaluation_report

        selection = selection_of(given, "PERIOD")
        limits = numbers_in_text(given.classes, "CLASSES")
        sites = pairs_by_site(*_flows(given, feedback.part(0, 0.6)), selection, feedback)
        page = evaluation_report(sites, limits, feedback.part(0.6, 1))
        scores = score_table(sites)
        with replacing(given.report) as temporary:
            temporary.write_text(page, encoding="utf-8")
        means = {name.upper(): float(scores[name].mean()) for name in ("nse", "kge", "bias")}
        return {"SCORES": scores, **means}


def _flows(given: Given, feedback: Feedback) -> tuple[Any, Any]:
    from ...core.model.model_file import read_model
    from ...core.model.observed import name_observed
    from ...core.model.simulation import simulate

    if bool(given.model) == bool(given.simulated):
        raise InputError("Give either MODEL or SIMULATED.")
    model = given.model and read_model(given.model)
    observed = series_of(given.observed, "discharge", feedback.part(0, 0.3))
    if model:
        own = model.series.get("observed")
        observed = name_observed(model, observed, None, feedback) if observed else own
    if observed is None:
        raise InputError("There is nothing to compare with. Give OBSERVED.")
    if model:
        return simulate(model, feedback.part(0.3, 1)).hydrographs, observed
    return series_of(given.simulated, "discharge", feedback.part(0.3, 1)), observed
