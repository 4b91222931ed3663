PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: generate test lint

generate: $(VENV)/.installed
	$(BIN)/cimbind generate

test: $(VENV)/.installed-dev
	$(BIN)/pytest -n auto

lint: $(VENV)/.installed-dev
	$(BIN)/cimbind generate --check
	$(BIN)/ruff check .
	$(BIN)/black --check .
	$(BIN)/mypy

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.installed
