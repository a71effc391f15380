#!/bin/sh
# Runs a command on this checkout in a Debian 13 root, which has QGIS 3.40. It needs root.
# The root is made on first use, in $TACHEO_CACHE (default ~/.cache/tacheo). It starts with nothing but
# make, so that the checkout's own installer sets it up, as on a user's machine (2 GB).
# Usage: debian13.sh make demo VENV=/opt/venv
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${TACHEO_CACHE:-$HOME/.cache/tacheo}/debian13

if [ ! -d "$root" ]; then
    "$checkout/scripts/install_packages.sh" mmdebstrap debian-archive-keyring
    apt-get update -qq
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1)
    mkdir -p "$(dirname "$root")"
    rm -rf "$root.partial"
    mmdebstrap --mode=root --variant=apt --include=make --dpkgopt=force-unsafe-io \
        trixie "$root.partial" "deb $mirror trixie main"
    mkdir "$root.partial/checkout" "$root.partial/corpus"
    # The root trusts the same certificates as its host, which pip needs behind a proxy.
    [ ! -d /usr/local/share/ca-certificates ] || cp -RL /usr/local/share/ca-certificates "$root.partial/usr/local/share"
    mv -T "$root.partial" "$root"
fi

cp /etc/resolv.conf "$root/etc/resolv.conf"

exec unshare --mount sh -eu -c '
    root=$1 checkout=$2
    shift 2
    mount --bind "$checkout" "$root/checkout"
    mount --rbind /dev "$root/dev"
    mount --rbind /proc "$root/proc"
    corpus=
    if [ -n "${TACHEO_CORPUS:-}" ]; then
        mount --bind "$TACHEO_CORPUS" "$root/corpus"
        corpus=/corpus
    fi
    # Without QGIS_PREFIX_PATH, QGIS silently loses half its providers in a chroot.
    exec chroot "$root" env -C /checkout -u XDG_RUNTIME_DIR -u TACHEO_CACHE -u MAKEFLAGS -u MAKELEVEL \
        HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        QGIS_PREFIX_PATH=/usr PYTHONPYCACHEPREFIX=/root/.cache/python TACHEO_CORPUS=$corpus "$@"
' sh "$root" "$checkout" "$@"
