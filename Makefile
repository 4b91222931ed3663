PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: generate test lint lowest benchmark schema

generate: $(VENV)/.installed
	$(BIN)/cimbind generate

# Many tests start Python, and each would compile our source anew where bytecode is not kept.
test: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q generator generated
	$(BIN)/pytest -n auto

lint: $(VENV)/.installed-dev
	$(BIN)/cimbind generate --check
	$(BIN)/ruff check .
	$(BIN)/black --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy

# Each command once, at the lowest versions that pyproject.toml allows.
lowest:
	$(PYTHON) -m venv $(VENV)-lowest
	$(VENV)-lowest/bin/python .ci/lowest.py

benchmark: $(VENV)/.installed-benchmark
	$(BIN)/python -m tests.benchmarks.run

schema: $(VENV)/.installed
	$(BIN)/python -m cimbind.source.editor_schema schema
	$(BIN)/python -m cimbind.views.model_schema schema

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.installed

$(VENV)/.installed-benchmark: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable ".[benchmark]"
	touch $@
