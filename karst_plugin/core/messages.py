"""What the core says to users: a template and its values, so that QGIS can translate it."""

from __future__ import annotations

from collections.abc import Iterable
from contextvars import ContextVar
from functools import partial
from typing import Any, Callable

Translate = Callable[[str], str]

_LONGEST_QUOTE = 2000  # characters of the user's in an error
_translate: ContextVar[Translate] = ContextVar("translate", default=str)


def translate_with(translate: Translate) -> None:
    """From now on, this thread's messages and reports are in that language."""
    _translate.set(translate)


def translated(template: str, **values: Any) -> str:
    return str(Message(template, **values))


def marked(template: str) -> str:
    """Puts a text in the catalogue, where it is to be translated later."""
    return template


class Message:
    """A `str.format` template with its values. A value may itself be a message."""

    def __init__(self, template: str, **values: Any) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Translate = str) -> str:
        values = {
            key: value.render(translate) if isinstance(value, Message) else value
            for key, value in self.values.items()
        }
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render(_translate.get())


class MessageList(Message):
    """Several messages, a line each."""

    def __init__(self, messages: Iterable[Message]) -> None:
        super().__init__("")
        self.messages = list(messages)

    def render(self, translate: Translate = str) -> str:
        return "\n".join(f"- {message.render(translate)}" for message in self.messages)


class InputError(Exception):
    """A fault in the user's input. The message says where it is and what to do."""

    def __init__(self, template: str, **values: Any) -> None:
        self.message = Message(template, **{key: _cut(one) for key, one in values.items()})
        super().__init__(str(self.message))

    def __reduce__(self) -> tuple[Any, ...]:
        """By default its text would be taken for a template, in which a user's braces fail."""
        return partial(type(self), self.message.template, **self.message.values), ()


def _cut(value: Any) -> Any:
    is_long = isinstance(value, str) and len(value) > _LONGEST_QUOTE
    return value[:_LONGEST_QUOTE] + "…" if is_long else value


def listed(items: Iterable[Any], most: int = 8) -> str:
    """The first few items, for a message."""
    texts = [str(item) for item in items]
    return ", ".join(texts[:most]) + (f", ... ({len(texts)})" if len(texts) > most else "")
