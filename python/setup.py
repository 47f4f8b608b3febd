"""Puts the native tool into the wheel, and tags the wheel with the platform that the tool needs."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent.parent


def version() -> str:
    return re.findall("<Version>(.*)</Version>", (ROOT / "Directory.Build.props").read_text())[0]


def platform_tag(tool: Path) -> str:
    if sys.platform == "darwin":
        return f"macosx_12_0_{platform.machine()}"
    needed = re.findall(rb"GLIBC_2\.(\d+)", tool.read_bytes()) if sys.platform == "linux" else []
    if needed:
        return f"manylinux_2_{max(map(int, needed))}_{platform.machine()}"
    return re.sub("[-.]", "_", sysconfig.get_platform())


class NativeDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class BuildWithTool(build_py):
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib, "goodfit")
        script = ROOT / "scripts" / "build-native.sh"

        # By its full path, or Windows would start the bash of its Linux subsystem.
        bash = shutil.which("bash") or "bash"
        subprocess.run([bash, script.as_posix(), (package / "bin").as_posix()], check=True)
        shutil.copy(ROOT / "LICENSE", package)


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        built = Path(self.get_finalized_command("build_py").build_lib)
        return "py3", "none", platform_tag(built / "goodfit" / "bin" / "goodfit")


setup(version=version(), distclass=NativeDistribution, cmdclass={"build_py": BuildWithTool, "bdist_wheel": WheelForAnyPython})
