"""Beside the chart: its figures and scores, and the model's problems."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
)

from ...bridge.language import tr
from ..icons import icon
from .runs import Finding

_MOST_LISTED = 200


class SidePanel(QTabWidget):
    chosen = pyqtSignal(object)  # a finding

    def __init__(self) -> None:
        super().__init__()
        self.figures, self.problems = QTreeWidget(), QListWidget()
        self.figures.setHeaderLabels([tr("Time shown"), tr("This run"), tr("Previous")])
        self.figures.setRootIsDecorated(False)
        self.figures.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.problems.setWordWrap(True)
        self.problems.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.problems.setToolTip(tr("Click a problem to zoom to its feature."))
        for signal in (self.problems.itemClicked, self.problems.itemActivated):
            signal.connect(lambda item: self.chosen.emit(self._findings[self.problems.row(item)]))
        self.addTab(self.figures, tr("Figures"))
        self.addTab(self.problems, "")
        self._findings: list[Finding] = []
        self.show_findings([])

    def show_figures(self, figures: list[tuple[str, float, float]]) -> None:
        self.figures.clear()
        for name, *values in figures:
            texts = ("" if math.isnan(one) else QLocale().toString(one, "g", 5) for one in values)
            self.figures.addTopLevelItem(QTreeWidgetItem([name, *texts]))

    def show_findings(self, findings: list[Finding]) -> None:
        had_errors = any(one.is_error for one in self._findings)
        self._findings = findings
        self.problems.clear()
        marks = {True: icon("mIconCritical"), False: icon("mIconWarning")}
        for finding in findings[:_MOST_LISTED]:
            self.problems.addItem(QListWidgetItem(marks[finding.is_error], finding.text))
        self.setTabText(1, tr("Problems ({count})", count=len(findings)))
        if any(one.is_error for one in findings):
            self.setCurrentWidget(self.problems)
        elif had_errors:
            self.setCurrentWidget(self.figures)
