"""The engine's process, and installing its libraries. `boot`, `server` and `wire` run in that process, without QGIS."""
