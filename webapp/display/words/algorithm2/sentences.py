"""Every statement that the debugger can make about Algorithm 2. Each has a test of its truth."""

from enum import unique

from webapp.display.words.claims import SentenceTemplate


@unique
class CodeSentence(SentenceTemplate):
    """What a line did. These hold of the printed program too, however far it has strayed."""

    FILLS = "The boxes are filled from the right."
    DIRECTS = "d is +1 as far as level {level}, and −1 after it."
    SKIPS = "Repair: boxes of 0 get no level."
    SUM_AHEAD = "Where d is −1, sum starts one higher than the earlier boxes hold."
    POINTS = (
        "Each up and up1 points at its own level. Each solve points at the last level, {last}, and "
        "each down before that at level {before_last}. No level is marked."
    )
    POINTS_NOWHERE = (
        "The arrays of pointers are filled in, although there are no two levels to link."
    )
    STARTS = "i becomes {level}, the last box that is not full."
    STARTS_ABOVE = (
        "Box {last} is not full, but the last box never has a choice. Repair: i starts at {level}."
    )
    STARTS_FULL = "Every box is full, and i becomes {level}."
    REPEATS = "The loop begins."
    NEVER_REPEATS = (
        "Repair: there is only one combination, so i is set to 0 and the loop is skipped."
    )

    WRITES = "{cell} {changed:becomes|stays} {value:value}."
    TAKES = "{cell} {changed:becomes|stays} {value:value}, taken from {source}."
    HANDED = "{cell} {changed:becomes|stays} {value:value}, taken from {source}, which is reset."
    OUTPUT = "Output a."
    LAST_OUTPUT = "Output a for the last time, and stop."
    LOWER = "lower = max({k} − {room} − {placed}, 0) = {value}."
    UPPER = "upper = min({k} − {placed}, {capacity}) = {value}."
    LOWER1 = "lower1 = max({k} − {room} − {placed} − ({shift}), 0) = {value}."
    UPPER1 = "upper1 = min({k} − {placed} − ({shift}), {capacity}) = {value}."
    COUNTS = (
        "Level {level} counts {up:up|down}, and a[{level}] = {label} is {there:at|not at} "
        "{up:upper|lower} = {limit}."
    )
    BLOCKED = "No pebble moves, so the row will repeat."
    CROSSES = (
        "Box {level} {up:gains|loses} a pebble: a[{level}] goes from {old} to {new}. "
        "The total is one out until the next line."
    )
    PAYS = "solve[{level}] = {other}, so a[{other}] goes from {old} to {new}."
    NEXT = "Level {level} has just counted {up:up|down}, so next = {up:upper1|lower1} = {value}."
    UNLIKE_NEXT = "a[{level}] = {label} differs from next = {next}."
    LIKE_NEXT = "a[{level}] and next are both {label}."
    MARKS = "mark[{above}] and mark[{level}] are set to true."
    BOUNDS = "lower1 {equal:=|≠} upper1."
    CASE_1 = "{taken:Case 1|Not case 1}: lower1 {taken:=|≠} upper1."
    CASE_2 = "{taken:Case 2|Not case 2}: next_landing is {taken:true|false}."
    CASE_3 = "Case 3."
    TESTS = "{cell} is {value:value}."
    GOES = "So the walk {up:goes up|does not go up}."
    GOES_UP = "i goes from {level} to {above} in one hop."
    RESETS_BOTH = "up[{level}] is reset, and so is up1[{level}], which the paper forgets."
    RESETS_UP = (
        "up[{level}] is reset, but up1[{level}] is left at {value}{stale:, which is out of date|}."
    )
    GOES_DOWN = "mark[{level}] is cleared, and i {moved:becomes|stays} down[{level}] = {below}."
    UNTIL = "i = {level}, so {level:go round again|the loop ends}."
    DEPARTS = "The repaired program reads {cell} = {value:value} here."


