"""A Z3 proof of the tuned loop, for every n, m and k. `scripts/prove` runs it.

For n ≥ 2, positive capacities and 0 < k < sum(m), set-up establishes the invariant. From any
state that satisfies it with i ≠ 0, one pass of the ``while`` in ``engine.algorithm2.loop.run``
keeps every index in range, makes the tree's move, yields that move once, and restores it.

Outside the machine proof:

- that the move in ``twisted_tree.py``, repeated until no pivot is left, lists each leaf once;
- that F, A, L and T exist, each being the greatest or least of finitely many levels;
- the principle of induction, over levels and over passes: Z3 checks each base and step;
- the transcription in ``first_state.py``, the translator, and the meaning that ``source.py``
  gives to the pinned lines around the loop, which a test compares with Python;
- the callers: dropping empty boxes, inputs with one answer, and passing ``run`` separate lists
  that nothing else writes to, with ``a`` equal to the state's vector.
"""
