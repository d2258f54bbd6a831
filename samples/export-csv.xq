(: A line of CSV for each book. It streams, so the file may be of any size. :)
declare function local:field($value as xs:string?) as xs:string {
  if (matches($value, '[",\n\r]')) then '"' || replace($value, '"', '""') || '"' else string($value)
};

"id,title,price",
for $book in /books/book
return string-join((local:field($book/@id), local:field($book/title), local:field($book/price)), ",")
