"""Writes docs/parameters.md from the parameter tables. Usage: python3 -m scripts.reference"""

from __future__ import annotations

from pathlib import Path

from karst_plugin.core.model.schema import every_structure, parameter_tables
from karst_plugin.core.parameters import Parameter

PAGE = Path(__file__).resolve().parents[1] / "docs" / "parameters.md"
_INTRODUCTION = """# Parameters

Each parameter is a field of a layer of the [model file](model-file.md). One with no default is
measured from the map or the DEM. `VALUES` also takes the customary names, in their own units.
`python3 -m scripts.reference` writes this page from the parameter tables in the code.
"""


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


def page() -> str:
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


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
