"""One file for each program that the debugger can run, with its lines and what each is."""
