"""Numbers in sentences and labels."""

from collections.abc import Iterable

SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def brief(number: int) -> str:
    """In full up to twelve digits.

    >>> brief(3199724), brief(4 * 10**26 + 1)
    ('3,199,724', '4.00×10²⁶')
    """
    digits = str(abs(number))
    if len(digits) <= 12:
        return f"{number:,}".replace("-", "−")
    return f"{'−' if number < 0 else ''}{digits[0]}.{digits[1:3]}×{_power(digits)}"


def tiny(number: int) -> str:
    """For a label a few characters wide. Digits are cut off, never rounded up.

    >>> [tiny(number) for number in (999, 1260, 47_900, 3_199_724, 10**25)]
    ['999', '1.2k', '47k', '3.1M', '1·10²⁵']
    """
    digits = str(number)
    if len(digits) <= 3:
        return digits
    if len(digits) > 9:
        return f"{digits[0]}·{_power(digits)}"
    lead = digits[: (len(digits) - 1) % 3 + 1]
    return (f"{lead}.{digits[1]}" if len(lead) == 1 else lead) + ("k" if len(digits) <= 6 else "M")


def ending(step: int) -> str:
    """Neighbouring steps differ in their last digits.

    >>> ending(1234567), ending(10**25 + 42)
    ('1234567', '…000042')
    """
    digits = str(step)
    return digits if len(digits) <= 7 else f"…{digits[-6:]}"


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{brief(number)} {noun if number == 1 else plural or noun + 's'}"


def signed(number: int) -> str:
    return f"{number:+}".replace("-", "−")


def spaced(values: Iterable[object]) -> str:
    return " ".join(map(str, values))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _power(digits: str) -> str:
    return "10" + str(len(digits) - 1).translate(SUPERSCRIPTS)
