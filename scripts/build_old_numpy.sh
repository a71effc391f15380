#!/bin/sh
# Builds a wheel of NumPy 1.20 for Debian 12's Python 3.11, which came out after it. It takes some minutes.
# Usage: build_old_numpy.sh FOLDER
set -eu
mkdir -p "$1"
cd "$1"
numpy=numpy-1.20.3

/usr/bin/python3 -m venv --clear tools
PATH=$PWD/tools/bin:$PATH
pip install --quiet setuptools==59.8.0 wheel cython==0.29.37
[ -e $numpy.zip ] || pip download --quiet --no-deps --no-binary numpy --no-build-isolation "numpy==${numpy#*-}"
rm -rf $numpy
python -m zipfile --extract $numpy.zip .
cd $numpy

# Two changes in Python's C interface since then.
sed -i 's/Py_TYPE(&new_fields) = NULL/Py_SET_TYPE(\&new_fields, NULL)/' numpy/core/src/multiarray/arraytypes.c.src
sed -i 's/_Py_HashDouble(/&obj, /' numpy/core/src/multiarray/scalartypes.c.src
# SciPy and GDAL for Python 3.11 are compiled against NumPy 1.23 or 1.24, and refuse an older C interface.
# So claim that interface, and pad two structures to its sizes. Nothing changes on the Python side.
sed -i 's/return (unsigned int)NPY_API_VERSION;/return 0x10;/' numpy/core/src/multiarray/multiarraymodule.c
sed -i 's/^} PyArrayObject_fields;/void *padding;\n&/' numpy/core/include/numpy/ndarraytypes.h
sed -i 's/^} PyUFuncObject;/void *padding[2];\n&/' numpy/core/include/numpy/ufuncobject.h

CFLAGS='-O1 -g0 -w' python setup.py build --parallel "$(nproc)" --cpu-dispatch=none bdist_wheel --dist-dir .. \
    > ../build.log 2>&1 || { grep 'error:' ../build.log; echo "See $1/build.log"; exit 1; }
cd ..
rm -rf $numpy tools
