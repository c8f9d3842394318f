"""Units, and the ways in which people spell them."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from .constants import DAY, HOUR, MINUTE


@dataclass(frozen=True)
class Unit:
    """standard value = (value + offset) * factor, for the time that the value covers.

    A rate of a total, such as mm/h, has the seconds of its own span in `per_s`. A total of a
    rate, such as MJ/m2 for W/m2, is `over_step`: it is divided by the seconds that it covers.
    """

    name: str
    standard: str
    factor: float = 1.0
    offset: float = 0.0
    per_s: float | None = None
    over_step: bool = False


METRES_IN = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937, "cm": 0.01}
INCH_M = 0.0254
MILE_M = 1609.344
LANGLEY_J_M2 = 41840.0
INCH_OF_MERCURY_KPA = 3.38639

_DEPTHS = {"mm": 1.0, "cm": 10.0, "in": 25.4, "0.1mm": 0.1, "kg/m2": 1.0}
_SPANS = {"day": DAY, "h": HOUR, "min": MINUTE, "s": 1.0}
_ENERGIES = {"MJ/m2": 1e6, "kJ/m2": 1e3, "J/m2": 1.0, "J/cm2": 1e4, "Wh/m2": HOUR,
             "kWh/m2": 1e3 * HOUR, "langley": LANGLEY_J_M2}  # fmt: skip
_FACTORS = {
    "degC": {"degC": 1.0, "0.1degC": 0.1},
    "m3/s": {"m3/s": 1.0, "m3/h": 1 / HOUR, "m3/day": 1 / DAY, "L/s": 0.001,
             "m3/min": 1 / MINUTE, "ML/day": 1000 / DAY,
             "L/min": 0.001 / MINUTE, "ft3/s": 0.3048**3, "gal/min": 0.003785411784 / MINUTE},
    "m": {"m": 1.0, "ft": 0.3048},
    "%": {"%": 1.0, "fraction": 100.0, "okta": 12.5},
    "m/s": {"m/s": 1.0, "0.1m/s": 0.1, "km/h": 1000 / HOUR, "km/day": 1000 / DAY,
            "mph": MILE_M / HOUR, "mi/day": MILE_M / DAY, "knot": 1852 / HOUR},
    "kPa": {"kPa": 1.0, "hPa": 0.1, "Pa": 0.001, "inHg": INCH_OF_MERCURY_KPA, "mmHg": 0.133322},
    "W/m2": {"W/m2": 1.0, **{f"{energy}/{span}": joules / _SPANS[span]
                             for energy, joules in _ENERGIES.items() for span in ("day", "h")}},
    "h": {"h": 1.0, "min": 1 / 60},
    "mg/L": {"mg/L": 1.0, "ug/L": 0.001},
    "uS/cm": {"uS/cm": 1.0, "mS/cm": 1000.0},
}  # fmt: skip
UNITS = {
    unit.name: unit
    for unit in (
        *(Unit(depth, "mm", mm) for depth, mm in _DEPTHS.items()),
        *(
            Unit(f"{depth}/{span}", "mm", mm, per_s=seconds)
            for depth, mm in _DEPTHS.items()
            for span, seconds in _SPANS.items()
        ),
        Unit("degF", "degC", 5 / 9, -32.0),
        Unit("K", "degC", 1.0, -273.15),
        *(Unit(name, to, factor) for to, own in _FACTORS.items() for name, factor in own.items()),
        *(Unit(name, "W/m2", joules, over_step=True) for name, joules in _ENERGIES.items()),
    )
}

METRES_OF_WATER = Unit("m", "mm", 1000.0)

_SYNONYMS = {
    **dict.fromkeys(("inch", "inches"), "in"),
    **dict.fromkeys(("millimetre", "millimetres", "millimeter", "millimeters"), "mm"),
    **dict.fromkeys(("metre", "metres", "meter", "meters"), "m"),
    **dict.fromkeys(("d", "days", "jour", "tag", "dia"), "day"),
    **dict.fromkeys(("hr", "hour", "hours"), "h"),
    **dict.fromkeys(("c", "oc", "celsius"), "degc"),
    **dict.fromkeys(("f", "fahrenheit"), "degf"),
    **dict.fromkeys(("cms", "cumecs", "m3s"), "m3/s"),
    **dict.fromkeys(("mb", "mbar"), "hpa"),
    **dict.fromkeys(("ly", "langleys"), "langley"),
    **dict.fromkeys(("kn", "kt", "knots"), "knot"),
    **dict.fromkeys(("mile", "miles"), "mi"),
    **dict.fromkeys(("oktas", "octa", "octas"), "okta"),
    **dict.fromkeys(("percent", "pct"), "%"),
    **dict.fromkeys(("kmh", "kph"), "km/h"),
    "sec": "s",
    "kelvin": "k",
    "cfs": "ft3/s",
    "lps": "l/s",
    "gpm": "gal/min",
    "feet": "ft",
}
_BY_SPELLING = {name.lower(): unit for name, unit in UNITS.items()} | {
    "mm/j": UNITS["mm/day"],  # jour
    "l/m2": UNITS["mm"],
}


def find_unit(text: str) -> Unit | None:
    """The unit that a text spells, such as "m³/s", "MJ m-2 d-1" or "deg C"."""
    plain = unicodedata.normalize("NFKC", text).lower().replace("−", "-").replace("μ", "u")
    plain = re.sub(r"\^|\*\*", "", plain.strip())
    plain = re.sub(r"^(0[.,]1|1/10)\s*(?:deg|°)?\s*", "0.1", plain).replace("0.1c", "0.1degc")
    plain = re.sub(r"^(deg(?:rees?)?|°)[\s_]*(?=[cfk])", "", plain)
    plain = re.sub(r"[\s.*·]+([a-z]+)-(?:1|(2))", r"/\1\2", plain)
    words = re.split(r"\s*(?:/|_per_|_| per | (?=[a-z]))\s*", plain)
    return _BY_SPELLING.get("/".join(_SYNONYMS.get(word, word) for word in words))
