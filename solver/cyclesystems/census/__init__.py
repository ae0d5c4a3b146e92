"""Deciding whole families: where instances come from, who decides them, and where answers go."""
