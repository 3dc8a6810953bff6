import pytest
from PIL import Image

from tests.support.prose import Note, shown


@pytest.fixture
def folder(tmp_path):
    Image.new("RGB", (200, 100)).save(tmp_path / "мій вал (1).png", dpi=(100, 100))
    return tmp_path


@pytest.mark.parametrize("name", ["мій вал (1).png", "<мій вал (1).png>", 'мій%20вал%20(1).png "title"'])
def test_figure(folder, name):
    (figure,) = Note(f'![Вал [σ] {{{{ d }}}}]({name}){{#fig:a legend="1 -- вал" .a3 .scheme}}', folder).blocks
    assert (shown(figure.caption.content), shown(figure.legend)) == ("Вал [σ] d", "1 – вал")
    assert (figure.sheet, figure.category) == ("a3", "scheme")
    assert figure.image.width.mm == pytest.approx(50.8)


@pytest.mark.parametrize(
    ("size", "width"),
    [("width=80%", 140), ("width=12,5 см", 125), ("height=30mm", 60), ("width=4in height=1in", 50.8)],
)
def test_sizes_keep_proportions(folder, size, width):
    (figure,) = Note(f"![](мій вал (1).png){{{size}}}", folder).blocks
    assert (figure.image.width.mm, figure.image.height.mm) == pytest.approx((width, width / 2))
    assert figure.caption is None


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("![A](вал.png){#fig:a}\n\n@fig:a", "no-file 1:6"),
        ("![A](../a.png)", "outside 1:6"),
        ("![A](https://example.org/a.png)", "not-a-file 1:6"),
        ("![A](мій вал (1).png){width=80}", "bad-size 1:29"),
        ("![A](мій вал (1).png){widht=80%}", "unknown-attribute 1:23"),
        ("- ![A](мій вал (1).png){.a3}", "sheet-in-list 1:3"),
    ],
)
def test_faults(folder, typed, fault):
    assert Note(typed, folder).numbered().faults == [fault]
