/** The box on every page: takes a power, a name, an OEIS number or a sum to its page. */
(() => {
  const TOPICS = [
    [/bernoulli|^a0(27641|27642)$|^a164555$/, "matrices/bernoulli.html"],
    [/euler|numerator|^a008292$/, "matrices/numerators.html"],
    [/stirling|matri|inverse|^a130534$|^a008277$/, "matrices/index.html"],
    [/\bodd\b/, "related.html#odd"],
    [/alternat/, "related.html#alternating"],
    [/repeated|twice|double sum/, "related.html#repeated"],
    [/series|generating/, "related.html#series"],
    [/method|algorithm|zhu|paper|proof|misprint|faulhaber/, "method.html"],
  ];
  const NAMES = [
    /^((natural|whole|triangular)( numbers?)?|naturals|(positive )?integers|numbers|[a-z])$/,
    /^(square[sd]?|square numbers|(square )?pyramidal( numbers)?)$/,
    /^(cube[sd]?|cub(e|ic) numbers)$/,
  ];
  const SUM_OF = /^((the\s+)?sums?\s+(of\s+)?(the\s+)?(first\s+n\s+)?|[Σ∑]\s*)(?=\S)/i;
  const TENS = ["twen", "thir", "for", "fif", "six", "seven", "eigh", "nine"];

  /** "seventh", "twenty-first", "ninetieth" or "hundredth" as a number; otherwise 0. */
  function ordinal(words, ordinals) {
    if (/^(one )?hundredth$/.test(words)) return 100;
    const [, tens, unit] = words.match(/^([a-z]+?)(?:tieth|ty[ -]([a-z]+))$/) ?? [];
    if (!TENS.includes(tens)) return ordinals.indexOf(words) + 1;
    const units = ordinals.indexOf(unit) + 1;
    return unit && !units ? 0 : 10 * (TENS.indexOf(tens) + 2) + units;
  }

  /** The power that `query` names, in digits, or undefined. */
  function namedPower(query, { oeis, ordinals }) {
    const name = query.replace(/^powers? | powers?$/, "");
    const digits = name.match(/^(?:[a-z] ?(?:\^|\*\*) ?|s_|p ?= ?)?0*(\d+)(?:st|nd|rd|th)?$/);
    const byName =
      NAMES.findIndex((pattern) => pattern.test(name)) + 1 ||
      oeis.toLowerCase().split(" ").indexOf(name) + 1 ||
      ordinal(name, ordinals.split(" "));
    return digits?.[1] ?? (byName ? String(byName) : undefined);
  }

  function tidy(typed) {
    const lowered = typed
      .replace(/[⁰¹²³⁴-⁹]+/g, "^$&")
      .normalize("NFKC")
      .toLowerCase();
    return lowered
      .replace(/\s+/g, " ")
      .replace(/^oeis:? ?/, "")
      .replace(/^(\d),(\d{3})$/, "$1$2")
      .replace(/^a(\d{3,5})$/, (_, number) => `a${number.padStart(6, "0")}`);
  }

  /** An address relative to the top of the site, or undefined. */
  function destination(words, site) {
    const typed = words.replace(SUM_OF, "");
    const query = tidy(typed);
    const calculator = (sum) => `calculator.html?${new URLSearchParams({ sum })}`;
    const links = [...document.querySelectorAll(".masthead nav a")];
    const titled = (matches) => links.find((link) => matches(link.textContent.toLowerCase()))?.href;
    const power = namedPower(query, site);
    if (power) {
      const published = Number(power) >= 1 && Number(power) <= Number(site.order);
      return published ? `powers/${power}.html` : calculator(`k^${power}`);
    }
    const isWords = /\p{L}{3}|^a\d{6}$/u.test(query);
    return (
      titled((title) => [query, tidy(words)].includes(title)) ??
      TOPICS.find(([pattern]) => pattern.test(query))?.[1] ??
      (isWords ? titled((title) => title.includes(query)) : calculator(typed))
    );
  }

  const form = document.querySelector("form.search");
  const say = (text) => form.querySelector("[role=status]").replaceChildren(text);

  form?.addEventListener("input", () => say(""));
  form?.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = form.elements.sum.value.trim();
    const address = typed && destination(typed, form.dataset);
    if (address) location.href = new URL(address, form.action);
    else say(`Nothing matches “${typed}”. Try a power, a name such as “cubes”, or a sum.`);
  });
})();
