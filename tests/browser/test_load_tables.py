import csv

import pytest
from playwright.sync_api import expect

from prontuario import check
from tests.support.cases import EXAMPLES, LECTURE_BEAM
from tests.support.tables import ETABS, EXPORT, EXPORT_CHOICES, EXPORT_ROWS, job_with
from tests.support.workbook import old_workbook, workbook

HTML = '<img src=x onerror="window.injected=1">'
USE = "[data-table-use]"


def open_dialog(app, job=LECTURE_BEAM):
    page = app.open("en/", job)
    page.locator("[data-table-open]:visible").click()
    return page


def give_file(page, name, content):
    page.locator(".table-dialog [type=file]").set_input_files({"name": name, "mimeType": "", "buffer": content})


def choose(page, choices):
    for setting, value in choices.items():
        page.select_option(f'[data-setting="{setting}"]', value)
        expect(page.locator(f'[data-setting="{setting}"] [selected]')).to_have_attribute("value", value)


def use(app):
    app.page.click(USE)
    expect(app.page.locator(".table-dialog")).to_be_hidden()
    return app.verdict()


def test_a_pasted_export_is_used_only_once_its_signs_and_axes_are_chosen(app):
    page = open_dialog(app)
    page.fill(".table-dialog textarea", EXPORT)
    expect(page.locator(".table-dialog [aria-invalid]")).to_have_count(2)
    expect(page.locator(USE)).to_be_disabled()
    choose(page, EXPORT_CHOICES)
    assert use(app) == "fail"
    assert app.value("utilisation") == pytest.approx(check(job_with(loads=EXPORT_ROWS))["utilisation"])
    expect(page.locator(".summary")).to_contain_text("NOT checked: E “V2”")
    expect(page.locator('[name="input.My"]')).to_be_hidden()
    expect(page.locator("[data-row]")).to_have_text(["1, SLU 2, 3 m (#5)", "1, SLU 1, 0 m (#4)"])

    page.click("[data-table-remove]")
    assert app.value("utilisation") == pytest.approx(0.7816, abs=1e-4)
    page.click("[data-table-undo]")
    assert app.verdict() == "fail"
    app.reload()
    assert app.verdict() == "fail"
    expect(page.locator("[data-count]")).to_have_text("2")
    expect(page.locator("[data-how]")).to_contain_text("N: column D “P”, daN, compression is negative")


def test_one_member_of_an_xls_workbook_is_picked_from_the_list(app):
    page = open_dialog(app)
    give_file(page, "forces.xls", old_workbook(Forces=[line.split(",") for line in ETABS.splitlines()]))
    choose(page, {"column.My": "#12"})
    expect(page.locator(".recognised")).to_contain_text("SAP2000 / ETABS")
    expect(page.locator(".recognised svg")).to_contain_text("M3 > 0")
    page.focus("#table-members-pick")
    page.select_option("#table-members-pick", "L2 C4")
    expect(page.locator(".table-dialog [data-state]")).to_have_text("Rows ready: 2.")
    assert use(app) == "pass"
    expect(page.locator(".table-in-use")).to_contain_text("forces.xls")
    expect(page.locator("[data-row]")).to_have_count(2)


def test_a_table_stands_for_a_columns_own_loads_until_it_is_removed(app):
    page = open_dialog(app, EXAMPLES["rc.column"])
    before = app.value("utilisation")
    page.fill(".table-dialog textarea", "name\tN\tMy\nlight\t100\t5\nheavy\t400\t900")
    assert use(app) == "fail"
    expect(page.locator("[data-row]")).to_have_text(["heavy", "light"])
    expect(page.locator('[name="input.y.M02"]')).to_be_hidden()
    page.click("[data-table-remove]")
    assert app.value("utilisation") == before


def test_a_workbook_for_a_steel_section_by_keyboard(app):
    sheets = {
        "SLU": [["name", "My", "Vz"], ["A", 5, 10]],
        "SLV": [["name", "My", "Vz"], ["B", 8, ("", "<f>9</f><v>9</v>")]],
    }
    page = open_dialog(app, EXAMPLES["steel.section"])
    give_file(page, "loads.xlsx", workbook(**sheets))
    page.focus('[data-setting="sheet"]')
    page.keyboard.press("End")
    expect(page.locator(USE)).to_be_enabled()
    expect(page.locator('[data-setting="sheet"]')).to_be_focused()
    page.press(USE, "Enter")
    expect(page.locator(".table-in-use [data-table-open]")).to_be_focused()
    assert app.value("utilisation") == pytest.approx(check(job_with("steel.section", My=8, Vz=9))["utilisation"])
    expect(page.locator("[data-row]")).to_have_text(["B"])


def test_a_bad_cell_and_a_large_file_are_named_and_change_nothing(app):
    page = open_dialog(app)
    give_file(page, "loads.csv", f"nome;My\npiù;12,5\nB;{HTML}".encode("utf-16"))
    expect(page.locator(".table-dialog .errors")).to_contain_text("Row 3, column B “My”: “<img src=x")
    page.evaluate("""() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(21e6)], "large.csv"));
        document.querySelector(".table-dialog").dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }""")
    expect(page.locator("[data-state]")).to_contain_text("larger than 20 MB")
    expect(page.locator(USE)).to_be_disabled()
    page.keyboard.press("Escape")
    assert (app.verdict(), page.evaluate("window.injected")) == ("pass", None)


