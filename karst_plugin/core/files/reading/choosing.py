"""Choosing the columns of a file that hold a quantity, and settling their units."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ...constants import KM2, MM
from ...feedback import Feedback
from ...messages import InputError, listed, marked
from ...quantities import QUANTITIES, Quantity, words_in
from ...read_options import Options
from ...units import METRES_OF_WATER, UNITS, Unit, find_unit
from ...vector.fields import distinct
from .columns import Heading


def choose(
    headings: Sequence[Heading],
    quantity: Quantity | None,
    options: Options,
    file: str,
    feedback: Feedback,
) -> tuple[list[int], Quantity]:
    """The positions of the columns to read, and what they hold."""
    if options.column:
        is_whole = any(one.header == options.column for one in headings)
        names = [options.column] if is_whole else options.column.split(";")
        offered = [at for name in names for at in _named(headings, name, file)]
    else:
        offered = [at for at, one in enumerate(headings) if not one.is_spare]
    if not offered:
        raise InputError("'{file}' has no column of numbers. Check the file.", file=file)
    given = given_unit(options.unit)
    quantity = quantity or _evident_quantity([headings[at] for at in offered], given, file)
    if options.column and (len(names) > 1 or len({headings[at].quantity for at in offered}) == 1):
        return offered, quantity
    chosen = _holding({at: headings[at] for at in offered}, quantity, given)
    if not chosen:
        raise InputError(
            "No column of '{file}' holds {quantity} (columns: {columns}). Run Import series "
            "(karst:importseries) and set COLUMN and UNIT.",
            file=file,
            quantity=quantity.word,
            columns=_headers([headings[at] for at in offered]),
        )
    first = headings[chosen[0]]
    if first.quantity and QUANTITIES[first.quantity].stands_in_for == quantity.name:
        feedback.warn(
            "'{file}' has no {wanted} as such, so its {found} is taken.",
            file=file,
            wanted=quantity.word,
            found=QUANTITIES[first.quantity].word,
        )
    others = [headings[at] for at in offered if at not in chosen and not headings[at].site]
    if others:
        # A site with an unlucky name is worse to lose than a column of another quantity.
        may_be_sites = any(not one.quantity and one.unit == first.unit for one in [first, *others])
        tell = feedback.warn if may_be_sites else feedback.info
        tell(
            marked("For {quantity}, these columns of '{file}' are left out: {columns}."),
            quantity=quantity.word,
            file=file,
            columns=_headers(others),
        )
    return chosen, quantity


def site_names(headings: Sequence[Heading]) -> list[str]:
    """A site's name alone, unless the site has several of the columns."""
    counts = Counter(one.site for one in headings)
    return distinct(
        one.site if one.site and counts[one.site] == 1 else f"{one.site} {one.name}".strip()
        for one in headings
    )


def given_unit(text: str | None) -> Unit | None:
    unit = find_unit(text) if text else None
    if text and unit is None:
        raise InputError(
            "The unit '{unit}' is not known. Use one of: {units}.",
            unit=text,
            units=", ".join(UNITS),
        )
    return unit


def unit_of(
    heading: Heading, quantity: Quantity, options: Options, file: str, feedback: Feedback
) -> Unit:
    where = {"column": heading.header, "file": file}
    stated = given_unit(options.unit) or heading.unit
    if stated is None and (unknown := re.search(r"[\[(](.+)[\])]$", heading.header)):
        raise InputError(
            "The column '{column}' of '{file}' has '{unit}', which is no known unit. Run Import "
            "series (karst:importseries) and set UNIT.",
            unit=unknown[1],
            **where,
        )
    if stated is None:
        raise InputError(
            "The column '{column}' of '{file}' does not state its unit. Run Import series "
            "(karst:importseries) and set UNIT, or head the column '{column} [{unit}]'.",
            unit=quantity.unit,
            **where,
        )
    if heading.unit and heading.unit.name != stated.name:
        feedback.warn(
            "The column '{column}' of '{file}' says {own}, but is read in {given} as UNIT asks.",
            own=heading.unit.name,
            given=stated.name,
            **where,
        )
    if quantity.name == "discharge" and stated.standard == "mm":
        return _over_area(stated, options.area_km2, where)
    if quantity.unit == "mm" and stated.name == "m":
        return METRES_OF_WATER
    unit = quantity.adapted(stated)
    if unit is None:
        raise InputError(
            "The column '{column}' of '{file}' is in {unit}, which is not a unit of {quantity}. "
            "Choose another COLUMN, QUANTITY or UNIT.",
            unit=stated.name,
            quantity=quantity.word,
            **where,
        )
    return unit


