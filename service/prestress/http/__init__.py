"""Flask, and everything else that knows about HTTP."""
