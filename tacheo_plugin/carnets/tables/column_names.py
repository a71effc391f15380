"""For each column of each kind of table, the headings that mean it.

They are in lower case, without accents, spaces or words such as "de" and "of". The best comes first.
"""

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
SIGHTS = {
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
LEVELS = {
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
OFFSETS = {
    "station": f"{_STATION} start origin debut",
    "base": "base towards toward to vers a end extremite fin backsight reference",
    "target": f"target cible {_POINT}",
    "abscissa": "abscissa abscisse chainage foot pied",
    "offset": "offset ordinate ordonnee perpendiculaire ecart",
    "faye": "faye foot45 pied45 abscissa45 abscisse45 chainage45",
    "side": "side cote",
    **_COMMON,
}
CONTROL = {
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
BOUNDARIES = {
    "parcel": "parcel parcelle parcels parcelles parcelid parcelno noparcelle numeroparcelle lot plot",
    "boundary": "boundary limite limites contour perimetre sommets vertices corners points",
    "owner": "owner owners proprietaire proprietaires",
    **{name: _COMMON[name] for name in ("file", "line")},
}
ROUTES = {
    "centrale": "centrale central centrales",
    "order": "order ordre",
    "route": "route routes cheminement itineraire parcours",
    **{name: _COMMON[name] for name in ("file", "line")},
}

# German, Italian, Spanish and Portuguese. They rank after the names above, in every kind of table.
_FOREIGN_POINT = (
    "punkt punktnummer punktnr punktname pktnr pkt nr nummer punto nomepunto numeropunto nombre nome ponto "
    "numeroponto nomeponto vertice"
)
FOREIGN = {
    "point": _FOREIGN_POINT,
    "code": "kode punktcode punktart beschreibung codice descrizione codigo descripcion descricao",
    "east": "rechtswert rechts rw ostwert ost este leste coordenadae coordenadaeste",
    "north": "hochwert hoch hw nordwert norte coordenadan coordenadanorte",
    "x": "coordenadax coordinatax xkoordinate",
    "y": "coordenaday coordinatay ykoordinate",
    "z": "hohe hoehe quota altitudine cota altura altitud elevacion elevacao coordenadaz zkoordinate",
    "station": "standpunkt stazione estacion estacao",
    "target": f"zielpunkt ziel puntobattuto puntovisado visado pontovisado {_FOREIGN_POINT}",
    "hi": "instrumentenhohe geratehohe altezzastrumentale altezzastrumento hstrumento alturainstrumento "
    "alturaaparato alturaaparelho",
    "ht": "zielhohe reflektorhohe prismenhohe altezzaprisma altezzamira alturaprisma alturamira alturasinal",
    "hz": "richtung horizontalrichtung horizontalwinkel angoloorizzontale letturaorizzontale "
    "angulohorizontal lecturahorizontal leiturahorizontal",
    "v": "vertikalwinkel angoloverticale letturaverticale angulovertical lecturavertical leituravertical",
    "zenith": "zenitwinkel zenitdistanz angolozenitale angulocenital angulozenital",
    "sd": "schragdistanz schragstrecke schragentfernung distanzainclinata distanciainclinada "
    "distanciageometrica",
    "hd": "horizontaldistanz horizontalstrecke distanzaorizzontale distanzaridotta distanciahorizontal "
    "distanciareducida distanciareduzida",
    "distance": "distanz strecke distanza distancia",
    "azimuth": "richtungswinkel acimut azimute",
    "dz": "hohenunterschied dislivello desnivel",
    "parcel": "flurstuck parzelle particella parcela lote",
    "boundary": "grenze confine lindero",
    "owner": "eigentumer proprietario propietario",
}
