/* global Evaluation, Query, Refusal, Summation */

/** The small form on a power's page. Without scripts it submits to the calculator. */
(() => {
  const form = document.querySelector(".value-form");
  let latest;

  async function answer(fields) {
    try {
      const query = await Query.read(fields);
      if (query.to === null || query.to < 0n) throw new Refusal("Give an integer, 0 or more.");
      return await Evaluation.value(await Summation.closedForm(query), query);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.message.replace(/^To: | Give a modulus.*/, "");
    }
  }

  form?.addEventListener("submit", async (event) => {
    event.preventDefault();
    const output = form.querySelector("output");
    const fields = (latest = Object.fromEntries(new FormData(form)));
    output.value = "Working…";
    const text = await answer(fields);
    if (fields === latest) output.value = text;
  });
})();
