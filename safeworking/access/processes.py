"""The ways in which a path is changed, from the slowest to the quickest."""

from enum import StrEnum


class Process(StrEnum):
    MAJOR = "major-swtt"
    MINOR = "minor-swtt"
    STN = "stn"
    DTP = "dtp"
    LIVE = "live"
