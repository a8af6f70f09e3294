/* global ClosedForm, Dom, Evaluation, Expression, MathmlPrinter, Query, Refusal, Steps, Summand */
/* global Rational, Summation, Typeset */

/** The calculator page. The form only sets the address, and the address is what gets answered. */
(() => {
  const FIELDS = ["sum", "from", "to", "mod", "folds"];
  const MOST_SIGMAS = 3;

  const byId = (id) => document.getElementById(id);

  /** A large round number keeps its power of ten. */
  function integer(value) {
    const [, head, zeros] = String(value).match(/^(.*[1-9])(0{7,})$/) ?? [];
    if (!zeros) return Expression.rational(Rational.of(value));
    const scale = Expression.power(Expression.number(10), zeros.length);
    return Expression.terms([Expression.term(Rational.parse(head), scale)]);
  }

  function fill(id, ...children) {
    byId(id).replaceChildren(...children);
    byId(id).closest("[hidden]")?.removeAttribute("hidden");
  }

  /** n is the upper limit, and LaTeX has only Latin letters, so the others become k. */
  const variableOf = ({ letter }) =>
    Expression.symbol(/^[a-mo-zA-Z]$/.test(letter ?? "") ? letter : "k");

  function renamed(node, variable) {
    return node.type === "symbol"
      ? variable
      : Expression.mapParts(node, (part) => renamed(part, variable));
  }

  /** The sum as it was understood, up to `last`. With many folds it is only named. */
  function leftSide(query, last) {
    const variable = variableOf(query);
    const summand = renamed(query.expression, variable);
    if (query.folds > MOST_SIGMAS)
      return Expression.call(Expression.subscript("F", Expression.number(query.folds)), last);
    const outer = ["j", "m", "l"].filter((name) => name !== variable.name).map(Expression.symbol);
    const variables = [variable, ...outer].slice(0, query.folds);
    return variables.reduce(
      (body, index, at) =>
        Expression.sum(index, integer(query.from), variables[at + 1] ?? last, body),
      summand,
    );
  }

  function showReading(query) {
    const last = query.to === null ? Expression.symbol("n") : integer(query.to);
    const notes = [];
    if (query.letter && query.letter !== variableOf(query).name)
      notes.push(`Your ${query.letter} is written k here.`);
    if (query.folds > MOST_SIGMAS) {
      notes.push(
        `This is the first of ${query.folds} folds, each summing the one before from the same start. F is the last.`,
      );
    }
    if (query.mod !== null && query.to === null)
      notes.push("The modulus applies once the sum has an upper limit.");
    const folds = query.folds > MOST_SIGMAS ? 1 : query.folds;
    fill("reading", ...MathmlPrinter.display(leftSide({ ...query, folds }, last)));
    fill("reading-note", notes.join(" "));
  }

  function showClosedForm(query, form) {
    const { expression, tables } = ClosedForm.write(form);
    const pieces = MathmlPrinter.display(leftSide(query, Expression.symbol("n")), expression);
    byId("closed-form")
      .querySelector(".formula")
      .replaceChildren(...pieces);
    fill(
      "closed-form-note",
      "Holds for every integer ",
      MathmlPrinter.inline(Expression.symbol("n"), "≥", integer(query.from)),
      ".",
    );
    fill("closed-form-tables", ...tables.map(({ letter, rows }) => Dom.table(letter, rows)));
  }

  function showValue(query, text) {
    const notes = [];
    if (query.to < query.from) notes.push("The range is reversed, so this is an empty sum.");
    if (query.mod !== null) notes.push(`Modulo ${query.mod}.`);
    if (/^-?\d{30,}$/.test(text))
      notes.push(`It has ${text.replace("-", "").length.toLocaleString("en")} digits.`);
    fill("value", text);
    fill("value-note", notes.join(" "));
  }

  async function answer(fields) {
    const query = await Query.read(fields);
    showReading(query);
    const form = await Summation.closedForm(query);
    const order = Number(byId("query").dataset.order);
    const steps = Summand.isPlain(query)
      ? await Steps.write(query, variableOf(query), order)
      : null;
    try {
      if (query.to !== null) showValue(query, await Evaluation.value(form, query));
    } finally {
      // A value that is refused leaves the formula standing.
      showClosedForm(query, form);
      if (steps) fill("steps", ...steps);
    }
  }

  async function run() {
    const address = new URLSearchParams(location.search);
    const fields = Object.fromEntries(FIELDS.map((name) => [name, address.get(name) ?? ""]));
    for (const name of FIELDS) byId("query").elements[name].value = fields[name];
    try {
      byId("working").textContent = "Working…";
      if (fields.sum.trim()) await answer(fields);
      else if (address.has("sum")) throw new Refusal("Type what to sum, such as k^2.");
    } catch (error) {
      fill(
        "refusal",
        error instanceof Refusal
          ? error.message
          : `The browser could not finish this sum: ${error.message}`,
      );
    } finally {
      byId("working").textContent = "";
      document.documentElement.classList.remove("answering");
      Typeset.watch(byId("answer"));
    }
  }

  addEventListener("DOMContentLoaded", run);
})();
