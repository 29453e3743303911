from math import sqrt

from playwright.sync_api import expect
from pytest import approx

from tests.support.columns import job

CANTILEVER = job(
    "NTC2018",
    bars=[{"row": "4Ø20", "face": face} for face in ("bottom", "top")],
    cover=35,
    N=600,
    y={"e": 100, "H": 12, "M0Eqp": 45},
    phi_ef=None,
    creep="auto",
)


def test_a_published_cantilever_typed_into_the_form(app):
    page = app.open(job=CANTILEVER)
    bars = {"input.bars.0.row": "4Ø16", "input.bars.1.row": "4f16", "input.cover": 24}
    app.fill({"code": "EN-IT", "input.N": 400, "input.y.e": "20 cm", "input.y.H": "", "input.phi_ef": "1,12"} | bars)
    app.fill({"input.imperfection": "none", "input.method": "general"})
    assert app.verdict() == "pass"
    assert app.value("M_Ed_y") == approx(108.87, rel=0.015)
    assert app.value("M_Rd_y") == approx(167.78, rel=0.005)
    expect(page.get_by_text("The methods compared", exact=False).first).to_be_visible()

    app.fill({"input.L": 14})
    assert app.verdict() == "fail"
    expect(page.locator(".reason")).to_contain_text("unstable")


def test_an_axis_takes_the_columns_supports_until_it_has_its_own(app):
    page = app.open(job=CANTILEVER | {"input": CANTILEVER["input"] | {"z": {"L": 2}}})
    assert app.value("L0_z") == approx(4)
    expect(page.locator('[name="input.z.H"]')).to_be_visible()
    app.fill({"input.z.support": "braced", "input.z.beta": 0.8, "input.z.M02": 10})
    assert (app.value("L0_y"), app.value("L0_z")) == approx((10, 1.6))
    expect(page.locator('[name="input.z.H"]')).to_be_hidden()


def test_a_braced_column_takes_its_flexibility_from_the_joint(app):
    page = app.open(job=CANTILEVER)
    app.fill({"input.support": "braced", "input.k1": 0.45, "input.k2": 0.45, "input.y.M01": 50, "input.y.M02": 75})
    assert app.value("L0_y") == approx(0.5 * 5 * 1.5)

    page.locator('[id="f-input.k2.case"]').select_option("joint")
    app.fill({"input.k2.beams.0.h": 400, "input.k2.beams.0.L": 5, "input.k2.beams.0.far_end": "fixed"})
    k2 = 400 / (0.5 * 4 * 300)
    assert app.value("L0_y") == approx(0.5 * 5 * sqrt(1.5 * (1 + k2 / (0.45 + k2))))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_frame_column_from_new_doubts_a_blank_end_moment_and_takes_a_typed_zero(app):
    page = app.open("en/rc-column/")
    page.locator("[data-tool=new]").click()
    expect(page.locator('[name="input.y.M02"]')).to_have_value("")
    typed = {"section.b": 300, "section.h": 400, "bars.0.around": "8f16", "L": 4.5, "N": 900, "y.M02": 90}
    typed |= {"stirrups.dia": 8, "stirrups.s": 150, "cover": 35}
    app.fill({f"input.{key}": value for key, value in typed.items()})
    assert app.verdict() == "incomplete"
    app.fill({"input.y.M01": 0})
    assert app.verdict() == "pass"
    assert app.value("V_Ed_z") == approx(90 / 4.5)
