"""Low flows and oxygen, against the tables of DeVries and Kincannon."""

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import solve_ivp

from karst_plugin.core.analysis import low_flows, oxygen
from karst_plugin.core.analysis.drought_laws import gumbel_parameters, moments
from karst_plugin.core.analysis.oxygen_network import Conditions, Outfall, Stream, Stretch
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.model_file import write_model

from .flows import CFS, DAY, page_of, record, saved, several, sheet, table
from .toolbox import RefusedError, points, run

MINIMA, PRINTED = table("devries-annual-low-flows"), table("devries-low-flow-statistics")
FLINT = {"SATURATION": 7.77, "STREAM_OXYGEN": 5, "STANDARD": 4, "UNITS": "us"}


def minima_of(station, days=7):
    return MINIMA[MINIMA["station"] == station][f"q{days}_cfs"].to_numpy(float)


def years_with(minima, first=1950):
    """A daily record from April whose years have these minima for forty days."""
    days = np.arange(f"{first}-04-01", f"{first + len(minima)}-04-01", dtype="M8[D]")
    months = days.astype("M8[M]").astype(int) - 3
    return np.array(minima)[months // 12 + 1970 - first] + 50.0 * ~np.isin(months % 12, (4, 5))


def test_their_means_and_deviations():
    for row in PRINTED.itertuples():
        mean, deviation, _ = moments(minima_of(row.station, row.duration_days))
        assert mean == pytest.approx(row.mean_printed, abs=0.1)
        if not np.isnan(row.sd_printed):
            assert deviation == pytest.approx(
                row.sd_printed, abs=0.3 if row.duration_days == 7 else 0.1
            )


@pytest.mark.parametrize(
    ("station", "skew", "limit", "by_line", "by_moments"),
    [
        ("Watts", 0.347, -20.0, 16, 22.6),
        ("Kansas", -0.206, -16.2, 3.3, 4.2),
        ("Tahlequah", 0.193, -51.9, 20, 24.1),
    ],
)
def test_their_skews_limits_and_design_flows(station, skew, limit, by_line, by_moments):
    minima = minima_of(station)
    assert moments(minima)[2] == pytest.approx(skew, abs=0.005)
    assert low_flows.gumbel_limit(minima) == pytest.approx(limit, rel=0.04)
    assert low_flows.low_flow(minima, "normal-line", 0.1) == pytest.approx(by_line, rel=0.07)
    assert low_flows.low_flow(minima, "normal", 0.1) == pytest.approx(by_moments, abs=0.05)
    with pytest.raises(InputError, match="gumbel is rejected"):
        low_flows.design_flow(minima, "gumbel", 10, Feedback())


def test_their_limit_for_eldon():
    assert gumbel_parameters(18.4, 13.6, 5.22)[0] == pytest.approx(11.5, rel=0.04)


@pytest.mark.parametrize(
    ("law", "truth"),
    [
        ("log-pearson-3", lambda p: np.exp(stats.pearson3.ppf(p, -0.8, 1, 0.5))),
        ("log-normal", stats.lognorm(0.6).ppf),
        ("gumbel", stats.weibull_min(1.8, 2, 5).ppf),
        ("johnson-sb", stats.johnsonsb(0.5, 1.1, 1, 9).ppf),
    ],
)
def test_each_law_recovers_its_own_sample_and_counts_dry_years(law, truth):
    sample = truth((np.arange(950) + 0.5) / 950)
    assert low_flows.low_flow(sample, law, 0.1) == pytest.approx(truth(0.1), rel=0.01)
    with_dry = low_flows.low_flow(np.append(sample, np.zeros(50)), law, np.array([0.04, 0.1]))
    assert with_dry == pytest.approx([0, truth(0.05 / 0.95)], rel=0.015)


def test_from_a_daily_record_to_a_design_flow(tmp_path):
    flow = years_with(minima_of("Watts") * CFS)
    made = run(
        "lowflow", FLOW=saved(tmp_path / "q.csv", flow, start="1950-04-01"), AREA=635, UNITS="us"
    )
    logs = np.log10(minima_of("Watts"))
    expected = 10 ** stats.pearson3.ppf(
        0.1, stats.skew(logs, bias=False), logs.mean(), logs.std(ddof=1)
    )
    assert (made["DESIGN_FLOW"], made["YIELD"]) == pytest.approx((expected, expected / 635))
    assert (
        made["DESIGN_FLOW_LOWER"] < expected < made["DESIGN_FLOW_UPPER"]
        and made["YEAR_COUNT"] == 18
    )
    assert made.table("MINIMA")["flow_ft3_s"].to_numpy() == pytest.approx(minima_of("Watts"))


def test_a_window_stays_in_its_year_and_a_gap_drops_it():
    flow, feedback = np.full(1096, 8.0), Feedback()
    flow[362:369], flow[1000] = 1, np.nan
    minima = low_flows.annual_minima(record(flow), 7, 4, feedback)
    assert minima.to_dict() == {2001: 5, 2002: 4} and "2003" in str(feedback.warnings[0])


def test_a_neighbour_extends_a_short_record(tmp_path):
    long = np.random.default_rng(0).lognormal(0, 0.5, 30)
    whole = run(
        "lowflow", FLOW=saved(tmp_path / "all.csv", years_with(2 * long**1.3), start="1950-04-01")
    )
    made = run(
        "lowflow",
        FLOW=saved(tmp_path / "short.csv", years_with(2 * long[:6] ** 1.3), start="1950-04-01"),
        NEIGHBOUR=several(
            tmp_path / "long.csv",
            "discharge",
            "1950-04-01",
            far=years_with(long[::-1]),
            near=years_with(long),
        ),
        NEIGHBOUR_SITE="near",
    )
    assert made["DESIGN_FLOW"] == pytest.approx(whole["DESIGN_FLOW"])
    assert made.table("MINIMA")["is_estimated"].sum() == 24


def test_their_reaeration_and_the_saturation():
    rates = [
        oxygen.reaeration_rate("isaacs", v * 0.3048, h * 0.3048, 29)
        for v, h in ((0.47, 0.88), (0.64, 1.27))
    ]
    assert rates == pytest.approx([4.603, 3.615], abs=0.002)
    assert oxygen.saturation(np.array([0, 20, 29])) == pytest.approx([14.62, 9.09, 7.69], abs=0.005)


def flint_creek(flow, depth, width, miles, load):
    velocity = flow / (depth * width)
    return run(
        "oxygensag",
        DESIGN_FLOW=flow,
        DEPTH=depth,
        VELOCITY=velocity,
        LENGTH=miles,
        LOAD=load,
        K2=4 / depth,
        **FLINT,
    )


def test_their_flint_creek():
    assert flint_creek(1.8, 0.06, 157, 14.5, 0)["BUSCH_CAPACITY"] == pytest.approx(
        11_300, rel=0.001
    )
    made = flint_creek(67, 0.88, 162, 37.2, 29_925)
    assert made["BUSCH_CAPACITY"] == pytest.approx(29_925, rel=0.001)
    assert made["LEAST_OXYGEN"] == pytest.approx(4.0, abs=0.01)
    assert made["CRITICAL_DISTANCE"] * 5280 / (67 / 0.88 / 162) / DAY == pytest.approx(
        0.4625, rel=0.002
    )
    assert made["EQUIVALENT_LENGTH"] == pytest.approx(37.2, abs=0.1)
    high = flint_creek(133, 1.27, 163, 52.3, 42_085)
    assert high["LEAST_OXYGEN"] == pytest.approx(4.0, abs=0.03)
    assert high["EQUIVALENT_LENGTH"] == pytest.approx(52.3, abs=0.1)
    assert flint_creek(67, 0.88, 162, 14.5, 11_660)["LEAST_OXYGEN"] == pytest.approx(5)
    assert "runs out of oxygen" in page_of(flint_creek(1.8, 0.06, 157, 37.2, 29_000))


@pytest.mark.parametrize("reaeration", [0.1, 0.3, 2])
def test_the_sag_solves_its_equations(reaeration):
    sag, days = oxygen.Sag(0.3, reaeration, 20, 1), np.linspace(0, 20, 2001)
    exact = solve_ivp(
        lambda _, y: [-0.3 * y[0], 0.3 * y[0] - reaeration * y[1]],
        (0, 20),
        [20, 1],
        t_eval=days,
        rtol=1e-10,
    ).y[1]
    assert list(map(sag.deficit_at, days)) == pytest.approx(exact, abs=1e-4)
    assert sag.critical_days(99) == pytest.approx(days[exact.argmax()], abs=0.01)


def stream(outfalls, flows=(1, 1, 1), below=(1, 2, -1)):
    stretches = [
        Stretch(20_000, flow, at, lambda own: (1, 10 * own)) for flow, at in zip(flows, below)
    ]
    return Stream(stretches, outfalls, Conditions(9, 5, 9, 0, 0.3, lambda *_: 1.0)).solved()


def test_tributaries_mix_and_a_split_load_eases_the_sag():
    joined = stream([Outfall("a", 0, 0, 1728, 0)], (1, 3, 5), (2, 2, -1))
    assert joined[2].sag.demand == pytest.approx(20 * np.exp(-0.3 * 200_000 / DAY) / 5)
    assert joined[2].sag.deficit == pytest.approx((9 - joined[0].oxygen_at(1)) / 5)
    one, two = (
        stream([Outfall("", at, 0, 1728 / len(own), 0) for at in own]) for own in ([0], [0, 2])
    )
    assert (
        min(at.least_oxygen for at in two.values())
        > min(at.least_oxygen for at in one.values()) + 1
    )


def test_bottles_stations_and_samples(tmp_path):
    rows = "".join(f"{day};{30 * (1 - np.exp(-0.2 * day)):.4f}\n" for day in (1, 2, 5, 10))
    samples = (
        "Survey\nsite,date,DO (mg/L),temp (degF),nitrate (mg/L),remark\n"
        "<b>,2020-07-01,4.545,68,1.4,clear\n<b>,2021-07-09,9.09,68,1.0,muddy\n"
    )
    sheets = {
        "BOTTLES": sheet(tmp_path / "b.csv", "days;BOD\n" + rows.replace(".", ",")),
        "SAMPLES": sheet(tmp_path / "s.csv", samples),
    }
    made = run("oxygensag", WATER_TEMPERATURE=25, **sheets)
    assert made["DEOXYGENATION_RATE"] == pytest.approx(0.2 * 1.047**5, rel=1e-3)
    assert made.table("SUMMARY")["saturation_percent"].tolist() == pytest.approx([75], abs=0.1)
    measured = made.table("MEASUREMENTS").set_index("measure")
    assert list(measured.index) == ["DO (mg/L)", "nitrate (mg/L)", "temp (degF)"]
    assert measured.iloc[1, 1:].tolist() == pytest.approx([7, 2, 1.0, 1.2, 1.4])
    assert "<b>" not in page_of(made)
    stations = run("oxygensag", UPPER_BOD=np.e, LOWER_BOD=1, TRAVEL_DAYS=4, **sheets)
    assert stations["DEOXYGENATION_RATE"] == pytest.approx(0.25)


def test_the_chain_from_a_model_to_its_critical_point(cane_run_model, tmp_path):
    write_model(cane_run_model, tmp_path / "model.gpkg")
    reaches = cane_run_model.layers["reaches"]
    places = [
        reaches.geometry.iloc[at].interpolate(0.5, normalized=True).coords[0] for at in (2, 8)
    ]
    outfalls = points(reaches.crs.to_string(), places, flow=[0.05, 0.02], bod=[60.0, 20.0])
    given = {"MODEL": tmp_path / "model.gpkg", "OUTFALLS": outfalls}
    titles = ("Oxygen", "Critical point", "Loads")
    outputs = {f"oxygensag:{title}": "TEMPORARY_OUTPUT" for title in titles}
    made = run("lowflowtooxygensag", SITE="Royal Spring", **given, **outputs)
    profile, critical, loads = (made.table(name) for name in outputs)
    assert loads["load_kg_day"].tolist() == pytest.approx([259.2, 34.56])
    assert critical["oxygen_mg_l"][0] == pytest.approx(profile["oxygen_mg_l"].min())
    with pytest.raises(RefusedError, match="within 500 m of a reach"):
        run("oxygensag", **given | {"OUTFALLS": points(reaches.crs.to_string(), [(5e5, 4e6)])})


def test_a_numbered_site_is_no_measurement(tmp_path):
    samples = sheet(tmp_path / "s.csv", "Site,date,oxygen,temperature\n8,2020-01-02,8,8\n")
    measured = run("oxygensag", SAMPLES=samples).table("MEASUREMENTS")
    assert measured["measure"].tolist() == ["oxygen", "temperature"]
