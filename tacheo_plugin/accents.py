"""Matching words whether or not their accents were typed."""

from __future__ import annotations

import unicodedata


def without_accents(text: str) -> str:
    """Turn "Bâti" into "Bati". Case is kept, and so are signs such as ² and letters of other alphabets."""
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
