"""Published methods, and forms that several codes share, as plain functions that write on a sheet."""
