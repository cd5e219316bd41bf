"""Sections from the drawings that people have. Only `dxf`, `entities` and `placing` load ezdxf."""
