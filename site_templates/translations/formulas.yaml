family.formulas: {en: Printed formulas, es: Fórmulas publicadas}
unit.terms: {en: terms, es: términos}
formulas.units:
  en: "{formula}: all terms have the same unit"
  es: "{formula}: todos los términos tienen la misma unidad"
formulas.units.agree:
  en: "With the units that the report defines, every term is in {unit}."
  es: "Con las unidades que define el informe, todos los términos están en {unit}."
formulas.units.differ:
  en: "With the units that the report defines, the first term is in {unit}, but {terms}."
  es: "Con las unidades que define el informe, el primer término está en {unit}, pero {terms}."
formulas.term_in:
  en: "{term} is in {unit}"
  es: "{term} está en {unit}"
formulas.terms:
  en: "{formula}: includes every cost that the report defines for it"
  es: "{formula}: incluye todos los costos que el informe le define"
formulas.terms.present:
  en: "The formula includes {symbols}."
  es: "La fórmula incluye {symbols}."
formulas.terms.absent:
  en: "The report's definitions call for {symbols}, which the formula leaves out."
  es: "Las definiciones del informe piden {symbols}, que la fórmula omite."
