import re
import shutil

import docx
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.preview import ENDING, NOTE, PATIENCE, SHAFT, serving, small_project
from tests.support.project_folders import write_files
from tests.support.tools import needs

pytestmark = needs("chromium")
expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-quic"])


@pytest.fixture
def project(tmp_path):
    return small_project(tmp_path / "вал")


@pytest.fixture
def page(browser, project):
    """Afterwards: no script has failed, no policy was broken, and only the server was asked."""
    with serving(project) as server, browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        page, faults, asked = context.new_page(), [], []
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Failed to load" in line.text or faults.append(line.text))
        page.on("request", lambda request: asked.append(request.url))
        page.goto(server.address)
        expect(page.locator("#status")).to_contain_text("Up to date")
        yield page
        assert not faults
        assert all(address.startswith(server.address) for address in asked)


def scrolled(page):
    return page.locator("#pages").evaluate("pages => pages.scrollTop")


def test_a_working_day(page, project, tmp_path):
    first_check, pictures = page.locator("#checks li").first, page.locator("#pages img")
    expect(page.locator("#verdict")).to_have_text("all hold: 2")
    pictures.last.scroll_into_view_if_needed()
    expect(pictures.last).to_have_attribute("src", re.compile("svg"))
    position = scrolled(page)
    assert position > 2000

    diameter = page.get_by_label("діаметр вала")
    diameter.fill("60 мм")
    diameter.press("Enter")
    expect(first_check).to_contain_text("23.58 MPa > 20 MPa")
    expect(first_check).to_contain_text("margin −17.9%")
    expect(diameter).to_be_focused()
    assert (project / "note.yaml").read_bytes().decode() == NOTE
    page.screenshot(path=tmp_path / "tried.png")

    last_good = pictures.last.get_attribute("src")
    write_files(project, {"chapters/1.md": SHAFT.replace("16*M", "16*М")})
    problem = page.locator("#diagnostics li").first
    expect(problem).to_contain_text("chapters/1.md:4:8")
    expect(problem.locator("mark")).to_have_text("М")
    expect(problem).to_contain_text("Hint: “M” exists")
    assert (pictures.last.get_attribute("src"), scrolled(page)) == (last_good, position)
    page.screenshot(path=tmp_path / "broken.png")

    write_files(project, {"chapters/1.md": SHAFT})
    expect(page.locator("#diagnostics")).to_be_hidden()

    fetched = set()
    page.on("request", lambda request: "/pages/" in request.url and fetched.add(request.url))
    write_files(project, {"chapters/2.md": ENDING.replace("Кінець", "Завершення")})
    expect(pictures.last).not_to_have_attribute("src", last_good)
    assert (len(fetched), scrolled(page)) == (1, position)

    page.get_by_role("button", name="Save to note.yaml").click()
    expect(page.locator("#saving")).to_have_text("Saved.")
    assert (project / "note.yaml").read_bytes().decode() == NOTE.replace("70 мм", "60 мм")

    with page.expect_download() as download:
        page.get_by_role("button", name="DOCX").click()
    assert download.value.suggested_filename == "note.docx"
    word_file = docx.Document(download.value.path())
    assert word_file.paragraphs[-1].text == "Завершення."
    assert "23,58" in word_file.element.xml


def test_the_keyboard_is_enough_in_a_narrow_window_in_ukrainian(page, project, tmp_path):
    page.set_viewport_size({"width": 380, "height": 760})
    page.reload()
    expect(page.locator("#status")).to_contain_text("Up to date")

    def tab_to(target):
        for _ in range(30):
            page.keyboard.press("Tab")
            if target.evaluate("node => node === document.activeElement"):
                return
        pytest.fail("not reached by Tab")

    tab_to(page.get_by_role("combobox", name="Language"))
    page.keyboard.press("ArrowUp")
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    page.screenshot(path=tmp_path / "narrow-folded.png")
    tab_to(page.locator("#inputs-panel summary"))
    page.keyboard.press("Enter")
    tab_to(page.get_by_role("combobox", name="Випадок"))
    page.keyboard.press("ArrowDown")
    expect(page.locator("#verdict")).to_have_text("не виконуються: 1 із 2")
    expect(page.get_by_role("textbox", name="M", exact=True)).to_have_value("2000 Н·м")

    diameter = page.get_by_role("textbox", name="d діаметр вала")
    tab_to(diameter)
    page.keyboard.type("70 кг")
    tab_to(page.get_by_role("button", name="Зберегти"))
    expect(diameter).to_have_attribute("aria-invalid", "true")
    page.screenshot(path=tmp_path / "narrow.png")
    page.keyboard.press("Enter")
    expect(page.locator("#refusal")).to_contain_text("Нічого не збережено")
    assert (project / "note.yaml").read_bytes().decode() == NOTE
    assert page.evaluate("document.documentElement.scrollWidth") == 380

    diameter.press("Escape")
    expect(diameter).to_have_value("70 мм")
    expect(page.locator("#status")).to_contain_text("Оновлено")


def test_users_text_stays_text(page, project):
    markup = "<img src=x onerror=alert(1)><script>alert(2)</script>"
    picture = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">'
        '<text y="20">&lt;script&gt;alert(3)&lt;/script&gt;</text></svg>'
    )
    note = NOTE.replace("Вал", markup).replace("діаметр вала", markup).replace("heavy", markup)
    chapter = SHAFT.replace("умова міцності", markup) + "\n![Схема](a.svg)\n"
    write_files(project, {"a.svg": picture, "note.yaml": note, "chapters/1.md": chapter})
    for place in ("h1", "#inputs", "#case", "#checks"):
        expect(page.locator(place)).to_contain_text(markup)
    write_files(project, {"chapters/1.md": f"```calc\nx = {markup}\n```\n"})
    expect(page.locator("#diagnostics li.error pre")).to_contain_text(markup)
    assert page.locator("body script, body :not(#pages) > img, body svg").count() == 0
