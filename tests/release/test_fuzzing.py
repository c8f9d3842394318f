"""Damaged files and texts give a result or an InputError, soon.

Each round has a seed of its own, so that a failure can be repeated. KARST_FUZZ_S is the processor
time for each reader, and KARST_FUZZ_SEED the first seed.
"""

import contextlib
import io
import os
import random
import re
import shutil
import signal
import sqlite3
import time
import traceback
import zipfile

import numpy as np
import pytest
from osgeo import gdal

from benchmarks.sites import DATA
from karst_plugin.core import periods, read_options, selection, unit_systems, units
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.external_file import read_external
from karst_plugin.core.files.field_sheet import FieldSheet
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.model_file import read_model, write_model
from karst_plugin.core.model.review import require_sound
from karst_plugin.core.vector.shapes import new_layer
from karst_plugin.core.weather.evaporation.normals import parse_monthly_values

from ..builders import karst_model
from ..good_inputs import SHEETS
from ..test_grids import box, write_netcdf

_SLOWEST_S = 3
_WORDS = [
    *"\n\r\t ,;|\"'#-+.:/()[]eT0\0²٣−\ufeff", "", "9" * 25, "1e308", "1e-999", "-9999", "nan",
    "inf",
    "00", "24:00", "99:99", "+14:00", "EDT", "PM", "1700", "2250", "0000", "2020-02-30", "44000.5",
    "1600000000", "date", "time", "year", "month", "day", "hour", "site", "flag", "days", "unit",
    "min", "max", "[mm]", "[mm/h]", "total", "acc", "*", "Ice", "(" * 3000, " " * 3000, "a_" * 3000,
]  # fmt: skip
_PLACES = "Station a,b\nLati   38.1 38.2\nLong  -84.1-84.2\nElev    300  310\n"
_ROWS = {
    "a.csv": ("time,a [mm],a flag,b [mm],days", "2020-03-29T{n:02}:00+01:00,{n}.5,e,0,1"),
    "b.csv": ("Titel\nDatum;Zeit;Regen;Q\n;;mm;l/s", "{n:02}.01.2020;08:00;{n},5;1.200,5"),
    "c.txt": ("year month day hour rain(mm) tmin(C) tmax(C)", "2020 1 1 {n} 0.{n} -3 4"),
    "d.csv": ("station,variable,unit,date,value", "s{odd},rain,mm,{n} Jan 2020 1:00 PM,{n}"),
    "e.csv": ("date,runoff 1 [mm],percolation 1 [mm]", "440{n:02}.25,{n},T"),
    "f.csv": ("year,month," + ",".join(map(str, range(1, 32))), "20{n:02},2" + ",1" * 31),
    "g.csv": ("date,rain [in],date,Q [cfs]", "1/{n}/20,{n}{n},2020-01-{n:02},3"),
    "h.csv": ("ID,DATE,ELEMENT,V,M,Q,S,T", "USC00411885,202001{n:02},PRCP,{n},T,,7,0700"),
    "pcp1.pcp": (_PLACES.strip(), "20200{n:02}001.5-99.0"),
    "pcp2.pcp": (_PLACES.strip(), "2020001{n:02}:00  1.25  0.50"),
    "pcp3.pcp": (f"{_PLACES}2019365     000.0-99.0", "2020001{n:02}:00  1.25  0.50"),
    "a.pcp": ("a.pcp\nnbyr tstep lat lon elev\n1 24 38 -84 300", "2020 1 1 1 {n} 0.{n}"),
    "a.tmp": ("a.tmp\nnbyr tstep lat lon elev\n1 0 38 -84 300", "2020 {n} 12.5 3.5"),
    "pcp.txt": ("20200101 60", "{n}.5"),
    "camels.txt": (
        "45\n250\n2252\n"
        "Year Mnth Day Hr dayl(s) prcp(mm/day) srad(W/m2) swe(mm) tmax(C) tmin(C) vp",
        "2020 01 {n:02} 12\t40000.5\t3.5\t150\t0\t15\t5\t300",
    ),
}
_OPTIONS = {
    "date_order": read_options.DATE_ORDERS,
    "decimal_mark": read_options.DECIMAL_MARKS,
    "stamps": read_options.STAMPS,
    "record": read_options.RECORDS,
    "duplicates": read_options.DUPLICATES,
    "step": (30, 1440),
    "time_zone": ("Europe/Berlin", "none", "../x", "+"),
    "clock_error": (-10000, 7),
    "utc_offset": (-12, 5.75),
    "bridge": (3, 1e12),
    "unit": ("mm", "mm/h"),
    "first_date": ("2001", "0000", "9999"),
}


