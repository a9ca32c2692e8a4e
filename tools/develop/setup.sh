#!/usr/bin/env bash
# Install what is missing on Debian: QGIS from apt, and a virtual environment on the system's Python.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
venv=${VENV:-$root/.venv}

missing=()
for package in qgis python3-qgis python3-venv python3-pip python3-numpy python3-matplotlib \
    python3-gdal xvfb xauth fonts-dejavu-core qttools5-dev-tools git; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    admin=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || admin=(sudo "${admin[@]}")
    echo "Installing ${missing[*]}"
    "${admin[@]}" apt-get update -qq || echo "Some package lists could not be refreshed."
    "${admin[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# QGIS is built against the system's numpy, so the environment must keep that very version.
numpy=$(/usr/bin/python3 -c 'import numpy; print(numpy.__version__)')
wanted="$root $(/usr/bin/python3 -V) $numpy $(cksum < "$root/tools/develop/requirements.txt")"
[ "$(cat "$venv/ready" 2>/dev/null)" != "$wanted" ] || exit 0

/usr/bin/python3 -m venv --clear --system-site-packages "$venv"
"$venv/bin/python" -m pip install --quiet "numpy==$numpy" -r "$root/tools/develop/requirements.txt"

# The checkout is the package, whatever its folder is called: link it in as "zonescan".
mkdir -p "$venv/plugins"
ln -sfn "$root" "$venv/plugins/zonescan"
site=$("$venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
printf '%s\n' "$(cd "$venv/plugins" && pwd)" /usr/share/qgis/python/plugins > "$site/zonescan.pth"
echo "$wanted" > "$venv/ready"
