"""The quantities that a series can hold, and how a column's name gives each away."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace

from .messages import Message
from .titles import quantity_word
from .units import Unit


@dataclass(frozen=True)
class Quantity:
    name: str
    unit: str
    is_total: bool  # whether values add up over steps; otherwise they are averaged
    possible: tuple[float, float]  # for a total, in a day
    pattern: str  # words that name it
    stands_in_for: str = ""  # taken for that, with a warning, where a file has nothing better

    @property
    def word(self) -> Message:
        return quantity_word(self.name)

    def adapted(self, unit: Unit) -> Unit | None:
        """The unit as it applies to this quantity, or None if the quantity cannot be in it."""
        if unit.standard == self.unit:
            return unit
        if self.name == "level" and unit.name in ("mm", "cm", "in"):
            return replace(unit, standard="m", factor=unit.factor / 1000)
        return None


_ANY = (-float("inf"), float("inf"))
_RAIN = (
    r"preci\w*|pr?cp|prec(tot\w*)?|rain(fall)?|ppt|pr?|tp|rr"
    r"|pluie|lluvia|chuva|pioggia|niederschlag\w*"
)
_FLOW = r"discharge|\w*flow|runoff|surq|q|qobs\w*|debit|caudal|vazao|portata|abfluss"
_DEGREES = (
    r"te?mp(air|avg|mean|min|max)?|t(avg|mean|air|min|max|n|x)?|tas(min|max)?|[a-z]*temperatur\w*"
)
_WATER = r"water|wasser|eau|agua|acqua"
# A name is matched from the last to the first, so that the narrower meaning wins.
QUANTITIES = {
    quantity.name: quantity
    for quantity in (
        Quantity("precipitation", "mm", True, (0, 2000), _RAIN),
        Quantity(
            "evaporation", "mm", True, (0, 100), r"\w*evap\w*|pet|etp|eto|et|pe|\w*verdunstung"
        ),
        Quantity("temperature", "degC", False, (-90, 60), _DEGREES),
        Quantity("discharge", "m3/s", False, (0, 400_000), _FLOW),
        Quantity("level", "m", False, _ANY, r"level|stage|head|gau?ge height|pegel|niveau|nivel"),
        Quantity("runoff", "mm", True, (0, 2000), _FLOW),
        Quantity("interflow", "mm", True, (0, 2000), r"interflow|lateral( flow)?|lat ?q|ifwo"),
        Quantity("percolation", "mm", True, (0, 2000), r"perc|percola\w*|recharge|recarga"),
        Quantity("humidity", "%", False, (0, 105), r"humid\w*|humedad|rh\w{0,4}|hurs|\w*feuchte"),
        Quantity("wind", "m/s", False, (0, 75), r"wind(speed|run)?|a?wnd|ws|wspd|u|vent|viento"),
        Quantity(
            "radiation", "W/m2", False, (-20, 1500), r"[sg]?rad|radia\w*|solar|rs|rsds|\w*strahlung"
        ),
        Quantity("sunshine", "h", True, (0, 24), r"sun(shine\w*|hours)?|tsun|insola\w*|sonne\w*"),
        Quantity("cloud_cover", "%", False, (0, 100), r"clouds?|cloudiness|sky cover"),
        Quantity(
            "pressure",
            "kPa",
            False,
            (40, 110),
            r"pres|press(ure|ion)?|presion|baro(met\w*)?|luftdruck",
        ),
        Quantity("vapour_pressure", "kPa", False, (0, 8), r"vapou?r\w*|vp|ea|dampfdruck"),
        Quantity("dew_point", "degC", False, (-90, 40), r"dew|dewp\w*|td|tdew|taupunkt"),
        Quantity(
            "water_temperature",
            "degC",
            False,
            (-2, 100),
            rf"({_WATER}|pan) ?te?mp\w*|te?mp\w* (\w+ )*({_WATER}|pan)|twater|wtemp",
            "temperature",
        ),
        Quantity(
            "pan_evaporation",
            "mm",
            True,
            (0, 100),
            r"^pan$|e ?pan|pan evap\w*|evap\w* pan",
            "evaporation",
        ),
        Quantity("concentration", "mg/L", False, (0, 1e6), r"conc\w*|oxygen|dye"),
        Quantity("conductivity", "uS/cm", False, (0, 1e6), r"conduct\w*|ec|leitfahigkeit"),
    )
}
OTHER = "other"  # what a column holds if it is none of them
_OTHER_WORDS = (
    r"snow(fall|depth)?|swe|snwd|soil|wet bulb|gusts?|direction|dir|batt|battery|deficit|vpd"
    r"|net rad\w*|long ?wave|sea level press\w*|chill|apparent|feels|panel|p temp|extraterr\w*"
    r"|toa|clear sky"
)


def words_in(name: str) -> str:
    """The name in plain lower-case words: "HourlyDewPoint" gives "hourly dew point"."""
    plain = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
    words = re.findall(
        r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=^P)(?=Temp)", " ", plain).lower()
    )
    # A lone letter says something in "P" or "Q_obs", but not in the gauge id "T0014".
    shortest = 2 if re.search(r"\d", name) else 1
    return " ".join(word for word in words if len(word) >= shortest)


def quantity_named(name: str, unit: Unit | None) -> str:
    """The quantity that a column's name and unit speak of: OTHER, or "" if they speak of none."""
    words = words_in(name)
    if unit and unit.standard == "degC" and re.fullmatch(r"min|max|mean|avg|high|low", words):
        return "temperature"
    words = re.sub(r"(?<= )\w\w?(?= )", "-", words)  # the "et" of Bourg-et-Comin means nothing
    for quantity in reversed(QUANTITIES.values()):
        suits = quantity.adapted(unit) if unit else quantity.name != "runoff"
        if suits and re.search(rf"\b({quantity.pattern})\b", words):
            # "Snow Hill rain" is rain, but "soil temperature" is not the air's.
            is_other = not quantity.is_total and re.search(rf"\b({_OTHER_WORDS})\b", words)
            return OTHER if is_other else quantity.name
    is_other = re.fullmatch(rf"({_OTHER_WORDS})( (depth|water|moisture|cover)\b.*)?", words)
    return OTHER if is_other else ""
