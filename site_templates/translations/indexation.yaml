family.indexation: {en: Prices over the years, es: Precios a lo largo de los años}
indexation.om: {en: "Operation and maintenance (O&M)", es: "Operación y mantenimiento (O&M)"}
indexation.renewable:
  en: "The renewable price of {offer} in {year} follows the index"
  es: "El precio renovable de {offer} en {year} sigue el índice"
indexation.renewable.detail:
  en: Only O&M is indexed. The earlier years' prices show how much O&M there is, and that gives this year's price.
  es: Solo se indexa el O&M. Los precios de los años anteriores muestran cuánto es el O&M, y con él se obtiene el precio de este año.
indexation.cap:
  en: "The O&M of {offer} can be within {cap}% of its offered price"
  es: "El O&M de {offer} puede estar dentro del {cap}% de su precio ofertado"
indexation.cap.detail:
  en: "The bid was not published. But its price rises only through its O&M, so the cap limits how high it can be in {year}."
  es: "La oferta no se publicó. Pero su precio solo sube por su O&M, así que el tope limita cuánto puede valer en {year}."
indexation.cap.om: {en: Any O&M within the cap, es: Cualquier O&M dentro del tope}
indexation.whole:
  en: "The whole price of {offer} in {year} follows the index"
  es: "Todo el precio de {offer} en {year} sigue el índice"
indexation.whole.index:
  en: The index, applied to the whole price
  es: El índice, aplicado a todo el precio
indexation.whole.detail:
  en: We read the price of energy as generated as indexed in full. That reading comes from the prices, not from a printed formula.
  es: Interpretamos que el precio de la energía generada se indexa por completo. Esa lectura proviene de los precios, no de una fórmula publicada.
indexation.oil:
  en: "The price of {offer} in {year} follows the same fuel forecast as its peers'"
  es: "El precio de {offer} en {year} sigue el mismo pronóstico de combustible que sus pares"
indexation.oil.detail:
  en: Under the printed formula, all plants on one fuel lag behind the index in the same proportions from year to year. The other plants give the proportion, and this plant's first two prices then give this one.
  es: Con la fórmula publicada, todas las centrales de un mismo combustible se rezagan respecto del índice en las mismas proporciones de un año a otro. Las demás centrales dan la proporción, y con los dos primeros precios de esta se obtiene el siguiente.
indexation.oil.ratio:
  en: "The fuel's lag behind the index in {year}, over that in {before}"
  es: "Rezago del combustible respecto del índice en {year}, dividido entre el de {before}"
indexation.oil.factor:
  en: "The fuel's factor for {year}, over that for {first}"
  es: "Factor del combustible para {year}, dividido entre el de {first}"
indexation.fuel:
  en: "The non-renewable prices of {offer} follow their formula"
  es: "Los precios no renovables de {offer} siguen su fórmula"
indexation.fuel.open:
  en: The formula has more unpublished inputs than there are prices.
  es: La fórmula tiene más datos sin publicar que precios disponibles.
indexation.fuel.moves:
  en: The formula has more unpublished inputs than there are prices. They show only that the fuel's cost moves from year to year, which rules out a formula that holds it fixed.
  es: La fórmula tiene más datos sin publicar que precios disponibles. Estos solo muestran que el costo del combustible varía de un año a otro, lo que descarta una fórmula que lo mantenga fijo.
indexation.mean.index:
  en: Mean of the price index over the term
  es: Promedio del índice de precios en el plazo
indexation.mean.monomic:
  en: "The resulting monómico of {offer} follows from its bid"
  es: "El monómico resultante de {offer} se obtiene de su oferta"
indexation.mean.capacity:
  en: "The resulting capacity price of {offer} follows from its bid"
  es: "El precio de potencia resultante de {offer} se obtiene de su oferta"
indexation.mean.detail.index:
  en: The index was not published. We use the mean that the other offers without fuel imply.
  es: El índice no se publicó. Usamos el promedio que implican las demás ofertas sin combustible.
indexation.mean.detail.fuel:
  en: We use the mean index that the offers without fuel imply, and the mean fuel price that the other offers on this fuel imply.
  es: Usamos el índice promedio que implican las ofertas sin combustible y el precio promedio que implican las demás ofertas con este combustible.
indexation.mean.detail.mixed:
  en: We use the mean index and fuel price that the other offers imply. The offer is taken to deliver all its MW in its renewable months, and the rest of its energy from fuel.
  es: Usamos el índice y el precio del combustible promedio que implican las demás ofertas. Se supone que la oferta entrega toda su potencia en sus meses renovables, y el resto de su energía con combustible.

indexation.part: {en: What the prices reveal, es: Lo que revelan los precios}
indexation.part.om:
  en: "The bids were not published, but a renewable price rises only through its O&M, by {growth}% a year. So its yearly prices bound that O&M, which may not pass {cap}% of the rest of the price. Where the cap lies inside the range, the rounded prices cannot show on which side of it the bid fell."
  es: "Las ofertas no se publicaron, pero un precio renovable solo sube por su O&M, un {growth}% al año. Así, sus precios anuales acotan ese O&M, que no puede superar el {cap}% del resto del precio. Cuando el tope queda dentro del rango, los precios redondeados no permiten saber de qué lado quedó la oferta."
indexation.part.om.table:
  en: "O&M worked back from the yearly prices"
  es: "O&M deducido de los precios anuales"
indexation.part.fuel:
  en: A thermal price moves with the forecast for its fuel. Plants on one fuel therefore move together.
  es: Un precio térmico varía con el pronóstico de su combustible. Por eso las centrales de un mismo combustible se mueven juntas.
indexation.part.fuel.table:
  en: "Change in thermal prices since the first year"
  es: "Variación de los precios térmicos desde el primer año"
indexation.part.presumed:
  en: "{fuel} (presumed)"
  es: "{fuel} (presunto)"
indexation.part.mean:
  en: "The resulting prices are means over the whole term, and differ from what the bids alone give. The index and the fuel forecast behind them were not published. We test each price with the values that the other prices imply."
  es: "Los precios resultantes son promedios de todo el plazo y difieren de lo que dan las ofertas por sí solas. No se publicaron el índice ni el pronóstico de combustible que los explican. Verificamos cada precio con los valores que implican los demás."
indexation.part.mean.table:
  en: Resulting prices, with and without indexation
  es: Precios resultantes, con y sin indexación
indexation.part.implied:
  en: "Together, the prices require:"
  es: "En conjunto, los precios requieren:"
indexation.head.offer: {en: Offer, es: Oferta}
indexation.head.first: {en: First year's price, es: Precio del primer año}
indexation.head.om: {en: O&M that the prices allow, es: O&M que admiten los precios}
indexation.head.cap: {en: Most O&M under the cap, es: O&M máximo según el tope}
indexation.head.verdict: {en: Verdict, es: Veredicto}
indexation.head.fuel: {en: Fuel, es: Combustible}
indexation.head.unindexed: {en: At first-year prices, es: A precios del primer año}
indexation.head.resulting: {en: Resulting price, es: Precio resultante}
indexation.head.unit: {en: Unit, es: Unidad}
