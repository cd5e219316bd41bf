"""From bytes and text to requests."""
