"""Another program's runoff and percolation as the land model."""

import numpy as np
import pandas as pd
import pytest
from shapely.geometry import LineString, box

from karst_plugin.core.files.external_file import read_external
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.attaching import with_series
from karst_plugin.core.model.build import build_model
from karst_plugin.core.model.changing import with_settings
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.vector.shapes import new_layer

from .builders import NORTH, UTM, WEST, karst_model
from .toolbox import flows_in, run, table_in

HEADER = "       SUB      GIS  MON   AREAkm2  PRECIPmm    PERCmm    SURQmm LAT Q(mm)"


def output_sub(folder, times, areas=(".10000E+01", ".10000E+01"), header=HEADER):
    """Subbasin n has n mm of percolation, and a tenth and a hundredth of that, at each time."""
    rows = [
        f"BIGSUB{n:4d}        0 {time:>4}{area}{9:10.3f}{n:10.3f}{n / 10:10.3f}{n / 100:10.3f}"
        for time in times
        for n, area in enumerate(areas, 1)
    ]
    path = folder / "output.sub"
    path.write_text("\r\n".join(["1", "    SWAT VER 2012", "", header, *rows]))
    return path


def by_hand(path):
    """m3 by [subbasin, kind] from the monthly rows, and the area of each subbasin."""
    rows = [line for line in path.read_text().splitlines() if line.startswith("BIGSUB")]
    months = [line for line in rows if line[20:24].strip().isdigit() and int(line[20:24]) <= 12]
    table = pd.DataFrame(
        [[float(line[at : at + 10]) for at in (24, 94, 184, 84)] for line in months],
        [int(line[6:10]) for line in months],
        ["km2", "runoff", "interflow", "recharge"],
    )
    km2 = table.pop("km2").groupby(level=0).first()
    return 1000 * table.groupby(level=0).sum().mul(km2, axis=0), km2


def squares(km2, ids):
    sides, wests = 1000 * np.sqrt(km2), WEST + 40_000 * np.arange(len(km2))
    land = (box(x, NORTH, x + side, NORTH + side) for x, side in zip(wests, sides))
    lines = (LineString([(x, NORTH), (x + 40_000, NORTH)]) for x in wests)
    downstream = [*ids[1:], None]
    return {
        "subbasins": new_layer(land, UTM, id=ids, reach=ids),
        "reaches": new_layer(
            lines, UTM, id=ids, downstream=downstream, bed_slope=0.01, bed_elevation_m=9
        ),
    }


def test_the_real_file_drives_a_lumped_spring_whole(data):
    file = data("swat-output") / "output.sub"
    volumes, km2 = by_hand(file)
    model = run("lumpedmodel", AREA_KM2=round(km2.sum()), PRECIPITATION=file, LAND_MODEL="external")
    made = run("simulate", MODEL=model["MODEL"])
    flows = flows_in(made["HYDROGRAPHS"])
    assert flows.index.equals(pd.date_range("1983-01-01", "2016-12-31"))
    kept = table_in(made["RESULTS"], "model_balance")["storage_change_m3"].sum()
    assert flows.to_numpy().sum() * 86400 + kept == pytest.approx(volumes.sum().sum(), rel=1e-8)
    january = table_in(model["MODEL"], "runoff").iloc[:32, -1]
    assert np.ptp(january[:31]) < 1e-9 < abs(january[31] - january[0])


def test_each_real_subbasin_gets_its_own_volumes(data, feedback):
    file = data("swat-output") / "output.sub"
    volumes, km2 = by_hand(file)
    layers = squares(1.03 * km2[::-1], list(km2.index[::-1]))
    model = build_model(
        layers, read_external(file, None, feedback), feedback, land_model="external"
    )
    accounts = simulate(model, feedback).output.accounts
    for kind, name in zip(volumes, ("runoff", "interflow", "groundwater")):
        ours = accounts.during("subbasins", f"soil_to_{name}").sum(axis=0)
        assert ours[::-1] == pytest.approx(volumes[kind].to_numpy(), rel=1e-9)


def test_a_karst_model_takes_a_daily_file(tmp_path, feedback):
    file = output_sub(tmp_path, [*range(300, 367), *range(1, 30)])
    with pytest.raises(InputError, match="Set FIRST_DATE"):
        read_external(file, None, feedback)
    with pytest.raises(InputError, match="366"):
        read_external(file, "2011", feedback)
    model = with_settings(
        karst_model([100, 95], [(1, 2), (2, 3)], {3: 90}, [0, 0]), land_model="external"
    )
    run = simulate(with_series(model, read_external(file, "2012", feedback), feedback), feedback)
    assert run.times[0] == pd.Timestamp("2012-10-26") and run.output.accounts.error() < 1e-9
    recharge = run.output.accounts.during("cells", "land_to_epikarst").sum(axis=0)
    assert recharge == pytest.approx([96 * 1000, 96 * 2000])


