"""The pages of docs/, and the window that shows them."""

import re

import finding_reference
import pytest
import translations
from checkout import ROOT
from qgis.PyQt.QtCore import QUrl
from tacheo.tacheo_plugin.desktop.language import use_language
from tacheo.tacheo_plugin.desktop.manual import Manual, heading_anchor

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "samples" / "README.md", *sorted(DOCS.rglob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.S)


def links(page):
    return re.findall(r"\]\(([^):]+)\)", prose(page))


def names(folder):
    return {page.name for page in (DOCS / folder).glob("*.md")}


def test_every_how_to_has_its_twin_with_as_many_steps():
    def steps(language):
        return {name: re.findall(r"^\d+\. ", prose(DOCS / language / name), re.M) for name in names(language)}

    assert len(names("en")) > 10
    assert steps("en") == steps("fr")


@pytest.mark.parametrize(
    ("folder", "index"), [("en", "en/README.md"), ("fr", "fr/README.md"), ("reference", "README.md")]
)
def test_every_page_is_in_its_index(folder, index):
    listed = {((DOCS / index).parent / link).resolve() for link in links(DOCS / index)}
    assert [name for name in names(folder) - {"README.md"} if DOCS / folder / name not in listed] == []


def test_links_and_anchors_lead_somewhere():
    def is_broken(page, link):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not (anchor and target.is_file()):
            return not target.is_file()
        return anchor not in map(heading_anchor, re.findall(r"^#+ (.*)", prose(target), re.M))

    found = [(page, link) for page in PAGES for link in links(page)]
    assert len(found) > 100
    assert [f"{page.relative_to(ROOT)}: {link}" for page, link in found if is_broken(page, link)] == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_bold_words_in_a_how_to_are_labels_of_the_interface(language):
    """A label may be quoted without its closing brackets or dots. QGIS's own labels are in italics."""
    known = translations.read_translations()
    texts = known.values() if language == "fr" else known
    labels = {"Tacheo", *texts, *(re.sub(r"( \(.*\)|…)$", "", text) for text in texts)}
    quoted = [
        (name, label)
        for name in sorted(names(language))
        for bold in re.findall(r"\*\*(.+?)\*\*", " ".join(prose(DOCS / language / name).split()))
        for label in bold.split(" > ")
    ]
    assert len(quoted) > 50
    assert [(name, label) for name, label in quoted if label not in labels] == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_typed_field_book_gives_the_point_that_its_page_says(run, tmp_path, language):
    page = (DOCS / language / "type-a-field-book.md").read_text("utf-8")
    files = [tmp_path / "sights.csv", tmp_path / "control.csv"]
    for file, table in zip(files, re.findall(r"```\n(.*?)```", page, re.S)):
        file.write_text(table, encoding="utf-8")
    result = run("importcarnet", CARNETS=list(map(str, files)), OBSERVATIONS="memory:", POINTS="memory:")
    places = {point["point"]: (point["x"], point["y"]) for point in result["POINTS"].getFeatures()}
    assert places["101"] == pytest.approx((1025, 5000), abs=0.001)
    assert not result["log"].warnings


def test_the_list_of_kinds_is_current():
    assert finding_reference.PAGE.read_text("utf-8") == finding_reference.reference(), "run `make generated`"


def test_kinds_are_found_with_their_level_and_message():
    source = """
_LATE = later("Too late.")
def check(progress, kind):
    progress.fault("sight", tr("Off by {gap:.3f} m | more.", gap=1), line=3)
    message = tr("First.")
    message = tr("Which unit?")
    progress.ask("angle_unit", message, choices)
    message = tr("Another.")
    warn("clock", tr(_LATE))
    progress.info("left" if kind else "right", message)
    progress.warn(kind, message)
    return Finding(Level.FAULT, "scale", message=message)
"""
    assert re.findall(r"^\| `.*", finding_reference.reference([source]), re.M) == [
        "| `scale` | fault | Another. |",
        r"| `sight` | fault | Off by {gap} m \| more. |",
        "| `angle_unit` | question | Which unit? |",
        "| `clock` | note | Too late. |",
        "| `left` | note |  |",
        "| `right` | note |  |",
    ]


@pytest.mark.parametrize(
    ("language", "title"), [("fr", "Manuel de Tacheo"), ("en", "Tacheo manual"), ("de", "Tacheo manual")]
)
def test_the_window_opens_in_the_language_of_the_user(qgis_app, language, title):
    use_language(language)
    try:
        window = Manual(None)
    finally:
        use_language("en")
    assert window.pages.toPlainText().startswith(title)


def test_the_window_follows_links_between_folders_and_to_headings(qgis_app):
    window = Manual(None)
    window.show()
    pages = window.pages
    pages.anchorClicked.emit(QUrl("../fr/README.md"))
    pages.anchorClicked.emit(QUrl("glossary.md"))
    assert pages.toPlainText().startswith("Glossaire")
    pages.anchorClicked.emit(QUrl("../reference/stations.md#start-values"))
    assert pages.cursorForPosition(pages.rect().topLeft()).block().text() == "Start values"
    pages.backward()
    assert pages.toPlainText().startswith("Glossaire")
    window.close()
