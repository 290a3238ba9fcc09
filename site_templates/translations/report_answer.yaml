# The answer to "was it the cheapest?", and what stands behind it.
report.answer.yes: {en: "Yes", es: Sí}
report.answer.no:
  en: "No: it cost at least {low} more"
  es: "No: costó al menos {low} más"
report.answer.bounded:
  en: "Not proven. Any overcost is at most {high}"
  es: "No está probado. Si hubo sobrecosto, no pasa de {high}"
report.answer.unknown: {en: The record cannot tell, es: Lo publicado no permite saberlo}
report.answer.conflict:
  en: "No answer: the record contradicts itself"
  es: "Sin respuesta: lo publicado se contradice"
report.answer.on_premises:
  en: {one: on one premise, other: "on {count} premises"}
  es: {one: bajo una premisa, other: "bajo {count} premisas"}
report.answer.winners_alone: {en: with only the winners listed, es: y solo constan las ganadoras}

report.answer.yes.about:
  en: "No other award within the rules costs less, apart from the rounding of the printed figures, which is worth at most {high}."
  es: "Ninguna otra adjudicación dentro de las reglas cuesta menos, salvo por el redondeo de las cifras impresas, que vale como máximo {high}."
report.answer.no.about:
  en: Another award within the rules costs less, whatever any unpublished data may say.
  es: Otra adjudicación dentro de las reglas cuesta menos, digan lo que digan los datos no publicados.
report.answer.bounded.about:
  en: "The award cost between nothing and {high} more than the cheapest one possible."
  es: "La adjudicación costó entre cero y {high} más que la más barata posible."
report.answer.unknown.about:
  en: >-
    Too little was published to set a ceiling on how much more it could have cost than the cheapest
    award. That is no evidence of any overcost.
  es: >-
    Se publicó muy poco para poner un techo a cuánto más pudo costar que la adjudicación más barata.
    Eso no es indicio de ningún sobrecosto.
report.answer.conflict.about:
  en: No award meets both the tender's rules and all the printed figures, so there is none to price.
  es: Ninguna adjudicación cumple a la vez las reglas y todas las cifras impresas, así que no hay cuál valorar.
report.answer.ceiling:
  en: "The ceiling on the overcost is {high}."
  es: "El techo del sobrecosto es de {high}."
report.answer.no_ceiling:
  en: The record sets no ceiling on the overcost.
  es: Lo publicado no pone techo al sobrecosto.
report.answer.share:
  en: "That is at most {share}% of the tender's whole cost."
  es: "Es como máximo el {share}% del costo total de la licitación."
report.answer.no_evidence:
  en: "A ceiling is no evidence of any overcost: it measures what the published figures leave open."
  es: "Un techo no es indicio de ningún sobrecosto: mide lo que las cifras publicadas dejan abierto."
report.answer.fairness:
  en: This is a statement about numbers, and implies no wrongdoing. Check them against the original.
  es: Esto se refiere a las cifras y no implica una conducta indebida. Compárelas con el original.
report.answer.only_winners:
  en: This case lists only the winning offers, so the answer says nothing of any that lost.
  es: Este caso solo recoge las ofertas ganadoras, así que la respuesta no dice nada de las que perdieron.
report.answer.saved:
  en: "For scale, the tender saved {amount} against buying everything at the regulator's price caps."
  es: "Como referencia, la licitación ahorró {amount} frente a comprarlo todo a los precios tope del regulador."
report.answer.saved.on_premises:
  en: "For scale, on our premises the tender saved {amount} against buying everything at the regulator's price caps."
  es: "Como referencia, bajo nuestras premisas la licitación ahorró {amount} frente a comprarlo todo a los precios tope del regulador."
report.answer.between: {en: "between {low} and {high}", es: "entre {low} y {high}"}

report.answer.premises:
  en:
    one: "The ceiling rests on one premise of ours, which the record does not state:"
    other: "The ceiling rests on {count} premises of ours, which the record does not state:"
  es:
    one: "El techo descansa en una premisa nuestra, que no consta en lo publicado:"
    other: "El techo descansa en {count} premisas nuestras, que no constan en lo publicado:"
report.answer.without: {en: "Ceiling without it: {high}.", es: "Techo sin ella: {high}."}
report.answer.without.none: {en: "Without it we can set no ceiling.", es: "Sin ella no podemos fijar un techo."}
report.answer.open:
  en:
    one: "The one document that would change this, held by {holder}:"
    other: "It waits on {count} missing documents. The one that matters most is held by {holder}:"
  es:
    one: "El documento que cambiaría esto, en poder de {holder}:"
    other: "Faltan {count} documentos. El que más importa está en poder de {holder}:"
report.answer.conflicting:
  en: "These figures cannot all be right:"
  es: "Estas cifras no pueden ser todas correctas:"
report.answer.more: {en: "and {count} more", es: "y {count} más"}
report.answer.method: {en: How the range is worked out, es: Cómo se calcula el rango}
report.answer.of_case: {en: "{name}: was it the cheapest award?", es: "{name}: ¿fue la adjudicación más barata?"}

