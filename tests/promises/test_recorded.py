"""Every answer that a release gave still holds. Recordings are added, never edited."""

import json
from pathlib import Path

import pytest

from tests.promises.asking import KINDS

RECORDS = [
    json.loads(line)
    for release in sorted(Path(__file__).parent.glob("*.jsonl"))
    for line in release.read_text(encoding="utf-8").splitlines()
]


def with_fields_of(recorded, answer):
    """JSON objects may gain fields."""
    if isinstance(recorded, dict) and isinstance(answer, dict):
        return {name: with_fields_of(value, answer.get(name)) for name, value in recorded.items()}
    if isinstance(recorded, list) and isinstance(answer, list) and len(recorded) == len(answer):
        return list(map(with_fields_of, recorded, answer))
    return answer


@pytest.mark.parametrize(
    ("kind", "question", "recorded"), RECORDS, ids=[question for _, question, _ in RECORDS]
)
def test_a_released_answer_holds(kind, question, recorded):
    assert with_fields_of(recorded, KINDS[kind](question)) == recorded
