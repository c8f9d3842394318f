"""Drawing, moving and deleting features: links and areas follow, and the user's values stay."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from shapely.ops import substring

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.editing.edits import Edits, with_edits
from karst_plugin.core.model.from_dem import Records, Site, model_from_dem
from karst_plugin.core.model.model_file import read_model
from karst_plugin.core.model.review import review
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.vector.shapes import new_layer, point_layer

from .builders import NORTH, UTM, WEST, at_cells, dem_of, karst_model, series, valley

RAIN = [5.0] * 48 + [0.0] * 48


def at(east, north):
    return Point(WEST + east, NORTH + north)


def line(*corners):
    return LineString([at(*corner) for corner in corners])


def changed(model, layer, rows=None, deleted=()):
    return with_edits(model, {layer: Edits(rows or {}, set(deleted))})


def relinked(model):
    reviewed = review(model)
    assert [str(one.located()) for one in reviewed.problems if one.is_error] == []
    assert review(reviewed.model).relinked == {}  # once is enough
    return reviewed.model


def warnings_of(model):
    return " ".join(str(one.located()) for one in review(model).problems)


@pytest.fixture(scope="module")
def row():
    """Three 1 km squares. Nodes at 500, 1500 and 2500 m east, 300 m north; the spring at 3500."""
    pipes = [(1, 2), (2, 3), (3, 4)]
    return karst_model([104, 103, 102], pipes, {4: 100.0}, RAIN, swallets=[1], wells=[1])


def test_a_model_that_was_not_edited_is_left_as_it_is(row, cane_run_model, landscape):
    for model in (row, cane_run_model, read_model(landscape / "model.gpkg")):
        assert review(model).relinked == {}


def test_a_drawn_swallet_finds_its_reach_and_node(row):
    model = relinked(changed(row, "swallets", {-1: {"geometry": at(1900, 600)}}))
    new = model.layers["swallets"].loc[-1]
    assert new[["id", "reach", "node", "diameter_m"]].tolist() == [2, 2, 2, 0.45]
    assert new[["position", "offset_m"]].tolist() == pytest.approx([0.9, 500])


def test_a_moved_swallet_keeps_what_the_user_typed(row):
    typed = {"geometry": at(2250, 700), "diameter_m": 2.0, "node": 2}
    moved = relinked(changed(row, "swallets", {0: typed}))
    again = relinked(changed(moved, "swallets", {0: {"geometry": at(1800, 700)}}))
    fields = ["reach", "node", "diameter_m", "position", "offset_m"]
    assert moved.layers["swallets"].loc[0, fields].tolist() == pytest.approx([3, 2, 2, 0.25, 850])
    assert again.layers["swallets"].loc[0, fields].tolist() == pytest.approx([2, 2, 2, 0.8, 500])


def test_a_copied_well_gets_its_own_id_and_cell(row):
    copy = {**row.layers["wells"].loc[0], "geometry": at(2100, 100)}
    wells = relinked(changed(row, "wells", {-1: copy})).layers["wells"]
    assert wells[["id", "cell"]].to_numpy().tolist() == [[1, 1], [2, 3]]


def test_features_far_from_what_they_need_are_named(row):
    model = changed(row, "wells", {0: {"geometry": at(500, -250)}})
    said = warnings_of(changed(model, "swallets", {0: {"geometry": at(500, 100)}}))
    assert "wells, feature 1: It lies 250 m outside" in said
    assert "swallets, feature 1: It is 600 m from the nearest reach" in said


def test_a_conduit_drawn_by_eye_joins_the_nodes_and_shares_the_flow(row):
    bypass = {"geometry": line((1510, 310), (2000, 300), (2490, 290)), "length_m": 1000.0}
    model = changed(row, "conduits", {-1: bypass})
    assert relinked(model).layers["conduits"].loc[-1, ["from_node", "to_node"]].tolist() == [2, 3]
    flows = simulate(model, Feedback()).output.frames.conduit_flow
    assert flows[:, 1].max() > 0.01
    assert flows[:, 3] == pytest.approx(flows[:, 1], rel=1e-4, abs=1e-7)


def test_a_conduit_from_a_swallet_taps_the_passage_that_it_ends_on(row):
    model = changed(row, "conduits", {-1: {"geometry": line((500, 700), (1100, 305))}})
    layers = relinked(model).layers
    links = layers["conduits"][["from_node", "to_node"]].to_numpy().tolist()
    assert links == [[1, 6], [2, 3], [3, 4], [5, 6], [6, 2]]
    assert layers["conduits"]["length_m"].iloc[[0, -1]].tolist() == pytest.approx([600, 400])
    assert layers["swallets"].loc[0, ["node", "offset_m"]].tolist() == [5, 0]
    output = simulate(model, Feedback()).output
    assert output.frames.conduit_flow[:, 3].max() > 0.01
    assert output.accounts.error() < 1e-9


def links_of(model):
    return relinked(model).layers["conduits"][["from_node", "to_node"]].to_numpy().tolist()


def test_a_branch_taps_a_conduit_that_was_drawn_in_the_same_edit(row):
    drawn = {
        -2: {"geometry": line((900, 50), (510, 100))},
        -1: {"geometry": line((500, -200), (500, 300))},
    }
    assert links_of(changed(row, "conduits", drawn))[3:] == [[5, 6], [7, 6], [6, 1]]


def test_a_split_near_an_end_gets_a_node_of_its_own(row):
    whole = dict(row.layers["conduits"].loc[1])
    parts = {1: line((1500, 300), (2470, 300)), -1: line((2470, 300), (2500, 300))}
    model = changed(row, "conduits", {fid: whole | {"geometry": one} for fid, one in parts.items()})
    assert links_of(model) == [[1, 2], [2, 5], [3, 4], [5, 3]]


def test_merged_conduits_are_linked_and_measured_as_one(row):
    merged = {"geometry": line((500, 300), (2500, 300)), "link_record": '{"length_m": 2000}'}
    conduit = relinked(changed(row, "conduits", {0: merged}, [1])).layers["conduits"].loc[0]
    assert conduit[["from_node", "to_node", "length_m"]].tolist() == [1, 3, 2000]


def test_a_spring_takes_the_node_of_a_conduit_that_is_drawn_to_it_later(row):
    model = relinked(
        changed(row, "springs", {-1: {"geometry": at(1500, -200), "elevation_m": 101}})
    )
    model = changed(model, "conduits", {-1: {"geometry": line((1500, 300), (1510, -190))}})
    assert relinked(model).layers["springs"]["node"].tolist() == [4, 5]


def test_the_halves_of_a_split_conduit_share_its_surveyed_length(row):
    whole = {**row.layers["conduits"].loc[1], "length_m": 3000.0}
    halves = {
        fid: whole | {"geometry": substring(whole["geometry"], *part, normalized=True)}
        for fid, part in ((1, (0, 0.25)), (-1, (0.25, 1)))
    }
    conduits = relinked(changed(row, "conduits", halves)).layers["conduits"].loc[[1, -1]]
    fields = ["id", "from_node", "to_node", "length_m"]
    assert conduits[fields].to_numpy().tolist() == [[2, 2, 5, 750], [4, 5, 3, 2250]]


@pytest.mark.parametrize(("typed", "expected"), [({}, 1250), ({"length_m": 1800.0}, 1800)])
def test_a_reshaped_conduit_is_measured_again_unless_its_length_was_typed(typed, expected, row):
    bent = {"geometry": line((500, 300), (1000, 675), (1500, 300)), **typed}
    assert (
        relinked(changed(row, "conduits", {0: bent})).layers["conduits"]["length_m"][0] == expected
    )


def test_deleting_a_branch_hands_its_cell_on_and_deleting_the_trunk_is_named(row):
    model = changed(row, "conduits", deleted=[0])
    assert "cells, feature 1: No conduit is left at its node" in warnings_of(model)
    layers = relinked(model).layers
    assert layers["cells"].loc[0, ["node", "epikarst_base_height_m"]].tolist() == [2, 31]
    assert layers["swallets"]["node"].tolist() == [2]
    assert simulate(model, Feedback()).output.accounts.error() < 1e-9
    cut_off = warnings_of(changed(row, "conduits", deleted=[1]))
    assert "nodes, feature 1: No conduits lead from it to a spring" in cut_off


def drained_m2(model):
    return model.layers["overlaps"].groupby("sinkhole")["area_m2"].sum().to_dict()


def test_without_flow_directions_a_sinkholes_area_is_an_attribute(row):
    drawn = changed(row, "sinkholes", {-1: {"geometry": at(1000, 50)}})
    assert "Enter its drainage_m2" in warnings_of(drawn)
    model = relinked(changed(drawn, "sinkholes", {-1: {"drainage_m2": 2e5}}))
    assert drained_m2(model) == pytest.approx({1: 2e5}, rel=1e-4)
    model = relinked(changed(model, "sinkholes", {-1: {"drainage_m2": 5e4}}))
    assert drained_m2(model) == pytest.approx({1: 5e4}, rel=1e-4)
    assert "Only 3e+06 m2" in warnings_of(changed(model, "sinkholes", {-1: {"drainage_m2": 5e8}}))
    model = relinked(changed(model, "sinkholes", deleted=[-1]))
    assert drained_m2(model) == {}
    assert model.layers["overlaps"]["area_m2"].sum() == pytest.approx(3e6)


UPPER, LOWER, UNMAPPED = (20, 6), (24, 12), (45, 30)


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    """A valley with three bowls on its sides. The upper spills into the lower."""
    heights, (rows, columns) = valley(), np.mgrid[:60, :41]
    for centre in (UPPER, LOWER, UNMAPPED):
        heights -= (9 - 2 * np.hypot(rows - centre[0], columns - centre[1])).clip(min=0)
    heights[20:23, 8:11] -= 1.5
    dem = dem_of(tmp_path_factory.mktemp("bowls"), heights)
    records = Records(
        series("precipitation", np.multiply(RAIN, 6)), evaporation=series("evaporation", [0] * 96)
    )

    def with_sinkholes(*cells):
        site = Site(
            springs=point_layer(at_cells((57, 23)), UTM),
            outlets=point_layer(at_cells((59, 20)), UTM),
            sinkholes=point_layer(at_cells(*cells), UTM),
            springshed=new_layer([box(WEST, NORTH - 600, WEST + 410, NORTH)], UTM),
        )
        return model_from_dem(dem, site, records, Feedback())

    return with_sinkholes


def test_a_drawn_sinkhole_gets_the_land_that_a_new_build_gives_it(build):
    beside_the_low_point = Point(at_cells((44, 30))[0])
    model = relinked(changed(build(UPPER), "sinkholes", {-1: {"geometry": beside_the_low_point}}))
    expected = drained_m2(build(UPPER, UNMAPPED))
    assert drained_m2(model) == pytest.approx(expected)
    assert model.layers["sinkholes"]["drainage_m2"].tolist() == pytest.approx([*expected.values()])


def test_a_moved_sinkhole_lets_its_old_land_go(build):
    model = changed(build(UPPER), "sinkholes", {0: {"geometry": Point(at_cells(UNMAPPED)[0])}})
    assert drained_m2(relinked(model)) == pytest.approx(drained_m2(build(UNMAPPED)))


def test_a_sinkhole_that_is_brought_back_gets_its_land_again(build):
    model = build(UPPER, LOWER)
    left = relinked(changed(model, "sinkholes", deleted=[0]))
    back = replace(left, layers=left.layers | {"sinkholes": model.layers["sinkholes"]})
    assert drained_m2(relinked(back)) == pytest.approx(drained_m2(model))


def test_nudged_sinkholes_keep_their_land_even_on_a_slope(build):
    model = build(UPPER, LOWER, (18, 3), (44, 31), (10, 30))
    nudged = {
        fid: {"geometry": translate(at, 0.01)}
        for fid, at in model.layers["sinkholes"].geometry.items()
    }
    assert drained_m2(relinked(changed(model, "sinkholes", nudged))) == pytest.approx(
        drained_m2(model)
    )


def test_the_land_of_a_deleted_sinkhole_spills_to_the_next(build):
    model = build(UPPER, LOWER)
    assert model.layers["sinkholes"]["overflow_sinkhole"][0] == 2
    left = relinked(changed(model, "sinkholes", deleted=[0]))
    assert drained_m2(left) == pytest.approx({2: drained_m2(build(LOWER))[1]})


@pytest.mark.parametrize("rows", [[0], [1], [0, 1]])
def test_a_plugged_sinkhole_acts_as_a_deleted_one_and_no_water_leaves(rows, build):
    model = build(UPPER, LOWER)
    plugged = changed(model, "sinkholes", {row: {"is_plugged": True} for row in rows})
    runs = [simulate(one, Feedback()).output for one in (model, plugged)]
    deleted = simulate(changed(model, "sinkholes", deleted=rows), Feedback()).output
    assert runs[1].flows == pytest.approx(deleted.flows, rel=1e-6, abs=1e-12)
    lost = [run.accounts.boundary["to_other_basins"].sum() for run in runs]
    assert lost[1] == pytest.approx(lost[0], abs=1e-3)
    assert not np.allclose(runs[0].flows, runs[1].flows)


def test_an_area_typed_for_a_sinkhole_stays_when_it_moves(build):
    model = relinked(changed(build(UPPER), "sinkholes", {0: {"drainage_m2": 3000.0}}))
    assert drained_m2(model) == pytest.approx({1: 3000}, rel=1e-4)
    moved = relinked(changed(model, "sinkholes", {0: {"geometry": Point(at_cells(UNMAPPED)[0])}}))
    assert drained_m2(moved) == pytest.approx({1: 3000}, rel=1e-4)


@pytest.fixture(scope="module")
def short_landscape(landscape):
    model = read_model(landscape / "model.gpkg")
    return replace(
        model, series={k: v.with_values(v.values[:240]) for k, v in model.series.items()}
    )


@settings(max_examples=12, phases=[Phase.generate])  # shrinking would take minutes
@given(data=st.data())
def test_any_edits_of_points_leave_a_model_that_runs_and_keeps_its_area(data, short_landscape):
    model, shift = short_landscape, st.integers(-1500, 1500)
    for name in data.draw(st.lists(st.sampled_from(["sinkholes", "swallets"]), max_size=3)):
        layer = model.layers[name]
        fid = data.draw(st.sampled_from(list(layer.index)))
        moved = {"geometry": translate(layer.geometry[fid], data.draw(shift), data.draw(shift))}
        action = data.draw(st.sampled_from(["move", "draw", "delete"][: 1 + len(layer)]))
        rows = {"move": {fid: moved}, "draw": {layer.index.max() + 1: moved}}.get(action)
        model = relinked(changed(model, name, rows, [] if rows else [fid]))
    before, after = (one.layers["overlaps"] for one in (short_landscape, model))
    assert after["area_m2"].sum() == pytest.approx(before["area_m2"].sum())
    assert after.is_valid.all()
    assert simulate(model, Feedback()).output.accounts.error() < 1e-9
