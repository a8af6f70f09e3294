from fractions import Fraction

import pytest
from playwright.sync_api import expect

from tests.browser.actions import calculate, copy, value_of
from tests.support import direct_sum


@pytest.mark.parametrize("where", ["disk", "served"])
def test_the_form_answers_and_the_address_holds_the_query(visit, where):
    page = visit("calculator.html", where)
    page.get_by_label("Sum of").fill("k^2 + k^3")
    page.get_by_label("To", exact=True).fill("1,000")
    page.keyboard.press("Enter")
    total = str(direct_sum(2, 1000) + direct_sum(3, 1000))
    expect(page.locator("#value")).to_have_text(total)
    expect(page.locator("#reading mjx-container").first).to_be_visible()
    assert page.locator('#steps a[href^="powers/3.html"]').count() > 0
    expect(visit(page.url.rpartition("/")[2]).locator("#value")).to_have_text(total)


@pytest.mark.parametrize(
    ("summand", "term"),
    [
        ("(2k-1)^3", lambda k: (2 * k - 1) ** 3),
        ("k/2^k", lambda k: k / Fraction(2) ** k),
        ("(-1)^k k^3", lambda k: Fraction(-1) ** k * k**3),
        ("(k+1/3)^70", lambda k: (k + Fraction(1, 3)) ** 70),
        ("k^45 (-2/3)^k", lambda k: k**45 * Fraction(-2, 3) ** k),
        ("0", lambda k: 0),
    ],
)
@pytest.mark.parametrize("first", [1, -40])
def test_the_copied_closed_form_gives_direct_sums(visit, summand, term, first):
    text = copy(calculate(visit, sum=summand, from_=first), "closed-form", "text")
    assert value_of(text, n=9) == sum(map(term, range(first, 10)))


def test_every_example_has_an_answer(visit):
    links = visit("calculator.html").locator("#examples a").all()
    assert len(links) > 3
    for link in links:
        page = visit(link.get_attribute("href"))
        expect(page.locator("#closed-form")).to_be_visible()
        expect(page.get_by_role("alert")).to_be_hidden()


def test_a_reversed_range_is_empty_and_says_so(visit):
    page = calculate(visit, sum="k", from_=9, to=2)
    expect(page.locator("#value")).to_have_text("0")
    expect(page.locator("#value-note")).to_contain_text("empty sum")


def test_degree_1000_is_beyond_the_sites_order(visit):
    page = calculate(visit, sum="k^1000", to=1002)
    expect(page.locator("#value")).to_have_text(str(direct_sum(1000, 1002)))
    assert page.locator('a[href^="powers/1000"]').count() == 0
    assert value_of(copy(page, "closed-form", "text"), n=3) == direct_sum(1000, 3)


def test_long_work_lets_the_page_run_between_its_steps(visit):
    turns = visit("calculator.html").evaluate("""async () => {
      let turns = 0;
      const timer = setInterval(() => turns++);
      await Summation.closedForm(await Query.read({ sum: "(k+1)^1000" }));
      clearInterval(timer);
      return turns;
    }""")
    assert turns > 0


def test_input_is_never_markup(visit):
    page = calculate(visit, sum='<img src="x" onerror="document.title=1">', to='"><b>')
    expect(page.get_by_role("alert")).to_contain_text("“<” is not understood")
    assert page.locator("main img, main b").count() == 0


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("1,000", "91409924241424243424241924242500"),
        ("0", "0"),
        ("-2", "Give an integer, 0 or more."),
    ],
)
def test_a_powers_own_form(visit, typed, shown):
    page = visit("powers/10.html")
    page.locator("#own-n").fill(typed)
    page.keyboard.press("Enter")
    expect(page.locator("#values output")).to_have_text(shown)
