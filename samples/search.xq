(: Ranks the records of a document by how well they match some words, in any inflection. :)
declare ft-option using stemming;
declare variable $words external := "origins";

for $record score $score in /*/*[. contains text { $words } any word]
order by $score descending
return round($score, 2) || " " || normalize-space($record/*[1])