def test_rows_are_paged_found_opened_charted_and_exported_as_text(app):
    loads = [{"name": f"ULS {i}", "N": 100, "My": 10 * i} for i in range(24)]
    loads[22]["name"], loads[23]["name"] = "=A1", HTML
    page = app.open("en/", job_with(loads=loads))
    assert app.verdict() == "fail"
    expect(page.locator("[data-row]").first).to_have_text(HTML)
    page.get_by_label("Last page").click()
    expect(page.locator("[data-row]")).to_have_text(["ULS 3", "ULS 2", "ULS 1", "ULS 0"])
    page.fill("[data-rows-find]", "uls 16")
    expect(page.locator("[data-row]")).to_have_text(["ULS 16"])
    page.press("[data-row]", "Enter")
    expect(page.locator(".opened-row")).to_be_focused()
    expect(page.locator(".opened-row")).to_contain_text(f"{check(job_with(N=100, My=160))['utilisation']:.3f}")
    assert app.verdict() == "fail"

    app.wait_for_charts()
    dots = "plot => plot.data.filter((trace) => trace.marker?.size === 5).flatMap((trace) => trace.y)"
    assert sorted(page.locator(".chart .plot").first.evaluate(dots)) == [load["My"] for load in loads]
    with page.expect_download() as download:
        page.click("[data-rows-export]")
    rows = list(csv.reader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert [row[0] for row in rows[-2:]] == ["'=A1", HTML]
    assert (len(rows), page.evaluate("window.injected"), page.locator("main img").count()) == (25, None, 0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_link_with_both_a_table_and_a_moment_hides_neither(app):
    page = app.open("en/", job_with(My=900, loads=[{"My": 1}]))
    assert app.verdict() == "invalid"
    app.fill({"input.My": ""})
    assert app.verdict() == "pass"
    expect(page.locator('[name="input.N"]')).to_be_hidden()


def test_a_long_table_shows_progress_can_be_stopped_and_is_kept_whole(app):
    count = 30_000
    page = open_dialog(app)
    text = "N\tMy\tMz\n" + "500\t100\t20\n" * (count - 1) + "500\t400\t20"
    page.evaluate(
        """(text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            const box = document.querySelector(".table-dialog textarea");
            box.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            // Stop at the first sign of progress, however fast the machine is.
            const bar = document.querySelector(".rows-progress");
            new MutationObserver((_, observer) => {
                if (bar.value > 0) observer.disconnect(), document.querySelector("[data-cancel]").click();
            }).observe(bar, { attributes: true });
        }""",
        text,
    )
    page.click(USE)
    expect(page.locator("[data-restart]")).to_be_visible()
    expect(page.locator("[data-verdict]")).to_have_attribute("data-verdict", "stale")
    page.click("[data-restart]")
    assert app.verdict() == "fail"
    expect(page.locator(".rows")).to_contain_text("Rows checked: 30 000; failing: 1.")
    expect(page.locator("[data-row]").first).to_have_text(str(count + 1))
    app.open("en/")
    app.open("en/rc-section/")
    expect(page.locator("[data-count]")).to_have_text("30,000")


def test_numbers_bars_and_materials_as_they_are_typed(app):
    page = app.open("it/", LECTURE_BEAM)
    app.fill(
        {
            "input.section.b": "30 cm",
            "input.section.h": "0,5 m",
            "input.bars.0.row": "4 fi 20",
            "input.concrete": "c25/30",
            "input.N": "−0",
            "input.My": "160,0",
        }
    )
    assert app.value("M_Rd") == pytest.approx(204.7, abs=0.05)
    app.fill({"input.N": "1.250"})
    assert app.verdict() == "invalid"
    expect(page.locator('[data-path="input.N"] .message')).to_contain_text("scrivi 1250 oppure 1.25")


def test_single_load_cases_are_used_only_once_their_types_are_confirmed(app):
    page = open_dialog(app)
    page.fill(".table-dialog textarea", f"name\tMy\nDead\t60\nLive\t50\n{HTML}\t10")
    expect(page.get_by_label("Dead", exact=True)).to_have_value("G1")
    expect(page.locator(USE)).to_be_disabled()
    page.get_by_label(HTML).select_option("G2")
    expect(page.locator(".load-cases [aria-invalid]")).to_have_count(0)
    expect(page.locator(USE)).to_be_disabled()
    page.get_by_role("button", name="Combine these").click()
    assert use(app) == "pass"
    combined = check(job_with(My=1.3 * 60 + 1.5 * 50 + 1.5 * 10))["utilisation"]
    assert app.value("utilisation") == pytest.approx(combined)
    app.reload()
    assert app.value("utilisation") == pytest.approx(combined)
    expect(page.locator("[data-row]").first).to_have_text(f"1.3·Dead + 1.5·{HTML} + 1.5·Live")
