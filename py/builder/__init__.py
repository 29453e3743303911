"""What build.py runs. Not part of the installed package."""
