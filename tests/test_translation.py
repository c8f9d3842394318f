"""Every text that a user sees is in the catalogue, and the Spanish one is complete."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest

from i18n import refresh
from karst_plugin.algorithms.provider import ALGORITHMS
from karst_plugin.bridge import language
from karst_plugin.core.aquifer.state import SPRING_PATHWAYS, SPRING_SOURCES
from karst_plugin.core.channel.reach import STREAM_PATHWAYS
from karst_plugin.core.model.accounts import INFLOWS, OUTFLOWS, STORES
from karst_plugin.core.titles import title_of

from .toolbox import RefusedError, run

SPANISH = refresh.ROOT / "i18n" / "karst_es.ts"


@pytest.fixture(scope="module")
def texts():
    return refresh.texts()


def fields_of(template):
    """A language may leave out the commas between thousands."""
    return sorted(
        (name, spec.lstrip(",")) for _, name, spec, _ in Formatter().parse(template) if name
    )


def test_the_spanish_catalogue_is_complete_and_keeps_every_field(texts):
    spanish = refresh.translations(SPANISH)
    assert [text for text in texts if not spanish.get(text)] == [], "run i18n/refresh.py"
    assert [text for text in texts if fields_of(text) != fields_of(spanish[text])] == []
    assert "Machine-made" in SPANISH.read_text(encoding="utf-8")


def test_no_sentence_in_the_source_escapes_the_catalogue(texts):
    sentences = []
    for path, module in refresh.sources().items():
        docstrings = {id(node.value) for node in ast.walk(module) if isinstance(node, ast.Expr)}
        sentences += [
            (path.name, node.value)
            for node in ast.walk(module)
            if isinstance(node, ast.Constant) and id(node) not in docstrings
            if isinstance(node.value, str) and re.match(r"[A-Z][a-z]+ [a-z]+\b.*[.…]$", node.value)
        ]
    assert len(sentences) > 100
    assert [one for one in sentences if one[1] not in texts] == []


def test_every_pathway_and_store_has_a_title():
    names = (*SPRING_PATHWAYS, *SPRING_SOURCES, *STREAM_PATHWAYS, *STORES, *INFLOWS, *OUTFLOWS)
    assert all(str(title_of(name)) for name in names)


def test_a_run_in_spanish_asks_for_nothing_that_the_catalogue_lacks(texts, monkeypatch, tmp_path):
    asked = set()

    class Noting(dict):
        def get(self, text, default):
            asked.add(text)
            return super().get(text, default)

    spanish = Noting(language._catalogue("es"))
    monkeypatch.setattr(language, "_catalogue", lambda _: spanish)
    for kind in ALGORITHMS:
        algorithm = kind().create()
        assert algorithm.displayName() == spanish[kind.title]
        assert "Method:" not in algorithm.shortHelpString() + algorithm.group()
    model = run("example", EXAMPLE="landscape", MODEL=tmp_path / "model.gpkg")["MODEL"]
    results = run("simulate", MODEL=model, STEP=1440)
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert spanish["Water balance"] in page
    assert not re.search(
        r"\b(the|of|and|flow)\b", re.sub(r"<style>.*</style>|<[^>]*>", "", page, flags=re.S)
    )
    assert Path(results["HYDROGRAPHS"]).read_text().startswith("time,Mill Spring [m3/s]")
    with pytest.raises(
        RefusedError,
        match=spanish[
            "Give a changed model, a proposal, or a change to rain, temperature or pumping."
        ],
    ):
        run("comparescenarios", MODEL=model)
    assert [
        text for text in asked - set(texts) if re.search(r"[a-z]{2}", re.sub(r"{.*?}", "", text))
    ] == []
