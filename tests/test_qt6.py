"""QGIS 4 runs on Qt 6, which drops unscoped enums and the names that Python 2 needed."""

import ast
import importlib
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "karst_plugin"
# compat.py chooses by version, and the core imports no Qt.
SOURCES = [
    path for path in sorted(PACKAGE.rglob("*.py"))
    if path.relative_to(PACKAGE).parts[0] not in ("core", "api", "compat.py")
]  # fmt: skip
GONE = {"exec_", "print_", "QVariant", "QRegExp", "QDesktopWidget", "QTextCodec", "PyQt5", "PyQt6"}


def qgis_names(source):
    """Each name that comes from QGIS, with its module: ("qgis.core", "Qgis.MessageLevel.Info")."""
    nodes = list(ast.walk(ast.parse(source)))
    modules = {
        one.name: node.module
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for one in node.names
    }
    dotted = {ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute)}
    return {
        (modules[name.split(".")[0]], name)
        for name in {*modules, *dotted}
        if name.split(".")[0] in modules and all(map(str.isidentifier, name.split(".")))
    }


def is_unscoped(module, name):
    owner, *rest = name.split(".")
    if len(rest) != 1 or owner == "sip":
        return False
    kind = type(getattr(getattr(importlib.import_module(module), owner), rest[0]))
    return type(kind).__name__.lower() in ("enumtype", "enummeta")


def faults_in(source):
    words = {
        word
        for node in ast.walk(ast.parse(source))
        for field in ("attr", "name", "module")
        for word in str(getattr(node, field, "")).split(".")
    }
    return sorted(words & GONE | {one[1] for one in qgis_names(source) if is_unscoped(*one)})


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignLeft", "Qt.AlignLeft"),
        ("from qgis.core import QgsWkbTypes; QgsWkbTypes.Point", "QgsWkbTypes.Point"),
        ("from PyQt5.QtCore import Qt", "PyQt5"),
        ("dialog.exec_()", "exec_"),
    ],
)
def test_the_check_finds(source, fault):
    assert faults_in(source) == [fault]


def test_nothing_is_written_for_qt_5_alone():
    found = {path.name: faults_in(path.read_text(encoding="utf-8")) for path in SOURCES}
    assert {name: faults for name, faults in found.items() if faults} == {}
