"""The capacity-price balance charge (Cargo por Saldo del Precio de Potencia), hour by hour.

The rules are CNEE's thirteen answers in its note GTM-NotaS2018-42. What the note leaves to
resolutions CNEE-140-2007 and CNEE-267-2017 is in `assumptions`.
"""
