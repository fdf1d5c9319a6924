"""The algorithms run line by line. Levels and boxes count from 1 here, as in the paper."""
