"""Writes the reference pages from the code. Usage: python3 -m scripts.reference"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from karst_plugin.algorithms.provider import ALGORITHMS
from karst_plugin.core.model.schema import every_structure, parameter_tables
from karst_plugin.core.parameters import Parameter

DOCS = Path(__file__).resolve().parents[1] / "docs"
_INTRODUCTION = """# Parameters

Each parameter is a field of a layer of the [model file](model-file.md). One with no default is
measured from the map or the DEM. `VALUES` also takes the customary names, in their own units.
`python3 -m scripts.reference` writes this page from the parameter tables in the code.
"""
_ALGORITHMS = """# Algorithms

Run each from the toolbox, the model builder, `processing.run` or `qgis_process`. Inputs in bold are
needed, and an output that you do not name goes to a temporary file. `python3 -m scripts.reference`
writes this page from the code.
"""
_KINDS = {
    "source": "layer", "sink": "layer", "enum": "choice", "string": "text", "boolean": "switch",
    "fileDestination": "file", "folderDestination": "folder", "rasterDestination": "raster",
    "multilayer": "files", "outputNumber": "number", "outputString": "text",
}  # fmt: skip


def _row(parameter: Parameter) -> str:
    default, alias, fit = parameter.default, parameter.alias, parameter.fit
    cells = (
        f"`{parameter.name}`",
        parameter.unit,
        "" if default is None else f"{default:g}" if isinstance(default, float) else default,
        parameter.allowed(),
        f"{fit.low:g} to {fit.high:g}{' times' * fit.is_factor}" if fit else "",
        f"{parameter.title}. {parameter.meaning}",
        f"{alias.name} ({alias.unit})".removesuffix(" ()") if alias else "",
        parameter.source,
    )
    return "| " + " | ".join(map(str, cells)) + " |"


def parameter_page() -> str:
    lines = [_INTRODUCTION]
    tables = dict.fromkeys(table for one in every_structure() for table in parameter_tables(one))
    layers = list(dict.fromkeys(table.layer for table in tables))
    for table in sorted(tables, key=lambda table: layers.index(table.layer)):
        lines += [
            f"## {table.process} (`{table.layer}`)\n",
            "| Field | Unit | Default | Allowed | Calibrated from | Meaning | Customary name "
            "| Source |",
            "|---|---|---|---|---|---|---|---|",
            *map(_row, table),
            "",
        ]
    return "\n".join(lines)


def _algorithm_row(algorithm: Any, declared: Any) -> str:
    name = f"`{declared.name}`"
    definition = algorithm.parameterDefinition(declared.name)
    kind = (definition or algorithm.outputDefinition(declared.name)).type()
    default = definition.defaultValue() if definition else None
    if declared in algorithm.inputs and not declared.optional and default is None:
        name = f"**{name}**"
    values = "" if default is None else f"{default:g}" if isinstance(default, float) else default
    if kind == "enum":
        values = ", ".join([f"*{default}*", *declared.choices[1:]])
    meaning = ". ".join(filter(None, (declared.title, declared.help))).replace("|", r"\|")
    return f"| {name} | {_KINDS.get(kind, kind)} | {values} | {meaning} |"


def algorithm_page() -> str:
    groups: dict[str, list[Any]] = {}
    for algorithm in (one().create() for one in ALGORITHMS):
        groups.setdefault(algorithm.group(), []).append(algorithm)
    lines = [_ALGORITHMS, "| Group | Algorithms |", "|---|---|"]
    for group, own in groups.items():
        links = (f"[{one.title}](#karst{one.name()})" for one in own)
        lines.append(f"| {group} | {', '.join(links)} |")
    for group, own in groups.items():
        lines.append(f"\n## {group}")
        for one in own:
            paragraphs = one.shortHelpString().replace("\n", "\n\n")
            lines.append(f"\n### `karst:{one.name()}`\n\n**{one.title}.** {paragraphs}")
            for title, declared in (("Input", one.inputs), ("Output", one.outputs)):
                if declared:
                    lines += [f"\n| {title} | Kind | Default | Meaning |", "|---|---|---|---|"]
                    lines += (_algorithm_row(one, each) for each in declared)
    return "\n".join(lines) + "\n"


PAGES = {DOCS / "parameters.md": parameter_page, DOCS / "algorithms.md": algorithm_page}

if __name__ == "__main__":
    application = QgsApplication([], False)
    for path, page in PAGES.items():
        path.write_text(page(), encoding="utf-8")
