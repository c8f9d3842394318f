"""What programs may rely on. `public-interface.txt` has a line for each fact, and only ever grows.

To record an addition: KARST_RECORD=1 ./scripts/test tests/test_public_interface.py
"""

import dataclasses
import inspect
import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from karst_plugin import api
from karst_plugin.core.model.schema import LAYERS, every_structure, parameters_of

from .good_inputs import USES, chosen, good_inputs, saved
from .toolbox import run

RECORD = Path(__file__).with_name("public-interface.txt")
MORE_USES = {
    "gauging": "VERTICALS",
    "oxygensag": "SAMPLES",
    "piracyroutes": "TRAVERSE",
    "pulsetest": "ANALYSES",
    "ratingcurve": "GAUGINGS STAGE AREA",
    "tracertest": "DETECTORS READINGS SINKS=DYED_SINKS SPRINGS=WATCHED_SPRINGS",
}
OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


def algorithms():
    return QgsApplication.processingRegistry().providerById("karst").algorithms()


def assert_recorded(kind, facts):
    lines = set(RECORD.read_text(encoding="utf-8").splitlines())
    recorded = {line for line in lines if line.startswith(f"{kind} ")}
    present = {f"{kind} {fact}".rstrip() for fact in facts}
    assert sorted(recorded - present) == [], "These are released, and have to keep working."
    if os.environ.get("KARST_RECORD"):
        RECORD.write_text("".join(f"{line}\n" for line in sorted(lines | present)), "utf-8")
    else:
        assert sorted(present - recorded) == [], "These are new. Record them; see this file's top."


def test_algorithms():
    facts = []
    for algorithm in algorithms():
        name, definitions = algorithm.name(), algorithm.parameterDefinitions()
        needed = [
            one for one in definitions if not one.flags() & OPTIONAL and one.defaultValue() is None
        ]
        facts.append(f"{name} needs {' '.join(sorted(one.name() for one in needed))}")
        for one in definitions:
            default = "" if one.defaultValue() is None else f"= {one.defaultValue()}"
            facts.append(f"{name} takes {one.name()} {one.type()} {default}")
            options = one.options() if one.type() == "enum" else ()
            facts += (f"{name} takes {one.name()} option {option}" for option in options)
        facts += (
            f"{name} gives {one.name()} {one.type()}" for one in algorithm.outputDefinitions()
        )
    assert_recorded("algorithm", facts)


def arguments_of(name, function):
    parameters = [
        one for one in inspect.signature(function).parameters.values() if one.name != "self"
    ]
    yield f"{name} needs {' '.join(one.name for one in parameters if one.default is one.empty)}"
    for place, one in enumerate(parameters):
        position = "" if one.kind == one.KEYWORD_ONLY else f" at {place}"
        default = "" if one.default is one.empty else f"= {one.default!r}"
        yield f"{name} takes {one.name}{position} {default}"


def test_python():
    facts = list(api.__all__)
    for name in api.__all__:
        thing = getattr(api, name)
        if not inspect.isclass(thing):
            facts += arguments_of(name, thing)
            continue
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        members = {**{one.name: None for one in fields}, **vars(thing)}
        for member, value in members.items():
            if not member.startswith("_"):
                facts.append(f"{name}.{member}")
                facts += (
                    arguments_of(f"{name}.{member}", value) if inspect.isfunction(value) else ()
                )
    assert_recorded("python", facts)


def test_the_fields_of_a_model():
    facts = [
        f"{name} {one}" for name, own in LAYERS.items() for one in (*own.labels, *own.all_links)
    ]
    for structure in every_structure():
        for name in LAYERS:
            for one in parameters_of(name, structure):
                facts.append(f"{name} {one.name} {one.unit}")
                facts += (f"{name} {one.name} option {to}" for to in getattr(one, "options", ()))
                facts += [f"{name} {one.name} alias {one.alias.name}"] if one.alias else ()
    assert_recorded("model", facts)


def fields_in(results, name, kind):
    path = Path(str(results[name]))
    if kind == "sink":
        layer = results.layer(name) if results[name] else None
        return [one for one in layer.fields().names() if one != "fid"] if layer else []
    if path.suffix == ".csv" and path.exists():
        return path.read_text(encoding="utf-8").partition("\n")[0].split(",")
    if path.suffix != ".gpkg" or not path.exists():
        return []
    with closing(sqlite3.connect(path)) as database:
        return [
            f"{table}.{field}"
            for table, field in database.execute(
                "SELECT table_name, name FROM gpkg_contents, pragma_table_info(table_name) "
                "WHERE table_name != 'layer_styles' AND name != 'fid'"
            )
        ]


@pytest.mark.slow
def test_the_fields_of_every_output(tmp_path):
    good, facts = good_inputs(tmp_path), []
    for algorithm in (one for one in algorithms() if one.groupId() != "chains"):
        kinds = {one.name(): one.type() for one in algorithm.destinationParameterDefinitions()}
        if algorithm.name() != "modelfromdem":  # those models have the fields of its own
            kinds.pop("MODEL", None), kinds.pop("CHANGED", None)
        wanted = {name: "TEMPORARY_OUTPUT" for name, kind in kinds.items() if kind == "sink"}
        uses = [*USES[algorithm.name()], *filter(None, [MORE_USES.get(algorithm.name())])]
        for use in uses if set(kinds) - {"REPORT", "FILES"} else ():
            results = run(algorithm, **saved(chosen(good, use), tmp_path), **wanted)
            wanted = {}  # only the first use has all that the extra layers need
            for name, kind in kinds.items():
                facts += (
                    f"{algorithm.name()} {name} {one}" for one in fields_in(results, name, kind)
                )
    assert_recorded("field", facts)
