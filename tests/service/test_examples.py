import csv
import importlib.util
import os
import subprocess
import sys

import pytest
from openpyxl import load_workbook

import serving
from support import ROOT

EXAMPLES = ROOT / "examples"
KEY = "a&b#c+d%20e"
# The five rows of the sample schedule are worked examples.
CAPACITIES = [116.28, 133.77, 1762.1, 8799.9, 4100.8]

# LibreOffice fetches a workbook's links only in a trusted folder.
ALLOW_LINKS = """<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Content/Update"><prop oor:name="Link"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="SecureURL"><value><it>{folder}</it></value></prop></item>
</oor:items>"""
# A plain conversion never fetches them, so a macro opens the workbook and updates its links as a person would.
RECALCULATE = """<?xml version="1.0"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  Dim opening(1) As New com.sun.star.beans.PropertyValue, saving(0) As New com.sun.star.beans.PropertyValue
  opening(0).Name = "Hidden" : opening(0).Value = False
  opening(1).Name = "UpdateDocMode" : opening(1).Value = com.sun.star.document.UpdateDocMode.FULL_UPDATE
  saving(0).Name = "FilterName" : saving(0).Value = "Calc MS Excel 2007 XML"
  book = StarDesktop.loadComponentFromURL("{folder}/workbook.xlsx", "_blank", 0, opening())
  commands = createUnoService("com.sun.star.frame.DispatchHelper")
  commands.executeDispatch(book.CurrentController.Frame, ".uno:UpdateTableLinks", "", 0, Array())
  book.calculateAll()
  book.storeToURL("{folder}/out/workbook.xlsx", saving())
  book.close(True)
  StarDesktop.terminate()
End Sub
</script:module>"""


def test_the_sample_schedule(client):
    text = client.post("/batch/flexure/is1343", data=(EXAMPLES / "schedule.csv").read_bytes()).text
    assert [float(row["moment_capacity"]) for row in csv.DictReader(text.splitlines())] == pytest.approx(
        CAPACITIES, rel=1e-4
    )


def test_the_python_client(server):
    output = subprocess.check_output(
        [sys.executable, EXAMPLES / "client.py", server.url], text=True, env=os.environ | {"NO_PROXY": "127.0.0.1"}
    )
    assert output.startswith("116.3 kNm, ok: True") and "/flexure/strain-compatibility" in output


def test_the_committed_workbook_is_what_its_script_writes():
    spec = importlib.util.spec_from_file_location("make_workbook", EXAMPLES / "make_workbook.py")
    spec.loader.exec_module(script := importlib.util.module_from_spec(spec))
    assert list(load_workbook(EXAMPLES / "workbook.xlsx").active.values) == list(script.build().active.values)


@pytest.fixture
def locked():
    with serving.service(workers=1, PRESTRESS_API_KEYS=KEY) as running:
        yield running


def test_libreoffice_recalculates_the_workbook(program, locked, tmp_path):
    book = load_workbook(EXAMPLES / "workbook.xlsx")
    book.active["B1"], book.active["B2"], book.active["C10"] = locked.url, KEY, 0.15
    book.save(tmp_path / "workbook.xlsx")
    (tmp_path / "profile/user").mkdir(parents=True)
    (tmp_path / "profile/user/registrymodifications.xcu").write_text(ALLOW_LINKS.format(folder=tmp_path.as_uri()))
    command = [program("soffice"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    subprocess.run([*command, "--terminate_after_init"], check=True, timeout=120)
    (tmp_path / "profile/user/basic/Standard/Module1.xba").write_text(RECALCULATE.format(folder=tmp_path.as_uri()))
    subprocess.run([*command, "macro:///Standard.Module1.Main"], check=True, timeout=120)
    *rows, spoilt = (
        row[12:16]
        for row in load_workbook(tmp_path / "out/workbook.xlsx", data_only=True).active.iter_rows(
            min_row=6, values_only=True
        )
    )
    assert [row[0] for row in rows] == pytest.approx(CAPACITIES[:4], rel=1e-4)
    assert [row[1] for row in rows] == ["true"] * 4 and "table_edge" in rows[0][3]
    assert spoilt[0].startswith("ERROR: b is 0.15")
