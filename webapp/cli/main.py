"""The commands and their options."""

import sys
import traceback
from pathlib import Path

import click

import engine
from engine.checking.candidates import order_names
from engine.orders.registry import DEFAULT_ORDER, ORDERS
from webapp.checking import choosing
from webapp.checking.check import CheckOptions
from webapp.checking.reader import ReadingOptions
from webapp.cli.check_command import CheckRequest, check_file
from webapp.cli.inputs import STANDARD_INPUT, bytes_of, offer, takes_input
from webapp.cli.output import remark, use_utf8, write_lines
from webapp.cli.rows import FORMS, row_lines, state_lines
from webapp.cli.saving import save_export
from webapp.cli.serving import serve
from webapp.exports.job import SHOWABLE
from webapp.exports.styles import PRINT
from webapp.lessons.lesson_file import read_lesson
from webapp.lessons.link_format import packed
from webapp.model.boxes import Boxes
from webapp.model.lesson import Lesson
from webapp.model.names import Grain, Panel
from webapp.model.view import DEFAULT_VARIANT, THEMES
from webapp.navigation.commands.touring import check_links
from webapp.reading.numbers import LineNumbers, read_number, read_step
from webapp.site.building import site_files
from webapp.site.folder import write_site
from webapp.sources.registry import CHOICES
from webapp.sources.source import RunawayError
from webapp.text import limits
from webapp.text.errors import InputError

# So that a negative number reaches our reader, and its message, instead of passing for a flag.
TYPED_ARGUMENTS = {"ignore_unknown_options": True}
HOST, PORT = "127.0.0.1", 8765

order_option = click.option(
    "--order", type=click.Choice(ORDERS), default=DEFAULT_ORDER.name, show_default=True
)
variant_option = click.option(
    "--variant",
    type=click.Choice(CHOICES),
    default=DEFAULT_VARIANT,
    show_default=True,
    help=" ".join(f"{name}: {source.about}." for name, source in CHOICES.items() if source.about),
)
start_option = click.option(
    "--start", default="0", metavar="STEP", help="The first step to print, or 'last'."
)
limit_option = click.option("--limit", metavar="N", help="Print at most this many steps.")


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.option("--host", default=HOST, show_default=True, help="0.0.0.0 serves a class.")
@click.option("--port", type=click.IntRange(0, 65535), default=PORT, show_default=True)
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@click.version_option(engine.__version__)
@click.pass_context
def pebblewalk(context: click.Context, host: str, port: int, no_browser: bool) -> None:
    """Watch pebbles walk through every multiset combination. With no command, serve the page.

    M is the boxes, such as 1,2,2,1,1 or 2x5 or MISSISSIPPI or "2 red, 3 blue"; with - they are read
    from standard input. K is the number of pebbles, or any.
    """
    if context.invoked_subcommand is None:
        serve(host, port, open_browser=not no_browser)


@pebblewalk.command("list", context_settings=TYPED_ARGUMENTS)
@takes_input()
@order_option
@variant_option
@click.option("--form", type=click.Choice(FORMS), default=FORMS[0], show_default=True)
@start_option
@limit_option
def list_command(
    boxes: Boxes, k: int | None, order: str, variant: str, form: str, start: str, limit: str | None
) -> None:
    """Print the combinations, one a line."""
    source = CHOICES[variant](boxes.m, k, ORDERS[order])
    write_lines(row_lines(source, boxes.labels, form, _start(start)), _limit(limit))


@pebblewalk.command("trace", context_settings=TYPED_ARGUMENTS)
@takes_input()
@start_option
@limit_option
@variant_option
@click.option("--lines", is_flag=True, help="Add what each line of the next move reads and writes.")
def trace_command(
    boxes: Boxes, k: int | None, start: str, limit: str | None, variant: str, lines: bool
) -> None:
    """Print the algorithm's variables at each step, and which cells are live, as JSON lines."""
    source = CHOICES[variant](boxes.m, k, DEFAULT_ORDER)
    write_lines(state_lines(source, _start(start), lines), _limit(limit))


def _start(text: str) -> int | None:
    return read_step(text, "start", limited=False)


def _limit(text: str | None) -> int | None:
    return None if text is None else read_number(text, "limit", "The limit", limited=False)


@pebblewalk.command("check", context_settings=TYPED_ARGUMENTS)
@takes_input()
@click.argument("file", default=STANDARD_INPUT)
@click.option("--order", type=click.Choice(order_names()), help="Any other order is a fault.")
@click.option("--gray", is_flag=True, help="A jump is a fault.")
@click.option("--form", type=click.Choice(choosing.FORMS), help="What the rows are, if in doubt.")
@click.option("--skip", default="", metavar="LINES", help="Leave out these, such as 1,20-22.")
@click.option("--keep", default="", metavar="LINES", help="Read these lines as rows.")
@click.option("--strict", is_flag=True, help="Leave out no line that --skip does not name.")
@click.option("--states", is_flag=True, help="The input is JSON lines, as trace prints them.")
@click.option("--json", "for_scripts", is_flag=True, help="Print the report as JSON.")
def check_command(
    boxes: Boxes,
    k: int | None,
    file: str,
    order: str | None,
    gray: bool,
    form: str | None,
    skip: str,
    keep: str,
    strict: bool,
    states: bool,
    for_scripts: bool,
) -> int:
    """Judge what a program printed, in FILE or on standard input.

    The exit status is 0 with no fault, and 1 with one. It is 2 if there is no verdict, because the
    text cannot be read or can be read in two ways.
    """
    typed = click.get_current_context().params
    if typed["m"] == file == STANDARD_INPUT:
        raise InputError("file", "The boxes and the listing cannot both be on standard input.")
    lines = LineNumbers.read(skip, "skip"), LineNumbers.read(keep, "keep")
    options = CheckOptions(order, gray, ReadingOptions(form, *lines, strict))
    request = CheckRequest(boxes, k, options, for_scripts, f"http://{HOST}:{PORT}/")
    passes, report = check_file(file, typed["encoding"], request, states)
    write_lines(report)
    return 0 if passes else 1


