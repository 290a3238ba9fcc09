"""`python -m cotejo`."""

from cotejo.cli import main

if __name__ == "__main__":
    main()
