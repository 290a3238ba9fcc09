"""Was the official award the cheapest, and by how much could it be wrong?"""
