from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ..base import Given, KarstAlgorithm
from ..outputs import HTML_FILES, FileOutput, NumberOutput
from ..shared_model import MODEL_INPUT


class CheckModel(KarstAlgorithm):
    """Lists every problem of a model at once, each with its layer, its feature and what to do.

    An error stops Simulate, and a warning does not. The model is not changed.

    Method: parameters are held against their bounds, links against the layers they name, reaches
    and conduits are followed to an outlet or a spring, and the weather is searched for gaps and
    impossible values. Source: the parameter tables. Units: those of the fields.
    """

    title = "Check model"
    inputs = (MODEL_INPUT,)
    outputs = (
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("ERRORS", "Errors"),
        NumberOutput("WARNINGS", "Warnings"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.model_file import read_model
        from ...core.model.review import review
        from ...core.results.check_report import check_report

        model = read_model(given.model)
        feedback.progress(0.5)
        problems = review(model).problems
        errors = sum(problem.is_error for problem in problems)
        for problem in problems:
            feedback.warn("{problem}", problem=problem.located())
        feedback.info(
            "Errors: {errors}. Warnings: {rest}.", errors=errors, rest=len(problems) - errors
        )
        with replacing(given.report) as temporary:
            temporary.write_text(check_report(given.model.name, problems), encoding="utf-8")
        return {"ERRORS": errors, "WARNINGS": len(problems) - errors}
