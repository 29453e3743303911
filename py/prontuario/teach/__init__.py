"""Lesson figures and exercises."""
