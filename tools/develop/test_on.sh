#!/usr/bin/env bash
# Run the tests on another Debian release's QGIS, in a debootstrap folder. Needs root.
#   tools/develop/test_on.sh trixie [pytest arguments]
set -euo pipefail
release=${1:?name a Debian release, such as trixie or forky}
shift
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=${CHROOTS:-/var/tmp/zonescan}/$release

if [ ! -e "$folder/ready" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
    mkdir -p "$folder"
    # Every current release is bootstrapped as sid is, and an older debootstrap may not know this one's name.
    debootstrap --variant=minbase --include=ca-certificates "$release" "$folder" "" sid
    touch "$folder/ready"
fi
cp /etc/resolv.conf /etc/hosts "$folder/etc/"
mkdir -p "$folder"/src/{zonescan,shared}

# The mounts live in a namespace of their own, and go when the tests end.
exec unshare --mount bash -euc '
    folder=$1 root=$2; shift 2
    mount -t proc proc "$folder/proc"
    mount --rbind /dev "$folder/dev"
    mount --bind "$root" "$folder/src/zonescan"
    [ ! -d "$root/../shared" ] || mount --bind "$root/../shared" "$folder/src/shared"
    cp /etc/ssl/certs/ca-certificates.crt "$folder/etc/ssl/host.crt"
    exec chroot "$folder" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin PIP_CERT=/etc/ssl/host.crt VENV=/opt/venv \
        bash -ec "cd /src/zonescan; tools/develop/setup.sh; /opt/venv/bin/python -m pytest -p no:cacheprovider \"\$@\"" pytest "$@"
' bash "$folder" "$root" "$@"
