// Filters and sorts long lists. Without it, every row is simply on the page.
(() => {
  const FIRST_ROWS = 100;
  const VERDICTS = ["discrepancy", "unverifiable", "consistent", "reproduced", "scan_defect"];
  const language = document.documentElement.lang;
  const collator = new Intl.Collator(language, { numeric: true, sensitivity: "base" });
  const plain = (text) => text.normalize("NFD").replace(/\p{Diacritic}/gu, "").toLowerCase();
  const verdictOf = (node) => VERDICTS.findIndex((name) => node.querySelector(`.${name}`));

  function filter(list) {
    const form = list.querySelector(":scope > .filters");
    if (!form) return () => {};
    const items = () => [...list.querySelectorAll(":scope > .working, :scope > .scroll tbody > tr")];
    const words = new Map();
    const wordsOf = (item) => {
      if (!words.has(item)) {
        const anchors = [...item.querySelectorAll("a")].map((link) => link.hash);
        const parts = [...item.children].map((part) => part.textContent);
        words.set(item, plain([...parts, ...anchors].join(" ")));
      }
      return words.get(item);
    };
    const { filter: query, verdict } = form.elements;
    const count = form.querySelector("output");
    const more = form.querySelector(".more");
    // A folded check may be the target of a link, so only tables are cut short.
    let limit = list.matches(".table") ? FIRST_ROWS : Infinity;

    function apply() {
      const wanted = plain(query.value).split(/\s+/).filter(Boolean);
      const all = items();
      let found = 0;
      for (const item of all) {
        const fits =
          (!verdict?.value ||
            (item.dataset.verdict ?? VERDICTS[verdictOf(item)]) === verdict.value) &&
          wanted.every((word) => wordsOf(item).includes(word));
        item.hidden = !fits || ++found > limit;
      }
      more.hidden = found <= limit;
      count.value = count.dataset.words
        .replace("%1", found.toLocaleString("en"))
        .replace("%2", all.length.toLocaleString("en"));
    }

    function remember() {
      const address = new URL(location);
      for (const field of [query, verdict].filter(Boolean)) {
        if (field.value) address.searchParams.set(field.name, field.value);
        else address.searchParams.delete(field.name);
      }
      history.replaceState(null, "", address);
    }

    const asked = new URLSearchParams(location.search);
    for (const field of [query, verdict].filter(Boolean)) field.value = asked.get(field.name) ?? "";
    if (verdict?.selectedIndex < 0) verdict.selectedIndex = 0;
    form.addEventListener("input", () => (apply(), remember()));
    form.addEventListener("submit", (event) => event.preventDefault());
    more.addEventListener("click", () => ((limit = Infinity), apply()));
    (list.querySelector(":scope > .scroll") ?? form).after(more);
    form.hidden = false;
    apply();
    if ((query.value || verdict?.value) && !location.hash) list.scrollIntoView();
    return apply;
  }

  function sortKey(cell) {
    const text = cell.textContent.trim();
    if (cell.querySelector(".verdict")) return verdictOf(cell);
    if (!cell.matches(".n")) return text || null;
    const number = text.replaceAll(",", "").replace("−", "-").match(/-?\d+(\.\d+)?/);
    return number && Number(number[0]);
  }

  function sortBy(heading, body) {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keyed = [...body.rows].map((row) => [sortKey(row.cells[heading.cellIndex]), row]);
    keyed.sort(([a], [b]) => {
      if (a === null || b === null) return (a === null) - (b === null);
      return sign * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b));
    });
    body.append(...keyed.map(([, row]) => row));
  }

  // On a phone each row of these is a card, and each cell needs its column's name.
  for (const table of document.querySelectorAll("table.cards")) {
    const labels = [...table.tHead.rows[0].cells].map((heading) => heading.textContent);
    for (const row of table.tBodies[0].rows) {
      labels.forEach((label, column) => (row.cells[column].dataset.label = label));
    }
  }

  for (const list of document.querySelectorAll("[data-filtered]")) {
    const refilter = filter(list);
    if (!list.matches("[data-sortable]")) continue;
    for (const heading of list.querySelectorAll("thead th")) {
      const button = Object.assign(document.createElement("button"), { type: "button" });
      button.append(...heading.childNodes);
      heading.append(button);
      button.addEventListener("click", () => (sortBy(heading, list.querySelector("tbody")), refilter()));
    }
  }
})();
