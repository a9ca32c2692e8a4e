#!/usr/bin/env bash
# Windows' own Python, numba and shapely, under Debian's Wine: the engine's quick tests, and jobs through the real pipe.
set -euo pipefail
cd "$(dirname "$0")/../.."
home=${VENV:-$PWD/.venv}/windows

if ! dpkg-query -W -f='${Status}' wine64 2>/dev/null | grep -q 'ok installed' || ! command -v wine >/dev/null; then
    admin=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || admin=(sudo "${admin[@]}")
    "${admin[@]}" apt-get update -qq || echo "Some package lists could not be refreshed."
    "${admin[@]}" apt-get install -y -qq --no-install-recommends wine wine64
fi

# Wine's own C runtime lacks some of what numpy needs, and its other parts here would ask for a window.
export WINEPREFIX=$home/wine WINEDEBUG=-all LC_ALL=C.UTF-8 PYTHONUTF8=1
export WINEDLLOVERRIDES="mscoree,mshtml=;wbemprox=;winedbg.exe=;ucrtbase=n,b"
trap 'wineserver -k || true' EXIT
if [ ! -e "$home/ready" ]; then
    rm -rf "$home" && mkdir -p "$home"
    micromamba create -q -y -p "$home/python" --platform win-64 --override-channels -c conda-forge python=3.12
    wine wineboot -i 2>&1 | cat
    wine winecfg -v win10 2>&1 | cat
    "${VENV:-.venv}/bin/python" -m pip install --quiet --target "$home/python/Lib/site-packages" --platform win_amd64 \
        --python-version 3.12 --only-binary :all: numba shapely pytest hypothesis colorama
    ln -s "$PWD" "$home/python/Lib/site-packages/zonescan"
    touch "$home/ready"
fi

# Python cannot start on Wine's console, so both ends are pipes.
python=(wine "$home/python/python.exe" -m pytest -p no:cacheprovider -W "ignore:Unknown config option")
true | "${python[@]}" tests/test_pipe.py tests/core/test_cache.py "$@" 2>&1 | cat
true | "${python[@]}" tests/core -m quick "$@" 2>&1 | cat