@pebblewalk.command("count", context_settings=TYPED_ARGUMENTS)
@takes_input()
def count_command(boxes: Boxes, k: int | None) -> None:
    """Print how many combinations there are."""
    write_lines([str(engine.count(boxes.m, k))])


@pebblewalk.command("export", context_settings=TYPED_ARGUMENTS)
@takes_input(limited=True, or_link=True)
@click.option("-o", "--output", required=True, type=click.Path(path_type=Path), metavar="FILE.EXT")
@click.option("--step", metavar="STEP", help="One step, or 'last'.")
@click.option("--from", "from", metavar="STEP", help="The start of a range.")
@click.option("--to", metavar="STEP", help="The end of a range, included.")
@click.option("--order", type=click.Choice(ORDERS))
@click.option("--variant", type=click.Choice(CHOICES))
@click.option("--theme", type=click.Choice([*THEMES[1:], PRINT]))
@click.option("--grain", type=click.Choice([*map(str, Grain)]), help="What a range has a page for.")
@click.option("--at", metavar="N", help="The line of the step's trace, from 0.")
@click.option("--twist", metavar="LEVEL", help="The twist; a range has a page for each level.")
@click.option("--panel", type=click.Choice([*map(str, Panel)]), help="Drawn beside the picture.")
@click.option("--show", metavar="PARTS", help=f"A bare figure, of any of {','.join(SHOWABLE)}.")
@click.option("--tour", metavar="CHAPTER", help="A chapter of the tour, or 'all'. It needs no M.")
@click.option("--lesson", metavar="FILE", help="A lesson's file, for pdf or html. It needs no M.")
def export_command(link: dict[str, str], output: Path, **options: str | None) -> None:
    """Save one step as svg or png, or a range as pdf, gif, html or csv.

    In place of M and K, give a link copied from the page, in quotes.
    """
    if options["lesson"]:
        options["lesson"] = str(_lesson_in(options["lesson"]))
    elif not link and not options["tour"]:
        raise click.UsageError("Missing argument 'M'.")
    save_export(output, {name: text for name, text in options.items() if text is not None}, link)


@pebblewalk.command("lesson")
@click.argument("file")
def lesson_command(file: str) -> None:
    """Check a lesson's file, and print a link that carries the lesson."""
    query = f"lesson={_lesson_in(file)}"
    # Hosts refuse a long query, and never see what follows a #.
    write_lines([f"http://{HOST}:{PORT}/?{'#' if len(query) > limits.LINK_LENGTH else ''}{query}"])


def _lesson_in(file: str) -> Lesson:
    encoding = click.get_current_context().params.get("encoding")
    return packed(read_lesson(bytes_of(file), check_links, encoding))


@pebblewalk.command("site")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def site_command(folder: Path) -> None:
    """Write the whole app as static files, for any web host. Other files in DIR are left alone."""
    write_site(folder, files := site_files())
    wrote = f"Wrote {sum(map(len, files.values())) / 1e6:.1f} MB to {folder}. Upload all of it."
    write_lines([wrote, f'To try it first: "{sys.executable}" -m webapp.site.preview "{folder}"'])


def main() -> None:
    """Run the command. Any failure that a user can cause ends in one line on standard error."""
    sys.set_int_max_str_digits(0)  # counts and steps have no limit here
    use_utf8()
    try:
        # On Windows, click would expand 2*3 against the names of files.
        status = pebblewalk.main(
            prog_name="pebblewalk", standalone_mode=False, windows_expand_args=False
        )
    except InputError as error:
        status = _complain(" ".join([error.message, *map(offer, error.hints)]))
    except RunawayError as error:
        status = _complain(str(error), status=1)
    except click.ClickException as error:
        status = _complain(error.format_message())
    except (MemoryError, OverflowError):
        status = _complain("That input needs more memory than there is.")
    except click.Abort:
        status = 130
    except Exception as error:  # Python's own status, 1, would pass for a verdict of `check`
        where = traceback.extract_tb(error.__traceback__)[-1]
        place = f"{Path(where.filename).name}, line {where.lineno}"
        status = _complain(f"This is a bug in Pebblewalk, not in your input: {error!r} at {place}.")
    sys.exit(status)


def _complain(message: str, status: int = 2) -> int:
    remark(message)
    return status
