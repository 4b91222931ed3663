import os
import re
import shutil
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from playwright.sync_api import expect, sync_playwright

from cimbind.reports.excerpts import Excerpt
from cimbind.reports.html import render_html
from cimbind.reports.rows import SourceRow
from cimbind.runtime.validation.report import Report, RuleSetSummary, Unchecked
from tests.reports.samples import (
    FAULTY,
    RANGE,
    VALID,
    dataset,
    document,
    finding,
    result,
    write_zip,
)
from tests.runtime.grids import grid_file, save

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
MARKUP = "</script><!--<script><img src=x onerror=alert(1)>&amp;$&{{7*7}}\"'é"

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        reason = "needs chromium or google-chrome on PATH"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def show(browser, tmp_path):
    """Open a report. Any error, dialog or request for something else fails the test."""
    trouble, pages = [], []
    file = tmp_path / "report.html"

    def open_page(html, **options):
        file.write_text(html, "ascii")
        page = browser.new_page(**options)
        pages.append(page)
        for event in ("pageerror", "console", "dialog"):
            page.on(event, lambda happening: trouble.append(str(happening)))
        page.on("request", lambda r: r.url == file.as_uri() or trouble.append(r.url))
        page.goto(file.as_uri())
        return page

    yield open_page
    for page in pages:
        page.close()
    assert trouble == []


@pytest.fixture
def validated(cli, show):
    return lambda *paths, **options: show(
        cli("validate", *paths, "--format", "html").out, **options
    )


def test_summary_rules_and_lines(validated):
    write_zip("day.zip", {"good.xml": VALID, "bad.xml": FAULTY})
    page = validated("day.zip")
    assert page.inner_text("h1") == "Does not conform"
    assert page.inner_text("#tally") == "2 errors in 1 of 2 files; 1 rule not checked in full."
    assert page.locator("#files tr").nth(1).inner_text().split() == [
        "day.zip/bad.xml",
        "SAR@2.4",
        *"3200",
    ]
    assert page.locator(".rule .heading code").all_inner_texts() == [RANGE, "datatype"]
    rule = page.locator(".rule").first
    assert rule.locator(".requirement").inner_text() == "valueA must not be negative."
    assert rule.locator(".place").inner_text() == "day.zip/bad.xml:14"
    assert rule.locator(".line").all_inner_texts() == result("r2", "-5").splitlines()
    numbers = rule.locator(".marked").evaluate_all("all => all.map(line => line.dataset.number)")
    assert numbers == ["14", "18"]
    assert "reference" in page.inner_text("#unchecked")


def test_the_datasets_are_drawn_with_what_is_missing_or_wrong(validated):
    files = {
        "eq.xml": grid_file("eq", "EQ", needs=["boundary"]),
        "old.xml": grid_file("old", "SSH", needs=["eq"]),
        "new.xml": grid_file("new", "SSH", needs=["eq"], supersedes=["old"]).replace(">1<", ">x<"),
    }
    page = validated(*(str(save(Path(), files) / name) for name in files))
    boxes = {
        box.locator("title").text_content(): (
            box.get_attribute("class").split()[1],
            box.bounding_box(),
        )
        for box in page.locator(".box").all()
    }
    states = {name: state for name, (state, _) in boxes.items()}
    assert (states["boundary"], states["new.xml"], states["old.xml"]) == (
        "missing",
        "error",
        "fine",
    )
    boundary, eq, old, new = (boxes[name][1] for name in ("boundary", *files))
    assert (
        boundary["x"] < eq["x"] < old["x"] == pytest.approx(new["x"], abs=1)
        and abs(old["y"] - new["y"]) > old["height"]
    )
    counts = [
        page.locator(f".arrow.{kind}").count() for kind in ("missing", "requires", "supersedes")
    ]
    assert counts == [1, 2, 1]
    page.click(".box.error:has-text('new.xml')")
    assert page.locator("#file option:checked").inner_text() == "new.xml"


