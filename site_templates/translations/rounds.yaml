family.rounds:
  en: Auction rounds
  es: Rondas sucesivas
report.table.round_rules:
  en: The figures in the rules of the auction
  es: Las cifras de las reglas de la subasta
report.table.rounds:
  en: Rounds
  es: Rondas
report.table.round_bids:
  en: Bids by round
  es: Pujas por ronda
report.parameter.competition_factor:
  en: Competition factor
  es: Factor de competencia
report.parameter.quota_factor:
  en: Factor that adjusts the quotas
  es: Factor de adecuación de las cuotas
rounds.capacity:
  en: MW to contract
  es: potencia por contratar

rounds.rule.admitted_only:
  en: Only admitted offers bid
  es: Solo pujan las ofertas admitidas
rounds.rule.opening_bid:
  en: Every offer bids in the first round
  es: Todas las ofertas pujan en la primera ronda
rounds.rule.quotas:
  en: The quotas change only as their factor requires
  es: Las cuotas solo cambian según lo exige su factor
rounds.rule.first_round_cut:
  en: The MW to contract are cut only as the first round's competition requires
  es: La potencia por contratar solo se reduce según lo exige la competencia de la primera ronda
rounds.rule.competition_index:
  en: Each competition index follows from the offers still in
  es: Cada índice de competencia resulta de las ofertas habilitadas
rounds.rule.competition:
  en: The rounds go on until the index falls below the factor, and no longer
  es: Las rondas siguen hasta que el índice cae por debajo del factor, y no más
rounds.rule.selection:
  en: Each round selects a least-cost set of offers
  es: Cada ronda selecciona un conjunto de ofertas de mínimo costo
rounds.rule.reduction:
  en: An offer that was not selected stays in only by the reduction asked for
  es: Una oferta no seleccionada solo continúa si hace la reducción exigida
rounds.rule.stall:
  en: When nobody loses and the price barely falls, the dearer offers reduce
  es: Si nadie pierde y el precio apenas baja, las ofertas más caras deben reducir
rounds.rule.no_increase:
  en: No price rises from one round to the next
  es: Ningún precio sube de una ronda a otra
rounds.rule.fixed_parameter:
  en: No offer changes its fuel use (CTUNG)
  es: Ninguna oferta cambia su consumo térmico (CTUNG)
rounds.rule.withdrawal:
  en: No selected offer withdraws
  es: Ninguna oferta seleccionada se retira
rounds.rule.no_return:
  en: No offer bids again after leaving
  es: Ninguna oferta vuelve a pujar después de retirarse
rounds.rule.final_round:
  en: All who were in the last competitive round bid in the final one, and no higher
  es: Quienes estaban en la última ronda con competencia pujan en la final, sin subir sus precios
rounds.rule.final_bids:
  en: The final economic offers are the last bids in the log
  es: Las ofertas económicas finales son las últimas pujas del registro

rounds.at.round:
  en: "Round {round}: {fault}"
  es: "Ronda {round}: {fault}"
rounds.at.offer:
  en: "Round {round}, offer {offer}: {fault}"
  es: "Ronda {round}, oferta {offer}: {fault}"
rounds.fault.rejected:
  en: it bid although it was not admitted.
  es: pujó aunque no fue admitida.
rounds.fault.no_opening:
  en: it made no opening bid.
  es: no presentó oferta inicial.
rounds.fault.capacity:
  en: "{announced} MW were put out to contract, and the competition factor gives {due:,.2f} MW."
  es: >-
    se sacaron a contratar {announced} MW, y con el factor de competencia resultan {due:,.2f} MW.
rounds.fault.renewable_quota:
  en: the renewable quota was {announced} MW, and its factor gives {due:,.2f} MW.
  es: la cuota renovable fue de {announced} MW, y con su factor resultan {due:,.2f} MW.
rounds.fault.non_renewable_quota:
  en: the non-renewable quota was {announced} MW, and its factor gives {due:,.2f} MW.
  es: la cuota no renovable fue de {announced} MW, y con su factor resultan {due:,.2f} MW.
rounds.fault.index:
  en: the index announced was {shown}, and the offers still in give {index:.4f}.
  es: el índice anunciado fue {shown}, y con las ofertas habilitadas resulta {index:.4f}.
rounds.fault.went_on:
  en: >-
    the index had fallen to {index:.4f}, below the factor of {factor}, so this round should have
    been the final one.
  es: >-
    el índice había bajado a {index:.4f}, por debajo del factor de {factor}, por lo que esta ronda
    debió ser la final.
