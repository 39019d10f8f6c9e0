"""Scenario files: reading them, running them at a post of their own, and finding which rules they show."""
