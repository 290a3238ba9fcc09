family.constraints: {en: Constraints, es: Restricciones}

constraints.span.month: {en: "{month:month}", es: "{month:month}"}
constraints.span.all: {en: whole period, es: todo el período}
constraints.span.year: {en: "seasonal year {year}", es: "año estacional {year}"}
constraints.span.yearly:
  en: "{month:month} and the same month of later years"
  es: "{month:month} y el mismo mes de los años siguientes"
constraints.span.some:
  en: "{count} months from {first:month} to {last:month}"
  es: "{count} meses entre {first:month} y {last:month}"

constraints.rule.limit:
  en: The MW awarded respect the limit
  es: La potencia adjudicada respeta el límite
constraints.rule.max_mw:
  en: No offer gets more than its maximum MW
  es: Ninguna oferta recibe más que su potencia máxima
constraints.rule.min_mw:
  en: No winner gets less than its minimum MW
  es: Ninguna oferta adjudicada recibe menos que su potencia mínima
constraints.rule.steady_mw:
  en: Each winner's MW stay the same for as long as the rules require
  es: La potencia de cada oferta adjudicada se mantiene durante el plazo que fijan las reglas
constraints.rule.no_capacity:
  en: Contracts for energy as generated guarantee no capacity
  es: Los contratos de energía generada no garantizan potencia
constraints.rule.energy_balance:
  en: Each hour's purchases cover the demand
  es: Las compras de cada hora cubren la demanda
constraints.rule.must_take:
  en: Must-take energy follows the offered profile, in proportion to the MW awarded
  es: La energía de compra obligada sigue el perfil ofertado, en proporción a la potencia adjudicada
constraints.rule.energy_within_profile:
  en: An option's energy stays within its offered profile
  es: La energía de una opción de compra no supera su perfil ofertado
constraints.rule.energy_within_mw:
  en: No hour's energy is above the offer's MW
  es: La energía de cada hora no supera la potencia de la oferta
constraints.rule.annual_load_factor:
  en: Each year's energy reaches the least load factor
  es: La energía de cada año alcanza el factor de carga mínimo
constraints.rule.monthly_load_factor:
  en: Each month's energy reaches the least load factor
  es: La energía de cada mes alcanza el factor de carga mínimo
constraints.rule.fuel_by_month:
  en: A mixed offer's energy is bought at the price of that month's source
  es: La energía de una oferta mixta se compra al precio del recurso de ese mes

constraints.partly_tested:
  en: >-
    The published figures test only a part of this constraint, in the checks beside this one.
    The rest needs figures that were not published.
  es: >-
    Las cifras publicadas solo permiten comprobar una parte de esta restricción, en las
    verificaciones que acompañan a esta. El resto requiere cifras que no se publicaron.
constraints.not_tested:
  en: No published figure can test this constraint.
  es: Ninguna cifra publicada permite comprobar esta restricción.

constraints.our_step:
  en: >-
    This fails only if each month's MW are the printed mean. The case does not say that they
    must be, so it is no finding.
  es: >-
    Esto solo falla si la potencia de cada mes es la media impresa. El caso no dice que deba
    serlo, así que no es un hallazgo.
constraints.months_withheld:
  en: >-
    This fails only if the offers stood in all those months. Their monthly limits were not
    published, so it is no finding.
  es: >-
    Esto solo falla si las ofertas estaban disponibles en todos esos meses. Sus límites mensuales
    no se publicaron, así que no es un hallazgo.

constraints.limit.at_worst:
  en: >-
    The record does not say how much counts towards this cap. The sum is the most that can count,
    and even that is within it.
  es: >-
    El expediente no dice cuánto cuenta para este tope. La suma es lo máximo que puede contar, y
    aun así no lo supera.
constraints.limit.equal:
  en: "{limit}: the MW assigned add up to it ({when})"
  es: "{limit}: lo asignado suma esa cantidad ({when})"
constraints.limit.at_most:
  en: "{limit}: the MW assigned do not exceed it ({when})"
  es: "{limit}: lo asignado no supera el tope ({when})"
constraints.limit.at_least:
  en: "{limit}: the MW assigned reach it ({when})"
  es: "{limit}: lo asignado alcanza lo requerido ({when})"
