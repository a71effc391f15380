"""Accents are stripped, and nothing else is."""

import unicodedata

import pytest
from tacheo.tacheo_plugin.accents import without_accents


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_accents_go_however_they_are_encoded(form):
    assert without_accents(unicodedata.normalize(form, "Bâti Grundstück FAÇADE")) == "Bati Grundstuck FACADE"


@pytest.mark.parametrize("text", ["M²", "cours d’eau", "Straße", "граница", "N°12", ""])
def test_other_signs_are_kept(text):
    assert without_accents(text) == text
