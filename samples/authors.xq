(: The books of each author, and what they cost together. :)
for $book in //book
group by $author := $book/author
order by $author
return <author name="{$author}" books="{count($book)}" total="{sum($book/price)} €"/>
