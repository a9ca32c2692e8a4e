"""Scripts, by job. Run each from the repository's root, as in `.venv/bin/python -m tools.benchmark.speed`."""