constraints.limit.rest:
  en: Other MW that count towards this limit (virtual, or of unstated type)
  es: Otra potencia que cuenta para este límite (virtual o de tipo no indicado)

constraints.max_mw.period:
  en: "{offer}: the MW awarded do not exceed its maximum ({when})"
  es: "{offer}: la potencia adjudicada no supera su máximo ({when})"
constraints.max_mw.mean:
  en: "{offer}: the mean MW awarded do not exceed its maximum"
  es: "{offer}: la potencia media adjudicada no supera su máximo"
constraints.max_mw.total:
  en: "{set}: the MW awarded do not exceed the sum of the winners' maxima ({when})"
  es: "{set}: la potencia adjudicada no supera la suma de los máximos ofertados ({when})"
constraints.min_mw.period:
  en: "{offer}: the MW awarded reach its minimum ({when})"
  es: "{offer}: la potencia adjudicada alcanza su mínimo ({when})"
constraints.min_mw.mean:
  en: "{offer}: the mean MW awarded reach its minimum"
  es: "{offer}: la potencia media adjudicada alcanza su mínimo"
constraints.steady_mw.year:
  en: "{offer}: the same MW as at the start of the seasonal year ({when})"
  es: "{offer}: la misma potencia que al inicio del año estacional ({when})"
constraints.steady_mw.contract:
  en: "{offer}: the same MW as at the start of the contract ({when})"
  es: "{offer}: la misma potencia que al inicio del contrato ({when})"
constraints.no_capacity:
  en: "{offer}: no capacity is contracted ({when})"
  es: "{offer}: no se contrata potencia ({when})"
constraints.no_capacity.total:
  en: "The capacity awarded is all that of the other contracts, with none for energy as generated ({when})"
  es: "La potencia adjudicada es toda de los demás contratos, sin nada de energía generada ({when})"

constraints.energy_balance.month:
  en: "{set}: the energy assigned does not exceed the demand ({month:month})"
  es: "{set}: la energía asignada no supera la demanda ({month:month})"
constraints.energy_within_mw.month:
  en: "{set}: the energy assigned is no more than the MW can deliver ({month:month})"
  es: "{set}: la energía asignada no supera la que puede entregar la potencia ({month:month})"
constraints.energy.at_most:
  en: "{offer}: its total energy is within the most that its MW allow, however they fall by month"
  es: "{offer}: su energía total no supera la máxima que permite su potencia, con cualquier reparto mensual"
constraints.energy.at_least:
  en: "{offer}: its total energy reaches the least that its MW require, however they fall by month"
  es: "{offer}: su energía total alcanza la mínima que exige su potencia, con cualquier reparto mensual"
constraints.energy_balance:
  en: The winners' energy over the whole period does not exceed the demand
  es: La energía adjudicada en todo el período no supera la demanda
constraints.must_take.total:
  en: "{offer}: its total energy follows from its profile and the MW awarded"
  es: "{offer}: su energía total resulta de su perfil y de la potencia adjudicada"
constraints.energy_within_profile.total:
  en: "{offer}: its total energy is within its profile at the MW awarded"
  es: "{offer}: su energía total cabe en su perfil con la potencia adjudicada"
constraints.energy_within_mw.total:
  en: "{offer}: its total energy is no more than its MW can deliver"
  es: "{offer}: su energía total no supera la que puede entregar su potencia"
constraints.load_factor.total:
  en: "{offer}: its total energy reaches the least load factor"
  es: "{offer}: su energía total alcanza el factor de carga mínimo"
constraints.annual_load_factor:
  en: "{offer}: its lowest annual load factor reaches the minimum"
  es: "{offer}: su factor de carga anual más bajo alcanza el mínimo"
constraints.monthly_load_factor:
  en: "{offer}: its lowest monthly load factor reaches the minimum"
  es: "{offer}: su factor de carga mensual más bajo alcanza el mínimo"
constraints.net_of_resale:
  en: The printed energy may be net of the surplus that is resold, which counts towards the load factor.
  es: La energía impresa puede ser neta del excedente que se revende, el cual cuenta para el factor de carga.
constraints.limit.deduced:
  en: The cap holds if only the offers that we deduce may count do so. The report does not state that deduction.
  es: El tope se cumple si solo cuentan las ofertas que deducimos que pueden contar. El informe no enuncia esa deducción.
