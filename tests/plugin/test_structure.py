"""The direction of the imports, the syntax, and the pages and files that are generated from the source."""

import ast
import re
import string
from collections import defaultdict

import pytest
import translations
from algorithm_reference import PAGE, reference
from checkout import ROOT
from tacheo.tacheo_plugin.about import version
from tacheo.tacheo_plugin.desktop.language import use_language
from tacheo.tacheo_plugin.i18n import tr

# Imports go down this list only. "" is the modules that stand directly in tacheo_plugin/.
FOLDERS = [
    *("entry points", "processing", "desktop", "maps", "layers", "reports", "job", "cadastre", "parcels"),
    *(
        "terrain",
        "plan",
        "network",
        "network/intake",
        "network/causes",
        "network/checks",
        "network/centrales",
        "network/adjustment",
    ),
    *("network/start", "network/gnss", "network/reduction"),
    *("carnets", "historic", "geodesy", "geometry", ""),
]
TREES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in translations.source_files()}


def depth(parts):
    """The place in `FOLDERS` of a module or a package, given as the parts of its path."""
    if parts[0] != "tacheo_plugin":
        return FOLDERS.index("processing" if parts[0] == "processing" else "entry points")
    inner = "/".join(parts[1:3])
    is_folder = len(parts) > 1 and ROOT.joinpath(*parts[:2]).is_dir()
    return FOLDERS.index(inner if inner in FOLDERS else parts[1] if is_folder else "")


def test_imports_go_one_way():
    wrong = []
    for path, tree in TREES.items():
        parts = path.relative_to(ROOT).parts
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level:
                package = (*parts[: -node.level], *(node.module.split(".") if node.module else ()))
                is_wrong = any(depth((*package, alias.name)) < depth(parts) for alias in node.names)
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                top = (getattr(node, "module", None) or node.names[0].name).split(".")[0]
                is_below_qgis = depth(parts) > FOLDERS.index("layers")
                is_wrong = top in ("PyQt5", "PyQt6", "tacheo") or (top == "qgis" and is_below_qgis)
            else:
                continue
            wrong += [f"{'/'.join(parts)}: {ast.unparse(node)}"] * is_wrong
    assert not wrong, "\n".join(wrong)


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(path.relative_to(ROOT).as_posix())
    twins = [f"{name}: {' '.join(paths)}" for name, paths in homes.items() if len(paths) > 1]
    assert not twins, "\n".join(twins)


def test_an_array_has_a_type_that_says_what_it_holds():
    """They are in arrays.py."""
    bare = set()
    for path, tree in TREES.items():
        hints = (getattr(node, name, None) for node in ast.walk(tree) for name in ("annotation", "returns"))
        if any("ndarray" in ast.unparse(hint) for hint in hints if hint):
            bare.add(path.relative_to(ROOT).as_posix())
    assert not bare, " ".join(sorted(bare))


def test_only_geometry_reads_or_writes_wkb():
    """Elsewhere WKB may be handed whole to QGIS or taken from it, but its bytes are not looked at."""
    byte_work = re.compile(r"\b(struct|frombuffer|tobytes|from_bytes|to_bytes)\b")
    shapely_wkb = re.compile(r"shapely\.wkb|shapely import .*wkb|\b(from|to)_wkb\(")
    sources = {path.relative_to(ROOT).as_posix(): ast.unparse(tree) for path, tree in TREES.items()}
    with_wkb = {name: source for name, source in sources.items() if "wkb" in source.lower()}
    assert [name for name, source in with_wkb.items() if byte_work.search(source)] == [
        "tacheo_plugin/geometry/wkb.py"
    ]
    assert [name for name, source in with_wkb.items() if shapely_wkb.search(source)] == [
        "tacheo_plugin/geometry/figures.py"
    ]


def test_the_wheel_has_every_folder():
    listed = re.findall(r'^    "tacheo\.(tacheo_plugin.*)",$', (ROOT / "pyproject.toml").read_text(), re.M)
    folders = {".".join(path.parent.relative_to(ROOT).parts) for path in TREES}
    assert set(listed) == folders - {"", "processing"}


def test_the_source_is_python_3_9():
    for path in TREES:
        assert ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))


def test_the_wheel_and_the_plugin_have_one_version():
    assert f'\nversion = "{version()}"\n' in (ROOT / "pyproject.toml").read_text()


def test_the_algorithm_reference_is_current(provider):
    assert PAGE.read_text(encoding="utf-8") == reference(provider), "run `make generated`"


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
