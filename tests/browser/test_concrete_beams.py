from playwright.sync_api import expect
from pytest import approx


def test_shear_and_torsion_through_the_form(app):
    app.open("en/rc-shear/")
    app.fill({"code": "EN", "input.V": "450", "input.cover": 20})
    assert (app.verdict(), app.value("V_Rd")) == ("pass", approx(468.71, rel=1e-4))
    app.fill({"input.T": "30", "input.Asl_torsion": "9 cm²"})
    assert app.verdict() == "fail"
    assert app.value("T_Rd") > 0


def test_service_stresses_through_the_form(app):
    app.open("it/rc-service/")
    app.fill({"input.My": "50,0", "input.combination": "frequent", "input.exposure": "XS2", "input.cover": 22})
    assert (app.value("sigma_c_2"), app.value("w_max")) == approx((4.1039, 0.2), rel=1e-4)
    assert app.verdict() == "fail"
    expect(app.page.locator(".summary")).to_contain_text("50\u00a0mm")
    app.fill({"input.cover": 60})
    assert app.verdict() == "pass"


def test_a_designed_beam_opens_as_a_section_and_goes_on_to_shear(app):
    app.open("en/rc-design/")
    app.fill({"input.h": "500", "input.cover": 22})
    assert (app.verdict(), app.value("As_comp_required")) == ("info", approx(346.37, rel=1e-3))
    app.wait_for_charts()
    M_Rd = app.value("M_Rd_1")
    app.page.locator(".links a").first.click()
    app.page.wait_for_url("**/rc-section/**")
    assert (app.verdict(), app.value("M_Rd")) == ("pass", approx(M_Rd))
    app.page.locator(".links a", has_text="Shear:").click()
    app.page.wait_for_url("**/rc-shear/**")
    assert app.verdict() == "info"
    assert 440 < app.value("d") < 462


def test_a_web_stored_by_its_sizes_opens_as_it_was(app):
    web = {"bw": 300, "h": 500, "d": 460, "Asl": 1257, "V": 70, "concrete": "C25/30", "rebar": "B450C"}
    page = app.open(job={"kind": "rc.shear", "input": web})
    # It is shaped like a beam and has no stirrups, so it is asked what it is.
    assert (app.verdict(), app.value("V_Rd")) == ("incomplete", approx(77.888, rel=1e-4))
    assert page.input_value('[name="input.bw"]') == "300"
