"""The build backend, with a stand-in for CMake. scripts/check_package.sh runs it with the real one."""

import base64
import csv
import email
import hashlib
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

import morphic

ROOT = Path(__file__).parents[2]
STEM = f"morphic_words-{morphic.__version__}"
CMAKE = """#!/bin/sh
[ "$1" = --build ] || exit 0
mkdir -p "$2/python/morphic" && cp python/morphic/*.py "$2/python/morphic" && touch "$2/python/morphic/_core.so"
"""


def run(*command, cwd=None, **variables):
    inherited = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(command, cwd=cwd, env={**inherited, **variables}, check=True, text=True,
                          stdout=subprocess.PIPE).stdout.strip()


def hook(name, source, out):
    script = f"import backend; print(backend.{name}({str(out)!r}))"
    return out / run(sys.executable, "-B", "-c", script, cwd=source, PYTHONPATH="python/build_backend")


@pytest.fixture
def source(tmp_path, monkeypatch):
    """The unpacked sdist."""
    (tmp_path / "cmake").write_text(CMAKE)
    (tmp_path / "cmake").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    sdist = hook("build_sdist", ROOT, tmp_path)
    assert sdist.name == f"{STEM}.tar.gz"
    with tarfile.open(sdist) as archive:
        archive.extractall(tmp_path)
    return tmp_path / STEM


def test_the_sdist_has_the_metadata_of_the_project_table(source):
    metadata = email.message_from_bytes((source / "PKG-INFO").read_bytes())
    assert (metadata["Metadata-Version"], metadata["Name"]) == ("2.4", "morphic-words")
    assert (metadata["Version"], metadata["License-Expression"]) == (morphic.__version__, "GPL-3.0-or-later")
    assert (source / metadata["License-File"]).exists()
    assert not [*source.rglob("*.so"), *source.rglob("__pycache__")]


def test_the_wheel_of_the_sdist_has_the_same_metadata_and_records_every_file(source, tmp_path):
    with zipfile.ZipFile(hook("build_wheel", source, tmp_path)) as wheel:
        files = {name: wheel.read(name) for name in wheel.namelist()}
    assert {"morphic/__init__.py", "morphic/_core.so", f"{STEM}.dist-info/licenses/LICENSE"} <= files.keys()
    prepared = hook("prepare_metadata_for_build_wheel", source, tmp_path) / "METADATA"
    assert files[f"{STEM}.dist-info/METADATA"] == (source / "PKG-INFO").read_bytes() == prepared.read_bytes()
    *rows, own = csv.reader(files.pop(f"{STEM}.dist-info/RECORD").decode().splitlines())
    assert own == [f"{STEM}.dist-info/RECORD", "", ""]
    assert {name: (base64.urlsafe_b64decode(digest.removeprefix("sha256=") + "="), int(size))
            for name, digest, size in rows} == {
        name: (hashlib.sha256(data).digest(), len(data)) for name, data in files.items()}


def test_an_editable_install_imports_the_sources_as_they_are_now(source, tmp_path):
    run(sys.executable, "-m", "venv", tmp_path / "environment")
    python = tmp_path / "environment/bin/python"
    run(python, "-m", "pip", "install", "--quiet", "--no-index", "--editable", source)
    assert (source / "python/morphic/_core.so").exists()
    (source / "python/morphic/__init__.py").write_text("edited = 'yes'")
    script = "import morphic, importlib.metadata as m; print(morphic.edited, m.version('morphic-words'))"
    assert run(python, "-c", script, cwd=tmp_path) == f"yes {morphic.__version__}"
