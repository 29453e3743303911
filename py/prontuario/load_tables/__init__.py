"""Load tables: their rows, how a job holds them, and how they are combined, gathered by member and checked."""
