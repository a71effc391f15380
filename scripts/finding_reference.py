"""Writes docs/reference/finding-kinds.md from the calls in the source that report a finding."""

from __future__ import annotations

import ast
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checkout import ROOT
from translations import source_files

PAGE = ROOT / "docs" / "reference" / "finding-kinds.md"
_INTRODUCTION = """# Kinds of finding

Every `kind` that a [finding](findings.md) can have, with one of its messages as an example. Words in
braces stand for names and figures. A message that is put together from parts may have no example.
`make generated` writes this page from the source.
"""
_LEVEL_OF_CALL = {"fault": "fault", "ask": "question", "warn": "note", "info": "note"}
_HEADINGS = {"fault": "Faults", "question": "Questions", "note": "Notes"}
_EXAMPLE_LENGTH = 160


class KindUse(NamedTuple):
    level: str
    kind: str
    message: str  # empty if it is not written near the call


def reference(sources: Iterable[str] | None = None) -> str:
    """The page for these texts of modules; by default, for those of the plugin."""
    if sources is None:
        sources = (path.read_text(encoding="utf-8") for path in source_files())
    messages: dict[str, dict[str, list[str]]] = {level: defaultdict(list) for level in _HEADINGS}
    for source in sources:
        tree = ast.parse(source)
        for use in _uses(tree, (tree,)):
            messages[use.level][use.kind].append(use.message)
    lines = [_INTRODUCTION]
    for level, kinds in messages.items():
        if kinds:
            lines.append(f"## {_HEADINGS[level]}\n\n| kind | level | example |\n|---|---|---|")
            lines += (f"| `{kind}` | {level} | {_example(kinds[kind])} |" for kind in sorted(kinds))
            lines.append("")
    return "\n".join(lines)


def _uses(node: ast.AST, scopes: tuple[ast.AST, ...]) -> Iterator[KindUse]:
    """`scopes` are the functions round `node`, the innermost first, and then its module."""
    if isinstance(node, ast.FunctionDef):
        scopes = (node, *scopes)
    if isinstance(node, ast.Call):
        yield from _uses_in_call(node, scopes)
    for child in ast.iter_child_nodes(node):
        yield from _uses(child, scopes)


def _uses_in_call(call: ast.Call, scopes: tuple[ast.AST, ...]) -> Iterator[KindUse]:
    name = _name(call.func)
    if name != "Finding" and name not in _LEVEL_OF_CALL:
        return
    order = ("level", "kind", "message") if name == "Finding" else ("kind", "message")
    given = {keyword.arg: keyword.value for keyword in call.keywords} | dict(zip(order, call.args))
    if name == "Finding":
        levels = [_name(level).lower() for level in _alternatives(given.get("level"))]
        levels = [level for level in levels if level in _HEADINGS] or ["note"]
    else:
        levels = [_LEVEL_OF_CALL[name]]
    kinds = _alternatives(given.get("kind"))
    # With a choice of kinds, there is no telling which message goes with which.
    message = (
        _message(given["message"], scopes, call.lineno) if "message" in given and len(kinds) == 1 else ""
    )
    for kind in kinds:
        if isinstance(kind, ast.Constant) and re.fullmatch("[a-z][a-z0-9_]*", str(kind.value)):
            yield from (KindUse(level, str(kind.value), message) for level in levels)


def _name(node: ast.AST | None) -> str:
    return getattr(node, "id", "") or getattr(node, "attr", "")


def _alternatives(node: ast.AST | None) -> list[ast.AST | None]:
    if isinstance(node, ast.IfExp):
        return _alternatives(node.body) + _alternatives(node.orelse)
    return [node]


def _message(node: ast.AST, scopes: tuple[ast.AST, ...], line: int) -> str:
    """The first text marked for translation in `node`. A name stands for its last value above `line`."""
    if isinstance(node, ast.Name):
        for scope in scopes:
            statements = (
                ast.walk(scope) if isinstance(scope, ast.FunctionDef) else ast.iter_child_nodes(scope)
            )
            assigned = [
                statement
                for statement in statements
                if isinstance(statement, ast.Assign)
                and statement.lineno < line
                and _name(statement.targets[0]) == node.id
            ]
            if assigned:
                last = max(assigned, key=lambda statement: statement.lineno)
                return _message(last.value, scopes, last.lineno)
    if isinstance(node, ast.Call) and _name(node.func) in ("tr", "later"):
        text = node.args[0]
        return str(text.value) if isinstance(text, ast.Constant) else _message(text, scopes, line)
    texts = (_message(child, scopes, line) for child in ast.iter_child_nodes(node))
    return next(filter(None, texts), "")


def _example(messages: list[str]) -> str:
    """The first whole message, without its formats, and cut to one sentence if it is long."""
    text = min(messages, key=lambda message: (not message, not message.endswith(".")))
    text = re.sub(r"\{(\w+)[:!][^}]*\}", r"{\1}", " ".join(text.split()))
    if len(text) > _EXAMPLE_LENGTH:
        text = re.split(r"(?<=\.) (?=[A-Z])", text)[0]
    return re.sub(r"([|<*])", r"\\\1", text)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
