let $rows := <r>{ (1 to 30) ! <e k="{ . }" j="{ . mod 7 }"><l k="{ . mod 5 }"/></e> }</r>/e
for $a in $rows[position() <= 8]
return string-join((
  $rows[@k = $a/@k or @j eq $a/@k]/@k, "|",
  for $b at $i in $rows where $b/@k >= $a/@k + 1 and $b/@k < $a/@k + 3 return $i, "|",
  count($rows[l[@k = $a/@j]]), "|",
  max($a/../e/@j)), " ")
