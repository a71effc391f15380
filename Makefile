VENV := $(CURDIR)/.venv
export PATH := $(VENV)/bin:$(PATH)
export QT_QPA_PLATFORM := offscreen
# One process for each core. A file's tests stay together, since they share computed jobs.
PARALLEL := -n auto --dist loadfile --no-loadscope-reorder

.PHONY: demo test lint zip benchmark test-oldest test-debian13 test-newest generated install

demo: install
	tacheo samples/house/house.gsi samples/house/rtk.csv --crs EPSG:2154 --commune "Simulated house" --out demo/house
	tacheo samples/village/*.gsi samples/village/*.csv --crs EPSG:2154 --commune "Simulated village" --out demo/village
	tacheo samples/bisagno/legs.csv samples/bisagno/control.csv --axes porro --commune Bisagno --out demo/bisagno

# Each test target gives ARGS to pytest: make test ARGS='tests/terrain -k contours'
test: install
	OPENBLAS_NUM_THREADS=1 pytest $(PARALLEL) $(ARGS)

lint: install
	ruff check .
	ruff format --check .
	scripts/typecheck.sh
	bandit --quiet --recursive __init__.py __main__.py plugin.py processing tacheo_plugin

zip:
	python3 scripts/build_zip.py dist

benchmark: install
	python scripts/benchmark.py $(ONLY)

test-oldest:
	scripts/test_with.sh oldest $(PARALLEL) $(ARGS)

test-debian13:
	scripts/debian13.sh make test VENV=/opt/venv

test-newest:
	scripts/debian13.sh env VENV=/opt/venv scripts/test_with.sh newest $(PARALLEL) $(ARGS)

generated: install
	python scripts/translations.py
	python scripts/algorithm_reference.py
	python scripts/finding_reference.py

install:
	@scripts/install.sh "$(VENV)"
