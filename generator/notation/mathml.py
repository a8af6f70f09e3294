"""Print an expression as MathML, in pieces that a browser can wrap like words."""

from collections.abc import Sequence

from generator.notation import expression as e
from generator.notation.width import fits

OPEN, CLOSE = '<mo stretchy="false">(</mo>', '<mo stretchy="false">)</mo>'
PLUS, MINUS, EQUALS, TIMES = "<mo>+</mo>", "<mo>−</mo>", "<mo>=</mo>", "<mo>⋅</mo>"
NEGATION = '<mo form="prefix">−</mo>'
# An operator that opens a piece keeps its binary spacing only with something before it.
NOTHING = "<mi></mi>"


def display(expression: e.Expression) -> str:
    """A row of <math> elements that read as one formula.

    The pieces of one long bracket are grouped, so a line breaks before it rather than inside.
    """
    written = []
    for piece in pieces(expression):
        opened = piece.count(OPEN) - piece.count(CLOSE)
        math = f'<math displaystyle="true">{piece}</math>'
        written.append('<span class="bracket">' * (opened > 0) + math + "</span>" * (opened < 0))
    return "".join(written)


def inline(expression: e.Expression) -> str:
    return f"<math>{row(expression)}</math>"


def pieces(expression: e.Expression) -> list[str]:
    """Break before "=", and in what is wider than a line, before terms and brackets."""
    match expression:
        case e.Equation([first, *others]):
            rest = (_prefixed(NOTHING + EQUALS, pieces(side)) for side in others)
            return [*pieces(first), *(piece for side in rest for piece in side)]
        case e.Terms(terms) if not fits(expression):
            return _term_pieces(terms)
        case e.Product(factors) if not fits(expression):
            return _factor_pieces(factors)
        case _:
            return [row(expression)]


def _term_pieces(terms: Sequence[e.Term]) -> list[str]:
    result = []
    for position, term in enumerate(terms):
        lead = NOTHING if position else ""
        result += _prefixed(lead + _sign(position, term), pieces(term.body))
    return result


def _factor_pieces(factors: Sequence[e.Expression]) -> list[str]:
    result = [""]
    for position, factor in enumerate(factors):
        if isinstance(factor, e.Terms):
            # A line that ends in "= x" reads as a whole equation, so a lone letter moves down too.
            lone = position == 1 and isinstance(factors[0], e.Symbol)
            result += _prefixed((result.pop() if lone else "") + OPEN, pieces(factor))
            result[-1] += CLOSE
        elif isinstance(factor, e.Sum):
            result.append(NOTHING + row(factor))
        else:
            result[-1] += _factor(factors, position)
    return [piece for piece in result if piece]


def _prefixed(prefix: str, parts: list[str]) -> list[str]:
    return [prefix + parts[0], *parts[1:]]


def row(expression: e.Expression) -> str:
    """The expression as a run of sibling elements."""
    match expression:
        case e.Equation(sides):
            return EQUALS.join(map(row, sides))
        case e.Terms(terms):
            return "".join(_sign(i, term) + row(term.body) for i, term in enumerate(terms))
        case e.Product(factors):
            return "".join(_factor(factors, position) for position in range(len(factors)))
        case e.Call(function, argument):
            return element(function) + OPEN + row(argument) + CLOSE
        case e.Factorial(argument):
            return f'{_bracketed(argument)}<mo lspace="0" rspace="0.17em">!</mo>'
        case e.Sum(variable, first, last, body):
            start = _script(e.equation(variable, e.number(first)))
            return f"<munderover><mo>∑</mo>{start}{_script(last)}</munderover>{_bracketed(body)}"
        case _:
            return element(expression)


def element(expression: e.Expression) -> str:
    """The expression as a single element."""
    match expression:
        case e.Number(digits):
            return f"<mn>{digits}</mn>"
        case e.Symbol(name):
            return f"<mi>{name}</mi>"
        case e.Subscript(name, script):
            return f"<msub><mi>{name}</mi>{_script(script)}</msub>"
        case e.Raised(e.Subscript(name, script), exponent):
            return f"<msubsup><mi>{name}</mi>{_script(script)}{_script(exponent)}</msubsup>"
        case e.Raised(base, exponent):
            atom = isinstance(base, e.Number | e.Symbol)
            written = element(base) if atom else f"<mrow>{OPEN}{row(base)}{CLOSE}</mrow>"
            return f"<msup>{written}{_script(exponent)}</msup>"
        case e.Fraction(top, bottom):
            return f"<mfrac>{element(top)}{element(bottom)}</mfrac>"
        case e.Binomial(top, bottom):
            return _fenced(f'<mfrac linethickness="0">{element(top)}{element(bottom)}</mfrac>')
        case e.Matrix(rows):
            return _fenced(f'<mtable columnalign="right">{_matrix_rows(rows)}</mtable>')
        case _:
            return f"<mrow>{row(expression)}</mrow>"


def _matrix_rows(rows: Sequence[Sequence[str]]) -> str:
    def cell(entry: str) -> str:
        return f"<mtd>{element(e.add([e.term(entry, e.ONE)]))}</mtd>"

    return "".join(f"<mtr>{''.join(map(cell, entries))}</mtr>" for entries in rows)


def _fenced(content: str) -> str:
    return f"<mrow><mo>(</mo>{content}<mo>)</mo></mrow>"


def _script(expression: e.Expression) -> str:
    """Browsers space operators in scripts as widely as on the line, unless told otherwise."""
    return element(expression).replace("<mo>", '<mo lspace="0" rspace="0">')


def _sign(position: int, term: e.Term) -> str:
    if position == 0:
        return NEGATION if term.negative else ""
    return MINUS if term.negative else PLUS


def _bracketed(expression: e.Expression) -> str:
    written = row(expression)
    return OPEN + written + CLOSE if isinstance(expression, e.Terms) else written


def _factor(factors: Sequence[e.Expression], position: int) -> str:
    # Without the dot, a number before a fraction reads as a mixed number.
    dotted = position > 0 and isinstance(factors[position], e.Fraction)
    dotted = dotted and isinstance(factors[position - 1], e.Number)
    return (TIMES if dotted else "") + _bracketed(factors[position])
