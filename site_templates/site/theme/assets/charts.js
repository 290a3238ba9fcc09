// Draws each chart when it comes near the screen. Plotly is fetched for the first of them.
(() => {
  const plotlyAddress = new URL("plotly.min.js", document.currentScript.src);
  const OPTIONS = { displayModeBar: false, responsive: true, doubleClick: false };
  const CHARACTER_WIDTH = 7;
  const drawn = new Set();
  let plotly;

  function loadPlotly() {
    plotly ??= new Promise((onload, onerror) => {
      const script = document.createElement("script");
      document.head.append(Object.assign(script, { src: plotlyAddress, onload, onerror }));
    });
    return plotly;
  }

  function figureOf(plot) {
    const written = plot.parentElement.querySelector("script").textContent;
    const figure = JSON.parse(written);
    if (document.body.dataset.mdColorScheme !== "slate") return figure;
    return JSON.parse(written, (key, value) => (key.endsWith("color") && figure.dark[value]) || value);
  }

  // Labels stay level: a few long ones wrap, and many short ones, such as months, are thinned.
  function fitLabels(axis, width) {
    if (axis.type !== "category") return;
    const names = axis.categoryarray;
    const widest = Math.max(...names.map((name) => name.length)) * CHARACTER_WIDTH + 10;
    const every = Math.ceil((names.length * widest) / (width - 60));
    if (every > 1 && widest > 90) {
      const room = Math.floor((width - 60) / names.length / CHARACTER_WIDTH);
      if (room < 8) return;
      const line = new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g");
      const ticktext = names.map((name) => name.match(line)?.join("<br>") ?? name);
      Object.assign(axis, { tickmode: "array", tickvals: names, ticktext });
      return;
    }
    const round = [1, 2, 3, 4, 6].find((step) => step >= every) ?? 12 * Math.ceil(every / 12);
    Object.assign(axis, { tickangle: 0, tickmode: "linear", tick0: 0, dtick: round });
  }

  async function draw(plot) {
    try {
      await Promise.all([loadPlotly(), document.fonts.ready]);
    } catch {
      plot.closest(".drawing").hidden = true;
      plot.closest(".chart").querySelector("details").open = true;
      return;
    }
    const { data, layout } = figureOf(plot);
    layout.font.family = layout.hoverlabel.font.family = getComputedStyle(plot).fontFamily;
    fitLabels(layout.xaxis, plot.clientWidth);
    await Plotly.react(plot, data, layout, OPTIONS);
    drawn.add(plot);
  }

  const nearing = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        nearing.unobserve(target);
        draw(target);
      }
    },
    { rootMargin: "300px" },
  );
  for (const plot of document.querySelectorAll(".plot")) nearing.observe(plot);

  const redraw = () => drawn.forEach(draw);
  new MutationObserver(redraw).observe(document.body, { attributeFilter: ["data-md-color-scheme"] });
  matchMedia("(max-width: 45em)").addEventListener("change", redraw);
})();
