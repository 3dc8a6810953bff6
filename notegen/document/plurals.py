"""The form of a word after a number."""


def plural(count: float, forms: str) -> str:
    """Two forms are English (one, many); three are Ukrainian (1 джерело, 2 джерела, 5 джерел)."""
    words = [word.strip() for word in forms.split(",")]
    if len(words) < 3:
        return words[0] if count == 1 else words[-1]
    last = 0 if 11 <= abs(count) % 100 <= 14 else abs(count) % 10
    return words[1 if count % 1 or last in (2, 3, 4) else 0 if last == 1 else 2]
