"""The flow analyses on a million hourly steps and on a tenth of that, and the cyclic sweep.

Each time includes the report, and no file. The peer is pandas' rolling median of the same record.
"""

from __future__ import annotations

import sys
import time
from typing import Any, Callable

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from karst_plugin.core.analysis.baseflow import Filter
from karst_plugin.core.analysis.recession import LimbRules, recessions_of
from karst_plugin.core.analysis.separations import Separator
from karst_plugin.core.analysis.storm_events import storm_events
from karst_plugin.core.analysis.storm_synthesis import fitted_coefficients, predicted_storms
from karst_plugin.core.analysis.storms import StormRules, find_storms
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.land.hspf.cyclic import Cyclic
from karst_plugin.core.land.hspf.textures import Soil
from karst_plugin.core.quantities import QUANTITIES
from karst_plugin.core.report.page import Page
from karst_plugin.core.results.flow import asymptotic, signature
from karst_plugin.core.results.flow.baseflow import report_baseflow
from karst_plugin.core.results.flow.curve_number import DesignStorm, report_sweep
from karst_plugin.core.results.flow.low_flow import Design, report_low_flow
from karst_plugin.core.results.flow.recession import report_recessions
from karst_plugin.core.results.flow.storm_events import report_events
from karst_plugin.core.series import Series, regular_times
from karst_plugin.core.unit_systems import SI

_AREA_KM2 = 3.6


def records(steps: int) -> tuple[Series, Series]:
    random, times = np.random.default_rng(0), regular_times(pd.Timestamp("1900"), steps, 3600)
    rain = np.convolve(random.exponential(3, steps) * (random.random(steps) < 0.008), np.ones(5))
    flow = sum(lfilter([0.2 * k], [1, k - 1], rain[:steps]) for k in (0.05, 0.002))
    return tuple(
        Series(pd.DataFrame({"site": values}, times), QUANTITIES[name], name)
        for name, values in (("discharge", flow), ("precipitation", rain[:steps]))
    )


def analyses(flow: Series, rain: Series) -> dict[str, Callable[[], Any]]:
    page, quiet = Page("", SI), Feedback()

    def storms() -> None:
        separator = Separator(flow, recessions_of(flow, None, LimbRules(), quiet).master, _AREA_KM2)
        found = find_storms(flow, rain, StormRules(), quiet)
        events = storm_events(found, separator, rain, 0.9, quiet)
        report_events(events, page, quiet)
        predicted_storms(events, fitted_coefficients(events, _AREA_KM2, quiet))

    return {
        "pandas": lambda: flow.first.rolling(240).median(),
        **{
            name: lambda name=name: report_baseflow(flow, Filter(name), page, quiet)
            for name in ("lyne-hollick", "eckhardt", "ukih", "seasonal-asymptote")
        },
        "recession": lambda: report_recessions(
            recessions_of(flow, rain, LimbRules(), quiet), page, quiet
        ),
        "signature": lambda: (
            signature.report_signal(flow, 125, page, quiet),
            signature.report_response(flow, rain, page, quiet),
            signature.report_class(flow, None, page, quiet),
        ),
        "storms": storms,
        "low flow": lambda: report_low_flow(flow, Design(), page, quiet),
        "asymptote": lambda: asymptotic.report_asymptote(
            asymptotic.observed(flow, rain, _AREA_KM2, False, quiet),
            asymptotic.Rules(0.2, 13, range(5, 10), 0),
            page,
            quiet,
        ),
    }


def seconds(work: Callable[[], Any]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def main() -> int:
    short, long = (analyses(*records(steps)) for steps in (100_000, 1_000_000))
    times = pd.DataFrame(
        {name: (min(map(seconds, [short[name]] * 2)), seconds(long[name])) for name in short},
        ["a tenth, s", "a million, s"],
    ).T
    times["growth"] = times["a million, s"] / times["a tenth, s"]
    times["over pandas"] = times["a million, s"] / times["a million, s"]["pandas"]
    print(times.round(2))
    case = Cyclic(Soil("clay-loam")), DesignStorm(50, "type-ii", 0.2), Page("", SI), Feedback()
    print(
        f"The sweep of 836 cases: {min(seconds(lambda: report_sweep(*case)) for _ in 'ab'):.1f} s"
    )
    return int(times["growth"].drop("pandas").max() > 12)


if __name__ == "__main__":
    sys.exit(main())
