"""Run as a script: `boot.py MODULE SETTINGS` calls `main` of that module with the JSON settings.

`main` is also given the *guest*: the module of a language that answers requests in the child.
"""

import importlib
import json
import sys
from pathlib import Path
from types import ModuleType

#: The folder `grader` is imported under this name, which no student's module has.
PACKAGE = "_sandbox"

if __name__ == "__main__":
    settings = json.loads(sys.argv[2])
    sys.path += settings["libraries"]
    sys.modules[PACKAGE] = ModuleType(PACKAGE)
    sys.modules[PACKAGE].__path__ = [str(Path(__file__).parents[2])]
    guest = importlib.import_module(f"{PACKAGE}.{settings['guest']}")
    importlib.import_module(f"{PACKAGE}.sandbox.inside.{sys.argv[1]}").main(settings, guest)
