"""The typed model of a case, and its readers and writers."""
