"""A request to its answer, singly or in a batch. The service and the command line share this."""
