"""The parts of an empty workbook. They hold no time, so the same request gives the same bytes."""

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINK = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_LINKS = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{{}}</Relationships>'

MAIN, SHEET = "xl/workbook.xml", "xl/worksheets/sheet1.xml"
WORKSHEET = f"<worksheet {_MAIN}>{{}}</worksheet>"
STYLES_TYPE = f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/>'
STYLES_LINK = f'<Relationship Id="rIdStyles" Type="{_LINK}/styles" Target="/xl/styles.xml"/>'

_TEXTS = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/{MAIN}" ContentType="{_TYPE}.sheet.main+xml"/>'
        f'<Override PartName="/{SHEET}" ContentType="{_TYPE}.worksheet+xml"/>{STYLES_TYPE}</Types>'
    ),
    "_rels/.rels": _LINKS.format(f'<Relationship Id="rId1" Type="{_LINK}/officeDocument" Target="{MAIN}"/>'),
    MAIN: (
        f'<workbook {_MAIN} xmlns:r="{_LINK}"><bookViews><workbookView/></bookViews>'
        '<sheets><sheet name="Results" sheetId="1" r:id="rId1"/></sheets></workbook>'
    ),
    "xl/_rels/workbook.xml.rels": _LINKS.format(
        f'<Relationship Id="rId1" Type="{_LINK}/worksheet" Target="/{SHEET}"/>{STYLES_LINK}'
    ),
    "xl/styles.xml": (
        f'<styleSheet {_MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
        '<fills count="1"><fill><patternFill patternType="none"/></fill></fills>'
        '<borders count="1"><border/></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    ),
}
PARTS = {name: text.encode() for name, text in _TEXTS.items()}
