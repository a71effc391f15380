"""Makes `tr` speak QGIS's language, through the Qt translation files in i18n/."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..about import ROOT
from ..i18n import install_translator


def use_language(language: str = "") -> None:
    """`language` is a code such as fr; by default, that of QGIS. One with no translation gives English."""
    language = language or QgsSettings().value("locale/userLocale", "") or QLocale().name()
    # The translator stays private: nothing is left in the application when the plugin is unloaded.
    translator = QTranslator()
    if translator.load(str(ROOT / "i18n" / f"tacheo_{language[:2].lower()}.qm")):
        install_translator(lambda text: translator.translate(b"Tacheo", text.encode()) or text)
    else:
        install_translator(str)
