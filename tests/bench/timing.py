from time import perf_counter


def seconds(action, *arguments):
    start = perf_counter()
    action(*arguments)
    return perf_counter() - start


def percentile(values, share):
    return sorted(values)[int(share * (len(values) - 1))]


def table(*heads):
    print()
    row(*heads)
    print("|" + "---|" * len(heads))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
