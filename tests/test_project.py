"""What holds the project together: the direction of imports, and the generated page."""

import ast
import re
from importlib.util import resolve_name
from pathlib import Path

from scripts import reference

ROOT = Path(__file__).parents[1]
# Each may import only those that come after it. The rest of `core` is open to all.
DOWNWARDS = (
    "algorithms", "gui", "bridge", "core.examples", "core.results", "core.calibration",
    "core.transport", "core.fieldwork", "core.model", "core.layout",
    "core.files", "core.weather", "core.terrain", "core.aquifer", "core.land", "core.channel",
)  # fmt: skip


def level(module):
    hits = [
        n for n, name in enumerate(DOWNWARDS) if f"{module}.".startswith(f"karst_plugin.{name}.")
    ]
    return hits[0] if hits else len(DOWNWARDS) if ".core" in module else None


def test_imports_point_one_way():
    upwards = []
    for path in (ROOT / "karst_plugin").rglob("*.py"):
        package = ".".join(path.relative_to(ROOT).parent.parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                target = resolve_name("." * node.level + (node.module or ""), package)
                if None not in (level(package), level(target)) and level(target) < level(package):
                    upwards.append((path.name, target))
    assert upwards == []


def test_the_parameter_page_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page()


def test_links_in_the_docs_lead_somewhere():
    links = [
        page.parent / link
        for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
        for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 10
    assert [link for link in links if not link.exists()] == []
