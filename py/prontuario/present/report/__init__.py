"""The report: its front, a chapter for each check, and the whole as one file."""
