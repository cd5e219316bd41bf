"""A calculation as a workbook of live formulas."""
