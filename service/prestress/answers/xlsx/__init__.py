"""A batch's answer as a workbook.

Results are spliced into the caller's own XML. Loading and saving it with openpyxl would lose its charts, its
pictures and the stored value of every formula.
"""
