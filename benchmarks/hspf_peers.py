"""HSP2's PWATER, in an environment of its own. Usage: hspf_peers.py INPUT.npz OUTPUT.npz"""

from __future__ import annotations

import importlib
import json
import sys
import timeit

import numba
import numpy as np
import pandas as pd

REPEATS = 100
_FLAGS = {"CSNOFG": 0, "RTOPFG": 1, "VCSFG": 1, "IFFCFG": 1, "HWTFG": 0, "IFRDFG": 0}
_CONSTANT = ("VUZFG", "VNNFG", "VIFWFG", "VIRCFG", "VLEFG")


def main(source: str, target: str) -> None:
    module = importlib.import_module("hsp2.hsp2.PWATER")
    with np.load(source) as file:
        given, weather = (
            json.loads(str(file["given"])),
            {"PREC": file["PREC"], "PETINP": file["PETINP"]},
        )
    canopy = dict(enumerate(map(float, given.pop("CEPSC").split())))
    numbers = {name: float(value) for name, value in given.items()}
    parameters = (
        numbers | _FLAGS | dict.fromkeys(_CONSTANT, 0) | {"CEPSC": 0, "FZG": 1, "FZGL": 0.1}
    )
    start, steps = pd.Timestamp("2018-01-01"), len(weather["PREC"])
    stop = start + pd.Timedelta(hours=steps)
    run = {"start": start, "stop": stop, "steps": steps, "delt": 60, "units": 1}
    series = numba.typed.Dict.empty(numba.types.unicode_type, numba.types.float64[:])
    series.update(weather)

    # Only its compiled loop is timed, with the arguments that its own wrapper makes.
    compiled, calls = module._pwater_, []
    vars(module)["_pwater_"] = lambda *arguments: calls.append(arguments) or compiled(*arguments)
    module.pwater(None, run, {"PARAMETERS": parameters, "MONTHLY_CEPSC": canopy}, series)
    seconds = min(timeit.repeat(lambda: compiled(*calls[0]), number=1, repeat=REPEATS))
    np.savez(target, seconds=seconds, **{name: series[name] for name in ("SURO", "IFWO", "AGWO")})


if __name__ == "__main__":
    main(*sys.argv[1:])
