from __future__ import annotations

from typing import Any

from qgis.core import Qgis

from ...bridge.libraries import install
from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...core.installation.libraries import check_libraries, faulty
from ...core.installation.report import installation_report
from ..base import Given, KarstAlgorithm
from ..inputs import Switch
from ..outputs import HTML_FILES, FileOutput, NumberOutput


class CheckInstallation(KarstAlgorithm):
    """Says whether the plugin's Python libraries work, and how to get those that do not.

    Nothing is installed unless you ask for it. pip then downloads what is lacking from the Python
    Package Index into the folder karst-libraries of your QGIS profile, in versions that suit
    QGIS's own libraries, which are not changed.

    Method: each library is imported in turn. Source: the packaging of QGIS for each system.
    Units: none.
    """

    title = "Check installation"
    needs_libraries = False
    inputs = (Switch("INSTALL", "Install what is missing", default=False),)
    outputs = (
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("PROBLEMS", "Libraries that are missing or broken"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        libraries = check_libraries()
        if given.install and faulty(libraries):
            libraries = install(feedback)
        for library in (one for one in libraries if one.fault):
            feedback.warn(
                "{name} does not work ({fault}). The report says what to do.",
                name=library.name,
                fault=library.fault,
            )
        if not faulty(libraries):
            feedback.info("Everything that the plugin needs is installed.")
        with replacing(given.report) as temporary:
            temporary.write_text(
                installation_report(libraries, Qgis.QGIS_VERSION), encoding="utf-8"
            )
        return {"PROBLEMS": len(faulty(libraries))}
