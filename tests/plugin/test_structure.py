"""The direction of the imports, the syntax, and the pages and files that are generated from the source."""

import ast
import re
import string

import pytest
import translations
from algorithm_reference import PAGE, reference
from checkout import ROOT
from tacheo.tacheo_plugin.about import version
from tacheo.tacheo_plugin.desktop.language import use_language
from tacheo.tacheo_plugin.i18n import tr

LEVELS = {"carnets": 1, "network": 1, "parcels": 1, "terrain": 1, "geodesy": 1, "reports": 2, "maps": 3}
TREES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in translations.source_files()}


def level(parts):
    """0 for the shared modules, up to 4 for processing/ and 5 for the entry points."""
    if parts[0] == "tacheo_plugin":
        return LEVELS.get(parts[1] if len(parts) > 1 else "", 0)
    return 4 if parts[0] == "processing" else 5


def test_imports_go_one_way():
    wrong = []
    for path, tree in TREES.items():
        parts = path.relative_to(ROOT).parts
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level:
                target = (*parts[: -node.level], *(node.module or node.names[0].name).split("."))
                wrong += [(path, node.lineno)] * (level(target) > level(parts))
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                top = (getattr(node, "module", None) or node.names[0].name).split(".")[0]
                forbidden = top in ("PyQt5", "PyQt6", "tacheo") or (top == "qgis" and level(parts) < 3)
                wrong += [(path, node.lineno)] * forbidden
    assert wrong == []


def test_the_source_is_python_3_9():
    for path in TREES:
        assert ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))


def test_the_wheel_and_the_plugin_have_one_version():
    assert f'\nversion = "{version()}"\n' in (ROOT / "pyproject.toml").read_text()


def test_the_algorithm_reference_is_current(provider):
    assert PAGE.read_text(encoding="utf-8") == reference(provider), "run `make generated`"


def test_links_in_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", ROOT / "samples" / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    ]
    assert len(links) > 20
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


@pytest.fixture
def french():
    use_language("fr")
    yield
    use_language("en")


def test_every_text_has_a_compiled_translation_with_the_same_fields(french):
    def fields(text):
        return {part[1:3] for part in string.Formatter().parse(text) if part[1]}

    known = translations.read_translations()
    texts = translations.source_texts()
    assert [text for text in texts if not known.get(text)] == [], "run `make generated`, and translate"
    assert [text for text in texts if tr(text) != known[text]] == [], "run `make generated`"
    assert [text for text in texts if fields(text) != fields(known[text])] == []


def test_no_sentence_bypasses_the_translation():
    """A literal with spaces may not go straight into a message, a heading or a label."""
    shown = {"InputError", "warn", "info", "error", "verdict", "section", "folded", "add_source", "add_sink"}
    bare = []
    for path, tree in TREES.items():
        for node in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            if name in ("tr", "later") and isinstance(node.args[0], ast.JoinedStr):
                bare.append((path.name, node.lineno))
            if name in shown or name.startswith("QgsProcessingParameter"):
                literals = (ast.unparse(a) for a in node.args if isinstance(a, (ast.Constant, ast.JoinedStr)))
                bare += [(path.name, text) for text in literals if re.search("[a-z]{2} [a-z]{2}", text)]
    assert bare == []


def test_dialogs_reports_and_sheets_speak_french(french, provider, run, tmp_path):
    import subprocess

    assert "carnets" in provider.algorithm("importcarnet").displayName()
    assert provider.algorithm("contours").displayName() == "Courbes de niveau"
    carnets = [str(ROOT / "samples" / "bisagno" / name) for name in ("legs.csv", "control.csv")]
    run("survey", CARNETS=carnets, AXES=2, SCALE=10000, OUTPUT=str(tmp_path))
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    sheets = subprocess.check_output(["pdftotext", tmp_path / "atlas.pdf", "-"], text=True)
    assert '<html lang="fr">' in report
    assert "Échelle" in sheets
    assert re.findall(r"\b(?:the|and|with|sheet)\b", report + sheets, re.IGNORECASE) == []
