family.resolve: {en: Award solved again, es: Nuevo cálculo de la adjudicación}

resolve.run.printed: {en: From the printed bids alone, es: Solo con las ofertas impresas}
resolve.run.inferred:
  en: With inferred availability and profiles
  es: Con disponibilidad y perfiles inferidos
resolve.title: {en: "{run}: {what}", es: "{run}: {what}"}
resolve.what.winners:
  en: offers that win or lose as they did officially
  es: ofertas que ganan o pierden igual que en el resultado oficial
resolve.what.mean_mw:
  en: winners that get their official mean MW
  es: ofertas adjudicadas que reciben su potencia media oficial
resolve.what.monthly_mw:
  en: monthly MW figures that come out as printed
  es: cifras mensuales de potencia que resultan como se imprimieron
resolve.what.energy:
  en: energy figures that come out as printed
  es: cifras de energía que resultan como se imprimieron
resolve.what.indicators:
  en: monómicos, plant factors and averages that come out as printed
  es: monómicos, factores de planta y promedios que resultan como se imprimieron
resolve.what.limits:
  en: offers whose inferred input respects their printed limits
  es: ofertas cuyos datos inferidos respetan sus límites impresos
resolve.what.cost:
  en: the official award costs no more than the optimum
  es: la adjudicación oficial no cuesta más que la óptima
resolve.offer_mean_mw:
  en: Mean MW of offer {offer}, solved again with inferred availability and profiles
  es: Potencia media de la oferta {offer}, al volver a resolver con disponibilidad y perfiles inferidos
resolve.compared: {en: Number compared, es: Cantidad comparada}
resolve.agreeing: {en: Number that agree, es: Cantidad que coincide}
resolve.differs:
  en: The run rests on inputs that are not published, so a difference shows no fault in the award.
  es: El cálculo se basa en datos no publicados, así que una diferencia no demuestra una falla en la adjudicación.
resolve.differs_on:
  en: It differs on {offers}. The run rests on inputs that are not published, so this shows no fault in the award.
  es: Difiere en {offers}. El cálculo se basa en datos no publicados, así que no demuestra una falla en la adjudicación.
resolve.tied:
  en:
    one: One result differs between awards of equal cost, and is left open.
    other: "{count} results differ between awards of equal cost, and are left open."
  es:
    one: Un resultado varía entre adjudicaciones de igual costo y queda sin determinar.
    other: "{count} resultados varían entre adjudicaciones de igual costo y quedan sin determinar."
resolve.infeasible:
  en: Under this run's inputs no award meets the requirements.
  es: Con los datos de este cálculo ninguna adjudicación cumple los requerimientos.
resolve.not_allowed:
  en: The inferred input does not allow the official MW, so they have no cost under it.
  es: Los datos inferidos no admiten la potencia oficial, así que no puede calcularse su costo.
resolve.loses:
  en: Offer {offer} loses under any availability
  es: La oferta {offer} pierde con cualquier disponibilidad
resolve.loses.mw: {en: MW in any least-cost award, es: Potencia en toda adjudicación de costo mínimo}
resolve.loses.proof:
  en: >-
    “{virtual}” is cheaper in all that this offer sells, and can take its place in every
    requirement. Any award that included the offer would cost less with that swap, whatever its
    months and its MW.
  es: >-
    «{virtual}» es más barato en todo lo que vende esta oferta y puede sustituirla en todos los
    requerimientos. Toda adjudicación que la incluyera costaría menos con ese cambio, sean cuales
    sean sus meses y su potencia.
resolve.loses.proviso:
  en: >-
    {proof} This assumes that its energy in no hour exceeds its MW. Its profile is not published, and
    no stated rule bounds it.
  es: >-
    {proof} Se supone que en ninguna hora su energía supera su potencia. Su perfil no se publicó y
    ninguna regla expresa lo acota.
resolve.loses.no_bid:
  en: "{proof} The record has no final bid for it, so this holds at the prices that the report quotes."
  es: "{proof} No consta su oferta final, así que esto vale para los precios que cita el informe."

resolve.part.title: {en: "The award, solved again", es: "La adjudicación, resuelta de nuevo"}
resolve.part.intro:
  en: >-
    The report prints the bids, but not every input of its model. So we cannot reproduce the award.
    We can see how far the printed figures lead, and whether some input makes the official award
    the cheapest.
  es: >-
    El informe imprime las ofertas, pero no todos los datos de su modelo, así que no podemos
    reproducir la adjudicación. Sí podemos ver hasta dónde llevan las cifras impresas y si existen
    datos con los que la adjudicación oficial sea la de menor costo.
resolve.part.assumptions: {en: "This run takes the following:", es: "Este cálculo parte de lo siguiente:"}
resolve.part.counts:
  en: In a row without a unit, the first number is how many were compared, and the second how many agree.
  es: En las filas sin unidad, el primer número indica cuántas se compararon y el segundo, cuántas coinciden.
resolve.part.no_fault:
  en: >-
    The printed bids alone do not settle the award.
    A difference here is no evidence against it: it shows how much the unpublished inputs
    matter.
  es: >-
    Las ofertas impresas no bastan para determinar la adjudicación.
    Una diferencia aquí no es un indicio en su contra: muestra cuánto pesan los datos no
    publicados.
resolve.part.found:
  en: >-
    This is one witness: one input, worked back from the outcome, under which the official award is
    the cheapest and every figure compared comes out as printed. It proves only that the floor of
    the overcost is 0: the award can be the cheapest, not that it was. All the checks of this run
    are that one piece of evidence.
  es: >-
    Este es un solo ejemplo: un conjunto de datos, deducido del resultado, con el que la
    adjudicación oficial es la más barata y todas las cifras comparadas resultan como se imprimieron.
    Solo prueba que la cota inferior del sobrecosto es 0: que la adjudicación puede ser la más
    barata, no que lo haya sido. Todas las comprobaciones de este cálculo son esa única evidencia.
resolve.part.not_found:
  en: >-
    This input does not establish the official award as the optimum. Another might, so that is
    unverifiable and no discrepancy.
  es: >-
    Estos datos no establecen que la adjudicación oficial sea la óptima. Otros podrían hacerlo, así
    que no es verificable y no constituye una discrepancia.
resolve.part.checks: {en: How the run compares, es: Comparación del cálculo}
resolve.part.chart:
  en: Mean MW of each offer, official and solved again
  es: Potencia media de cada oferta, oficial y recalculada
resolve.part.official: {en: Official, es: Oficial}
resolve.part.offer: {en: Offer, es: Oferta}
resolve.part.losers: {en: Offers dearer than a virtual offer, es: Ofertas más caras que un oferente virtual}
resolve.part.losers.intro:
  en: >-
    An offer that is dearer than a virtual offer in both capacity and energy loses under any
    availability: handing its share to the virtual offer meets the same requirements for less. For a
    DCC or EG offer whose profile is not published, we assume that the profile stays within its MW.
  es: >-
    Una oferta más cara que un oferente virtual tanto en potencia como en energía pierde con
    cualquier disponibilidad: ceder su parte al oferente virtual cumple los mismos requerimientos a
    menor costo. Si el perfil de una oferta DCC o EG no se publicó, suponemos que no supera su
    potencia.
