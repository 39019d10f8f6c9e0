"""Breadth-first search of every state that a small cast can reach, at the desk and on the track together."""
