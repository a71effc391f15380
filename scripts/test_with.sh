#!/bin/sh
# Runs the tests with the libraries of libraries-oldest.txt or libraries-newest.txt in place of Debian's.
# They are installed on first use, in $TACHEO_CACHE (default ~/.cache/tacheo).
# Usage: test_with.sh oldest|newest [pytest's arguments]
set -eu
scripts=$(cd "$(dirname "$0")" && pwd)
age=$1
shift
cache=${TACHEO_CACHE:-$HOME/.cache/tacheo}
venv=${VENV:-$cache/venv}
wanted=$scripts/libraries-$age.txt
libraries=$cache/$age

"$scripts/install.sh" "$venv"
if ! cmp -s "$wanted" "$libraries/installed"; then
    mkdir -p "$cache/numpy"
    if [ "$age" = oldest ]; then
        "$scripts/install_packages.sh" gcc g++ python3-dev libopenblas-dev libgeos-dev
        ls "$cache"/numpy/*.whl >/dev/null 2>&1 || "$scripts/build_old_numpy.sh" "$cache/numpy"
    fi
    rm -rf "$libraries"
    "$venv/bin/pip" install --quiet --no-deps --find-links "$cache/numpy" --target "$libraries" -r "$wanted"
    cp "$wanted" "$libraries/installed"
fi

# Through PYTHONPATH, they also reach the QGIS programs that some tests start.
cd "$scripts/.."
exec env PATH="$venv/bin:$PATH" PYTHONPATH="$libraries" pytest "$@"
