"""Edit forms made from the parameter tables: a tab for each process, with defaults and bounds."""

from __future__ import annotations

from qgis.core import (
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsVectorLayer,
)

from ..bridge.language import tr
from ..compat import FORM_WITH_TABS, make_field, make_tab
from ..core.messages import Message, marked
from ..core.parameters import Choice, Count, Curve, Parameter, ParameterTable, Switch
from ..core.titles import title_of

_MEASURED = {"length_m": "length($geometry)", "area_m2": "area($geometry)"}


def add_form(layer: QgsVectorLayer, name: str) -> None:
    """Give an empty memory layer the fields of a model's layer, and their form."""
    from ..core.model.schema import LAYERS, RUN, parameter_tables

    schema = LAYERS[name]
    links = schema.all_links
    tables = [one for one in parameter_tables(RUN["land_model"].default) if one.layer == name]
    own = {"id": int, **dict.fromkeys(schema.labels, str), **dict.fromkeys(links, int)}
    kinds = own | {one.name: _kind(one) for table in tables for one in table}
    layer.dataProvider().addAttributes([make_field(*field) for field in kinds.items()])
    layer.updateFields()

    index = layer.fields().indexOf
    layer.setDefaultValueDefinition(index("id"), QgsDefaultValue('coalesce(maximum("id"), 0) + 1'))
    for field in own:
        layer.setFieldAlias(index(field), title_of(field).render(tr))
        layer.setEditorWidgetSetup(index(field), QgsEditorWidgetSetup("TextEdit", {}))
    for link, target in links.items():
        title = Message(
            "{link} (an id from {layer})", link=layer.attributeAlias(index(link)), layer=target
        )
        layer.setFieldAlias(index(link), title.render(tr))
    for table in tables:
        for parameter in table:
            _describe(layer, index(parameter.name), parameter)
    _lay_out(layer, list(own), tables)


def _kind(parameter: Parameter) -> type:
    if isinstance(parameter, Switch):
        return bool
    return str if isinstance(parameter, (Choice, Curve)) else float


def _describe(layer: QgsVectorLayer, index: int, parameter: Parameter) -> None:
    unit = f" ({parameter.unit})" if parameter.unit else ""
    layer.setFieldAlias(index, tr(parameter.title) + unit)
    layer.setEditorWidgetSetup(index, _widget(parameter))
    advice = Message(
        "{meaning} Enter {allowed}.", meaning=tr(parameter.meaning), allowed=parameter.allowed()
    )
    # NULL compares as neither true nor false, so it fails every one of these too.
    layer.setConstraintExpression(index, _condition(parameter), advice.render(tr))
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
        return f"{field} IN ({', '.join(map(QgsExpression.quotedString, parameter.options))})"

    def in_bounds(number: str) -> str:
        return f"{number} >= {parameter.low!r} AND {number} <= {parameter.high!r}"

    if not isinstance(parameter, Curve):
        return in_bounds(field) + isinstance(parameter, Count) * f" AND {field} = round({field})"
    words = f"string_to_array(regexp_replace(trim({field}), '[ ;]+|, ', ' '), ' ')"
    wrong = f"array_filter({words}, NOT try({in_bounds('to_real(@element)')}, false))"
    counts = ", ".join(map(str, parameter.lengths))
    return f"array_length({words}) IN ({counts}) AND array_length({wrong}) = 0"


def _lay_out(layer: QgsVectorLayer, own: list[str], tables: list[ParameterTable]) -> None:
    """The feature's own fields head the tab of its first process."""
    tabs = {table.process: [parameter.name for parameter in table] for table in tables}
    first = next(iter(tabs), marked("Feature"))
    tabs[first] = own + tabs.get(first, [])
    form = layer.editFormConfig()
    form.setLayout(FORM_WITH_TABS)
    form.clearTabs()
    for title, fields in tabs.items():
        tab = make_tab(tr(title), form)
        for field in fields:
            tab.addChildElement(QgsAttributeEditorField(field, layer.fields().indexOf(field), tab))
        form.addTab(tab)
    layer.setEditFormConfig(form)
