"""ACI 318: the metric editions of 2008 and 2019, and the inch-pound edition of 2019."""
