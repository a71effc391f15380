"""What a row of headings says: the kind of table, and the meaning and unit of each column."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from .cells import ANGLE_UNITS, FINE_UNITS, LENGTH_UNITS, Cell, text, words


class TableKind(Enum):
    SIGHTS = "sights"
    OFFSETS = "offsets"
    LEVELS = "levels"
    CONTROL = "control"
    BOUNDARIES = "boundaries"
    ROUTES = "routes"


class Heading(NamedTuple):
    position: int
    title: str  # as typed
    unit: str = ""  # a key of one of the tables of units in `cells`


class Header(NamedTuple):
    kind: TableKind
    columns: dict[str, Heading]
    others: list[Heading]  # the columns that have no meaning here
    repeated: list[Heading]  # those of `others` that name a measurement a second time
    width: int


# For each column, its other names: in lower case, without accents, spaces, "de" or "of". Best first.
_POINT = (
    "point pointname pointid pointnumber pointno nompoint numeropoint nopoint numpoint matricule "
    "pt pts points ptid ptno ptname nopt pnt name nom numero number num no id p"
)
_STATION = "station stn sta st stationname stationid nomstation nostation occupied from de depuis origine"
_COMMON = {
    "code": "code codes pcode featurecode codepoint codification description desc descr nature",
    "use": "use used utiliser utilise utilisee actif active",
    "file": "file fichier",
    "line": "line ligne",
}
_SIGHTS = {
    "station": f"{_STATION} at",
    "target": "target cible pointvise ptvise vise visee pv targetname targetid targetpoint foresight fs "
    f"to vers a {_POINT}",
    "setup": "setup miseenstation mes",
    "hi": "hi ih instrumentheight heightinstrument instheight hauteurinstrument hauteurstation "
    "hauteurappareil hauteurtourillons hautinstrument hinstrument hinst hinstr hstation",
    "ht": "ht th targetheight heighttarget prismheight reflectorheight rodheight hr hp hv hc hauteurcible "
    "hauteurprisme hauteurvoyant hauteurreflecteur hauteurmire hauteursignal hauteurvisee hautprisme "
    "hcible hprisme hvoyant",
    "hz": "hz ha ah lh horizontalangle anglehorizontal anglehz hzangle horizangle hangle angleh direction "
    "dir horizontalcircle cerclehorizontal lecturehorizontale lecturehz horizontaldirection "
    "directionhorizontale horizontal hz1 hzcg hzf1 hzface1 hzfl",
    "v": "v va av lv vz verticalangle anglevertical vertangle anglev vangle verticalcircle cerclevertical "
    "lectureverticale lecturev vertical v1 vcg vf1 vface1 vfl",
    "zenith": "zenith za zenithangle anglezenithal zenithal zenithale distancezenithale zenithdistance zen",
    "elevation": "elevationangle angleelevation anglesite site inclination inclinaison elevation elev",
    "hz2": "hz2 hzcd hzf2 hzface2 hzfr",
    "v2": "v2 vcd vf2 vface2 vfr",
    "sd": "sd slopedistance slopedist sdist slope di dp ds distanceinclinee distinclinee distancepente "
    "distanceoblique distanceselonpente distancesuivantpente distincl",
    "hd": "hd horizontaldistance horizontaldist horizdist hdist distancehorizontale disthorizontale "
    "disthoriz disthz distancereduite",
    "distance": "distance dist d length longueur",
    "stadia": "stadia stadiadistance distancestadimetrique distancestadia stadimetrie nombregenerateur",
    "wires": "wires fils readings lectures staffreadings lecturesmire",
    "upper": "upper upperwire top topwire filsuperieur filsup filhaut lecturehaute",
    "middle": "middle middlewire mid filniveleur filmoyen filmedian filmilieu filaxial",
    "lower": "lower lowerwire bottom bottomwire filinferieur filinf filbas lecturebasse",
    "azimuth": "azimuth azimut gisement gis bearing az",
    "backsight": "backsight bs reference ref arriere viseearriere pointarriere",
    "angle": "angle",
    "dx": "dx deltax",
    "dy": "dy deltay",
    "deast": "deast deasting deltae deltaeast dest",
    "dnorth": "dnorth dnorthing deltan deltanorth dnord",
    "dz": "dz deltaz deltah denivelee denivele deniv heightdifference differencehauteur differenceniveau",
    "vd": "vd verticaldistance distanceverticale",
    "dh": "dh",
    "dn": "dn",
    "orientation": "orientation orientatio v0 g0",
    "along": "along longitudinal decalagelongitudinal",
    "across": "across transversal lateral decalagelateral decalagetransversal",
    "up": "up decalagevertical",
    "centre_hd": "centrehd centerhd distancecentre",
    "centre_hz": "centrehz centerhz lecturecentre",
    **{
        f"s_{name}": " ".join(
            f"{prefix}{measure}"
            for prefix in ("s", "sigma", "std", "stdev", "sd", "ecarttype", "et")
            for measure in measures.split()
            if prefix + measure not in ("sd", "sdist")
        )
        for name, measures in {
            "hz": "hz angle direction azimuth gisement",
            "v": "v zenith",
            "d": "d sd hd dist distance",
            "dx": "dx x",
            "dy": "dy y",
            "dz": "dz z dh denivelee",
        }.items()
    },
    **{name: name.replace("_", "") for name in ("r_xy", "r_xz", "r_yz", "a_priori", "rb", "rf", "rz")},
    "level_line": "levelline levellin",
    "hd_back": "hdback",
    "angle_unit": "angleunit angleunits uniteangle uniteangles uniteangulaire",
    **_COMMON,
}
_LEVELS = {
    "point": f"{_POINT} repere station",
    "back": "back backsight bs backreading rb arriere lar lecturearriere coupsarriere couparriere "
    "viseearriere ruckblick rueckblick indietro atras re",
    "intermediate": "intermediate intermediatesight intermediatereading inter int is ifs rz intermediaire "
    "lectureintermediaire rayonnement rayonne zwischenblick intermedia",
    "fore": "fore foresight fs forereading rf avant lav lectureavant coupsavant coupavant viseeavant "
    "vorblick avanti adelante vante",
    "hd_back": "hdback backdistance distanceback bsdistance bsdist distancearriere distarriere dar",
    "hd_fore": "hdfore foredistance distancefore fsdistance fsdist distanceavant distavant dav",
    "distance": "distance dist hd portee",
    "z": "z rl reducedlevel level height altitude alt elevation elev cote hohe quota cota",
    "sight": "angle hz v azimuth gisement target to",  # These make it a table of sights.
    "code": f"{_COMMON['code']} remarks remarques",
}
_OFFSETS = {
    "station": f"{_STATION} start origin debut",
    "base": "base towards toward to vers a end extremite fin backsight reference",
    "target": f"target cible {_POINT}",
    "abscissa": "abscissa abscisse chainage foot pied",
    "offset": "offset ordinate ordonnee perpendiculaire ecart",
    "faye": "faye foot45 pied45 abscissa45 abscisse45 chainage45",
    "side": "side cote",
    **_COMMON,
}
_CONTROL = {
    **{name: name for name in ("verdict", "doubt", "notice")},
    "point": f"{_POINT} station sommet borne repere n",
    "x": "x coordx xcoord coordonneex abscisse",
    "y": "y coordy ycoord coordonneey ordonnee",
    "east": "easting eastings east est e",
    "north": "northing northings north nord",
    "z": "z coordz zcoord coordonneez altitude alt elevation elev height h level rl cote",
    **{
        f"s{axis}": f"s{axis} sigma{axis} std{axis} sd{axis} ecarttype{axis} et{axis}" + more
        for axis, more in (("x", ""), ("y", ""), ("z", " sh sigmah"))
    },
    "seast": "se sigmae eastingrms",
    "snorth": "sn sigman northingrms",
    "s_plan": "lateralrms hrms hsdv horizontalrms horizontalprecision precisionhorizontale",
    "s_height": "elevationrms vrms vsdv verticalrms verticalprecision precisionverticale",
    **{
        name: " ".join(word + frame for frame in ("", "wgs84", "etrs89", "rgf93") for word in words.split())
        for name, words in {
            "latitude": "latitude lat latitud latitudine breite φ phi",
            "longitude": "longitude lon long lng longitud longitudine lange laenge λ lambda",
        }.items()
    },
    "north_south": "ns",
    "east_west": "ew eo",
    "ellipsoidal": "ellipsoidal ellipsoida ellipsoidalheight ellipsoidheight ellheight ellht hell hellips "
    "hellipsoidal heightellipsoidal hauteurellipsoidale hauteurellipsoide he hae ellipsoidischehohe",
    "antenna": "antenna antennaheight hauteurantenne antenne",
    "antenna_unit": "antennaheightunits",
    "fix": "fix solutionstatus solution solutiontype fixtype",
    "cs_name": "csname",
    "z_geoid": "zgeoid",
    "role": "role",
    "role_z": "rolez",
    **_COMMON,
    "code": f"{_COMMON['code']} d",  # as in P, N, E, Z, D
}
_BOUNDARIES = {
    "parcel": "parcel parcelle parcels parcelles parcelid parcelno noparcelle numeroparcelle lot plot",
    "boundary": "boundary limite limites contour perimetre sommets vertices corners points",
    "owner": "owner owners proprietaire proprietaires",
    **{name: _COMMON[name] for name in ("file", "line")},
}
_ROUTES = {
    "centrale": "centrale central centrales",
    "order": "order ordre",
    "route": "route routes cheminement itineraire parcours",
    **{name: _COMMON[name] for name in ("file", "line")},
}
_ALIASES = {
    kind: {
        alias: (column, rank) for column, names in table.items() for rank, alias in enumerate(names.split())
    }
    for kind, table in {
        TableKind.ROUTES: _ROUTES,
        TableKind.BOUNDARIES: _BOUNDARIES,
        TableKind.OFFSETS: _OFFSETS,
        TableKind.LEVELS: _LEVELS,
        TableKind.SIGHTS: _SIGHTS,
        TableKind.CONTROL: _CONTROL,
    }.items()
}
_MEASURED = {"hz", "v", "zenith", "elevation", "hz2", "v2", "sd", "hd", "distance", "stadia", "wires"}
_MEASURED |= {"upper", "lower", "azimuth", "angle", "dx", "dy", "deast", "dnorth", "dz", "dh", "dn"}
_ONLY_ONCE = _MEASURED | {"hi", "ht", "x", "y", "east", "north", "abscissa", "offset", "faye"}
_FILLERS = frozenset(("de", "du", "des", "la", "le", "l", "of", "the"))
_UNITS = {*LENGTH_UNITS, *ANGLE_UNITS, *FINE_UNITS}


def header_of(row: Sequence[Cell]) -> Header | None:
    """None if the row is not the header of any table."""
    titles = [Heading(i, text(cell)) for i, cell in enumerate(row[:300]) if cell != ""]
    for kind in _ALIASES:
        columns, others, repeated = _match(titles, kind)
        if _is_complete(kind, set(columns)):
            return Header(kind, columns, others, repeated, titles[-1].position + 1)
    return None


def is_unit(name: str) -> bool:
    return name in _UNITS


def _match(titles: list[Heading], kind: TableKind) -> tuple[dict[str, Heading], list[Heading], list[Heading]]:
    found, others = [], []
    for heading in titles:
        alias, unit = _alias(heading.title, kind)
        if alias:
            found.append((alias, heading._replace(unit=unit)))
        else:
            others.append(heading)
    meanings = _meanings([alias for alias, _ in found], kind)
    columns: dict[str, Heading] = {}
    repeated = []
    for (column, _), (_, heading) in sorted(zip(meanings, found), key=lambda pair: pair[0][1]):
        if columns.setdefault(column, heading) is not heading:
            others.append(heading)
            if column in _ONLY_ONCE:
                repeated.append(heading)
    return columns, sorted(others), repeated


def _meanings(aliases: list[str], kind: TableKind) -> list[tuple[str, int]]:
    """The column and rank of each alias. A few aliases change meaning with the other columns."""
    columns = [_ALIASES[kind][alias][0] for alias in aliases]
    special = {}
    if kind is TableKind.CONTROL and "east" in columns and "north" not in columns:
        special["n"] = ("north", 0)
    if kind is TableKind.SIGHTS:
        if "de" in aliases and "dn" in aliases and columns.count("station") > 1:
            special.update(de=("deast", 0), dn=("dnorth", 0))
        if "backsight" not in columns and "angle" in columns and columns.count("station") > 1:
            special.update(dict.fromkeys(("from", "de", "depuis"), ("backsight", 0)))  # at, from, to
        if not {"backsight", "hz"} & {*columns, *(special[a][0] for a in aliases if a in special)}:
            special["angle"] = ("hz", 0)
        if "hi" not in columns and columns.count("ht") == 2:
            special["ht"] = ("hi", 0)  # hauteur des tourillons, beside the height of the prism
    return [special.get(alias) or _ALIASES[kind][alias] for alias in aliases]


@lru_cache(maxsize=4096)
def _alias(title: str, kind: TableKind) -> tuple[str, str]:
    """The known name in a heading, and the unit after it: "Dist. inclinée (m)", "hz_gon"."""
    parts = words(title)
    if kind is TableKind.SIGHTS and parts[:2] in (("s", "d"), ("s", "dist")):
        parts = ("sigma", *parts[1:]) if "." not in title else parts  # s_d is a deviation, S.D. a distance
    for cut in range(len(parts), 0, -1):
        name, unit = parts[:cut], "".join(parts[cut:])
        if unit and len(name) > 1 and name[-1] in ("en", "in"):
            name = name[:-1]
        if unit and unit not in _UNITS:
            continue
        short = [word for i, word in enumerate(name) if word not in _FILLERS and (word != "d" or i == 0)]
        for alias in ("".join(name), "".join(short)):
            if alias in _ALIASES[kind]:
                return alias, unit
    return "", ""


def _is_complete(kind: TableKind, columns: set[str]) -> bool:
    if kind is TableKind.ROUTES:
        return {"centrale", "route"} <= columns
    if kind is TableKind.BOUNDARIES:
        return {"parcel", "boundary"} <= columns
    if kind is TableKind.LEVELS:
        return {"point", "back", "fore"} <= columns and "sight" not in columns
    if kind is TableKind.OFFSETS:
        return {"station", "base", "target", "abscissa"} <= columns and bool({"offset", "faye"} & columns)
    if kind is TableKind.SIGHTS:
        # With no station, only circle readings tell sights from a list of points with an "elevation".
        return "target" in columns and bool(
            (_MEASURED if "station" in columns else {"hz", "azimuth"}) & columns - {"elevation"}
        )
    plan = {"x", "y"} <= columns or {"east", "north"} <= columns or {"latitude", "longitude"} <= columns
    return plan or {"point", "z"} <= columns