rounds.fault.ended_early:
  en: >-
    it was the final round, although the previous one met the competition factor of {factor} (index
    {index:.4f}).
  es: >-
    fue la ronda final, aunque la anterior cumplió el factor de competencia de {factor} (índice de
    {index:.4f}).
rounds.fault.infeasible:
  en: >-
    no award to exactly the offers announced as selected keeps the round's limits and quotas, or one
    of them had no bid standing.
  es: >-
    ninguna adjudicación a las ofertas anunciadas como seleccionadas respeta los límites y las
    cuotas de la ronda, o alguna de ellas no tenía puja vigente.
rounds.fault.dearer:
  en: >-
    the selection announced costs US${extra:,.0f} more than the least-cost one, from which it
    differs in {offers}.
  es: >-
    la selección anunciada cuesta US${extra:,.0f} más que la de mínimo costo, de la que difiere en
    {offers}.
rounds.fault.no_fall:
  en: it had to lower its monómico of US${old:,.2f}/MWh, and stayed in at US${new:,.2f}/MWh.
  es: debía bajar su monómico de US${old:,.2f}/MWh y continuó con US${new:,.2f}/MWh.
rounds.fault.small_fall:
  en: >-
    it had to lower its monómico by {percent}%, from US${old:,.2f} to US${target:,.2f}/MWh, and
    stayed in at US${new:,.2f}/MWh.
  es: >-
    debía bajar su monómico un {percent}%, de US${old:,.2f} a US${target:,.2f}/MWh, y continuó con
    US${new:,.2f}/MWh.
rounds.fault.price:
  en: it raised its {part} from {old} to {new}.
  es: subió su {part} de {old} a {new}.
rounds.fault.monomic:
  en: its monómico rose from US${old:,.2f} to US${new:,.2f}/MWh.
  es: su monómico subió de US${old:,.2f} a US${new:,.2f}/MWh.
rounds.fault.ctung:
  en: it changed its fuel use (CTUNG) from {old} to {new}.
  es: cambió su consumo térmico (CTUNG) de {old} a {new}.
rounds.fault.selected_left:
  en: it withdrew while it was selected.
  es: se retiró estando seleccionada.
rounds.fault.returned:
  en: it bid again after it had left.
  es: volvió a pujar después de haberse retirado.
rounds.fault.final_left:
  en: it withdrew from the final round, in which it had to bid.
  es: se retiró de la ronda final, en la que estaba obligada a pujar.
rounds.fault.final_bid:
  en: its final offer gives its {part} as {shown}, and its last bid as {logged}.
  es: su {part} es {shown} en la oferta final y {logged} en su última puja.

rounds.part_of_bid.ctung:
  en: fuel use (CTUNG)
  es: consumo térmico (CTUNG)
rounds.part_of_bid.om:
  en: O&M cost
  es: costo de operación y mantenimiento
rounds.part_of_bid.ci:
  en: inland fuel cost
  es: costo de internación
rounds.part_of_bid.energy_price:
  en: energy price
  es: precio de la energía
rounds.part_of_bid.om_renewable:
  en: renewable O&M cost
  es: costo renovable de operación y mantenimiento
rounds.part_of_bid.capacity_price:
  en: capacity price
  es: precio de la potencia
rounds.part_of_bid.fuel_adjustment:
  en: fuel adjustment
  es: valor de ajuste del combustible
rounds.part_of_bid.petcoke_share:
  en: share of petcoke
  es: porcentaje de coque de petróleo
rounds.part_of_bid.transport:
  en: transport cost
  es: costo de transporte
rounds.part_of_bid.shipment_cost:
  en: shipment cost
  es: costo del embarque
rounds.part_of_bid.shipment_transport:
  en: shipment's transport cost
  es: costo de transporte del embarque
rounds.part_of_bid.heat_content:
  en: heat content
  es: poder calorífico

rounds.check.none:
  en: The auction kept the rules of its manual
  es: La subasta cumplió las reglas de su manual
rounds.check.none.detail:
  en: >-
    The manual is published, but not the bids of each round, the competition factor or the
    reductions asked for.
  es: >-
    El manual es público, pero no las pujas de cada ronda, el factor de competencia ni las
    reducciones exigidas.
rounds.check.breaches:
  en: breaches
  es: incumplimientos
rounds.check.kept:
  en:
    one: Applied once, and kept.
    other: Applied {count:,} times, and kept each time.
  es:
    one: Se aplicó una vez y se cumplió.
    other: Se aplicó {count:,} veces y se cumplió en todas.
rounds.check.more:
  en:
    one: "{told} There is one more breach."
    other: "{told} There are {count:,} more breaches."
  es:
    one: "{told} Hay un incumplimiento más."
    other: "{told} Hay {count:,} incumplimientos más."
