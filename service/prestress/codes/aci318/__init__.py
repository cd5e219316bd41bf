"""ACI 318M, as the lecture notes give its 2008 edition."""
