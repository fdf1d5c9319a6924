"""Every notation. The first that recognises a text reads it."""

from webapp.reading.notations import bounds, capacities, console, names, table, textbook, word

NOTATIONS = (
    word.WORD,
    bounds.BOUNDS,
    console.CONSOLE,
    console.SHORTENED,
    table.TABLE,
    console.CODE,
    textbook.TEXTBOOK,
    capacities.CAPACITIES,
    names.PAIRS,
    names.ITEMS,
)
FOR_HELP = (
    capacities.CAPACITIES,
    word.WORD,
    names.PAIRS,
    names.ITEMS,
    textbook.TEXTBOOK,
    console.CONSOLE,
    table.TABLE,
)