def made_files():
    return {
        name: "\n".join([head, *(row.format(n=n, odd=n % 2) for n in range(1, 15))]).encode()
        for name, (head, row) in _ROWS.items()
    }


def real_files():
    """The start of each, if the data sets are here."""
    folders = ("agency-formats", "camels-us", "mopex-rivers", "swat-output")
    paths = [path for one in folders for path in (DATA / one).glob("*") if path.suffix != ".md"]
    return {path.name: b"\n".join(path.read_bytes().split(b"\n")[:60]) for path in paths}


def damaged(content, chance):
    for _ in range(chance.choice((1, 1, 2, 4))):
        word, lines = chance.choice(_WORDS).encode(), content.split(b"\n")
        at, row = chance.randrange(len(content) + 1), chance.randrange(len(lines))
        token = re.compile(rb"\w+|\W|$").search(content, at)
        everywhere = content.replace(token[0], word[:30]) if token[0] else content
        choices = (
            *[content[:at] + word + content[at:], everywhere] * 2,
            *[content[: token.start()] + word + content[token.end() :]] * 2,
            content[:at],
            content[:at] + chance.randbytes(2) + content[at + 2 :],
            b"\n".join(lines[:row] + lines[row + chance.randint(1, 12) :]),
            b"\n".join([*lines[:row], chance.choice(lines), *lines[row:]]),
        )
        content = chance.choice(choices)
    return content


def series_round(folder):
    files = list((made_files() | real_files()).items())

    def one_round(chance):
        name, content = chance.choice(files)
        (path := folder / name).write_bytes(damaged(content, chance))
        options = {
            key: chance.choice(own) for key, own in _OPTIONS.items() if chance.random() < 0.1
        }
        if name in ("output.sub", "e.csv") and chance.random() < 0.7:
            return read_external(path, options.get("first_date"), Feedback())
        quantity = chance.choice(["precipitation"] * 4 + ["discharge", "temperature", None])
        found = read_series(path, quantity, Feedback(), area_km2=5, **options)
        assert found.values.index.is_monotonic_increasing and found.values.columns.is_unique
        assert not np.isinf(found.values.to_numpy()).any()
        return found

    return one_round


