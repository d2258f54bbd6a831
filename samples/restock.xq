(: Spends a budget on copies of books, the least stocked and cheapest first. Run it with -sm on books.xml. :)
declare variable $budget as xs:decimal := 70;

declare sequential function local:buy($book as element(book)) {
  $budget := $budget - xs:decimal($book/price);
  replace value of node $book/@copies with $book/@copies + 1;
};

for $book in //book return insert node attribute copies { 0 } into $book;

while (//book[price <= $budget]) {
  declare $choices := sort(//book[price <= $budget], (), function($book) { +$book/@copies, +$book/price });
  local:buy($choices[1]);
};

//book ! (@copies || " x " || title), "left: " || $budget;
