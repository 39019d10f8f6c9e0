"""The Daily Train Plan."""
