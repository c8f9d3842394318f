"""What was done to a value on its way into a series, or what its source says of it."""

from __future__ import annotations

from enum import IntFlag, auto

from .messages import Message


class Flag(IntFlag):
    MISSING_CODE = auto()
    REJECTED = auto()
    TRACE = auto()
    PRESUMED_ZERO = auto()
    ESTIMATED = auto()
    SUSPECT = auto()
    PROVISIONAL = auto()
    DUPLICATE = auto()
    CONFLICT = auto()
    CLOCK_CHANGE = auto()
    DRIFT = auto()
    STEP_CHANGE = auto()
    INCOMPLETE = auto()
    CUMULATIVE = auto()
    RESET = auto()
    SHARED_TOTAL = auto()
    TOTAL_ENDS = auto()
    SPREAD = auto()
    FILLED = auto()

    @property
    def word(self) -> str:
        """Its name in a file."""
        return str(self.name).lower()

    @property
    def meaning(self) -> Message:
        return _MEANINGS[self]


_MEANINGS = {
    Flag.MISSING_CODE: Message("a code or a word in place of a number: missing"),
    Flag.REJECTED: Message("failed the agency's checks: missing"),
    Flag.TRACE: Message("a trace: zero"),
    Flag.PRESUMED_ZERO: Message("not reported, and presumed zero"),
    Flag.ESTIMATED: Message("estimated by the source: kept"),
    Flag.SUSPECT: Message("doubted by the source: kept"),
    Flag.PROVISIONAL: Message("provisional: kept"),
    Flag.DUPLICATE: Message("repeated in another row: counted once"),
    Flag.CONFLICT: Message("several values at one time: merged by DUPLICATES"),
    Flag.CLOCK_CHANGE: Message("first after a clock change: the steps run on evenly"),
    Flag.DRIFT: Message("off the regular steps: moved or shared onto them"),
    Flag.STEP_CHANGE: Message("recorded at another step: resampled"),
    Flag.INCOMPLETE: Message("known for only a part of the step"),
    Flag.CUMULATIVE: Message("the rise of a cumulative trace"),
    Flag.RESET: Message("where a cumulative trace starts again"),
    Flag.SHARED_TOTAL: Message("a total of several steps: shared among them"),
    Flag.TOTAL_ENDS: Message("the last step of such a total"),
    Flag.SPREAD: Message("a part of a daily reading"),
    Flag.FILLED: Message("missing, and filled"),
}
