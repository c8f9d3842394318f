"""What differs between QGIS 3.22, 3.40 and 4."""

from __future__ import annotations

from datetime import datetime
from typing import Any

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsEditFormConfig,
    QgsField,
    QgsPalLayerSettings,
    QgsProcessingParameterDefinition,
    QgsTemporalNavigationObject,
    QgsVectorLayerTemporalProperties,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _FIELD_TYPES = {
        bool: QMetaType.Type.Bool,
        int: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
        datetime: QMetaType.Type.QDateTime,
    }
else:
    _FIELD_TYPES = {
        bool: QVariant.Bool,
        int: QVariant.LongLong,
        float: QVariant.Double,
        str: QVariant.String,
        datetime: QVariant.DateTime,
    }

ADVANCED = (
    Qgis.ProcessingParameterFlag.Advanced
    if Qgis.QGIS_VERSION_INT >= 33600
    else QgsProcessingParameterDefinition.FlagAdvanced
)
FIELDS_AS_TIME_SPAN = (
    Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields
    if hasattr(Qgis, "VectorTemporalMode")
    else QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromFields
)
ALONG_THE_LINE = getattr(Qgis, "LabelPlacement", QgsPalLayerSettings).Line
ANIMATED = getattr(Qgis, "TemporalNavigationMode", QgsTemporalNavigationObject).Animated
FORM_WITH_TABS = (
    Qgis.AttributeFormLayout.DragAndDrop
    if hasattr(Qgis, "AttributeFormLayout")
    else QgsEditFormConfig.TabLayout
)


def make_tab(title: str, form: QgsEditFormConfig) -> QgsAttributeEditorContainer:
    tab = QgsAttributeEditorContainer(title, form.invisibleRootContainer())
    if hasattr(Qgis, "AttributeEditorContainerType"):
        tab.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        tab.setIsGroupBox(False)
    return tab


def make_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def plain_value(value: Any) -> Any:
    """An attribute as a plain Python value, with None for NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value if value is None or isinstance(value, (bool, int, float, str)) else str(value)
