"""Buttons and keys send ``do=verb:argument``, which turns one view into another.

A command has no effect but its result, so the URL of that result is still the whole state.
"""

from collections.abc import Callable

from webapp.commands import debugging, modes, stepping, touring
from webapp.commands.outcome import Outcome
from webapp.errors import InputError, quoted
from webapp.reading.query import Params, read_view, settled
from webapp.view import View

COMMANDS: dict[str, Callable[[View, str], View | Outcome]] = {
    "move": stepping.move,
    "seek": stepping.seek,
    "goto": stepping.go_to,
    "over": debugging.step_over,
    "out": debugging.step_out,
    "break": debugging.toggle_breakpoint,
    "watch": debugging.toggle_watch,
    "arrows": debugging.toggle_arrows,
    "continue": debugging.run_forwards,
    "reverse": debugging.run_backwards,
    "who": debugging.last_writer,
    "blame": debugging.last_writer_before_move,
    "fault": debugging.first_fault,
    "input": modes.start_afresh,
    "set": modes.change,
    "grain": modes.choose_grain,
    "order": modes.choose_order,
    "variant": modes.choose_variant,
    "present": modes.choose_presenting,
    "twist": modes.toggle_twist,
    "predict": modes.toggle_predicting,
    "answer": modes.answer,
    "tour": touring.open_scene,
    "onward": touring.onward,
    "backward": touring.backward,
}


def carry_out(params: Params) -> Outcome:
    """Read the view that ``params`` describe, and apply their command if they have one."""
    view = read_view(touring.with_scene_defaults(params))
    verb, colon, argument = params.get("do", "").partition(":")
    if not verb:
        return Outcome(view)
    if verb not in COMMANDS:
        raise InputError("do", f"There is no command {quoted(verb)}.")
    try:
        # With no colon, the argument was typed into a field named after the verb.
        result = COMMANDS[verb](view, argument if colon else params.get(verb, ""))
    except InputError as error:
        return Outcome(view, error.message, refused=error.field)
    outcome = Outcome(result) if isinstance(result, View) else result
    return outcome._replace(view=settled(outcome.view))
