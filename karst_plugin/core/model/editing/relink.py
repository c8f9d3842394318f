"""Working out the links and areas of the features that were drawn, moved or deleted."""

from __future__ import annotations

import numpy as np

from ...messages import InputError
from ..schema import LAYERS, RECORD
from ..tables import Model
from .conduits import drop_lone_nodes, join_conduits
from .draft import Draft, digest, record_text
from .points import tie_springs, tie_swallets, tie_wells
from .sinkholes import drain_sinkholes


def relink(model: Model) -> Draft:
    draft = Draft(model)
    try:
        for step in (
            join_conduits, tie_springs, drop_lone_nodes, tie_swallets, tie_wells, drain_sinkholes,
        ):  # fmt: skip
            step(draft)
    except InputError:
        return Draft(model)  # a field holds text, which the checks will name
    return draft


def with_records(model: Model) -> Model:
    """A newly built model, with a record of where each feature lies and what it is linked to."""
    for name, schema in LAYERS.items():
        if schema.worked_out:
            layer = model.layers[name]
            if name == "conduits":  # a length that is not the map's was surveyed, and is to stay
                layer = layer.assign(length_m=layer.length)
            rows = layer[["id", *schema.worked_out]].to_dict("records")
            texts = [record_text(shape=digest(at), **row) for at, row in zip(layer.geometry, rows)]
            model = model.with_fields(name, **{RECORD: np.array(texts, object)})
    return model
