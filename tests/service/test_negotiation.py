"""The Accept header, and a CSV's declared charset."""

import pytest

from prestress.reading.xlsx.kinds import MEDIA_TYPE as XLSX
from support import BEAM

JSON, CSV = "application/json", "text/csv"
AXIOS, JAVA = "application/json, text/plain, */*", "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7"
SCHEDULE = "mark,tendon,b,d,ap (mm2),fp,fck\n{},pretensioned,150,300,461,1600,40\n"


@pytest.mark.parametrize(
    ("accept", "query", "expected"),
    [
        ("text/csv; charset=utf-8", "", CSV), ("TEXT/CSV;header=present;q=0.9, */*;q=0.1", "", CSV),
        ("text/plain, */*", "", JSON), ("text/plain; charset=utf-8", "", JSON), ("text/plain, text/csv;q=.5", "", CSV),
        ("text/plain, */*", "select=ok", "text/plain"), ("text/plain; charset=utf-8", "select=ok", "text/plain"),
        ("text/csv;q=0.4, application/xml;q=0.5", "", "application/xml"), ("text/csv;q=0", "", JSON),
        ("text/csv, */*", "", CSV), (AXIOS, "select=ok", JSON), (JAVA, "", JSON), (BROWSER, "", "text/html"),
        ("*/*", "", JSON), ("", "", JSON), ("image/png", "", JSON), (";;,q=,/", "", JSON), (CSV, "format=json", JSON),
        ("text/plain", "", "application/problem+json"),
    ],
)  # fmt: skip
def test_one_request(client, accept, query, expected):
    assert client.post(f"/flexure/is1343?{query}", json=BEAM, headers={"Accept": accept}).mimetype == expected


@pytest.mark.parametrize(
    ("accept", "for_csv", "for_json"),
    [
        (JSON, JSON, JSON), ("text/csv; charset=utf-8", CSV, CSV), (XLSX, XLSX, XLSX), ("text/*", CSV, CSV),
        ("application/json, */*;q=0.1", JSON, JSON), ("text/csv;q=0.5, application/json;q=0.4", CSV, CSV),
        ("text/csv;q=0, */*", JSON, JSON), ("text/csv, */*", CSV, CSV),
        *((each, CSV, JSON) for each in ("", "*/*", AXIOS, JAVA, BROWSER, "text/plain", "application/json, text/csv")),
    ],
)  # fmt: skip
def test_a_batch(client, accept, for_csv, for_json):
    def kind(query="", **body):
        return client.post(f"/batch/flexure/is1343?{query}", headers={"Accept": accept}, **body).mimetype

    assert (kind(data=SCHEDULE), kind(json=[BEAM]), kind("format=csv", data=SCHEDULE)) == (for_csv, for_json, CSV)


@pytest.mark.parametrize(
    ("mark", "written", "declared", "label"),
    [
        ("Балка", "cp1251", "windows-1251", "windows-1251"),
        ("Nosník č.1", "iso8859-2", '"ISO-8859-2"', "iso-8859-2"),
        ("梁ポ表", "cp932", "Shift_JIS", "shift_jis"),
        ("Балка", "utf-16-le", "utf-16", "utf-16le"),
        ("Poutre é", "cp1252", "iso-8859-1", "windows-1252"),
        # A label that a library adds, or that is no charset, gives way to the bytes.
        ("Poutre é", "cp1252", "utf-8", "windows-1252"),
        ("Poutre é", "utf-8", "iso-8859-1", "utf-8"),
        ("Балка", "utf-8-sig", "windows-1251", "utf-8"),
        ("B1", "utf-8", "utf-16le", "utf-8"),
        *(("+AD0-1\\x41", "utf-8", each, "utf-8") for each in ("utf-7", "unicode_escape", "zlib", "binary")),
    ],
)
def test_a_declared_charset(client, mark, written, declared, label):
    body = SCHEDULE.replace("mark", f"No. {mark}").format(mark).replace(",", "|").encode(written)
    response = client.post("/batch/flexure/is1343", data=body, content_type=f"text/csv; charset={declared}")
    assert response.mimetype_params["charset"] == label
    row = response.data.decode(written).splitlines()[1]
    assert f"{mark}|pretensioned|150|300|461|1600|40|116.28" in row and row.endswith(f"No. {mark}")
