"""A load table on the page: the form that reads it, its checked rows, and a project's members."""
