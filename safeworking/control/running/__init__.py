"""Actual running, read from the journal, and the advice that follows from it."""
