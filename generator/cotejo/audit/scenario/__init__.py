"""A re-solve on declared assumptions, for a tender whose virtual offer was not published."""