@unique
class TreeSentence(SentenceTemplate):
    """What that means in the tree. A ``move`` is the step that a crossing leads to."""

    IN_THE_REPAIRED = "In the repaired program:"  # the rest is not about the printed one

    SUM_WAITS = "They gain that pebble before the level first moves."
    PIVOT = "Level {level} is the pivot of the move to step {move:step}."
    SOLUTION = "Level {solution} is the solution point of this move."
    AT_LEAST = (
        "Box {level} needs at least {value}, since the earlier boxes hold {placed} and the later "
        "ones can take {room}."
    )
    AT_MOST = (
        "Box {level} can take at most {value}, with {left:pebbles} left and a capacity of "
        "{capacity}."
    )
    HAS_SIBLING = "This node has a sibling to cross to."
    COMES_BACK = "The walk will come back to level {level}, unless this node is a last child."
    LAST_CHILD = "This node {last:is a last child: it has no|still has a} sibling to visit."
    RETURNS = (
        "Once everything under this node is done, the walk returns to level {above}, and that "
        "level moves."
    )
    WAY_BACK = "Once everything under that node is done, the walk goes back up to level {above}."
    ENDS = "Once everything under this node is done, the walk is over."
    NO_OPPOSITE = "No earlier level will move again, so there is no later move to prepare."
    OPPOSITE_BOUND = (
        "When level {above} next moves, the walk takes the opposite path. There, box {level} "
        "{most:can take at most|needs at least} {value}."
    )
    OPPOSITE_LABEL = (
        "On the opposite path, which leads to step {move:step}, box {level} holds {value}."
    )
    LATER_SOLUTION = "When level {above} next moves, its solution point will be level {solution}."
    SOLVED_BELOW = "When level {above} next moves, its solution point will be after level {level}."
    PROVISIONAL = "A later level will write {cell} again before it is used."
    GUARDED = "While mark[{level}] is true, line 33 leaves solve[{level}] as it is."
    PROVISIONAL_MARK = "The walk goes on down from here, so line 34 will clear mark[{level}] again."
    STRAIGHT = "With {label} in box {level}, {rest}."
    IS_UP_POINT = "This node is {yes:an up-point: only one leaf lies under it|not an up-point}."
    NEXT_HAS_SIBLINGS = (
        "On the opposite path, box {level} has {yes:a|no} choice of how many to hold."
    )
    NEXT_IS_LANDING = (
        "When level {above} next moves, the walk will {yes:land|not land} on level {level}."
    )
    STALE_SUM = "That result can be ignored, since sum[{level}] still belongs to the present path."
    LATER_LANDING = "When level {above} next moves, the walk will land on level {landing}."
    LANDS_BELOW = "When level {above} next moves, the walk will land after level {level}."
    NO_LANDING_YET = (
        "When level {above} next moves, the walk will not land between there and level {level}."
    )
    CLIMBS = (
        "The next move starts at the up-point on level {level}, and climbs to the return ancestor "
        "on level {above}."
    )
    LAST_LEAF = "This is the last leaf."
    LANDS_HERE = "The walk lands on level {level}, which will be the next pivot."

    # These name their step, so they are true of a cell at any line of a move.
    DIRECTION = (
        "In the move to step {move:step}, level {level} is the pivot and counts {up:up|down}."
    )
    SUM = (
        "In the move to step {move:step}, level {level} is the pivot and the boxes before it hold "
        "{placed}."
    )
    NEVER_MOVES = "Level {level} is never the pivot after step {step:step}."
    SOLVES = (
        "In the move to step {move:step}, level {level} is the pivot and level {solution} is the "
        "solution point."
    )
    LANDS = (
        "In the move to step {move:step}, level {level} is the pivot and the walk lands on level "
        "{landing}."
    )
    WOULD_SETTLE = (
        "At step {step:step}, the boxes after box {level} are {empty:empty|full}. If they "
        "{empty:gained|lost} a pebble, it would {empty:go to|come from} box {box}."
    )
    WOULD_LAND = (
        "At step {step:step}, the boxes after box {level} are {empty:empty|full}. If they "
        "{empty:gained|lost} a pebble, the walk would land on level {landing}."
    )
    ONE_BOX_LEFT = (
        "Only box {box} comes after box {level}. So when level {level} is the pivot, box {box} "
        "makes up the difference, and the walk lands on level {level} itself."
    )
    LIKE_PARITY = "That matches its parent at step {step:step}, which is {odd:odd|even}."
    TURNED_EARLY = (
        "At step {step:step}, its node is a last child, so d has already turned round. It no "
        "longer matches the parent, which is {odd:odd|even}."
    )
    NO_PARITY = "At step {step:step}, its node has no sibling, so d need not match the parent."
    RUN = (
        "At step {step:step}, the node on level {level} is a last child, but its own child still "
        "has a sibling to visit."
    )
    AT_REST = "At step {step:step}, it has no way back to remember, so it points at its own level."
    LENDS = "This mark is false, so that move copies its own solve into solve[{level}]."
    HOLDS = "Box {level} holds {value:pebbles}."
    CAPACITY = "Box {level} is full when it holds {value:pebbles}."
    ROOM = "Box {level} and any after it are full when they hold {value:pebbles} in all."
    DUMMY = "Level {level} is not in the tree. It saves the code a special case at the tree's end."
    SKIPPED = "Box {level} holds nothing, so the program has no level for it."
    NOT_YET = (
        "The set-up is still running. From the first output on, this says what the cell means."
    )
    DEAD = "This cell is dead: whatever it held now, the walk would be the same."
    IN_USE = "Line {line} {reads:reads|writes} it later in this move."
    BREAKS = "That is wrong: it should be {value:value}."


# These comment on what a line did, so they follow it. Other claims about the tree come before it.
AFTERWORDS = (TreeSentence.PROVISIONAL, TreeSentence.PROVISIONAL_MARK, TreeSentence.STALE_SUM)