def test_a_drawing_takes_any_name_and_a_circle_of_requirements(show):
    datasets = [
        dataset(MARKUP, required_files=("b.xml", MARKUP), missing=(MARKUP,)),
        dataset("b.xml", required_files=(MARKUP,)),
    ]
    page = show("".join(render_html(Report(datasets=datasets), [])))
    assert page.locator(".box title").all_text_contents() == [MARKUP, MARKUP, "b.xml"]
    assert page.locator("img").count() == 0


def test_rules_on_request_are_mentioned_under_the_verdict(show):
    unused = RuleSetSummary(name="extra", description="More checks.", is_applied=False)
    page = show("".join(render_html(Report(rule_sets=[unused]), [])))
    assert "--rules extra" in page.inner_text("header .note")


def test_a_clean_file(validated):
    Path("a.xml").write_text(VALID)
    page = validated("a.xml")
    assert page.title() == "Conforms: a.xml"
    assert page.locator(".rule, #filter").count() == 0


def test_filters(validated):
    Path("a.xml").write_text(FAULTY)
    Path("b.xml").write_text(document(result("r9", "-1", "<nc:colour>red</nc:colour>")))
    page = validated("a.xml", "b.xml")
    places = page.locator(".place")
    for words, expected in [
        ("NEGATIVE r2", ["a.xml:14"]),
        ("datatype", ["a.xml:24"]),
        ("#_r9", ["b.xml:8", "b.xml:13"]),
        ("nowhere", []),
        ("", ["a.xml:14", "b.xml:8", "a.xml:24", "b.xml:13"]),
    ]:
        page.fill("#words", words)
        expect(places).to_have_text(expected)
    page.select_option("#file", label="b.xml")
    page.uncheck("[name=error]")
    expect(places).to_have_text(["b.xml:13"])
    assert page.inner_text("#status") == "1 of 4 findings in b.xml, without errors"
    assert page.locator(".badge:visible").all_inner_texts() == ["note"]


def test_many_rules_start_as_a_list_and_open_on_a_click(show):
    findings = [finding(rule=f"rule {n}", line=n) for n in range(1, 9)]
    page = show("".join(render_html(Report(findings=findings), [])))
    assert page.locator(".finding").count() == 0
    page.click("text=rule 7")
    expect(page.locator(".place")).to_have_text(["a.xml:7"])


def test_text_from_a_file_stays_text(validated):
    line = f"<nc:PowerFlowResult.valueA><![CDATA[{MARKUP}]]></nc:PowerFlowResult.valueA>"
    id = escape(MARKUP, {'"': "&quot;"})
    write_zip("day.zip", {f"{MARKUP}.xml": document(result(id, f"<![CDATA[{MARKUP}]]>"))})
    page = validated("day.zip")
    assert page.inner_text(".marked").strip() == line
    assert page.inner_text(".about code") == MARKUP
    assert page.inner_text("#files td") == f"day.zip/{MARKUP}.xml"
    assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)


def test_every_field_stays_text(show):
    fields = ("rule", "message", "file", "object", "object_name", "class_name", "requirement")
    odd = finding(**dict.fromkeys(fields, MARKUP + "\u202e\udcff"))
    report = Report(findings=[odd], unchecked=[Unchecked(rule=MARKUP, reason=MARKUP)])
    page = show("".join(render_html(report, [(odd, Excerpt([SourceRow(1, MARKUP)], [0], [0]))])))
    for selector in (".heading code", ".requirement", ".message", ".name", ".about code"):
        assert page.inner_text(selector) == MARKUP + r"\u202e\udcff"
    assert page.locator("#unchecked td, .marked").all_inner_texts() == [MARKUP] * 3
    assert page.locator("img").count() == 0


def test_the_summary_needs_no_script(validated):
    Path("a.xml").write_text(FAULTY)
    page = validated("a.xml", java_script_enabled=False)
    assert page.locator(".rule .count").all_inner_texts() == ["1", "1"]
    assert page.locator("#filter").is_hidden()


def test_a_narrow_screen_does_not_scroll_sideways(validated):
    Path("a.xml").write_text(document(result("r" * 400, "x" * 5000)))
    page = validated("a.xml", viewport={"width": 380, "height": 700})
    assert page.evaluate("() => document.documentElement.scrollWidth") == 380


