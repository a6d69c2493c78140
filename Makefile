PYTHON ?= python3
BIN := .venv/bin
LOWEST_TESTS ?= tests/corpus/test_sample_class.py tests/formats tests/reports tests/grader/intake \
	tests/grader/batch/test_grade.py tests/grader/service/test_student.py

.PHONY: demo test lint lowest pdf-libraries test-tools clean

demo: .venv/installed pdf-libraries
	$(BIN)/gridmark demo

test: lint pdf-libraries test-tools
	$(BIN)/pytest -n auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# The oldest release of each library that pyproject.toml allows. uv installs them as links into its
# cache, so this tries that layout too.
lowest: .venv/installed-dev pdf-libraries test-tools
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python .venv-lowest
	$(BIN)/uv pip install --quiet --python .venv-lowest --link-mode symlink --resolution lowest-direct \
		--requirement pyproject.toml --extra serve
	$(BIN)/uv pip install --quiet --python .venv-lowest --link-mode symlink . httpx hypothesis jsonschema pytest
	.venv-lowest/bin/gridmark doctor
	.venv-lowest/bin/pytest -q $(LOWEST_TESTS)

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

test-tools:
	@for group in browser archives languages; do sh .ci/system-packages $$group; done

clean:
	rm -rf .venv .venv-lowest gridmark-demo dist
