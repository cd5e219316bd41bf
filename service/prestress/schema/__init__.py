"""The language of declarations: fields, records, rules, results, units and the problems that they raise."""
