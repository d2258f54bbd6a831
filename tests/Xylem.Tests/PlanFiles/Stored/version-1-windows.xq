declare variable $s as xs:integer** external := (3, 1, 4, 1, 5);
string-join((
  forseq $w in (3, 1, 4, 1, 5) tumbling window start curItem $c when $c eq 1 end when newstart return sum($w),
  forseq $w in (1, 2) return sum($w),
  (for landmark window $w in $s start at $p when $p eq 1 only end when true() return sum($w))[3]
), ' ')
