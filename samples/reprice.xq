(: Raises every price of books.xml by a tenth. :)
for $price in //price
return replace value of node $price with format-number(xs:decimal($price) * 1.1, "0.00")
