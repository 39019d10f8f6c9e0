"""Text to commands, and authorities to forms and spoken words."""
