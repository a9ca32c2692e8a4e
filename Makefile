VENV ?= .venv
PYTHON = $(VENV)/bin/python

.PHONY: setup demo test lint qgis zip translations screenshots

setup:
	@VENV=$(abspath $(VENV)) tools/setup.sh

demo: setup
	$(PYTHON) tools/demo.py build/demo

test: setup
	$(PYTHON) -m pytest

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=$(VENV)/plugins $(PYTHON) -m mypy -p zonescan.core -p zonescan.plugin -p zonescan.ui

qgis: setup
	$(PYTHON) tools/desktop.py

zip: setup
	$(PYTHON) tools/package.py dist

translations: setup
	$(PYTHON) tools/translations.py

screenshots: setup
	$(PYTHON) tools/screenshots.py