report.answer.chart: {en: The range of the overcost, es: El rango del sobrecosto}
report.answer.chart.scaled: {en: "The range, beside the saving", es: "El rango, junto al ahorro"}
report.answer.chart.overcost: {en: Overcost, es: Sobrecosto}
report.answer.chart.if_any: {en: "Overcost, if any", es: "Sobrecosto, si lo hay"}
report.answer.chart.ours: {en: "Cotejo's calculation.", es: "Cálculo de Cotejo."}
report.answer.chart.saving: {en: Saving, es: Ahorro}
report.answer.chart.proven: {en: Proven, es: Probado}
report.answer.chart.possible: {en: Somewhere in this range, es: En algún punto del rango}
report.answer.chart.saved: {en: "Against the caps, at least", es: "Frente a los topes, al menos"}

report.range.section: {en: Behind the answer, es: Detrás de la respuesta}
report.range.about:
  en: >-
    The overcost is what the official award costs, less what the cheapest award would cost with the
    same offers. Both costs include what is left to the virtual offer. We allow for every value that the
    rules and the printed figures admit for the unpublished data. The overcost is never below the
    floor of the range, nor, if the premises hold, above its ceiling.
  es: >-
    El sobrecosto es lo que cuesta la adjudicación oficial menos lo que costaría la más barata con
    las mismas ofertas. Ambos costos incluyen lo que queda al oferente virtual. Consideramos todos
    los valores que las reglas y las cifras impresas admiten para los datos no publicados. El
    sobrecosto nunca baja del piso del rango ni, si se cumplen las premisas, pasa de su techo.
report.range.conditions:
  en: What must have been so for it to be the cheapest
  es: Qué tuvo que cumplirse para que fuera la más barata
report.range.held_against:
  en: "To hold against {document}:"
  es: "Para cotejar con {document}:"
report.range.offer: {en: "{offer} ({printed:,g} MW)", es: "{offer} ({printed:,g} MW)"}
report.range.each.less:
  en: "Each of these offers offered less than its printed maximum, or nothing, in at least one month: {offers}."
  es: "Cada una de estas ofertas ofreció menos que su máximo impreso, o nada, en al menos un mes: {offers}."
report.range.each.months:
  en: "Each of these offers offered at most {bounds}. With their printed maximums: {offers}."
  es: "Cada una de estas ofertas ofreció a lo sumo {bounds}. Con sus máximos impresos: {offers}."
report.range.each.profile:
  en: Offers {offers} each offered less energy than their full MW in every hour would give.
  es: Las ofertas {offers} ofrecieron, cada una, menos energía que la que daría toda su potencia en todas las horas.
report.range.conditions.about:
  en: >-
    Each condition takes the other unpublished data at face value: the printed limits, and full
    output in every hour. An offer may instead have met it through a weaker hourly profile. A
    condition is something to look up, and no finding about any company.
  es: >-
    Cada condición toma los demás datos no publicados por su valor nominal: los límites impresos y
    plena producción en todas las horas. Una oferta también pudo cumplirla con un perfil horario más
    bajo. Una condición es algo por consultar, no un hallazgo sobre ninguna empresa.
report.range.narrows: {en: What would narrow the range, es: Qué estrecharía el rango}
report.range.documents: {en: "Documents, the most useful first", es: "Documentos, del más útil al menos útil"}
report.range.parts: {en: The offers and months that matter most, es: Las ofertas y los meses que más importan}
report.range.parts.about:
  en: Each row supposes that only that part is published. It says where to look, and nothing of any company.
  es: Cada fila supone que solo se publica esa parte. Indica dónde buscar y no dice nada de ninguna empresa.
report.range.every_month: {en: All, es: Todos}

report.need.technical_offers: {en: the technical offers, es: las ofertas técnicas}
report.need.bids: {en: the bids, es: las ofertas económicas}
report.need.virtual_offers: {en: the virtual offers, es: las ofertas virtuales}
report.need.evaluation_inputs: {en: the terms of the evaluation, es: las condiciones de la evaluación}
report.need.demand: {en: the hourly demand, es: la demanda horaria}
report.need.award: {en: the MW awarded in each month, es: la potencia adjudicada en cada mes}
report.need.dispatch: {en: the energy assigned in each hour, es: la energía asignada en cada hora}
report.need.original: {en: a legible original, es: un original legible}

report.head.ceiling: {en: Ceiling with it (estimate), es: Techo al publicarse (estimado)}
report.head.ceiling_now: {en: Ceiling today, es: Techo actual}
report.requests.first: {en: What to ask for first, es: Qué solicitar primero}
report.requests.first.table:
  en: "For each award, the document that would most narrow the range of any overcost"
  es: "Para cada adjudicación, el documento que más estrecharía el rango de un posible sobrecosto"
report.requests.opens: {en: Needed for any ceiling, es: Hace falta para fijar un techo}
report.requests.no_ceiling: {en: No ceiling, es: Sin techo}
report.requests.estimate:
  en: >-
    The ceiling is the most by which the award could be dearer than the cheapest. Each estimate
    supposes values that fit the record; the real document may give another ceiling.
  es: >-
    El techo es lo máximo en que la adjudicación podría superar el costo de la más barata. Cada
    estimación supone valores compatibles con lo publicado; el documento real puede dar otro techo.
report.millions: {en: "US${amount} million", es: "US${amount} millones"}
