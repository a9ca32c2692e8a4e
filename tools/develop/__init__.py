"""Setting up, packaging, and driving QGIS."""
