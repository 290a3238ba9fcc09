# The annex's own furniture. What it says comes from the report.
annex.imprint: {en: Independent verification, es: Verificación independiente}
annex.contents: {en: Contents, es: Contenido}
annex.page: {en: Page, es: Página}
annex.page_of: {en: of, es: de}
annex.footer:
  en: Cotejo · Independent verification. Not an official document.
  es: Cotejo · Verificación independiente. No es un documento oficial.
annex.synthetic:
  en: "Synthetic example: invented figures"
  es: "Ejemplo sintético: cifras inventadas"
annex.official: {en: official, es: oficial}
annex.recomputed: {en: recomputed, es: recalculado}
annex.part: {en: "(part {number} of {parts})", es: "(parte {number} de {parts})"}
annex.chart:
  en: "Chart: {title}. It shows {series}."
  es: "Gráfica: {title}. Muestra {series}."
