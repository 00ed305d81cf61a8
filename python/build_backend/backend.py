"""Builds the sdist, the wheel and the editable wheel (PEP 517 and 660) from pyproject.toml's [project], with CMake.

Debian 12 has no backend that does so, and from Python 3.11 on this one needs no download.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

ADVICE = "morphic could not be built. docs/python.md lists the packages that it needs."
SOURCES = ["CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "cmake", "docs", "experiments", "include",
           "plots", "python", "src"]
# These keys of [project] are copied to the metadata, with one line for each item of a list.
FIELDS = {"name": "Name", "description": "Summary", "requires-python": "Requires-Python",
          "license": "License-Expression", "license-files": "License-File", "classifiers": "Classifier",
          "dependencies": "Requires-Dist"}


def _project() -> dict[str, Any]:
    project: dict[str, Any] = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
    unread = project.keys() - {*FIELDS, "dynamic", "keywords", "readme"}
    if unread:
        raise SystemExit(f"{__file__} does not read {', '.join(sorted(unread))} in [project]")
    return project


def _version() -> str:
    return str(re.findall(r"project\(morphic VERSION (\S+)", Path("CMakeLists.txt").read_text(encoding="utf-8"))[0])


def _stem() -> str:
    """The name and the version, as file names have them."""
    return re.sub(r"[-_.]+", "_", _project()["name"]).lower() + "-" + _version()


def _tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    # From macOS 11 on, installers accept only the tag of a major release.
    platform = re.sub(r"^macosx-(?!10\.)(\d+)(\.\d+)*", r"macosx-\1.0", sysconfig.get_platform())
    return f"{python}-{python}{sys.abiflags}-" + re.sub("[-.]", "_", platform)


def _metadata() -> bytes:
    project = _project()
    lines = ["Metadata-Version: 2.4", f"Version: {_version()}"]
    for key, field in FIELDS.items():
        given = project.get(key, [])
        lines += [f"{field}: {value}" for value in ([given] if isinstance(given, str) else given)]
    lines += ["Keywords: " + ",".join(project["keywords"]), "Description-Content-Type: text/markdown", "", ""]
    return "\n".join(lines).encode() + Path(project["readme"]).read_bytes()


def _dist_info() -> dict[str, bytes]:
    files = {
        "METADATA": _metadata(),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: morphic\nRoot-Is-Purelib: false\nTag: {_tag()}\n".encode(),
        **{f"licenses/{name}": Path(name).read_bytes() for name in _project()["license-files"]},
    }
    return {f"{_stem()}.dist-info/{name}": data for name, data in files.items()}


def _compile(folder: Path) -> Path:
    """Builds in `folder`, and returns the folder of the finished package."""
    options = ["-DMORPHIC_BUILD_PYTHON=ON", "-DMORPHIC_BUILD_CLI=OFF", f"-DPython_EXECUTABLE={sys.executable}"]
    if sys.platform == "linux":
        options.append("-DCMAKE_MODULE_LINKER_FLAGS=-s")
    if shutil.which("ninja") and not (folder / "CMakeCache.txt").exists():
        options.append("-GNinja")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(cores or 1)
    try:
        subprocess.run(["cmake", "-S", ".", "-B", folder, *options], check=True)
        subprocess.run(["cmake", "--build", folder, "--target", "morphic_python", "--parallel", jobs], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"{error}\n{ADVICE}") from None
    return folder / "python/morphic"


def _write_wheel(directory: str, contents: dict[str, bytes]) -> str:
    files = {**contents, **_dist_info()}
    record = f"{_stem()}.dist-info/RECORD"
    files[record] = "".join([*(
        f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},{len(data)}\n"
        for name, data in files.items()
    ), f"{record},,\n"]).encode()
    name = f"{_stem()}-{_tag()}.whl"
    with zipfile.ZipFile(Path(directory, name), "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16  # It is a regular file that everybody may read.
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return name


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    for name, data in _dist_info().items():
        Path(metadata_directory, name).parent.mkdir(parents=True, exist_ok=True)
        Path(metadata_directory, name).write_bytes(data)
    return f"{_stem()}.dist-info"


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        files = {f"morphic/{file.name}": file.read_bytes() for file in sorted(_compile(Path(folder)).iterdir())}
    return _write_wheel(wheel_directory, files)


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Puts the compiled module beside the sources, and installs the path of a folder that links to them alone."""
    folder = Path(f"build-editable-{_tag()}").resolve()
    sources = Path("python/morphic").resolve()
    for module in _compile(folder).glob("_core*.so"):
        (sources / module.name).unlink(missing_ok=True)  # A running Python keeps the file that it has loaded.
        shutil.copy(module, sources)
    link = folder / "path/morphic"
    link.parent.mkdir(exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(sources)
    return _write_wheel(wheel_directory, {f"{_stem()}.pth": os.fsencode(link.parent) + b"\n"})


def _source_entry(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    """Leaves out what was built, and the owner's name."""
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return None if entry.name.endswith(("__pycache__", ".so")) else entry


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem, metadata = _stem(), _metadata()
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz", format=tarfile.PAX_FORMAT) as archive:
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size, entry.mtime = len(metadata), int(time.time())
        archive.addfile(entry, io.BytesIO(metadata))
        for source in SOURCES:
            archive.add(source, f"{stem}/{source}", filter=_source_entry)
    return f"{stem}.tar.gz"
