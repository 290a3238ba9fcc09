whatifs.title: {en: "Why did it win? What if…", es: "¿Por qué ganó? ¿Y si…?"}
whatifs.intro:
  en: >-
    The tender buys the cheapest combination of offers, so no single price says why an offer won
    or lost. To find out, we change one thing at a time and solve the model again, with all other
    bids as they stand. Each result is set against the model's own optimum, which costs {cost},
    including what is left to the virtual offer. Real bidders would have reacted to one another;
    these do not.
  es: >-
    La licitación compra la combinación de ofertas más barata, así que ningún precio explica por sí
    solo por qué una oferta ganó o perdió. Para averiguarlo cambiamos una cosa a la vez y volvemos a
    resolver el modelo, sin tocar las demás ofertas. Cada resultado se compara con el óptimo del
    propio modelo, que cuesta {cost}, incluido lo que queda al oferente virtual. Los oferentes reales
    habrían reaccionado unos a otros; estos no.
whatifs.synthetic:
  en: These offers are invented. The results show the method and describe no real company.
  es: Estas ofertas son ficticias. Los resultados muestran el método y no describen a ninguna empresa real.
whatifs.ties:
  en: "Other awards cost exactly the same and give different MW to {offers}. We start from the one that serves tied offers in the order of their ids."
  es: "Otras adjudicaciones cuestan exactamente lo mismo y asignan otra potencia a {offers}. Partimos de la que atiende a las ofertas empatadas en el orden de sus identificadores."
whatifs.assumptions:
  en: "What these results take for granted:"
  es: "Lo que estos resultados dan por sentado:"

whatifs.saving:
  en: "The award costs {saved} less ({share}) than buying everything at the prices of the virtual offer, the regulator's cap."
  es: "La adjudicación cuesta {saved} menos ({share}) que comprarlo todo a los precios del oferente virtual, el tope del regulador."
whatifs.sampled:
  en: >-
    With {offers:,} offers, solving again for each would take too long. The tables cover only the
    winners that are paid most ({winners}), their companies, and the losers that a quick estimate
    puts nearest the margin ({losers}). Each answer is exact, but an offer that is not listed may
    have come closer. Fuel prices move only all together, and no second-best award is sought.
  es: >-
    Con {offers:,} ofertas, resolver de nuevo para cada una tomaría demasiado tiempo. Los cuadros
    incluyen solo las ganadoras que más cobran ({winners}), sus empresas y las perdedoras que una
    estimación rápida sitúa más cerca del margen ({losers}). Cada respuesta es exacta, pero alguna
    oferta no incluida pudo quedar más cerca. Los precios de los combustibles solo varían todos a la
    vez y no se busca la segunda mejor adjudicación.
whatifs.second_best:
  en: "The second-best set of winners costs {extra} more ({share} of the total). In it, {change}."
  es: "El segundo mejor grupo de ganadoras cuesta {extra} más ({share} del total). En ese grupo {change}."
whatifs.second_ties:
  en: "Another set of winners costs the same. In it, {change}."
  es: "Otro grupo de ganadoras cuesta lo mismo. En ese grupo {change}."
whatifs.no_second_best:
  en: There is no second-best set of winners to compare with.
  es: No hay un segundo mejor grupo de ganadoras con el cual comparar.
whatifs.nearest_loser:
  en: "The loser that came closest is {offer}: a cut of {cut} in its prices would have been enough."
  es: "La perdedora que quedó más cerca es {offer}: le habría bastado bajar sus precios un {cut}."
whatifs.nearest_winner:
  en: "The winner with the least room is {offer}: it would have lost with prices more than {rise} higher."
  es: "La ganadora con menos margen es {offer}: habría perdido con un alza de precios superior al {rise}."

whatifs.losers:
  en: The price at which each loser would have won
  es: El precio con el que habría ganado cada perdedora
whatifs.losers.how:
  en: >-
    The cut is the same percentage off the capacity price and the energy price. Just beyond it the
    offer wins at least its minimum. Prices are those of the evaluation, averaged over the contract.
  es: >-
    La rebaja es el mismo porcentaje sobre el precio de potencia y el de energía. Apenas la supera,
    la oferta gana al menos su mínimo. Los precios son los de la evaluación, promediados en el plazo
    del contrato.
whatifs.winners:
  en: How much more each winner could have asked, and the cost without it
  es: Cuánto más pudo pedir cada ganadora, y el costo sin ella
whatifs.winners.how:
  en: >-
    The rise is the same percentage on the capacity price and the energy price. Up to it the offer
    still wins, though perhaps fewer MW. Removing a loser changes nothing.
  es: >-
    El alza es el mismo porcentaje sobre el precio de potencia y el de energía. Hasta ese punto la
    oferta sigue ganando, aunque quizá menos potencia. Retirar una perdedora no cambia el costo.
