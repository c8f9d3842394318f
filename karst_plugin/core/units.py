"""The quantities that a series can hold, and the units they come in."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from .constants import DAY, HOUR, MINUTE
from .messages import Message
from .titles import quantity_word


@dataclass(frozen=True)
class Unit:
    """standard value = (value + offset) * factor, times step / `per_s` if this is a rate."""

    name: str
    standard: str
    factor: float = 1.0
    offset: float = 0.0
    per_s: float | None = None


@dataclass(frozen=True)
class Quantity:
    name: str
    unit: str
    is_total: bool  # whether values add up over steps; otherwise they are averaged
    column_pattern: str  # words by which a column's name gives the quantity away

    @property
    def word(self) -> Message:
        return quantity_word(self.name)


QUANTITIES = {
    quantity.name: quantity
    for quantity in (
        Quantity(
            "precipitation",
            "mm",
            True,
            r"preci\w*|prcp|prec|rain\w*|ppt|p|rr|pluie|lluvia|pioggia|niederschlag\w*",
        ),
        Quantity("evaporation", "mm", True, r"\w*evap\w*|pet|etp|eto|et|pe|verdunstung"),
        Quantity("temperature", "degC", False, r"temp\w*|tavg|tmean|tair|tas|t"),
        Quantity(
            "discharge",
            "m3/s",
            False,
            r"discharge|\w*flow|runoff|q|qobs\w*|debit|caudal|portata|abfluss",
        ),
        Quantity("level", "m", False, r"level|stage|head"),
    )
}

DATE_ORDERS = ("auto", "day-first", "month-first", "year-first")
METRES_IN = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937, "cm": 0.01}

_DEPTHS = {"mm": 1.0, "cm": 10.0, "in": 25.4}
_SPANS = {"day": DAY, "h": HOUR, "min": MINUTE}
UNITS = {
    unit.name: unit
    for unit in (
        *(Unit(depth, "mm", mm) for depth, mm in _DEPTHS.items()),
        *(
            Unit(f"{depth}/{span}", "mm", mm, per_s=seconds)
            for depth, mm in _DEPTHS.items()
            for span, seconds in _SPANS.items()
        ),
        Unit("degC", "degC"),
        Unit("degF", "degC", 5 / 9, -32.0),
        Unit("K", "degC", 1.0, -273.15),
        Unit("m3/s", "m3/s"),
        Unit("m3/h", "m3/s", 1 / HOUR),
        Unit("m3/day", "m3/s", 1 / DAY),
        Unit("L/s", "m3/s", 0.001),
        Unit("L/min", "m3/s", 0.001 / MINUTE),
        Unit("ft3/s", "m3/s", 0.3048**3),
        Unit("m", "m"),
        Unit("ft", "m", 0.3048),
    )
}
# A depth of water and a level are both lengths.
_LEVEL_UNITS = {name: Unit(name, "m", mm / 1000) for name, mm in _DEPTHS.items()}

_SYNONYMS = {
    **dict.fromkeys(("inch", "inches"), "in"),
    **dict.fromkeys(("millimetre", "millimetres", "millimeter", "millimeters"), "mm"),
    **dict.fromkeys(("d", "days", "j", "jour", "tag", "dia"), "day"),
    **dict.fromkeys(("hr", "hour"), "h"),
    **dict.fromkeys(("c", "°c", "oc", "celsius"), "degc"),
    **dict.fromkeys(("f", "°f", "fahrenheit"), "degf"),
    **dict.fromkeys(("cms", "cumecs", "m3s"), "m3/s"),
    "sec": "s",
    "kelvin": "k",
    "cfs": "ft3/s",
    "lps": "l/s",
    "feet": "ft",
}
_BY_SPELLING = {name.lower(): unit for name, unit in UNITS.items()}


def find_unit(text: str) -> Unit | None:
    """The unit that a text spells, such as "m³/s", "mm d-1" or "deg C"."""
    plain = unicodedata.normalize("NFKC", text).lower().replace("^", "").replace("−", "-")
    plain = re.sub(r"(deg(?:rees?)?|°)[\s_]*(?=[cf])", "", plain.strip())
    plain = re.sub(r"[\s.*·]+([a-z]+)-1$", r"/\1", plain)
    words = re.split(r"\s*(?:/|_per_|_| per )\s*", plain)
    return _BY_SPELLING.get("/".join(_SYNONYMS.get(word, word) for word in words))


def unit_for(quantity: Quantity, unit: Unit) -> Unit | None:
    """The unit as it applies to a quantity, or None if the quantity cannot be in it."""
    if unit.standard == quantity.unit:
        return unit
    return _LEVEL_UNITS.get(unit.name) if quantity.name == "level" else None
