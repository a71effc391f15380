"""The codes that a job uses, and the meanings that their names suggest. A person has the last word."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache

from .code_model import Code, CodeKind, FlagWord, LineFlag, line_code, plain
from .code_rows import CodeEntry, is_code_name
from .code_words import USUAL_FLAGS, WordReader
from .codes import CodeTable, default_codes

# For a default code, other words and abbreviations that may have its meaning.
_ALIASES = {
    "LIM": "BND BNDY PL PROPLINE PROPRIETE LP",
    "BRN": "BO BOR OGE STONE MON MONUMENT",
    "PEG": "IP IPF IR IRF IPS PIN REBAR BAR STAKE STK HUB PIQ",
    "CLOU": "PK MAG SPIT PKNAIL",
    "BAT": "BLG BDG BUILD HSE FACADE FAC GARAGE GAR BARN GRANGE",
    "ABRI": "HANGAR APPENTIS CABANE CARPORT",
    "TOIT": "EAVE EAVES TOITURE AUVENT OVERHANG",
    "TERRASSE": "DALLE SLAB PATIO DECK CONC CONCRETE BETON",
    "ESCALIER": "ESC MARCHE STEP STAIR STAIRS",
    "MUR": "MURET WL",
    "SOUTENEMENT": "RW RWALL RETWALL MS",
    "CLO": "FNC FEN FC CLF GRILLAGE BARBELE",
    "PORTAIL": "PTL PORTILLON GT",
    "HAIE": "HDG HE",
    "LISIERE": "BOIS FORET WOOD WOODS FOREST TL",
    "MASSIF": "JARDIN PELOUSE GARDEN GDN LAWN",
    "RTE": "EOP EPAV EOA EOR HWY HIGHWAY ASPH ASPHALT CHAUSSEE BCH VOIRIE RUE ENROBE",
    "CHE": "SW SWK SIDEWALK WALK FOOTPATH TRAIL DW DWY DRIVE DRIVEWAY TROTTOIR TROT ALLEE SENTIER",
    "BORDURE": "TC TBC BOC TOC FOC KB GUT GUTTER BORD BDR CANIVEAU CAN FE",
    "AXE": "CL CLN CENTERLINE CROWN",
    "GLISSIERE": "GR GRAIL",
    "VOIEFERREE": "RAIL RR RAILROAD SNCF",
    "PONT": "BRI BRG",
    "RUI": "CRK CREEK RIVER RIVIERE BERGE EW EOW",
    "FOS": "DIT DTCH SWALE",
    "MARE": "LAC LAKE BASSIN PISCINE POOL",
    "HDT": "HT TH HTAL HTALUS HAUT TOB TB TOPBANK CREST",
    "PDT": "BT BTAL BTALUS BAS BDT BOB BB BOTTOM",
    "RUP": "GB BL BREAK BREAKLINE",
    "LIGNEELEC": "OHE OHW OHL HTA",
    "CONDUITE": "WATERMAIN WLINE",
    "COLLECTEUR": "CUL CULV CULVERT BUSE DRAIN",
    "TN": "TOPO GRD GRND EG NS SHOT GL SOL TERRAIN PTN",
    "ARB": "TR DT DECID OAK MAPLE ASH BIRCH WILLOW FEUILLU CHENE HETRE TILLEUL PLATANE",
    "CONIFERE": "CT PINE SPRUCE FIR CEDAR SAPIN RESINEUX EPICEA",
    "FRUITIER": "APPLE POMMIER CERISIER OLIVIER",
    "ARBUSTE": "BUSH SHB BUISSON",
    "ROCHER": "BOULDER",
    "RN": "TBM NGF",
    "SONDAGE": "BH FORAGE PIEZO",
    "POT": "UP POST",
    "POTELEC": "PP EDF PBT HP ENEDIS",
    "POTTEL": "PTT FT",
    "HAUBAN": "GUY GW",
    "LAMPADAIRE": "LIGHT LT SL LAMPE CANDELABRE CAND ECL ECLAIRAGE",
    "COFFRET": "TRANSFO XFMR",
    "ARMOIRE": "TPED PED",
    "CHAMBRE": "TMH L1T L2T",
    "REG": "MANHOLE TAMPON RV",
    "REGCARRE": "IC",
    "REGEU": "SMH SSMH SANMH EU",
    "REGEP": "DMH SDMH STMH",
    "AVALOIR": "CB CI INLET GY AV",
    "GRILLE": "DI",
    "DESCENTE": "DEP RWP DOWNSPOUT GOUTTIERE",
    "RADIER": "IL FILDEAU",
    "BAC": "WV SV VANNE AEP",
    "VANNEGAZ": "GV",
    "COMPTEUR": "WM CPT",
    "COFFRETGAZ": "GM GAZ GAS GDF",
    "INCENDIE": "FH HYD PI BI",
    "FONTAINE": "ROBINET SPIGOT",
    "PANNEAU": "SGN PAN",
    "FEU": "TSIG",
    "BAL": "MB MAILBOX",
    "MAT": "FP",
    "CALVAIRE": "CROIX",
    "ST": "CP TRAV BS FS POLYGO",
}
_FLAG_ALIASES = {
    LineFlag.CLOSE: "CLOS CLSE CLOSED FERM",
    LineFlag.CONTINUE: "CONT CONTINUE SUITE",
    LineFlag.ARC: "OC POC",
    LineFlag.CURVE_BEGIN: "PC BC",
    LineFlag.CURVE_END: "PT EC",
    LineFlag.RECTANGLE: "RECT RECTANGLE",
    LineFlag.CIRCLE: "CIR CIRC CIRCLE CERCLE",
    LineFlag.SQUARE: "SQ SQUARE EQ EQUERRE",
    LineFlag.PARALLEL: "OFF OFFSET PARALLEL PARALLELE",
    LineFlag.RECALL: "RPN",
    LineFlag.JOIN: "CPN JPN",
}
_STEM = re.compile(r"[^\d.<>@=]*[^\d.<>@=_-]|\d+")


def codes_used(texts: Iterable[str], codes: CodeTable) -> Counter[str]:
    """On how many points each code or flag stands, known or not. EP1 and EP2.B both count for EP."""
    counts: Counter[str] = Counter()
    for text, count in Counter(texts).items():
        coding = codes.read(text)
        names = {word.code.name for word in coding.words} | set(map(_name_in, coding.unknown))
        names |= {
            word for word in re.split(r"[\s+,;|/]", plain(text)) if word in USUAL_FLAGS or word in codes.flags
        }
        counts.update(dict.fromkeys(filter(is_code_name, names), count))
    return counts


def proposal(name: str) -> CodeEntry | None:
    """From a word in English or French, its usual abbreviation, its start, or its consonants."""
    known = _vocabulary()
    if name in known:
        return known[name]._replace(name=name)
    codes = {word: entry for word, entry in known.items() if isinstance(entry, Code) and len(word) > 3}
    for fits in (
        lambda word: len(name) > 2 and word.startswith(name),
        lambda word: name in (word + "S", word + "X"),
        lambda word: (
            len(_skeleton(word)) > 2 and len(name) < len(word) and _skeleton(word) == _skeleton(name)
        ),
    ):
        meanings = {code._replace(name=name) for word, code in codes.items() if fits(word)}
        if meanings:
            return meanings.pop() if len(meanings) == 1 else None
    return None


def _name_in(word: str) -> str:
    """The code that a word would be read as, if that code were known."""
    word = plain(word)
    stem = match[0] if (match := _STEM.match(word)) else ""
    if word in _vocabulary() or not stem:
        return word
    return stem if WordReader({stem: line_code(stem, CodeKind.OTHER)}, {}).read(word).words else word


def _skeleton(word: str) -> str:
    return word[:1] + re.sub("[AEIOUY]", "", word[1:])


@cache
def _vocabulary() -> dict[str, CodeEntry]:
    codes = default_codes().codes
    flags = {**USUAL_FLAGS, **{word: flag for flag, words in _FLAG_ALIASES.items() for word in words.split()}}
    return {
        **{word: codes[name] for name, words in _ALIASES.items() for word in words.split()},
        **{word: FlagWord(word, flag) for word, flag in flags.items()},
        **codes,
    }