def _over_area(depth: Unit, area_km2: float | None, where: dict[str, str]) -> Unit:
    if not area_km2:
        raise InputError(
            "The column '{column}' of '{file}' gives the flow as a depth in {unit}. Run Import "
            "series (karst:importseries) and set AREA_KM2, or set QUANTITY to runoff.",
            unit=depth.name,
            **where,
        )
    factor = depth.factor * MM * area_km2 * KM2 / (depth.per_s or 1)
    return replace(depth, standard="m3/s", factor=factor, per_s=None, over_step=not depth.per_s)


def _headers(headings: Sequence[Heading], most: int = 8) -> str:
    return listed(dict.fromkeys(one.header for one in headings), most)


def _named(headings: Sequence[Heading], wanted: str, file: str) -> list[int]:
    key = wanted.strip().lower()
    matches = [at for at, one in enumerate(headings) if one.header == wanted] or [
        at
        for at, one in enumerate(headings)
        if key in (one.header.lower(), one.name.lower())
        or (not one.is_spare and key in (one.site.lower(), f"{one.site} {one.name}".lower()))
    ]
    is_one_site = all(headings[at].site.lower() == key for at in matches)
    if not matches or (
        len({headings[at].site for at in matches}) < len(matches) and not is_one_site
    ):
        raise InputError(
            "'{file}' has {count} columns called '{column}'. Set COLUMN to one of: {columns}.",
            file=file,
            count=len(matches),
            column=wanted,
            columns=_headers(sorted(headings, key=lambda one: one.is_spare), 20),
        )
    return matches


def _evident_quantity(headings: list[Heading], given: Unit | None, file: str) -> Quantity:
    units = [unit for unit in (given or one.unit for one in headings) if unit]
    possible = [one for one in QUANTITIES.values() if all(one.adapted(unit) for unit in units)]
    said = {one.quantity for one in headings}
    said |= {"runoff"} if "discharge" in said and given else set()
    named = [one for one in possible if one.name in said]
    # With no name to go by, a unit speaks for the quantity that it usually measures.
    usual = [one for one in possible if one.name not in ("dew_point", "water_temperature")]
    if len(named or usual) == 1:
        return (named or usual)[0]
    raise InputError(
        "It is not clear what to read from '{file}' (columns: {columns}). Set QUANTITY, and "
        "COLUMN if need be.",
        file=file,
        columns=_headers(headings),
    )


def _holding(headings: dict[int, Heading], quantity: Quantity, given: Unit | None) -> list[int]:
    def claimed_by(*names: str) -> list[int]:
        return [at for at, one in headings.items() if one.quantity in names]

    named = claimed_by(quantity.name)
    units = {at: headings[at].unit for at in claimed_by("")}
    unclaimed = [at for at, unit in units.items() if not unit or quantity.adapted(unit)]
    with_unit = [at for at in unclaimed if headings[at].unit]
    if (
        with_unit
        and len(named + with_unit) == len(headings)
        and all(one.unit for one in headings.values())
    ):
        return list(headings)  # a file of sites, one of which may happen to be "Rain Hill"
    stand_ins = [one.name for one in QUANTITIES.values() if one.stands_in_for == quantity.name]
    flows = ("discharge", "runoff") if quantity.name in ("discharge", "runoff") else ()
    if named or claimed_by(*stand_ins, *flows):
        return _without_part_of_total(named, headings) or claimed_by(*stand_ins, *flows)
    # Beside columns of other quantities, one that names neither its own nor a unit may be anything.
    is_mixed = len(claimed_by("")) < len(headings)
    return with_unit if is_mixed or (with_unit and not given) else unclaimed


def _without_part_of_total(named: list[int], headings: dict[int, Heading]) -> list[int]:
    """Rain beside precipitation is a part of it, and no second gauge."""
    words = {at: words_in(headings[at].name).replace("total", "").strip() for at in named}
    has_total = any(re.fullmatch(r"preci\w*", one) for one in words.values())
    return [at for at in named if not (has_total and re.fullmatch(r"rain(fall)?", words[at]))]
