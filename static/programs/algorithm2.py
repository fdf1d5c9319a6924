"""List the ways to put k pebbles in boxes with capacities m, moving one pebble at a time.

Algorithm 2 of Tadao Takaoka, arXiv:1503.00067 (2015), with five repairs. Numbers in comments
are the paper's lines. Usage: python algorithm2.py K M1 M2 ...
"""

import sys


def combinations(capacities, k):
    if k > sum(capacities):  # repair: no answer
        return
    boxes = [box for box, size in enumerate(capacities) if size]  # repair: skip boxes of 0
    n = len(boxes)
    m = [0, *(capacities[box] for box in boxes)]
    b = [0] * (n + 2)  # the room in box i and those after it
    a = [0] * (n + 1)
    for j in range(n, 0, -1):  # 1
        b[j] = b[j + 1] + m[j]
        a[j] = min(m[j], max(k - b[j + 1], 0))

    def row():
        vector = [0] * len(capacities)
        for level, box in enumerate(boxes, 1):
            vector[box] = a[level]
        return vector

    i = max((j for j in range(1, n + 1) if a[j] < m[j]), default=0)  # 3
    i = min(i, n - 1)  # repair: the last box never has a choice
    d = [0] + [1 if j <= i else -1 for j in range(1, n + 1)]
    total = [0] * (n + 1)  # the paper's sum, which starts one higher below level i
    for j in range(1, n + 1):
        total[j] = total[j - 1] + a[j - 1] + (j == i + 1)
    up, up1 = list(range(n + 1)), list(range(n + 1))  # 2
    down, solve, mark = [n - 1] * (n + 1), [n] * (n + 1), [False] * (n + 1)

    def straight(label):
        return total[i] + label in (k, k - b[i + 1]) or i == n - 1

    while i > 0 and k > 0:  # 4; repair: a single answer is output once
        yield row()  # 5
        lower = max(k - b[i + 1] - total[i], 0)  # 6
        upper = min(k - total[i], m[i])  # 7
        a[i] += d[i]  # 9; with the repairs, line 8's test always passes
        a[solve[i]] -= d[i]  # 10
        up[i] = i  # 12
        up_point = False
        if a[i] == (upper if d[i] > 0 else lower):  # 13
            up[i], up[i - 1] = up[i - 1], i - 1  # 14
            lower1 = max(k - b[i + 1] - total[i] - d[up[i]], 0)  # 15
            upper1 = min(k - total[i] - d[up[i]], m[i])  # 16
            following = upper1 if d[i] > 0 else lower1  # 17, the paper's next
            solve[up[i]] = i if a[i] != following else solve[i]  # 18
            mark[up[i]] = mark[i] = True  # 19
            up_point = straight(a[i])  # 20
            if lower1 != upper1:  # 21
                total[i] += d[up[i]]
            next_landing = straight(following)  # 22
            up1[i], up1[i - 1] = up1[i - 1], i - 1  # 23
            if lower1 == upper1:  # 24
                down[up1[i]] = i
            elif next_landing:  # 25
                down[up[i]] = i
            else:  # 26
                down[up[i]] = down[i]
            if next_landing:  # 27
                up1[i] = i
            d[i] = -d[i]  # 28
        if up_point:  # 30
            ii, i = i, up[i]  # 31
            up[ii] = ii
            up1[ii] = ii  # repair: the paper leaves this stale
        else:
            if not mark[down[i]]:  # 33
                solve[down[i]] = solve[i]
            mark[i] = False  # 34
            i = down[i]
    yield row()  # 37


if __name__ == "__main__":
    if len(sys.argv) < 2 or not all(word.isdecimal() for word in sys.argv[1:]):
        sys.exit("Usage: python algorithm2.py K M1 M2 ..., all whole numbers")
    pebbles, *sizes = map(int, sys.argv[1:])
    for combination in combinations(sizes, pebbles):
        print(*combination)
