"""A member known by its length and its largest actions: its checks in order, its doubts and its values."""
