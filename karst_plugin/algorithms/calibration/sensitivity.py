from __future__ import annotations

from typing import Any

from ...core.calibration.defaults import OBJECTIVES
from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Count, Text
from ..map_inputs import TABLE
from ..outputs import CSV_FILES, HTML_FILES, FileOutput, LayerOutput
from ..shared import PERIOD
from ..shared_model import MODEL_INPUT
from . import shared_calibration as shared


class Sensitivity(KarstAlgorithm):
    """Ranks a model's parameters by their effect on the flow at one site, or on its fit.

    The parameters and their ranges are those of Calibrate. The response auto is the KGE where the
    site has observations, and otherwise the mean flow. Without PERIOD, a warm-up is left out.

    Method: morris screens many parameters in few runs; sobol shares out the variance, and needs
    many; regression tests each slope; one-at-a-time raises each of the model's own values by a
    tenth. Intervals of 95 % come from the bootstrap. Sources: Morris (1991); Saltelli et al.
    (2010); the Cane Run thesis; Coward (1975). Units: those of the response, with flows in m3/s.
    """

    title = "Sensitivity"
    inputs = (
        MODEL_INPUT,
        Choice("METHOD", "Method", ("morris", "sobol", "regression", "one-at-a-time")),
        Choice(
            "RESPONSE",
            "Response",
            ("auto", "mean-flow", "peak-flow", "low-flow", *OBJECTIVES),
        ),
        Text(
            "SITE",
            "Spring or outlet",
            optional=True,
            help="By default the first with observations.",
        ),
        PERIOD,
        Count(
            "RUNS",
            "Runs",
            bounds=(1, 1e6),
            help="By default about 30 for each parameter, or 256 for sobol.",
        ),
        *shared.FREEING,
        *shared.FILTERS,
        shared.SEED,
        *shared.WORKERS,
    )
    outputs = (
        LayerOutput("RANKING", "Parameters by their effect", TABLE),
        FileOutput("REPORT", "Report", HTML_FILES),
        FileOutput("TRIALS", "Table of runs", CSV_FILES),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.calibration.sensitivity import sensitivities
        from ...core.calibration.workers import workers_at
        from ...core.files.series_csv import write_table
        from ...core.model.model_file import read_model
        from ...core.results.calibration_report import trial_table
        from ...core.results.sensitivity_report import sensitivity_report

        model = read_model(given.model)
        selection = shared.selection_of(given, "PERIOD")
        with workers_at(given.scheduler, given.threads, feedback) as workers:
            found = sensitivities(
                model,
                workers,
                feedback.part(0, 0.95),
                method=given.method,
                response=given.response,
                site=given.site,
                selection=selection,
                freeing=shared.freeing_of(given),
                runs=given.runs,
                seed=given.seed,
            )
        page = sensitivity_report(found, feedback)
        with replacing(given.report) as report, replacing(given.trials) as trials:
            report.write_text(page, encoding="utf-8")
            write_table(trial_table(found.trial, found.history), trials)
        return {"RANKING": found.table}
