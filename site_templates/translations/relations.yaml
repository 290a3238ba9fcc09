family.relations:
  en: Totals and repeated figures
  es: Totales y cifras repetidas
relations.lost_cell:
  en: "The illegible cell {ref}"
  es: "La celda ilegible {ref}"
relations.lost_together:
  en: The illegible cells, added up
  es: La suma de las celdas ilegibles
relations.lost:
  en:
    one: "One cell is lost or illegible in the text that we have ({refs}), so we treat it as unknown."
    other: "{count} cells are lost or illegible in the text that we have, among them {refs}, so we treat them as unknown."
  es:
    one: "Una celda falta o es ilegible en el texto que tenemos ({refs}), así que la tratamos como desconocida."
    other: "{count} celdas faltan o son ilegibles en el texto que tenemos, entre ellas {refs}, así que las tratamos como desconocidas."
relations.divisor_may_be_zero:
  en: The divisor may be zero, so there is no result to compare.
  es: El divisor puede ser cero, así que no hay resultado que comparar.
relations.month:
  en: "{when:month}"
  es: "{when:month}"
relations.month.jan: {en: January, es: enero}
relations.month.feb: {en: February, es: febrero}
relations.month.mar: {en: March, es: marzo}
relations.month.apr: {en: April, es: abril}
relations.month.may: {en: May, es: mayo}
relations.month.jun: {en: June, es: junio}
relations.month.jul: {en: July, es: julio}
relations.month.aug: {en: August, es: agosto}
relations.month.sep: {en: September, es: septiembre}
relations.month.oct: {en: October, es: octubre}
relations.month.nov: {en: November, es: noviembre}
relations.month.dec: {en: December, es: diciembre}
relations.kind.same:
  en: "{ref}, against its other printing"
  es: "{ref}, frente a su otra impresión"
relations.kind.sum:
  en: "{ref}, as a sum"
  es: "{ref}, como suma"
relations.kind.difference:
  en: "{ref}, as a difference"
  es: "{ref}, como diferencia"
relations.kind.product:
  en: "{ref}, as a product"
  es: "{ref}, como producto"
relations.kind.ratio:
  en: "{ref}, as a ratio"
  es: "{ref}, como cociente"
relations.kind.percent:
  en: "{ref}, as a percentage"
  es: "{ref}, como porcentaje"
relations.kind.mean:
  en: "{ref}, as a mean"
  es: "{ref}, como promedio"
relations.kind.weighted_mean:
  en: "{ref}, as a weighted mean"
  es: "{ref}, como promedio ponderado"
relations.kind.least:
  en: "{ref}, as the least value"
  es: "{ref}, como valor mínimo"
relations.kind.greatest:
  en: "{ref}, as the greatest value"
  es: "{ref}, como valor máximo"
relations.kind.count:
  en: "{ref}, as a count"
  es: "{ref}, como conteo"
relations.kind.months:
  en: "{ref}, as a number of months"
  es: "{ref}, como número de meses"
