cheapest.month:
  en: "{month:month}"
  es: "{month:month}"
cheapest.sense.equal:
  en: exactly {mw} MW
  es: exactamente {mw} MW
cheapest.sense.at_most:
  en: at most {mw} MW
  es: a lo sumo {mw} MW
cheapest.sense.at_least:
  en: at least {mw} MW
  es: al menos {mw} MW

cheapest.premise.limit:
  en: "{limit}: {sense}."
  es: "{limit}: {sense}."
cheapest.premise.profile_within_mw:
  en: No offer delivers more in an hour than its MW.
  es: Ninguna oferta entrega en una hora más que su potencia.
cheapest.premise.minimum:
  en: An offer's printed minimum holds in each month that it offered.
  es: El mínimo impreso de cada oferta rige en cada mes en que se ofreció.
cheapest.premise.no_waste:
  en: No energy was bought beyond the demand, except what a contract obliges the buyer to take.
  es: No se compró energía por encima de la demanda, salvo la que un contrato obliga a tomar.
cheapest.premise.in_order:
  en: In each hour, the contracted energy was taken in order of price.
  es: En cada hora, la energía contratada se tomó en orden de precio.
cheapest.premise.idle:
  en: "{offer}: it supplies no energy to the award."
  es: "{offer}: no suministra energía a la adjudicación."
cheapest.premise.no_monthly_energy:
  en: No offer has an unpublished limit on its monthly energy.
  es: Ninguna oferta tiene un límite de energía mensual sin publicar.
cheapest.premise.no_other_virtual:
  en: There is no virtual offer besides those listed, and they have no limit of size.
  es: No hay más oferentes virtuales que los listados, y no tienen límite de tamaño.
cheapest.premise.steady_mw:
  en: Each offer's MW are fixed for the whole contract.
  es: La potencia de cada oferta es fija durante todo el contrato.
cheapest.premise.steady_prices:
  en: Where the case gives no index or fuel forecast, prices stay as in the first year.
  es: Donde el caso no da índice ni pronóstico de combustible, los precios siguen como en el primer año.
cheapest.premise.only_winners:
  en: The case lists only winners, and no other offer took part.
  es: El caso solo lista ofertas ganadoras, y no participó ninguna otra.
cheapest.premise.no_virtual:
  en: The tender had no virtual offer.
  es: La licitación no tuvo oferente virtual.

cheapest.condition.months:
  en: Offer {offer} offered at most {bounds}. Its printed maximum is {printed:,g} MW.
  es: La oferta {offer} ofreció a lo sumo {bounds}. Su máximo impreso es de {printed:,g} MW.
cheapest.condition.month:
  en: "{mw:,g} MW in {months}"
  es: "{mw:,g} MW en {months}"
cheapest.condition.some_month:
  en: >-
    Offer {offer} offered at most {mw:,g} MW in at least one month. Its printed maximum is
    {printed:,g} MW.
  es: >-
    La oferta {offer} ofreció a lo sumo {mw:,g} MW en al menos un mes. Su máximo impreso es de
    {printed:,g} MW.
cheapest.condition.absent:
  en: Offer {offer} offered nothing in at least one month. Its printed maximum is {printed:,g} MW.
  es: La oferta {offer} no ofreció nada en al menos un mes. Su máximo impreso es de {printed:,g} MW.
cheapest.condition.mean:
  en: >-
    Offer {offer} offered at most {mean} MW, as a mean over the months that it offered. Its printed
    maximum is {printed:,g} MW.
  es: >-
    La oferta {offer} ofreció a lo sumo {mean} MW, como media de los meses en que se ofreció. Su
    máximo impreso es de {printed:,g} MW.
cheapest.condition.less:
  en: Offer {offer} offered less than its printed {printed:,g} MW, or nothing, in at least one month.
  es: La oferta {offer} ofreció menos de sus {printed:,g} MW impresos, o nada, en al menos un mes.
cheapest.condition.profile:
  en: Offer {offer} offered less energy than its full MW in every hour would give.
  es: La oferta {offer} ofreció menos energía que la que daría toda su potencia en todas las horas.
cheapest.condition.price:
  en: >-
    Offer {offer} asked at least US${price:,.2f} per MWh, capacity included, for {mwh:,.0f} MWh.
  es: >-
    La oferta {offer} pidió al menos US${price:,.2f} por MWh, incluida la potencia, por
    {mwh:,.0f} MWh.
cheapest.condition.capacity_price:
  en: Offer {offer} asked at least US${price:,.2f} per kW-month.
  es: La oferta {offer} pidió al menos US${price:,.2f} por kW-mes.

cheapest.part.figure:
  en: "{ref} ({digits})"
  es: "{ref} ({digits})"
cheapest.part.figures:
  en: "{figures}"
  es: "{figures}"
cheapest.part.blank:
  en: the months left blank in the award
  es: los meses en blanco de la adjudicación
cheapest.part.demand:
  en: the hourly demand
  es: la demanda horaria
cheapest.part.limit:
  en: the limit {limit} ({digits} MW)
  es: el límite {limit} ({digits} MW)
cheapest.part.unit:
  en: the profile of offer {offer}
  es: el perfil de la oferta {offer}
cheapest.part.monthly_energy:
  en: the monthly energy of offer {offer}
  es: la energía mensual de la oferta {offer}
cheapest.part.min_mw:
  en: the minimum of offer {offer}
  es: el mínimo de la oferta {offer}
cheapest.part.max_mw:
  en: the maximum of offer {offer}
  es: el máximo de la oferta {offer}
