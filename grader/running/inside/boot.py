"""Run as a script: `boot.py MODULE SETTINGS` calls `main` of that module with the JSON settings."""

import importlib.util
import json
import sys
from pathlib import Path

PACKAGE = "_sandbox"

if __name__ == "__main__":
    settings = json.loads(sys.argv[2])
    sys.path += settings["libraries"]
    spec = importlib.util.spec_from_file_location(PACKAGE, Path(__file__).with_name("__init__.py"))
    assert spec and spec.loader
    sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[PACKAGE])
    importlib.import_module(f"{PACKAGE}.{sys.argv[1]}").main(settings)
