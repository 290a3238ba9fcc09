"""The split among distributors, worked out again and held against the official one."""
