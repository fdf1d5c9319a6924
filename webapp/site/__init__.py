"""The whole app as static files, which run it in the browser under Pyodide."""
