"""The OpenAPI contract, generated from the catalogue."""

from prestress.contract.document import contract, contract_yaml

__all__ = ["contract", "contract_yaml"]
