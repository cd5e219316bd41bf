"""A whole simply supported member. Every formula here is another method's."""
