"""A member through its stages, and the search for what governs. It asks a `Code` for every rule."""
