"""What holds the project together: the direction of imports, and the manual's links and pages."""

import ast
import re
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

from scripts import reference

ROOT = Path(__file__).parents[1]
# Each may import only those that come after it. The rest of `core` is open to all.
DOWNWARDS = (
    "algorithms", "gui", "bridge", "api", "core.examples", "core.results", "core.calibration",
    "core.transport", "core.fieldwork", "core.model", "core.layout",
    "core.files", "core.weather", "core.terrain", "core.aquifer", "core.land", "core.channel",
)  # fmt: skip
WITHOUT_QGIS = ("karst_plugin.core", "karst_plugin.api")


def level(module):
    hits = [
        n for n, name in enumerate(DOWNWARDS) if f"{module}.".startswith(f"karst_plugin.{name}.")
    ]
    return hits[0] if hits else len(DOWNWARDS) if ".core" in module else None


@pytest.fixture(scope="module")
def imports():
    """What each module of the plugin imports, also inside its functions."""
    paths = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "karst_plugin").rglob("*.py")
    }
    found = {module: set() for module in paths}
    for module, path in paths.items():
        package = ".".join(path.relative_to(ROOT).parent.parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found[module] |= {one.name for one in node.names}
            elif isinstance(node, ast.ImportFrom):
                source = resolve_name("." * node.level + (node.module or ""), package)
                names = (f"{source}.{one.name}" for one in node.names)
                found[module] |= {one if one in paths else source for one in names}
    return found


def test_imports_point_one_way(imports):
    pairs = [(module, one) for module, own in imports.items() for one in own]
    ranked = [(a, b) for a, b in pairs if None not in (level(a), level(b))]
    assert len(ranked) > 1000
    assert [(a, b) for a, b in ranked if level(b) < level(a)] == []


def test_no_modules_import_each_other(imports):
    """A package's `__init__` may gather its modules."""
    graph = {a: {b for b in own if not b.startswith(f"{a}.")} for a, own in imports.items()}
    assert len(list(TopologicalSorter(graph).static_order())) > len(imports)


def test_the_core_and_the_python_interface_need_no_qgis(imports):
    used = {
        one for module, own in imports.items() if module.startswith(WITHOUT_QGIS) for one in own
    }
    assert "numpy" in used
    assert [one for one in used if one.startswith(("qgis", "PyQt", "osgeo"))] == []
    assert [one for one in used if "karst_plugin" in one and not one.startswith(WITHOUT_QGIS)] == []


@pytest.mark.parametrize("path", reference.PAGES, ids=lambda path: path.name)
def test_the_reference_pages_are_current(path):
    assert path.read_text(encoding="utf-8") == reference.PAGES[path]()


def test_links_in_the_docs_lead_somewhere():
    links = [
        page.parent / link
        for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
        for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 10
    assert [link for link in links if not link.exists()] == []
