VENV ?= .venv
PYTHON = $(VENV)/bin/python

.PHONY: setup demo test test-conda test-windows quick lint qgis zip translations screenshots

setup:
	@VENV=$(abspath $(VENV)) tools/develop/setup.sh

demo: setup
	$(PYTHON) -m tools.develop.demo build/demo

test: setup
	$(PYTHON) -m pytest

test-conda: setup
	VENV=$(abspath $(VENV)) tools/develop/test_on_conda.sh

test-windows: setup
	VENV=$(abspath $(VENV)) tools/develop/test_on_windows.sh

quick: setup
	$(PYTHON) -m pytest -m quick

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m bandit -q -r __init__.py core plugin ui
	MYPYPATH=$(VENV)/plugins $(PYTHON) -m mypy -p zonescan.core -p zonescan.plugin -p zonescan.ui

qgis: setup
	$(PYTHON) -m tools.develop.desktop

zip: setup
	$(PYTHON) -m tools.develop.package dist

translations: setup
	$(PYTHON) -m tools.develop.translations

screenshots: setup
	$(PYTHON) -m tools.develop.screenshots
