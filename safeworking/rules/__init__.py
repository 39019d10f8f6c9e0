"""The pure kernel: `decide` turns a command into a refusal or events, and `apply` folds an event in.

Nothing here reads a clock, draws a random number or does I/O.
"""
