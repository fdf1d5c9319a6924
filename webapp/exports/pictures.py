"""SVG, PNG and PDF."""

from webapp.exports.job import Job
from webapp.exports.pieces import Pieces, Progress
from webapp.exports.sheet import sheet_of
from webapp.exports.typesetting import Leaf, to_pdf, to_png

PNG_WIDTH = 2400


def svg(job: Job) -> Pieces:
    yield sheet_of(job.pages[0], job.look).svg(outlines=True).encode()


def png(job: Job) -> Pieces:
    yield to_png(Leaf.of(sheet_of(job.pages[0], job.look)), PNG_WIDTH)


def pdf(job: Job) -> Pieces:
    leaves = []
    for done, page in enumerate(job.pages, 1):
        leaves.append(Leaf.of(sheet_of(page, job.look, steady=len(job.pages) > 1)))
        yield Progress(done, len(job.pages))
    yield to_pdf(leaves)
