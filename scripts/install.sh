#!/bin/sh
# Installs what is missing on Debian: QGIS from its packages, then a venv with the test tools and the
# `tacheo` command. Usage: install.sh VENV
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
venv=$1

"$root/scripts/install_packages.sh" $(cat "$root/scripts/debian-packages.txt")

# A venv works only where it was made, so its path is part of what is recorded.
tools=$(cksum < "$root/requirements-dev.txt")$venv
if [ "$(cat "$venv/installed-tools" 2>/dev/null)" != "$tools" ]; then
    # Only Debian's own Python sees PyQGIS, and it may not be the first on the path.
    /usr/bin/python3 -m venv --clear --system-site-packages "$venv"
    "$venv/bin/pip" install --quiet -r "$root/requirements-dev.txt"
    echo "$tools" > "$venv/installed-tools"
fi

project=$(cksum < "$root/pyproject.toml")$root
if [ "$(cat "$venv/installed-project" 2>/dev/null)" != "$project" ]; then
    "$venv/bin/pip" install --quiet --no-build-isolation --editable "$root"
    echo "$project" > "$venv/installed-project"
fi
