"""Which observations count: by period, by season and by the size of the flow."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .messages import InputError
from .periods import Period


@dataclass(frozen=True)
class Selection:
    """What is left empty sets no limit."""

    periods: Sequence[Period] = ()
    months: Sequence[int] = ()  # from 1
    least: float | None = None
    most: float | None = None

    def holds(self, observed: Any) -> Any:
        """A flag for each value of a pandas series."""
        least = self.least or -math.inf
        most = math.inf if self.most is None else self.most
        times = observed.index
        flags = observed.between(least, most).to_numpy()
        if self.months:
            flags = flags & times.month.isin(self.months)
        if self.periods:
            stamps = times.to_numpy("M8[us]")
            flags = flags & sum((stamps >= a) & (stamps < b) for a, b in self.periods).astype(bool)
        return flags


def parse_months(text: str | None) -> list[int]:
    """From a text such as "11-3, 7"."""
    months: list[int] = []
    for part in re.findall(r"[^\s,;]+", re.sub(r"\s*-\s*", "-", text or "")):
        span = re.fullmatch(r"0?([1-9]|1[0-2])(?:-0?([1-9]|1[0-2]))?", part)
        if not span:
            raise InputError(
                "MONTHS has '{text}'. Write numbers from 1 to 12, as in 6-9 or 11-3.", text=part
            )
        first, last = int(span[1]), int(span[2] or span[1])
        months += ((first - 1 + ahead) % 12 + 1 for ahead in range((last - first) % 12 + 1))
    return sorted(set(months))
