"""Every speed, size and memory figure, beside its target. A group is a module with `measure(bench)`."""
