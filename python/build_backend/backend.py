"""Builds the wheel with CMake (PEP 517). Debian 12 has no backend that does so, and this one needs no download."""

from __future__ import annotations

import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ADVICE = "morphic could not be built. docs/python.md lists the packages that it needs."
SOURCES = ["CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "cmake", "docs", "experiments", "include",
           "plots", "python", "src"]


def _version() -> str:
    return str(re.findall(r"project\(morphic VERSION (\S+)", Path("CMakeLists.txt").read_text(encoding="utf-8"))[0])


def _metadata() -> bytes:
    return (
        f"Metadata-Version: 2.1\nName: morphic\nVersion: {_version()}\n"
        "Summary: Theorems and measurements on morphic words\nLicense: GPL-3.0-or-later\nRequires-Python: >=3.9\n"
        "Description-Content-Type: text/markdown\n\n"
    ).encode() + Path("docs/python.md").read_bytes()


def _built_package(folder: str) -> dict[str, bytes]:
    options = ["-DMORPHIC_BUILD_PYTHON=ON", "-DMORPHIC_BUILD_CLI=OFF", f"-DPython_EXECUTABLE={sys.executable}",
               "-DCMAKE_MODULE_LINKER_FLAGS=-s", *(["-GNinja"] if shutil.which("ninja") else [])]
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(cores or 1)
    try:
        subprocess.run(["cmake", "-S", ".", "-B", folder, *options], check=True)
        subprocess.run(["cmake", "--build", folder, "--target", "morphic_python", "--parallel", jobs], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"{error}\n{ADVICE}") from None
    return {f"morphic/{file.name}": file.read_bytes() for file in sorted(Path(folder, "python/morphic").iterdir())}


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-" + re.sub("[-.]", "_", sysconfig.get_platform())
    with tempfile.TemporaryDirectory() as folder:
        files = _built_package(folder)
    info = f"morphic-{_version()}.dist-info"
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/LICENSE"] = Path("LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: morphic\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(
        f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},{len(data)}\n"
        for name, data in files.items()
    )
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    name = f"morphic-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"morphic-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive, \
            tempfile.TemporaryDirectory() as folder:
        Path(folder, "PKG-INFO").write_bytes(_metadata())
        archive.add(Path(folder, "PKG-INFO"), f"{stem}/PKG-INFO")
        for source in SOURCES:
            archive.add(source, f"{stem}/{source}", filter=lambda item: None if "__pycache__" in item.name else item)
    return f"{stem}.tar.gz"
