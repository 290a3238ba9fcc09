family.optimality:
  en: Least cost
  es: Mínimo costo
optimality.run:
  en: The least-cost award
  es: La adjudicación de mínimo costo

optimality.feasible:
  en: The official award keeps every constraint
  es: La adjudicación oficial cumple todas las restricciones
optimality.count:
  en: constraints broken
  es: restricciones incumplidas
optimality.broken:
  en: Beyond the rounding of its MW, it breaks {broken}. As printed, it costs US${cost:,.0f}.
  es: >-
    Más allá del redondeo de sus potencias, incumple {broken}. Tal como está impresa, cuesta
    US${cost:,.0f}.
optimality.violation.equal:
  en: "{rule} ({value:,.3f} MW in {month:month}, where {bound:,.3f} are due)"
  es: "{rule} ({value:,.3f} MW en {month:month}, cuando corresponden {bound:,.3f})"
optimality.violation.at_most:
  en: "{rule} ({value:,.3f} MW in {month:month}, against at most {bound:,.3f})"
  es: "{rule} ({value:,.3f} MW en {month:month}, frente a un máximo de {bound:,.3f})"
optimality.violation.at_least:
  en: "{rule} ({value:,.3f} MW in {month:month}, against at least {bound:,.3f})"
  es: "{rule} ({value:,.3f} MW en {month:month}, frente a un mínimo de {bound:,.3f})"
optimality.rule.max_mw:
  en: the maximum of offer {subject}
  es: el máximo de la oferta {subject}
optimality.rule.min_mw:
  en: the minimum of offer {subject}
  es: el mínimo de la oferta {subject}
optimality.rule.steady_mw:
  en: the rule that the MW of offer {subject} stay the same
  es: la regla de que la potencia de la oferta {subject} se mantenga
optimality.rule.limit:
  en: the limit {subject}
  es: el límite {subject}
optimality.rule.energy_balance:
  en: the hourly balance of energy
  es: el balance horario de energía
optimality.rule.must_take:
  en: the must-take profile of offer {subject}
  es: el perfil de compra obligada de la oferta {subject}
optimality.rule.energy_within_profile:
  en: the profile of offer {subject}
  es: el perfil de la oferta {subject}
optimality.rule.energy_within_mw:
  en: the rule that the energy of offer {subject} stay within its MW
  es: la regla de que la energía de la oferta {subject} no supere su potencia
optimality.rule.monthly_energy:
  en: the monthly energy of offer {subject}
  es: la energía mensual de la oferta {subject}
optimality.rule.annual_load_factor:
  en: the annual load factor of offer {subject}
  es: el factor de carga anual de la oferta {subject}
optimality.rule.monthly_load_factor:
  en: the monthly load factor of offer {subject}
  es: el factor de carga mensual de la oferta {subject}

optimality.award:
  en: The official award costs no more than the optimum
  es: La adjudicación oficial no cuesta más que el óptimo
optimality.official_cost:
  en: cost of the official award
  es: costo de la adjudicación oficial
optimality.least_cost:
  en: least cost
  es: costo mínimo
optimality.unique:
  en: No award with other MW costs as little.
  es: Ninguna adjudicación con otras potencias cuesta tan poco.
optimality.tied:
  en: Several awards tie for the least cost.
  es: Varias adjudicaciones empatan en el costo mínimo.
optimality.award.dearer:
  en: It costs US${cost:,.0f}, which is US${difference:,.0f} more than the optimum. {how}
  es: Cuesta US${cost:,.0f}, es decir, US${difference:,.0f} más que el óptimo. {how}
optimality.winners.dearer:
  en: >-
    Whatever the MW that were not published, it costs at least US${cost:,.0f}, which is
    US${difference:,.0f} more than the optimum. {how}
  es: >-
    Sean cuales sean las potencias no publicadas, cuesta al menos US${cost:,.0f}, es decir,
    US${difference:,.0f} más que el óptimo. {how}
optimality.cheaper:
  en: >-
    It costs US${cost:,.0f}. That is US${difference:,.0f} less than the optimum only because it
    breaks a constraint. {how}
  es: >-
    Cuesta US${cost:,.0f}. Son US${difference:,.0f} menos que el óptimo solo porque incumple una
    restricción. {how}
optimality.other_winners:
  en: The two differ in whether they award {offers}.
  es: Difieren en si adjudican {offers}.
optimality.same_winners:
  en: The two have the same winners, with other MW.
  es: Ambos tienen los mismos adjudicatarios, con otras potencias.

optimality.mean_mw:
  en: "{offer}: its mean MW are those of the optimum"
  es: "{offer}: su potencia media es la del óptimo"
optimality.solved_mw:
  en: mean MW in the optimum
  es: potencia media en el óptimo
optimality.open_tie:
  en: >-
    Several awards tie. This mean lies within their range, but only the MW by period could show that
    all the means belong to one of them.
  es: >-
    Varias adjudicaciones empatan. Esta media está dentro de su rango, pero solo las potencias por
    período mostrarían que todas las medias corresponden a una misma.
optimality.energy:
  en: "{offer}: its energy is that of the optimum"
  es: "{offer}: su energía es la del óptimo"
optimality.solved_energy:
  en: energy in the optimum
  es: energía en el óptimo

optimality.conflict:
  en: "No award fits all of these together: {parts}."
  es: "Ninguna adjudicación cuadra a la vez con todo esto: {parts}."
optimality.rounded:
  en: The difference may come from the rounding of the printed figures.
  es: La diferencia puede deberse al redondeo de las cifras impresas.
optimality.taking:
  en:
    one: "{result} This takes the record to be whole, with one offer in all."
    other: "{result} This takes the record to be whole, with {count} offers in all."
  es:
    one: "{result} Se toma el expediente como completo, con una sola oferta."
    other: "{result} Se toma el expediente como completo, con {count} ofertas en total."

optimality.overcost:
  en: cost above the cheapest award
  es: costo por encima de la adjudicación más barata
optimality.least_overcost:
  en: least cost above the cheapest award
  es: costo mínimo por encima de la adjudicación más barata
optimality.range.yes:
  en: Whatever was not published, no award is cheaper beyond the rounding of the printed figures.
  es: >-
    Sea lo que sea lo no publicado, ninguna adjudicación es más barata más allá del redondeo de las
    cifras impresas.
optimality.range.no:
  en: Whatever was not published, it costs at least US${low:,.0f} more than the cheapest award.
  es: >-
    Sea lo que sea lo no publicado, cuesta al menos US${low:,.0f} más que la adjudicación más barata.
optimality.range.bounded:
  en: >-
    It may be the cheapest. Under the stated premises it costs at most US${high:,.0f} more, which is
    no evidence that it costs more at all.
  es: >-
    Puede ser la más barata. Con las premisas indicadas cuesta a lo sumo US${high:,.0f} más, lo que
    no es indicio de que cueste más.
optimality.range.unknown:
  en: The record does not bound how far it may be from the cheapest award.
  es: El expediente no acota cuánto puede apartarse de la adjudicación más barata.
