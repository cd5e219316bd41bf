PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-clients lint lint-deploy contract verification bench fuzz

run: .venv/.run
	$(BIN)/prestress serve $(ARGS)

test: .venv/.dev
	$(BIN)/pytest -n auto --dist loadfile $(ARGS)

test-clients: .venv/.clients tests/clients/node_modules
	$(BIN)/pytest -n auto --dist worksteal tests/clients $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

lint-deploy: .venv/.deploy
	$(BIN)/hadolint Dockerfile
	$(BIN)/kubernetes-validate --strict deploy/kubernetes/*.yaml

bench: .venv/.dev
	PYTHONPATH=tests $(BIN)/python benchmarks/run.py

fuzz: .venv/.dev
	FUZZ_EXAMPLES=$(or $(EXAMPLES),2000) $(BIN)/pytest -m hypothesis $(ARGS)

contract: .venv/.run
	$(BIN)/python -m prestress.contract > openapi.yaml

verification: .venv/.dev
	$(BIN)/python tests/verification.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.deploy: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[deploy]'
	touch $@

.venv/.clients: pyproject.toml .venv/.dev
	$(BIN)/python -m pip install --quiet --editable '.[clients]'
	touch $@

tests/clients/node_modules: tests/clients/package.json
	cd tests/clients && npm install --ignore-scripts --no-audit --no-fund --no-package-lock
	touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.run
