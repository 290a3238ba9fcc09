site.language: {en: English, es: Español}
site.tagline:
  en: An independent check of Guatemala's power tenders
  es: Verificación independiente de las licitaciones eléctricas de Guatemala
site.footer:
  en: >-
    Cotejo is independent of CNEE, the distributors and the bidders. It works from scanned texts
    of public documents. A discrepancy is a statement about numbers, and implies no wrongdoing.
  es: >-
    Cotejo es independiente de la CNEE, de las distribuidoras y de los oferentes. Trabaja con
    textos escaneados de documentos públicos. Una discrepancia se refiere a cifras y no implica
    ninguna irregularidad.
site.skip: {en: Skip to the content, es: Saltar al contenido}
site.sections: {en: Sections of the site, es: Secciones del sitio}
site.contents: {en: On this page, es: En esta página}
site.dark: {en: Switch to dark mode, es: Cambiar al modo oscuro}
site.light: {en: Switch to light mode, es: Cambiar al modo claro}
site.overview: {en: Overview, es: Resumen}
site.manual: {en: Manual, es: Manual}
site.manual.english:
  en: The manual, for those who run Cotejo, is in English.
  es: El manual, dirigido a quienes ejecutan Cotejo, está en inglés.
site.missing: {en: There is no page at this address., es: No hay ninguna página en esta dirección.}
site.missing.home: {en: Go to the home page, es: Ir a la página de inicio}
site.permalink: {en: Permanent link, es: Enlace permanente}
site.key.twofold:
  en: Official figure above, ours below.
  es: Arriba la cifra oficial, abajo la nuestra.
site.chart.table: {en: Show as a table, es: Ver como tabla}
site.chart.csv: {en: Download CSV, es: Descargar CSV}
site.chart.about:
  en: "Chart: {title}. Its figures are in the table below."
  es: "Gráfica: {title}. Sus cifras están en la tabla siguiente."
site.filter.text: {en: Filter, es: Filtrar}
site.filter.hint: {en: "Any word, id or figure", es: "Palabra, código o cifra"}
site.filter.verdict: {en: Verdict, es: Veredicto}
site.filter.all: {en: All, es: Todos}
site.filter.count: {en: "{shown} of {total}", es: "{shown} de {total}"}
site.filter.more: {en: Show all, es: Mostrar todo}