@pytest.mark.parametrize(
    ("times", "header", "first", "days"),
    [
        ([11, 12, 2003, 1, 2004, " 2.0"], HEADER, "2003-11-01", 92),
        ([2003, 2004, " 2.0"], HEADER, "2003-01-01", 731),
        ([" 2 28 2004 ", " 2 29 2004 "], HEADER.replace("MON", "MO DA   YR"), "2004-02-28", 2),
    ],
)
def test_months_years_and_calendar_days(times, header, first, days, tmp_path, feedback):
    found = read_external(output_sub(tmp_path, times, header=header), None, feedback)["percolation"]
    assert (found.start, len(found.values)) == (pd.Timestamp(first), days)
    assert found.values["2"].sum() == pytest.approx(2 * (3 if days == 92 else 2))


def test_years_come_from_the_summaries_and_a_missing_month_is_a_gap(tmp_path, feedback):
    file = output_sub(tmp_path, [2000, 11, 12, 2001, 1, 2, 2003])
    file.write_text(
        file.read_text()
        .replace("     1.000", "**********", 3)
        .replace("**********", "     1.000", 2)
    )
    found = read_external(file, None, feedback)["percolation"].values["1"]
    months = found.groupby(found.index.strftime("%Y-%m")).sum(min_count=1).dropna()
    assert months.to_dict() == pytest.approx({"2001-11": 1, "2003-01": 1, "2003-02": 1})
    with pytest.raises(InputError, match="days or months"):
        read_external(output_sub(tmp_path, range(1, 13)), "2001", feedback)


def test_the_wider_rows_of_later_revisions(tmp_path, feedback):
    rows = (
        f"BIGSUB{n:5d}        0 {time:4d} 0.1250E+0{n} 0.900E+01 0.{n}00E+01 0.100E+00 0.000E+00"
        for time in (9, 10, 2003)
        for n in (1, 2)
    )
    (tmp_path / "output.sub").write_text("\n".join([HEADER, *rows]))
    found = read_external(tmp_path / "output.sub", None, feedback)["percolation"]
    assert found.areas_km2 == {"1": 1.25, "2": 12.5}
    assert found.values.sum().tolist() == pytest.approx([2, 4])


def test_subbasins_that_do_not_match_are_named(tmp_path, feedback):
    file = output_sub(tmp_path, [1, 2, 2003])
    series = read_external(file, None, feedback)
    for km2, ids, words in (
        ([1, 1, 1], [1, 2, 7], "has the subbasins 1, 2, and lacks the model's 7"),
        ([1, 3], [1, 2], "areas of subbasin 2 .* 3 km2 here and 1 km2 there"),
    ):
        with pytest.raises(InputError, match=words):
            build_model(squares(km2, ids), series, feedback, land_model="external")
    file.write_text(file.read_text()[:-25])
    with pytest.raises(InputError, match=r"Line 10 of 'output\.sub' is cut short"):
        read_external(file, None, feedback)


@pytest.mark.parametrize(
    "text",
    [
        "date;runoff 1 [mm];runoff 2 [mm];percolation 1 [in];percolation 2 [in];baseflow [mm]\n"
        "30.01.2020;1;2;0,5;1;7\n31.01.2020;1;2;0,5;1;7",
        "date,subbasin,SURQ (mm),PERC (mm)\n2020-01-30,1,1,12.7\n2020-01-30,2,2,25.4\n"
        "2020-01-31,1,1,12.7\n2020-01-31,2,2,25.4",
    ],
)
def test_wide_and_long_tables(text, tmp_path, feedback):
    (tmp_path / "land.csv").write_text(text)
    found = read_external(tmp_path / "land.csv", None, feedback)
    assert found["runoff"].values.iloc[0].to_dict() == {"1": 1, "2": 2}
    assert found["percolation"].values.iloc[0].to_dict() == {"1": 12.7, "2": 25.4}
    assert "no interflow" in str(feedback.warnings[-1])


def test_a_subbasin_that_lacks_one_kind_is_named(tmp_path, feedback):
    header = "date,runoff 1 [mm],runoff 2 [mm],percolation 1 [mm]"
    (tmp_path / "land.csv").write_text(f"{header}\n2020-01-30,1,2,3\n2020-01-31,1,2,3")
    with pytest.raises(InputError, match="same subbasins: percolation 1 / 1, 2"):
        read_external(tmp_path / "land.csv", None, feedback)
