(: Offers the dear books at a tenth off. The updates change copies, and not the catalog. :)
for $book in //book[price > 20]
return $book transform with {
  replace value of node price with xs:decimal(price) * 0.9,
  insert node attribute sale { "yes" } into .,
  delete nodes (node() except price, @* except @id, price/@*)
}
