"""Each command in docs/clients.md makes a client that compiles, and calls a flat route, a member and a batch."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import pytest

import serving
from prestress.contract import contract, contract_yaml
from support import BEAM_CAPACITY, ROOT

HERE, KEY = Path(__file__).parent, "k3y"
COMMANDS = dict(re.findall(r"(?s)## (\S+)\n\n```sh\n(.*?)```", (ROOT / "docs/clients.md").read_text()))
CAPACITY = pytest.approx(BEAM_CAPACITY)
# The member has about 2 MPa of tension: it passes the code's limit of 3, and fails a limit of 0.
EXPECTED = [CAPACITY, "true", "false", "false", CAPACITY, 422, "/b"]
ENVIRONMENT = os.environ | {
    "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    "NO_PROXY": "127.0.0.1",
    "no_proxy": "127.0.0.1",
    "LC_ALL": "C.UTF-8",
    # Short runs start sooner without the optimising compiler.
    "JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1",
}


@pytest.fixture(scope="module")
def service():
    with serving.service(workers=1, PRESTRESS_API_KEYS=KEY) as running:
        yield running.url, KEY


@pytest.fixture
def run(tmp_path):
    """Runs a command in a folder that holds the contract and the calling programs."""
    shutil.copytree(HERE, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("node_modules"))
    (tmp_path / "openapi.yaml").write_bytes(contract_yaml())

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, text=True, timeout=600)
        assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
        return done.stdout

    return run


def documented(language):
    return shlex.split(COMMANDS[language].replace("\\\n", ""))


def words(output):
    return [float(word) if word[0].isdigit() else word.lower() for word in output.split()]


def test_python(run, service, tmp_path):
    (tmp_path / "unformatted.yaml").write_text("post_hooks: []")
    run(*documented("Python"), "--config", "unformatted.yaml")
    run(sys.executable, "-m", "compileall", "-q", "prestress_client")
    assert words(run(sys.executable, "calls.py", *service)) == EXPECTED


def test_typescript(run, service, program, tmp_path):
    assert (HERE / "node_modules").exists(), "run `make test-clients`"
    (tmp_path / "node_modules").symlink_to(HERE / "node_modules")
    run(*documented("TypeScript"))
    run("npx", "tsc", "--strict", "--module", "nodenext", "--target", "es2022", "calls.mts")
    assert words(run(program("node"), "calls.mjs", *service)) == EXPECTED


def test_java(run, service, program, tmp_path):
    javac, java = program("javac"), program("java")
    run(*documented("Java"))
    verbs = [verbs["post"] for verbs in contract()["paths"].values() if "post" in verbs]
    nulls = {each["operationId"]: ", ".join(["null"] * len(each.get("parameters", ()))) for each in verbs}
    calls = re.sub(r"OPTIONS\((\w+Is1343)\)", lambda found: nulls[found[1]], (HERE / "Calls.java").read_text())
    (tmp_path / "Calls.java").write_text(calls)
    # The generator's own jar holds the Jackson that its clients need.
    jar = files("openapi_generator_cli") / "openapi-generator.jar"
    sources = (tmp_path / "java/src/main").rglob("*.java")
    run(javac, "-proc:none", "-nowarn", "-cp", jar, "-d", "classes", "Calls.java", "Generated.java", *sources)
    assert words(run(java, "-cp", f"classes{os.pathsep}{jar}", "Calls", *service)) == EXPECTED


def test_csharp(run, service, program, tmp_path):
    mcs, mono = program("mcs"), program("mono")
    run(*documented("C#"))
    shutil.copy(next(Path("/usr/lib/cli").glob("Newtonsoft.Json-*/Newtonsoft.Json.dll")), tmp_path)
    references = "-r:Newtonsoft.Json.dll,System.Net.Http,System.Runtime.Serialization,System.Web"
    sources = (tmp_path / "csharp/src/Org.OpenAPITools").rglob("*.cs")
    run(mcs, "-langversion:latest", "-warn:0", references, "-out:Calls.exe", "Calls.cs", "StandIns.cs", *sources)
    assert words(run(mono, "Calls.exe", *service)) == [*EXPECTED, "true", "false"]
