# Each target sets up what it needs, from the versions in requirements.lock.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready

.PHONY: site serve check test lint bench mutate reference browser

site: $(READY)
	$(BIN)/cotejo build $(BUILD_FLAGS)

serve: $(READY)
	$(BIN)/cotejo serve

check: $(READY)
	$(BIN)/cotejo check $(CHECK_FLAGS)

test: $(READY) browser
	$(BIN)/pytest -n auto --dist loadscope $(TEST_FLAGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Compiled first, as an installed package is.
bench: $(READY)
	$(BIN)/python -m compileall -q generator
	$(BIN)/python tests/benchmarks/run.py $(BENCH_FLAGS)

mutate: $(READY)
	PYTHONPATH=tests $(BIN)/python -m mutation $(MUTATE_FLAGS)

# Rewrites the manual's pages that come from the code.
reference: $(READY)
	PYTHONPATH=tests $(BIN)/python -m support.manual

browser: $(READY)
	@command -v chromium chromium-browser google-chrome >/dev/null \
		|| $(BIN)/playwright install chromium \
		|| { echo "The tests need Chromium. On Debian: apt install chromium" >&2; exit 2; }

$(READY): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Cotejo needs Python 3.11 or later: make PYTHON=python3.11" >&2; exit 2; }
	@$(PYTHON) -m venv $(VENV) \
		|| { echo "Python needs its venv module. On Debian: apt install python3-venv" >&2; exit 2; }
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r requirements.lock
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	@touch $@