whatifs.past_cap:
  en: >-
    The rise shown for {offers} passes the virtual EG offer's price, US${cap} per MWh. Our model
    does not enforce that price as a ceiling. If the tender did, the room to rise ended there.
  es: >-
    El alza indicada para {offers} rebasa el precio del oferente virtual EG, US${cap} por MWh.
    Nuestro modelo no impone ese precio como tope. Si la licitación lo impuso, el margen terminaba ahí.
whatifs.companies:
  en: The cost of the award without each company
  es: El costo de la adjudicación sin cada empresa
whatifs.companies.how:
  en: All the company's offers are withdrawn together. Removing a company that won nothing leaves the cost as it is.
  es: Se retiran a la vez todas las ofertas de la empresa. Retirar una empresa que no ganó nada no cambia el costo.
whatifs.fuels:
  en: How far fuel prices could move before the winners change
  es: Cuánto podrían variar los combustibles antes de que cambien las ganadoras
whatifs.fuels.how:
  en: >-
    The fuel's whole forecast moves by one percentage. Within the range the same offers win, though
    their MW may change. We move the price in steps, from zero to three times the forecast, and then
    pin down the first change; one that undoes itself within a step would be missed.
  es: >-
    Todo el pronóstico del combustible varía en un mismo porcentaje. Dentro del rango ganan las
    mismas ofertas, aunque su potencia puede cambiar. Movemos el precio por pasos, desde cero hasta
    el triple del pronóstico, y luego precisamos el primer cambio; uno que se revierta dentro de un
    paso no se detectaría.

whatifs.column.offer: {en: Offer, es: Oferta}
whatifs.column.company: {en: Company, es: Empresa}
whatifs.column.cut: {en: Cut needed, es: Rebaja necesaria}
whatifs.column.capacity_price: {en: Capacity price (US$/kW-month), es: Precio de potencia (US$/kW-mes)}
whatifs.column.energy_price: {en: Energy price (US$/MWh), es: Precio de energía (US$/MWh)}
whatifs.column.rise: {en: Room to rise, es: Margen de alza}
whatifs.column.extra: {en: Extra cost without it (US$), es: Costo adicional sin ella (US$)}
whatifs.column.share: {en: Share of total cost, es: Proporción del costo total}
whatifs.column.instead: {en: Who would come in, es: Quién entraría}
whatifs.column.fuel: {en: Fuel, es: Combustible}
whatifs.column.falls: {en: May fall by, es: Puede bajar}
whatifs.column.rises: {en: May rise by, es: Puede subir}
whatifs.column.below: {en: Below that, es: Por debajo}
whatifs.column.above: {en: Above that, es: Por encima}

whatifs.never: {en: None is enough, es: Ninguna basta}
whatifs.no_limit: {en: No limit, es: Sin límite}
whatifs.infeasible: {en: No award is possible, es: No hay adjudicación posible}
whatifs.no_newcomer: {en: No new offer, es: Ninguna oferta nueva}
whatifs.price: {en: "from {before} to {after}", es: "de {before} a {after}"}
whatifs.list: {en: "{offers}", es: "{offers}"}
whatifs.many: {en: "{count} offers", es: "{count} ofertas"}
whatifs.joins:
  en: {one: "{offers} comes in", other: "{offers} come in"}
  es: {one: "entra {offers}", other: "entran {offers}"}
whatifs.leaves:
  en: {one: "{offers} drops out", other: "{offers} drop out"}
  es: {one: "sale {offers}", other: "salen {offers}"}

whatifs.fuel.edge: {en: "{change} (from {base} to {price})", es: "{change} (de {base} a {price})"}
whatifs.fuel.no_low: {en: All the way to zero, es: Hasta llegar a cero}
whatifs.fuel.no_high: {en: "No change up to {most:g} times the price", es: "Sin cambio hasta {most:g} veces el precio"}
whatifs.fuel.all: {en: All together, es: Todos a la vez}
whatifs.fuel.bunker: {en: Bunker, es: Búnker}
whatifs.fuel.diesel: {en: Diesel, es: Diésel}
whatifs.fuel.coal: {en: Coal, es: Carbón}
whatifs.fuel.petcoke: {en: Petcoke, es: Coque de petróleo}
whatifs.fuel.gas_brent: {en: Gas (Brent), es: Gas (Brent)}
whatifs.fuel.gas_henry_hub: {en: Gas (Henry Hub), es: Gas (Henry Hub)}

whatifs.source:
  en: "Computed by Cotejo from {inputs}. Run: {run}."
  es: "Calculado por Cotejo con {inputs}. Corrida: {run}."
whatifs.inputs.printed: {en: printed inputs alone, es: datos impresos únicamente}
whatifs.inputs.corrected: {en: printed and corrected inputs, es: datos impresos y corregidos}
whatifs.inputs.synthetic: {en: invented bids, es: ofertas ficticias}
