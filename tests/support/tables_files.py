import io
import zipfile

from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.progress import Progress

SIGHTS = """station,target,hi,ht,hz,v,sd,code
S1,007,1.552,1.300,12.3456,99.1234,45.678,clôture
S1,7,1.552,-0.100,387.6543,101.5000,1234.567,
S2,S1,1.600,1.300,200.0000,98.7654,80.125,
"""


def read(content, name="book.csv", **options):
    """The carnet in a text or in bytes, and what was said of it: (carnet, warnings, remarks)."""
    progress = Progress()
    data = content.encode() if isinstance(content, str) else content
    carnet = read_file(CarnetFile(name, data), ReadOptions(**options), progress)
    warnings, remarks = (
        "\n".join(note.text for note in progress.findings if note.is_warning == wanted)
        for wanted in (True, False)
    )
    return carnet, warnings, remarks


def sights(content, **options):
    """The observations without their file and line."""
    return [row._replace(file="", line=0) for row in read(content, **options)[0].observations]


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def xlsx_members(sheets, strings=(), formats=()):
    """`sheets` maps a name to the XML of its rows. Cell style n + 1 has the number format `formats[n]`."""
    links = [f'<Relationship Id="r{i}" Type="x/worksheet" Target="s{i}.xml"/>' for i in range(len(sheets))]
    links += [
        '<Relationship Id="a" Type="x/sharedStrings" Target="/xl/strings.xml"/>',
        '<Relationship Id="b" Type="x/styles" Target="styles.xml"/>',
    ]
    listed = "".join(f'<sheet name="{name}" r:id="r{i}"/>' for i, name in enumerate(sheets))
    codes = "".join(f"<numFmt numFmtId='{170 + i}' formatCode='{code}'/>" for i, code in enumerate(formats))
    styles = "".join(f'<xf numFmtId="{170 + i}"/>' for i in range(len(formats)))
    return {
        "xl/workbook.xml": f'<workbook xmlns:r="r"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{''.join(links)}</Relationships>",
        "xl/strings.xml": f"<sst>{''.join(f'<si>{text}</si>' for text in strings)}</sst>",
        "xl/styles.xml": f"<styleSheet><numFmts>{codes}</numFmts>"
        f'<cellXfs><xf numFmtId="0"/>{styles}</cellXfs></styleSheet>',
        **{
            f"xl/s{i}.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
            for i, rows in enumerate(sheets.values())
        },
    }


def xlsx_row(*cells):
    """Text, a number, or the XML of a cell."""
    return "<row>{}</row>".format(
        "".join(
            f"<c><v>{cell}</v></c>"
            if not isinstance(cell, str)
            else cell
            if cell.startswith("<")
            else f'<c t="inlineStr"><is><t>{cell}</t></is></c>'
            for cell in cells
        )
    )


def ods_row(*cells, repeats=1):
    parts = (
        f'<table:table-cell office:value-type="float" office:value="{cell}"/>'
        if not isinstance(cell, str)
        else cell
        if cell.startswith("<")
        else f'<table:table-cell office:value-type="string"><text:p>{cell}</text:p></table:table-cell>'
        for cell in cells
    )
    return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(parts)}</table:table-row>'


def ods_members(rows):
    sheet = f'<table:table table:name="A">{rows}</table:table>'
    return {"content.xml": f"<office:document-content>{sheet}</office:document-content>"}
