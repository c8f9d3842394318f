from __future__ import annotations

from typing import Any

from qgis.core import Qgis

from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...core.installation import check_libraries, installation_report
from ..base import Given, KarstAlgorithm
from ..outputs import HTML_FILES, FileOutput, NumberOutput


class CheckInstallation(KarstAlgorithm):
    """Says whether the plugin's Python libraries work, and how to get those that do not.

    Method: each library is imported in turn. Nothing is installed or changed. Source: the
    packaging of QGIS for each system. Units: none.
    """

    title = "Check installation"
    needs_libraries = False
    outputs = (
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("PROBLEMS", "Libraries that are missing or broken"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        libraries = check_libraries()
        faulty = [library for library in libraries if library.fault]
        for library in faulty:
            feedback.warn(
                "{name} does not work ({fault}). The report says what to do.",
                name=library.name,
                fault=library.fault,
            )
        if not faulty:
            feedback.info("Everything that the plugin needs is installed.")
        with replacing(given.report) as temporary:
            temporary.write_text(
                installation_report(libraries, Qgis.QGIS_VERSION), encoding="utf-8"
            )
        return {"PROBLEMS": len(faulty)}
