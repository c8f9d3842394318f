"""From the fields of a layer to the arrays that the physics takes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..parameters import Curve, Parameter, Values


def values_in(layer: pd.DataFrame, parameters: Iterable[Parameter]) -> Values:
    values = {}
    for parameter in parameters:
        parsed = [parameter.parse(stored) for stored in layer[parameter.name]]
        is_ragged = isinstance(parameter, Curve)
        values[parameter.name] = (
            pd.Series(parsed, dtype=object).to_numpy() if is_ragged else np.array(parsed)
        )
    return values
