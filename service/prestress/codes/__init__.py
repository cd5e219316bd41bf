"""Codes of practice: each one's clauses as plain functions, and the `Code` through which a member asks for them."""
