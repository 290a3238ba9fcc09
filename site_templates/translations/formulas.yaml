family.formulas: {en: Printed formulas, es: Fórmulas publicadas}
unit.terms: {en: terms, es: términos}
formulas.counted:
  en: >-
    For units, the numbers are the formula's terms and those that have the first one's unit. For
    symbols, they are those that it includes and those that the report calls for.
  es: >-
    En las unidades, los números son los términos de la fórmula y los que tienen la unidad del
    primero. En los símbolos, son los que incluye y los que el informe pide.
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
  en: "{formula}: includes every symbol that the report calls for"
  es: "{formula}: incluye todos los símbolos que el informe pide"
formulas.terms.present:
  en: "The formula includes {symbols}."
  es: "La fórmula incluye {symbols}."
formulas.terms.absent:
  en: "The report's definitions call for {symbols}, which the formula leaves out."
  es: "Las definiciones del informe piden {symbols}, que la fórmula omite."
