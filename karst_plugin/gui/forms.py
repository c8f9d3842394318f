"""Edit forms made from the parameter tables: a tab for each process, with defaults and bounds."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsOptionalExpression,
    QgsVectorLayer,
)

from ..bridge.language import tr
from ..compat import FORM_WITH_TABS, make_field, make_tab
from ..core.messages import Message, marked
from ..core.parameters import Choice, Count, Curve, Parameter, ParameterTable, Switch
from ..core.titles import title_of

if TYPE_CHECKING:
    from ..core.model.schema import Structure

_WORDED_UNITS = {"days": marked("days"), "mm/degC/day": marked("mm/°C/day")}
_MEASURED = {"length_m": "length($geometry)", "area_m2": "area($geometry)"}


def add_form(layer: QgsVectorLayer, name: str, structure: Structure | None = None) -> None:
    """Give an empty memory layer the fields of a model's layer, and their form."""
    from ..core.model.schema import DEFAULT_STRUCTURE, LAYERS, RECORD, parameter_tables

    schema = LAYERS[name]
    links = schema.all_links
    tables = [one for one in parameter_tables(structure or DEFAULT_STRUCTURE) if one.layer == name]
    own = {"id": int, **dict.fromkeys(schema.labels, str), **dict.fromkeys(links, int)}
    kinds = own | {one.name: _kind(one) for table in tables for one in table}
    kinds |= {RECORD: str} if schema.worked_out else {}
    layer.dataProvider().addAttributes([make_field(*field) for field in kinds.items()])
    layer.updateFields()

    index = layer.fields().indexOf
    layer.setDefaultValueDefinition(index("id"), QgsDefaultValue('coalesce(maximum("id"), 0) + 1'))
    for field in own:
        layer.setFieldAlias(index(field), title_of(field).render(tr))
        layer.setEditorWidgetSetup(index(field), QgsEditorWidgetSetup("TextEdit", {}))
    for link in links:
        is_found = link in schema.worked_out
        title = Message(
            "{link} (id; found if empty)" if is_found else "{link} (id)", link=title_of(link)
        )
        layer.setFieldAlias(index(link), title.render(tr))
    if schema.worked_out:
        layer.setEditorWidgetSetup(index(RECORD), QgsEditorWidgetSetup("Hidden", {}))
    if "length_m" in schema.worked_out:  # so that the length it starts with is not the user's own
        record = f"""'{{"length_m": ' || {_MEASURED["length_m"]} || '}}'"""
        layer.setDefaultValueDefinition(index(RECORD), QgsDefaultValue(record))
    for table in tables:
        for parameter in table:
            _describe(layer, index(parameter.name), parameter)
    _lay_out(layer, list(own), tables)


def unit_of(parameter: Parameter) -> str:
    if parameter.unit in _WORDED_UNITS:
        return tr(_WORDED_UNITS[parameter.unit])
    return parameter.unit.replace("m2", "m²").replace("m3", "m³").replace("degC", "°C")


def label_of(parameter: Parameter) -> str:
    return tr(parameter.title) + (f" ({unit_of(parameter)})" if parameter.unit else "")


def advice_on(parameter: Parameter) -> str:
    meaning, alias = tr(parameter.meaning), parameter.alias
    advice = tr("{meaning} Enter {allowed}.", meaning=meaning, allowed=parameter.allowed())
    return f"{alias.name}: {advice}" if alias else advice


def curve_words(field: str) -> str:
    """An expression for the numbers of a curve, as an array of texts."""
    return f"string_to_array(regexp_replace(trim({field}), '[ ;]+|, ', ' '), ' ')"


def _kind(parameter: Parameter) -> type:
    if isinstance(parameter, Switch):
        return bool
    return str if isinstance(parameter, (Choice, Curve)) else float


def _describe(layer: QgsVectorLayer, index: int, parameter: Parameter) -> None:
    layer.setFieldAlias(index, label_of(parameter))
    layer.setEditorWidgetSetup(index, _widget(parameter))
    # NULL compares as neither true nor false, so it fails every one of these too.
    layer.setConstraintExpression(index, _condition(parameter), advice_on(parameter))
    if parameter.default is not None:
        default = QgsExpression.quotedValue(parameter.default)
    else:
        default = _MEASURED.get(parameter.name, "")
    layer.setDefaultValueDefinition(index, QgsDefaultValue(default))


def _widget(parameter: Parameter) -> QgsEditorWidgetSetup:
    if isinstance(parameter, Choice):
        return QgsEditorWidgetSetup("ValueMap", {"map": [{one: one} for one in parameter.options]})
    # Not a spin box for numbers: it would round a conductivity of 1e-9 to zero.
    return QgsEditorWidgetSetup("CheckBox" if isinstance(parameter, Switch) else "TextEdit", {})


def _condition(parameter: Parameter) -> str:
    field = QgsExpression.quotedColumnRef(parameter.name)
    if isinstance(parameter, Switch):
        return f"{field} IS NOT NULL"
    if isinstance(parameter, Choice):
        return _one_of(parameter.name, parameter.options)

    def in_bounds(number: str) -> str:
        return f"{number} >= {parameter.low!r} AND {number} <= {parameter.high!r}"

    if not isinstance(parameter, Curve):
        return in_bounds(field) + isinstance(parameter, Count) * f" AND {field} = round({field})"
    words = curve_words(field)
    wrong = f"array_filter({words}, NOT try({in_bounds('to_real(@element)')}, false))"
    counts = parameter.lengths
    allowed = f"generate_series({counts[0]}, {counts[-1]}, {counts.step})"
    return f"array_contains({allowed}, array_length({words})) AND array_length({wrong}) = 0"


def _one_of(field: str, options: tuple[str, ...]) -> str:
    names = ", ".join(map(QgsExpression.quotedString, options))
    return f"{QgsExpression.quotedColumnRef(field)} IN ({names})"


def _lay_out(layer: QgsVectorLayer, own: list[str], tables: list[ParameterTable]) -> None:
    """The feature's own fields head the tab of its first process."""
    tabs = {table.process: [parameter.name for parameter in table] for table in tables}
    first = next(iter(tabs), marked("Feature"))
    tabs[first] = own + tabs.get(first, [])
    conditions = {table.process: _one_of(*table.used_if) for table in tables if table.used_if}
    form = layer.editFormConfig()
    form.setLayout(FORM_WITH_TABS)
    form.clearTabs()
    for title, fields in tabs.items():
        tab = make_tab(tr(title), form)
        if title in conditions:
            tab.setVisibilityExpression(QgsOptionalExpression(QgsExpression(conditions[title])))
        for field in fields:
            tab.addChildElement(QgsAttributeEditorField(field, layer.fields().indexOf(field), tab))
        form.addTab(tab)
    layer.setEditFormConfig(form)
