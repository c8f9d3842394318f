"""Brings each catalogue in line with the source. Usage: python3 i18n/refresh.py [NEW_LANGUAGE]

A text is found by where it stands: as the argument for a parameter named in ROLES, of any function
or class of the package, or as the title or docstring of an algorithm. New texts are marked
unfinished, and those no longer used are dropped.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
ROLES = {"template", "title", "help", "meaning", "process", "headers"}
_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="{language}" sourcelanguage="en">
<extra-origin>{origin}</extra-origin>
<context>
<name>Karst</name>
"""


def sources() -> dict[Path, ast.Module]:
    paths = sorted((ROOT / "karst_plugin").rglob("*.py"))
    return {path: ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def texts() -> dict[str, str]:
    """Each text that a user sees, and the file where it first stands."""
    modules, found = sources(), {}
    signatures = _signatures(list(modules.values()))
    for path, module in modules.items():
        for text in (*_arguments(module, signatures), *_algorithm_texts(module)):
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
        for text in _chain_texts(path):
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    return {text: file for text, file in found.items() if _has_words(text)}


def _has_words(text: str) -> bool:
    outside_fields = "".join(part.split("{")[0] for part in text.split("}"))
    return any(letter.isalpha() for letter in outside_fields)


def _signatures(modules: list[ast.Module]) -> dict[str, list[list[str]]]:
    """The positional parameters of everything that goes by each name."""
    nodes = [node for module in modules for node in ast.walk(module)]
    found: dict[str, list[list[str]]] = {}
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            found.setdefault(node.name, []).append(_parameters(node))
    classes = [node for node in nodes if isinstance(node, ast.ClassDef)]
    for node in classes:
        found.setdefault(node.name, []).append(_constructor(node, classes))
    return found


def _parameters(function: ast.FunctionDef) -> list[str]:
    return [one.arg for one in function.args.posonlyargs + function.args.args if one.arg != "self"]


def _constructor(node: ast.ClassDef, classes: list[ast.ClassDef]) -> list[str]:
    for member in node.body:
        if isinstance(member, ast.FunctionDef) and member.name == "__init__":
            return _parameters(member)
    bases = [one for one in classes if one.name in map(ast.unparse, node.bases)]
    fields = [ast.unparse(one.target) for one in node.body if isinstance(one, ast.AnnAssign)]
    return (_constructor(bases[0], classes) if bases else []) + fields


def _arguments(module: ast.Module, signatures: dict[str, list[list[str]]]) -> Iterator[str]:
    calls = (node for node in ast.walk(module) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda node: node.lineno):
        known = signatures.get(ast.unparse(call.func).split(".")[-1], [])
        pairs = [pair for names in known for pair in zip(names, call.args)]
        for name, value in pairs + [(one.arg, one.value) for one in call.keywords if known]:
            if name in ROLES:
                yield from _literals(value)


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, (ast.List, ast.Tuple, ast.IfExp)):
        for part in (node.body, node.orelse) if isinstance(node, ast.IfExp) else node.elts:
            yield from _literals(part)


def _algorithm_texts(module: ast.Module) -> Iterator[str]:
    for node in (one for one in module.body if isinstance(one, ast.ClassDef)):
        for member in node.body:
            if isinstance(member, ast.Assign) and ast.unparse(member.targets[0]) == "title":
                yield from _literals(member.value)
                paragraphs = (ast.get_docstring(node) or "").split("\n\n")
                yield from (" ".join(paragraph.split()) for paragraph in paragraphs)


def _chain_texts(path: Path) -> Iterator[str]:
    for option in ElementTree.parse(path).iter("Option"):
        if option.get("name") in ("model_name", "model_group", "description", "ALG_DESC"):
            yield option.get("value", "")


def translations(path: Path) -> dict[str, str]:
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.find("translation[@type]") is None
    }


def catalogue(path: Path, added: dict[str, str] | None = None) -> str:
    """What the file should hold."""
    known = (translations(path) if path.exists() else {}) | (added or {})
    origin = ElementTree.parse(path).findtext("extra-origin", "") if path.exists() else ""
    lines = [_HEAD.format(language=path.stem.split("_")[1], origin=escape(origin))]
    for text, file in texts().items():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(
            f'<message><location filename="../{file}"/>\n  <source>{escape(text)}</source>\n'
            f"  <translation{state}>{escape(known.get(text, ''))}</translation></message>\n"
        )
    return "".join(lines) + "</context>\n</TS>\n"


if __name__ == "__main__":
    folder = ROOT / "i18n"
    for path in {*folder.glob("karst_*.ts"), *(folder / f"karst_{new}.ts" for new in sys.argv[1:])}:
        path.write_text(catalogue(path), encoding="utf-8")
        print(f"{path.name}: {len(texts()) - len(translations(path))} texts to translate")
