"""Install what the tests need and run them. Further arguments go to pytest."""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
DEBIAN_PACKAGES = [
    "chromium",
    "fonts-liberation",
    "latexmk",
    "libreoffice-math",
    "libreoffice-writer",
    "poppler-utils",
    "texlive-fonts-recommended",
    "texlive-xetex",
]


def is_installed(package: str) -> bool:
    status = subprocess.run(["dpkg-query", "-W", "-f=${Status}", package], capture_output=True, check=False)
    return b"ok installed" in status.stdout


def install_programs() -> bool:
    if not shutil.which("apt-get"):
        return False
    missing = [package for package in DEBIAN_PACKAGES if not is_installed(package)]
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    if missing and as_root and not shutil.which("sudo"):
        return False
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    steps = [[*apt, "update"], [*apt, "install", "-y", "--no-install-recommends", *missing]]
    return not missing or all(
        subprocess.run(step, stdout=subprocess.DEVNULL, check=False).returncode == 0 for step in steps
    )


def main() -> int:
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    with subprocess.Popen([PYTHON, "-m", "pip", "install", "-q", "-e", ".[test,lint]"], cwd=ROOT) as pip:
        if not install_programs():
            print("TeX, LibreOffice and Chromium could not be installed; tests that need a missing one skip.")
    if pip.returncode:
        return pip.returncode
    pytest = [PYTHON, "-m", "pytest", "-q", "-n", "auto", "--dist", "loadfile", *sys.argv[1:]]
    return subprocess.run(pytest, cwd=ROOT, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
