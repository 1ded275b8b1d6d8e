"""The papers' own tables, reproduced."""

import csv
import statistics
from pathlib import Path

import pytest
from pytest import approx

from mechanics import assess
from tests.members import frp_beam


def table(name):
    def cell(text):
        return float(text) if text.lstrip("-").replace(".", "", 1).isdigit() else text

    with (Path(__file__).parent.parent / "data" / f"{name}-beams.csv").open() as file:
        rows = [{key: cell(text) for key, text in row.items()} for row in csv.DictReader(file)]
    return [(row, assess(row)["methods"]) for row in rows]


def mean_and_cov(pairs, method):
    ratios = [row["test_peak_kn"] / methods[method]["shear_strength_kn"] for row, methods in pairs]
    return statistics.mean(ratios), statistics.stdev(ratios) / statistics.mean(ratios)


@pytest.mark.parametrize(
    ("method", "mean", "cov"), [("sato_ueda", 1.07, 0.16), ("zhao_maruyama", 1.00, 0.21)]
)
def test_both_calculated_columns_of_kato_and_satos_33_beams(method, mean, cov):
    pairs = table("kato-sato")
    assert len(pairs) == 33
    for row, methods in pairs:
        assert methods[method]["shear_strength_kn"] == approx(row[f"printed_{method}_kn"], rel=0.005), row[
            "name"
        ]
    # The paper's own column gives 1.0656, which it prints as 1.07, so the unrounded figures are compared.
    printed = [(row, {method: {"shear_strength_kn": row[f"printed_{method}_kn"]}}) for row, _ in pairs]
    assert mean_and_cov(printed, method) == approx((mean, cov), abs=0.005)
    assert mean_and_cov(pairs, method) == approx(mean_and_cov(printed, method), abs=0.002)


@pytest.mark.parametrize(
    ("method", "slope"), [("jsce_frp", 0.32), ("jsce_frp_kato", 0.45), ("aci_440_1r", 0.57)]
)
def test_kato_and_satos_slopes_of_predicted_on_test(method, slope):
    tested, predicted = zip(
        *((row["test_peak_kn"], m[method]["shear_strength_kn"]) for row, m in table("kato-sato")), strict=True
    )
    assert statistics.linear_regression(tested, predicted, proportional=True).slope == approx(slope, abs=0.03)


def test_the_correction_moves_force_from_the_crack_to_the_stirrups_and_keeps_the_sum():
    for _, methods in table("kato-sato"):
        if corrected := methods.get("kato_sato"):
            assert corrected["shear_strength_kn"] == approx(
                methods["sato_ueda"]["shear_strength_kn"], rel=1e-5
            )
            assert corrected["stirrups_kn"] == approx(2.46 * methods["sato_ueda"]["stirrups_kn"], rel=1e-3)


@pytest.mark.parametrize(("stiffness", "applies"), [(660, True), (680, False)])
def test_the_correction_ends_where_the_paper_says(stiffness, applies):
    beam = frp_beam(fc_mpa=30, shear_span_mm=625, bottom_bar_area_mm2=562.5, bar_modulus_mpa=100_000)
    result = assess(beam | {"stirrup_modulus_mpa": stiffness * 150 * 90 / 56.565})
    assert ("kato_sato" in result["methods"], "kato_sato" in result["not_checked"]) == (applies, not applies)


def test_zhao_and_maruyamas_beams():
    pairs = table("zhao-maruyama")
    for row, methods in pairs:
        assert methods["niwa"]["shear_strength_kn"] == approx(row["printed_niwa_concrete_kn"], rel=0.02)
        assert methods["zhao_maruyama"]["shear_strength_kn"] == approx(
            row["computed_zhao_maruyama_kn"], rel=0.005
        )
    in_shear = [pair for pair in pairs if pair[0]["test_failure"] != "F"]
    assert (len(in_shear), *mean_and_cov(in_shear, "zhao_maruyama")) == approx((21, 1.00, 0.14), abs=0.005)


def test_tamuras_ten_shear_failures():
    pairs = table("tamura")
    for row, methods in pairs:
        assert methods["tamura"]["shear_strength_kn"] == approx(row["computed_tamura_kn"], rel=0.005)
        assert methods["jsce"]["design_strength_kn"] < row["test_peak_kn"]
    in_shear = [pair for pair in pairs if pair[0]["test_failure"] == "shear"]
    assert (len(in_shear), *mean_and_cov(in_shear, "tamura")) == approx((10, 1.05, 0.10), abs=0.005)
