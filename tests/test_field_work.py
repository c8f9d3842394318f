"""Coward's field methods against his numbers, and field sheets as people write them."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.fieldwork import calcite, piracy
from karst_plugin.core.fieldwork.pools import Pulse, pool_constants
from karst_plugin.core.fieldwork.rating import fitted_rating
from karst_plugin.core.files.field_sheet import FieldSheet
from karst_plugin.core.files.reading.document import Document
from karst_plugin.core.messages import InputError
from karst_plugin.core.resources import RESOURCES
from karst_plugin.core.unit_systems import SI
from karst_plugin.core.vector.shapes import point_layer

from .builders import NORTH, UTM, WEST
from .flows import CFS, DAY, page_of, saved, several, sheet, table
from .toolbox import RefusedError, flows_in, memory_layer, points, run

SHEETS, US, FOOT, MILE = RESOURCES / "examples" / "sheets", {"UNITS": "us"}, 0.3048, 1609.344


def examples(*names):
    return {name: SHEETS / f"{name.lower()}.csv" for name in names}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("stage,discharge\n0.5,1.25\n", "utf-8"),
        ("Aforos 2020\n\nSTAGE (cm);Discharge (L/s);nota\r\n50,0;1250;año\r\n", "cp1252"),
        ("stage_m\tdischarge_m3_s\n0.5\t1.25\n", "utf-16"),
        ('# note\n"stage","discharge"\nmm,m³/s\n500,1.25\n', "utf-8-sig"),
        ("stage discharge\n0.5   1.25\n", "utf-8"),
    ],
)
def test_a_sheet_in_any_usual_spelling(text, encoding, tmp_path):
    (tmp_path / "s.csv").write_bytes(text.encode(encoding))
    read = FieldSheet(tmp_path / "s.csv", SI, Feedback())
    assert [*read.numbers("stage", "m"), *read.numbers("discharge", "m3_s")] == pytest.approx(
        [0.5, 1.25]
    )


@given(st.lists(st.text('0123456789.,;"\t -a[]m', max_size=12), max_size=6))
def test_any_sheet_is_read_or_refused_in_words(lines):
    try:
        read = FieldSheet(Document("s", "\n".join(["a;b [m]", *lines]).encode()), SI, Feedback())
        assert len(read.numbers("b", "m")) == len(read)
    except InputError as error:
        assert "'s'" in str(error)


def test_his_dilution_gaugings(tmp_path):
    made = run("gauging", DILUTED=66.5, PLATEAU=13.67, CATCH_SECONDS=30, KNOWN_BRANCH=1.73, **US)
    assert (made["DISCHARGE"], made["BRANCH_FLOW"]) == pytest.approx((5.71, 3.98), rel=0.005)
    slug = sheet(tmp_path / "s.csv", "minutes,concentration (ppm)\n0,0\n2,2.5\n10,0\n")
    made = run("gauging", SLUG=slug, MASS=0.8, DENSITY=1.12)
    assert made["DISCHARGE"] / CFS == pytest.approx(0.0335, rel=0.005)
    assert run("gauging", EXPECTED_FLOW=2, **US)["MIXING_LENGTH"] == pytest.approx(60, rel=0.06)
    assert run("gauging", EXPECTED_FLOW=5, **US)["BANK_MIXING_LENGTH"] == pytest.approx(
        350, rel=0.06
    )
    assert run("gauging", INJECTED=1110, PLATEAU=110, BACKGROUND=100, INJECTION_RATE=0.5)[
        "DISCHARGE"
    ] == pytest.approx(0.05)


def test_the_midsection_rule_and_a_salt_slug(tmp_path):
    verticals = sheet(tmp_path / "v.csv", "distance,depth,velocity\n4,0,\n3,1,0.5\n1,2,1\n0,0,\n")
    made = run("gauging", VERTICALS=verticals)
    assert (
        made["DISCHARGE"] == pytest.approx(1.5 * 0.5 + 1.5 * 2) and "only 2 verticals" in made.log
    )
    assert run("gauging", MASS=1000, **examples("SLUG"))["DISCHARGE"] == pytest.approx(
        0.1, rel=0.01
    )


def test_his_chemical_pulse_and_his_passage():
    made = run(
        "pulsetest",
        DISCHARGE=10.3,
        PULSE_HOURS=5,
        LENGTH=2 * 5280,
        DYE_HOURS=5,
        FLOOD_HOURS=1,
        **US,
    )
    assert (made["CONDUIT_VOLUME"], made["SECTION"]) == pytest.approx((0.19e6, 18), rel=0.03)
    assert "flooded passage or pools" in page_of(made)
    made = run("erosionrate", KNOWN_RATE=0.0298, HEIGHT=8, SCALLOP_LENGTH=2.5, SECTION=100, **US)
    assert made["AGE"] == pytest.approx(3200, rel=0.02) and 1.5 < made["FORMER_DISCHARGE"] < 2


def test_an_erosion_meter_keeps_points_that_rose(tmp_path):
    rows = "a,2024-01-01,9.5,1.5\na,2020-01-01,1,1\n"
    rows += "b,2020-01-01,5,1\nb,2024-01-01,3.5,1.5\nc,2020-01-01,1,1\n"
    made = run(
        "erosionrate",
        METER=sheet(tmp_path / "m.csv", "point,date,reading,calibration\n" + rows),
        HEIGHT=3,
    )
    assert (made["RATE"], made["AGE"]) == pytest.approx(
        (0.75, 4000)
    ) and "1 points lack" in made.log


@pytest.mark.parametrize(
    ("name", "areas", "widths", "peak", "minute"),
    [
        ("fitted", (2240, 1960, 4760), (5.2, 5.5, 1.8), 2.190, 8.5),
        ("measured", (750, 1000, 600), (6, 4, 4), 11.78, 1.35),
    ],
)
def test_his_pools(name, areas, widths, peak, minute, tmp_path):
    pools = sheet(
        tmp_path / "p.csv", "area,width\n" + "".join(f"{a},{w}\n" for a, w in zip(areas, widths))
    )
    made = run("pulsetest", POOLS=pools, VOLUME=2000, ANTECEDENT_FLOW=0.84, **US)
    assert made["PEAK_FLOW"] == pytest.approx(peak, rel=0.01) and made[
        "PEAK_TIME"
    ] == pytest.approx(minute, abs=0.1)
    expected = table("coward-reference-pool-cascade")
    constants = pool_constants(np.array(areas) * FOOT**2, np.array(widths) * FOOT)
    found = Pulse(2000 * CFS, 0.84 * CFS).outflow(constants, 60.0 * expected["minute"].to_numpy())
    assert found / CFS == pytest.approx(expected[f"outflow_{name}_pools_cfs"], rel=0.01)


def test_a_pulse_gives_back_its_three_pools():
    made = run("pulsetest", MOST_POOLS=5, WIDTH=1.8, **examples("PULSE"), **US)
    assert made["POOL_COUNT"] == 3 and made["PEAK_FLOW"] == pytest.approx(2.19, rel=0.01)
    assert made.table("FITTED_POOLS")["area_ft2"].max() == pytest.approx(4760, rel=0.1)


def test_water_in_balance_with_calcite_and_air():
    """The textbook case at 25 degrees: 0.5 mmol/L of calcium, at a pH of 8.26 to 8.3."""
    assert calcite.saturation_index(20.0, 0.0, 50.0, 8.27, 25.0) == pytest.approx(0, abs=0.06)
    indices = run("pulsetest", **examples("ANALYSES")).table("INDICES").set_index("sample")
    assert indices["saturation_index"]["peak"] < 0 < indices["saturation_index"]["rise"]


def test_doses_dyes_detectors_and_spores():
    made = run(
        "tracertest",
        DISTANCE=3 * 5280,
        DISCHARGE=4,
        VELOCITY=0.12,
        **examples("READINGS", "DETECTORS", "SPORES"),
        **US,
    )
    names = ("DOSE", "TRIAL_DOSE", "HASS_DOSE", "ZOTTER_LOW_DOSE", "ZOTTER_HIGH_DOSE", "ALEY_DOSE")
    assert [made[one] for one in names] == pytest.approx(
        [12, 1.2, 2.4, 6, 1.5, 16 * 0.021 * 100**0.498]
    )
    assert made.table("DYES").to_numpy()[:2] == pytest.approx(np.array([[0, 9], [9, 0]]), abs=0.4)
    verdicts = made.table("VERDICTS")
    assert verdicts["is_positive"].tolist() == [True, False, True, False]
    assert verdicts["p"][2] == pytest.approx(
        stats.ttest_ind([1, 6, 9, 7, 5], [0, 1, 0, 2, 1], alternative="greater")[1]
    )
    assert [verdicts[name][0][:10] for name in ("arrived_after", "arrived_by")] == [
        "2021-05-03",
        "2021-05-10",
    ]

    sinks = points(
        UTM,
        [(WEST, NORTH), (WEST, NORTH - 900)],
        name=["North sink", "South sink"],
        elevation=[90.0, 90.0],
    )
    springs = points(
        UTM,
        [(WEST + 900, NORTH), (WEST + 2000, NORTH)],
        name=["Mill Spring", "Blue Hole"],
        elevation=[10.0, 10.0],
    )
    staged = run("piracyroutes", SINKS=sinks, SPRINGS=springs, TRACES=made.layer("TRACES")).table(
        "STAGES"
    )
    assert staged["spring"].tolist() == ["Mill Spring", "Blue Hole"]
    sheets = examples("DETECTORS", "SPORES")
    made = run("tracertest", SINKS=sinks, SPRINGS=springs, **sheets)
    lines = made.layer("TRACE_LINES")
    assert {one["spring"]: one.geometry().length() for one in lines.getFeatures()} == pytest.approx(
        {"Mill Spring": 900, "Blue Hole": np.hypot(2000, 900)}
    )
    with pytest.raises(RefusedError, match="has no feature named 'North sink'"):
        run("tracertest", SINKS=springs, SPRINGS=springs, **sheets)


def test_a_cut_off_curve_and_too_much_dye_are_named(tmp_path):
    curve = sheet(
        tmp_path / "c.csv",
        "date,conc [ppb]\n"
        + "".join(f"2021-05-14 0{at}:00,{one}\n" for at, one in enumerate((2, 2, 12, 8))),
    )
    flow = saved(tmp_path / "q.csv", [1.0] * 3, start="2021-05-13")
    made = run("tracertest", CURVE=curve, TIME="2021-05-14 01:00", MASS=10, FLOW=flow)
    assert (
        made["RECOVERY"] == pytest.approx(468)
        and "cut off at 60%" in made.log
        and "is 468 %" in made.log
    )


def rating(stage):
    return 4.2 * (stage - 101.3) ** 2.1


def test_a_rating_with_a_raised_zero_and_its_flows(tmp_path):
    stages = np.linspace(101.5, 103, 8)
    layer = memory_layer("None", "", [""] * 8, H=stages.tolist(), Q=rating(stages).tolist())
    record = saved(tmp_path / "h.csv", [102.0] * 29 + [104, np.nan, 101, 102], quantity="level")
    made = run("ratingcurve", GAUGINGS=layer, STAGE_FIELD="H", DISCHARGE_FIELD="Q", STAGE=record)
    assert (made["COEFFICIENT"], made["ZERO_STAGE"] - 101, made["EXPONENT"]) == pytest.approx(
        (4.2, 0.3, 2.1), rel=1e-4
    )
    assert made.table("MONTHS")["volume_m3"][0] == pytest.approx(
        DAY * (29 * rating(102) + rating(104)), rel=1e-4
    )
    assert "Q = 4.2 (H-101.3000)^2.1000" in page_of(made)
    flagged = flows_in(made["FLAGGED"])
    assert flagged["site flag"].count() == 2 and flagged.iloc[-3:-1, 0].fillna(-1).tolist() == [
        -1,
        0,
    ]


def test_his_flows_as_depths_from_the_chosen_stage(tmp_path):
    """86 ft3/s on the 12 mi2 of Swago Creek are 0.27 inches a day."""
    given = {
        "GAUGINGS": sheet(tmp_path / "t.csv", "stage [m],discharge\n1,14\n2,86\n"),
        "STAGE": several(tmp_path / "h.csv", "level", locust=[1] * 30, swago=[2] * 30),
        "METHOD": "table",
        **US,
    }
    months = run("ratingcurve", SITE="Swago", AREA=12, **given).table("MONTHS")
    assert months["depth_in"][0] / 30 == pytest.approx(0.27, rel=0.02)
    assert "Choose another with SITE" in run("ratingcurve", **given).log


def test_a_chemical_pulse_takes_its_flow_from_the_chosen_record(tmp_path):
    flows = several(tmp_path / "q.csv", "discharge", other=[9] * 3, cave=[1, 2, 3])
    made = run("pulsetest", FLOW=flows, SITE="cave", TIME="2001-04-01 22:00", PULSE_HOURS=5)
    assert made["CONDUIT_VOLUME"] == pytest.approx((2 * 1 + 3 * 2) * 3600)


def test_the_band_holds_the_true_rating_19_times_in_20():
    random, tested, held = np.random.default_rng(0), np.array([101.6, 102, 102.5, 102.9]), []
    for _ in range(400):
        stages = random.uniform(101.5, 103, 15)
        flows = rating(stages) * (1 + random.normal(0, 0.08, 15))
        low, high = fitted_rating(stages, flows, None, None, Feedback()).band_at(tested)
        held.append((low <= rating(tested)) & (rating(tested) <= high))
    assert np.mean(held, axis=0) == pytest.approx([0.95] * 4, abs=0.03)


def test_one_gauging_a_table_and_too_few(tmp_path):
    one = sheet(tmp_path / "g.csv", "stage,discharge\n4,10\n")
    made = run("ratingcurve", GAUGINGS=one, KNOWN_EXPONENT=2.4, KNOWN_ZERO_STAGE=2, **US)
    assert (
        made["COEFFICIENT"] == pytest.approx(10 / 2**2.4) and "uncertainty is unknown" in made.log
    )
    with pytest.raises(RefusedError, match="1 gaugings at different stages are too few"):
        run("ratingcurve", GAUGINGS=one)
    given = {"GAUGINGS": sheet(tmp_path / "t.csv", "stage,discharge\n0,0\n1,1\n2,9\n")}
    given["STAGE"] = saved(tmp_path / "h.csv", [0.5, 1.5, 3], quantity="level")
    for method, middle in (("table", 5), ("log-table", 3)):
        flows = flows_in(run("ratingcurve", METHOD=method, **given)["OUTPUT"])
        assert flows.iloc[:, 0].tolist() == pytest.approx([0.5, middle, 9])


def test_the_steepest_route_wins_in_stages_c_and_d():
    hits = []
    for (stage, _), own in table("coward-route-gradients").groupby(["stage", "sink"]):
        sink = point_layer(
            [(0, 0)], UTM, name=["sink"], elevation_m=[0], traced=[-1], valley_deg=[0]
        )
        ring = [(MILE * np.sin(at), MILE * np.cos(at)) for at in range(len(own))]
        springs = point_layer(
            ring, UTM, name=own["outlet"], elevation_m=-own["gradient_ft_per_mi"] * FOOT
        )
        routes = piracy.ranked_routes(piracy.Setting(sink, springs), Feedback())
        hits.append((stage, own["actual"].iloc[routes["rank"].to_numpy(int).argmin()]))
    counts = pd.DataFrame(hits).groupby(0)[1].agg(["sum", "count"]).loc[list("BCD")]
    assert counts.to_numpy().tolist() == [[0, 7], [8, 8], [2, 3]]


def test_the_turns_of_table_8_2():
    routes = table("coward-route-orientations")
    assert (
        piracy.turn_deg(routes["valley_azimuth"], routes["route_azimuth"]) == routes["turn_printed"]
    ).sum() == 20
    early = routes[routes["stage"] == "B"]
    assert (
        (piracy.off_strike_deg(early["route_azimuth"], 220) <= 30) == early["strike_flag"]
    ).all()


def test_bruffey_cave_its_shale_and_its_stage():
    mile = MILE / FOOT
    xy = [
        (WEST + 2 * MILE, NORTH),
        (WEST, NORTH - 3 * MILE),
        (WEST - 2 * MILE, NORTH),
        (WEST, NORTH + 99),
    ]
    given = {
        "SINKS": points(
            UTM,
            [(WEST, NORTH)],
            elevation=[2432.0],
            valley_azimuth=[260.0],
            area=[4.0],
            slope=[0.02],
        ),
        "SPRINGS": points(UTM, xy, name=list("abcd"), elevation=[2229.0, 2290.0, 2270.0, 2500.0]),
        **US,
    }
    made = run("piracyroutes", **given)
    routes, stages = made.table("ROUTES"), made.table("STAGES")
    assert routes["gradient_ft_mi"][:3].tolist() == pytest.approx([101.5, 47.3, 81], abs=0.1)
    assert routes["length_ft"][0] == pytest.approx(2 * mile) and "above their sink" in made.log
    assert (made["COMMONEST_STAGE"], stages["margin_percent"][0], stages["competence"][0]) == (
        "C",
        pytest.approx(20.2, abs=0.1),
        0.08,
    )
    shale = memory_layer(
        "LineString", UTM, [f"LINESTRING({WEST + 500} {NORTH - 99}, {WEST + 500} {NORTH + 99})"]
    )
    barred = run("piracyroutes", SHALE=shale, **given)
    assert barred["COMMONEST_STAGE"] == "B" and barred.table("STAGES")["spring"][0] == "c"


def test_routes_on_a_dem(landscape):
    layers = {
        name.upper(): f"{landscape / 'features.gpkg'}|layername={name}"
        for name in ("swallets", "springs")
    }
    made = run(
        "piracyroutes",
        SINKS=layers["SWALLETS"],
        SPRINGS=layers["SPRINGS"],
        DEM=landscape / "dem.tif",
        STRIKE=40,
    )
    routes = made.table("ROUTES")
    assert (routes["drop_m"] > 0).any() and routes["turn_deg"].notna().all()


def test_a_traverse_loses_its_drift(tmp_path):
    rows = "base,0,100,38.315,100\nhill,60,203,38.315,\nbase,120,106,38.315,\n"
    traverse = sheet(tmp_path / "t.csv", "station,minutes,reading,temperature,elevation\n" + rows)
    assert run("piracyroutes", TRAVERSE=traverse).table("STATIONS")[
        "elevation_m"
    ].tolist() == pytest.approx([100, 210, 100])


@pytest.mark.parametrize(
    ("tool", "names"),
    [
        ("tracertest", "CURVE"),
        ("ratingcurve", "GAUGINGS"),
        ("gauging", "VERTICALS"),
        ("erosionrate", "METER"),
        ("piracyroutes", "TRAVERSE"),
        ("oxygensag", "SAMPLES BOTTLES"),
    ],
)
def test_the_example_sheets_run(tool, names):
    assert "<table>" in page_of(run(tool, **examples(*names.split())))


def traced(tmp_path, values, **options):
    rows = "".join(f"{hour},{value:.4f},5\n" for hour, value in enumerate(values))
    curve = sheet(tmp_path / "c.csv", "time (hours),concentration,turbidity [mg/L]\n" + rows)
    return run("tracertest", CURVE=curve, DISCHARGE=0.3, DISTANCE=2000, **options)


@pytest.mark.parametrize("seed", range(3))
def test_a_noisy_background_does_not_rule_the_moments(seed, tmp_path):
    noise = 2 + np.random.default_rng(seed).normal(0, 0.3, 500)
    made = traced(tmp_path, noise + 100 * np.exp(-(((np.arange(500) - 12) / 3) ** 2)))
    assert made["CONDUIT_VOLUME"] == pytest.approx(12 * 3600 * 0.3, rel=0.01)
    assert made["DISPERSIVITY"] == pytest.approx(2600 * 4.5 / 288, rel=0.15)
    with pytest.raises(RefusedError, match="does not rise above"):
        traced(tmp_path, noise, SINK="a", SPRING="b")


def test_the_first_arrival_is_that_of_the_first_pulse(tmp_path):
    made = traced(tmp_path, [0, 0, 0, 30, 60, 20, 0, 0, 0, 50, 100, 40, 0])
    assert 'First arrival</td><td class="number">3<' in page_of(made)


@pytest.mark.parametrize(
    ("header", "stamp"),
    [("date,time", "2021-05-14,{}"), ("time", "{}"), ("time", "2021-05-14T{}+02:00")],
)
def test_times_as_field_books_have_them(header, stamp, tmp_path):
    samples = zip(("09:00", "10:00", "11:00", "12:00"), ("<0.01", 0, 8, 0), (2, "", "", 2))
    rows = "".join(f"{stamp.format(time)},{value},{flow}\n" for time, value, flow in samples)
    curve = sheet(tmp_path / "c.csv", f"{header},concentration,flow\n{rows}")
    assert run("tracertest", CURVE=curve, TIME="2021-05-14 08:00")[
        "CONDUIT_VOLUME"
    ] == pytest.approx(21_600)


@pytest.mark.parametrize(
    ("tool", "name", "text", "words"),
    [
        (
            "ratingcurve",
            "GAUGINGS",
            "stage,discharge\n1,.001\n2,.01\n3,.1\n4,10\n5,1000",
            "No power law",
        ),
        ("ratingcurve", "GAUGINGS", "stage [kg],discharge\n1,1", "unit that does not suit"),
        ("piracyroutes", "TRAVERSE", "station,t,reading,temp\na,0,1,48", r"Add \[degF\]"),
        ("erosionrate", "METER", "point,date,reading\n,2020-01-01,1", "line 2 .* is empty"),
    ],
)
def test_a_doubtful_sheet_is_refused(tool, name, text, words, tmp_path):
    with pytest.raises(RefusedError, match=words):
        run(tool, **{name: sheet(tmp_path / "s.csv", text)}, **US)
