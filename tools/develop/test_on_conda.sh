#!/usr/bin/env bash
# On conda-forge's QGIS, with a new profile: go from the ZIP to a printed map, and then run the interface tests.
set -euo pipefail
cd "$(dirname "$0")/../.."
venv=${VENV:-$PWD/.venv}
export ZONESCAN_QGIS=${ZONESCAN_QGIS:-$venv/conda}
if [ ! -e "$ZONESCAN_QGIS/ready" ]; then
    micromamba create -q -y -p "$ZONESCAN_QGIS" --override-channels -c conda-forge qgis=3.44 pip pytest pytest-qt hypothesis
    touch "$ZONESCAN_QGIS/ready"
fi
ZONESCAN_PROFILES=$(mktemp -d)
export ZONESCAN_PROFILES ZONESCAN_CACHE=$ZONESCAN_PROFILES
trap 'rm -rf "$ZONESCAN_PROFILES"' EXIT
"$venv/bin/python" -m tools.benchmark.first_run --folder "$ZONESCAN_PROFILES"
"$venv/bin/python" -m pytest tests/ui -p no:cacheprovider "$@"
