import base64

from playwright.sync_api import expect

from builder.files import ROOT
from tests.support.frozen import beam
from tests.support.projects import HTML, downloaded, ran_html, scrolls_sideways

_SCAN = """async (png) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(600, 600).getContext("2d");
    pen.drawImage(picture, 0, 0, 600, 600);
    return [picture.width, jsQR(pen.getImageData(0, 0, 600, 600).data, 600, 600).data];
}"""


def test_the_link_the_share_sheet_and_the_qr_code_all_open_the_job(app):
    page = app.open("it/", beam(HTML))
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("() => { navigator.share = async (what) => { window.shared = what } }")
    app.fill({"input.My": 170})
    page.get_by_role("button", name="Condividi").click()
    page.get_by_role("button", name="Copia il link").click()
    expect(page.get_by_text("Link copiato")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    assert link.startswith(f"{app.site}#job=")

    page.get_by_role("button", name="Invia").click()
    assert page.evaluate("window.shared") == {"title": HTML, "url": link}

    png = downloaded(page, page.get_by_role("button", name="Scarica il QR")).path().read_bytes()
    page.evaluate((ROOT / "node_modules/jsqr/dist/jsQR.js").read_text(encoding="utf-8"))
    width, scanned = page.evaluate(_SCAN, base64.b64encode(png).decode())
    assert (width >= 1600, scanned) == (True, link)
    assert not scrolls_sideways(page)

    app.open(link.removeprefix(app.site))
    assert [page.input_value(f'[name="{name}"]') for name in ("title", "input.My")] == [HTML, "170"]
    assert app.verdict() == "pass"
    assert not ran_html(page)


def test_a_job_too_long_for_a_qr_code_says_so_and_keeps_its_link(app):
    page = app.open(job=beam(My=None, loads=[{"name": f"Combination {i}", "My": i} for i in range(100)]))
    page.get_by_role("button", name="Share").click()
    expect(page.get_by_text("Too long for a QR code")).to_be_visible()
    expect(page.get_by_role("img", name="QR code")).to_be_hidden()
    for name in ("Copy the link", "Download the file"):
        expect(page.get_by_role("button", name=name)).to_be_visible()
