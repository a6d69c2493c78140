PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint pdf-libraries browser clean

demo: .venv/installed pdf-libraries
	$(BIN)/gridmark demo

test: lint pdf-libraries browser
	$(BIN)/pytest -n auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed

pdf-libraries:
	@sh .ci/system-packages pdf

browser:
	@sh .ci/system-packages browser

clean:
	rm -rf .venv gridmark-demo dist
