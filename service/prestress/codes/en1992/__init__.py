"""EN 1992-1-1:2004, with its corrigenda of 2008 and 2010."""
