kind.optimality: {en: Optimality, es: Optimalidad}
kind.optimality.meaning:
  en: Partial tests of who won and who lost.
  es: Pruebas parciales de quién ganó y quién no.
kind.constraint: {en: Rules, es: Reglas}
kind.constraint.meaning:
  en: The limits on bids and awards.
  es: Los límites a ofertas y adjudicaciones.
kind.price: {en: Prices, es: Precios}
kind.price.meaning:
  en: Each price against its formula.
  es: Cada precio frente a su fórmula.
kind.arithmetic: {en: Arithmetic, es: Aritmética}
kind.arithmetic.meaning:
  en: Sums, dates, units and repeated figures, which confirm no award.
  es: Sumas, fechas, unidades y cifras repetidas, que no confirman ninguna adjudicación.

verdict.scan_defect: {en: Scan defect, es: Defecto de escaneo}
verdict.scan_defect.meaning:
  en: The figures disagree in our copy, and the original is probably right. It counts against nobody.
  es: Las cifras difieren en nuestra copia, y probablemente el original está bien. No cuenta contra nadie.
report.count.scan_defect:
  en: {one: 1 scan defect, other: "{count:,} scan defects"}
  es: {one: 1 defecto de escaneo, other: "{count:,} defectos de escaneo"}
report.scan.apart:
  en:
    one: "Not counted: 1 check that fails on a defect of our scanned copy."
    other: "Not counted: {count:,} checks that fail on defects of our scanned copy."
  es:
    one: No se cuenta 1 verificación que falla por un defecto de nuestra copia escaneada.
    other: "No se cuentan {count:,} verificaciones que fallan por defectos de nuestra copia escaneada."
report.scan.left_out:
  en: The defects of our scan are left out.
  es: No se cuentan los defectos de nuestro escaneo.
report.scan.section: {en: Defects of our copy, es: Defectos de nuestra copia}
report.scan.about:
  en: >-
    Here the scanned text that we have is probably wrong, and the original right. These are not
    findings, and count against nobody. Only the original can settle them.
  es: >-
    Aquí lo probable es que falle el texto escaneado que tenemos y que el original esté bien. No son
    hallazgos y no cuentan contra nadie. Solo el original puede resolverlos.
