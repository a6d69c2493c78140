"""Run the real command."""

import shutil
import subprocess
import sysconfig

EXECUTABLE = shutil.which("gridmark", path=sysconfig.get_path("scripts"))


def gridmark(*arguments, **options):
    command = [EXECUTABLE, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
