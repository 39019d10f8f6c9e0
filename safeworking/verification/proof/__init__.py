"""Lemmas about the shipped ledger, and having CrossHair confirm them."""