def test_100_000_findings_are_all_within_reach_and_few_are_drawn(show):
    findings = [finding(rule=f"rule {n % 4}", line=n + 1, object=f"o{n}x") for n in range(100_000)]
    around = SourceRow(1, "<around/>")
    excerpts = (
        (f, Excerpt([around, SourceRow(f.line, f"<{f.object}>")], [0, 1], [1])) for f in findings
    )
    html = "".join(render_html(Report(findings=findings), excerpts))
    assert len(html) < 6_000_000
    page = show(html)
    assert page.inner_text("#status") == "100,000 findings"
    assert page.locator("*").count() < 500
    page.click("text=Show more like this (24,998 left)")
    assert page.locator(".rule").first.locator(".finding").count() == 52
    page.fill("#words", "o99999x")
    expect(page.locator(".line")).to_have_text(["<o99999x>"])
    assert page.inner_text("#status") == '1 of 100,000 findings with "o99999x"'


@pytest.fixture
def incoming(root):
    """The files of the manual's example, in the working folder."""
    with zipfile.ZipFile(root / "examples/incoming.zip") as archive:
        archive.extractall()
        return archive.namelist()


def box_of(page, file):
    return page.get_by_role("button", name=file, exact=True)


def test_a_search_finds_a_value_by_the_name_in_another_file(validated, incoming):
    page = validated(*incoming)
    page.fill("#words", "Birch load")
    expect(page.locator(".place")).to_have_text(["SSH.xml:135"])
    assert page.locator("#filter b").all_text_contents() == ["1", "0", "0"]


@pytest.mark.parametrize("ignored", [(), ("--ignore", "unreadable")])
def test_a_file_that_is_cut_short_is_a_red_box(validated, incoming, ignored):
    Path("EQ.xml").write_bytes(Path("EQ.xml").read_bytes()[:9000])
    page = validated(*incoming, *ignored)
    assert page.locator(".box.missing").count() == 0
    assert page.text_content(".box.error:has(.label:text-is('EQ.xml')) desc") == "could not be read"
    assert box_of(page, "CO.xml").locator("desc").text_content().endswith("; requires EQ.xml")
    assert page.locator("#unchecked-files td").first.inner_text() == "EQ.xml"


def test_an_empty_file_may_be_the_one_that_is_missing(validated, incoming):
    Path("EQ.xml").write_text("")
    page = validated(*incoming)
    assert page.text_content(".box.missing desc") == "not given, or unreadable"
    assert box_of(page, "EQ.xml").get_attribute("class") == "box error"


def test_what_was_not_checked_is_listed_in_words(validated):
    Path("a.xml").write_text(FAULTY)
    Path("b.xml").write_text(document(profile="Unknown/1"))
    Path("c.xml").write_text(VALID)
    page = validated("a.xml", "b.xml", "--context", "c.xml", "--ignore", RANGE)
    cells = page.locator("#unchecked-files td").all_inner_texts()
    reasons = dict(zip(cells[::2], cells[1::2], strict=True))
    assert "has no bindings for" in reasons.pop("b.xml")
    assert reasons == {"c.xml": "only looked into, as context"}
    ignored = page.locator("#ignored td").all_inner_texts()
    assert ignored == [f"{RANGE}\nvalueA must not be negative.", "1 finding"]
    assert page.inner_text("#unchecked .requirement").startswith("A reference leads to an object")
    assert "the targets of 3 references" in page.inner_text("#unchecked")
    assert sum(map(int, page.locator("#unresolved .number").all_text_contents())) == 3


@pytest.fixture
def operators(show):
    """A long page: two operators' files, each with 12 findings of 3 rules, and 30 clean files."""
    files = ["ELIA.xml", "TTN.xml", *(f"clean-{n}.xml" for n in range(30))]
    findings = [
        finding(file=file, rule=f"rule {n % 3}", line=n + 1, severity=severity)
        for file, severity in zip(files, ("error", "warning"), strict=False)
        for n in range(12)
    ]
    datasets = [dataset("base.xml"), *(dataset(f, required_files=("base.xml",)) for f in files)]
    html = "".join(render_html(Report(findings=findings, files=files, datasets=datasets), []))
    return lambda width=1200: show(html, viewport={"width": width, "height": 600})


