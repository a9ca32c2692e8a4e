"""The script that starts the engine's process. It loads this package by its place, whatever the folder is called."""

import importlib
import importlib.util
import os
import sys

if __name__ == "__main__":
    here = os.path.dirname(os.path.abspath(__file__))
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != os.path.realpath(here)]
    root = os.path.dirname(os.path.dirname(here))
    spec = importlib.util.spec_from_file_location("zonescan", os.path.join(root, "__init__.py"))
    sys.modules["zonescan"] = importlib.util.module_from_spec(spec)  # type: ignore[arg-type]
    importlib.import_module("zonescan.plugin.engine.server").serve()
