"""The user's language. Its catalogue is a Qt Linguist file, read as it is, so none is compiled."""

from __future__ import annotations

from functools import cache
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtXml import QDomDocument

from ..core.messages import Message, Translate
from ..core.resources import CATALOGUES


def tr(template: str, **values: Any) -> str:
    if values:
        return Message(template, **values).render(translator())
    return _catalogue(_language()).get(template, template)


def translator() -> Translate:
    texts = _catalogue(_language())
    return lambda text: texts.get(text, text)


@cache  # QGIS too changes its language only when it starts
def _language() -> str:
    return str(QgsApplication.locale())[:2]


@cache
def _catalogue(language: str) -> dict[str, str]:
    path = CATALOGUES / f"karst_{language}.ts"
    document = QDomDocument()
    if not path.is_file():
        return {}
    document.setContent(path.read_bytes())
    messages = document.elementsByTagName("message")
    texts = {}
    for message in map(messages.at, range(messages.count())):
        translation = message.firstChildElement("translation")
        if translation.text() and not translation.hasAttribute("type"):  # not "unfinished"
            texts[message.firstChildElement("source").text()] = translation.text()
    return texts
