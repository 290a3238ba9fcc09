// The frame: glossary tooltips, the language switch, and what scrolls sideways.
(() => {
  const tip = Object.assign(document.createElement("div"), { className: "tip", id: "term-tip" });
  tip.setAttribute("role", "tooltip");
  tip.hidden = true;
  document.querySelector("main").append(tip);

  function explain(term) {
    tip.textContent = term.dataset.meaning;
    tip.hidden = false;
    const box = term.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    tip.style.left = `${Math.max(8, Math.min(box.left, room))}px`;
    tip.style.top = `${box.bottom + scrollY + 6}px`;
  }

  for (const term of document.querySelectorAll("a.term")) {
    term.dataset.meaning = term.title;
    term.removeAttribute("title");
    term.setAttribute("aria-describedby", tip.id);
    for (const type of ["mouseenter", "focus"]) term.addEventListener(type, () => explain(term));
    for (const type of ["mouseleave", "blur"]) term.addEventListener(type, () => (tip.hidden = true));
  }
  addEventListener("keydown", (event) => event.key === "Escape" && (tip.hidden = true));

  // The link of a retired check leads to the account of it, whose id holds a pattern of ids.
  function followRetired() {
    const wanted = decodeURIComponent(location.hash.slice(1));
    if (!wanted || document.getElementById(wanted)) return;
    const literal = (text) => text.replace(/\W/g, "\\$&");
    const account = [...document.querySelectorAll("[id^='retired:']")].find(({ id }) => {
      const parts = id.slice("retired:".length).split("::");
      return new RegExp(`^${parts.map(literal).join(".*")}$`).test(wanted);
    });
    if (account) location.replace(`#${account.id}`);
  }
  addEventListener("hashchange", followRetired);
  addEventListener("load", followRetired);

  // The other language opens at the same place, with the same filter.
  const translation = document.querySelector("a.translation");
  for (const type of ["pointerdown", "focus", "click"]) {
    translation.addEventListener(type, () => {
      translation.search = location.search;
      translation.hash = location.hash;
    });
  }

  for (const current of document.querySelectorAll("nav [aria-current]")) {
    const row = current.closest("ul");
    row.scrollLeft = current.offsetLeft - (row.clientWidth - current.offsetWidth) / 2;
  }

  // Whatever has to scroll takes the keyboard's focus, and nothing else does.
  const scrolling = new ResizeObserver((entries) => {
    const overflows = entries.map(({ target }) => [
      target,
      target.scrollWidth > target.clientWidth + 1 || target.scrollHeight > target.clientHeight + 1,
    ]);
    for (const [box, overflowing] of overflows) {
      if (overflowing) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  });
  const boxes = ".scroll, .equation, .md-typeset__scrollwrap, pre > code";
  for (const box of document.querySelectorAll(boxes)) scrolling.observe(box);
})();
