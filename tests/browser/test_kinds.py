"""Every kind, typed into its own form at phone size."""

import pytest

from prontuario.checks import NAMES
from tests.support.browser import UNFOLD
from tests.support.cases import CASES

TYPED = {
    "steel.beam": ("steel-beam-overhang", "delta_2"),
    "rc.beam": ("rc-beam-two-span-tee", "delta_1"),
    "steel.section": ("steel-box-64x240x2-class4", "M_y_Rd"),
    "steel.member": ("steel-beam-column", "interaction_z"),
    "steel.select": ("steel-select-hea-column", "mass"),
    "steel.tension": ("steel-tie-2l60x4-seismic", "N_u_Rd"),
    "steel.stress": ("steel-von-mises-opposite-sign", "sigma_eq"),
    "rc.section": ("rc-column-3-section", "M_Rd"),
    "rc.service": ("rc-crack-width", "w_k"),
    "rc.design": ("rc-design-double", "As_comp_required"),
    "rc.shear": ("rc-shear-stirrups-en", "V_Rd"),
    "rc.column": ("rc-column-7", "M_Ed_stiffness_y"),
    "rc.seismic": ("seismic-beam-a-tee", "mu_phi_y"),
    "rc.existing": ("existing-member-degrading", "theta_shear"),
}


def type_value(tab, path, value):
    """Reshape the form with its own controls until it has a field for each value, then type."""
    node = tab.page.locator(f'[data-node][data-path="{path}"]').first
    node.evaluate(UNFOLD)
    if (sort := node.get_attribute("data-node")) == "oneof":
        choose_case(node, value)
        node = node.locator("> [data-body] > [data-node]")
        sort = node.get_attribute("data-node")
    if sort == "listof":
        while node.locator(".item").count() < len(value):
            node.locator("> [data-add]").click()
    elif (toggle := node.locator("> label [data-toggle]")).count():
        toggle.check()
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            tab.fill({f"{path}.{key}": inner}) if key == "shape" else type_value(tab, f"{path}.{key}", inner)
    else:
        tab.fill({path: value})


def choose_case(node, value):
    wanted = {dict: "group", list: "listof", str: "words|choice"}.get(type(value), "number")
    case = node.evaluate(
        """(node, [wanted, keys]) => [...node.querySelectorAll(":scope > template")].find((option) => {
            const { node, names } = JSON.parse(option.dataset.match);
            return node.match(wanted) && keys.every((key) => names.includes(key));
        }).dataset.case""",
        [wanted, [key for key in value if key != "shape"] if isinstance(value, dict) else []],
    )
    switch = node.locator("[data-switch]").first
    if not switch.get_attribute("name"):
        switch.select_option(case)


@pytest.mark.parametrize("kind", NAMES)
def test_a_case_typed_into_the_form(app, kind):
    name, key = TYPED[kind]
    case = next(case for case in CASES if case["name"] == name)
    page = app.open("it/", job={"kind": kind, "input": {}})
    assert app.verdict() in ("invalid", "info")
    app.fill({"code": case["job"]["code"]})
    if "existing" in case["job"]:
        type_value(app, "existing", case["job"]["existing"])
    for field, value in case["job"]["input"].items():
        type_value(app, f"input.{field}", value)
    assert app.verdict() == case.get("status", "info")
    assert app.value(key) == pytest.approx(case["expect"][key]["value"], rel=case["expect"][key]["tol"])
    page.set_viewport_size({"width": 360, "height": 740})
    app.wait_for_charts()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
