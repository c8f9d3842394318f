"""Writes docs/parameters.md from the parameter tables. Usage: python3 -m scripts.reference"""

from __future__ import annotations

from pathlib import Path

from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.model.schema import parameter_tables
from karst_plugin.core.parameters import Parameter

PAGE = Path(__file__).resolve().parents[1] / "docs" / "parameters.md"
_INTRODUCTION = """# Parameters

Each parameter is a field of a layer of the [model file](model-file.md). One with no default is
measured from the map or the DEM. `python3 -m scripts.reference` writes this page from the
parameter tables in the code.
"""


def _row(parameter: Parameter) -> str:
    default = parameter.default
    cells = (
        f"`{parameter.name}`",
        parameter.unit,
        "" if default is None else f"{default:g}" if isinstance(default, float) else default,
        parameter.allowed(),
        f"{parameter.title}. {parameter.meaning}",
        parameter.source,
    )
    return "| " + " | ".join(map(str, cells)) + " |"


def page() -> str:
    lines = [_INTRODUCTION]
    for table in dict.fromkeys(table for name in LAND_MODELS for table in parameter_tables(name)):
        lines += [
            f"## {table.process} (`{table.layer}`)\n",
            "| Field | Unit | Default | Allowed | Meaning | Source |",
            "|---|---|---|---|---|---|",
            *map(_row, table),
            "",
        ]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
