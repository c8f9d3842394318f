"""What is wrong with a model, and where."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..feedback import Feedback
from ..messages import InputError, Message, MessageList

_MOST_ALIKE = 3


@dataclass(frozen=True)
class Problem:
    """An error stops a run; anything else is a warning. `feature` is the feature's `id`."""

    layer: str
    feature: str
    message: Message
    is_error: bool = True
    fid: int | None = None  # its row's key in the layer

    def located(self) -> Message:
        if not self.feature:
            return Message("{layer}: {message}", layer=self.layer, message=self.message)
        return Message(
            "{layer}, feature {feature}: {message}",
            layer=self.layer,
            feature=self.feature,
            message=self.message,
        )


def require_no_error(problems: list[Problem], feedback: Feedback) -> None:
    alike: dict[tuple[str, str, Any], list[Problem]] = {}
    for problem in problems:
        if problem.is_error:
            field = problem.message.values.get("field") or problem.message.values.get("link")
            alike.setdefault((problem.layer, problem.message.template, field), []).append(problem)
    errors = []
    for group in alike.values():
        errors += [problem.located() for problem in group[:_MOST_ALIKE]]
        if len(group) > _MOST_ALIKE:
            errors.append(Message("and {count} more like it", count=len(group) - _MOST_ALIKE))
    if errors:
        raise InputError("The model cannot run:\n{problems}", problems=MessageList(errors))
    for problem in problems:
        feedback.warn("{problem}", problem=problem.located())
