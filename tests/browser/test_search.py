import pytest
from playwright.sync_api import expect

from tests.browser.actions import search


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        ("7", "powers/7.html"),
        (" k^7 ", "powers/7.html"),
        ("n²", "powers/2.html"),
        ("Sum of cubes", "powers/3.html"),
        ("seventh powers", "powers/7.html"),
        ("twenty-first powers", "powers/21.html"),
        ("A000538", "powers/4.html"),
        ("Bernoulli", "matrices/bernoulli.html"),
        ("odd numbers", "related.html#odd"),
        ("126", "calculator.html?sum=k%5E126"),
        ("OEIS A000538", "powers/4.html"),
        ("sum k^2", "powers/2.html"),
        ("1,000", "calculator.html?sum=k%5E1000"),
        ("Sum of k+1", "calculator.html?sum=k%2B1"),
        ("k+1", "calculator.html?sum=k%2B1"),
    ],
)
def test_the_box_leads_to_the_right_page(visit, tops, typed, address):
    page = visit("powers/1.html")
    search(page, typed)
    expect(page).to_have_url(tops["disk"] + address)


def test_what_is_not_found_is_said_as_text(visit):
    page = visit("index.html")
    search(page, "<b>zebra</b>")
    expect(page.locator(".search [role=status]")).to_contain_text("“<b>zebra</b>”")
