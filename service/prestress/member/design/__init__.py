"""Searches over a member: the least steel, and the most load. They only ask a `Code` whether a member passes."""