def workbook_round(folder):
    (folder / "a.csv").write_text(
        "date,rain [mm]\n" + "".join(f"2020/01/0{n},{n}\n" for n in "123")
    )
    (folder / "a.csvt").write_text("Date,Real")
    books = []
    for kind in ("xlsx", "ods"):
        gdal.VectorTranslate(str(folder / f"a.{kind}"), str(folder / "a.csv"), format=kind.upper())
        with zipfile.ZipFile(folder / f"a.{kind}") as book:
            books.append({name: book.read(name) for name in book.namelist()})

    def one_round(chance):
        parts = dict(chance.choice(books))
        name = chance.choice([one for one in parts if re.search("^xl/|content", one)])
        value = chance.choice(list(re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', parts[name])))
        parts[name] = (
            value.string[: value.start()] + damaged(value[0], chance) + value.string[value.end() :]
        )
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as book:
            for name, content in parts.items():
                book.writestr(name, content)
        content = packed.getvalue()
        (folder / "b").write_bytes(damaged(content, chance) if chance.random() < 0.3 else content)
        read_series(folder / "b", "precipitation", Feedback())

    return one_round


def grid_round(folder):
    whole = write_netcdf(folder / "a.nc", [0.5, 1.5], tp=(np.ones((3, 2, 2)), "m")).read_bytes()
    areas = new_layer([box(0.2, 50.2, 1.8, 51.8)], "EPSG:4326")

    def one_round(chance):
        content = bytearray(whole)
        for _ in range(chance.randint(1, 3)):
            content[chance.randrange(len(whole))] = chance.choice(b"0189 -:\0\x7f\xff")
        (folder / "b.nc").write_bytes(content)
        read_series(folder / "b.nc", "precipitation", Feedback(), areas=areas)

    return one_round


def sheet_round(folder):
    files = [path.read_bytes() for path in sorted(SHEETS.values())]
    files += [b"date,time,x\n44000,0.25,1\n44000,0.5,2", b"time;x\n23:50;1,5\n0:10;2"]

    def one_round(chance):
        (folder / "a.csv").write_bytes(damaged(chance.choice(files), chance))
        sheet = FieldSheet(folder / "a.csv", unit_systems.SI, Feedback())
        for name in sheet.headers[:8]:
            sheet.has_dates(name), sheet.has_clocks(name)
            for read, *more in (
                (sheet.texts,), (sheet.times,), (sheet.clocks, None), (sheet.numbers, "m"),
                (sheet.positive,),
            ):  # fmt: skip
                with contextlib.suppress(InputError):
                    assert len(read(name, *more)) == len(sheet)

    return one_round


def text_round(_):
    readers = (
        (
            "2006-01-01/2008-12-31, 2010-01-01/2010-02-01",
            lambda text: periods.parse_periods(text, ""),
        ),
        ("2020-12-31 14:30", lambda text: periods.parse_moment(text, "")),
        ("11-3, 7", selection.parse_months),
        ("MJ m-2 d-1", units.find_unit),
        ("ft3/s", lambda text: unit_systems.converted(1.0, text, "m3_s")),
        ("1 2 3 4 5 6 7 8 9 10 11 12", parse_monthly_values),
    )

    def one_round(chance):
        text, read = chance.choice(readers)
        read(damaged(text.encode(), chance).decode(errors="replace"))

    return one_round


def model_round(folder):
    whole, path = folder / "whole.gpkg", folder / "a.gpkg"
    write_model(karst_model([110, 105], [(1, 2), (2, 3)], {3: 100}, [1] * 9, swallets=[1]), whole)
    with contextlib.closing(sqlite3.connect(whole)) as database:
        fields = database.execute(
            "SELECT m.name, p.name FROM sqlite_master m, pragma_table_info(m.name) p "
            "WHERE m.type = 'table' AND m.name NOT LIKE 'gpkg_data%' AND m.name NOT LIKE 'sqlite%'"
        ).fetchall()
    tables = sorted({table for table, _ in fields})
    values = (
        None,
        "",
        "word",
        b"\1\2",
        -1,
        0,
        1.5,
        2**62,
        1e308,
        float("inf"),
        "2250-01-01T00:00:00",
    )

    def one_round(chance):
        shutil.copy(whole, path)
        table = chance.choice(tables)
        field = chance.choice([field for own, field in fields if own == table])
        update = f'UPDATE {table} SET "{field}" = ?', [chance.choice(values)]
        script = chance.choice(
            [update, (f"{update[0]} WHERE rowid = 1", update[1])] * 3
            + [(f'ALTER TABLE {table} DROP COLUMN "{field}"',), (f"DELETE FROM {table}",)]
        )
        with contextlib.suppress(sqlite3.Error), contextlib.closing(sqlite3.connect(path)) as file:
            file.execute(*script).connection.commit()
        try:
            require_sound(read_model(path), Feedback())
        except Exception as error:
            error.args += (script,) * (not isinstance(error, InputError))
            raise

    return one_round


class TooSlowError(Exception):
    pass


@contextlib.contextmanager
def at_most(seconds):
    def interrupt(*_):
        raise TooSlowError

    before = signal.signal(signal.SIGPROF, interrupt)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


@pytest.mark.parametrize(
    "prepare", [series_round, workbook_round, grid_round, sheet_round, text_round, model_round]
)
def test_damage_gives_a_result_or_a_message(prepare, tmp_path):
    one_round, faults, rounds = prepare(tmp_path), {}, 0
    first = int(os.environ.get("KARST_FUZZ_SEED", 0))
    with contextlib.suppress(Exception):  # it may have kernels to compile
        one_round(random.Random(-1))
    end = time.process_time() + float(os.environ.get("KARST_FUZZ_S", 20))
    while time.process_time() < end:
        seed, rounds = first + rounds, rounds + 1
        try:
            with at_most(_SLOWEST_S):
                one_round(random.Random(seed))
        except InputError:
            pass
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            ours = [one for one in frames if "karst_plugin" in one.filename] or frames
            place = f"{ours[-1].filename.rpartition('core/')[2]}:{ours[-1].lineno}"
            faults.setdefault(place, f"seed {seed}: {error!r:.300}")
    print(f"{rounds} rounds", *(f"{key} {one}" for key, one in faults.items()), sep="\n")
    assert not faults