def wait_until_in_sight(page, selector):
    """The element's top left is what one sees at its place, so no bar covers it."""
    page.wait_for_function(
        """selector => {
            const element = document.querySelector(selector);
            const { left, top } = element.getBoundingClientRect();
            return element.contains(document.elementFromPoint(left + 12, top + 6));
        }""",
        arg=selector,
        timeout=20_000,
    )


def controls(page):
    unticked = page.locator("#filter [type=checkbox]:not(:checked)").count()
    return page.input_value("#words"), page.inner_text("#file option:checked"), unticked


def test_a_click_on_a_box_replaces_the_filter_and_one_button_clears_it(operators):
    page = operators()
    page.uncheck("[name=error]")
    page.fill("#words", "TTN")
    expect(page.locator("#status")).to_have_text('12 of 24 findings with "TTN", without errors')
    box_of(page, "ELIA.xml").click()
    assert page.inner_text("#status") == "12 of 24 findings in ELIA.xml"
    assert controls(page) == ("", "ELIA.xml", 0)
    assert page.locator("#filter b").all_text_contents() == ["12", "0", "0"]
    wait_until_in_sight(page, ".finding")
    page.uncheck("[name=warning]")
    page.fill("#words", "rule")
    page.click("#clear")
    assert (controls(page), page.inner_text("#status")) == (("", "All files", 0), "24 findings")


def test_a_search_from_the_end_of_the_page_brings_its_matches_into_sight(operators):
    page = operators()
    page.evaluate("() => scrollTo(0, document.body.scrollHeight)")
    page.fill("#words", "TTN")
    expect(page.locator("#status")).to_contain_text("12 of 24")
    wait_until_in_sight(page, ".finding")


def test_back_restores_the_controls_and_the_list_alike(operators):
    page = operators()
    page.fill("#words", "TTN")
    page.uncheck("[name=error]")
    status = '12 of 24 findings with "TTN", without errors'
    for leave in (box_of(page, "ELIA.xml").click, lambda: page.goto("about:blank")):
        expect(page.locator("#status")).to_have_text(status)
        leave()
        page.go_back()
        expect(page.locator("#status")).to_have_text(status)
        assert controls(page) == ("TTN", "All files", 1)
        assert {text[:3] for text in page.locator(".place").all_inner_texts()} == {"TTN"}


@pytest.mark.parametrize("width", [375, 1200])
def test_all_works_by_keyboard_with_the_focus_in_sight(operators, width):
    page = operators(width)
    page.focus("#datasets")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    expect(box_of(page, "ELIA.xml")).to_be_focused()
    page.keyboard.press("Enter")
    assert page.inner_text(":focus") == "12 of 24 findings in ELIA.xml"
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    assert page.inner_text(":focus") == "Show more like this (2 left)"
    page.keyboard.press("Space")
    assert page.inner_text(":focus .place") == "ELIA.xml:7"
    box_of(page, "clean-12.xml").focus()
    for _ in range(15 + 1 + 5 + 1):  # Boxes, their frame, rules and buttons, and Clear.
        page.keyboard.press("Shift+Tab")
        wait_until_in_sight(page, ":focus")
    page.keyboard.press("Enter")
    assert page.inner_text("#status") == "24 findings"


def printed(page):
    """The text that is visible while the browser prints."""
    page.emulate_media(media="print")
    page.evaluate("() => addEventListener('beforeprint', () => (paper = document.body.innerText))")
    page.pdf()
    page.emulate_media(media="screen")
    return page.evaluate("() => paper")


@pytest.mark.parametrize("total", [70, 700])
def test_print_has_every_finding_and_leaves_the_screen_as_it_was(show, total):
    findings = [finding(rule=f"rule {n % 7}", line=n + 1) for n in range(total)]
    page = show("".join(render_html(Report(findings=findings), [])))
    before = page.inner_text("body")
    lines = re.findall(r"a\.xml:(\d+)", printed(page))
    assert sorted(map(int, lines)) == list(range(1, total + 1))
    assert page.inner_text("body") == before
