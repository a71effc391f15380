"""The answers of a job, and the cures that they apply."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple, Optional

from ..corrections import Correction, RowKey, row_key
from ..findings import Choice, Finding, FindingKey, Level
from ..i18n import tr
from ..model import Carnet
from ..progress import Progress
from .ledger import CHANGE, Ledger
from .rows import Cells, RowId, are_alike, cell_for, column_of, rows_in


class CellChange(NamedTuple):
    row: RowId
    column: str
    old: Any
    new: Any
    station: str


Cure = Optional[list[CellChange]]  # None: it does not fit the rows, and will be refused


@dataclass
class Offer:
    """A finding with choices, as it was written in `findings`."""

    key: FindingKey
    level: str
    message: str
    size: float | None
    labels: dict[str, str]  # by the id of each choice
    cures: dict[str, Cure]  # for the choices that correct something
    doubted: dict[str, list[str]]  # the points that each of these leaves in doubt
    answer: str
    entries: list[int] = field(default_factory=list)  # the numbers of the corrections that it has made

    def finding(self) -> Finding:
        choices = tuple(Choice(*choice) for choice in self.labels.items())
        about = {**self.key._asdict(), "size": self.size, "choices": choices, "answer": self.answer}
        doubted = tuple(self.doubted.get(self.answer, ()))
        return Finding(Level(self.level), message=self.message, doubted=doubted, **about)


@dataclass
class AnswerBook:
    """A cure removes its finding, so the job keeps that. Every other answer is given to each computation."""

    given: dict[FindingKey, str] = field(default_factory=dict)
    cured: list[Offer] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)  # of the latest computation

    def take(
        self, rows: Iterable[Cells], ledger: Ledger, written: Callable[[RowId, str], Any], progress: Progress
    ) -> None:
        """Follow what was typed in these rows of `findings`. `written` gives a cell of the carnet."""
        offers = [*self.offers, *self.cured]
        by_key = {offer.key: offer for offer in offers}
        by_message = {(offer.key, offer.message): offer for offer in offers}
        changed: list[tuple[Offer, str]] = []
        for row in rows:
            texts = (str(row.get(name) or "") for name in ("kind", "subject", "file"))
            key = FindingKey(next(texts), next(texts), next(texts), row.get("line") or 0)
            typed = "" if row.get("answer") is None else str(row["answer"]).strip()
            offer = by_message.get((key, row.get("message", ""))) or (
                by_key.get(key) if row.get("choices") else None
            )
            choice = _choice(typed, offer.labels if offer else {})
            if typed and not choice:
                _refuse_answer(key, typed, offer, progress)
            elif offer and choice != offer.answer:
                changed.append((offer, choice))
        for offer, _ in changed:
            self._withdraw(offer, ledger)
        for offer, choice in changed:
            if choice in offer.cures:
                self._cure(replace(offer, answer=choice, entries=[]), ledger, written, progress)
            elif choice:
                self.given[offer.key] = choice
        self.cured = [
            offer for offer in self.cured if not all(ledger.entries[n - 1].undo for n in offer.entries)
        ]

    def move(self, rows: Mapping[RowId, RowId], key_of: Callable[[FindingKey], FindingKey | None]) -> None:
        """Follow the findings into a new version of a field book. `key_of` gives None if the row is gone."""
        self.given = {moved: answer for key, answer in self.given.items() if (moved := key_of(key))}
        for offer in self.cured:
            offer.key = key_of(offer.key) or offer.key._replace(line=0)
            for changes in offer.cures.values():
                for i, change in enumerate(changes or ()):
                    changes[i] = change._replace(row=rows.get(change.row, change.row))  # type: ignore[index]

    def note_offers(
        self, findings: Iterable[Finding], carnet: Carnet, ids: Mapping[str, Sequence[RowId]]
    ) -> None:
        """Keep what the findings offer, for the next computation to follow the answers."""
        cured = [offer.finding() for offer in self.cured]
        offered = [finding for finding in findings if finding.choices and finding not in cured]
        lines = {c.row[1:3] for finding in offered for choice in finding.choices for c in choice.corrections}
        rows: dict[RowKey, list[tuple[RowId, Any]]] = defaultdict(list)
        for table in ("observations", "control") if lines else ():
            for row_id, row in zip(ids[table], rows_in(carnet, table)):
                if (row.file, row.line) in lines:
                    rows[row_key(row)].append((row_id, row))
        self.offers = [
            Offer(
                finding.key._replace(line=int(finding.line)),
                finding.level.value,
                finding.message,
                None if finding.size is None else float(finding.size),
                {choice.id: choice.label for choice in finding.choices},
                {c.id: _cell_changes(c.corrections, rows) for c in finding.choices if c.corrections},
                {choice.id: list(choice.doubted) for choice in finding.choices if choice.corrections},
                finding.answer,
            )
            for finding in offered
        ]

    def _withdraw(self, offer: Offer, ledger: Ledger) -> None:
        for number in offer.entries:
            ledger.entries[number - 1].undo = True
        if not offer.entries:
            self.given.pop(offer.key, None)

    def _cure(
        self, offer: Offer, ledger: Ledger, written: Callable[[RowId, str], Any], progress: Progress
    ) -> None:
        changes = offer.cures[offer.answer]
        if not changes or not all(
            are_alike(ledger.in_force(c.row, c.column, written(c.row, c.column)), c.old) for c in changes
        ):
            message = tr(
                "The answer “{answer}” is not applied, since the readings that it corrects have changed. "
                "Answer again if the finding is still there.",
                answer=offer.labels[offer.answer],
            )
            progress.warn("cure_unfit", message, **_about(offer.key))
            return
        for row, column, old, new, station in changes:
            read = ledger.as_read(row, column, written(row, column))
            details = {"old": old, "new": new, "read": read, "station": station, "cause": offer.key.kind}
            offer.entries.append(ledger.log(row, CHANGE, field=column, **details).number)
        self.cured.append(offer)


def _cell_changes(corrections: Iterable[Correction], rows: Mapping[RowKey, list[tuple[RowId, Any]]]) -> Cure:
    """A line may hold both faces of a sight. The old value tells them apart."""
    changes: dict[tuple[RowId, str], CellChange] = {}
    for key, name, old, new in corrections:
        fitting = [(row_id, row) for row_id, row in rows.get(key, ()) if are_alike(getattr(row, name), old)]
        if not fitting:
            return None
        for row_id, row in fitting:
            cells = cell_for(row, name, getattr(row, name)), cell_for(row, name, new)
            changes[row_id, name] = CellChange(row_id, column_of(name), *cells, getattr(row, "station", ""))
    return list(changes.values())


def _choice(typed: str, labels: Mapping[str, str]) -> str:
    """The id that was typed, in any case, or that of the label that was typed."""
    if typed in labels:
        return typed
    return next(
        (name for name, label in labels.items() if typed.casefold() in (name.casefold(), label.casefold())),
        "",
    )


def _refuse_answer(key: FindingKey, typed: str, offer: Offer | None, progress: Progress) -> None:
    if offer is None:
        message = tr(
            "The finding “{kind}” has no choices, so the answer “{answer}” is not used. Correct its cause.",
            kind=key.kind,
            answer=typed[:60],
        )
    else:
        message = tr(
            "“{answer}” is not a choice of the finding “{kind}”, so it is not used. Type one of: {choices}.",
            kind=key.kind,
            answer=typed[:60],
            choices=", ".join(offer.labels),
        )
    progress.warn("unknown_answer", message, **_about(key))


def _about(key: FindingKey) -> dict[str, Any]:
    return {"subject": key.subject, "file": key.file, "line": key.line if isinstance(key.line, int) else 0}
