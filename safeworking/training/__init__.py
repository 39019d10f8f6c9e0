"""Lessons, drills and assessment. Every desk here lives in memory, and none is a live one."""
