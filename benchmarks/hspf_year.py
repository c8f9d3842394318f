"""The year of Fortran HSPF output, and the parameters that made it."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pandas as pd

_TABLES = ("PWAT-PARM2", "PWAT-PARM3", "PWAT-PARM4", "PWAT-STATE1")


def hspf_output(folder: Path) -> pd.DataFrame:
    """Inches in each hour."""
    values = np.loadtxt(folder / "Flow_Test.plt", skiprows=26, usecols=(7, 8, 9, 11, 12))
    hours = pd.date_range("2018-01-01", periods=len(values), freq=pd.Timedelta(hours=1))
    return pd.DataFrame(values, hours, ["SURO", "IFWO", "AGWO", "PREC", "PETINP"])


def hspf_parameters(folder: Path) -> dict[str, str]:
    """Those of the pervious segment, by HSPF's names and in its units."""
    text = (folder / "HSPF_Test240.uci").read_text()

    def table(name: str) -> tuple[list[str], list[str]]:
        *comments, row = text.split(f"  {name}\n")[1].split("  END")[0].splitlines()
        names = re.findall(r"\b[A-Z]{3,}\b", " ".join(comments))
        return names[-len(row.split()) + 1 :], row.split()[1:]

    given = {name: value for one in _TABLES for name, value in zip(*table(one))}
    return given | {"CEPSC": " ".join(table("MON-INTERCEP")[1]), "UZFG": "1"}