rounds.check.and:
  en: "{first} {second}"
  es: "{first} {second}"
rounds.assumed:
  en: >-
    {fault} This rests on our reading of the selected offers' joint monómico, which the log does not
    give.
  es: >-
    {fault} Esto depende de nuestra interpretación del monómico del conjunto seleccionado, que el
    registro no indica.
rounds.synthetic:
  en: "This log is synthetic: its bids and factors are invented."
  es: "Este registro es sintético: sus pujas y factores son inventados."

rounds.part.title:
  en: The auction, round by round
  es: La subasta, ronda por ronda
rounds.part.summary:
  en:
    one: The log has one round, which we solved again.
    other: >-
      The log has {count} rounds, and we solved each of them again. {opened} offers opened the
      bidding, {closed} bid in the last round, and {selected} were selected.
  es:
    one: El registro tiene una ronda, que volvimos a resolver.
    other: >-
      El registro tiene {count} rondas y volvimos a resolver cada una. Abrieron la puja {opened}
      ofertas, {closed} pujaron en la última ronda y {selected} quedaron seleccionadas.
rounds.part.price_moved:
  en: The selected offers' joint price went from US${first:,.2f} to US${last:,.2f} per MWh.
  es: >-
    El precio conjunto de las ofertas seleccionadas pasó de US${first:,.2f} a US${last:,.2f} por
    MWh.
rounds.part.clean:
  en: We found no breach of the manual.
  es: No encontramos ningún incumplimiento del manual.
rounds.part.breached:
  en:
    one: We found one breach of the manual, listed below.
    other: We found {count:,} breaches of the manual, listed below.
  es:
    one: Encontramos un incumplimiento del manual, que se detalla abajo.
    other: Encontramos {count:,} incumplimientos del manual, que se detallan abajo.
rounds.part.unfinished:
  en: The log stops before the final round.
  es: El registro termina antes de la ronda final.
rounds.part.idle:
  en: "Not tested, since the log gave no occasion or no data: {rules}."
  es: "Sin comprobar, porque el registro no dio ocasión o no trae los datos: {rules}."
rounds.part.quoted:
  en: "“{rule}”"
  es: "«{rule}»"
rounds.part.prices:
  en: Prices, round by round
  es: Los precios, ronda por ronda
rounds.part.prices.subtitle:
  en: All-in prices (monómicos) of the bids still in, and of the selected offers together
  es: Precios monómicos de las pujas vigentes y del conjunto de ofertas seleccionadas
rounds.part.prices.source:
  en: >-
    A bid's monómico is the manual's reference price, for its first year. The joint one is the
    selected offers' cost over their energy, for the whole term.
  es: >-
    El monómico de una puja es el precio de referencia del manual, para su primer año. El del
    conjunto es el costo de las ofertas seleccionadas dividido entre su energía, en todo el plazo.
rounds.part.competition:
  en: Competition, round by round
  es: La competencia, ronda por ronda
rounds.part.competition.subtitle:
  en: >-
    Guaranteed MW still on offer for each MW to contract. Once it falls below the factor, one final
    round follows.
  es: >-
    Potencia garantizada en oferta por cada MW por contratar. Cuando cae por debajo del factor,
    sigue una ronda final.
rounds.part.table:
  en: Each round's result
  es: Resultado de cada ronda
rounds.part.breaches:
  en: Breaches of the manual
  es: Incumplimientos del manual
rounds.part.final:
  en: "{round} (final)"
  es: "{round} (final)"
rounds.series.joint:
  en: Selected offers together
  es: Conjunto seleccionado
rounds.series.median:
  en: Median bid
  es: Puja mediana
rounds.series.lowest:
  en: Lowest bid
  es: Puja más baja
rounds.series.factor:
  en: Competition factor
  es: Factor de competencia
rounds.head.round:
  en: Round
  es: Ronda
rounds.head.offers:
  en: Offers in
  es: Ofertas habilitadas
rounds.head.selected:
  en: Selected
  es: Seleccionadas
rounds.head.index:
  en: Competition index
  es: Índice de competencia
rounds.head.reduction:
  en: Reduction asked (%)
  es: Reducción exigida (%)
rounds.head.monomic:
  en: Joint monómico (US$/MWh)
  es: Monómico del conjunto (US$/MWh)
rounds.head.cost:
  en: Least cost (US$ million)
  es: Costo mínimo (millones de US$)
rounds.head.rule:
  en: Rule
  es: Regla
rounds.head.clause:
  en: Clause
  es: Numeral
rounds.head.what:
  en: What happened
  es: Qué ocurrió
