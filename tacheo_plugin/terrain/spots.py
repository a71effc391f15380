"""The points and places that a finding about the ground concerns."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Lengths, Positions
from ..geometry.places import place_text
from ..i18n import tr
from ..listing import first_few
from ..progress import Progress

_MANY = 50  # more like cases than this are not worth visiting one by one


class Spots(NamedTuple):
    places: Positions
    names: list[str]  # empty for a place with no name

    @staticmethod
    def unnamed(places: Positions) -> Spots:
        return Spots(places, [""] * len(places))

    def label(self, i: int) -> str:
        return self.names[i] or place_text(self.places[i])

    def listed(self) -> str:
        """The first few, for a message."""
        return first_few(map(self.label, range(len(self.places))))

    def warn(
        self, kind: str, message: Callable[[int], str], progress: Progress, sizes: Lengths | None = None
    ) -> None:
        """A finding for each spot, worded by `message` from its index, the largest first.

        If there are many, the largest stands for them all. `sizes` are in metres.
        """
        count = len(self.places)
        order = np.arange(count) if sizes is None else np.argsort(-sizes, kind="stable")
        others = [tr("There are {count} more such cases.", count=count - 1)] if count > _MANY else []
        for i in order[: 1 if others else count].tolist():
            progress.warn(
                kind,
                " ".join([message(i), *others]),
                subject=self.names[i],
                size=None if sizes is None else float(sizes[i]),
                place=complex(self.places[i]),
            )
