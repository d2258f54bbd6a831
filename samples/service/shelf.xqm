(: A page and a JSON endpoint over books.xml. Run it with: xylem serve samples/service :)
module namespace shelf = "urn:example:shelf";

declare namespace rest = "http://exquery.org/ns/restxq";
declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";

declare %private function shelf:find($words as xs:string) as element(book)* {
  for $book in doc("books.xml")//book
  where some $text in $book/(title, author) satisfies contains(lower-case($text), lower-case($words))
  order by $book/@year
  return $book
};

declare
  %rest:GET %rest:path("/books") %rest:query-param("q", "{$words}", "")
  %output:method("json")
function shelf:books($words as xs:string) as array(*) {
  array {
    shelf:find($words) ! map {
      "title": string(title), "author": string(author), "year": xs:integer(@year), "price": xs:decimal(price)
    }
  }
};

declare
  %rest:GET %rest:path("/") %rest:query-param("q", "{$words}", "")
  %output:method("html") %output:html-version("5")
function shelf:page($words as xs:string) as element(html) {
  <html lang="en">
    <head>
      <title>Bookshelf</title>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <style>{ unparsed-text("style.css") }</style>
    </head>
    <body>
      <h1>Bookshelf</h1>
      <form role="search">
        <input type="search" name="q" value="{ $words }" placeholder="Title or author" aria-label="Title or author"/>
        <button>Search</button>
      </form>
      { shelf:table(shelf:find($words)) }
      <footer>
        <a href="books?q={ encode-for-uri($words) }">This list as JSON</a>
        <a href="calc?wsdl">The calculator's WSDL</a>
      </footer>
    </body>
  </html>
};

declare %private function shelf:table($books as element(book)*) as element() {
  if (empty($books)) then <p>No book matches.</p> else
  <table>
    <thead><tr><th>Title</th><th>Author</th><th class="number">Year</th><th class="number">Price</th></tr></thead>
    <tbody>{
      $books ! <tr>
        <td><cite>{ string(title) }</cite></td>
        <td>{ string(author) }</td>
        <td class="number">{ string(@year) }</td>
        <td class="number">{ format-number(price, "0.00") }</td>
      </tr>
    }</tbody>
  </table>
};
