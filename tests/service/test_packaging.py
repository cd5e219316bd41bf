"""The package as it is installed elsewhere."""

import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import metadata

from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement

import serving
from support import BEAM, ROOT

LOCKED = dict(re.findall(r"^([\w-]+)==(\S+)", (ROOT / "deploy/requirements.lock").read_text(), re.MULTILINE))


def test_the_wheel_serves_outside_the_checkout(tmp_path, http):
    with zipfile.ZipFile(next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))) as wheel:
        wheel.extractall(tmp_path / "site")
    site, port = {"PYTHONPATH": str(tmp_path / "site")}, serving.free_port()
    where = subprocess.check_output(
        [sys.executable, "-c", "import prestress; print(prestress.__file__)"], env=site, text=True
    )
    assert where.startswith(str(tmp_path))
    with serving.running([sys.executable, "-m", "prestress", "serve", "--port", str(port)], port, **site) as server:
        assert all(http.get(server.url + path).ok for path in ("/", "/docs", "/openapi.yaml", "/static/workbench.js"))
        assert len(http.get(f"{server.url}/static/members.json").json()) >= 5
        assert "<math" in http.post(f"{server.url}/flexure/is1343?format=html", json=BEAM).text
        http.close()


def test_the_lock_meets_the_dependencies():
    for text in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]:
        requirement = Requirement(text)
        if not requirement.marker or requirement.marker.evaluate({"sys_platform": "linux"}):
            assert LOCKED[requirement.name] in requirement.specifier


def test_no_runtime_dependency_is_copyleft():
    for name in (*LOCKED, "waitress"):
        about = metadata(name)
        licence = " ".join(
            [about.get("License-Expression", ""), about.get("License", ""), *about.get_all("Classifier", [])]
        )
        assert re.search("BSD|MIT|Apache|ZPL|PSF", licence) and not re.search("GPL|MPL|Mozilla", licence), name
