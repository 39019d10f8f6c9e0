"""A small physical railway: trains with length, crews with a copy of an order, and work parties.

It imports nothing from the rest of the package. It hears the desk only through what is dictated, and
speaks to it only in lines of text.
"""
