"""SI or US units at the edges of the analyses. A unit is named as the suffix of a field is."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .constants import DAY, HOUR, MINUTE
from .units import INCH_M, METRES_IN, MILE_M, find_unit

FOOT_M = METRES_IN["ft"]
CFS = FOOT_M**3
POUND_KG = 0.45359237
OUNCE_G = 1000 * POUND_KG / 16


@dataclass(frozen=True)
class _Unit:
    label: str
    us_suffix: str = ""
    us_label: str = ""
    in_us_unit: float = 1.0


_UNITS = {
    "": _Unit(""),
    "m3_s": _Unit("m³/s", "ft3_s", "ft³/s", CFS),
    "l_s_km2": _Unit("L/s/km²", "ft3_s_mi2", "ft³/s/mi²", 1e9 * CFS / MILE_M**2),
    "m2_s": _Unit("m²/s", "ft2_s", "ft²/s", FOOT_M**2),
    "m3": _Unit("m³", "ft3", "ft³", CFS),
    "km2": _Unit("km²", "mi2", "mi²", MILE_M**2 / 1e6),
    "m2": _Unit("m²", "ft2", "ft²", FOOT_M**2),
    "km": _Unit("km", "mi", "mi", MILE_M / 1000),
    "m": _Unit("m", "ft", "ft", FOOT_M),
    "m_km": _Unit("m/km", "ft_mi", "ft/mi", 1000 * FOOT_M / MILE_M),
    "m_s": _Unit("m/s", "ft_s", "ft/s", FOOT_M),
    "m_h": _Unit("m/h", "ft_h", "ft/h", FOOT_M),
    "m_day": _Unit("m/d", "ft_day", "ft/d", FOOT_M),
    "mm": _Unit("mm", "in", "in", 1000 * INCH_M),
    "mm_h": _Unit("mm/h", "in_h", "in/h", 1000 * INCH_M),
    "mm_year": _Unit("mm/yr", "in_year", "in/yr", 1000 * INCH_M),
    "per_mm": _Unit("1/mm", "per_in", "1/in", 0.001 / INCH_M),
    "kg_day": _Unit("kg/d", "lb_day", "lb/d", POUND_KG),
    "kg": _Unit("kg", "lb", "lb", POUND_KG),
    "g": _Unit("g", "oz", "oz", OUNCE_G),
    **{name: _Unit(name) for name in ("s", "min", "h")},
    "days": _Unit("d"),
    "years": _Unit("yr"),
    "per_day": _Unit("1/d"),
    "percent": _Unit("%"),
    "mg_l": _Unit("mg/L"),
    "ug_l": _Unit("µg/L"),
    "us_cm": _Unit("µS/cm"),
    "degc": _Unit("°C"),
    "deg": _Unit("°"),
}
# Units of one kind that a field sheet may name, and the series reader does not know.
_SCALES: tuple[dict[str, float], ...] = (
    {"mm": 0.001, "cm": 0.01, "m": 1, "km": 1000, "in": INCH_M, "ft": FOOT_M, "mi": MILE_M},
    {"m2": 1, "ft2": FOOT_M**2, "km2": 1e6, "mi2": MILE_M**2},
    {
        "s": 1,
        "min": MINUTE,
        "h": HOUR,
        "d": DAY,
        "days": DAY,
        "day": DAY,
        "hours": HOUR,
        "minutes": MINUTE,
        "seconds": 1,
    },
    {"mg/l": 1, "ppm": 1, "ug/l": 0.001, "ppb": 0.001, "mg/m3": 0.001},
    {"m/s": 1, "cm/s": 0.01, "ft/s": FOOT_M, "fps": FOOT_M},
    {"kg/d": 1, "kg/day": 1, "lb/d": POUND_KG, "lb/day": POUND_KG},
)
_PLAIN = str.maketrans("²³µμ_", "23uu/")


@dataclass(frozen=True)
class UnitSystem:
    is_us: bool = False

    def label(self, unit: str) -> str:
        return (self.is_us and _UNITS[unit].us_label) or _UNITS[unit].label

    def shown(self, value: Any, unit: str) -> Any:
        return value / _UNITS[unit].in_us_unit if self._changes(unit) else value

    def ours(self, value: Any, unit: str) -> Any:
        return value * _UNITS[unit].in_us_unit if self._changes(unit) else value

    def table(self, table: Any) -> Any:
        """A pandas table, with each field's values and name in this system."""
        units = {name: unit_of(name) for name in table if self._changes(unit_of(name))}
        shown = table.assign(**{name: self.shown(table[name], at) for name, at in units.items()})
        names = {name: name[: -len(unit)] + _UNITS[unit].us_suffix for name, unit in units.items()}
        return shown.rename(columns=names)

    def _changes(self, unit: str) -> bool:
        return self.is_us and bool(_UNITS[unit].us_label)


SI = UnitSystem()
US = UnitSystem(is_us=True)


def unit_of(field: str) -> str:
    return max((unit for unit in _UNITS if field.endswith(f"_{unit}")), key=len, default="")


def field_names(stem: str, unit: str) -> list[tuple[str, float]]:
    """The names that such a field has in SI and in US units, each with its factor to SI."""
    own = _UNITS[unit]
    return [(f"{stem}_{unit}", 1.0), (f"{stem}_{own.us_suffix or unit}", own.in_us_unit)]


def both_labels(unit: str) -> str:
    return " | ".join(filter(None, (_UNITS[unit].label, _UNITS[unit].us_label)))


def converted(values: Any, spelling: str, unit: str) -> Any:
    """From the unit that a user spells. None if that is not one of this kind."""
    theirs, ours = (one.strip().lower().translate(_PLAIN) for one in (spelling, SI.label(unit)))
    for scale in _SCALES:
        if theirs in scale and ours in scale:
            return values * scale[theirs] / scale[ours]
    given, wanted = find_unit(spelling), find_unit(SI.label(unit))
    if given and wanted and (given.standard, given.per_s) == (wanted.standard, wanted.per_s):
        return (values + given.offset) * given.factor / wanted.factor
    return values if theirs == ours else None
