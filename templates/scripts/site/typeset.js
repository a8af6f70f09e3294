/* global MathJax */
/* exported Typeset */

/**
 * Has MathJax typeset formulas as they near the screen. The MathML stays, out of sight, for
 * screen readers and the copy buttons. It is styled to take the same room, so little moves.
 */
const Typeset = (() => {
  const MATHJAX = new URL("mathjax/startup.js", document.currentScript.src);
  const USUAL_FONTS = ["MJXZERO", "MJXTEX", "MJXTEX-I", "MJXTEX-S2", "MJXTEX-S3"];
  let loading;

  function loadMathJax() {
    return new Promise((resolve) => {
      window.MathJax = {
        loader: { load: ["input/mml", "output/chtml"] },
        chtml: { matchFontHeight: false },
        startup: { typeset: false, pageReady: resolve },
      };
      document.head.append(Object.assign(document.createElement("script"), { src: MATHJAX }));
    }).then(() => {
      // Without its fonts, what MathJax draws is invisible.
      MathJax.startup.document.addStyleSheet();
      return Promise.allSettled(USUAL_FONTS.map((font) => document.fonts.load(`1em ${font}`)));
    });
  }

  /** The MathML as MathJax sets it best. */
  function source(math) {
    const copy = math.cloneNode(true);
    // Spacing that is spelled out for browsers would switch off MathJax's own.
    for (const operator of copy.querySelectorAll('mo[lspace="0"][rspace="0"]')) {
      if (operator.textContent === ",") continue;
      for (const name of ["lspace", "rspace"]) operator.removeAttribute(name);
    }
    // On a whole bracket an exponent sits higher than its neighbours; TeX puts it on the ")".
    for (const closing of copy.querySelectorAll(
      "msup > mrow:first-child > [stretchy=false]:last-child",
    )) {
      const bracket = closing.parentElement;
      const power = bracket.parentElement;
      power.replaceWith(bracket);
      power.prepend(closing);
      bracket.append(power);
    }
    return copy.outerHTML;
  }

  function typeset(math) {
    const drawn = MathJax.mathml2chtml(source(math), { display: false });
    if (drawn.querySelector("mjx-merror")) return;
    const wrapper = Object.assign(document.createElement("span"), { className: "typeset" });
    drawn.setAttribute("aria-hidden", "true");
    math.replaceWith(wrapper);
    wrapper.append(drawn, math);
  }

  /** What scrolls must be reachable by keyboard. */
  function allowScrolling(unit) {
    const frame = unit.closest(".formula, .display-math, .long-math");
    if (frame && frame.scrollWidth > frame.clientWidth) frame.tabIndex = 0;
  }

  const observer = new IntersectionObserver(
    async (entries) => {
      const units = entries.filter((entry) => entry.isIntersecting).map(({ target }) => target);
      if (units.length === 0) return;
      for (const unit of units) observer.unobserve(unit);
      await (loading ??= loadMathJax());
      for (const unit of units) {
        for (const math of unit.matches("math") ? [unit] : unit.querySelectorAll("math")) {
          try {
            typeset(math);
          } catch {
            // MathJax lacks something that this formula uses, so the browser's rendering stays.
          }
        }
      }
      MathJax.startup.document.clear().addStyleSheet();
      units.forEach(allowScrolling);
    },
    { rootMargin: "50% 0px" },
  );

  /** A formula's pieces are typeset together, so that they wrap once. */
  function watch(container) {
    for (const math of container.querySelectorAll(":not(.typeset) > math")) {
      observer.observe(math.closest(".formula") ?? math);
    }
  }

  watch(document);
  return { watch };
})();
