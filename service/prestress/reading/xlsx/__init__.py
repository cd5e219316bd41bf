"""Schedules in an .xlsx workbook. Only `kinds` may be imported before one arrives: the rest load openpyxl."""
