declare base-uri "http://example.org/";
declare %updating function local:drop($node) { delete node $node };
declare function local:edit($drop as %updating function(*)) {
  copy $a := <a x="1"><b/><c/><d/></a>
  modify (
    invoke updating $drop($a/b),
    insert node <e/> as first into $a,
    replace node $a/c with <f/>,
    replace value of node $a/@x with 2,
    try { rename node $a/d as "g", error() } catch * { rename node $a/d as "h" }
  )
  return $a
};
let $edited := local:edit(local:drop#1)
return if (deep-equal($edited, <a x="2"><e/><f/><h/></a>)) then delete node $edited/e else error()
